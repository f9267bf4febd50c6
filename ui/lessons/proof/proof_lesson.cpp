#include "lessons/proof/proof_lesson.hpp"

#include "code/code.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "proof/full_trees.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>

namespace huffviz::ui {

LessonKind proof_lesson() {
    constexpr auto make = [](const Model& model) -> std::unique_ptr<Chapter> {
        const bool can_play = model.problem->table.size() > 1;
        return can_play && model.states.get<ProofState>().mode == ProofState::Mode::beat_huffman
                   ? proof::make_beat_huffman(model)
                   : proof::make_argument(model);
    };
    return {.name = "proof", .title = "window.proof", .contents = one_chapter<+make>, .keep = kept<ProofState>};
}

namespace proof {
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

std::vector<ProofStep> argument_of(const Subject& subject, const ProofState& state) {
    const CodeTree tree = chosen_tree(subject.table(), state);
    const Forest& huffman = subject.huffman_tree();
    return prove_optimal(state.start == ProofState::Start::own ? tree : with_lightest_apart(tree, huffman), huffman);
}

Control ProofLesson::mode_tabs() const {
    const auto choose = [state = state_](std::size_t index) {
        ProofState next = state;
        next.mode = static_cast<ProofState::Mode>(index);
        next.picked = NodeId::none;
        next.refused = false;
        const Seek seek = next.mode == ProofState::Mode::beat_huffman ? seek_end : Seek{0};
        return next.mode == state.mode ? Actions{} : Actions{next, Camera{}, seek};
    };
    return Control::choice(Control::Kind::tabs, "mode", "", {say_("proof.mode_argument"), say_("proof.mode_beat")},
                           static_cast<std::size_t>(state_.mode), choose);
}

RowLook ProofLesson::row_in(const CodeTree& tree, SymbolIndex symbol, const Looks& looks) const {
    const std::optional<SymbolIndex> shown = subject_.shown(symbol);
    if (!shown) {
        return {};
    }
    RowLook row{tree.path(leaf_of(*shown))};
    for (NodeId node = leaf_of(*shown); node != NodeId::none && !row.tone; node = tree.parent(node)) {
        row.tone = looks(node).tone;
    }
    return row;
}

} // namespace proof
Place old_proof_place(Model& model, const OldPlace& old) {
    model.step = old.step;
    if (old.is_first_release) {
        proof::retell_with_lemmas(model);
    }
    return {.offset = model.step};
}

} // namespace huffviz::ui
