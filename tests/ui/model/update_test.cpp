#include "save/lesson_views.hpp"
#include "support/scenes.hpp"

#include <doctest/doctest.h>

#include <cstddef>
#include <string>
#include <string_view>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

std::string cost_shown(const Session& session) {
    return session.model().problem->table.text(session.model().problem->cost);
}

} // namespace

TEST_CASE("a bad cell keeps what was typed and the tree of its last committed value") {
    Session session = test::session_of(test::example("clrs"));
    session.apply({EditCell{0, Column::weight, "50"}, EndEdit{}, EditCell{0, Column::weight, "6"},
                   EditCell{0, Column::weight, "6x"}});
    CHECK(cost_shown(session) == "229");
    CHECK(session.model().document.source->rows[0].weight == "6x");
    REQUIRE(session.model().faults.size() == 1);
    CHECK(session.model().faults[0].row == 0);
}

TEST_CASE("typing in one cell is one step of undo, and loading is another") {
    Session session = test::session_of(test::example("clrs"));
    session.apply({EditCell{0, Column::weight, "5"}, EditCell{0, Column::weight, "50"}, Load{test::example("aabc")}});
    session.apply(Undo{});
    CHECK(cost_shown(session) == "229");
    session.apply(Undo{});
    CHECK(session.title().starts_with("CLRS: six letters · 0/"));
    session.apply({Undo{}, Redo{}, Redo{}});
    CHECK(cost_shown(session) == "6");
}

TEST_CASE("a finished tree stays finished when a symbol is added") {
    Session session = test::session_of(test::example("clrs"));
    session.apply({seek_end, AddRow{}, EditCell{6, Column::symbol, "g"}, EditCell{6, Column::weight, "100"}});
    CHECK(cost_shown(session) == "424");
    CHECK(session.model().step == session.lesson().last_step());
}

TEST_CASE("playing stops at the end, and starts again from the beginning") {
    Session session = test::session_of(test::example("aabc"));
    session.apply(Play{});
    for (std::size_t beat = 0; beat < session.lesson().last_step(); ++beat) {
        CHECK(session.model().playing);
        session.apply(Tick{});
    }
    CHECK(!session.model().playing);
    session.apply(Play{});
    CHECK(session.model().step == 0);
}

TEST_CASE("only a book's example changes the convention") {
    Session session = test::session_of(test::example("yan"));
    const auto choose = [&](std::string_view name) {
        session.apply(choosing(*find_example(name), session.model().document.rules));
        session.apply(example_views(*find_example(name), session.model().states));
        return convention_of(session.model().document.rules)->name;
    };
    CHECK(choose("ternary") == "yan");
    CHECK(session.model().document.rules.arity == 3);
    CHECK(choose("shannon-fano") == "yan");
    CHECK(session.model().document.rules.arity == 2);
    session.apply(ShowLesson{"compare"});
    CHECK(session.place().chapter == "fano");
    CHECK(choose("clrs") == "clrs");
}

TEST_CASE("a queue that cannot serve a table is refused in the menu's words") {
    Session session = test::session_of(test::large_document(5000), "build", Language::chinese);
    session.apply(SetRules{{.queue = "array"}});
    const std::string refusal = session.model().say()(session.model().banner.notices.at(0));
    CHECK(refusal.find("HT") != std::string::npos);
    CHECK(refusal.find("--queue") == std::string::npos);
}

TEST_CASE("questions do not play by themselves") {
    Session session = test::session_of(test::example("clrs"), "practice");
    session.apply(Play{true});
    CHECK(!session.model().playing);
}
