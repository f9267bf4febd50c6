#include "support/scenes.hpp"

#include <doctest/doctest.h>

#include <cstddef>
#include <vector>

namespace huffviz::ui {

TEST_CASE("each lesson keeps its step until another table is loaded") {
    Session session = test::session_of(test::example("clrs"));
    session.apply(Actions{Seek{7}, ShowLesson{"encode"}});
    CHECK(session.model().step == 0);
    session.apply(Actions{seek_end, ShowLesson{"build"}});
    CHECK(session.model().step == 7);
    session.apply(Actions{EditCell{0, Column::weight, "4"}, ShowLesson{"encode"}});
    CHECK(session.model().step == session.lesson().last_step());
    session.apply(Actions{Load{test::example("english")}, ShowLesson{"build"}});
    CHECK(session.model().step == 0);
}

TEST_CASE("only the last step offers the next lesson") {
    Session session = test::session_of(test::example("clrs"));
    CHECK(session.next_lesson() == nullptr);
    session.apply(seek_end);
    CHECK(session.next_lesson()->name == "compare");
}

TEST_CASE("a presenter's clicker steps through all the parts of a lesson, and back") {
    Session session = test::session_of(test::example("clrs"), "encode");
    session.apply(Actions{seek_end, StepBy{1}});
    CHECK(test::control(session, "direction").chosen == 0);
    session.apply(Present{true});
    for (const std::size_t part : {1U, 2U}) {
        session.apply(Actions{seek_end, StepBy{1}});
        CHECK(test::control(session, "direction").chosen == part);
        CHECK(session.model().step == 0);
    }
    session.apply(StepBy{-1});
    CHECK(test::control(session, "direction").chosen == 1);
    CHECK(session.model().step == session.lesson().last_step());
}

TEST_CASE("a long lesson gathers speed in Play, and starts and ends slowly") {
    Session session = test::session_of(test::example("english"));
    std::vector<double> paces;
    for (session.apply(Play{}); session.model().playing; session.apply(Tick{})) {
        paces.push_back(session.pace());
    }
    CHECK(paces[10] == 1);
    CHECK(paces[paces.size() / 2] >= 4);
    CHECK(paces[paces.size() - 5] == 1);
    session.apply(Actions{Seek{60}, Play{}});
    CHECK(session.pace() == 1);
}

} // namespace huffviz::ui
