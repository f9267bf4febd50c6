#include "lessons/construction/state.hpp"
#include "lessons/files/state.hpp"
#include "lessons/practice/state.hpp"
#include "save/sharing.hpp"
#include "support/reopening.hpp"
#include "support/scenes.hpp"
#include "support/scratch.hpp"

#include "assets.hpp"
#include "text/count_text.hpp"

#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include <cstddef>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

void check_comes_back(const Session& session) {
    const std::string picture = test::picture_of(session);
    CHECK(test::picture_of(test::reopened(saved_part(session.model()), session.model())) == picture);
    CHECK(test::picture_of(test::reopened(shared_part(session.model()), session.model())) == picture);
}

void click_root(Session& session, std::size_t node) {
    session.apply(session.lesson().ask(&Clicking::click, session.model().step, {Target::Kind::node, node}));
}

void enter_answer(Session& session, const std::string& text) {
    session.apply(test::control(session, "answer").edit(text));
    session.apply(test::control(session, "answer").actions);
    session.apply(EndEdit{});
}

/// Has made the first merge, and got the cost wrong and then right.
Session half_way_through_practice() {
    Session session = test::session_of(test::example("clrs"), "practice");
    click_root(session, 6);
    click_root(session, 5);
    session.apply({EndEdit{}, Seek{2}});
    enter_answer(session, "300");
    enter_answer(session, "224");
    return session;
}

FilesState with_own_file(const test::Scratch& folder, std::size_t padding = 0) {
    const std::string bytes = std::string(asset("samples/verse.txt.gz")) + std::string(padding, '\0');
    return open_in_files_lesson(folder.write("grades.gz", bytes)).value();
}

Document counted_from_file(const std::string& text) {
    return {.name = "diary.txt", .source = std::make_shared<const Source>(count_text(text, {}).value())};
}

} // namespace

TEST_CASE("every file that 0.2.0 saved opens with all that it holds") {
    std::size_t files = 0;
    for (const auto& entry : std::filesystem::directory_iterator(HUFFVIZ_SOURCE_DIR "/tests/fixtures/0.2.0")) {
        if (entry.path().extension() != lesson_extension) {
            continue;
        }
        ++files;
        INFO(entry.path().filename().string());
        auto read = nlohmann::json::parse(test::read_all(entry.path()));
        if (entry.path().stem() == "compare-my-code") { // That page is now a lesson.
            read["lesson"] = "check";
        }
        const auto written = nlohmann::json::parse(write_lesson(open_lesson(entry.path()).value()));
        for (const char* member :
             {"lesson", "stride", "example", "table", "text", "settings", "choices", "my_code", "message", "bits"}) {
            CHECK(written.value(member, nlohmann::json()) == read.value(member, nlohmann::json()));
        }
        for (const char* held : {"/views/files/file", "/views/adaptive/message", "/views/blocks/message",
                                 "/views/proof/exchanges", "/views/limit/limit", "/views/limit/specimen"}) {
            const nlohmann::json::json_pointer place(held);
            CHECK((!read.contains(place) || written.at(place) == read.at(place)));
        }
    }
    CHECK(files == 34);
}

TEST_CASE("a lesson that brings its own table opens on the one that its author saw") {
    for (const std::string lesson : {"limit", "blocks"}) {
        const std::string path = HUFFVIZ_SOURCE_DIR "/tests/fixtures/0.2.0/" + lesson + "-example.huffviz";
        Session opened = test::session_of(test::example("yan"));
        opened.apply(restoring(open_lesson(path).value(), opened.model()));
        Session seen = test::session_of(test::example("clrs"), lesson);
        seen.apply(opened.place());
        CHECK(test::picture_of(opened) == test::picture_of(seen));

        const test::Scratch folder;
        REQUIRE(save_lesson(folder / "q.huffviz", saved_part(seen.model())));
        opened.apply(restoring(open_lesson(folder / "q.huffviz").value(), opened.model()));
        CHECK(test::picture_of(opened) == test::picture_of(seen));
    }
}

TEST_CASE("a question of Predict comes back as that question") {
    Session session = test::session_of(test::example("clrs"));
    session.apply(test::control(session, "predict").actions);
    check_comes_back(session);
    for (const std::size_t node : {1U, 2U, 6U, 5U}) {
        click_root(session, node);
        check_comes_back(session);
    }
    session.apply(seek_end);
    const Session opened = test::reopened(shared_part(session.model()), session.model());
    CHECK(opened.lesson().ask(&Waiting::open_question) == opened.model().step);
}

TEST_CASE("the answers and the score of Practice come back") {
    Session session = half_way_through_practice();
    check_comes_back(session);
    session.apply(Seek{1});
    enter_answer(session, "a=0");
    check_comes_back(session);
    session.apply(Seek{0});
    check_comes_back(session);
    session.apply(test::control(session, "show").actions);
    check_comes_back(session);
    click_root(session, 1);
    click_root(session, 4);
    session.apply(test::control(session, "play_out").actions);
    check_comes_back(session);
    session.apply(seek_end);
    check_comes_back(session);
}

TEST_CASE("answers outlast another convention, and come back with the table that they were for") {
    Session session = half_way_through_practice();
    const PracticeState given = session.model().states.get<PracticeState>();
    const auto is_kept = [&] { return session.model().states.get<PracticeState>() == given; };
    session.apply(SetRules{find_convention("yan")->rules});
    CHECK(is_kept());
    session.apply(EditCell{0, Column::weight, "4"});
    CHECK_FALSE(is_kept());
    CHECK(session.model().banner.notices == std::vector<Notice>{{"save.answers_set_aside"}});
    session.apply(EditCell{0, Column::weight, "45"});
    CHECK(is_kept());
    CHECK(session.model().banner.notices.empty());
    session.apply({EndEdit{}, EditCell{0, Column::weight, "46"}, Undo{}});
    CHECK(is_kept());
    session.apply(seek_end);
    session.apply(test::control(session, "again").actions);
    CHECK_FALSE(is_kept());
    session.apply(Undo{});
    CHECK(is_kept());
}

TEST_CASE("picks that do not suit the table are dropped as a file is read") {
    const SavedLesson saved =
        read_lesson(R"({"format": "huffviz", "version": 1, "table": [["a", 1], ["b", 2], ["c", 4]],
        "views": {"build": {"predicting": true, "predicted": 1, "guess": {"pick": [99]}},
                  "practice": {"merges": [{"trees": [1, 2]}, {"trees": [1, 77]}], "picking": {"pick": [3, 3]}}}})")
            .value();
    CHECK(saved.states.get<BuildState>().guess.pick.empty());
    CHECK(saved.states.get<PracticeState>().merges == std::vector<Pick>{{node_id(1), node_id(2)}});
    CHECK(saved.states.get<PracticeState>().picking.pick.empty());
}

TEST_CASE("a bad cell comes back beside the very tree that was on show") {
    Session session = test::session_of(test::example("ties"));
    session.apply({SetChoices{{.mirrored = {node_id(9)}}}, seek_end, EditCell{0, Column::weight, "4x"}});
    session.apply(SetRules{{.arity = 3}});
    check_comes_back(session);
}

TEST_CASE("a link holds nothing of the lessons that are not open") {
    const test::Scratch folder;
    Session session = half_way_through_practice();
    session.apply({with_own_file(folder), SetMyCode{"secret code"}, SetMessage{"secret message"}, ShowLesson{"build"}});
    const std::string link = write_lesson(shared_part(session.model()));
    const std::string file = write_lesson(saved_part(session.model()));
    for (const char* secret : {"grades.gz", "1f8b", "secret code", "secret message", "224"}) {
        CHECK(test::contains(file, secret));
        CHECK_FALSE(test::contains(link, secret));
    }
    CHECK(private_holdings(session.model()).empty());
}

TEST_CASE("a file or answers that a link needs are named, and can be left out") {
    const test::Scratch folder;
    Session session = half_way_through_practice();
    const auto named = [&] { return names_of(private_holdings(session.model()), session.model().say()); };
    const auto bare_link = [&] { return write_lesson(shared_part(session.model(), Private::left_out)); };
    CHECK(named() == "your answers");
    CHECK_FALSE(test::contains(bare_link(), "224"));

    session.apply(showing(with_own_file(folder), session.model().say()));
    CHECK(named() == "the file “grades.gz”");
    CHECK_FALSE(private_holdings(session.model()).at(0).is_too_large());
    CHECK_FALSE(test::contains(bare_link(), "grades"));
    check_comes_back(session);

    session.apply(with_own_file(folder, most_held_bytes));
    CHECK(private_holdings(session.model()).at(0).is_too_large());
}

TEST_CASE("the text of a counted file goes only into a link that shows it") {
    Session session = test::session_of(counted_from_file("dear diary"));
    const auto link = [&](Private choice) { return write_lesson(shared_part(session.model(), choice)); };
    CHECK_FALSE(test::contains(link(Private::included), "diary"));
    CHECK(private_holdings(session.model()).empty());
    session.apply(ShowLesson{"encode"});
    CHECK(test::contains(link(Private::included), "dear diary"));
    CHECK_FALSE(test::contains(link(Private::left_out), "diary"));
    CHECK(private_holdings(session.model()).at(0).name == "diary.txt");
}
