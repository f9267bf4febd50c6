#include "frame/events.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace huffviz::app {

ui::FrameInput Events::next_frame(const Measures& now) {
    state_.pixels = {std::max(now.pixels.w, 1.0F), std::max(now.pixels.h, 1.0F)};
    state_.display_scale = now.display_scale;
    state_.time = now.time;
    state_.wheel = 0;
    state_.key.reset();
    state_.dropped.clear();
    state_.focused = state_.pressed = std::nullopt;
    const bool keys_wait = std::exchange(keys_wait_, false);
    for (bool moved = false, full = false; pending() && !full; queue_.pop_front()) {
        Event& event = queue_.front();
        if (const auto* const point = std::get_if<ui::Point>(&event)) {
            state_.mouse = *point * (state_.pixels.w / std::max(now.width, 1.0F));
            moved = true;
        } else if (const auto* const wheel = std::get_if<Wheel>(&event)) {
            state_.wheel += wheel->notches;
        } else if (const auto* const button = std::get_if<Button>(&event)) {
            if (moved) { // What appears under the mouse must be there before the click.
                break;
            }
            state_.mouse_down = button->down;
            full = true;
        } else if (const auto* const by_id = std::get_if<ById>(&event)) {
            (by_id->presses ? state_.pressed : state_.focused) = by_id->widget;
            full = true;
        } else if (auto* const key = std::get_if<ui::KeyPress>(&event)) {
            if (keys_wait) {
                break;
            }
            state_.key = std::move(*key);
            full = true;
        } else if (auto* const paths = std::get_if<std::vector<std::string>>(&event)) {
            state_.dropped = std::move(*paths);
            full = true;
        }
    }
    return state_;
}

} // namespace huffviz::app
