#pragma once

#include "limit/package_merge.hpp"
#include "scene/figure.hpp"
#include "scene/view.hpp"
#include "text/catalogue.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace huffviz::ui {

/// A coin or a package, as drawn.
struct CoinItem {
    std::optional<SymbolIndex> symbol; ///< Empty for a package.
    std::size_t package = 0;           ///< Its number among the packages of its row.
    Weight weight;
    float column = 0;
    std::optional<Tone> tone;
    bool is_faint = false;     ///< It is left out, or still to come.
    bool shows_string = false; ///< To the two items that it holds, in the row above.
};

/// The rows of package-merge, from that of the smallest coins down to that of the halves.
struct CoinRows {
    const Table& table;
    const Catalogue& say;
    std::vector<std::vector<CoinItem>> rows; ///< The first few dozen items of each.
    std::size_t columns = 0;                 ///< Of the longest row that any step has, and
    Weight heaviest;                         ///< of its widest label, so that the figure keeps its size.
    std::optional<std::size_t> current;      ///< The row that stands out, and must be in sight.
    bool shows_values = true;
};

/// The figure "coins".
Figure coin_rows_figure(CoinRows coins, const View& view);

} // namespace huffviz::ui
