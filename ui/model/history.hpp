#pragma once

#include "model/model.hpp"

#include <cstddef>
#include <string_view>

namespace huffviz::ui {

/// Begins a step of undo, to be called before the work changes. `bytes` is about how much of the work is to be
/// replaced, and so will live on only in the history.
void begin_step(Model& model, UndoStep::Reach reach, std::size_t bytes);

/// Begins a step for typing that turns `before` into `after`, unless it goes on with the last.
void begin_typing(Model& model, std::string_view field, std::string_view before, std::string_view after);

/// Makes the next change a step of its own.
void end_step(Model& model);

/// The work as a step of undo or redo.
UndoStep snapshot(const Model& model, UndoStep::Reach reach, std::size_t bytes);

} // namespace huffviz::ui
