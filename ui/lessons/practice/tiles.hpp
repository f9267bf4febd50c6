#pragma once

#include "scene/figure.hpp"

#include <cstddef>
#include <functional>
#include <string>

namespace huffviz::ui {

/// Equal tiles of at least this size, in rows from the left, in as many columns as suit the room.
Figure tile_figure(std::string name, std::size_t count, Size tile,
                   std::function<void(Scene&, std::size_t index, Rect)> draw_tile);

} // namespace huffviz::ui
