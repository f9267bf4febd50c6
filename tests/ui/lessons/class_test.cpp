#include "export/export.hpp"
#include "export/svg.hpp"
#include "lessons/clicker.hpp"
#include "lessons/deck.hpp"
#include "save/sharing.hpp"
#include "support/scenes.hpp"
#include "support/scratch.hpp"
#include "support/unseen_screen.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <ranges>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

Session class_session(std::string_view name, Language language = Language::english) {
    Session session = test::session_of(test::example("clrs"), "build", language);
    session.apply(starting_class(name, session.model()));
    return session;
}

std::string topic_on_show(const Session& session) {
    return ClassTopic{session.model().lesson, session.place().chapter}.name();
}

/// Clicks until the clicker has nothing to do, and lists what `look` sees at first and after each click.
template <typename Look>
std::vector<std::string> click_through(Session& session, Actions (*click)(const Session&), Look look) {
    std::vector<std::string> seen{look(session)};
    for (Actions actions; !(actions = click(session)).empty();) {
        session.apply(actions);
        seen.push_back(look(session));
        REQUIRE(seen.size() < 3000);
    }
    return seen;
}

std::string caption_on_show(const Session& session) {
    return session.caption();
}

} // namespace

TEST_CASE("every chapter that a shipped class names exists") {
    for (const ShippedClass& shipped : shipped_classes()) {
        const ClassTopics found = class_topics(class_session(shipped.name).model());
        for (const ClassTopic& topic : shipped.topics) {
            CHECK_MESSAGE(std::ranges::count(found, topic) == 1, shipped.name, " names ", topic.name());
        }
    }
}

TEST_CASE("each class is given with PageDown alone, as its deck has it, and taken back with PageUp") {
    for (const ShippedClass& shipped : shipped_classes()) {
        INFO(shipped.name);
        test::UnseenScreen window(class_session(shipped.name), {1024, 768});
        const Session& session = window.session;
        CHECK(session.model().document.example == (shipped.example.empty() ? "clrs" : shipped.example));
        const std::unique_ptr<Lesson> deck = deck_of(class_topics(session.model()), session.model());
        CHECK(deck->last_step() >= 30);
        CHECK(deck->last_step() <= (shipped.name == "short" ? 60 : 105));
        window.apply({Present{}});
        const auto is_at = [&](std::size_t click) {
            return topic_on_show(session) == deck->place_of(click).chapter && session.caption() == deck->caption(click);
        };
        for (std::size_t click = 0; click <= deck->last_step(); ++click) {
            REQUIRE_MESSAGE(is_at(click), "click ", click, " shows ", session.caption());
            window.tap(Key::page_down);
        }
        for (std::size_t click = deck->last_step() + 1; click-- > 0;) {
            REQUIRE_MESSAGE(is_at(click), "back at ", click, " shows ", session.caption());
            window.tap(Key::page_up);
        }
        CHECK(is_at(0));
    }
}

TEST_CASE("with no class the clicker goes through every lesson but the forms, and back") {
    for (const char* const example : {"clrs", "lone", "ternary"}) {
        INFO(example);
        Session session = test::session_of(test::example(example), std::string(lesson_kinds().front().name));
        std::set<std::string> lessons;
        const std::vector<std::string> there = click_through(session, click_forward, [&](const Session& now) {
            lessons.insert(now.model().lesson);
            CHECK_MESSAGE(!now.lesson().entry(now.place().chapter)->is_aside, topic_on_show(now));
            return now.caption();
        });
        CHECK(std::ranges::equal(there, click_through(session, click_back, caption_on_show) | std::views::reverse));
        for (const char* const lesson : {"build", "compare", "encode", "files", "blocks"}) {
            CHECK(lessons.contains(lesson));
        }
        CHECK(!lessons.contains("practice"));
        CHECK(!lessons.contains("check"));
    }
}

TEST_CASE("the clicker alone reveals a prediction, and then goes on") {
    Session session = test::session_of(test::example("clrs"));
    session.apply(test::control(session, "predict").actions);
    const std::size_t step = session.model().step;
    const std::string question = session.caption();
    REQUIRE(session.lesson().open_question() == step);
    session.apply(click_forward(session));
    CHECK(session.model().step == step);
    CHECK(session.caption() != question);
    CHECK(test::contains(session.caption(), "= 14"));
    session.apply(click_forward(session));
    CHECK(session.model().step == step + 1);
}

TEST_CASE("a class passes over chapters that do not exist, and takes each once") {
    Session session = test::session_of(test::example("clrs"));
    const ClassTopics all = all_topics(session.model());
    session.apply(RunningOrder{"own", {all[3], {"build", "gone"}, {"gone", all[0].chapter}, all[1], all[3]}});
    CHECK(class_topics(session.model()) == ClassTopics{all[3], all[1]});
}

TEST_CASE("the short class keeps the teacher's table, and a book's can be undone") {
    Session session = test::session_of(test::document_of({{"p", "3"}, {"q", "5"}, {"r", "9"}}));
    session.apply(starting_class("short", session.model()));
    CHECK(click_through(session, click_forward, caption_on_show).size() > 20);
    CHECK(session.model().problem->table.size() == 3);
    session.apply(starting_class("yan", session.model()));
    CHECK(session.model().problem->table.size() == 8);
    session.apply(Undo{});
    CHECK(session.model().problem->table.size() == 3);
}

TEST_CASE("a teacher's class is saved and linked, and exported as one deck") {
    Session session = test::session_of(test::example("clrs"));
    const ClassTopics topics{find_class("clrs")->topics.back(), {"build", "merge", Stride::merge}};
    session.apply(RunningOrder{"own", topics});
    const test::Scratch folder;
    for (const SavedLesson& kept : {saved_part(session.model()), shared_part(session.model())}) {
        REQUIRE(save_lesson(folder / "class.huffviz", kept));
        CHECK(class_topics(Model{open_lesson(folder / "class.huffviz").value()}) == topics);
    }
    Progress progress;
    REQUIRE(export_lesson(session.model(), {Format::html, Extent::all_steps}, folder / "class.html", progress));
    const std::string page = test::read_all(folder / "class.html");
    session.apply(going_to_click(0, session.model()));
    std::size_t at = 0;
    for (const std::string& caption : click_through(session, click_forward, caption_on_show)) {
        at = page.find(xml_escaped(caption), at);
        REQUIRE_MESSAGE(at != std::string::npos, caption);
    }
}

TEST_CASE("Present offers the classes, and one key shows the outline and jumps") {
    test::UnseenScreen window(test::session_of(test::example("clrs")), {1600, 900});
    const Model& model = window.session.model();
    window.click("#classes");
    window.click("#class/yan");
    CHECK(model.presenting);
    CHECK(model.document.example == "yan");
    const ClassTopics topics = class_topics(model);
    CHECK(topic_on_show(window.session) == topics[0].name());
    for (const Key key : {Key{'O'}, Key::down, Key::page_down, Key::enter}) {
        window.press(key);
    }
    CHECK(topic_on_show(window.session) == topics[2].name());
    window.press(Key{'O'});
    window.click("#go/" + topics.back().name());
    CHECK(topic_on_show(window.session) == topics.back().name());
    CHECK(model.dialog == Dialog::none);
    CHECK(model.presenting);
}

TEST_CASE("a teacher ticks and reorders chapters, and gives that class") {
    test::UnseenScreen window(test::session_of(test::example("clrs")), {1000, 2400});
    const Model& model = window.session.model();
    window.apply({Dialog::classes});
    ClassTopics expected = find_class("short")->topics;
    const ClassTopic added = all_topics(model).back();
    window.click("#tick/" + expected[0].name());
    window.click("#down/" + expected[1].name());
    window.click("#tick/" + added.name());
    window.click("#up/" + added.name());
    expected.erase(expected.begin());
    std::swap(expected[0], expected[1]);
    expected.insert(expected.end() - 1, added);
    CHECK(class_topics(model) == expected);
    window.click("#give");
    CHECK(model.presenting);
    std::vector<std::string> given = click_through(window.session, click_forward, topic_on_show);
    given.erase(std::unique(given.begin(), given.end()), given.end());
    CHECK(std::ranges::equal(given, expected, {}, {}, &ClassTopic::name));
}

} // namespace huffviz::ui
