#pragma once

#include "scene/figure.hpp"
#include "scene/view.hpp"

#include <vector>

namespace huffviz::ui {

/// Draws a step's figures, given in reading order, side by side or stacked and as large as the view allows. What does
/// not fit is left out, the last first, and Scene::figures says so. If none is a main figure, the first is.
Scene lay_out(const View& view, const std::vector<Figure>& figures);

} // namespace huffviz::ui
