#pragma once

#include "diagnosis/rebuild.hpp"
#include "scene/figure.hpp"
#include "scene/view.hpp"
#include "text/catalogue.hpp"

#include <cstddef>
#include <vector>

namespace huffviz::ui::checking {

/// The tree that merge m of `tree` makes, and the trees that wait meanwhile. If that merge is wrong, `lightest` has the
/// ones that it should have taken. What they refer to must outlive the figures.
std::vector<Figure> merge_figures(const Table& table, const Forest& tree, std::size_t m,
                                  const std::vector<NodeId>& lightest, Tone tone, const Catalogue& say,
                                  const View& view);

/// The right merges of a rebuilt tree, and then the one that should have come next.
Forest with_right_merge(const Table& table, const Rebuilt& rebuilt);

} // namespace huffviz::ui::checking
