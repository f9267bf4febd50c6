#include "e2e/harness/window.hpp"

#include <doctest/doctest.h>

using namespace huffviz;

TEST_CASE("a student picks a book, and takes the other tree at a tie") {
    test::Window window({"--example", "ties", "--step", "7"});
    window.click("#rules");
    window.click("#race");
    CHECK(window.shows("As n grows"));
    window.click("Yan Weimin");
    window.press("Escape");
    CHECK(window.shows("lchild"));
    window.click("#take_instead");
    CHECK(window.shows("you chose this one"));
}
