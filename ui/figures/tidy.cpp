#include "figures/tidy.hpp"

#include <algorithm>
#include <vector>

namespace huffviz::ui {
namespace {

/// The leftmost and rightmost x of a subtree at each level, from its root down.
struct LevelReach {
    float left = 0;
    float right = 0;
};
using Contour = std::vector<LevelReach>;

/// Slides `next` up to the right side of `row`, makes it part of the row, and gives where its root ended.
float slide_beside(Contour& row, const Contour& next, float gap) {
    float x = 0;
    for (std::size_t level = 0; level < std::min(row.size(), next.size()); ++level) {
        x = std::max(x, row[level].right + gap - next[level].left);
    }
    for (std::size_t level = 0; level < next.size(); ++level) {
        if (level == row.size()) {
            row.push_back({x + next[level].left});
        }
        row[level].right = x + next[level].right;
    }
    return x;
}

} // namespace

void tidy_layout(std::span<TidyNode> nodes, float gap, float flare) {
    std::vector<Contour> contours(nodes.size());
    for (std::size_t i = nodes.size(); i-- > 0;) {
        TidyNode& node = nodes[i];
        const std::span<TidyNode> children = nodes.subspan(node.first_child, node.child_count);
        const std::size_t below = children.empty() ? 0 : std::ranges::max(children, {}, &TidyNode::levels).levels - 1;
        const float apart = gap + flare * static_cast<float>(std::min<std::size_t>(below, 3));
        Contour row;
        for (std::size_t c = 0; c < children.size(); ++c) {
            children[c].offset = slide_beside(row, contours[node.first_child + c], apart);
        }
        const float middle = children.empty() ? 0 : children.back().offset / 2;
        for (TidyNode& child : children) {
            child.offset -= middle;
        }
        contours[i].assign(1, {-node.left, node.right});
        node.tree_left = node.left;
        node.tree_right = node.right;
        for (const LevelReach& reach : row) {
            contours[i].push_back({reach.left - middle, reach.right - middle});
            node.tree_left = std::max(node.tree_left, middle - reach.left);
            node.tree_right = std::max(node.tree_right, reach.right - middle);
        }
        node.levels = children.empty() ? 1 : below + 2;
    }
}

void column_layout(std::span<TidyNode> nodes, float gap) {
    for (std::size_t i = nodes.size(); i-- > 0;) {
        TidyNode& node = nodes[i];
        const std::span<TidyNode> children = nodes.subspan(node.first_child, node.child_count);
        node.tree_left = node.left;
        node.tree_right = node.right;
        float x = 0;
        for (TidyNode& child : children) {
            child.offset = x + child.tree_left;
            x = child.offset + child.tree_right + gap;
        }
        const float middle = children.empty() ? 0 : (children.front().offset + children.back().offset) / 2;
        for (TidyNode& child : children) {
            child.offset -= middle;
            node.tree_left = std::max(node.tree_left, child.tree_left - child.offset);
            node.tree_right = std::max(node.tree_right, child.tree_right + child.offset);
            node.levels = std::max(node.levels, child.levels + 1);
        }
    }
}

} // namespace huffviz::ui
