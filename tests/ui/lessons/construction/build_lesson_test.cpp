#include "lessons/construction/timeline.hpp"
#include "support/reach.hpp"
#include "support/scratch.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

void set_stride(Session& session, Stride stride) {
    Preferences preferences = session.model().preferences;
    preferences.stride = stride;
    session.apply(preferences);
}

/// The smallest font among a scene's tree labels, if all `symbols` leaves are there; else 0.
float smallest_tree_label(const Scene& scene, std::size_t symbols) {
    float smallest = 1000;
    std::size_t leaves = 0;
    for (std::size_t node = 1; node < 2 * symbols; ++node) {
        const auto label = std::ranges::find(scene.shapes, ShapeId("tree") / node / "label", &Shape::id);
        if (label != scene.shapes.end()) {
            smallest = std::min(smallest, label->font.size);
            leaves += node <= symbols ? 1 : 0;
        }
    }
    return leaves == symbols ? smallest : 0;
}

float tree_font(const Scene& scene) {
    return std::ranges::find(scene.shapes, ShapeId("tree") / 1 / "label", &Shape::id)->font.size;
}

bool has_figure(const Scene& scene, std::string_view name) {
    const auto found = std::ranges::find(scene.figures, name, &PlacedFigure::name);
    return found != scene.figures.end() && found->cell;
}

constexpr Size projector_canvas = test::screenfuls[0].canvas;

} // namespace

TEST_CASE("at every step of every example nothing overlaps or is cut off") {
    std::size_t turn = 0;
    for (const Example& example : examples()) {
        Session session = test::session_of(open_example(example), "build", static_cast<Language>(turn % 2));
        set_stride(session, turn % 3 == 0 ? Stride::comparison : Stride::line);
        const View view = session.view(test::screenfuls[turn++ % test::screenfuls.size()].canvas);
        for (std::size_t step = 0; step <= session.lesson().last_step(); step += 1 + step / 100) {
            INFO(example.name, " at step ", step, ", width ", view.size.w);
            REQUIRE(test::flaw(session.lesson().scene(step, view)) == "");
            CHECK(!session.lesson().caption(step).empty());
        }
    }
}

TEST_CASE("Build and Why reach the back row and fit a phone") {
    for (const char* name : {"clrs", "yan", "cover-thomas", "ties", "fibonacci", "ternary"}) {
        INFO(std::string(name));
        CHECK(test::reach_flaws(test::session_of(test::example(name))) == "");
    }
    Session by_comparison = test::session_of(test::example("clrs"));
    set_stride(by_comparison, Stride::comparison);
    CHECK(test::reach_flaws(std::move(by_comparison)) == "");
    CHECK(test::reach_flaws(test::session_of(test::example("clrs"), "why")) == "");
    CHECK(test::reach_flaws(test::session_of(test::example("cover-thomas"), "why")) == "");
}

TEST_CASE("a projector shows all 27 leaves of the English table") {
    Session session = test::session_of(test::example("english"));
    session.apply({Present{}, seek_end});
    CHECK(smallest_tree_label(session.scene(session.view(test::screenfuls[1].canvas)), 27) >= text_size::least);
}

TEST_CASE("the first merge is drawn large, and the scale changes only between merges") {
    for (const char* name : {"clrs", "yan"}) {
        for (const test::Screenful& screen : test::screenfuls) {
            Session session = test::session_of(test::example(name));
            session.apply(Present{screen.presenting});
            const BuildTimeline timeline(session.model().problem->trace, Stride::line);
            const auto font_at = [&](std::size_t step) {
                return tree_font(session.lesson().scene(step, session.view(screen.canvas)));
            };
            const std::size_t merges = session.model().problem->trace.merge_count();
            for (std::size_t merge = 0; merge < merges; ++merge) {
                const std::size_t first = timeline.step_before_merge(merge);
                INFO(std::string(name), " at ", std::string(screen.name), ", merge ", merge);
                CHECK((font_at(first) == font_at(first + 1) && font_at(first) == font_at(first + 3)));
            }
            CHECK(font_at(4) >= font_at(timeline.step_before_merge(merges - 1) + 3));
        }
    }
}

TEST_CASE("what the caption speaks of is on a projector's screen") {
    Session session = test::session_of(test::example("clrs"));
    set_stride(session, Stride::comparison);
    session.apply({Present{}, Seek{14}});
    CHECK(has_figure(session.scene(session.view(projector_canvas)), "queue"));
    session = test::session_of(test::example("yan"));
    session.apply({Present{}, Panels{.pseudocode = true}, Seek{3}});
    CHECK(has_figure(session.scene(session.view(projector_canvas)), "ht"));
}

TEST_CASE("beside HT on a projector, every node of Yan's forest keeps its weight") {
    Session session = test::session_of(test::example("yan"));
    session.apply(Present{});
    const Trace& trace = session.model().problem->trace;
    const BuildTimeline timeline(trace, Stride::line);
    for (std::size_t merge = 0; merge < trace.merge_count(); ++merge) {
        for (std::size_t line = 0; line < 4; ++line) {
            const Scene scene =
                session.lesson().scene(timeline.step_before_merge(merge) + line, session.view(projector_canvas));
            for (std::size_t node = 1; node <= trace.tree.leaf_count() + merge; ++node) {
                INFO("merge ", merge, ", line ", line, ", node ", node);
                const auto label = std::ranges::find(scene.shapes, ShapeId("tree") / node / "label", &Shape::id);
                CHECK((label != scene.shapes.end() && !label->text.empty()));
            }
        }
    }
}

TEST_CASE("an exported tree keeps its codewords, however many there are") {
    Session session = test::session_of(test::large_document(14));
    session.apply(seek_end);
    const std::string words = test::words_of(session.scene({.size = {2000, 900}, .interactive = false, .bare = true}));
    for (const std::string& word : session.model().problem->code) {
        CHECK(test::contains(words, "\n" + word + "\n"));
    }
}

TEST_CASE("large, deep and long-named trees stay legible and small to draw") {
    std::vector<Row> deep;
    for (Uint128 weight = 1; deep.size() <= 100; weight *= 2) {
        deep.push_back({default_symbol(deep.size()), to_string({weight})});
    }
    const std::vector<Row> long_names{{std::string(1000, 'W'), "1"}, {std::string(1000, 'M'), "2"}, {"c", "3"}};
    for (const Document& document : {test::large_document(256), test::large_document(12000), test::document_of(deep),
                                     test::document_of(long_names)}) {
        Session session = test::session_of(document);
        const BuildTimeline timeline(session.model().problem->trace, Stride::line);
        for (std::size_t part = 0; part <= 24; ++part) {
            session.apply(part == 24 ? seek_end : Seek{timeline.last_step() * part / 23});
            const Scene scene = session.scene(session.view(test::wide_canvas));
            INFO(document.source->rows.size(), " symbols at step ", session.model().step);
            CHECK(test::flaw(scene) == "");
            CHECK(scene.shapes.size() < 2000);
        }
    }
}

TEST_CASE("a wedge opens on a click, and a search unfolds the way to its symbol") {
    Session session = test::session_of(test::large_document(3000));
    session.apply(seek_end);
    const Scene whole = session.scene(session.view(test::wide_canvas));
    const Target wedge = std::ranges::find(whole.shapes, Shape::Kind::wedge, &Shape::kind)->target;
    session.apply(Camera{.focus = node_id(wedge.index), .group = wedge.group});
    CHECK(test::contains(test::words_of(session.scene(session.view(test::wide_canvas))), "The subtree under"));
    session.apply(Search{2718});
    CHECK(test::contains(test::words_of(session.scene(session.view(test::wide_canvas))), "\ns2718\n"));
}

TEST_CASE("captions give the step's numbers, and the rule at a tie") {
    Session session = test::session_of(test::example("clrs"));
    session.apply(Seek{12});
    CHECK(session.caption() ==
          "Merge 14 and d:16 into 30. The codewords of its 3 leaves each gain a bit, so the cost grows by 30.");
    CHECK(session.lesson().ask(&Rows::row, 12, 4, Theme::of(ThemeKind::light)).code == "…01");
    CHECK(test::contains(test::words_of(session.scene({})), "Cost so far\n14 + 25 + 30 = 69\n"));
    session.apply({Load{test::example("aabc")}, Seek{2}});
    CHECK(session.caption() ==
          "More than one tree weighs 1, and any would do. Take b:1 as x: it comes first in the table.");
}

TEST_CASE("changing the stride keeps the moment, and going back gives the same picture") {
    Session session = test::session_of(test::example("clrs"));
    session.apply(Seek{12});
    for (const Stride stride : {Stride::comparison, Stride::merge, Stride::line}) {
        set_stride(session, stride);
        CHECK(session.caption().starts_with("Merge 14 and d:16"));
        const Scene scene = session.scene({});
        session.apply(StepBy{2});
        CHECK(session.scene({}).shapes != scene.shapes);
        session.apply(StepBy{-2});
        CHECK(session.scene({}).shapes == scene.shapes);
    }
}

TEST_CASE("the lesson opens with a question and closes with its conclusion") {
    Session session = test::session_of(test::example("clrs"));
    CHECK(session.caption().ends_with("?"));
    CHECK(!test::contains(session.caption() + test::words_of(session.scene({})), "224"));
    session.apply(seek_end);
    CHECK(session.caption().ends_with("224 bits instead of 300."));
}

TEST_CASE("the area and its two sums are one key away") {
    Session session = test::session_of(test::example("clrs"));
    session.apply(Seek{12});
    CHECK(!has_figure(session.scene({}), "area"));
    const std::vector<Control> options = session.lesson().options(12);
    session.apply(std::ranges::find(options, 'R', &Control::key)->actions);
    CHECK(test::contains(test::words_of(session.scene({})), "By strips: 14 + 25 + 30\n"));
    CHECK(test::contains(test::words_of(session.scene({})), "12×1 + 13×1 + 5×2 + 9×2 + 16×1\n"));
}

TEST_CASE("a leaf gets its codeword when the second part reads it") {
    Session session = test::session_of(test::example("clrs"));
    session.apply(test::control(session, "part").choose(1));
    CHECK(session.model().step == 23);
    bool is_read = false;
    for (std::size_t step = 22; step <= session.lesson().last_step(); ++step) {
        is_read = is_read || session.lesson().caption(step).ends_with("codeword: 1101.");
        CHECK(test::contains(test::words_of(session.lesson().scene(step, {})), "\n1101\n") == is_read);
    }
    CHECK(is_read);
}

TEST_CASE("after a weight changes, one key sets the old tree beside the new") {
    Session session = test::session_of(test::example("clrs"));
    session.apply({Seek{12}, EditCell{5, Column::weight, "60"}, EndEdit{}});
    session.apply(test::control(session, "what_if").actions);
    CHECK(session.caption().starts_with("The weight of f went from 5 to 60."));
    const std::string words = test::words_of(session.scene({}));
    for (const char* part : {"B(T) = 224", "B(T) = 350", "\nf:5\n1100\n", "\nf:60\n0\n"}) {
        CHECK(test::contains(words, part));
    }
    session.apply(test::control(session, "what_if").actions);
    CHECK(session.place() == Place{"merge", 12});
    CHECK(session.model().problem->cost == Weight(350));
}

TEST_CASE("at a tie the same key shows both outcomes, at one cost") {
    Session session = test::session_of(test::example("ties"));
    test::seek_caption(session, "More than one tree weighs 2");
    session.apply(test::control(session, "what_if").actions);
    CHECK(session.caption().ends_with("The two trees differ, but both cost 22 bits."));
    CHECK(session.model().document.choices == Choices{});
}

TEST_CASE("Why goes from fixed length to the cost of a tree, and leaves the table alone") {
    Session session = test::session_of(test::document_of(test::rows("p:8 q:1 r:1 s:4")), "why");
    for (const char* words : {"takes 14 bits", "of 14 characters", "takes 9 bits instead of 14", "AAAA, ABA or BB",
                              "This one takes 13 bits", "the 13 bits of the message", "The third is the cheapest"}) {
        test::seek_caption(session, words);
    }
    CHECK(test::contains(test::words_of(session.scene({})), "B(T) = 22"));
    CHECK(session.model().problem->table.symbols.front() == "p");
    CHECK(lesson_kinds().front().name == "why");
    CHECK(lesson_kind({}).name == "build");
}

TEST_CASE("while the class predicts, nothing shows or tells which tree is the lightest") {
    for (const char* queue : {"heap", "list", "two-queue"}) {
        Document document = test::example("clrs");
        document.rules.queue = queue;
        Session session = test::session_of(document);
        set_stride(session, Stride::comparison);
        session.apply(test::control(session, "predict").actions);
        REQUIRE(session.model().step == 2);
        for (const std::size_t step : {0U, 1U, 2U}) {
            const std::string words = test::words_of(session.lesson().scene(step, {}));
            CHECK(words.find("a:45") < words.find("e:9"));
            CHECK(words.find("e:9") < words.find("f:5"));
            CHECK(!test::contains(session.lesson().caption(step), "f:5"));
        }
    }
}
