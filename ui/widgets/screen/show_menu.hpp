#pragma once

#include "widgets/kit/gui.hpp"

#include <string>
#include <vector>

namespace huffviz::ui {

/// The names of the figures of a step that the layout left out. Any of them can be shown alone.
using LeftOut = std::vector<std::string>;

/// Whether there is anything for show_items() to list.
bool has_more_to_show(const Gui& gui, const LeftOut& left_out);
/// The items of a menu: the figures that were left out, and the lesson's options.
void show_items(Gui& gui, const LeftOut& left_out);
/// The figure after the one in the spotlight; after the last, none.
Spotlight next_spotlight(const Model& model, const LeftOut& left_out);

} // namespace huffviz::ui
