#include "lessons/turning.hpp"

namespace huffviz::ui {

std::optional<Control> next_part(const Lesson& lesson, std::size_t step) {
    const std::optional<Place> next = step == lesson.last_step() ? lesson.place_after() : std::nullopt;
    if (!next) {
        return std::nullopt;
    }
    return Control::button("next_part", lesson.entry(next->chapter)->title, {*next}, true);
}

} // namespace huffviz::ui
