#include "e2e/harness/window.hpp"

#include <doctest/doctest.h>

#include <string>

namespace huffviz::test {

TEST_CASE("a pasted table with Chinese and emoji loads at once, and can be undone") {
    Window window;
    window.set_clipboard("字符\t频率\n中\t5\n😀\t3\n𠮷\t1\n");
    window.press("ctrl+v");
    CHECK(window.shows("😀:3"));
    CHECK(window.shows("𠮷:1"));
    window.press("End");
    CHECK(window.shows("13 bits"));
    window.press("ctrl+z");
    CHECK(window.titled("CLRS"));

    window.press("ctrl+t");
    CHECK(window.shows("Count a text"));
    window.type("aAb");
    window.click("Ignore case");
    CHECK(window.shows("a:2"));
    window.click("#load");
    CHECK(window.lacks("Count a text"));
    window.press("End");
    CHECK(window.shows("3 bits"));
}

TEST_CASE("another column is picked in the preview of an opened file") {
    const Scratch folder;
    const std::string path = folder.write("letters.csv", "Letter;French;German\na;7;10\nb;1;20\nc;3;40\n");
    Window window;
    window.press("ctrl+o");
    CHECK(window.shows("Open a table"));
    window.type(path);
    window.press("Return");
    CHECK(window.shows("column 2 (French)"));
    window.click("#weights");
    window.click("3 · German");
    CHECK(window.lacks("column 2 (French)"));
    window.click("#load");
    CHECK(window.titled("letters.csv"));
    window.press("End");
    CHECK(window.shows("100 bits"));
}

TEST_CASE("where the reader asks, the user points or edits") {
    Window window;
    window.set_clipboard("8 4\n6 9 3");
    window.press("ctrl+v");
    CHECK(window.shows("could be a weight"));
    window.press("shift+End");
    window.click("These are the weights");
    CHECK(window.shows("B:4"));
    window.press("End");
    window.type(" 7");
    CHECK(window.lacks("B:4"));
    window.press("ctrl+a");
    window.click("These are the weights");
    CHECK(window.shows("F:3"));
    window.click("#load");
    window.press("End");
    CHECK(window.shows("94 bits"));
}

} // namespace huffviz::test
