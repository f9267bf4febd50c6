#include "lessons/proof/state.hpp"
#include "save/lesson_format.hpp"
#include "support/scenes.hpp"
#include "support/scratch.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

Session proof_of(Document document, Language language = Language::english) {
    return test::session_of(std::move(document), "proof", language);
}

Session proof_of(std::string_view pairs) {
    return proof_of(test::document_of(test::rows(pairs)));
}

Session game_of(Document document, Language language = Language::english) {
    Session session = proof_of(std::move(document), language);
    session.apply(test::control(session, "mode").choose(1));
    return session;
}

std::string page_words(const Session& session) {
    return test::words_of(session.scene(session.view(test::wide_canvas)));
}

bool mentions(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// The target of the node that shows this label.
Target node_labelled(const Session& session, std::string_view label) {
    const Scene scene = session.scene(session.view(test::wide_canvas));
    for (const Shape& shape : scene.shapes) {
        if (const Shape* node = shape.text == label ? scene.hit(shape.rect.centre()) : nullptr) {
            return node->target;
        }
    }
    throw std::out_of_range(std::string(label));
}

void drag_node(Session& session, std::string_view from, std::string_view to) {
    session.apply(session.lesson().ask(&Dragging::drop, session.model().step, node_labelled(session, from),
                                       node_labelled(session, to)));
}

void click_node(Session& session, std::string_view label) {
    session.apply(session.lesson().ask(&Clicking::click, session.model().step, node_labelled(session, label)));
}

void check_every_step(const Session& session, Size canvas, std::size_t stride = 1) {
    const Lesson& lesson = session.lesson();
    for (std::size_t step = 0; step <= lesson.last_step(); step += stride) {
        CAPTURE(step);
        CHECK_FALSE(lesson.caption(step).empty());
        CHECK(test::flaw(lesson.scene(step, session.view(canvas))) == "");
    }
}

} // namespace

TEST_CASE("the proof asks first, then puts each formula above the figures of the six letters") {
    Session session = proof_of(test::example("clrs"));
    CHECK(session.caption().ends_with("?"));
    CHECK_FALSE(mentions(page_words(session), "no binary prefix code"));
    test::seek_caption(session, "the tree’s cost, 300");
    test::seek_caption(session, "but this tree does not");
    test::seek_caption(session, "Which change is larger?");
    CHECK(mentions(page_words(session), "area lost\n45 × 1\n?\narea gained\n5 × 1\n"));
    test::seek_caption(session, "here we save 40");
    CHECK(mentions(page_words(session), "(45\n−\nweight down\n5)\n×\nlevels\n1\n"));
    CHECK(session.lesson().ask(&Rows::row, session.model().step, 0, Theme::of(ThemeKind::light)).code == "11");
    test::seek_caption(session, "Merge the two into one leaf");
    CHECK(mentions(page_words(session), "242\n=\ntheir strip\n5 + 9\n+\nthe smaller tree\n228\n"));
    CHECK(mentions(page_words(session), "Replacing two sibling leaves"));
    test::seek_caption(session, "One leaf is left");
    CHECK(mentions(page_words(session), "14 + 25 + 30 + 55 + 100"));
    test::seek_caption(session, "2n − 1 nodes");
    CHECK(mentions(page_words(session), "(2n − 1) nodes\n11\n"));
    test::seek_caption(session, "O(n lg n)");
    session.apply(seek_end);
    CHECK(mentions(page_words(session), "all 945 full trees"));
}

TEST_CASE("the saving is drawn to the scale of the area") {
    Session session = proof_of(test::example("clrs"));
    test::seek_caption(session, "here we save 40");
    const Scene scene = session.scene(session.view(test::wide_canvas));
    const auto area = [&](ShapeId id) {
        const auto shape = std::ranges::find(scene.shapes, id, &Shape::id);
        REQUIRE(shape != scene.shapes.end());
        return shape->rect.w * shape->rect.h;
    };
    const float column_of_a = area(ShapeId("area") / "column" / 1);
    CHECK(area("saved") / column_of_a == doctest::Approx(40.0 / (45 * 2)).epsilon(0.001));
    CHECK(area("gained") / column_of_a == doctest::Approx(5.0 / (45 * 2)).epsilon(0.001));
}

TEST_CASE("pointing at a symbol that has been merged away leaves the tree in sight") {
    Session session = proof_of(test::example("clrs"));
    test::seek_caption(session, "Merge the two into one leaf");
    View view = session.view(test::wide_canvas);
    view.lit = 4;
    CHECK(mentions(test::words_of(session.scene(view)), "b:13\na:45\nc:12\nd:16\n"));
}

TEST_CASE("each lemma is given again in letters that are not the table's") {
    const auto lettered = [](std::string_view pairs) {
        Session session = proof_of(pairs);
        std::string words;
        for (const char* caption :
             {"to get the tree T′", "greedy-choice property", "optimal substructure", "By induction"}) {
            test::seek_caption(session, caption);
            words += page_words(session);
        }
        return words;
    };
    const std::string digits = lettered("1:45 2:13 3:12 4:16");
    CHECK(mentions(digits, "B(T) − B(T′) = (a.freq − x.freq)(d(a) − d(x)) ≥ 0"));
    CHECK(mentions(digits, "B(T) = B(T′) + x.freq + y.freq"));
    CHECK(mentions(lettered("A:45 B:13 C:12 D:16"), "(u.freq − x.freq)"));
    CHECK(mentions(lettered("x:45 y:13 z:12 w:16"), "B(T′) + p.freq + q.freq"));
}

TEST_CASE("the rounds after the second are summed up, and a tie is mentioned once") {
    const auto captions = [](const Session& session) {
        std::string all;
        for (std::size_t step = 0; step <= session.lesson().last_step(); ++step) {
            all += session.lesson().caption(step) + "\n";
        }
        return all;
    };
    const std::string six = captions(proof_of(test::example("clrs")));
    CHECK(mentions(six, "Round 2:"));
    CHECK(mentions(six, "Rounds 3 to 4 go the same way"));
    CHECK_FALSE(mentions(six, "Round 3"));
    CHECK_FALSE(mentions(six, "a tie"));
    CHECK(proof_of(test::example("english")).lesson().last_step() < 45);

    const std::string equal = captions(proof_of("a:1 b:1 c:1 d:1 e:1"));
    CHECK(mentions(equal, "There is a tie: "));
    CHECK(equal.find("There is a tie: ") == equal.rfind("There is a tie: "));
    CHECK(mentions(captions(proof_of("a:1 b:2 c:4 d:10 e:10")), "Where there is a tie"));
}

TEST_CASE("a proof saved in its first telling opens at the same part") {
    const auto opened = [](const SavedLesson& saved) {
        Session session = test::session_of(test::example("clrs"));
        session.apply(restoring(saved, session.model()));
        return session;
    };
    const std::string folder = HUFFVIZ_SOURCE_DIR "/tests/fixtures/";
    CHECK(mentions(opened(open_lesson(folder + "proof-renaming.huffviz").value()).caption(), "two deepest siblings"));
    CHECK(mentions(opened(open_lesson(folder + "proof-end.huffviz").value()).caption(), "No prefix code costs less"));

    // The first and last step of each part, as the first telling numbered them for the six letters.
    const std::string text = test::read_all(folder + "proof-contradiction.huffviz");
    for (const auto& [step, words] : {std::pair(0, "Could another tree"),
                                      {1, "only one child"},
                                      {3, "This tree is full"},
                                      {4, "The two lightest leaves are"},
                                      {10, "are siblings, and the cost has not risen"},
                                      {11, "Merge the two into"},
                                      {13, "Merge the two into"},
                                      {14, "Round 2"},
                                      {25, "One leaf is left"},
                                      {26, "Open the merged"},
                                      {30, "Open the merged"},
                                      {31, "No prefix code"},
                                      {999, "No prefix code"}}) {
        CAPTURE(step);
        std::string moved = text;
        moved.replace(text.find("\"step\": 12"), 10, "\"step\": " + std::to_string(step));
        const Session session = opened(read_lesson(moved).value());
        CHECK(mentions(session.caption(), words));
        CHECK(read_lesson(write_lesson(saved_part(session.model()))).value().step == session.model().step);
    }
}

TEST_CASE("nothing overlaps at any step of the proof") {
    for (const Language language : {Language::english, Language::chinese}) {
        Session session = proof_of(test::example("clrs"), language);
        session.apply(test::control(session, "start").choose(1));
        for (int tree = 0; tree < 3; ++tree) {
            session.apply(test::control(session, "another").actions);
            check_every_step(session, test::wide_canvas);
        }
    }
    for (const std::string_view pairs :
         {"a:7", "a:1 b:2", "a:1 b:1 c:1 d:1", "a:1/3 b:0.000000123456789 c:123456789 d:5"}) {
        CAPTURE(pairs);
        check_every_step(proof_of(pairs), test::wide_canvas);
    }
    for (const std::size_t symbols : {12U, 27U, 1000U}) {
        CAPTURE(symbols);
        check_every_step(proof_of(test::large_document(symbols)), test::wide_canvas, 3);
        check_every_step(game_of(test::large_document(symbols)), test::narrow_canvas);
    }
}

TEST_CASE("the four leaves of Lemma 1 stay in sight in a tree too large to show whole") {
    Session session = proof_of(test::large_document(32));
    session.apply(test::control(session, "start").choose(1));
    test::seek_caption(session, "two deepest siblings");
    const Scene scene = session.scene(session.view(test::narrow_canvas));
    std::size_t named = 0;
    for (SymbolIndex symbol = 0; symbol < 32; ++symbol) {
        if (session.lesson().ask(&Rows::row, session.model().step, symbol, Theme::of(ThemeKind::light)).tone) {
            ++named;
            CHECK(scene.find(ShapeId("tree") / number(leaf_of(symbol))) != nullptr);
        }
    }
    CHECK(named >= 3);
}

TEST_CASE("the proof says what it does with 1, 2 and 1,000 symbols, and with three branches") {
    const Session one = proof_of("a:7");
    CHECK(one.lesson().last_step() == 0);
    CHECK(mentions(one.caption(), "nothing to prove"));

    Session two = proof_of("a:1 b:2");
    test::seek_caption(two, "deepest siblings already");
    test::seek_caption(two, "less than Huffman’s 3,");
    CHECK(mentions(game_of(two.model().document).caption(), "only one full tree"));
    CHECK(game_of(test::document_of(test::rows("a:1 b:1 c:1 d:1"))).caption().ends_with("?"));

    Session many = proof_of(test::large_document(1000));
    CHECK(mentions(page_words(many), "the 6 heaviest"));
    const Scene scene = many.scene(many.view(test::wide_canvas));
    std::set<SymbolIndex> leaves;
    for (const Shape& shape : scene.shapes) {
        if (shape.symbol) {
            leaves.insert(*shape.symbol);
            CHECK(many.model().problem->table.weights[*shape.symbol] >= Weight(1666));
        }
    }
    CHECK(leaves.size() == 6);

    Session ternary = proof_of(test::example("clrs"));
    ternary.apply(SetRules{{.arity = 3}});
    CHECK(mentions(page_words(ternary), "binary codes"));
    test::seek_caption(ternary, "less than Huffman’s 224,");
}

TEST_CASE("under any rules the proof starts with the two lightest apart, and ends at the least binary cost") {
    Random random(7);
    for (int trial = 0; trial < 40; ++trial) {
        CAPTURE(trial);
        const Table table = test::random_table(random, random.between(3, 8), trial % 2 == 0 ? 3 : 40);
        std::vector<Row> rows;
        for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
            rows.push_back({table.symbols[symbol], table.text(table.weights[symbol])});
        }
        Document document = test::document_of(std::move(rows));
        document.rules = {.ties = static_cast<Ties>(random.below(ties_names.size())), .arity = random.between(2, 4)};
        Session session = proof_of(std::move(document));
        session.apply(test::control(session, "start").choose(random.below(2)));
        test::seek_caption(session, "but this tree does not");
        test::seek_caption(session, "One leaf is left");
        CHECK(mentions(page_words(session), "Green " + table.text(test::brute_force_cost(table)) + " + grey 0 ="));
    }
}

TEST_CASE("Beat Huffman exchanges by a drag or by two clicks") {
    Session session = game_of(test::example("clrs"));
    CHECK(mentions(page_words(session), "Your tree costs 286"));
    CHECK_FALSE(mentions(page_words(session), "945"));
    drag_node(session, "a:45", "14");
    CHECK(mentions(session.caption(), "At 224 you have matched"));
    CHECK(mentions(page_words(session), "(45\n−\nweight down\n14)\n×\nlevels\n2\n"));
    CHECK(mentions(page_words(session), "all 945 full trees"));

    session.apply(test::control(session, "restart").actions);
    click_node(session, "a:45");
    CHECK(mentions(session.caption(), "exchange with a:45"));
    click_node(session, "f:5");
    CHECK(mentions(session.caption(), "saves 40"));
    CHECK(mentions(page_words(session), "Yours 246"));
}

TEST_CASE("Beat Huffman refuses nested subtrees, and an exchange after stepping back replaces the later ones") {
    Session session = game_of(test::example("clrs"));
    drag_node(session, "58", "a:45");
    CHECK(mentions(session.caption(), "inside the other"));
    CHECK(session.lesson().last_step() == 0);

    click_node(session, "a:45");
    click_node(session, "a:45");
    CHECK(session.model().states.get<ProofState>().picked == NodeId::none);

    drag_node(session, "a:45", "f:5");
    drag_node(session, "a:45", "c:12");
    CHECK(mentions(session.caption(), "costs 33 more"));
    session.apply(StepBy{-1});
    drag_node(session, "b:13", "c:12");
    CHECK(mentions(session.caption(), "does not change"));
    CHECK(session.lesson().last_step() == 2);

    session.apply(test::control(session, "prove").actions);
    CHECK(session.model().step == 0);
    test::seek_caption(session, "the tree’s cost, 246");
}

TEST_CASE("nothing overlaps in a random game of Beat Huffman") {
    Random random(5);
    for (const Language language : {Language::english, Language::chinese}) {
        Session session = game_of(test::example("clrs"), language);
        session.apply(test::control(session, "shuffle").actions);
        while (session.lesson().last_step() < 25) {
            const Target node{Target::Kind::node, random.between(1, 10)};
            session.apply(session.lesson().ask(&Clicking::click, session.model().step, node));
        }
        check_every_step(session, test::wide_canvas);
    }
}
