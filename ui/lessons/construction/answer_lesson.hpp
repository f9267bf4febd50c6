#pragma once

#include "lessons/construction/state.hpp"
#include "lessons/parts.hpp"

#include <cstddef>
#include <memory>

namespace huffviz::ui {

/// The answer sheet: the code, and each figure that an exam asks for with its working. A step reveals one figure.
std::unique_ptr<Chapter> make_answer_lesson(const Model& model);

/// Opens the whole sheet from this step of the construction, or goes back to the step that it was opened from.
Control answers_button(BuildState state, std::size_t step, const Catalogue& say);

} // namespace huffviz::ui
