#include "widgets/screen/show_menu.hpp"

#include "widgets/kit/widgets.hpp"

#include <algorithm>

namespace huffviz::ui {

bool has_more_to_show(const Gui& gui, const LeftOut& left_out) {
    return !left_out.empty() || !gui.model().spotlight.empty() ||
           !gui.session().lesson().options(gui.model().step).empty();
}

void show_items(Gui& gui, const LeftOut& left_out) {
    const std::string& spotlight = gui.model().spotlight;
    const std::vector<Control> options = gui.session().lesson().options(gui.model().step);
    if (!left_out.empty() || !spotlight.empty()) {
        if (menu_item(gui, "show/usual", gui.say()("window.show_usual"), {.checked = spotlight.empty()})) {
            gui.dispatch(Spotlight{});
        }
        const std::string next = next_spotlight(gui.model(), left_out).figure;
        for (const std::string& name : left_out) {
            const std::string label = gui.say()("figure." + name);
            const bool has_option = std::ranges::count(options, label, &Control::label) > 0;
            if ((!has_option || name == spotlight) &&
                menu_item(gui, "show/" + name, label,
                          {.checked = name == spotlight, .shortcut = name == next ? "V" : ""})) {
                gui.dispatch(Spotlight{name});
            }
        }
        if (!options.empty()) {
            menu_divider(gui);
        }
    }
    menu_items(gui, options);
}

Spotlight next_spotlight(const Model& model, const LeftOut& left_out) {
    const auto shown = std::ranges::find(left_out, model.spotlight);
    const auto next = shown == left_out.end() ? left_out.begin() : shown + 1;
    return {next == left_out.end() ? "" : *next};
}

} // namespace huffviz::ui
