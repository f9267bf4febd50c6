#include "lessons/check/merges.hpp"

#include "figures/trees.hpp"
#include "lessons/check/figures.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <utility>

namespace huffviz::ui::checking {
namespace {

/// The roots beside a merged node, lightest first.
std::vector<NodeId> roots_beside(const Forest& tree, NodeId merged) {
    std::vector<NodeId> roots;
    for (std::size_t i = 1; i < number(merged); ++i) {
        if (const NodeId parent = tree.parent(node_id(i)); parent == NodeId::none || parent > merged) {
            roots.push_back(node_id(i));
        }
    }
    std::ranges::stable_sort(roots, {}, [&](NodeId node) { return tree.weight(node); });
    return roots;
}

} // namespace

std::vector<Figure> merge_figures(const Table& table, const Forest& tree, std::size_t m,
                                  const std::vector<NodeId>& lightest, Tone tone, const Catalogue& say,
                                  const View& view) {
    constexpr std::size_t most_waiting = 7;
    const NodeId merged = node_id(tree.leaf_count() + m + 1);
    const Theme& theme = view.theme;
    Weight heaviest_taken;
    for (const NodeId child : tree.children(merged)) {
        heaviest_taken = child == NodeId::none ? heaviest_taken : std::max(heaviest_taken, tree.weight(child));
    }
    const auto look = [=, &tree](NodeId node) -> NodeLook {
        if (node == merged || node == NodeId::none) {
            return {.tone = tone, .open = true};
        }
        NodeId child = node;
        while (tree.parent(child) != merged) {
            child = tree.parent(child);
        }
        const bool is_too_heavy = !lightest.empty() && tree.weight(child) > tree.weight(lightest.back());
        return {.tone = is_too_heavy ? theme.bad : theme.x,
                .edge = node == child ? std::optional(tone.ink) : std::nullopt,
                .tag = node == child && is_too_heavy ? "✗" : ""};
    };
    Figure made = tree_figure({.table = table, .forest = tree, .say = say, .roots = {merged}, .look = look}, view);
    made.most_zoom = 2.5F;
    std::vector<Figure> figures{main_figure(std::move(made))};

    const std::vector<NodeId> roots = roots_beside(tree, merged);
    std::vector<Queued> waiting;
    for (const NodeId root : std::span(roots).first(std::min(roots.size(), most_waiting))) {
        Queued& queued = waiting.emplace_back(Queued{root, node_name(table, tree, root, say), tree.is_leaf(root)});
        if (std::ranges::count(lightest, root) > 0 && tree.weight(root) < heaviest_taken) {
            queued.tone = theme.z;
            queued.note = say("check.lighter_than", {{"weight", weight_text(table, heaviest_taken)}});
        }
    }
    if (!waiting.empty()) {
        const std::size_t more = roots.size() - waiting.size();
        figures.push_back(waiting_figure(std::move(waiting), more, theme).headed(say("check.still_waiting")));
    }
    return figures;
}

Forest with_right_merge(const Table& table, const Rebuilt& rebuilt) {
    Forest mended(table.weights, rebuilt.tree.arity());
    for (std::size_t m = 0; m < rebuilt.right_merges; ++m) {
        mended.merge(rebuilt.tree.children(rebuilt.merged(m)));
    }
    std::vector<NodeId> children = rebuilt.lightest;
    children.resize(mended.arity());
    mended.merge(children);
    return mended;
}

} // namespace huffviz::ui::checking
