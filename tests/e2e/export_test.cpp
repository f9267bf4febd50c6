#include "e2e/harness/window.hpp"

#include <doctest/doctest.h>

using namespace huffviz::test;

TEST_CASE("a teacher exports the finished picture from the first step") {
    const Scratch scratch;
    Window window;
    window.click("Export");
    window.click("SVG");
    window.click("#export/save");
    window.press("ctrl+a");
    window.type(scratch / "tree");
    window.press("Return");
    CHECK(window.shows("Exported to"));
    CHECK(contains(read_all(scratch / "tree.svg"), ">55</text>"));
}

TEST_CASE("Copy picture puts a PNG on the clipboard, until something else is copied") {
    Window window;
    window.click("#more");
    window.click("Copy picture");
    CHECK(window.shows("on the clipboard"));
    CHECK(run_program({"xclip", "-selection", "clipboard", "-out", "-target", "image/png"})
              .second.starts_with("\x89PNG"));
    window.set_clipboard("p:3 q:5");
    window.press("ctrl+v");
    CHECK(window.shows("p:3"));
}
