#pragma once

#include "lessons/old_places.hpp"

namespace huffviz::ui {

/// The place in today's chapters at which a file from before chapters stood. The model is that of the file.
Place migrated_place(Model& model, const OldPlace& old);

} // namespace huffviz::ui
