#include "model/lesson_states.hpp"

#include <algorithm>
#include <iterator>
#include <tuple>

namespace huffviz::ui {

void LessonStates::adapt(const Problem& problem, Occasion occasion) {
    for (auto& [type, state] : states_) {
        state.adapt_(state.value_, problem, occasion);
    }
}

Holdings LessonStates::holdings() const {
    Holdings all;
    for (const auto& [type, state] : states_) {
        std::ranges::move(state.holdings(), std::back_inserter(all));
    }
    std::ranges::sort(all, {}, [](const Holding& held) { return std::tie(held.kind, held.name, held.content); });
    return all;
}

Holdings LessonStates::holdings(std::type_index type) const {
    const auto found = states_.find(type);
    return found == states_.end() ? Holdings() : found->second.holdings();
}

void LessonStates::take_holders(const LessonStates& other) {
    for (const auto& [type, state] : other.states_) {
        if (!state.holdings().empty()) {
            set(state);
        }
    }
}

} // namespace huffviz::ui
