#pragma once

#include "lessons/old_places.hpp"

namespace huffviz::ui {

/// The place in today's chapters at which a file from before chapters stood. The model is that of the file.
Place migrated_place(Model& model, const OldPlace& old);
/// Takes the model's step for that of a link from before chapters, and moves it to the same point.
void move_from_old_step(Model& model);

} // namespace huffviz::ui
