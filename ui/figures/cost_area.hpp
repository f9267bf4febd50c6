#pragma once

#include "scene/figure.hpp"
#include "scene/view.hpp"
#include "text/catalogue.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {

/// A height of note, such as the fixed length, the entropy or a limit: a dashed line, with words in the right margin.
struct AreaLevel {
    ShapeId id;
    double digits = 0; ///< How far down it is.
    std::string title;
    std::string detail; ///< Under the title.
    Colour ink;
    bool ruled = true; ///< False for the words alone.
};

/// The cost of a tree as an area. Width is weight and height is digits, so a symbol's column has the area
/// weight × length. An inner node is a strip across the symbols below it, so the strips cover the same area.
///
///          a:4     b:2 c:2
///     ┌─8─────────────────┐
///     │     0     │ 1 │ 1 │     by strips:  4 + 8 = 12
///     └───────────┌─4─────┤     by columns: 4×1 + 2×2 + 2×2 = 12
///                 │ 0 │ 1 │
///                 └───────┘
///
/// The tree need not be full. Dummies and unused branches have no width, so they do not show.
struct CostArea {
    const Table& table;
    const Forest& forest;
    const Catalogue& say;
    std::vector<NodeId> roots; ///< Side by side; the forest's root if empty.
    /// Only the first so many merged nodes have a strip. The columns keep their places, and a new strip pushes those
    /// below it down.
    std::size_t merges = std::numeric_limits<std::size_t>::max();
    /// The rows that the room is divided into; if 0, enough for the trees with all their merges and for the levels.
    /// The width always stands for table.total, so figures with equal rows in equal rooms are to one scale.
    std::size_t rows = 0;
    ShapeId group = "area"; ///< Keeps the ids of two figures in a scene apart.

    /// The colour of an inner node's strip or of a leaf's column, where it is not the plain one.
    std::function<std::optional<Tone>(NodeId)> tone;
    std::optional<Tone> plain;                               ///< Of the other strips; grey by default.
    std::function<std::optional<std::string>(NodeId)> label; ///< In place of a leaf's symbol or a strip's weight.
    /// What a node is known as from scene to scene, where its number will not do.
    std::function<std::uint64_t(NodeId)> identity;
    bool digits = true;  ///< Whether columns spell their codewords. A low row has room for these or a weight, not both.
    bool weights = true; ///< Whether strips are labelled.
    bool axis = true;    ///< Whether rows are numbered, where the room is wide enough.

    std::size_t saved_above = 0; ///< If not 0, the room that columns leave above this depth is marked as saved,
    std::size_t paid_below = 0;  ///< and the strips below this depth as paid.
    std::vector<AreaLevel> levels;
    float margin = 0; ///< The width kept on the right for the levels' words.

    [[nodiscard]] std::vector<NodeId> tops() const { return roots.empty() ? std::vector{forest.root()} : roots; }
    /// A lone symbol's leaf has one too, for its codeword 0.
    [[nodiscard]] bool has_strip(NodeId node) const {
        return forest.size() == 1 || (!forest.is_leaf(node) && number(node) - forest.leaf_count() <= merges);
    }
};

struct DrawnArea {
    Rect frame;      ///< All the rows, without the headings and the margins.
    float row = 0;   ///< The height of one digit.
    float heads = 0; ///< The height of the symbols and weights above the frame.
    float font_size = 0;
    std::vector<std::pair<NodeId, Rect>> columns; ///< Of the leaves that are wide enough to see, from the left.
    std::vector<std::pair<NodeId, Rect>> strips;

    /// A leaf's column or an inner node's strip.
    [[nodiscard]] std::optional<Rect> rect_of(NodeId node) const;
};

/// Fills `room`, with the lit symbol's column lit. Words that have no room are left out, and a subtree narrower than
/// two pixels is drawn as deep as the leaf at its middle, so the work depends on the room and not on the table.
DrawnArea draw_cost_area(Scene& scene, const CostArea& area, Rect room, const View& view);

/// The figure "area". `then` may add to it, knowing where the columns and strips are.
Figure cost_area_figure(CostArea area, const View& view, std::function<void(Scene&, const DrawnArea&)> then = {});

} // namespace huffviz::ui
