#include "diagnosis/rebuild.hpp"

#include "huffman/huffman.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <tuple>
#include <utility>

namespace huffviz {
namespace {

std::size_t used_branches(const Forest& tree, NodeId node) {
    return tree.arity() - static_cast<std::size_t>(std::ranges::count(tree.children(node), NodeId::none));
}

/// Copies a finished tree from the leaves up, in any order that its shape allows.
class Rebuilder {
public:
    Rebuilder(const Table& table, const Forest& theirs)
        : theirs_(theirs), copy_(table.weights, theirs.arity()), copies_(theirs.size() + 1),
          made_below_(theirs.size() + 1) {
        for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
            add_root(leaf_of(symbol), leaf_of(symbol));
        }
    }

    [[nodiscard]] bool finished() const { return ready_.empty(); }
    [[nodiscard]] const Forest& copy() const { return copy_; }

    /// The `count` lightest roots of the copy.
    [[nodiscard]] std::vector<NodeId> lightest(std::size_t count) const {
        std::vector<NodeId> nodes;
        for (auto root = roots_.begin(); root != roots_.end() && nodes.size() < count; ++root) {
            nodes.push_back(root->second);
        }
        return nodes;
    }

    /// A node whose children are `count` lightest roots. Only those can add up to so little.
    [[nodiscard]] std::optional<NodeId> right_merge(std::size_t count) const {
        Weight sum;
        for (const NodeId root : lightest(count)) {
            sum += copy_.weight(root);
        }
        const auto found = ready_.lower_bound({count, sum, NodeId::none});
        const bool right = found != ready_.end() && std::get<0>(*found) == count && std::get<Weight>(*found) == sum;
        return right ? std::optional(std::get<NodeId>(*found)) : std::nullopt;
    }

    [[nodiscard]] NodeId any_merge() const { return std::get<NodeId>(*ready_.begin()); }

    void merge(NodeId node) {
        ready_.erase(as_ready(node));
        std::vector<NodeId> children;
        for (const NodeId child : theirs_.children(node)) {
            children.push_back(copies_[number(child)]);
            if (child != NodeId::none) {
                roots_.erase({theirs_.weight(child), children.back()});
            }
        }
        add_root(node, copy_.merge(children));
    }

private:
    using Ready = std::tuple<std::size_t, Weight, NodeId>;

    [[nodiscard]] Ready as_ready(NodeId node) const {
        return {used_branches(theirs_, node), theirs_.weight(node), node};
    }

    void add_root(NodeId node, NodeId copy) {
        copies_[number(node)] = copy;
        roots_.emplace(theirs_.weight(node), copy);
        const NodeId parent = theirs_.parent(node);
        if (parent != NodeId::none && ++made_below_[number(parent)] == used_branches(theirs_, parent)) {
            ready_.insert(as_ready(parent));
        }
    }

    const Forest& theirs_;
    Forest copy_;
    std::vector<NodeId> copies_;                ///< By the number of their node.
    std::vector<std::size_t> made_below_;       ///< How many of its children have been copied.
    std::set<std::pair<Weight, NodeId>> roots_; ///< Of the copy.
    std::set<Ready> ready_;                     ///< Their nodes whose children are all roots now.
};

/// Numbers shapes so that equal ones get equal numbers: a shape is a weight over the sorted shapes of its children.
using ShapeNumbers = std::map<std::pair<Weight, std::vector<std::size_t>>, std::size_t>;

std::size_t shape_number(const Forest& tree, ShapeNumbers& numbers) {
    std::vector<std::size_t> shapes(tree.size() + 1);
    for (std::size_t i = 1; i <= tree.size(); ++i) {
        std::vector<std::size_t> below;
        for (const NodeId child : tree.children(node_id(i))) {
            below.push_back(shapes[number(child)]);
        }
        std::ranges::sort(below);
        shapes[i] = numbers.try_emplace({tree.weight(node_id(i)), std::move(below)}, numbers.size() + 1).first->second;
    }
    return shapes.back();
}

} // namespace

Rebuilt rebuild(const Table& table, const Code& code, std::size_t arity) {
    const Forest theirs = tree_of(table, code, arity);
    Rebuilder builder(table, theirs);
    Rebuilt rebuilt;
    // The first merge is short of as many trees as there would be dummy leaves.
    std::size_t count = std::min(arity - dummy_count(table.size(), arity), table.size());
    while (const std::optional<NodeId> node = builder.right_merge(count)) {
        builder.merge(*node);
        ++rebuilt.right_merges;
        count = arity;
    }
    if (!builder.finished()) {
        rebuilt.lightest = builder.lightest(count);
    }
    while (!builder.finished()) {
        builder.merge(builder.any_merge());
    }
    rebuilt.tree = builder.copy();
    return rebuilt;
}

std::optional<std::size_t> parting_merge(const Trace& run, const Forest& theirs) {
    std::vector<NodeId> twins(run.tree.size() + 1);
    for (SymbolIndex symbol = 0; symbol < theirs.symbol_count(); ++symbol) {
        twins[number(leaf_of(symbol))] = leaf_of(symbol);
    }
    for (std::size_t m = 0; m < run.merge_count(); ++m) {
        std::vector<NodeId> parents;
        for (const NodeId child : run.tree.children(run.merged(m))) {
            if (!run.tree.is_dummy(child)) {
                parents.push_back(theirs.parent(twins[number(child)]));
            }
        }
        const NodeId parent = parents.front();
        const bool siblings = parent != NodeId::none && std::ranges::count(parents, parent) == std::ssize(parents);
        if (!siblings || used_branches(theirs, parent) != parents.size()) {
            return m;
        }
        twins[number(run.merged(m))] = parent;
    }
    return std::nullopt;
}

bool same_shape(const Forest& one, const Forest& other) {
    ShapeNumbers numbers;
    return one.size() == other.size() && shape_number(one, numbers) == shape_number(other, numbers);
}

} // namespace huffviz
