#include "figures/grid.hpp"
#include "figures/race_chart.hpp"
#include "import/read_table.hpp"
#include "lessons/construction/state.hpp"
#include "lessons/construction/timeline.hpp"
#include "lessons/rules_controls.hpp"
#include "model/incoming.hpp"
#include "queue/queue.hpp"
#include "save/lesson_format.hpp"
#include "support/models.hpp"
#include "support/scenes.hpp"
#include "support/scratch.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

Session textbook_session(Document document, const Rules& rules, Stride stride, Language language = Language::english) {
    document.rules = rules;
    return Session(make_model(std::move(document), {.language = language, .stride = stride}).value());
}

/// Looks at about `samples` steps, evenly spread, and at the last.
void check_textbook_steps(const Session& session, Size canvas, std::size_t samples) {
    const Lesson& lesson = session.lesson();
    const std::size_t gap = lesson.last_step() / samples + 1;
    for (std::size_t next = 0; next < lesson.last_step() + gap; next += gap) {
        const std::size_t step = std::min(next, lesson.last_step());
        INFO(session.title(), ", ", session.model().document.rules.queue, ", step ", step);
        REQUIRE(test::flaw(lesson.scene(step, session.view(canvas))) == "");
        CHECK(!lesson.caption(step).empty());
        CHECK((step == 0 || lesson.ask(&Strides::fine_step, step - 1) < lesson.ask(&Strides::fine_step, step)));
    }
}

/// Clicks the box under the first such label.
void click_label(Session& session, std::string_view label) {
    const Scene scene = session.scene(session.view(test::wide_canvas));
    const auto text = std::ranges::find(scene.shapes, label, &Shape::text);
    REQUIRE(text != scene.shapes.end());
    const Shape* const box = scene.hit(text->rect.centre());
    REQUIRE(box != nullptr);
    session.apply(session.lesson().ask(&Clicking::click, session.model().step, box->target));
}

void choose_setting(Session& session, std::string_view name, std::size_t option) {
    const std::vector<Control> controls = rules_controls(session.model());
    session.apply(std::ranges::find(controls, name, &Control::name)->choose(option));
}

} // namespace

TEST_CASE("no queue, reading or derivation overlaps itself, in either language") {
    std::size_t turn = 0;
    for (const QueueKind& kind : queue_kinds()) {
        for (const char* name : {"yan", "ties", "ternary", "english", "lone", "cover-thomas"}) {
            for (const Language language : {Language::english, Language::chinese}) {
                const Document document = test::example(name);
                ++turn;
                const Rules rules{.queue = std::string(kind.name),
                                  .reading = static_cast<Reading>((turn + turn / 12) % reading_names.size()),
                                  .arity = turn % 11 == 0 ? max_arity : document.rules.arity,
                                  .canonical = turn % 5 == 0};
                const std::array canvases{test::wide_canvas, test::narrow_canvas, test::presenter_canvas};
                check_textbook_steps(textbook_session(document, rules, static_cast<Stride>(turn / 3 % 3), language),
                                     canvases[turn % 3], 20);
            }
        }
    }
}

TEST_CASE("every queue and reading shows a part of a large table") {
    std::size_t turn = 0;
    for (const QueueKind& kind : queue_kinds()) {
        const Rules rules{
            .queue = std::string(kind.name), .reading = static_cast<Reading>(++turn % 3), .canonical = turn == 2};
        for (const Stride stride : {Stride::line, Stride::comparison}) {
            check_textbook_steps(textbook_session(test::large_document(300), rules, stride), test::wide_canvas, 8);
        }
    }
}

TEST_CASE("the heap's window follows a sift far below the top") {
    check_textbook_steps(textbook_session(test::large_document(5000), {}, Stride::comparison), test::narrow_canvas, 12);
}

TEST_CASE("the HT table fills in beside the forest") {
    Session session = test::session_of(test::example("yan"));
    test::seek_caption(session, "s2 = 7");
    CHECK(test::contains(test::words_of(session.scene({})), "\n9\n–\n0\n0\n0\n"));
    session.apply(StepBy{});
    CHECK(test::contains(test::words_of(session.scene({})), "\n9\n8\n0\n1\n7\n"));
    session.apply(seek_end);
    CHECK(test::contains(test::words_of(session.scene({})), "\n9\n8\n11\n1\n7\n"));
    CHECK(test::contains(test::words_of(session.scene({})), "\n7\nG\n3\n9\n"));
}

TEST_CASE("the lesson goes on to read the codewords, and then derives the canonical ones") {
    Session session = textbook_session(test::example("clrs"), {.canonical = true}, Stride::line);
    const auto code_of_e = [&] { return session.lesson().ask(&Rows::row, session.model().step, 4, {}).code; };
    test::seek_caption(session, "Start at the root");
    CHECK(code_of_e() == "....");
    test::seek_caption(session, "Keep only the lengths");
    CHECK(code_of_e() == "1101");
    test::seek_caption(session, "110 + 1 = 111");
    CHECK(code_of_e() == "1110");
}

TEST_CASE("the other choice at a tie is a click away, and so is the way back") {
    for (const Stride stride : {Stride::merge, Stride::line, Stride::comparison}) {
        Session session =
            textbook_session(test::example("ties"), {.queue = stride == Stride::comparison ? "list" : "heap"}, stride);
        const Code by_rule = session.model().problem->code;
        const auto offer = [&] {
            const std::vector<Control> controls = session.lesson().controls(session.model().step);
            const auto found = std::ranges::find(controls, "Take 2 (the tree with d:1) instead", &Control::label);
            return found != controls.end() ? found->actions : Actions{};
        };
        for (const Mark& mark : session.lesson().ask(&Marks::marks)) {
            if (mark.kind == Mark::Kind::tie && session.model().document.choices == Choices{}) {
                session.apply(Seek{mark.step});
                const bool is_second = stride == Stride::merge || test::contains(session.caption(), " as y");
                session.apply(is_second ? offer() : Actions{});
            }
        }
        CHECK(session.model().problem->code == Code{"11", "00", "10", "010", "011"});
        CHECK(test::contains(session.caption(), "you chose this one"));
        CHECK(session.model().problem->cost == Weight(22));
        choose_setting(session, "queue", 2);
        CHECK(session.model().problem->code[2] == "10");
        session.apply(session.lesson().options(session.model().step).back().actions);
        CHECK(session.model().problem->code == by_rule);
    }
}

TEST_CASE("a click on a merged node swaps its children and keeps the cost") {
    Session session = test::session_of(test::example("clrs"));
    session.apply(seek_end);
    click_label(session, "55");
    CHECK(session.model().problem->code == Code{"0", "111", "110", "101", "1001", "1000"});
    CHECK(test::contains(session.caption(), "224 bits"));
}

TEST_CASE("choosing a book sets its rules, and sorts a text where the book does") {
    Session session = test::session_of(test::example("twenty"));
    const std::vector<std::string> first_seen = session.model().problem->table.symbols;
    choose_setting(session, "convention", 4);
    CHECK(session.model().document.rules == find_convention("java")->rules);
    CHECK(std::ranges::is_sorted(session.model().problem->table.symbols));
    choose_setting(session, "queue", 1);
    CHECK(session.model().banner.notices.at(0).key == "rules.ties_need_heap");
    choose_setting(session, "convention", 1);
    CHECK(session.model().problem->table.symbols == first_seen);
    CHECK(session.model().banner.notices.empty());
}

TEST_CASE("the chart of the queues has each one's count, or says where it stops") {
    QueueScores scores = race_queues(test::six_letters());
    scores[1].reset();
    for (const Language language : {Language::english, Language::chinese}) {
        const Scene chart = race_chart(scores, 6, Catalogue::of(language), {.size = {712, 220}});
        CHECK(test::flaw(chart) == "");
        CHECK(test::contains(test::words_of(chart), "\n25\n"));
        CHECK(test::contains(test::words_of(chart), "4096"));
    }
}

TEST_CASE("a long row keeps the wanted places in sight") {
    using Places = std::vector<std::optional<std::size_t>>;
    CHECK(places_in_sight(4, 4, {3}) == Places{0, 1, 2, 3});
    CHECK(places_in_sight(100, 7, {0, 50}) == Places{0, 1, std::nullopt, 49, 50, 51, std::nullopt});
}

TEST_CASE("under Yan's rules Select returns the earlier row as s1") {
    Session session = test::session_of(test::example("yan"));
    session.apply(Seek{
        ui::BuildTimeline(session.model().problem->trace, session.model().preferences.stride).step_before_merge(0) +
        1});
    CHECK(session.caption().ends_with("G:3, in row 7."));
    session.apply(StepBy{1});
    CHECK(session.caption().ends_with("s1 = 1 and s2 = 7."));
    const Scene scene = session.scene({});
    CHECK(std::ranges::find(scene.shapes, "s1", &Shape::text)->rect.y <
          std::ranges::find(scene.shapes, "s2", &Shape::text)->rect.y);
}

TEST_CASE("a large heap counts the levels that it has now") {
    Session session = test::session_of(test::large_document(1000));
    session.apply(Seek{
        ui::BuildTimeline(session.model().problem->trace, session.model().preferences.stride).step_before_merge(900)});
    CHECK(test::words_of(session.scene(session.view(test::wide_canvas))).find(" of 7 levels") != std::string::npos);
}

TEST_CASE("climbing from a leaf lights only the branch that is taken") {
    Session session = test::session_of(test::example("yan"));
    const auto is_lit = [&](std::string_view line) {
        const Scene scene = session.scene({});
        return std::ranges::find_if(scene.shapes, [&](const Shape& shape) {
                   return shape.text.ends_with(line);
               })->font.face == Face::mono_bold;
    };
    test::seek_caption(session, "is the left child");
    CHECK((is_lit("cd[--start] = 0") && !is_lit("cd[--start] = 1")));
    test::seek_caption(session, "is the right child");
    CHECK((!is_lit("cd[--start] = 0") && is_lit("cd[--start] = 1")));
}

TEST_CASE("Cover and Thomas get the reduced sources, column by column, and the tree on request") {
    Session session = test::session_of(test::example("cover-thomas"));
    session.apply(seek_end);
    const Scene scene = session.scene({.interactive = false, .bare = true});
    std::map<int, std::map<float, std::string>> columns;
    for (const Shape& shape : scene.shapes) {
        if (shape.text.starts_with("0.")) {
            columns[static_cast<int>(std::lround(shape.rect.centre().x / 4))][shape.rect.y] = shape.text;
        }
    }
    std::string listed;
    for (const auto& [x, column] : columns) {
        for (const auto& [y, weight] : column) {
            listed += weight + " ";
        }
        listed += "| ";
    }
    CHECK(listed == "0.25 0.25 0.2 0.15 0.15 | 0.3 0.25 0.25 0.2 | 0.45 0.3 0.25 | 0.55 0.45 | ");
    session.apply(test::control(session, "reduced").actions);
    CHECK(test::contains(test::words_of(session.scene({})), "The Huffman tree"));
}

TEST_CASE("every picture fits, in the window and for a presenter") {
    std::size_t turn = 0;
    for (const char* name : {"clrs", "yan", "rosen", "ternary", "english", "lone"}) {
        for (const BuildState& state : {BuildState{Picture::sized}, {Picture::reduced}, {.shows_area = true}}) {
            for (const bool presenting : {false, true}) {
                Session session = test::session_of(test::example(name), "build", static_cast<Language>(++turn / 2 % 2));
                session.apply({state, Present{presenting}});
                for (std::size_t step = 0; step <= session.lesson().last_step(); step += 1 + step / 8) {
                    INFO(session.title(), ", turn ", turn, ", step ", step);
                    REQUIRE(test::flaw(session.lesson().scene(
                                step, session.view(presenting ? test::presenter_canvas : test::narrow_canvas))) == "");
                }
            }
        }
    }
}

TEST_CASE("the answer sheet is a click away, and so is the step that was left") {
    Session session = test::session_of(test::example("clrs"));
    session.apply(Seek{12});
    session.apply(test::control(session, "answers").actions);
    for (const char* answer :
         {"45×1 + (13 + 12 + 16)×3", "L = 2.24 bits/symbol", "η = 99.10%", "28.0%, or 3.57 : 1", "0.90%"}) {
        CHECK(test::contains(test::words_of(session.scene({})), answer));
    }
    CHECK(!test::contains(test::words_of(session.scene({})), "\n448\n"));
    session.apply(test::control(session, "more").actions);
    CHECK(test::contains(test::words_of(session.scene({})), "\n448\n"));
    CHECK(!test::contains(test::words_of(session.lesson().scene(1, {})), "2.24"));
    session.apply(test::control(session, "answers").actions);
    CHECK(session.model().step == 12);
}

TEST_CASE("every lesson copes with symbols of weight 0") {
    for (const char* rows : {"a:5 b:0 c:2", "a:0 b:0 c:0 d:1", "a:0.5 b:0 c:0.25 d:0 e:0.25 f:0"}) {
        for (const LessonKind& kind : lesson_kinds()) {
            if (!kind.uses_table) {
                continue;
            }
            Document document = test::document_of(test::rows(rows));
            document.rules.keep_zeros = true;
            const Session session = test::session_of(document, std::string(kind.name));
            REQUIRE(session.model().problem->table.size() == document.source->rows.size());
            for (std::size_t step = 0; step <= session.lesson().last_step(); ++step) {
                INFO(rows, " in ", kind.name, " at step ", step);
                const Scene scene = session.lesson().scene(step, session.view(test::wide_canvas));
                CHECK(test::flaw(scene) == "");
                const std::string words = session.lesson().caption(step) + test::words_of(scene);
                CHECK(!test::contains(words, "nan"));
            }
        }
    }
}

TEST_CASE("kept zeros, the picture and the answer sheet are saved with a lesson") {
    Session session = test::session_of(test::document_of(test::rows("a:5 b:0 c:2")));
    session.apply(rules_controls(session.model()).back().actions);
    session.apply(BuildState{.picture = Picture::reduced, .shows_area = true});
    session.apply(Place{"answers", 2});
    const SavedLesson saved = read_lesson(write_lesson(saved_part(session.model()))).value();
    CHECK(saved.problem->code == Code{"1", "00", "01"});
    CHECK(saved.states.get<BuildState>().picture == Picture::reduced);
    CHECK(saved.states.get<BuildState>().shows_area);
    CHECK(place_of(saved) == Place{"answers", 2});
}

TEST_CASE("the answer sheet leads with the exercise's message and questions, under its rule for left and right") {
    const std::string exercise =
        "字符 a, b, c, d 的权值为 7, 5, 2, 4。构造哈夫曼树（左子树的权值大于右子树），求编码效率和平均码长，并写出电文 "
        "BAD 的编码。";
    Session session = test::session_of(test::example("clrs"));
    session.apply(loading(read_table(exercise).value(), "", session.model()));
    CHECK(session.model().document.rules.left == Left::heavier);
    CHECK(session.model().banner.notices.back().key == "answer.heavier_left");
    session.apply(Place{"answers", Place::end});
    const std::string words = test::words_of(session.scene({}));
    CHECK(test::contains(words, "Encoding “bad”\n01 1 000\n"));
    CHECK(words.find("Encoding") < words.find("Efficiency"));
    CHECK(words.find("Efficiency") < words.find("Mean length"));
    CHECK(words.find("Mean length") < words.find("Cost (WPL)"));
    Document unfollowed = session.model().document;
    unfollowed.rules.left = Left::index;
    CHECK(notes_of(unfollowed).back().key == "answer.side_not_followed");
}
