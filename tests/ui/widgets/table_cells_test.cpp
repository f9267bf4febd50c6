#include "support/no_window.hpp"
#include "support/scenes.hpp"
#include "widgets/screen/screen.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

/// The real widgets on the six letters of CLRS, with no window.
struct TableInWindow {
    TableInWindow() {
        test::stand_in_for_renderer();
        screen.list_drawn();
        frame();
    }

    Screen::Result frame(double seconds = 0.05) {
        input.time += seconds;
        const Screen::Result result = screen.frame(input);
        input.key.reset();
        return result;
    }
    void settle() {
        while (std::isfinite(frame().redraw_in)) {
        }
    }
    const Drawn* find(const std::string& start) const {
        const auto found =
            std::ranges::find_if(screen.drawn(), [&](const Drawn& seen) { return seen.name.starts_with(start); });
        return found == screen.drawn().end() ? nullptr : &*found;
    }
    void point_at(const std::string& name) {
        REQUIRE(find(name) != nullptr);
        input.mouse = find(name)->rect.centre();
        frame();
    }
    void click() {
        for (const bool down : {true, false}) {
            input.mouse_down = down;
            frame();
        }
    }
    void edit(const std::string& cell) {
        point_at("#" + cell);
        click();
    }
    void press(const KeyPress& key) {
        input.key = key;
        frame();
        frame();
    }
    void type(const std::vector<std::string>& characters) {
        for (const std::string& character : characters) {
            press({.text = character});
        }
    }
    void paste(const std::string& text) {
        host.held = text;
        press({Key{'V'}, true});
    }
    [[nodiscard]] std::string rows() const {
        std::string text;
        for (const Row& row : session.model().document.source->rows) {
            text += (text.empty() ? "" : " ") + row.symbol + ":" + row.weight;
        }
        return text;
    }

    test::NoWindow host;
    Session session = test::session_of(test::example("clrs"));
    Screen screen{session, host};
    FrameInput input;
};

} // namespace

TEST_CASE_FIXTURE(TableInWindow, "a cell takes the numbers that a paste takes") {
    edit("weight/0");
    type({"1", ",", "2", "0", "0"});
    edit("weight/1");
    type({"４", "５"});
    edit("weight/2");
    type({"0", ",", "2", "5"});
    CHECK(rows() == "a:1200 b:45 c:0.25 d:16 e:9 f:5");
    CHECK(session.model().faults.empty());
}

TEST_CASE_FIXTURE(TableInWindow, "Esc cancels the edit of a cell, and not the one that Enter committed") {
    edit("weight/0");
    type({"5", "0"});
    press({Key::enter});
    edit("weight/0");
    type({"7"});
    press({Key::escape});
    CHECK(rows() == "a:50 b:13 c:12 d:16 e:9 f:5");
    session.apply(Undo{});
    CHECK(rows() == "a:45 b:13 c:12 d:16 e:9 f:5");
}

TEST_CASE_FIXTURE(TableInWindow, "a presenter is told of a bad cell") {
    edit("weight/0");
    type({"4", "x"});
    session.apply(Present{});
    frame();
    CHECK(find("The table has a bad cell") != nullptr);
    CHECK(session.model().problem->cost == Weight(224));
}

TEST_CASE_FIXTURE(TableInWindow, "a column pasted into a weight fills down and keeps the symbols") {
    edit("weight/4");
    paste("Count\r\n1,200\r\n7\r\n8\r\n");
    CHECK(rows() == "a:45 b:13 c:12 d:16 e:1200 f:7 A:8");
    edit("weight/0");
    paste("1\n\n3\n4\n");
    CHECK(rows() == "a:1 b: c:3 d:4 e:1200 f:7 A:8");
}

TEST_CASE_FIXTURE(TableInWindow, "the caret leaves the cell into which a table was pasted") {
    edit("symbol/0");
    paste("x\t1\ny\t2\n");
    settle();
    type({" "});
    CHECK(rows() == "x:1 y:2");
}

TEST_CASE_FIXTURE(TableInWindow, "a double click on a cross removes one row") {
    point_at("#weight/1");
    point_at("#remove/1");
    click();
    click();
    CHECK(rows() == "a:45 c:12 d:16 e:9 f:5");
    frame(1);
    click();
    CHECK(rows() == "a:45 d:16 e:9 f:5");
}

TEST_CASE_FIXTURE(TableInWindow, "renaming a symbol keeps swapped children") {
    session.apply(SetChoices{{.mirrored = {session.model().problem->trace.tree.root()}}});
    const std::string codeword = session.model().problem->code[0];
    edit("symbol/0");
    press({Key::backspace});
    type({"z"});
    CHECK(session.model().problem->table.symbols[0] == "z");
    CHECK(session.model().problem->code[0] == codeword);
    CHECK(codeword == "1");
}

TEST_CASE_FIXTURE(TableInWindow, "a drag down a column of the preview selects that column") {
    paste("x,17,51\ny,28,62\nz,39,73\n");
    settle();
    const auto end_of = [&](const std::string& line) {
        REQUIRE(find(line) != nullptr);
        return Point{find(line)->rect.right() - 2, find(line)->rect.centre().y};
    };
    const Point top = end_of("x,17,51");
    const Point bottom = end_of("y,28,62");
    input.mouse = top;
    frame();
    input.mouse_down = true;
    frame();
    input.mouse = bottom;
    frame();
    input.mouse_down = false;
    frame();
    for (const char* const button : {"#preview.these_weights", "#load"}) {
        point_at(button);
        click();
        settle();
    }
    CHECK(rows() == "x:51 y:62");
}
