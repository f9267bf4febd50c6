#include "e2e/harness/window.hpp"

#include <doctest/doctest.h>

#include <string>

namespace huffviz::test {
namespace {

/// Gives the display a layout for as long as it lives.
struct KeyboardLayout {
    explicit KeyboardLayout(const std::string& name) {
        run_program({"xdotool", "key", "Shift_L"}); // The server forgets a layout that was set before any key.
        REQUIRE(run_program({"setxkbmap", name}).first == 0);
    }
    ~KeyboardLayout() { run_program({"setxkbmap", "us"}); }
};

/// X's codes of the keys with those meanings; a number makes xdotool press that very key.
struct Keyboard {
    std::string layout, undo, larger, smaller, third_lesson, decoys;
};

} // namespace

TEST_CASE("shortcuts follow what is printed on the keys") {
    // The decoys are the keys at the places of a US keyboard's Z or minus.
    for (const Keyboard& keys : {Keyboard{"de", "ctrl+29", "ctrl+35", "ctrl+61", "ctrl+12", "ctrl+20"},
                                 Keyboard{"fr", "ctrl+25", "ctrl+21", "ctrl+15", "ctrl+shift+12", "ctrl+20 ctrl+52"},
                                 Keyboard{"ch", "ctrl+29", "ctrl+shift+10", "ctrl+61", "ctrl+12", "ctrl+20"},
                                 Keyboard{"ru", "ctrl+52", "ctrl+21", "ctrl+20", "ctrl+12", "ctrl+61"}}) {
        CAPTURE(keys.layout);
        const KeyboardLayout layout(keys.layout);
        Window window;
        const double usual = window.height_of("Play");
        window.click("#add");
        window.press("Escape");
        CHECK(window.shows("#weight/6"));
        window.press(keys.decoys + " " + keys.undo);
        CHECK(window.lacks("#weight/6"));
        CHECK(window.height_of("Play") == usual);
        window.press(keys.larger + " Right");
        CHECK(window.titled("· 1/"));
        CHECK(window.height_of("Play") > usual);
        window.press(keys.smaller + " " + keys.third_lesson);
        CHECK(window.shows("Fixed length"));
        CHECK(window.height_of("Play") == doctest::Approx(usual));
    }
}

TEST_CASE("the keypad has arrows without Num Lock, and digits with it") {
    Window window;
    window.press("85 85 85 83");
    CHECK(window.titled("· 2/"));
    window.click("#weight/0");
    window.press("Num_Lock 83 85 Num_Lock 83 91 KP_Enter"); // 4, 6, left, Delete and Enter.
    CHECK(window.lacks("a:45"));
    CHECK(window.lacks("a:46"));
    CHECK(window.shows("a:4"));
}

} // namespace huffviz::test
