#include "e2e/harness/window.hpp"

#include <doctest/doctest.h>

#include <string>
#include <vector>

using namespace huffviz::test;

TEST_CASE("a student finishes an exercise, with a wrong move and a tie") {
    Window window({"--table", "a:2 b:3 c:5 d:5 e:20", "--convention", "yan", "--lesson", "practice"});
    // The field takes the keyboard by itself.
    const auto enter = [&](const std::vector<std::string>& lines) {
        for (const std::string& line : lines) {
            window.type(line);
            window.press("Return");
        }
    };
    window.click("a:2");
    window.click("e:20");
    CHECK(window.shows("Not 2 + 20: 3 is lighter than 20"));
    window.click("#play_out");
    CHECK(window.shows("adds 13 to the cost"));
    window.click("#retry");
    for (const char* root : {"a:2", "b:3", "d:5", "c:5"}) {
        window.click(root);
    }
    CHECK(window.shows("That was a tie"));
    enter({"5 10", "15 e"});
    CHECK(window.shows("it is a Huffman tree"));

    const std::vector<std::vector<std::string>> answers{
        {"000 001 011 010 1"},
        {"65"},
        {"01 11 100 101"},
        {"abecd"},
        {"d"},
        {"6", "6", "7", "7", "9", "5 8 1 2", "10 8 3 4", "15 9 6 7", "35 0 8 5"},
        {"3 5 5 20"},
        {"10"},
        {"6"},
        {"3"},
        {"2"},
        {"98.1%"}};
    for (const std::vector<std::string>& lines : answers) {
        window.click("#next");
        enter(lines);
        CHECK(window.shows("✓ Right"));
    }
    window.click("#next");
    CHECK(window.shows("Your score: 25 of 26"));
}

TEST_CASE("a worksheet is offered under Export, where Practice's button leads too") {
    Window window({"--example", "clrs", "--lesson", "practice"});
    window.click("#choose");
    window.click("#worksheet");
    CHECK(window.shows("Only the key names the seeds"));
    window.click("#export/what/0");
    CHECK(window.shows("TikZ"));
    window.click("#export/what/2");
    CHECK(window.shows("Huffman coding: exercise 1"));
}
