#pragma once

#include "diagnosis/judgement.hpp"
#include "model/model.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace huffviz::ui::checking {

/// A code that has been judged, and whose weights those were.
struct JudgedCode : Judgement {
    bool on_table = false;        ///< Whether its symbols are those of the table on show.
    std::optional<Notice> misfit; ///< Why not, where it seems to have been meant for them.
    std::optional<CountedText> counted;
};
using JudgedPtr = std::shared_ptr<const JudgedCode>;

/// Judges the text of the box by the weights that it lists, else by the table's, else by its codewords alone.
Result<JudgedPtr> judge_box(const Model& model);

/// Whether the box holds a stream of bits or hex, and no code.
bool holds_bits(const Model& model);

/// Digits, or bytes in hex.
Result<std::string> digits_of(std::string_view typed, std::size_t arity);

} // namespace huffviz::ui::checking
