#pragma once

#include "figures/cost_area.hpp"
#include "model/document.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace huffviz::ui {

/// A table of more symbols makes a crowded picture, which leaves some details out.
inline constexpr std::size_t few_symbols = 12;

/// A prefix code to set beside Huffman's.
struct Contender {
    std::string name;
    const Forest& tree;
    Weight cost;
};

/// The area of a code, in which a strip is known by its path, so that it stays put when the tree changes.
CostArea area_of(const Table& table, const Forest& tree, const Catalogue& say);

/// The two trees at one scale, and if their costs are given, how those add up.
std::vector<Figure> tree_pair_figures(const Contender& rival, const Problem& problem, bool with_costs,
                                      const Catalogue& say, const View& view);

/// The two areas at one scale, and their sums.
std::vector<Figure> area_pair_figures(const Contender& rival, const Problem& problem, const Catalogue& say,
                                      const View& view);

/// "25.3"; a share that is neither none nor all never reads as 0.0 or 100.0.
std::string percent_text(double share);

/// "2.240 bits per symbol".
std::string mean_text(double digits, std::size_t arity, const Catalogue& say);

} // namespace huffviz::ui
