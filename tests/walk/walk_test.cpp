// A seeded random walk of keys and clicks through the real widgets, drawing every frame, with no window.
// HUFFVIZ_WALK=ACTIONS[,SEED] makes it longer.

#include "huffman/huffman.hpp"
#include "queue/queue.hpp"
#include "save/sharing.hpp"
#include "support/no_window.hpp"
#include "support/reopening.hpp"
#include "support/scenes.hpp"
#include "support/scratch.hpp"
#include "widgets/screen/screen.hpp"

#include <doctest/doctest.h>
#include <imgui.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <initializer_list>
#include <set>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

class Walker {
public:
    explicit Walker(std::uint64_t seed)
        : random_(seed), session_(test::session_of(test::example("clrs"))), screen_(session_, host_) {
        test::stand_in_for_renderer();
        screen_.list_drawn();
        frame();
    }

    void act() {
        const std::size_t roll = random_.below(100);
        if (roll < 36) {
            click();
        } else if (roll < 42) {
            drag();
        } else if (roll < 74) {
            press();
        } else if (roll < 86) {
            type();
        } else if (roll < 90) {
            input_.mouse = somewhere();
            input_.wheel = px(random_.between(0, 12)) - 5;
        } else if (roll < 91) {
            input_.pixels = any_of<Size>({{1600, 900}, {1280, 720}, {1024, 768}, {1920, 1080}, {200, 100}});
        } else {
            jump();
        }
        frame();
    }

    void check_invariants() {
        const Model& model = session_.model();
        REQUIRE(model.step <= session_.lesson().last_step());
        REQUIRE(model.faults.empty() == solve(model.document).has_value());
        REQUIRE(model.problem->cost == optimal_cost(model.problem->table, model.problem->trace.rules.arity));
        REQUIRE((!session_.kind().uses_table || session_.view({}).lit.value_or(0) < model.problem->table.size()));
        REQUIRE(!session_.caption().empty());
        for (const Drawn& seen : screen_.drawn()) {
            if (!std::isfinite(seen.rect.x + seen.rect.y + seen.rect.w + seen.rect.h)) {
                FAIL("not finite: ", seen.name);
            }
        }
        lessons.insert(model.lesson);
        check_work_comes_back();
    }

    std::set<std::string> lessons;

private:
    /// Saving and opening gives the same scene and caption, and so does a link.
    void check_work_comes_back() {
        const Model& model = session_.model();
        const std::pair now(session_.edition(), model.step);
        if (std::exchange(checked_, now) == now) {
            return;
        }
        const std::string picture = test::picture_of(session_);
        for (const SavedLesson& saved : {saved_part(model), shared_part(model)}) {
            INFO(write_lesson(saved).substr(0, 3000));
            REQUIRE(test::first_difference(picture, test::picture_of(test::reopened(saved, model))) == "");
        }
    }

    template <typename T>
    T any_of(std::initializer_list<T> options) {
        return options.begin()[random_.below(options.size())];
    }

    void frame() {
        input_.time += any_of({0.02, 0.3, 2.0});
        screen_.frame(input_);
        input_.key.reset();
        input_.wheel = 0;
        input_.dropped.clear();
    }

    /// Mostly on a widget of the topmost sheet, which are the last drawn; else on any text.
    Point somewhere() {
        const bool widget = random_.below(3) != 0;
        std::vector<Point> places{input_.mouse};
        for (const Drawn& seen : screen_.drawn()) {
            if (seen.name == "#close") {
                places.resize(1);
            }
            if (seen.name.starts_with('#') == widget) {
                places.push_back({seen.rect.x + seen.rect.w * px(random_.between(1, 9)) / 10, seen.rect.centre().y});
            }
        }
        return places[random_.below(places.size())];
    }

    void click() {
        input_.mouse = somewhere();
        input_.mouse_down = true;
        frame();
        input_.mouse_down = false;
    }

    void drag() {
        click();
        input_.mouse_down = true;
        input_.mouse = somewhere();
        frame();
        input_.mouse_down = false;
    }

    void press() {
        if (random_.below(4) == 0) {
            host_.held = any_of<std::string>(
                {"a:1 b:2 c:2", "字\t3\n😀\t4\n", "x,1,9\ny,2,8\n", "just words", "", "0110", "\xFF\xFE"});
            input_.key = {Key{any_of({'Z', 'Z', 'Y', 'V', 'V', 'C', 'A', 'N', 'T', '=', '-', '0'})}, true};
            return;
        }
        input_.key = {
            any_of({Key::right,  Key::right, Key::right,  Key::page_down, Key::left,  Key::home,   Key::end,
                    Key::space,  Key::tab,   Key::tab,    Key::enter,     Key::enter, Key::escape, Key::escape,
                    Key::escape, Key::up,    Key::down,   Key::backspace, Key::del,   Key::insert, Key::f1,
                    Key::f2,     Key::f5,    Key{'B'},    Key{'H'},       Key{'C'},   Key{'T'},    Key{'='},
                    Key{'O'},    Key{'V'},   Key::page_up}),
            false, random_.below(8) == 0};
    }

    /// No slash, so that a file the walk writes stays in its own folder.
    void type() {
        input_.key = {.text = any_of<std::string>(
                          {"0", "1", "1", "7", "a", "b", "=", ",", " ", ".", "-", "哈", "😀", "1e30", "a=0,b=1"})};
    }

    /// Gets about faster than clicks alone would.
    void jump() {
        const std::size_t roll = random_.below(11);
        if (roll < 4) {
            session_.apply(ShowLesson{std::string(lesson_kinds()[random_.below(lesson_kinds().size())].name)});
        } else if (roll < 6) {
            session_.apply(Load{open_example(examples()[random_.below(examples().size())])});
        } else if (roll < 7) {
            session_.apply(Load{test::large_document(any_of<std::size_t>({1, 2, 3, 9, 40, 300}))});
        } else if (roll < 9) {
            session_.apply(SetRules{{std::string(queue_kinds()[random_.below(queue_kinds().size())].name),
                                     static_cast<Ties>(random_.below(ties_names.size())),
                                     static_cast<Left>(random_.below(left_names.size())),
                                     static_cast<Reading>(random_.below(reading_names.size())),
                                     any_of<std::size_t>({2, 2, 2, 3, 16}), random_.below(3) == 0}});
        } else if (roll < 10) {
            input_.dropped = {any_of<std::string>({"verse.txt.gz", "tree.png", "version-1.huffviz"})};
        } else {
            session_.apply(Seek{random_.below(session_.lesson().last_step() + 1)});
        }
    }

    Random random_;
    test::NoWindow host_;
    Session session_;
    Screen screen_;
    FrameInput input_;
    std::pair<std::uint64_t, std::size_t> checked_{UINT64_MAX, 0};
};

} // namespace

/// Fontconfig keeps its patterns behind offsets rather than pointers, so the leak checker takes them for lost.
/// Cairo 1.16 loses 768 bytes inside cairo_surface_finish for a PDF with an emoji.
extern "C" const char* __lsan_default_suppressions() {
    return "leak:libfontconfig\nleak:libcairo.so";
}

TEST_CASE("a random walk of user actions keeps the invariants") {
    std::size_t actions = 1500;
    std::uint64_t seed = 1;
    if (const char* const asked = std::getenv("HUFFVIZ_WALK")) {
        char comma = 0;
        std::istringstream(asked) >> actions >> comma >> seed;
    }
    const test::Scratch folder;
    const std::filesystem::path start = std::filesystem::current_path();
    std::filesystem::current_path(folder.path());
    setenv("HOME", folder.path().c_str(), 1);
    setenv("PATH", "", 1);                              // So that no desktop dialog can be started,
    setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", 1); // by either way.
    for (const char* file :
         {"assets/samples/verse.txt.gz", "assets/samples/tree.png", "tests/fixtures/version-1.huffviz"}) {
        std::filesystem::copy(std::filesystem::path(HUFFVIZ_SOURCE_DIR) / file, folder.path());
    }
    Walker walker(seed);
    for (std::size_t action = 0; action < actions; ++action) {
        INFO("seed ", seed, ", action ", action);
        walker.act();
        walker.check_invariants();
    }
    std::filesystem::current_path(start);
    CHECK(walker.lessons.size() == lesson_kinds().size());
}

TEST_CASE("a file dropped on the window is loaded") {
    const test::Scratch folder;
    test::NoWindow host;
    Session session = test::session_of(test::example("clrs"));
    Screen screen(session, host);
    test::stand_in_for_renderer();
    FrameInput input{.dropped = {folder.write("字 频.csv", "x,1\ny,2\nz,5\n")}};
    while (std::isfinite(screen.frame(input).redraw_in)) {
        input = {.time = input.time + 0.1};
    }
    CHECK(session.model().problem->table.symbols == std::vector<std::string>{"x", "y", "z"});
}
