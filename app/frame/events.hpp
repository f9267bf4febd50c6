#pragma once

#include "widgets/host.hpp"

#include <cstdint>
#include <deque>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace huffviz::app {

/// Queues what the system reports and hands it out a press at a time. Dear ImGui 1.86 sees only the state at each
/// frame, and would lose a key pressed and released between two, which is how clickers tap.
class Events {
public:
    struct Repaint {};
    struct Button {
        bool down = false;
    };
    struct Wheel {
        float notches = 0;
    };
    /// A screen reader gives a widget the focus, or presses it.
    struct ById {
        std::uint32_t widget = 0;
        bool presses = false;
    };
    /// A point is where the mouse went, in the window's units. Strings are the paths of dropped files.
    using Event = std::variant<Repaint, ui::Point, Button, Wheel, ById, ui::KeyPress, std::vector<std::string>>;

    /// What the window is like at the moment of a frame. See ui::FrameInput.
    struct Measures {
        ui::Size pixels;
        float width = 1; ///< In the window's units.
        float display_scale = 1;
        double time = 0;
    };

    void push(Event event) { queue_.push_back(std::move(event)); }
    void type(std::string text) { push(ui::KeyPress{.text = std::move(text)}); }

    [[nodiscard]] bool pending() const { return !queue_.empty(); }
    /// Whether a held key has piled up so many that its repeats should be dropped.
    [[nodiscard]] bool backlogged() const { return queue_.size() > 64; }
    /// Keeps keys back for one frame, in which nothing would own the keyboard.
    void hold_keys() { keys_wait_ = true; }
    ui::FrameInput next_frame(const Measures& now);

private:
    std::deque<Event> queue_;
    ui::FrameInput state_;
    bool keys_wait_ = false;
};

} // namespace huffviz::app
