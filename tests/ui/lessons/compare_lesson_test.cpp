#include "lessons/compare/pages.hpp"
#include "save/lesson_format.hpp"
#include "support/scenes.hpp"
#include "support/scratch.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;
using test::contains;

namespace {

Session comparing(Document document, const char* chapter = "fixed", Language language = Language::english) {
    Session session = test::session_of(std::move(document), "compare", language);
    session.apply(Place{chapter});
    return session;
}

/// The caption, the picture and the table's codewords.
std::string compared_words(const Session& session) {
    const View view = session.view(test::wide_canvas);
    std::string words = session.caption() + "\n" + test::words_of(session.scene(view));
    for (SymbolIndex symbol = 0; symbol < session.model().problem->table.size(); ++symbol) {
        words += session.lesson().ask(&Rows::row, session.model().step, symbol, view.theme).code + "\n";
    }
    return words;
}

std::string words_at(Session& session, auto step) {
    session.apply(Seek{static_cast<std::size_t>(step)});
    return compared_words(session);
}

} // namespace

TEST_CASE("Compare reveals each figure at its own step, and none before") {
    const std::vector<std::pair<FixedStep, const char*>> figures{
        {FixedStep::rectangle, "300"}, {FixedStep::reshaped, "1101"},   {FixedStep::saved, "90"},
        {FixedStep::paid, "+ 14"},     {FixedStep::total, "224"},       {FixedStep::floor, "2.220"},
        {FixedStep::ranking, "99.1%"}, {FixedStep::conclusion, "25.3%"}};
    for (const Language language : {Language::english, Language::chinese}) {
        Session session = comparing(test::example("clrs"), "fixed", language);
        for (std::size_t step = 0; step <= session.lesson().last_step(); ++step) {
            const std::string words = words_at(session, step);
            for (const auto& [from, figure] : figures) {
                if (static_cast<FixedStep>(step) <= from) {
                    CHECK_MESSAGE(contains(words, figure) == (static_cast<FixedStep>(step) == from), figure, " at ",
                                  step);
                }
            }
        }
    }
}

TEST_CASE("Compare says why Huffman saves nothing") {
    const auto conclusion = [](Document document) {
        return comparing(std::move(document)).lesson().caption(static_cast<std::size_t>(FixedStep::conclusion));
    };
    CHECK(contains(conclusion(test::example("lone")), "lone symbol"));
    CHECK(contains(conclusion(test::document_of(test::rows("a:99 b:1"))), "already takes 1 bit"));
    CHECK(contains(conclusion(test::document_of(test::rows("a:5 b:4 c:3 d:3"))),
                   "together (6) weigh no less than the heaviest (5)"));
}

TEST_CASE("both trees of the English table show every letter") {
    Session session = comparing(test::example("english"));
    session.apply(Seek{static_cast<std::size_t>(FixedStep::trees)});
    const Scene scene = session.scene(session.view({1310, 630}));
    for (char letter = 'a'; letter <= 'z'; ++letter) {
        const auto names_it = [&](const Shape& shape) {
            return shape.text.substr(0, shape.text.find(':')) == std::string(1, letter);
        };
        CHECK_MESSAGE(std::ranges::count_if(scene.shapes, names_it) == 2, letter);
    }
}

TEST_CASE("the ranking has every code that suits the table") {
    Session session = comparing(test::example("shannon-fano"));
    session.apply(SetMyCode{"0 10 110 1110 1111"});
    const std::string words = words_at(session, FixedStep::ranking);
    for (const char* row :
         {"UTF-8\n312", "Fixed length\n117", "Shannon\n102", "My code\n91", "Fano\n89", "Huffman\n87"}) {
        CHECK_MESSAGE(contains(words, row), row);
    }
    CHECK_FALSE(contains(words_at(session, FixedStep::conclusion), "Fano"));
    session.apply(test::control(session, "fano").actions);
    CHECK(contains(compared_words(session), "Fano\n89"));
    CHECK_FALSE(contains(words_at(session, FixedStep::rectangle), "Fano"));
}

TEST_CASE("Fano's and Shannon's codes are worked a step at a time") {
    Session fano = comparing(test::example("shannon-fano"), "fano");
    CHECK_FALSE(contains(compared_words(fano), "22"));
    CHECK(contains(words_at(fano, 1), "after B, with 22 above it and 17 below"));
    CHECK_FALSE(contains(words_at(fano, 3), "110"));
    CHECK(contains(words_at(fano, 4), "110"));
    CHECK_FALSE(contains(words_at(fano, 5), "89"));
    CHECK(contains(words_at(fano, 6), "89 bits, but Huffman’s costs only 87"));

    Session shannon = comparing(test::document_of(test::rows("a:0.1 b:0.2 c:0.3 d:0.4")), "shannon");
    CHECK_FALSE(contains(words_at(shannon, 2), "101"));
    CHECK(contains(words_at(shannon, 3), "starts at 0.7, which is 0.10110… in binary, so its codeword is 101"));
    CHECK(contains(words_at(shannon, 6), "2.4 bits, but Huffman’s costs only 1.9"));
    CHECK(comparing(test::example("ternary"), "fano").place().chapter == "fixed");
}

TEST_CASE("dragging a column's edge changes its weight, and is one step of undo") {
    Session session = comparing(test::example("clrs"));
    session.apply(Seek{1});
    const Scene scene = session.scene(session.view(test::wide_canvas));
    const auto grip = std::ranges::find_if(scene.shapes, [](const Shape& shape) {
        return shape.target.kind == Target::Kind::slider && shape.symbol == 5;
    });
    REQUIRE(grip != scene.shapes.end());
    const Target f = grip->target;
    CHECK((grip->rect.centre().x - f.from) / (f.to - f.from) == doctest::Approx(0.05));
    session.apply(session.lesson().ask(&Sliding::slide, f, 0.3F));
    session.apply(session.lesson().ask(&Sliding::slide, f, 0.5F));
    CHECK(contains(compared_words(session), "190 × 3 = 570"));
    session.apply(Undo{});
    session.apply(session.lesson().ask(&Sliding::nudge, f, -1));
    CHECK(contains(compared_words(session), "99 × 3 = 297"));

    Session shares = comparing(test::document_of(test::rows("a:0.9 b:0.1")));
    shares.apply(shares.lesson().ask(&Sliding::slide, {Target::Kind::slider, 1}, 0.2F));
    CHECK(contains(compared_words(shares), "b:0.23"));
}

TEST_CASE("the whole edge of a column drags, and a column that was made thin can be dragged back") {
    Session session = comparing(test::example("clrs"));
    session.apply(Seek{static_cast<std::size_t>(FixedStep::reshaped)});
    const auto drawn = [&] { return session.scene(session.view({390, 570})); };
    const Scene before = drawn();
    const Rect column = before.find(ShapeId("area") / "column" / 6)->rect;
    for (const float y : {column.y + 2, column.centre().y, column.bottom() - 2}) {
        const Target target = before.hit({column.right() - 1, y})->target;
        CHECK(target.kind == Target::Kind::slider);
        CHECK(target.index == 5);
    }

    session.apply({EditCell{0, Column::weight, "1000000"}, EditCell{4, Column::weight, "1"}});
    const Scene thin = drawn();
    for (SymbolIndex symbol = 0; symbol < 6; ++symbol) {
        const Shape* const knob = thin.find(ShapeId("grip") / symbol / "knob");
        REQUIRE(knob != nullptr);
        CHECK(thin.hit(knob->rect.centre())->target.index == symbol);
    }
    const Target e = thin.find(ShapeId("grip") / 4)->target;
    session.apply(session.lesson().ask(&Sliding::slide, e, 0.5F));
    CHECK(session.model().document.source->rows[4].weight == "1000000");
}

TEST_CASE("a lesson saved before the area opens at the same part") {
    const auto opened = [](const std::string& page, std::size_t step) {
        const SavedLesson saved =
            read_lesson(R"({"format": "huffviz", "version": 1, "lesson": "compare", "step": )" + std::to_string(step) +
                        R"(, "views": {"compare": {"page": ")" + page + R"(", "utf8": true}}, "my_code": "0 10 110 111",
                        "table": [["a", "9"], ["b", "3"], ["c", "1"], ["d", "1"]]})")
                .value();
        return std::pair(saved.section, static_cast<FixedStep>(saved.step));
    };
    CHECK(opened("trees", 0) == std::pair(std::string("fixed"), FixedStep::ask));
    CHECK(opened("symbols", 2) == std::pair(std::string("fixed"), FixedStep::saved));
    CHECK(opened("trees", 3) == std::pair(std::string("fixed"), FixedStep::paid));
    CHECK(opened("trees", 4) == std::pair(std::string("fixed"), FixedStep::ranking));
    CHECK(opened("my-code", 3) == std::pair(std::string("tests"), FixedStep{4}));
}

TEST_CASE("Compare is whole on a large table") {
    for (const Document& document : {test::example("english"), test::large_document(3000)}) {
        for (const char* chapter : {"fixed", "fano", "shannon"}) {
            Session session = comparing(document, chapter);
            session.apply(CompareState{true, true, true});
            const std::size_t last = session.lesson().last_step();
            for (std::size_t step = 0; step <= last;
                 step += last < 12 ? 1 : std::max<std::size_t>((last - step) * 4 / 5, 1)) {
                for (const Size size : {test::wide_canvas, Size{390, 570}}) {
                    const Scene scene = session.lesson().scene(step, session.view(size));
                    INFO(document.example, " at ", size.w, ": ", session.lesson().caption(step));
                    CHECK(test::flaw(scene) == "");
                    CHECK_FALSE(scene.lacks_needed);
                    CHECK(scene.shapes.size() < 4000);
                }
            }
        }
    }
}
