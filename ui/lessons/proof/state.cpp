#include "lessons/proof/state.hpp"

#include "lessons/proof/argument.hpp"

#include <algorithm>

namespace huffviz::ui {

ProofState ProofState::fitted_to(const Problem& problem) const {
    if (picked == NodeId::none) {
        return *this;
    }
    const proof::Subject subject(problem, Catalogue::of(Language::english));
    const CodeTree tree = proof::chosen_tree(subject.table(), {.start = Start::own, .own_seed = own_seed});
    const auto can_trade_with = [&](NodeId leaf) { return tree.are_disjoint(picked, leaf); };
    ProofState state = *this;
    state.picked = std::ranges::any_of(tree.leaves(), can_trade_with) ? picked : NodeId::none;
    return state;
}

} // namespace huffviz::ui
