#pragma once

#include "scene/figure.hpp"
#include "scene/view.hpp"
#include "text/catalogue.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {

/// A tree of up to this many symbols is drawn whole, with every weight beside its symbol.
inline constexpr std::size_t handful = 10;
/// A tree that is too large to measure asks for one of these, and gains nothing by more zoom than this.
inline const std::vector<Size> large_tree_sizes{{560, 280}, {340, 420}};
inline constexpr float large_tree_zoom = 1.5F;

/// How a lesson wants one node drawn.
struct NodeLook {
    std::optional<Tone> tone;
    std::optional<Colour> edge; ///< Of the edge up to its parent; by default the tone's ink if the parent has a tone.
    bool heavy = false;         ///< A thick outline and edge: the cue that needs no colour.
    std::string tag;            ///< A short mark beside it, such as x.
    std::optional<std::string> label; ///< In place of its symbol and weight.
    std::string codeword;             ///< Shown in a leaf, where the tree is small enough to have room for it.
    bool folded = false;              ///< Drawn as a leaf, whatever is below it.
    bool clickable = false;           ///< Gives it a Target of kind `node`.
    bool open = false;                ///< Its children stay in sight when the tree is too large to show whole.
};

/// Some trees of a forest, side by side.
struct Trees {
    const Table& table;
    const Forest& forest;
    const Catalogue& say;
    std::vector<NodeId> roots;
    ShapeId group = "tree"; ///< Keeps the ids and targets of two figures in a scene apart.
    std::function<NodeLook(NodeId)> look;
    /// What a node is known as from scene to scene, where its number will not do.
    std::function<std::uint64_t(NodeId)> identity;
    /// Makes the first root a workbench, set apart on the left. Where this holds for that root or one of its children,
    /// an empty place is drawn.
    std::function<bool(NodeId)> vacant;
    /// Nodes still to come, which keep their places but are not drawn. NodeId::none stands for the unused branches.
    std::function<bool(NodeId)> absent;
    std::size_t waiting = 0;      ///< Trees that come after `roots`, and are only counted.
    NodeId follow = NodeId::none; ///< A node whose whole path is drawn, with its digits, however large the trees are.
    bool digits = true;           ///< Whether edges are labelled.
    bool mark_unused = false;     ///< Whether branches that lead nowhere are drawn.
    float largest = text_size::large; ///< The font size that small trees grow to. In a Figure, the layout decides.
    bool weights = true;              ///< If not, the trees show only a code: dots, and leaves with their symbols.
    bool weight_as_size = false; ///< Each root carries a block as tall as it is heavy, so the lightest can be seen.
    bool all_codewords = false;  ///< Whether leaves show NodeLook::codeword even in a large tree.
};

struct DrawnTrees {
    std::vector<std::pair<NodeId, Rect>> nodes; ///< Every node that is in sight.
    float font_size = 0;
    float bench_right = 0; ///< The x between the workbench and the other trees.
    bool whole = true;     ///< False if anything was folded into a wedge or only counted.

    [[nodiscard]] std::optional<Rect> rect_of(NodeId node) const;
};

/// Draws the trees as large as fits in `area`, through the view's camera, with the path to the lit symbol lit.
/// Leaves are boxes and merged nodes circles. Where room is short, merged nodes shrink to dots and then leaves to their
/// symbols, except for roots and the nodes that a lesson singles out. Only then do subtrees fold into wedges, so the
/// work depends on the area and not on the size of the forest.
DrawnTrees draw_trees(Scene& scene, const Trees& trees, Rect area, const View& view);

/// The shapes in which the trees are whole, at the least size of text. A step whose trees change can ask for those of
/// its largest at every step, and so keep one scale.
std::vector<Size> sizes_of(const Trees& trees);

/// The figure "tree". `then` may add to it, knowing where the nodes are. All that `trees` refers to must outlive it.
Figure tree_figure(Trees trees, const View& view, std::function<void(Scene&, const DrawnTrees&)> then = {});

} // namespace huffviz::ui
