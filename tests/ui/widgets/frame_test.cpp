#include "support/scenes.hpp"
#include "support/unseen_screen.hpp"
#include "widgets/kit/widgets.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <span>
#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

using test::UnseenScreen;

constexpr Size upright_phone{390, 844};
constexpr Size phone_on_its_side{844, 390};
constexpr Size small_screens[] = {upright_phone, phone_on_its_side, {820, 1180}, {800, 600}};

Session clrs_session(Language language = Language::english) {
    return test::session_of(test::example("clrs"), "build", language);
}

/// The first widget or text that is too small, sticks out or lies on another, or "". Under a full sheet, only the sheet
/// counts. The picture has tests of its own.
std::string frame_flaw(const UnseenScreen& window, float least_text, float least_control) {
    std::span<const Drawn> all = window.screen.drawn();
    const auto sheet = std::ranges::find(all, "#close", &Drawn::name);
    const bool in_sheet = sheet != all.end();
    all = in_sheet ? std::span(sheet, all.end()) : all;
    const Rect picture = !in_sheet && window.shows("#canvas") ? window.find("#canvas") : Rect{};
    const Rect screen{-0.5F, -0.5F, window.input.pixels.w + 1, window.input.pixels.h + 1};
    std::vector<const Drawn*> checked;
    for (const Drawn& item : all) {
        if (item.rect.meets(picture.inset(1, 1)) && picture.w > 0) {
            continue;
        }
        const bool is_widget = item.name.starts_with('#');
        if (item.rect.h + 0.01F < (is_widget ? least_control : least_text * line_height)) {
            return "too small: " + item.name;
        }
        if (item.rect.x < screen.x || item.rect.right() > screen.right() ||
            (!in_sheet && !screen.contains(item.rect))) {
            return "sticks out: " + item.name;
        }
        for (const Drawn* other : checked) {
            if (other->name.starts_with('#') == is_widget && other->rect.meets(item.rect.inset(1, 1))) {
                return item.name + " lies on " + other->name;
            }
        }
        checked.push_back(&item);
    }
    return "";
}

std::string phone_flaw(const UnseenScreen& window) {
    return frame_flaw(window, text_size::least, finger_height);
}

} // namespace

TEST_CASE("on a small screen every lesson's frame can be read and touched, and leaves the picture its room") {
    for (const Language language : {Language::english, Language::chinese}) {
        UnseenScreen window(clrs_session(language), upright_phone);
        for (const LessonKind& kind : lesson_kinds()) {
            window.session.apply(ShowLesson{std::string(kind.name)});
            for (const Size size : small_screens) {
                INFO(kind.name, " at ", size.w, "×", size.h);
                window.input.pixels = size;
                window.settle();
                CHECK(phone_flaw(window) == "");
                CHECK((window.session.lesson().last_step() == 0 || window.find("#timeline").w >= 160));
                const Rect picture = window.find("#canvas");
                CHECK((picture.w >= 360 && picture.h >= 220));
            }
        }
    }
}

TEST_CASE("on a phone each dialog is a full sheet that can be read and touched") {
    for (const Language language : {Language::english, Language::chinese}) {
        for (const Size size : {upright_phone, phone_on_its_side}) {
            UnseenScreen window(clrs_session(language), size);
            for (const Dialog dialog :
                 {Dialog::keys, Dialog::rules, Dialog::type_text, Dialog::compress, Dialog::outline, Dialog::classes}) {
                INFO("dialog ", static_cast<int>(dialog), " at ", size.w, "×", size.h);
                window.apply({dialog});
                CHECK(phone_flaw(window) == "");
                CHECK(window.find("#close").y < 20);
                window.click("#close");
                CHECK(window.session.model().dialog == Dialog::none);
            }
            window.click("#table");
            CHECK(window.find("#weight/0").h >= finger_height);
            if (size == upright_phone) { // On its side the rows scroll, and one that is half hidden is listed whole.
                CHECK(phone_flaw(window) == "");
            }
        }
    }
}

TEST_CASE("a phone reaches the table, the lessons and the commands") {
    UnseenScreen window(clrs_session(), upright_phone);
    window.click("#table");
    window.click("#weight/0");
    window.type("50");
    window.click("#done");
    CHECK(window.session.model().document.source->rows[0].weight == "50");
    window.click("#lessons");
    window.click("#proof");
    CHECK(window.session.model().lesson == "proof");
    window.click("#more");
    window.click("#language");
    CHECK(window.session.model().preferences.language == Language::chinese);
    window.press(Key{'N'}, true);
    CHECK(window.shows("#symbol/0"));
}

TEST_CASE("a finger scrolls a menu without choosing from it") {
    UnseenScreen window(clrs_session(), phone_on_its_side);
    window.click("#lessons");
    const Point start = window.find("#encode").centre();
    window.mouse(start, false);
    for (const float up : {0.0F, 15.0F, 30.0F, 45.0F, 45.0F}) {
        window.mouse(start - Point{0, up}, true);
    }
    window.mouse(start - Point{0, 45}, false);
    window.settle();
    CHECK(window.find("#encode").centre().y == doctest::Approx(start.y - 45).epsilon(0.02));
    CHECK(window.session.model().lesson == "build");
}

TEST_CASE("a laptop and a 1024×768 screen have every tab") {
    for (const Size size : {Size{1024, 768}, {1280, 720}, {1600, 900}}) {
        for (const Language language : {Language::english, Language::chinese}) {
            const UnseenScreen window(clrs_session(language), size);
            CHECK(frame_flaw(window, text_size::least, 0) == "");
            for (const LessonKind& kind : lesson_kinds()) {
                CHECK(window.find(kind.is_extra ? "#more_lessons" : "#" + std::string(kind.name)).y < 20);
            }
        }
    }
}

TEST_CASE("a layout pixel is no smaller than the display's, and a presentation is 480 of them high") {
    CHECK(fit_window({1170, 2532}, 3, 1).scale == 3);
    CHECK(fit_window({1024, 768}, 1, 1).scale == 1);
    CHECK(fit_presentation({1024, 768}, 1).scale == doctest::Approx(768.0 / 480));
    CHECK(fit_presentation({1920, 1080}, 1).scale == doctest::Approx(1080.0 / 480));
    CHECK(fit_presentation({820, 1180}, 1).scale == doctest::Approx(820.0 / 390));
    CHECK(fit_presentation(phone_on_its_side, 1).scale == 1);
}

TEST_CASE("a presenter sees the keys for a moment, then only the lesson in a steady place") {
    UnseenScreen window(clrs_session(), {1024, 768});
    window.press(Key::f5);
    CHECK(window.shows("Esc"));
    const Rect picture = window.find("#canvas");
    CHECK(picture.h == doctest::Approx(768.0 * 400 / 480));
    window.input.time += window.screen.hint_seconds;
    for (int step = 0; step < 4; ++step) {
        window.press(Key::page_down);
        CHECK(!window.shows("Esc"));
        CHECK(window.find("#canvas") == picture);
    }
}

TEST_CASE("a figure that was left out is one key or one menu away") {
    UnseenScreen window(clrs_session(), upright_phone);
    window.apply({Seek{10}});
    REQUIRE(!window.shows("EXTRACT-MIN"));
    window.click("#stride");
    window.click("#show/pseudocode");
    CHECK(window.shows("EXTRACT-MIN"));
    window.press(Key::escape);
    std::vector<std::string> cycle;
    do {
        window.press(Key{'V'});
        cycle.push_back(window.session.model().spotlight);
        REQUIRE(cycle.size() < 10);
    } while (!cycle.back().empty());
    CHECK(cycle.size() > 2);
    CHECK(std::ranges::count(cycle, "pseudocode") == 1);
}

TEST_CASE("a step that was made ahead is not shown once something else has changed") {
    const auto picture_after = [](const Action& change, bool is_next_step) {
        UnseenScreen window(clrs_session(), {1600, 900});
        window.apply({Seek{is_next_step ? 9U : 12U}});
        window.apply({change, Seek{10}});
        std::vector<std::string> seen;
        for (const Drawn& item : window.screen.drawn()) {
            seen.push_back(item.name + std::to_string(item.rect.x));
        }
        return seen;
    };
    for (const Action& change : Actions{Banner{}, EditCell{0, Column::weight, "46"}, Spotlight{"pseudocode"}}) {
        CHECK(picture_after(change, true) == picture_after(change, false));
    }
}

TEST_CASE("a quiz's controls fit a projector") {
    for (const Language language : {Language::english, Language::chinese}) {
        UnseenScreen window(test::session_of(test::example("clrs"), "practice", language), {1024, 768});
        window.press(Key::f5);
        CHECK(frame_flaw(window, 0, 0) == "");
        CHECK(window.find("#canvas").h >= 768.0F / 2);
    }
}

} // namespace huffviz::ui
