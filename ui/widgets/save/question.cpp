#include "widgets/save/question.hpp"

#include "widgets/kit/widgets.hpp"

namespace huffviz::ui {

std::optional<std::size_t> replies(Gui& gui, const std::vector<Reply>& list) {
    std::optional<std::size_t> pressed;
    Flow flow(gui.control_height());
    for (std::size_t i = 0; i < list.size(); ++i) {
        if (button(gui, list[i].name, list[i].label, flow.place(button_width(list[i].label)), {.primary = i == 0})) {
            pressed = i;
        }
    }
    return pressed;
}

} // namespace huffviz::ui
