#include "homework/collecting.hpp"
#include "homework/discussion.hpp"
#include "homework/written_answers.hpp"
#include "lessons/homework/state.hpp"
#include "save/lesson_format.hpp"
#include "support/scenes.hpp"
#include "support/scratch.hpp"
#include "table/part.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

Homework homework_of_all_questions() {
    Homework homework{.title = "Week 7", .recipe = {.seed = 7}};
    for (std::size_t i = 0; i < topic_count; ++i) {
        homework.topics.push_back(static_cast<Topic>(i));
    }
    return homework;
}

/// A student who has opened a homework file.
struct StudentAtWork {
    Session session;

    explicit StudentAtWork(const HomeworkFile& file, Language language = Language::english)
        : session(test::session_of(test::example("clrs"), "build", language)) {
        act(restoring(read_lesson(write_homework_file(file)).value(), session.model()));
    }
    void act(const Actions& actions) {
        for (const Action& action : actions) {
            session.apply(action);
        }
    }
    void enter(const char* field, const std::string& text) {
        act(test::control(session, field).edit(text));
        act(test::control(session, field).actions);
    }
    [[nodiscard]] HomeworkState state() const { return session.model().states.get<HomeworkState>(); }
};

} // namespace

TEST_CASE("a student answers every question, and the saved work is marked right") {
    const Homework homework = homework_of_all_questions();
    const Exercise exercise = student_exercise(homework, "007");
    StudentAtWork student({homework});
    CHECK(student.session.lesson().last_step() == 0);
    student.enter("student_id", "007");
    for (const std::string& merge : merge_lines(exercise.table, exercise.tree)) {
        student.enter("pick", merge.substr(0, merge.find(" =")));
    }
    student.act(test::control(student.session, "next").actions);
    for (const Topic topic : homework.topics) {
        for (const std::string& line : model_answer(exercise, topic)) {
            student.enter("answer", line);
        }
    }
    CHECK(test::control(student.session, "hand_in").enabled);

    const test::Scratch scratch;
    Progress progress;
    const std::string saved = scratch.write("007.huffviz", write_lesson(saved_part(student.session.model())));
    const MarkedClass marked = mark_dropped({saved}, progress).value();
    CHECK(marked.homework == homework);
    REQUIRE(marked.book.students.size() == 1);
    CHECK(marked.book.students[0].score() == topic_count);
}

TEST_CASE("a wrong merge is made without comment, and can be taken back") {
    const Homework homework{.topics = {Topic::build}};
    const Table table = student_table(homework, "1");
    StudentAtWork student({homework, {{"1"}}});
    student.act({Seek{1}});
    const std::string asking = student.session.caption();
    for (const SymbolIndex symbol : heaviest_symbols(table, 2)) {
        student.act(student.session.lesson().click(1, {Target::Kind::node, number(leaf_of(symbol))}));
    }
    CHECK(student.session.caption() == asking);
    CHECK(grade_written(student_exercise(homework, "1"), Topic::build, student.state().answer(Topic::build)).kind ==
          Grade::Kind::wrong);
    student.act(test::control(student.session, "take_back").actions);
    CHECK(student.state().answer(Topic::build).empty());
}

TEST_CASE("every page of a homework is tidy, empty or answered") {
    const Homework homework = homework_of_all_questions();
    HomeworkFile answered{homework, {{"007", "Al"}}};
    for (const Topic topic : homework.topics) {
        answered.hand_in.answers[topic] = written_answer(student_exercise(homework, "007"), topic);
    }
    for (const Language language : {Language::english, Language::chinese}) {
        for (const HomeworkFile& file : {HomeworkFile{homework, {{"007"}}}, answered}) {
            const StudentAtWork student(file, language);
            REQUIRE(student.session.lesson().last_step() == topic_count + 1);
            for (std::size_t step = 0; step <= topic_count + 1; ++step) {
                for (const Size size : {Size{1440, 560}, Size{640, 360}, Size{390, 500}}) {
                    const Scene scene = student.session.lesson().scene(step, {.size = size});
                    INFO("step ", step, " at ", size.w);
                    CHECK(test::flaw(scene) == "");
                    CHECK_FALSE(scene.lacks_needed);
                }
            }
        }
    }
}

TEST_CASE("dropped files are told apart, and the homework is the one that was set") {
    const test::Scratch scratch;
    const Homework set{.topics = {Topic::cost}};
    const Homework other{.recipe = {.seed = 2}, .topics = {Topic::cost}};
    const auto hand_in = [&](const Homework& homework, const std::string& id) {
        return scratch.write(id + ".huffviz", write_homework_file({homework, {{id}, {{Topic::cost, "1"}}}}));
    };
    const std::string form = scratch.write("form.csv", "id,cost\nd,2\n");
    Progress progress;
    CHECK(mark_dropped({form}, progress).error().key == "homework.which_homework");
    std::vector<std::filesystem::path> paths{hand_in(set, "a"), hand_in(other, "b"), hand_in(other, "c"), form};
    CHECK(mark_dropped(paths, progress).value().homework == other);

    paths.emplace_back(scratch.write("key.csv", "id,name,cost\na,,1\ne,,1\n"));
    paths.emplace_back(scratch.write("homework.huffviz", write_homework_file({set})));
    const MarkedClass marked = mark_dropped(paths, progress).value();
    CHECK(marked.homework == set);
    REQUIRE(marked.book.students.size() == 3);
    CHECK_FALSE(marked.book.students[1].handed_in());
    CHECK(std::ranges::count(marked.book.irregularities, Irregularity::Kind::other_homework, &Irregularity::kind) == 2);
}

TEST_CASE("a code is marked in the shape that a program printed it") {
    const Homework homework{.topics = {Topic::codewords}};
    const Exercise exercise = student_exercise(homework, "007");
    std::string printed = "Huffman codes:\n";
    for (SymbolIndex symbol = 0; symbol < exercise.table.size(); ++symbol) {
        printed += exercise.table.symbols[symbol] + "的编码为" + exercise.code[symbol] + "\n";
    }
    const test::Scratch scratch;
    Progress progress;
    const Marking marking{homework, {}, {scratch.write("form.csv", "id,codewords\n007,\"" + printed + "\"\n")}};
    CHECK(mark_files(marking, progress).value().students.at(0).score() == 1);
}

TEST_CASE("a common slip opens on its own table, with a code that has the slip") {
    const Homework homework{.topics = {Topic::cost}};
    const Exercise exercise = student_exercise(homework, "007");
    const std::string said = exercise.table.text(exercise.cost + exercise.table.total);
    StudentAtWork teacher({homework});
    teacher.act(discussing(homework, {1, "007", {Topic::cost, said, grade_written(exercise, Topic::cost, said)}},
                           teacher.session.model().say()));
    const Model& model = teacher.session.model();
    CHECK(model.problem->table.weights == exercise.table.weights);
    CHECK(model.document.my_code.starts_with("a=0" + exercise.code[0] + ","));
    CHECK(test::contains(model.say()(model.banner.notices.at(0)), said));
}
