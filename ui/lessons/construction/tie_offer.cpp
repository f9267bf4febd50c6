#include "lessons/construction/tie_offer.hpp"

#include "huffman/choices.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>

namespace huffviz::ui {

TieOffer::TieOffer(const Stage& stage, const Choices& choices, bool whole_merge) : stage_(stage), choices_(choices) {
    if (stage.kind == (whole_merge ? Stage::Kind::merge : Stage::Kind::extract) && !stage.is_searching) {
        for (std::size_t child = whole_merge ? 0 : stage.child; child <= stage.child; ++child) {
            if (const std::size_t extraction = stage.merge * stage.arity() + child; stage.trace().is_tie(extraction)) {
                ties_.insert(ties_.begin(), extraction);
            }
        }
    }
}

std::optional<std::size_t> TieOffer::extraction() const {
    return ties_.empty() ? std::nullopt : std::optional(ties_.front());
}

std::optional<NodeId> TieOffer::alternative() const {
    for (const std::size_t tie : ties_) {
        for (const NodeId other : tie_alternatives(stage_.trace(), tie)) {
            if (tie_of(other)) {
                return other;
            }
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> TieOffer::tie_of(NodeId node) const {
    const Forest& tree = stage_.tree();
    if (!stage_.exists(node) || stage_.exists(tree.parent(node)) || std::ranges::count(stage_.taken(), node) > 0) {
        return std::nullopt;
    }
    const auto tie = std::ranges::find(ties_, tree.weight(node),
                                       [&](std::size_t at) { return tree.weight(stage_.trace().extracted[at]); });
    return tie == ties_.end() ? std::nullopt : std::optional(*tie);
}

bool TieOffer::offers(NodeId node) const {
    return stage_.exists(node) && (!stage_.tree().is_leaf(node) || tie_of(node));
}

std::optional<Choices> TieOffer::choices_for(NodeId node) const {
    if (const std::optional<std::size_t> tie = tie_of(node)) {
        return with_tie_choice(choices_, stage_.trace(), *tie, node);
    }
    return offers(node) ? std::optional(with_mirrored(choices_, node)) : std::nullopt;
}

} // namespace huffviz::ui
