#pragma once

#include "code/code.hpp"
#include "table/asked.hpp"
#include "text/catalogue.hpp"

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

/// One figure of the answer sheet, in words.
struct AnswerLine {
    Asked topic = Asked::cost;
    std::string name;    ///< Mean length
    std::string result;  ///< L = 2.24 bits/symbol
    std::string working; ///< Σ p × l = B(T) ÷ Σ w = 224 ÷ 100
    std::string reason;  ///< A sentence on what it means.
};

using WeightSpelling = std::string (*)(const Table&, Weight);

/// The lines of answer_sheet(table, code, tree) that apply to the table. Weights are exact unless `spell` is given.
std::vector<AnswerLine> answer_lines(const Table& table, const Code& code, const Forest& tree, const Catalogue& say,
                                     WeightSpelling spell = nullptr);

/// Adds a line that encodes the exercise's message, if there is one, and moves what was asked to the front.
void lead_with_exercise(std::vector<AnswerLine>& lines, std::span<const Asked> asked, std::string_view message,
                        const Table& table, const Code& code, const Catalogue& say);

/// Whether a line waits behind a click.
inline bool is_seldom_asked(Asked topic) {
    return topic >= Asked::variance;
}

/// B(T) as a sentence says it: 224 bits, or 46 digits. In Chinese it is the WPL, which has no unit.
std::string cost_with_unit(const std::string& figure, std::size_t arity, const Catalogue& say);

} // namespace huffviz::ui
