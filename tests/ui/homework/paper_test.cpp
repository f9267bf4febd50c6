#include "homework/assignment.hpp"
#include "homework/written_answers.hpp"
#include "support/scenes.hpp"
#include "support/scratch.hpp"
#include "worksheet/question_bank.hpp"
#include "zip/zip_files.hpp"

#include <doctest/doctest.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

TEST_CASE("a student's sheet has their name, and each book's questions fit one page") {
    for (const Language language : {Language::english, Language::chinese}) {
        for (const Convention& book : conventions()) {
            const Homework homework{.topics = usual_topics(book.rules)};
            const std::vector<Scene> pages = student_sheet(homework, {"007", "<b>张三"}, Catalogue::of(language));
            INFO(book.name);
            CHECK(pages.size() == 1);
            CHECK(test::flaw(pages[0]) == "");
            CHECK(test::contains(test::words_of(pages[0]), "007\n"));
            CHECK(test::contains(test::words_of(pages[0]), "<b>张三\n"));
        }
    }
}

TEST_CASE("a bank has the book's answers, with slips as wrong ones") {
    const Catalogue& say = Catalogue::of(Language::english);
    const QuestionBank bank = question_bank({.count = 4, .own_table = test::six_letters()}, say).value();
    REQUIRE(bank.groups.size() == 3);
    CHECK(bank.groups[0].questions[0].answers[0] == "1 3 3 3 4 4");
    CHECK(bank.groups[1].questions[0].answers == std::vector<std::string>{"224"});
    CHECK_FALSE(bank.groups[2].questions[0].tolerance);

    const std::string moodle = moodle_xml(bank);
    CHECK(test::contains(moodle, R"(<answer fraction="100"><text>224</text>)"));
    CHECK(test::contains(moodle, R"(<answer fraction="0"><text>324</text><tolerance>0</tolerance>)"
                                 R"(<feedback format="html"><text>You counted the root’s level)"));
    const std::string quiz = unzipped(canvas_package(bank, say).value(), 1U << 20U).value().back().bytes;
    CHECK(test::contains(quiz, R"(<varequal respident="response1">224<)"));
    CHECK(test::contains(quiz, "If you got 324: You counted"));
    CHECK_FALSE(test::contains(quiz, ">324<"));
}

TEST_CASE("marking agrees with every answer and every slip of a bank") {
    using enum Topic;
    const Worksheet worksheet{.count = 20,
                              .topics = {cost, encode, decode, leaves, longest, dummies, mean_length, efficiency}};
    const std::vector<Exercise> exercises = worksheet_exercises(worksheet, Variety::wide);
    const QuestionBank bank = question_bank(worksheet, Catalogue::of(Language::chinese)).value();
    for (const BankGroup& group : bank.groups) {
        REQUIRE(group.questions.size() == exercises.size());
        for (std::size_t i = 0; i < exercises.size(); ++i) {
            INFO(group.questions[i].name);
            CHECK(grade_written(exercises[i], group.topic, group.questions[i].answers[0]).is_right());
            for (const BankSlip& slip : group.questions[i].slips) {
                CHECK_FALSE(grade_written(exercises[i], group.topic, slip.answer).is_right());
            }
        }
    }
}

TEST_CASE("a bank does not ask what has several right answers") {
    const Catalogue& say = Catalogue::of(Language::english);
    CHECK_FALSE(question_bank({.topics = {Topic::build}}, say));
    CHECK_FALSE(question_bank({.recipe = {.ties = true}, .topics = {Topic::codewords}}, say));
    CHECK(question_bank({.recipe = {.ties = true}}, say).value().groups.size() == 2);
    const std::vector<std::uint64_t> tied{1, 1, 2, 2};
    CHECK(question_bank({.count = 2, .own_table = lettered_table(tied)}, say).value().groups[0].questions.size() == 1);
}
