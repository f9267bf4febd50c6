#pragma once

#include "lessons/construction/stage.hpp"
#include "scene/figure.hpp"

#include <string>

namespace huffviz::ui {

/// "queue": the heap as a tree and as an array. Of a large heap it shows the levels around the present move.
Figure heap_figure(const Stage& stage, const std::string& heading, const View& view);

} // namespace huffviz::ui
