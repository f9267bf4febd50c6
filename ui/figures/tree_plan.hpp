#pragma once

#include "figures/tidy.hpp"
#include "figures/trees.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// Heights in font sizes.
inline constexpr float node_height = 2.5F;
inline constexpr float wedge_height = 3.6F; ///< From its node's lower edge, with the word below it.
inline constexpr float block_gap = 0.25F;   ///< Between the tallest root and the blocks that show weights.

/// How much a plan says of the nodes that nobody is speaking of.
enum class Detail {
    full,    ///< Every node shows its weight, and every edge its digit.
    dots,    ///< Merged nodes are dots.
    symbols, ///< And leaves show only their symbols.
};

/// A node, or something in a node's place, that will be drawn.
struct PlannedNode {
    enum class Kind { leaf, merged, wedge, vacant, unused };
    Kind kind = Kind::leaf;
    NodeId node = NodeId::none;
    std::optional<std::size_t> parent; ///< Its index in the plan.
    std::size_t branch = 0;
    std::size_t level = 0;
    bool on_bench = false;
    NodeLook look;
    std::string label;
    std::string second_label; ///< Under the first.
    Size size;                ///< In font sizes.
    Point centre;             ///< In font sizes, from the plan's top left corner.
    float tag_width = 0;      ///< In font sizes, with the gap before it.
    float block_height = 0;   ///< Likewise; see Trees::weight_as_size.
    bool is_dot = false;
    bool has_digit = false; ///< On the edge up to its parent. A lit or exported edge has one in any case.

    [[nodiscard]] bool tag_is_left() const { return parent && branch == 0; }
    /// How far it reaches from its centre on one side, with its tag.
    [[nodiscard]] float reach(bool left) const { return size.w / 2 + (left == tag_is_left() ? tag_width : 0); }
    [[nodiscard]] bool shows_codeword() const { return kind == Kind::leaf && !look.codeword.empty(); }
};

/// Which nodes are shown, where, and how large. Parents come before their children.
struct TreePlan {
    std::vector<PlannedNode> nodes;
    float font_size = 0;
    Size size;             ///< In font sizes.
    float bench_right = 0; ///< Likewise; 0 without a workbench.
    std::string rest;      ///< Says how many trees are not shown, if any,
    Point rest_centre;     ///< and where it says so.
    Detail detail = Detail::full;
    bool whole = true;
};

/// In font sizes.
float wedge_width(const PlannedNode& wedge);

/// The root under which a node stands, if any does.
NodeId root_above(const Trees& trees, NodeId node);

/// From this arity up, a digit beside its edge would meet the next edge, so it stands between its edge and its node.
inline constexpr std::size_t crowded_arity = 5;

/// The room that small trees need with dots for their merged nodes, or that large ones need to be folded.
Size cramped_size_of(const Trees& trees);

/// Fits the trees in `room`, at a font size up to `largest` and with as much detail as can be read: in one row if they
/// can be read so, else in several, else with subtrees folded and the last trees left out.
TreePlan plan_trees(const Trees& trees, Size room, const View& view, float largest);

} // namespace huffviz::ui
