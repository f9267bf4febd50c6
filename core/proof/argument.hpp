#pragma once

#include "proof/code_tree.hpp"

#include <array>
#include <cstddef>
#include <vector>

namespace huffviz {

/// One step of the proof that Huffman's tree is optimal, with the tree as the step leaves it.
struct ProofStep {
    enum class Part { question, plan, full_tree, lemma_1, lemma_2, repeat, size_and_time, conclusion };
    enum class Kind {
        lone_symbol, ///< There is nothing to prove.
        question,    ///< Huffman's own tree: can any rival beat it?
        columns,     ///< The rival's cost, summed by leaves
        strips,      ///< and by inner nodes.
        spot,        ///< `node` is an only child,
        splice,      ///< so it takes its parent's place.
        full,
        lightest, ///< The two lightest leaves are named,
        deepest,  ///< then two deepest siblings;
        choose,   ///< after the first round, all four at once.
        propose,  ///< `sinks` and `rises` are about to trade places,
        exchange, ///< and now they have.
        siblings,
        last_bit, ///< `node`, the parent of the two lightest, costs their two weights,
        merge,    ///< which are set aside as it becomes a leaf.
        bound,    ///< One leaf is left, so the rival cost at least all that was set aside,
        rebuilt,  ///< which is Huffman's tree.
        nodes,
        time,
        conclusion,
    };
    Part part = Part::question;
    Kind kind = Kind::question;
    CodeTree tree;
    std::size_t round = 0;      ///< From 1: which of Huffman's merges is being justified.
    std::vector<NodeId> merges; ///< The nodes that have been merged so far, in order.
    Weight saving;              ///< What the formula says that this splice or exchange saves.

    /// The nodes that the step talks about. The others are NodeId::none.
    struct Roles {
        std::array<NodeId, 2> lightest{}; ///< The lighter first.
        std::array<NodeId, 2> deepest{};  ///< From the left.
        NodeId sinks = NodeId::none;
        NodeId rises = NodeId::none;
        NodeId node = NodeId::none;
    } roles;

    /// How many of the two lightest are among the two deepest.
    [[nodiscard]] std::size_t settled() const;
    /// The two deepest, in the order in which the two lightest take their places. One that is in the pair already
    /// stays, so the leaf that rises is never one of the two lightest.
    [[nodiscard]] std::array<NodeId, 2> places() const;
};

/// Reshapes any rival tree into Huffman's without ever raising its cost, which proves that Huffman's is optimal.
/// Nodes with one child are spliced out first. Then, until one leaf is left:
///
///  - Lemma 1. In a full tree, the two lightest leaves can trade places with two deepest siblings at no cost.
///  - Lemma 2. Merging them then takes exactly their two weights off the cost, and leaves a full tree.
///
/// The merges depend on the weights alone, so every rival costs at least their sum, which is Huffman's cost.
///
/// `huffman` is a binary Huffman tree for the same weights; its merges say which of equal leaves count as the lightest.
/// Every step holds a copy of the tree, so this is meant for tables that fit on a screen.
std::vector<ProofStep> prove_optimal(const CodeTree& rival, const Forest& huffman);

/// A rival that leaves Lemma 1 something to do. If the leaves of Huffman's first merge are siblings and there is a
/// third, one of them trades places with a leaf elsewhere, so the tree keeps its shape.
CodeTree with_lightest_apart(CodeTree rival, const Forest& huffman);

} // namespace huffviz
