#pragma once

#include "scene/scene.hpp"
#include "widgets/kit/element.hpp"

#include <vector>

namespace huffviz::ui {

class Gui;

/// What stands for a clickable shape in the Tab order.
inline WidgetId widget_id_of(const Shape& shape) {
    return static_cast<WidgetId>(shape.id.value() >> 32U);
}

/// The picture with its description, and then each shape that can be clicked, named by the words that are drawn on it.
std::vector<Element> elements_of(const Scene& scene, Rect area, const Gui& gui);

} // namespace huffviz::ui
