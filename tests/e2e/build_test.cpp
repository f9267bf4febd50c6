#include "e2e/harness/window.hpp"

#include <doctest/doctest.h>

#include <chrono>
#include <cstddef>
#include <set>
#include <string>
#include <thread>
#include <tuple>

#include <nlohmann/json.hpp>

using namespace huffviz::test;

TEST_CASE("a teacher steps through the merges, edits a weight and sees the new cost") {
    Window window;
    CHECK(window.titled("CLRS: six letters · 0/"));
    window.press("Right Right Right Next Right Left");
    CHECK(window.titled(" · 4/"));
    CHECK(window.shows("Merge f:5 and e:9 into 14"));
    window.click("#back");
    CHECK(window.shows("e:9, and call it y"));
    window.click("#last");
    CHECK(window.shows("224 bits"));

    window.click("#weight/0");
    window.type("50\n");
    CHECK(window.shows("229 bits"));
    window.click("#weight/1");
    window.type("many");
    CHECK(window.shows("“many”"));
    CHECK(window.shows("229 bits"));
    window.press("Escape ctrl+z ctrl+z");
    CHECK(window.shows("224 bits"));
    window.press("ctrl+shift+z");
    CHECK(window.shows("229 bits"));
    window.press("ctrl+z");
    window.click("#language");
    CHECK(window.shows("WPL"));
}

TEST_CASE("a class's own table is typed by keyboard alone") {
    Window window;
    window.press("ctrl+n");
    window.type("p\t3\n \t20\nr\n30\n\n");
    window.press("End");
    CHECK(window.shows("76 bits"));
    CHECK(window.shows("space:20"));
    window.press("F2 Down ctrl+Delete Escape");
    CHECK(window.shows("33 bits"));
    window.set_clipboard("😀𠮷");
    window.press("F2 ctrl+v Return");
    CHECK(window.shows("😀𠮷:3"));
    window.press("Tab Return Down Down Down Down Return");
    CHECK(window.titled("Yan Weimin"));
}

TEST_CASE("the window draws nothing at rest") {
    Window window;
    window.press("Right");
    CHECK(window.shows("priority queue"));
    std::this_thread::sleep_for(std::chrono::seconds(1));
    const std::size_t frames = window.frames();
    std::this_thread::sleep_for(std::chrono::seconds(1));
    CHECK(window.frames() == frames);
}

TEST_CASE("a clicker drives presenter mode") {
    Window window;
    window.press("F5");
    CHECK(window.lacks("#examples"));
    window.press("Next Next Next Next");
    CHECK(window.shows("Merge f:5 and e:9 into 14"));
    CHECK(window.height_of("a:45") > 32 * 1.15);
    window.press("b");
    CHECK(window.lacks("a:45"));
    window.press("Next"); // It only brings the picture back, so that the class misses no step.
    CHECK(window.shows("Merge f:5 and e:9 into 14"));
    window.press("Prior");
    CHECK(window.shows("e:9, and call it y"));
    window.press("b period p");
    CHECK(window.shows("Which 2 trees merge next?"));
    window.press("s");
    CHECK(window.shows("12 + 13 = 25"));
    window.press("p c");
    CHECK(window.shows("EXTRACT-MIN"));
    window.press("Escape F1");
    CHECK(window.shows("#examples"));
    CHECK(window.shows("Blank the screen"));
}

TEST_CASE("a key right after a dialog opens or closes is not lost") {
    Window window;
    window.press("F1 Escape End");
    CHECK(window.shows("224 bits"));
}

TEST_CASE("a missing font is named, and the window opens all the same") {
    const Scratch folder;
    const std::string no_fonts = "FONTCONFIG_FILE=" + folder.write("fonts.conf", "<fontconfig/>");
    const auto [status, output] =
        run_program({HUFFVIZ_PROGRAM, "--lang", "zh", "--screenshot", folder / "a.png"}, {no_fonts});
    CHECK(status == 0);
    CHECK(contains(output, "fonts-noto-cjk"));
}

TEST_CASE("without a display or OpenGL the program says so") {
    const Scratch folder;
    const auto [status, output] = run_program({HUFFVIZ_PROGRAM}, {"DISPLAY"});
    CHECK(status == 0);
    CHECK((contains(output, "no display") && contains(output, "224 bits")));
    CHECK(run_program({HUFFVIZ_PROGRAM, "--screenshot", folder / "a.png"}, {"DISPLAY"}).first == 1);
    CHECK(contains(run_program({HUFFVIZ_PROGRAM}, {"MESA_GL_VERSION_OVERRIDE=2.1"}).second, "needs OpenGL"));
}

TEST_CASE("a window of 200×100 holds the whole page") {
    const Scratch folder;
    REQUIRE(run_program({HUFFVIZ_PROGRAM, "--size", "200x100", "--step", "end", "--screenshot", folder / "a.png"},
                        {"HUFFVIZ_PROBE=" + folder / "probe"})
                .first == 0);
    const std::string png = read_all(folder / "a.png");
    CHECK(png.substr(12, 12) == std::string("IHDR\0\0\0\xC8\0\0\0\x64", 12));
    CHECK(png.size() > 3000); // One plain colour packs into a few hundred bytes.

    std::set<std::string> whole;
    const nlohmann::json probe = nlohmann::json::parse(read_all(folder / "probe"));
    for (const nlohmann::json& seen : probe.at("seen")) {
        const auto [name, x, y, w, h] = seen.get<std::tuple<std::string, double, double, double, double>>();
        if (x >= 0 && y >= 0 && x + w <= 200 && y + h <= 100) {
            whole.insert(name);
        }
    }
    for (const char* name : {"#lessons", "#table", "#more", "#back", "#forward", "a:45", "f:5", "100"}) {
        CHECK_MESSAGE(whole.contains(name), std::string(name));
    }
}
