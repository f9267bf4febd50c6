#include "homework/marking.hpp"
#include "homework/written_answers.hpp"
#include "support/tables.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <numeric>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

using namespace huffviz;

namespace {

Homework every_question(std::uint64_t seed = 1) {
    Homework homework{.recipe = {.seed = seed}};
    for (std::size_t i = 0; i < topic_count; ++i) {
        homework.topics.push_back(static_cast<Topic>(i));
    }
    return homework;
}

Gradebook marked(const Homework& homework, const std::optional<Roster>& roster, const std::vector<HandIn>& hand_ins) {
    Progress progress;
    return mark_class(homework, roster, hand_ins, progress).value();
}

} // namespace

TEST_CASE("a student's questions never change, since marking works them out again") {
    const Exercise exercise = student_exercise(every_question(2024), "007");
    std::string key;
    for (const Topic topic : exercise.topics) {
        key += topic == Topic::ht_table ? "" : written_answer(exercise, topic) + "\n";
    }
    CHECK(key == "10 + 12 = 22; 22 + 32 = 54; 41 + 44 = 85; 54 + 72 = 126; 85 + 126 = 211\n"
                 "a=101, b=1001, c=01, d=1000, e=11, f=00\n498\n10 110 1111 1110\nadcfe\nD\n12 32 41 44 72\n"
                 "814\n255\n5\n1.9\n96.4%\n");
}

TEST_CASE("an id is the same in any case or width, but not without its zeros") {
    const Homework homework = every_question();
    CHECK(student_table(homework, "ab007").weights == student_table(homework, " ＡB 007").weights);
    CHECK(student_table(homework, "007").weights != student_table(homework, "7").weights);
    CHECK(student_table(homework, "007").weights != student_table(every_question(2), "007").weights);
}

TEST_CASE("a class of 120 gets tables of one height, and every question varies") {
    std::map<Topic, std::set<std::string>> variants;
    std::set<std::size_t> heights;
    for (int id = 2024001; id <= 2024120; ++id) {
        const Exercise exercise = student_exercise(every_question(), std::to_string(id));
        heights.insert(std::ranges::max(exercise.code, {}, &std::string::size).size());
        for (const Topic topic : exercise.topics) {
            std::string asked = written_answer(exercise, topic);
            for (const Fact& fact : is_drill(topic) ? exercise.drill(topic).facts : std::vector<Fact>()) {
                asked += fact.value;
            }
            for (const Code& code : topic == Topic::candidates ? exercise.candidates : std::vector<Code>()) {
                asked += std::accumulate(code.begin(), code.end(), std::string());
            }
            variants[topic].insert(asked);
        }
    }
    CHECK(heights.size() == 1);
    CHECK(variants[Topic::build].size() == 120);
    for (const auto& each : variants) {
        INFO(key_of(each.first));
        CHECK(each.second.size() >= 60);
    }
}

TEST_CASE("the key is marked right, for every size, arity and convention") {
    for (std::size_t symbols = Recipe::fewest_symbols; symbols <= Recipe::most_symbols; ++symbols) {
        for (const std::size_t arity : {2, 3, 4, 5, 11, 16}) {
            for (const bool ties : {false, true}) {
                Homework homework = every_question();
                homework.recipe = {symbols, symbols, ties};
                homework.arity = arity;
                const Rules rules = conventions()[(symbols + arity) % conventions().size()].rules;
                const Exercise in_key = student_exercise(homework, "s1", rules);
                const Exercise in_marking = student_exercise(homework, "s1");
                for (const Topic topic : homework.topics) {
                    if (can_ask(in_key, topic)) {
                        INFO(symbols, " symbols, arity ", arity, ": ", written_answer(in_key, topic));
                        CHECK(grade_written(in_marking, topic, written_answer(in_key, topic)).is_right());
                    }
                }
            }
        }
    }
}

TEST_CASE("a written tree is right in any order of its merges, and wrong at its first wrong one") {
    const Exercise exercise = make_exercise(test::six_letters());
    const auto kind = [&](const char* text) { return grade_written(exercise, Topic::build, text).kind; };
    CHECK(kind("5+9=14, 12+13=25, 14+16=30, 25+30=55, 45+55=100") == Grade::Kind::right);
    CHECK(kind("b + c\nf + e\nd + 14\n30 + 25\n55 + a") == Grade::Kind::right);
    CHECK(kind("５＋９＝１４；12+13；14+16；25+30；45+55") == Grade::Kind::right);
    CHECK(kind("a=1 b=000 c=001 d=010 e=0110 f=0111") == Grade::Kind::right);
    CHECK(kind("5+9=14; 12+13=25") == Grade::Kind::wrong);
    CHECK(kind("see my paper") == Grade::Kind::unreadable);
    CHECK(grade_written(exercise, Topic::build, "5+9; 14+12; 26+13; 39+16; 55+45").fact("lighter") == "13");
}

TEST_CASE("what is irregular is listed, and the rest is marked") {
    const Homework homework{.topics = {Topic::cost}};
    const auto cost_of = [&](const char* id) { return written_answer(student_exercise(homework, id), Topic::cost); };
    const auto row = [](const char* id, const std::string& cost) {
        return HandIn{{id}, {{Topic::cost, cost}}, {"form.csv", 2}};
    };
    const Gradebook book = marked(homework, Roster{{"001"}, {"002"}, {"003"}, {"004"}},
                                  {row("001", "1"), row("001", cost_of("001")), row("2", cost_of("002")),
                                   row("003", "no idea"), row("999", cost_of("999"))});
    std::vector<std::pair<Irregularity::Kind, std::string>> listed;
    listed.reserve(book.irregularities.size());
    for (const Irregularity& each : book.irregularities) {
        listed.emplace_back(each.kind, each.id);
    }
    using enum Irregularity::Kind;
    CHECK(listed == decltype(listed){{second_hand_in, "001"},
                                     {id_mended, "002"},
                                     {unknown_id, "999"},
                                     {unreadable_answer, "003"},
                                     {missing, "004"}});
    REQUIRE(book.students.size() == 5);
    CHECK(book.students[0].score() + book.students[1].score() + book.students[4].score() == 3);
    CHECK_FALSE(book.students[3].handed_in());
}

TEST_CASE("the commonest slip comes first") {
    const Homework homework{.topics = {Topic::cost}};
    std::vector<HandIn> hand_ins;
    for (const std::string id : {"a", "b", "c"}) {
        const Exercise exercise = student_exercise(homework, id);
        const Weight given = id == "a" ? exercise.table.total : exercise.cost + exercise.table.total;
        hand_ins.push_back({{id}, {{Topic::cost, exercise.table.text(given)}}});
    }
    const std::vector<CommonSlip> slips = marked(homework, std::nullopt, hand_ins).slips;
    REQUIRE(slips.size() == 2);
    CHECK(slips[0].count == 2);
    CHECK(slips[0].id == "b");
    CHECK(slips[0].example.grade.notice.key == "practice.slip_root_level");
}
