#include "lessons/construction/state.hpp"

#include "lessons/kept_picking.hpp"

#include <algorithm>

namespace huffviz::ui {

BuildState BuildState::fitted_to(const Problem& problem) const {
    const Trace& trace = problem.trace;
    BuildState state = *this;
    state.predicted = std::min(predicted, trace.merge_count());
    state.guess = state.predicted < trace.merge_count()
                      ? regraded(guess, problem.table, trace.tree, offered_trees(trace, state.predicted))
                      : Picking{};
    return state;
}

void BuildState::keep(Archive& archive) {
    archive.choice("picture", picture, {picture_names[0], picture_names[1], picture_names[2], picture_names[3]});
    archive.flag("area", shows_area);
    archive.flag("all_answers", shows_all_answers);
    archive.texts("old_weights", old_weights);
    archive.number("tie", tie);
    archive.flag("predicting", predicting);
    archive.number("predicted", predicted);
    bool was_guessed = guessed.has_value() && *guessed + 1 == predicted;
    archive.flag("guessed", was_guessed);
    guessed = was_guessed && predicted > 0 ? std::optional(predicted - 1) : std::nullopt;
    archive.group("guess", guess, keep_picking);
}

std::vector<NodeId> offered_trees(const Trace& trace, std::size_t merge) {
    constexpr std::size_t decoys = 10;
    const std::size_t arity = trace.tree.arity();
    std::vector<NodeId> roots = waiting_trees(trace, merge * arity, merge, arity + decoys);
    std::ranges::sort(roots);
    return roots;
}

bool reduces_sources(const Rules& rules) {
    return convention_of(rules) == find_convention("cover-thomas");
}

BuildStyle::BuildStyle(const Model& model) {
    constexpr std::size_t most_reduced_rows = 16;
    const Trace& trace = model.problem->trace;
    const auto state = model.states.get<BuildState>();
    asks = state.predicting && !model.exporting;
    stride = asks ? std::min(model.preferences.stride, Stride::line) : model.preferences.stride;
    can_reduce = !asks && trace.merge_count() > 0 && trace.tree.leaf_count() <= most_reduced_rows;
    picture = state.picture == Picture::usual && reduces_sources(trace.rules) ? Picture::reduced : state.picture;
    if (picture == Picture::usual || (picture == Picture::reduced && !can_reduce)) {
        picture = Picture::trees;
    }
}

} // namespace huffviz::ui
