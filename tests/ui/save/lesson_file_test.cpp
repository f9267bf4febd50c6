#include "lessons/compare/state.hpp"
#include "lessons/encode/state.hpp"
#include "lessons/proof/state.hpp"
#include "lessons/session.hpp"
#include "model/examples.hpp"
#include "save/lesson_format.hpp"
#include "support/models.hpp"
#include "support/scratch.hpp"
#include "support/tables.hpp"

#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include <cstddef>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

constexpr const char* version_1_path = HUFFVIZ_SOURCE_DIR "/tests/fixtures/version-1.huffviz";

Model six_letter_model() {
    return make_model(open_example(*find_example("clrs"))).value();
}

/// Why the fixture is refused once `part` of it is replaced.
Notice refusal_with(std::string_view part, std::string_view replacement) {
    std::string text = test::read_all(version_1_path);
    const Result<SavedLesson> saved = read_lesson(text.replace(text.find(part), part.size(), replacement));
    REQUIRE_FALSE(saved);
    return saved.error();
}

} // namespace

TEST_CASE("a file of version 1 opens with all that it holds") {
    const SavedLesson saved = open_lesson(version_1_path).value();
    const Document& document = saved.document;
    CHECK(document.name == "version-1.huffviz");
    CHECK(document.source->rows == test::rows("a:4 b:1 c:1 树:1"));
    CHECK(document.source->counted == CountedText{"aaaabc树", {.fold_case = true}, 9});
    CHECK(document.rules == Rules{.left = Left::heavier, .reading = Reading::parent_links});
    CHECK(document.choices == Choices{{{0, node_id(2), node_id(4)}}, {node_id(7)}});
    CHECK(document.my_code == "a=0, b=10, c=110, 树=111");
    CHECK(document.message == "a树");
    CHECK(document.bits == "0101");
    CHECK(saved.stride == Stride::merge);
    CHECK(saved.step == 2);
    CHECK(saved.problem->code == Code{"1", "000", "01", "001"});
}

TEST_CASE("what was chosen within the lessons comes back") {
    Session session(six_letter_model());
    session.apply(restoring(open_lesson(version_1_path).value(), session.model()));
    const Model& model = session.model();
    CHECK(model.states.get<CompareState>().fano);
    CHECK(model.states.get<EncodeState>().code == EncodeState::Using::fixed);
    CHECK(model.states.get<ProofState>().start == ProofState::Start::own);
    CHECK(model.states.get<ProofState>().own_seed == 5);
    CHECK(model.states.get<ProofState>().exchanges == std::vector{std::pair(node_id(1), node_id(3))});
}

TEST_CASE("a lesson is written with all that it was read with") {
    const std::string text = test::read_all(version_1_path);
    const auto read = nlohmann::json::parse(text);
    const auto written = nlohmann::json::parse(write_lesson(read_lesson(text).value()));
    // A lesson may since have gained choices of its own, and its page has become a chapter of the place.
    const std::set<std::string> pages{"/views/compare/page", "/views/encode/decoding", "/views/proof/mode"};
    for (const auto& change : nlohmann::json::diff(read, written)) {
        INFO(change.dump());
        CHECK(change["op"] == (pages.contains(change["path"].get<std::string>()) ? "remove" : "add"));
        CHECK((change["path"] == "/place" || change["path"].get<std::string>().starts_with("/views/")));
    }
    CHECK(written["views"]["encode"]["code"] == "fixed");
}

TEST_CASE("every example comes back at its lesson and step") {
    const test::Scratch folder;
    for (const Example& example : examples()) {
        Session before(make_model(open_example(example), {.stride = Stride::comparison}).value());
        before.apply(Seek{3});
        REQUIRE(save_lesson(folder / "a.huffviz", saved_part(before.model())));
        Session after(six_letter_model());
        after.apply(ShowLesson{"proof"});
        after.apply(restoring(open_lesson(folder / "a.huffviz").value(), after.model()));
        CHECK(after.model().problem->code == before.model().problem->code);
        CHECK(after.model().step == before.model().step);
        CHECK(after.caption() == before.caption());
    }
}

TEST_CASE("symbols and texts survive whatever their bytes") {
    const std::string bytes("\xff\0\"\\\n", 5);
    const Source source{{{bytes, "1/3"}, {"😀[{", "12.70%"}}, CountedText{bytes, {.unit = Unit::byte}, 5}};
    const Model model = make_model({.source = std::make_shared<Source>(source), .message = ""}).value();
    const Document read = read_lesson(write_lesson(saved_part(model))).value().document;
    CHECK(*read.source == source);
    CHECK(read.message == "");
    CHECK_FALSE(read.bits);
}

TEST_CASE("a bad cell comes back marked, beside the last good tree") {
    Session before(six_letter_model());
    before.apply(
        Actions{EditCell{0, Column::weight, "1/1267650600228229401496703205376"}, EditCell{1, Column::weight, "1/"}});
    const SavedLesson saved = read_lesson(write_lesson(saved_part(before.model()))).value();
    Session after(six_letter_model());
    after.apply(restoring(saved, after.model()));
    CHECK(after.model().document.source->rows == before.model().document.source->rows);
    REQUIRE(after.model().faults.size() == 1);
    CHECK(after.model().faults[0].row == 1);
    CHECK(after.model().problem->cost == before.model().problem->cost);
}

TEST_CASE("only the format, the version and the table are needed") {
    const auto saved =
        read_lesson(R"({"format": "huffviz", "version": 1, "later": {}, "table": [["a", 2], ["b", 0.5]]})");
    CHECK(saved.value().document.source->rows == test::rows("a:2 b:0.5"));
}

TEST_CASE("a newer or damaged file is refused with the cause") {
    CHECK(refusal_with("\"version\": 1", "\"version\": 2").key == "save.newer");
    CHECK(refusal_with("huffviz", "other").key == "save.not_a_lesson");
    CHECK(refusal_with("\"notes.txt\"", std::string(100'000, '[')).key == "save.not_a_lesson");
    CHECK(refusal_with("\"step\": 2", "\"step\": ?") == Notice{"save.broken", {}, 7});
    CHECK(refusal_with("\"step\": 2", "\"step\": 1e999").key == "save.broken");
    CHECK(refusal_with("[\"c\"", "[\"b\"").key == "table.duplicate");
    const auto damaged = [](std::string_view place) { return Notice{"save.damaged", {{"place", place}}}; };
    CHECK(refusal_with("\"step\": 2", "\"step\": -2") == damaged("step"));
    CHECK(refusal_with("\"arity\": 2", "\"arity\": 1") == damaged("settings.arity"));
    CHECK(refusal_with("\"heap\"", "\"pile\"") == damaged("settings.queue"));
    CHECK(refusal_with("\"taken\": 4", "\"taken\": 4000") == damaged("choices.ties[0].taken"));
    CHECK(refusal_with("[\"b\", \"1\"]", "[\"b\"]") == damaged("table[1]"));
    CHECK(refusal_with("\"0101\"", "{\"hex\": \"f\"}") == damaged("bits"));
    CHECK(refusal_with("\"table\"", "\"tabel\"") == damaged("table"));
}

TEST_CASE("a file cut short anywhere is refused") {
    const std::string text = test::read_all(version_1_path);
    for (std::size_t size = 0; size + 1 < text.size(); size += 7) {
        CHECK(read_lesson(text.substr(0, size)).error().key == "save.broken");
    }
}

TEST_CASE("a lesson is known by its extension or its start") {
    const test::Scratch folder;
    CHECK(is_lesson_file("absent.HUFFVIZ"));
    CHECK(is_lesson_file(folder.write("lesson.txt", "\xEF\xBB\xBF" + test::read_all(version_1_path))));
    CHECK(open_lesson(folder / "lesson.txt"));
    CHECK_FALSE(is_lesson_file(folder.write("table.json", R"({"format": 3, "huffviz": 4})")));
}
