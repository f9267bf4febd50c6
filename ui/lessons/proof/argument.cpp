#include "lessons/proof/argument.hpp"

#include "code/code.hpp"
#include "lessons/proof/tree_figures.hpp"
#include "proof/full_trees.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>

namespace huffviz::ui::proof {
namespace {

/// The full tree of a seed, or without one the fixed-length tree, which need not be full.
CodeTree starting_tree(const Table& table, std::optional<std::uint64_t> seed) {
    if (!seed) {
        return fixed_tree(table);
    }
    // A much taller tree would not fit on the screen together with its deepest leaves.
    const std::size_t deepest = fixed_length(table.size()) + 3;
    for (Random random(*seed);;) {
        CodeTree tree = random_full_tree(table, random);
        if (std::ranges::all_of(tree.leaves(), [&](NodeId leaf) { return tree.depth(leaf) <= deepest; })) {
            return tree;
        }
    }
}

} // namespace

std::vector<CodeTree> own_trees(const Table& table, const ProofState& state) {
    // No exchange could remove a node with one child, so the game starts without any.
    CodeTree tree = made_full(starting_tree(table, state.own_seed));
    std::vector trees{tree};
    for (const auto& [u, v] : state.exchanges) {
        if (!tree.are_disjoint(u, v)) {
            break;
        }
        tree.exchange(u, v);
        trees.push_back(tree);
    }
    return trees;
}

CodeTree chosen_tree(const Table& table, const ProofState& state) {
    if (table.size() == 1 || state.start == ProofState::Start::fixed) {
        return fixed_tree(table);
    }
    return state.start == ProofState::Start::own ? own_trees(table, state).back() : starting_tree(table, state.seed);
}

Argument::Argument(const Model& model)
    : state(model.states.get<ProofState>()), subject(*model.problem, model.say()), letters(subject.table()) {
    const CodeTree tree = chosen_tree(subject.table(), state);
    const Forest& huffman = subject.huffman_tree();
    steps = prove_optimal(state.start == ProofState::Start::own ? tree : with_lightest_apart(tree, huffman), huffman);
    told = tell(steps, letters);
    for (const ToldStep& one : told) {
        rows = std::max(rows, height_of(one.step.tree));
    }
}

} // namespace huffviz::ui::proof
