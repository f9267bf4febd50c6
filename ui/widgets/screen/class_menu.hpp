#pragma once

#include "lessons/running_order.hpp"
#include "widgets/kit/gui.hpp"

#include <functional>
#include <string_view>

namespace huffviz::ui {

/// The items of a menu: the shipped classes, and the teacher's own if there is one. `current` is ticked.
void class_items(Gui& gui, std::string_view current, const std::function<void(std::string_view)>& choose);

/// The items of Present's menu, each of which starts presenting.
void present_menu(Gui& gui);

/// The chapters of the class that is on, or else the lessons and this one's chapters. Choosing one goes there.
void outline_dialog(Gui& gui);

} // namespace huffviz::ui
