#pragma once

#include "lessons/control.hpp"
#include "lessons/lesson.hpp"

#include <cstddef>
#include <optional>

namespace huffviz::ui {

/// At the last step, a button to the start of the next section.
std::optional<Control> next_part(const Lesson& lesson, std::size_t step);

} // namespace huffviz::ui
