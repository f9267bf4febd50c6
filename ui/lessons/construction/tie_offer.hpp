#pragma once

#include "lessons/construction/stage.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace huffviz::ui {

/// Where the user may depart from the rules: the other trees at a tie, and the children of any merged node.
class TieOffer {
public:
    /// `whole_merge` offers the ties of all a merge's extractions at the merge, for a stride that skips them.
    TieOffer(const Stage& stage, const Choices& choices, bool whole_merge);

    /// The last extraction on show that was a tie, and a tree that it could have taken instead.
    [[nodiscard]] std::optional<std::size_t> extraction() const;
    [[nodiscard]] std::optional<NodeId> alternative() const;
    /// Whether a click on this node of the forest does something.
    [[nodiscard]] bool offers(NodeId node) const;
    /// The choices that a click on it asks for, if it asks for any.
    [[nodiscard]] std::optional<Choices> choices_for(NodeId node) const;

private:
    /// The last extraction on show at which the node could have been taken instead.
    [[nodiscard]] std::optional<std::size_t> tie_of(NodeId node) const;

    const Stage& stage_;
    const Choices& choices_;
    std::vector<std::size_t> ties_; ///< The extractions on show that were ties.
};

} // namespace huffviz::ui
