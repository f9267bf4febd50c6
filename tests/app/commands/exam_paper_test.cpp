#include "support/command.hpp"
#include "support/scratch.hpp"
#include "zip/zip_files.hpp"

#include <doctest/doctest.h>

#include <cstddef>
#include <map>
#include <string>
#include <vector>

using namespace huffviz;

namespace {

std::string clrs_export(const std::string& name, std::vector<std::string> flags) {
    const test::Scratch scratch;
    flags.insert(flags.begin(), {"export", "--example", "clrs", "-o", scratch / name});
    const test::Outcome outcome = test::run(flags);
    return outcome.status == 0 ? test::read_all(scratch / name) : outcome.err;
}

std::size_t occurrences(const std::string& text, const std::string& part) {
    std::size_t count = 0;
    for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) {
        ++count;
    }
    return count;
}

} // namespace

TEST_CASE("a blank tree keeps what is given, and has no answer") {
    const std::string whole = clrs_export("a.svg", {});
    const std::string blank = clrs_export("a.svg", {"--blank"});
    CHECK(test::contains(blank, ">a:45<"));
    for (const std::string answer : {">55<", ">100<", ">1100<", ">0<", ">224<"}) {
        INFO(answer);
        CHECK(test::contains(whole, answer));
        CHECK_FALSE(test::contains(blank, answer));
    }
    CHECK(test::contains(clrs_export("a.csv", {"--blank"}), "no blank version"));
}

TEST_CASE("HT can be had alone, and blank") {
    const std::string alone = clrs_export("a.svg", {"--convention", "yan", "--only", "ht"});
    CHECK(test::contains(alone, ">parent<"));
    CHECK(test::contains(alone, ">55<"));
    CHECK_FALSE(test::contains(alone, ">a:45<"));
    const std::string blank = clrs_export("a.svg", {"--convention", "yan", "--only", "ht", "--blank"});
    CHECK(occurrences(blank, ">45<") == 1);
    CHECK(occurrences(blank, ">7<") == 1); // The row's number, and no link to it.
    CHECK_FALSE(test::contains(blank, ">55<"));
    CHECK(test::contains(clrs_export("a.svg", {"--only", "ht"}), "no figure “ht”"));
}

TEST_CASE("the print theme has no colour") {
    const std::string svg = clrs_export("a.svg", {"--theme", "print", "--step", "12", "--panels", "all"});
    REQUIRE(occurrences(svg, "\"#") > 20);
    for (std::size_t at = svg.find("\"#"); at != std::string::npos; at = svg.find("\"#", at + 1)) {
        const std::string red = svg.substr(at + 2, 2);
        CHECK(svg.substr(at + 2, 6) == red + red + red);
    }
}

TEST_CASE("a .pptx has a slide a step, whose shapes keep their names, and the caption in its notes") {
    std::map<std::string, std::string> parts;
    const std::vector<NamedFile> files = unzipped(clrs_export("a.pptx", {"--stride", "merge"}), 1U << 26U).value();
    for (const NamedFile& file : files) {
        parts[file.name] = file.bytes;
    }
    const std::string html = clrs_export("a.html", {"--stride", "merge"});
    CHECK(occurrences(parts["ppt/presentation.xml"], "<p:sldId ") == occurrences(html, "<li "));

    const auto name_of_leaf = [&](const std::string& slide) {
        const std::size_t name = slide.rfind("name=\"!!", slide.find("<a:t>a:45<"));
        return slide.substr(name, slide.find("/>", name) - name);
    };
    const std::string& third = parts["ppt/slides/slide3.xml"];
    CHECK(name_of_leaf(third) == name_of_leaf(parts["ppt/slides/slide4.xml"]));
    CHECK(test::contains(third, "<p159:morph"));
    CHECK(test::contains(third, "<p:fade/>"));
    const std::string& notes = parts["ppt/notesSlides/notesSlide3.xml"];
    const std::size_t caption = notes.find("<a:t>");
    CHECK(test::contains(third, notes.substr(caption, notes.find("</a:t>") - caption)));
    CHECK(test::contains(notes, "25"));
}
