#include "figures/tree_words.hpp"

#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace huffviz::ui {
namespace {

/// Of roots, and of internal nodes.
constexpr std::size_t most_described = 32;

std::string spoken_name(const Trees& trees, NodeId node) {
    const Forest& forest = trees.forest;
    const std::optional<SymbolIndex> symbol = forest.symbol(node);
    const NodeLook look = trees.look ? trees.look(node) : NodeLook{};
    std::string name = look.label.value_or("");
    if (!look.label && (!symbol || *symbol < trees.table.size())) {
        name = trees.weights ? node_name(trees.table, forest, node, trees.say)
               : symbol      ? symbol_name(trees.table.symbols[*symbol], trees.say)
                             : "";
    }
    name = name.empty() ? trees.say("access.node", {{"number", number(node)}}) : name;
    return look.tag.empty() ? name : name + " (" + look.tag + ")";
}

bool is_present(const Trees& trees, NodeId node) {
    return node != NodeId::none && !(trees.absent && trees.absent(node));
}

std::string listed_names(const Trees& trees, std::span<const NodeId> nodes) {
    std::string list;
    for (const NodeId node : nodes.first(std::min(nodes.size(), most_described))) {
        list += (list.empty() ? "" : trees.say("build.comma")) + spoken_name(trees, node);
    }
    return nodes.size() > most_described ? list + "…" : list;
}

} // namespace

std::string describe(const Trees& trees) {
    const Forest& forest = trees.forest;
    std::string words;
    std::vector<NodeId> nodes = trees.roots;
    std::erase_if(nodes, [&](NodeId root) { return !is_present(trees, root); });
    std::vector<NodeId> on_bench;
    if (trees.vacant) {
        on_bench = {nodes.front()};
        nodes.erase(nodes.begin());
        if (trees.vacant(on_bench.front())) {
            const std::span<const NodeId> children = forest.children(on_bench.front());
            on_bench.assign(children.begin(), children.end());
            std::erase_if(on_bench, trees.vacant);
        }
    }
    if (!nodes.empty()) {
        const bool is_lone = nodes.size() == 1 && !trees.vacant;
        words += trees.say(is_lone ? "access.root" : "access.roots", {{"trees", listed_names(trees, nodes)}});
    }
    if (!on_bench.empty()) {
        words += trees.say("access.merging", {{"trees", listed_names(trees, on_bench)}});
    }
    nodes.insert(nodes.begin(), on_bench.begin(), on_bench.end());
    for (std::size_t i = 0, described = 0; i < nodes.size() && described < most_described; ++i) {
        const NodeId node = nodes[i];
        if (forest.is_leaf(node) || (trees.look && trees.look(node).folded)) {
            continue;
        }
        std::string branches;
        for (const NodeId child : forest.children(node)) {
            if (is_present(trees, child)) {
                const std::string digit(1, branch_digits[forest.branch(child)]);
                branches += branches.empty() ? "" : trees.say("build.comma");
                branches += trees.digits
                                ? trees.say("access.branch", {{"digit", digit}, {"child", spoken_name(trees, child)}})
                                : spoken_name(trees, child);
                nodes.push_back(child);
            }
        }
        words += trees.say("access.children", {{"node", spoken_name(trees, node)}, {"branches", branches}});
        ++described;
    }
    return words;
}

} // namespace huffviz::ui
