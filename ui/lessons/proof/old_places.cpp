#include "lessons/old_places.hpp"

#include "lessons/proof/chapters.hpp"

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <vector>

namespace huffviz::ui {
namespace proof {
namespace {

/// How many steps of 0.1 this one stands for. That release made the same moves from the chosen tree.
std::size_t steps_at_first(const ProofStep& step) {
    using Kind = ProofStep::Kind;
    const ProofStep::Roles& roles = step.roles;
    // With one of the lightest in the pair, it took a step to rename the pair if that leaf was on the other's side,
    const std::size_t renaming =
        step.settled() == 1 && (roles.lightest[0] == roles.deepest[1] || roles.lightest[1] == roles.deepest[0]) ? 1 : 0;
    switch (step.kind) {
    case Kind::columns:
    case Kind::strips:
    case Kind::last_bit:
    case Kind::nodes:
    case Kind::time: return 0;
    case Kind::deepest: return 1 + renaming + (step.settled() == 1 ? 1 : 0); // and at first one to say that it stays.
    case Kind::choose: return 1 + renaming;
    case Kind::merge: return step.round == 1 ? 3 : 1; // Two more argued by contradiction.
    case Kind::rebuilt: return step.merges.size();    // Each merge was undone in turn.
    default: return 1;
    }
}

/// The index in the argument's steps of a step of 0.1.
std::size_t source_of_first_release(const Argument& argument, std::size_t old_step) {
    const Subject& subject = argument.subject;
    const std::vector<ProofStep> then =
        prove_optimal(chosen_tree(subject.table(), argument.state), subject.huffman_tree());
    std::size_t index = 0;
    for (std::size_t left = old_step; index + 1 < then.size() && left >= steps_at_first(then[index]); ++index) {
        left -= steps_at_first(then[index]);
    }
    // Today's tree may differ, and so need other moves: take the most alike.
    const ProofStep& saved = then[index];
    const auto likeness = [&](const ProofStep& step) {
        return std::tuple(step.part == saved.part, step.round == saved.round, step.kind == saved.kind,
                          step.roles.sinks == saved.roles.sinks && step.roles.node == saved.roles.node);
    };
    return static_cast<std::size_t>(std::ranges::max_element(argument.steps, {}, likeness) - argument.steps.begin());
}

/// Where a step of the argument is told, or the round that it is part of is summed up.
Place place_of_source(const Argument& argument, std::size_t source) {
    const auto found =
        std::ranges::lower_bound(argument.told, std::min(source, argument.steps.size() - 1), {}, &ToldStep::source);
    const ChapterPlan& plan = plan_of(*found);
    const auto is_in_chapter = [&](const ToldStep& told) { return &plan_of(told) == &plan; };
    return {plan.name, static_cast<std::size_t>(std::count_if(argument.told.begin(), found, is_in_chapter))};
}

} // namespace
} // namespace proof

// 0.2 showed every step of the argument.
Place old_proof_place(Model& model, const OldPlace& old) {
    enum class Mode { argument, beat_huffman };
    Mode mode = Mode::argument;
    old.view.choice("mode", mode, {"argument", "beat-huffman"});
    if (mode == Mode::beat_huffman) {
        return {proof::beat_chapter, old.step};
    }
    const proof::Argument argument(model);
    return proof::place_of_source(argument,
                                  old.is_first_release ? proof::source_of_first_release(argument, old.step) : old.step);
}

} // namespace huffviz::ui
