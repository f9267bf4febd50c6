#pragma once

#include "lessons/construction/stage.hpp"

#include <cstddef>
#include <vector>

namespace huffviz::ui {

/// The room for so many slots in one line, in two and in three. Of a long queue, only some are counted.
std::vector<Size> slot_row_sizes(const Stage& stage, std::size_t slots);

/// Draws the queue's slots `first` to `last` side by side, in as many lines as fit. Where they do not all fit, it shows
/// the front and the slots that the present step works on.
void draw_slot_row(Scene& scene, const Stage& stage, Slot first, Slot last, Rect room, const View& view);

} // namespace huffviz::ui
