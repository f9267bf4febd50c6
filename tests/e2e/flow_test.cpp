#include "e2e/harness/window.hpp"

#include <doctest/doctest.h>

TEST_CASE("a new table shows no error until something is wrong") {
    huffviz::test::Window window;
    window.press("ctrl+n");
    CHECK(window.shows("Type a symbol and its weight"));
    CHECK(window.lacks("The table is empty"));
    window.type("p\t3\nq");
    CHECK(window.lacks("no weight"));
    window.type("\tx");
    CHECK(window.shows("“x”"));
    window.type("\nr");
    CHECK(window.shows("“x”"));
}

TEST_CASE("the last step leads on, and a tab comes back where it was left") {
    huffviz::test::Window window({"--example", "english", "--step", "end"});
    CHECK(window.shows("A tie"));
    window.click("#next_lesson");
    CHECK(window.titled("· 0/"));
    window.click("#build");
    CHECK(window.shows("Next: Compare"));
}

TEST_CASE("the answer sheet leads to the checker, which takes a pasted code") {
    huffviz::test::Window window({"--table", "A:5 B:3 C:2"});
    window.click("#answers");
    window.click("#judge");
    window.set_clipboard("a:1\nb:01\nc:00\n");
    window.press("ctrl+v");
    CHECK(window.shows("15 bits, which is the best"));
    CHECK(window.lacks("without weights"));
}

TEST_CASE("a table that is pasted or begun in Real files comes into sight") {
    huffviz::test::Window window({"--lesson", "files"});
    window.set_clipboard("p 3\nq 5\n");
    window.press("ctrl+v");
    CHECK(window.shows("q:5"));
    window.press("ctrl+8");
    CHECK(window.shows("The original, byte by byte"));
    window.press("ctrl+n");
    CHECK(window.shows("Type a symbol and its weight"));
}

TEST_CASE("a presenter types weights into Practice without a click") {
    huffviz::test::Window window({"--example", "clrs", "--lesson", "practice", "--present"});
    window.type("5 45\n");
    CHECK(window.shows("Not 5 + 45"));
}
