#include "proof/argument.hpp"

#include "proof/full_trees.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace huffviz {
namespace {

/// The parent of two deepest leaves of a full tree. Of several, the one that holds most of x and y, so that no leaf
/// moves without need.
NodeId deepest_parent(const CodeTree& tree, NodeId x, NodeId y) {
    const auto merit = [&](NodeId leaf) {
        const NodeId parent = tree.parent(leaf);
        return std::pair(tree.depth(leaf), (parent == tree.parent(x) ? 1 : 0) + (parent == tree.parent(y) ? 1 : 0));
    };
    return tree.parent(std::ranges::max(tree.leaves(), {}, merit));
}

/// The children of one of Huffman's merges, the lighter first.
std::array<NodeId, 2> lighter_first(const Forest& huffman, NodeId merged) {
    const std::span<const NodeId> pair = huffman.children(merged);
    return huffman.weight(pair[1]) < huffman.weight(pair[0]) ? std::array{pair[1], pair[0]}
                                                             : std::array{pair[0], pair[1]};
}

class Prover {
public:
    using Kind = ProofStep::Kind;
    using Part = ProofStep::Part;

    explicit Prover(const Forest& huffman) : huffman_(huffman), now_{.tree = CodeTree(huffman)} {}

    std::vector<ProofStep> prove(const CodeTree& rival) {
        log(Part::question, Kind::question);
        now_.tree = rival;
        log(Part::plan, Kind::columns);
        log(Part::plan, Kind::strips);
        make_full();
        for (now_.round = 1; now_.round < huffman_.symbol_count(); ++now_.round) {
            const auto [x, y] = lighter_first(huffman_, node_id(huffman_.symbol_count() + now_.round));
            make_siblings(leaf_for(x), leaf_for(y));
            merge_siblings();
        }
        now_.roles = {};
        log(Part::repeat, Kind::bound);
        now_.tree = now_.tree.unfolded();
        log(Part::repeat, Kind::rebuilt);
        log(Part::size_and_time, Kind::nodes);
        log(Part::size_and_time, Kind::time);
        log(Part::conclusion, Kind::conclusion);
        return std::move(steps_);
    }

private:
    void log(Part part, Kind kind, Weight saving = {}) {
        now_.part = part;
        now_.kind = kind;
        now_.saving = saving;
        steps_.push_back(now_);
    }

    /// The first round proves the two lemmas at leisure; the others only use them.
    void explain(Part lemma, Kind kind) {
        if (now_.round == 1) {
            log(lemma, kind);
        }
    }
    [[nodiscard]] Part proving(Part lemma) const { return now_.round == 1 ? lemma : Part::repeat; }

    /// The leaf that stands for a node of Huffman's tree.
    [[nodiscard]] NodeId leaf_for(NodeId node) const {
        return huffman_.is_leaf(node) ? node : now_.merges[number(node) - huffman_.symbol_count() - 1];
    }

    void make_full() {
        CodeTree& tree = now_.tree;
        for (NodeId node = node_with_one_child(tree); node != NodeId::none; node = node_with_one_child(tree)) {
            now_.roles = {.node = tree.only_child(node)};
            log(Part::full_tree, Kind::spot);
            tree.splice(node);
            log(Part::full_tree, Kind::splice, tree.weight(now_.roles.node));
        }
        now_.roles = {};
        log(Part::full_tree, Kind::full);
    }

    void make_siblings(NodeId x, NodeId y) {
        now_.roles = {.lightest = {x, y}};
        explain(Part::lemma_1, Kind::lightest);
        now_.roles.deepest = now_.tree.children(deepest_parent(now_.tree, x, y));
        log(proving(Part::lemma_1), now_.round == 1 ? Kind::deepest : Kind::choose);
        const auto [for_x, for_y] = now_.places();
        exchange(x, for_x);
        exchange(y, for_y);
        now_.roles = {.lightest = {x, y}};
        explain(Part::lemma_1, Kind::siblings);
    }

    void exchange(NodeId sinks, NodeId rises) {
        if (sinks == rises) {
            return;
        }
        CodeTree& tree = now_.tree;
        now_.roles = {.lightest = now_.roles.lightest, .sinks = sinks, .rises = rises};
        explain(Part::lemma_1, Kind::propose);
        const Weight saving = (tree.weight(rises) - tree.weight(sinks)) * (tree.depth(rises) - tree.depth(sinks));
        tree.exchange(sinks, rises);
        log(proving(Part::lemma_1), Kind::exchange, saving);
    }

    void merge_siblings() {
        const NodeId parent = now_.tree.parent(now_.roles.lightest[0]);
        now_.roles.node = parent;
        explain(Part::lemma_2, Kind::last_bit);
        now_.tree.fold(parent);
        now_.merges.push_back(parent);
        log(proving(Part::lemma_2), Kind::merge);
    }

    const Forest& huffman_;
    ProofStep now_;
    std::vector<ProofStep> steps_;
};

} // namespace

std::size_t ProofStep::settled() const {
    return static_cast<std::size_t>(std::ranges::count(roles.deepest, roles.lightest[0]) +
                                    std::ranges::count(roles.deepest, roles.lightest[1]));
}

std::array<NodeId, 2> ProofStep::places() const {
    const auto [left, right] = roles.deepest;
    return roles.lightest[0] == right || roles.lightest[1] == left ? std::array{right, left} : std::array{left, right};
}

std::vector<ProofStep> prove_optimal(const CodeTree& rival, const Forest& huffman) {
    if (huffman.symbol_count() == 1) {
        return {{.kind = ProofStep::Kind::lone_symbol, .tree = rival}};
    }
    return Prover(huffman).prove(rival);
}

CodeTree with_lightest_apart(CodeTree rival, const Forest& huffman) {
    if (huffman.symbol_count() < 3) {
        return rival;
    }
    const std::array pair = lighter_first(huffman, node_id(huffman.symbol_count() + 1));
    if (rival.parent(pair[0]) == rival.parent(pair[1])) {
        // Beside the heaviest leaf if possible: lifting that one saves an area that is easy to see.
        std::vector<NodeId> others = rival.leaves();
        std::erase_if(others, [&](NodeId leaf) { return leaf == pair[0] || leaf == pair[1]; });
        const auto siblings_weight = [&](NodeId leaf) { return rival.weight(rival.parent(leaf)) - rival.weight(leaf); };
        rival.exchange(pair[1], std::ranges::max(others, {}, siblings_weight));
    }
    return rival;
}

} // namespace huffviz
