#pragma once

#include "code/code.hpp"
#include "huffman/trace.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace huffviz {

/// Somebody's tree, with its merges in the order that Huffman's algorithm would have had to make them.
struct Rebuilt {
    Forest tree;
    std::size_t right_merges = 0; ///< So many, from the first, each take the lightest trees.
    std::vector<NodeId> lightest; ///< What the next merge should have taken, lightest first. Empty if all are right.

    [[nodiscard]] std::size_t merge_count() const { return tree.size() - tree.leaf_count(); }
    /// The node that merge m makes, with m from 0.
    [[nodiscard]] NodeId merged(std::size_t m) const { return node_id(tree.leaf_count() + m + 1); }
};

/// Merges the lightest trees for as long as some such are siblings in the tree of this prefix code. For the six letters
/// and a=01 b=111 c=110 d=00 e=101 f=100, two merges are right; then 14 and 16 are lightest, but 14 is joined with 25.
Rebuilt rebuild(const Table& table, const Code& code, std::size_t arity = 2);

/// The first merge of a run, from 0, whose trees are not siblings in `theirs`, a tree of the same table. Nothing if the
/// two trees differ only in which child is on the left.
std::optional<std::size_t> parting_merge(const Trace& run, const Forest& theirs);

/// Whether two trees merge the same weights in the same way, whichever child is on the left.
bool same_shape(const Forest& one, const Forest& other);

} // namespace huffviz
