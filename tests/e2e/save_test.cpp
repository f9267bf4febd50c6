#include "e2e/harness/window.hpp"

#include <doctest/doctest.h>

#include <chrono>
#include <filesystem>
#include <string_view>
#include <system_error>
#include <thread>

using namespace huffviz::test;

namespace {

/// Waits until some file below the folder contains `part`.
bool written_below(const std::filesystem::path& folder, std::string_view part) {
    for (int tries = 0; tries < 1200; ++tries) {
        std::error_code error;
        for (std::filesystem::recursive_directory_iterator file(folder, error); !error && file != end(file);
             file.increment(error)) {
            const std::filesystem::path& path = file->path();
            if (path.has_extension() && path.extension() != ".tmp" && contains(read_all(path), part)) {
                return true;
            }
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
    }
    return false;
}

} // namespace

TEST_CASE("work that was killed in mid-edit is offered back, saved and opened again") {
    const Scratch home;
    {
        Window killed({}, &home);
        killed.press("End");
        killed.click("#weight/0");
        killed.type("50");
        killed.click("#weight/1");
        killed.type("1/");
        REQUIRE(written_below(home / "state", "\"1/\""));
    }
    {
        Window next({"--table", "p:1 q:2 r:4"}, &home);
        CHECK(next.shows("You have unsaved work"));
        next.press("End");
        CHECK(next.shows("costs 10 bits"));
        next.click("#restore");
        CHECK(next.shows("“1/”"));
        CHECK(next.shows("costs 229 bits"));
        next.press("ctrl+s");
        CHECK(next.shows("Save the lesson"));
        next.press("ctrl+a");
        next.type(home / "class");
        next.press("Return");
        CHECK(next.shows("Saved to"));
    }
    Window opened({home / "class.huffviz"});
    CHECK(opened.titled("class.huffviz"));
    CHECK(opened.shows("“1/”"));
    CHECK(opened.shows("costs 229 bits"));
}

TEST_CASE("a setting outlasts the run, though the file was broken before") {
    const Scratch home;
    std::filesystem::create_directories(home / "config/huffviz");
    home.write("config/huffviz/settings.json", "{\"stride\": ");
    {
        Window first({}, &home);
        first.click("#language");
        REQUIRE(written_below(home / "config", "\"zh\""));
    }
    Window second({}, &home);
    CHECK(second.shows("权值"));
}

TEST_CASE("the convention that was chosen outlasts the run") {
    const Scratch home;
    {
        Window first({}, &home);
        first.click("#rules");
        first.click("Yan Weimin");
        REQUIRE(written_below(home / "config", "\"yan\""));
    }
    Window second({}, &home);
    CHECK(second.shows("Yan Weimin"));
}

TEST_CASE("a text that was killed as it was typed is offered back") {
    const Scratch home;
    {
        Window killed({}, &home);
        killed.press("ctrl+t");
        killed.type("abracadabra");
        REQUIRE(written_below(home / "state", "abracadabra"));
    }
    Window next({}, &home);
    CHECK(next.shows("“abracadabra”"));
    next.click("#restore");
    next.click("#load");
    CHECK(next.shows("a:5"));
}
