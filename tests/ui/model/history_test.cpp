#include "support/scenes.hpp"

#include <doctest/doctest.h>

#include <string>

using namespace huffviz;
using namespace huffviz::ui;

TEST_CASE("an edit after an undo leaves nothing to redo") {
    Session session = test::session_of(test::example("clrs"));
    session.apply({EditCell{0, Column::weight, "50"}, Undo{}, EditCell{0, Column::weight, "60"}, Redo{}});
    CHECK(session.model().document.source->rows[0].weight == "60");
}

TEST_CASE("choices made in one table are dropped when it is edited, and come back with undo") {
    Session session = test::session_of(test::example("clrs"));
    const Choices mirrored{.mirrored = {node_id(11)}};
    session.apply(SetChoices{mirrored});
    CHECK(session.model().problem->code[0] == "1");
    session.apply(EditCell{0, Column::weight, "46"});
    CHECK(session.model().problem->code[0] == "0");
    session.apply(Undo{});
    CHECK(session.model().document.choices == mirrored);
}

TEST_CASE("two edits or drags of one weight are two steps of undo") {
    Session session = test::session_of(test::example("clrs"));
    session.apply({EditCell{0, Column::weight, "5"}, EditCell{0, Column::weight, "50"}, EndEdit{}});
    session.apply({EditCell{0, Column::weight, "6"}, EditCell{0, Column::weight, "60"}, EndEdit{}, Undo{}});
    CHECK(session.model().document.source->rows[0].weight == "50");
    session.apply(Undo{});
    CHECK(session.model().document.source->rows[0].weight == "45");
}

TEST_CASE("undo takes back the typing of a code, and leaves the table") {
    Session session = test::session_of(test::example("clrs"), "compare");
    session.apply({EditCell{0, Column::weight, "50"}, SetMyCode{"a"}, SetMyCode{"a=0"}, EndEdit{}});
    session.apply({SetMyCode{"a=0,"}, SetMyCode{"a=0,b"}, Undo{}});
    CHECK(session.model().document.my_code == "a=0");
    CHECK(session.model().document.source->rows[0].weight == "50");
    session.apply(Redo{});
    CHECK(session.model().document.my_code == "a=0,b");
}

TEST_CASE("what is typed over or deleted comes back with undo") {
    Session session = test::session_of(test::example("clrs"), "encode");
    session.apply({SetMessage{"f"}, SetMessage{"face"}, SetMessage{"b"}, SetMessage{"bad"}, Undo{}});
    CHECK(session.model().document.message == "face");
    session.apply({SetMessage{"faced"}, SetMessage{"face"}, SetMessage{"fa"}, SetMessage{""}, Undo{}});
    CHECK(session.model().document.message == "faced");
}

TEST_CASE("undo goes back to the lesson where the typing was, but stays put for the table") {
    Session session = test::session_of(test::example("clrs"), "encode");
    session.apply({SetMessage{"face"}, EditCell{0, Column::weight, "50"}, ShowLesson{"compare"}, Seek{2}, Undo{}});
    CHECK(session.model().lesson == "compare");
    CHECK(session.model().step == 2);
    session.apply(Undo{});
    CHECK(session.model().lesson == "encode");
    CHECK_FALSE(session.model().document.message);
}

TEST_CASE("opening a lesson is one step of undo, which brings back all of the work") {
    Session session = test::session_of(test::example("english"), "encode");
    session.apply({SetMessage{"hello"}, Seek{3}});
    const std::string caption = session.caption();
    session.apply({SetWork{test::session_of(test::example("yan"), "proof").model()}, Undo{}});
    CHECK(session.caption() == caption);
    CHECK(session.model().document.message == "hello");
}
