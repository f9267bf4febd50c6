#pragma once

#include "figures/cost_area.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// One way to add up a CostArea. Making one takes linear time, so a lesson on a large table keeps it.
struct CostSum {
    std::string name;
    std::vector<std::string> terms; ///< The first few hundred,
    std::size_t count = 0;          ///< of this many.
    std::string total;
    std::optional<Colour> ink;

    /// Appends the term 45×2, and leaves the total alone.
    void add_product(const Table& table, Weight weight, std::size_t digits);
    /// With at most `most` terms written out: "14 + 25 + … (5 terms in all) = 224".
    [[nodiscard]] std::string text(const Catalogue& say, std::size_t most) const;
};

/// 14 + 25 + 30 + 55 + 100 = 224, in the order of the merges.
CostSum sum_by_strips(const CostArea& area);
/// 45×1 + 12×3 + ... = 224, from the left. A symbol with no digit yet has no term.
CostSum sum_by_columns(const CostArea& area);

/// Writes the sums from the top of `room`, wrapped. Terms that do not fit are counted and not written.
void draw_sums(Scene& scene, ShapeId id, const std::vector<CostSum>& sums, Rect room, const Catalogue& say,
               const View& view);

/// The figure "sums". It asks for room for a few dozen terms of each, or a dozen on a narrow screen.
Figure sums_figure(std::vector<CostSum> sums, const Catalogue& say, const View& view);

} // namespace huffviz::ui
