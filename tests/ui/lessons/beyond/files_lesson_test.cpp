#include "assets.hpp"
#include "export/export.hpp"
#include "lessons/files/part_figures.hpp"
#include "lessons/files/shown_file.hpp"
#include "save/json_file.hpp"
#include "save/lesson_views.hpp"
#include "support/reach.hpp"
#include "support/scratch.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include <nlohmann/json.hpp>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

Session files_session(const FilesState& state, Language language = Language::english) {
    Session session = test::session_of(test::example("clrs"), "files", language);
    session.apply(state);
    return session;
}

FilesState own_file(std::string bytes) {
    return {.name = "mine", .own = std::make_shared<const OpenedFile>(inspect::inspect(std::move(bytes)).value())};
}

void click_in_files(Session& session, ShapeId group, std::size_t index) {
    session.apply(session.lesson().ask(&Clicking::click, session.model().step, {Target::Kind::item, index, group}));
}

Session saved_and_opened(const Session& session) {
    Session opened = files_session({});
    const nlohmann::json views = nlohmann::json::parse(views_json(session.model().states).dump());
    opened.apply(read_views(Field(views), {}, false));
    return opened;
}

} // namespace

TEST_CASE("real files: the first sample reaches every screen") {
    CHECK(test::reach_flaws(files_session({})) == "");
}

TEST_CASE("real files: the other samples have words for every step, and clean scenes on the screens in turn") {
    for (std::size_t sample = 1; sample < sample_files.size(); ++sample) {
        Session session = files_session({.sample = sample}, sample == 2 ? Language::chinese : Language::english);
        std::size_t turn = 0;
        for (std::size_t section = 0; section < FilesState{sample}.shown()->file.sections.size(); ++section) {
            click_in_files(session, files::part_rows, section);
            const Lesson& lesson = session.lesson();
            for (std::size_t step = 0; step <= lesson.last_step(); ++step) {
                INFO(sample, " in ", lesson.place_of(step).chapter, " at ", lesson.place_of(step).offset);
                CHECK(!lesson.caption(step).empty());
                if (section < 3 && (step < 12 || step % 10 == 0)) {
                    const test::Screenful& screenful = test::screenfuls[turn++ % test::screenfuls.size()];
                    INFO(std::string(screenful.name));
                    CHECK(test::flaw(lesson.scene(step, session.view(screenful.canvas))) == "");
                }
            }
            session.apply(Place{"summary"});
        }
    }
}

TEST_CASE("real files: the text and its copies come first, then decoding, and the trees in full only if asked for") {
    Session session = files_session({});
    CHECK(test::contains(test::words_of(session.scene({})), "a\n␣\nt\nr\ne\ne\n"));
    for (const char* words :
         {"stores a copy", "given a Huffman code", "we write that byte", "leads to a copy", "the block ends here",
          "only the length", "exactly Huffman’s cost", "carry the Huffman"}) {
        CHECK_NOTHROW(test::seek_caption(session, words));
    }
    CHECK(session.model().step == session.lesson().last_step());
    CHECK(session.model().step < 20);
    session.apply(Place{"trees"});
    const Control in_full = test::control(session, "in_full");
    CHECK(in_full.label == "All 43 steps");
    session.apply(in_full.actions);
    CHECK(session.lesson().last_step() == 42);
}

TEST_CASE("real files: a photo stands upright by its Exif orientation, in either byte order") {
    const std::string plain(asset("samples/tree.jpg"));
    const auto first_block_with = [&](char orientation, bool is_little) {
        using namespace std::string_literals;
        const std::string tiff = is_little ? "II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0"s + orientation + "\0\0\0"s
                                           : "MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"s + orientation + "\0\0"s;
        const std::string photo = plain.substr(0, 2) + "\xFF\xE1\0\x1E"s + "Exif\0\0"s + tiff + plain.substr(2);
        const Scene scene = files_session(own_file(photo)).scene({});
        const Point first = scene.find(ShapeId("picture") / 0)->rect.centre();
        const Point second = scene.find(ShapeId("picture") / 1)->rect.centre();
        const Point middle = scene.bounds().centre();
        return std::string(first.y < middle.y ? "top " : "bottom ") + (first.x < middle.x ? "left" : "right") +
               (std::abs(first.y - second.y) < 1 ? ", across" : ", upright");
    };
    // Where the first stored row begins and how it runs, from the Exif standard. 9 is no orientation.
    const std::array expected{"top left, across",      "top right, across",    "bottom right, across",
                              "bottom left, across",   "top left, upright",    "top right, upright",
                              "bottom right, upright", "bottom left, upright", "top left, across"};
    for (std::size_t i = 0; i < expected.size(); ++i) {
        CHECK(first_block_with(static_cast<char>(i + 1), i % 2 == 0) == expected[i]);
    }
}

TEST_CASE("real files: the output of a Chinese text can be read") {
    // One block with the fixed codes, which spells 哈夫曼树.
    Session session = files_session(own_file(
        std::string("\x78\x01\x7B\x3A\xB9\xE3\xE9\x92\xD5\xCF\x66\xEF\x79\xB6\x60\x22\x00\x38\x21\x08\x89", 21)));
    test::seek_caption(session, "the block ends here");
    CHECK(test::contains(test::words_of(session.scene({})), "哈夫曼树"));
}

TEST_CASE("real files: the table that is not on show is not exported") {
    CHECK(check_export(files_session({}).model(), {Format::csv, Extent::code}).error().key == "export.no_code");
}

TEST_CASE("real files: a cut file can be stepped to its damage") {
    for (const std::string_view name : sample_files) {
        const std::string_view bytes = asset("samples/" + std::string(name));
        for (const std::size_t size : {std::size_t{9}, bytes.size() / 2, bytes.size() - 25}) {
            const Session session = files_session(own_file(std::string(bytes.substr(0, size))));
            std::string last;
            for (std::size_t step = 0; step <= session.lesson().last_step(); ++step) {
                last = session.lesson().caption(step);
            }
            CHECK(test::contains(last, "cut short"));
        }
    }
}

TEST_CASE("real files: stepping by bit keeps the place, and a tree goes to Build with its counts") {
    Session session = files_session({});
    click_in_files(session, files::part_rows, 2);
    session.apply(StepBy{3});
    const std::string third = session.caption();
    CHECK(test::contains(third, "“t”"));
    session.apply(test::control(session, "step_by").choose(1));
    CHECK(session.caption() == third);
    session.apply(StepBy{-1});
    CHECK(test::contains(session.caption(), "no leaf yet"));

    session.apply(Place{"verdict"});
    session.apply(test::control(session, "build_tree").actions);
    CHECK(session.model().lesson == "build");
    const Problem& built = *session.model().problem;
    CHECK(built.table.text(built.cost) == std::to_string(codes_of(FilesState().shown()->file, 0)[1].optimal_bits));
}

TEST_CASE("real files: a click on the picture starts on that block, whose samples are the library's pixels") {
    Session session = files_session({.sample = 2});
    click_in_files(session, files::part_rows, 2);
    click_in_files(session, "picture", 8 * 2 + 1);
    const auto state = session.model().states.get<FilesState>();
    CHECK(state.x == 8);
    CHECK(state.y == 16);
    CHECK(test::contains(session.caption(), "first coefficient"));

    const auto opened = state.shown();
    const inspect::Frame& frame = opened->file.frame;
    const auto samples = samples_of(story_of(frame, 0, {0, 1, 2}).steps.back().after, frame.components[0], 8);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const Colour pixel = opened->pixels.mean(8 + i % 8, 16 + i / 8, 1);
        CHECK(std::abs(0.299 * pixel.r + 0.587 * pixel.g + 0.114 * pixel.b - 255 * samples[i]) < 4);
    }
}

TEST_CASE("real files: a saved lesson holds a small file, and says when it could not") {
    const std::string verse(asset("samples/verse.txt.gz"));
    const Session small = saved_and_opened(files_session(own_file(verse)));
    CHECK(small.model().states.get<FilesState>().own->file.file == verse);
    CHECK(small.title().starts_with("mine"));

    const Session large = saved_and_opened(files_session(own_file(verse + std::string(most_held_bytes, '\0'))));
    CHECK(test::contains(test::words_of(large.lesson().scene(0, {})), "too large"));
}
