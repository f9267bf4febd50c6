#include "course/writer.hpp"
#include "lessons/check/handing.hpp"
#include "lessons/session.hpp"
#include "model/examples.hpp"
#include "model/formats.hpp"

#include "save/lesson_file.hpp"
#include "support/models.hpp"
#include "support/reach.hpp"
#include "support/scratch.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

/// A student at the Check lesson, with the six letters in the table.
struct Checking {
    Checking() { session.apply(ShowLesson{"check"}); }

    void apply(const Actions& actions) {
        for (const Action& action : actions) {
            session.apply(action);
        }
    }
    [[nodiscard]] Control control(const std::string& name) const {
        const std::vector<Control> all = session.lesson().controls(session.model().step);
        const auto found = std::ranges::find(all, name, &Control::name);
        REQUIRE_MESSAGE(found != all.end(), name);
        return *found;
    }
    void paste(const std::string& text) { apply(control("code").paste(text)); }
    void press(const std::string& name) { apply(control(name).actions); }
    void drop(const std::vector<std::filesystem::path>& paths) {
        apply(checking_files(paths, session.model().states.get<CheckState>()).value());
    }
    [[nodiscard]] bool says(const std::string& words) const {
        INFO(session.caption());
        return session.caption().find(words) != std::string::npos;
    }
    [[nodiscard]] bool draws(const std::string& words) const {
        std::string all;
        for (const Shape& shape : session.lesson().scene(session.model().step, session.view({1260, 640})).shapes) {
            all += shape.text + (shape.text.ends_with(' ') ? "" : " ");
        }
        return all.find(words) != std::string::npos;
    }

    Session session{make_model(open_example(examples().front())).value()};
};

const std::string checked_story = "It was a dark and stormy night;\nthe rain fell in torrents.\n";

} // namespace

TEST_CASE("Check gives the verdict, and then leads to the first wrong merge") {
    Checking student;
    student.paste("a 01\nb 111\nc 110\nd 00\ne 101\nf 100");
    CHECK(student.says("costs 239 bits, and the best costs 224"));
    student.press("where");
    CHECK(student.says("The two lightest are now 14 and d:16, but your tree joins 14 and 25."));
    CHECK(student.draws("lighter than 25"));
    CHECK(student.draws("puts each sum at its end"));
    student.press("onward");
    CHECK(student.says("Merge 3 should join 14 and d:16."));
}

TEST_CASE("a listing is judged by its own weights, and the table keeps its") {
    Checking student;
    const auto table = student.session.model().document.source;
    student.paste("Character: f, Frequency: 45, Code: 000\nCharacter: e, Frequency: 16, Code: 001\n"
                  "Character: b, Frequency: 9, Code: 01\nCharacter: a, Frequency: 5, Code: 1");
    CHECK(student.draws("max-heap"));
    CHECK(student.session.model().document.source == table);
    CHECK(student.control("code").paste("a:45 b:13 c:12").empty());
}

TEST_CASE("a right code with other ties names the merge, and its rules can be taken over") {
    Checking student;
    student.apply({Load{open_example(*find_example("ties"))}, SetRules{{.ties = Ties::newest}}});
    const Code other = student.session.model().problem->code;
    student.apply({SetRules{}});
    student.paste(fmt::format("{}", fmt::join(other, ", ")));
    CHECK(student.says("Right, with other ties: at merge 2"));
    student.press("adopt");
    CHECK(student.session.model().problem->code == other);
}

TEST_CASE("Kraft's sum and the two readings are a tab away") {
    Checking student;
    student.paste("A=0, B=00, C=1, D=01");
    student.apply({Place{"tests", 2}});
    CHECK(student.says("The Kraft sum is 1.5"));
    student.apply({StepBy{}});
    CHECK(student.draws("AAAA, AAB, ABA, BAA, BB"));
}

TEST_CASE("a listing goes on into Encode with its own weights, and undo brings the table back") {
    Checking student;
    student.paste("p 4 10\nq 9 0\nr 2 110\ns 1 111");
    student.press("use");
    const Model& model = student.session.model();
    CHECK(model.lesson == "encode");
    CHECK(student.session.lesson().row(0, 2, Theme{}).code == "110");
    student.apply({Undo{}});
    CHECK(model.document.example == "clrs");
}

TEST_CASE("bits in the box are set under those of the message") {
    Checking student;
    student.paste("010110010");
    CHECK(student.says("Which message"));
    student.apply(student.control("message").edit("abea"));
    student.apply({seek_end});
    CHECK(student.says("Bit 6 is the first to differ: symbol 3, e, should be 1101, but you have 1001."));
}

TEST_CASE("dropped files find their parts in any order") {
    const test::Scratch scratch;
    const std::filesystem::path original = scratch.write("story.txt", checked_story);
    for (const course::Format& format : course_formats()) {
        INFO(format.name);
        const course::Written written = course::write(format, checked_story).value();
        std::vector<std::filesystem::path> paths{scratch.write("out", written.file), original};
        if (!format.tree_file.empty()) {
            paths.emplace_back(scratch.write("tree", written.frame.tree_file));
        }
        std::ranges::sort(paths);
        do {
            Checking together;
            together.drop(paths);
            CHECK(together.says("the very one"));
            Checking one_by_one;
            for (const std::filesystem::path& path : paths) {
                one_by_one.drop({path});
            }
            CHECK(one_by_one.says("the very one"));
        } while (std::ranges::next_permutation(paths).found);
    }
}

TEST_CASE("a file of an unknown format is judged with the code in the box") {
    const test::Scratch scratch;
    Checking student;
    student.drop({scratch.write("in", "abacabad"), scratch.write("out", std::string("\0\0\x32\x39", 4))});
    CHECK(student.says("Paste your codewords"));
    student.paste("a 0\nb 10\nc 110\nd 111");
    CHECK(student.says("Right"));
    CHECK(student.draws("lowest"));
}

TEST_CASE("a file saved on Compare's page for a code opens here, and one saved here keeps its files") {
    Checking student;
    const auto old = open_lesson(HUFFVIZ_SOURCE_DIR "/tests/fixtures/0.2.0/compare-my-code.huffviz");
    student.apply(restoring(old.value(), student.session.model()));
    CHECK(student.session.model().lesson == "check");
    CHECK(student.says("The Kraft sum is exactly 1"));

    const test::Scratch scratch;
    const std::string file = course::write(*find_format("duke"), checked_story)->file;
    student.drop({scratch.write("in", checked_story), scratch.write("out", file.substr(0, 50))});
    student.press("where");
    Checking later;
    const std::string path = scratch / "saved.huffviz";
    REQUIRE(save_lesson(path, saved_part(student.session.model())));
    later.apply(restoring(open_lesson(path).value(), later.session.model()));
    CHECK(later.says("It first goes wrong at bit 401"));
}

TEST_CASE("only what can hardly be a table is offered as a code") {
    for (const char* code :
         {"a 0\nb 10\nc 11", "a:1 b:01 c:00", "char freq code\na 4 1\nb 1 00\nc 2 01", "(a, (b, c))"}) {
        CHECK_MESSAGE(looks_like_a_code(code), std::string(code));
    }
    for (const char* table :
         {"a 1\nb 10\nc 11", "a:0 b:1 c:1", "a:45 b:13", "[('a', 45), ('b', 13)]", "a 0.1\nb 0.01"}) {
        CHECK_FALSE_MESSAGE(looks_like_a_code(table), std::string(table));
    }
}

TEST_CASE("every step of Check reaches every screen") {
    Checking student;
    CHECK(test::reach_flaws(Session(student.session.model())) == "");
    const Control samples = student.control("try");
    for (std::size_t sample = 1; sample < samples.options.size(); ++sample) {
        INFO(samples.options[sample]);
        student.apply(samples.choose(sample));
        CHECK(test::reach_flaws(Session(student.session.model())) == "");
    }
}
