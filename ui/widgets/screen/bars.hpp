#pragma once

#include "widgets/features/feature.hpp"
#include "widgets/screen/show_menu.hpp"
#include "widgets/screen/timeline.hpp"

#include <optional>
#include <span>
#include <string>

namespace huffviz::ui {

struct TopBarStyle {
    float side_panel_width = 0; ///< The examples' button is as wide as the table under it.
    bool offers_table = false;
};
/// The examples, the lessons and the commands. Those that do not fit join the ⋯ menu. True if the table is asked for.
bool top_bar(Gui& gui, Services& services, Rect area, TopBarStyle style);

/// Names what the lesson is about, and offers the examples.
void subject_menu(Gui& gui, Services& services, Rect rect);

/// Starts an empty table, in a lesson that shows it.
void new_table(Gui& gui);

/// First, back, play, forward, last, the timeline and the stride. Two rows' height puts the timeline above the rest.
void transport(Gui& gui, Timeline& timeline, const LeftOut& left_out, Rect area);
/// Where the timeline ends, or a class leaves it, a button to what comes next.
std::optional<Control> onward_control(const Session& session);
std::string stride_title(Stride stride, const Catalogue& say);
/// The items of a menu. Gives the one that is chosen.
std::optional<Stride> stride_items(Gui& gui, Stride current);

/// The keys that work anywhere, once no widget has taken them.
void shortcuts(Gui& gui, const LeftOut& left_out);
/// How to leave presenter mode, and the keys of these controls.
std::string presenter_hint(std::span<const Control> controls, const Catalogue& say);
/// The list of all keys.
void keys_dialog(Gui& gui);

} // namespace huffviz::ui
