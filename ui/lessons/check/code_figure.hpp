#pragma once

#include "diagnosis/work.hpp"
#include "figures/trees.hpp"
#include "huffman/verdict.hpp"

#include <map>
#include <optional>
#include <set>

namespace huffviz::ui::checking {

/// The tree of any code. A symbol whose codeword is a prefix sits on an inner node, and the way down from it to the
/// longer codeword is marked. So is a node with one child. The work must outlive it.
class CodeTree {
public:
    explicit CodeTree(const huffviz::Work& work);

    /// Of the code, if it is prefix-free.
    [[nodiscard]] const Forest& forest() const { return tree_; }
    [[nodiscard]] Trees trees(const Catalogue& say, const View& view) const;

private:
    const huffviz::Work& work_;
    Forest tree_;
    std::map<NodeId, std::set<SymbolIndex>> clashing_; ///< The symbols at each node that is in a clash.
    std::set<NodeId> below_prefix_;
    std::optional<NodeId> first_fault_;
};

/// The figure "readings": the digits, with one reading bracketed above them and the other below. Nothing where they
/// are too many to be read.
std::optional<Figure> ambiguity_figure(const Ambiguity& ambiguity, const huffviz::Work& work, const Catalogue& say,
                                       const Theme& theme);

} // namespace huffviz::ui::checking
