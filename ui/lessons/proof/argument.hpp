#pragma once

#include "lessons/proof/state.hpp"
#include "lessons/proof/telling.hpp"
#include "model/model.hpp"

#include <cstddef>
#include <vector>

namespace huffviz::ui::proof {

/// The whole proof for a model, which its chapters share.
struct Argument {
    explicit Argument(const Model& model);

    ProofState state;
    Subject subject;
    Letters letters;
    /// From the chosen tree. Unless that is the user's own, its two lightest leaves are first set apart.
    std::vector<ProofStep> steps;
    std::vector<ToldStep> told;
    std::size_t rows = 3; ///< Of the area, so that every step is to one scale.
};

/// The user's own tree at first, and after each of their exchanges.
std::vector<CodeTree> own_trees(const Table& table, const ProofState& state);
/// The tree that the user chose to start from.
CodeTree chosen_tree(const Table& table, const ProofState& state);

} // namespace huffviz::ui::proof
