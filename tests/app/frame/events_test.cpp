#include "frame/events.hpp"

#include "support/scenes.hpp"
#include "support/unseen_screen.hpp"

#include <doctest/doctest.h>

#include <initializer_list>

namespace huffviz::app {
namespace {

/// Gives the screen events that all came between two frames, as the loop does. Counts the frames that took.
int feed_burst(test::UnseenScreen& window, std::initializer_list<Events::Event> burst) {
    Events events;
    for (const Events::Event& event : burst) {
        events.push(event);
    }
    int frames = 0;
    for (const ui::Size pixels = window.input.pixels; events.pending(); ++frames) {
        window.input.time += 0.02;
        if (window.screen.frame(events.next_frame({pixels, pixels.w, 1, window.input.time})).keyboard_moves) {
            events.hold_keys();
        }
    }
    return frames;
}

} // namespace

TEST_CASE("no key is lost, or goes astray, while the keyboard changes hands") {
    using ui::Key;
    using ui::KeyPress;
    test::UnseenScreen window(test::session_of(test::example("clrs")), {1600, 900});
    const ui::Model& model = window.session.model();
    SUBCASE("a dialog takes the key after the one that opens it, and gives back the one after that") {
        feed_burst(window, {KeyPress{Key::f1}, KeyPress{Key::right}, KeyPress{Key::escape}, KeyPress{Key::right}});
        CHECK(model.step == 1);
    }
    SUBCASE("a menu is closed by a click") {
        window.click("#stride");
        feed_burst(window,
                   {window.find("#line").centre(), Events::Button{true}, Events::Button{false}, KeyPress{Key::right}});
        CHECK(model.step == 1);
    }
    SUBCASE("keys that open nothing do not wait") {
        CHECK(feed_burst(window, {KeyPress{Key::space}, KeyPress{Key::space}, KeyPress{Key{'Z'}, true},
                                  KeyPress{Key::right}}) == 4);
    }
}

} // namespace huffviz::app
