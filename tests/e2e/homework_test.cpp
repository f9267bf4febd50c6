#include "e2e/harness/window.hpp"

#include <doctest/doctest.h>

#include <string>

using namespace huffviz::test;

namespace {

void give_path(Window& window, const std::string& path) {
    window.press("ctrl+a");
    window.type(path);
    window.press("Return");
}

} // namespace

TEST_CASE("homework is set, done, handed in and marked in the window") {
    const Scratch scratch;
    Window window;
    window.click("#export");
    window.click("#export/what/2");
    window.click("#roster");
    give_path(window, scratch.write("class.csv", "id,name\n007,James Bond\n008,Bill\n"));
    CHECK(window.shows("Name: James Bond"));
    window.click("#ask/build");
    window.click("#ask/codewords");
    window.click("#export/save");
    give_path(window, scratch / "week");
    CHECK(window.shows("Keep key.csv to yourself"));

    window.press("ctrl+o");
    give_path(window, scratch / "week/homework.huffviz");
    CHECK(window.shows("Type your student ID"));
    window.type("007");
    window.press("Return");
    CHECK(window.shows("What is B(T)"));
    window.type("1");
    window.press("Return");
    window.click("#hand_in");
    give_path(window, scratch / "007");
    CHECK(window.shows("give that file to your teacher"));

    window.click("#export");
    window.click("#export/chore/1");
    window.click("#add_answers");
    give_path(window, scratch / "week/homework.huffviz");
    CHECK(window.shows("answers were found"));
    window.click("#add_answers");
    give_path(window, scratch / "007.huffviz");
    CHECK(window.shows("Marked 1 of 2"));
    CHECK(window.shows("1 handed in nothing: 008"));
    window.click("#export/save");
    give_path(window, scratch / "marks");
    CHECK(window.shows("Exported to"));
    CHECK(contains(read_all(scratch / "marks.csv"), "James Bond,0,1,0,"));
}
