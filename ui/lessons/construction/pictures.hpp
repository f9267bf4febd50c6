#pragma once

#include "figures/trees.hpp"
#include "lessons/construction/stage.hpp"
#include "lessons/parts.hpp"
#include "scene/layout.hpp"

#include <functional>
#include <vector>

namespace huffviz::ui {

// The figures of the Build lesson. Each refers to its stage, which must outlive it.

using NodeLooks = std::function<NodeLook(NodeId)>;
using RowLooks = std::function<RowLook(SymbolIndex)>;

/// The colours and tags of the trees that are being merged.
NodeLook merging_look(const Stage& stage, NodeId node, const Theme& theme);

/// "tree": the waiting trees in the order they will leave the queue, and the merge under way beside or below them. Its
/// scale changes only from one merge to the next.
Figure forest_figure(const Stage& stage, const NodeLooks& look, const View& view);

/// The shapes that hold that figure at every merge. Asking for these keeps the figures around it in their places.
std::vector<Size> sizes_for_every_merge(Stage stage, const Theme& theme);

/// The reduced-source table: a column of falling weights for each merge, whose last entries a bracket joins. `trees`
/// stands in where the screen is too narrow for it.
Figure reduced_figure(const Stage& stage, const NodeLooks& look, const RowLooks& codewords, Figure trees,
                      const View& view);

/// "cost": B(T) so far, in one line.
Figure cost_line_figure(const Stage& stage, const View& view);
/// "fixed": what codewords of one length cost, in one line.
Figure fixed_cost_figure(const Stage& stage, const View& view);
/// "area": B(T) so far as an area, and as the sums of its strips and of its columns.
Figure build_area_figure(const Stage& stage, const View& view);

/// "lengths": how many codewords have each length.
Figure length_histogram_figure(const Stage& stage, const View& view);

} // namespace huffviz::ui
