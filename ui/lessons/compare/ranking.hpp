#pragma once

#include "model/document.hpp"
#include "scene/figure.hpp"
#include "text/catalogue.hpp"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

struct RankedCode {
    enum class Kind { fixed, utf8, shannon, fano, my_code, huffman };
    Kind kind = Kind::huffman;
    Weight cost;
    bool decodable = true;
};

std::string code_name(RankedCode::Kind kind, const Catalogue& say);

/// Nothing where that kind of code does not suit the problem, or `typed` is not a code for its table.
std::optional<RankedCode> ranked_code(RankedCode::Kind kind, const Problem& problem, std::string_view typed);

/// Every code that suits the problem, dearest first.
std::vector<RankedCode> rank_codes(const Problem& problem, std::string_view typed);

/// A bar for each code, as long as its cost, and a line at the entropy.
Figure ranking_figure(std::span<const RankedCode> codes, const Problem& problem, const Catalogue& say,
                      const Theme& theme);

} // namespace huffviz::ui
