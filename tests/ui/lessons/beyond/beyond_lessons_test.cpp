#include "save/lesson_file.hpp"
#include "save/migrations.hpp"
#include "support/models.hpp"
#include "support/reach.hpp"
#include "support/scratch.hpp"
#include "support/tables.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

/// Every `stride`-th step of the open section, taking the screens in turn.
void check_steps(const Session& session, std::size_t stride = 1) {
    for (std::size_t step = 0, turn = 0; step <= session.lesson().last_step(); step += stride) {
        const test::Screenful& screenful = test::screenfuls[turn++ % test::screenfuls.size()];
        INFO(session.title(), " in ", session.model().lesson, " at step ", step, " at ", std::string(screenful.name));
        CHECK(!session.lesson().caption(step).empty());
        CHECK(test::flaw(session.lesson().scene(step, session.view(screenful.canvas))) == "");
    }
}

/// The first few of some uneven weights.
Document table_of_size(std::size_t symbols) {
    std::vector<Row> rows{{"a", "45"}, {"b", "13"}, {"c", "2"}, {"d", "26"},
                          {"e", "7"},  {"f", "1"},  {"g", "4"}, {"h", "90"}};
    rows.resize(symbols);
    return test::document_of(rows);
}

std::string captions_of(const Session& session) {
    std::string captions;
    for (std::size_t step = 0; step <= session.lesson().last_step(); ++step) {
        captions += session.lesson().caption(step) + "\n";
    }
    return captions;
}

} // namespace

TEST_CASE("the lessons beyond the textbook ask first, and reach every screen") {
    for (const char* lesson : {"limit", "adaptive", "blocks"}) {
        const Session session = test::session_of(test::example("clrs"), lesson);
        INFO(std::string(lesson));
        CHECK(test::contains(session.caption(), "?"));
        CHECK(test::reach_flaws(Session(session.model())) == "");
    }
}

TEST_CASE("limits and blocks reach every screen with up to eight symbols") {
    for (const char* lesson : {"limit", "blocks"}) {
        for (const std::size_t symbols : {2U, 3U, 5U, 8U}) {
            INFO(std::string(lesson), " with ", symbols);
            CHECK(test::reach_flaws(test::session_of(table_of_size(symbols), lesson)) == "");
        }
    }
}

TEST_CASE("the coins that are shown as a full tree are worth n − 1") {
    for (std::size_t symbols = 2; symbols <= 8; ++symbols) {
        Session session = test::session_of(table_of_size(symbols), "limit");
        test::seek_caption(session, "as the green ones are");
        const Scene scene = session.scene({});
        const Control limits = test::control(session, "limit");
        const int rows = std::stoi(limits.options[limits.chosen]);
        double worth = 0;
        for (int row = 0; row < rows; ++row) {
            for (std::size_t symbol = 0; symbol < symbols; ++symbol) {
                const Shape& coin = *scene.find(ShapeId("coin") / static_cast<std::size_t>(row) / symbol);
                worth += coin.fill == View().theme.z.fill ? std::ldexp(1.0, row - rows) : 0;
            }
        }
        CHECK(worth == static_cast<double>(symbols - 1));
    }
}

TEST_CASE("limits and blocks cope with the user's own table") {
    for (const char* lesson : {"limit", "blocks"}) {
        check_steps(test::session_of(test::example("lone"), lesson));
        check_steps(test::session_of(test::example("equal"), lesson), 5);
        check_steps(test::session_of(test::example("ternary"), lesson), 5);
        check_steps(test::session_of(test::large_document(600), lesson), 4);
    }
}

TEST_CASE("the slider changes the limit and stays on show") {
    Session session = test::session_of(test::example("clrs"), "limit");
    CHECK(test::contains(captions_of(session), "costs 135, which is 3 more than Huffman’s 132"));
    CHECK(test::contains(captions_of(session), "called package-merge"));
    session.apply(session.lesson().ask(&Sliding::slide, Target{}, 0));
    CHECK(test::contains(session.caption(), "limit of 3, we use 22.7% more"));
    session.apply(session.lesson().ask(&Sliding::nudge, Target{}, 1));
    CHECK(test::contains(session.caption(), "limit of 4, we use 2.3% more"));
    session.apply(test::control(session, "limit").choose(4));
    CHECK(test::contains(session.caption(), "limit of 7, we use 0.0% more"));
    session.apply(Place{"two_levels"});
    CHECK(test::contains(session.caption(), "24 entries in all, not 128"));
}

TEST_CASE("sender and receiver show the same tree at every step") {
    Session session = test::session_of(test::example("clrs"), "adaptive");
    CHECK(!test::contains(captions_of(session), "Vitter"));
    session.apply(Place{"vitter"});
    session.apply(test::control(session, "message").edit("树木 树林木"));
    CHECK(test::contains(captions_of(session), "slides"));
    check_steps(session);
    for (std::size_t step = 0; step < session.lesson().last_step(); ++step) {
        const auto words_in = [&](const char* figure) {
            const std::string words = test::words_of(session.lesson().scene(step, {.only = figure}));
            return words.substr(words.find('\n')); // After the heading.
        };
        CHECK(words_in("sender") == words_in("receiver"));
    }
    session.apply(test::control(session, "message").edit(""));
    CHECK(session.lesson().last_step() == 0);
    check_steps(session);
    session.apply(test::control(session, "message").edit(std::string(100, 'a') + "the quick brown fox jumps"));
    CHECK(test::contains(test::control(session, "cut").label, "120"));
    check_steps(session, 41);
}

TEST_CASE("blocks says so when a longer block is worse") {
    Session session = test::session_of(test::example("clrs"), "blocks");
    CHECK(!test::contains(captions_of(session), "not always better"));
    session.apply(session.lesson().ask(&Subject::subjects)[2].actions);
    CHECK(test::contains(captions_of(session), "N = 3 gives 0.821, and N = 4 gives 0.830"));
}

TEST_CASE("arithmetic coding wins its first example, and narrows a typed message") {
    Session session = test::session_of(test::example("clrs"), "blocks");
    test::seek_caption(session, "bits tell the whole message, given its length. Huffman’s code takes 12.");
    session.apply(test::control(session, "message").edit("abz"));
    CHECK(test::contains(session.caption(), "“z”"));
    CHECK(test::contains(captions_of(session), "[0.9025,\u00A00.95)"));
    session.apply(test::control(session, "message").edit(std::string(50, 'b')));
    CHECK(test::contains(session.caption(), "first 28"));
    check_steps(session, 7);
}

TEST_CASE("what is chosen in those lessons is saved") {
    const test::Scratch scratch;
    const auto check_saved = [&](const Session& session) {
        REQUIRE(save_lesson(scratch / "lesson.huffviz", saved_part(session.model())));
        Model model;
        restore(open_lesson(scratch / "lesson.huffviz").value(), model);
        CHECK(captions_of(Session(model)) == captions_of(session));
    };
    for (const char* lesson : {"limit", "blocks"}) {
        Session session = test::session_of(test::example("clrs"), lesson);
        session.apply(session.lesson().ask(&Subject::subjects)[2].actions);
        check_saved(session);
    }
    Session session = test::session_of(test::example("clrs"), "adaptive");
    session.apply(Place{"vitter"});
    session.apply(test::control(session, "message").edit("abb"));
    check_saved(session);
}

TEST_CASE("files that 0.2.0 saved in those lessons open at the same point") {
    const std::array<std::array<const char*, 3>, 12> points{
        {{"files-trees", "every_length", "010 says 3: the codeword of “e” has 3 bits"},
         {"files-own", "every_symbol", "010 leads to the leaf “s”"},
         {"files-png", "verdict", "606 bits"},
         {"files-jpeg", "decode", "Click one"},
         {"files-progressive", "decode", "The coefficient is −36"},
         {"limit-example", "rows", "merge them into row 3"},
         {"limit-table", "two_levels", "send longer codewords on"},
         {"limit-two-levels", "two_levels", "The message took"},
         {"adaptive-fgk", "fgk", "#8, #9, #11"},
         {"adaptive-vitter", "vitter", "sent 33 bits, and FGK sent 33"},
         {"blocks-example", "blocks", "Blocks of 6 need 64 codewords. A block takes 1.897"},
         {"blocks-arithmetic", "arithmetic", "[0.726144…,\u00A00.743827…)"}}};
    for (const auto& [name, chapter, words] : points) {
        const std::filesystem::path fixtures = std::filesystem::path(HUFFVIZ_SOURCE_DIR) / "tests/fixtures/0.2.0";
        Model model;
        restore(open_lesson(fixtures / (std::string(name) + ".huffviz")).value(), model);
        const Session session(model);
        INFO(session.caption());
        CHECK(session.place().chapter == chapter);
        CHECK(test::contains(session.caption(), words));
    }
}

TEST_CASE("old steps of Blocks that were on other tables open on those") {
    const auto caption_of_old = [](std::size_t step) {
        Model model = test::session_of(test::example("clrs"), "blocks").model();
        model.step = step;
        move_from_old_step(model);
        return Session(model).caption();
    };
    CHECK(test::contains(caption_of_old(9), "N = 4 gives 0.830"));
    CHECK(test::contains(caption_of_old(13), "[0.534,\u00A00.54)"));
    CHECK(test::contains(caption_of_old(29), "as one block"));
}
