#pragma once

#include "support/no_window.hpp"
#include "widgets/screen/screen.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::test {

/// The real widgets with no window. After each key or click they are drawn until they come to rest.
class UnseenScreen {
public:
    UnseenScreen(ui::Session start, ui::Size pixels) : session(std::move(start)), screen(session, host) {
        stand_in_for_renderer();
        screen.list_drawn();
        input.pixels = pixels;
        settle();
    }

    void settle() {
        constexpr int most_frames = 30;
        for (int frames = 0, still = 0; still < 2 && frames < most_frames; ++frames) {
            input.time += 0.3;
            still = screen.frame(input).redraw_in > 0 ? still + 1 : 0;
            input.key.reset();
        }
    }
    void apply(const ui::Actions& actions) {
        session.apply(actions);
        settle();
    }
    void press(ui::Key key, bool ctrl = false) {
        input.key = {key, ctrl};
        settle();
    }
    /// One frame, with no wait for rest.
    void tap(ui::Key key) {
        input.key = {key};
        input.time += 0.02;
        screen.frame(input);
        input.key.reset();
    }
    void type(std::string text) {
        input.key = {.text = std::move(text)};
        settle();
    }
    void mouse(ui::Point at, bool down) {
        input.mouse = at;
        input.mouse_down = down;
        input.time += 0.02;
        screen.frame(input);
    }
    void click(std::string_view name) {
        const ui::Point at = find(name).centre();
        for (const bool down : {false, true, false}) {
            mouse(at, down);
        }
        input.mouse = ui::FrameInput{}.mouse;
        settle();
    }

    /// The topmost text or "#widget" with exactly this name.
    [[nodiscard]] ui::Rect find(std::string_view name) const {
        const std::vector<ui::Drawn>& all = screen.drawn();
        const auto found = std::ranges::find(all.rbegin(), all.rend(), name, &ui::Drawn::name);
        if (found == all.rend()) {
            throw std::out_of_range("not on screen: " + std::string(name));
        }
        return found->rect;
    }
    [[nodiscard]] bool shows(std::string_view part) const {
        return std::ranges::any_of(screen.drawn(),
                                   [&](const ui::Drawn& item) { return item.name.find(part) != std::string::npos; });
    }

    NoWindow host;
    ui::Session session;
    ui::Screen screen;
    ui::FrameInput input;
};

} // namespace huffviz::test
