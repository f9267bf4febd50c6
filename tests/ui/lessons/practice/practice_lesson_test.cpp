#include "code/typed_code.hpp"
#include "lessons/construction/timeline.hpp"
#include "lessons/old_places.hpp"
#include "lessons/practice/state.hpp"
#include "lessons/practice/wording.hpp"
#include "practice/candidates.hpp"
#include "save/json_file.hpp"
#include "save/lesson_views.hpp"
#include "support/reach.hpp"
#include "support/scratch.hpp"
#include "table/part.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

/// Works the Practice lesson through its controls and its picture.
struct Learner {
    explicit Learner(Document document, Language language = Language::english)
        : session(test::session_of(std::move(document), "practice", language)) {}

    [[nodiscard]] Exercise exercise() const {
        return with_own_tree(make_exercise(session.model().problem->table, session.model().document.rules),
                             session.model().states.get<PracticeState>().merges);
    }
    [[nodiscard]] std::string words() const { return test::words_of(session.scene({})); }
    [[nodiscard]] bool is_told(std::string_view text) const { return test::contains(session.caption(), text); }
    void press(std::string_view name) { session.apply(test::control(session, name).actions); }
    void switch_predicting() { session.apply(test::control(session, "predict").actions); }
    void type(std::string_view name, const std::string& text) {
        session.apply(test::control(session, name).edit(text));
    }
    void answer(const std::string& text, std::string_view field = "answer") {
        type(field, text);
        press(field);
    }
    [[nodiscard]] PracticeState state() const { return session.model().states.get<PracticeState>(); }
    void go_to(Topic topic) {
        const std::vector<Topic> topics = exercise().topics;
        session.apply(Seek{static_cast<std::size_t>(std::ranges::find(topics, topic) - topics.begin())});
    }
    void click(Target::Kind kind, std::initializer_list<std::size_t> indices) {
        for (const std::size_t index : indices) {
            const Scene scene = session.scene({});
            const auto shape = std::ranges::find_if(
                scene.shapes, [&](const Shape& s) { return s.target.kind == kind && s.target.index == index; });
            REQUIRE(shape != scene.shapes.end());
            session.apply(session.lesson().ask(&Clicking::click, session.model().step, shape->target));
        }
    }
    void pick(std::initializer_list<std::size_t> nodes) { click(Target::Kind::node, nodes); }
    void check_picture() const {
        for (const Size size : {Size{700, 400}, test::wide_canvas, test::narrow_canvas}) {
            INFO(session.model().problem->table.size(), " symbols, step ", session.model().step, ", width ", size.w);
            CHECK(test::flaw(session.scene(session.view(size))) == "");
        }
        CHECK_FALSE(session.caption().empty());
    }

    Session session;
};

/// Whether the text has the answer as a whole, rather than as a part of a longer number or word.
bool spells_out(const std::string& text, const std::string& answer) {
    const auto goes_on = [&](std::size_t at, std::size_t beyond) {
        const auto is_alphanumeric = [&](std::size_t i) {
            return i < text.size() && std::isalnum(static_cast<unsigned char>(text[i])) != 0;
        };
        return is_alphanumeric(at) || (at < text.size() && text[at] == '.' && is_alphanumeric(beyond));
    };
    for (std::size_t at = text.find(answer); at != std::string::npos; at = text.find(answer, at + 1)) {
        if (!goes_on(at - 1, at - 2) && !goes_on(at + answer.size(), at + answer.size() + 1)) {
            return true;
        }
    }
    return false;
}

/// The answer to an open question that stands in the picture, the caption or a placeholder, with all of those; or "".
std::string leak(const Learner& student, const Exercise& exercise, Topic shown) {
    std::string seen = student.words() + student.session.caption();
    for (const Control& control : student.session.lesson().ask(&Controls::controls, student.session.model().step)) {
        seen += "\n" + control.label + "\n" + control.hint;
    }
    const auto is_source = [](Topic topic) { return topic >= Topic::mean_length; };
    for (const Topic topic : exercise.topics) {
        // Between questions with different data, an equal number is chance.
        const bool related =
            topic == shown || (!is_drill(topic) && !is_drill(shown)) || (is_source(topic) && is_source(shown));
        if (!related || topic == Topic::build || student.state().answer(topic).attempt.over()) {
            continue;
        }
        std::vector<std::string> answers{model_answer(exercise, topic).back()};
        if (topic == Topic::codewords) {
            for (SymbolIndex symbol = 0; symbol < exercise.table.size(); ++symbol) {
                answers.push_back(exercise.table.symbols[symbol] + "=" + exercise.code[symbol]);
            }
        }
        // A lone digit or letter is bound to be somewhere.
        for (const std::string& answer : answers) {
            if (answer.size() > 1 && spells_out(seen, answer)) {
                return answer + " in: " + seen;
            }
        }
    }
    return "";
}

/// One that cannot be read, then the usual slips.
std::vector<std::string> wrong_answers(const Exercise& exercise, Topic topic) {
    const Table& table = exercise.table;
    std::vector<std::string> answers{"?"};
    if (is_drill(topic)) {
        for (const auto& slip : exercise.drill(topic).slips) {
            answers.push_back(std::to_string(slip.second));
        }
    } else if (topic == Topic::cost) {
        answers.insert(answers.end(), {table.text(exercise.cost + table.total), table.text(table.total)});
    } else if (topic == Topic::codewords) {
        answers.push_back(spell_code(table, exercise.given_code));
    } else if (topic == Topic::build) {
        answers.emplace_back();
        for (const SymbolIndex symbol : heaviest_symbols(table, exercise.rules.arity)) {
            answers.back() += table.text(table.weights[symbol]) + " ";
        }
    }
    return answers;
}

} // namespace

TEST_CASE("a wrong merge is explained and played out, and either side of a tie is accepted") {
    Learner student(test::document_of(test::rows("a:1 b:2 c:3 d:3")));
    student.pick({1, 3});
    CHECK(student.is_told("Not 1 + 3: 2 is lighter than 3"));
    student.press("play_out");
    CHECK(student.is_told("happens to cost nothing extra"));
    student.check_picture();
    student.press("retry");
    student.pick({4, 4, 2, 1, 4, 3});
    CHECK(student.is_told("That was a tie"));
    student.pick({5, 6});
    CHECK(student.is_told("it is a Huffman tree"));
    student.session.apply(seek_end);
    CHECK(test::contains(student.words(), "1 mistake, then right"));
}

TEST_CASE("playing out a wrong merge shows what it would have cost") {
    Learner student(test::example("clrs"));
    student.pick({1, 6});
    student.press("play_out");
    CHECK(student.is_told("adds 26 to the cost")); // 50 + 21 + 29 + 50 + 100 − 224
}

TEST_CASE("trees can be picked by typing their weights or symbols") {
    Learner student(test::example("clrs"));
    for (const auto& [typed, told] : {std::pair{"5 5", "No free tree is called or weighs “5”"},
                                      {"5", "Name 2 trees"},
                                      {"a, f", "Not 45 + 5"},
                                      {"f e", "5 + 9 = 14"},
                                      {"１２＋b", "12 + 13 = 25"},
                                      {"14 + 16.0", "14 + 16 = 30"}}) {
        student.type("pick", typed);
        student.press("pick");
        CHECK(student.is_told(told));
    }
    CHECK(student.session.model().states.get<PracticeState>().answer(Topic::build).attempt.mistakes == 1);
}

TEST_CASE("the score counts hints, mistakes and shown answers") {
    Learner student(test::example("clrs"));
    student.pick({6, 5, 3, 2, 7, 4, 8, 9, 1, 10});
    student.press("next");
    student.answer("1 010 011 001 0001 0000");
    student.go_to(Topic::cost);
    student.answer("324");
    CHECK(student.is_told("root’s level"));
    student.answer("224");
    student.go_to(Topic::encode);
    student.answer("oops");
    student.answer(model_answer(student.exercise(), Topic::encode).front());
    student.go_to(Topic::decode);
    student.press("hint");
    for (const SymbolIndex symbol : student.exercise().to_decode) {
        student.click(Target::Kind::item, {symbol});
    }
    student.press("check");
    student.go_to(Topic::candidates);
    student.press("show");
    student.go_to(Topic::efficiency);
    student.answer(model_answer(student.exercise(), Topic::efficiency).front());
    student.session.apply(seek_end);
    CHECK(test::contains(student.words(), "10 of 24"));
    CHECK(student.is_told("5 questions are still open"));
    student.press("again");
    CHECK(student.session.model().states.get<PracticeState>() == PracticeState{});
}

TEST_CASE("later questions are answered from the tree that the student built") {
    Document document = test::example("ties");
    document.rules = find_convention("yan")->rules;
    Learner student(document);
    student.pick({5, 4, 6, 3, 7, 2, 8, 1}); // A chain, which the book's tree is not.
    for (const auto& [topic, working] : {std::pair{Topic::codewords, "a=1, b=01, c=001, d=0001, e=0000"},
                                         {Topic::cost, "4×1 + 2×2 + 2×3 + 1×4 + 1×4 = 22"}}) {
        student.go_to(topic);
        student.press("show");
        std::string words = student.words();
        std::ranges::replace(words, '\n', ' ');
        CHECK(test::contains(words, working));
    }
    CHECK(model_answer(student.exercise(), Topic::ht_table).at(5) == "2 7 5 4");
}

TEST_CASE("the merges that are shown follow the book") {
    for (const Convention& book : conventions()) {
        Document document = test::example("twenty");
        document.rules = book.rules;
        Learner student(document);
        for (std::size_t merge = 0; merge < student.session.model().problem->trace.merge_count(); ++merge) {
            student.press("show");
        }
        CHECK(student.exercise().code == student.session.model().problem->code);
    }
}

TEST_CASE("a code that cannot be Huffman's is named, with its fault") {
    Learner student(test::document_of(test::rows("a:2 b:3 c:5 d:5 e:20")));
    student.go_to(Topic::candidates);
    student.answer("b d");
    CHECK(student.is_told("B cannot be a Huffman code. "));
    CHECK(student.is_told(student.session.model().say()(*why_not_huffman(student.exercise().candidates[1]))));
    student.check_picture();
}

TEST_CASE("the working of B(T) wraps, whole and legible") {
    Learner student(test::example("english"));
    student.go_to(Topic::cost);
    student.press("show");
    std::string band;
    for (const Shape& shape : student.session.scene({}).shapes) {
        if (test::contains(shape.text, " + ")) {
            CHECK(shape.font.size >= text_size::least);
            band += (band.empty() ? "" : " ") + shape.text;
        }
    }
    CHECK(test::contains(band, cost_working(student.exercise().table, student.exercise().code)));
}

TEST_CASE("on no example does anything in sight give away the answer to an open question") {
    for (const Example& example : examples()) {
        for (const Language language : {Language::english, Language::chinese}) {
            Learner student(open_example(example), language);
            const Exercise exercise = student.exercise();
            for (const Topic topic : exercise.topics) {
                student.go_to(topic);
                const auto check_after = [&](std::string_view event) {
                    INFO(example.name, ", question ", student.session.model().step + 1, ", ", event);
                    CHECK(leak(student, exercise, topic) == "");
                };
                check_after("asking");
                student.press("hint");
                check_after("a hint");
                for (const std::string& slip : wrong_answers(exercise, topic)) {
                    student.answer(slip, topic == Topic::build ? "pick" : "answer");
                    check_after(slip);
                }
                const PracticeState open = student.state();
                if (topic == Topic::build && open.picking.is_wrong()) {
                    student.press("play_out");
                    check_after("playing it out");
                } else if (topic != Topic::build) {
                    std::ranges::for_each(model_answer(exercise, topic),
                                          [&](const std::string& line) { student.answer(line); });
                    check_after("answering");
                    student.session.apply(open);
                }
                while (!student.state().answer(topic).attempt.over()) {
                    student.press("show");
                    check_after("being shown");
                }
            }
        }
    }
}

TEST_CASE("a wrong table HT selects the row at fault") {
    Document document = test::document_of(test::rows("a:5 b:2 c:1"));
    document.rules = find_convention("yan")->rules;
    Learner student(document);
    student.go_to(Topic::ht_table);
    for (const char* row : {"5", "5", "4", "3 5 2 3", "8 0 1 4"}) {
        student.answer(row);
    }
    CHECK(student.is_told("Row 2: The parent must be"));
    student.answer("4");
    CHECK(student.is_told("Right"));
}

TEST_CASE("a lesson that the first release saved opens at the same question") {
    const auto reopened = [](std::string_view example, std::size_t step) {
        Learner student(test::example(example));
        Model model = student.session.model();
        return old_practice_place(model, {step, true, *view_reader(Field())}).chapter;
    };
    CHECK(reopened("clrs", 5) == "candidates");
    CHECK(reopened("clrs", 6) == "heap"); // It was the table HT.
    CHECK(reopened("clrs", 7) == "heap");
    CHECK(reopened("clrs", 8) == "score");
    CHECK(reopened("yan", 6) == "ht_table");
    CHECK(reopened("english", 6) == "heap");
    CHECK(reopened("english", 7) == "score");
}

TEST_CASE("a seed loads its exercise, and Undo brings the table back") {
    Learner student(test::example("clrs"));
    student.press("choose");
    student.type("seed", "4 2");
    CHECK_THROWS(test::control(student.session, "start"));
    student.type("seed", "４２");
    student.press("ties");
    student.session.apply(test::control(student.session, "symbols").choose(1));
    student.press("start");
    CHECK(student.session.model().problem->table.weights == seeded_table({42, 4, true}).weights);
    CHECK(test::contains(student.session.title(), "Seed 42"));
    student.session.apply(Undo{});
    CHECK(student.session.model().problem->cost == Weight(224));
}

TEST_CASE("every page of Practice is tidy when asked, hinted at, mistaken and shown") {
    std::vector<Document> documents{
        test::example("clrs"), test::example("clrs"),
        test::document_of({{" ", "1/3"}, {std::string(1000, 'W'), "1/7"}, {"😀", "0.123456789"}})};
    documents[1].rules.arity = 5;
    documents[0].rules = documents[2].rules = find_convention("yan")->rules;
    for (const std::size_t symbols : {1, 2, 12, 27, 1000}) {
        documents.push_back(test::large_document(symbols));
    }
    for (std::size_t i = 0; i < documents.size(); ++i) {
        Learner student(documents[i], i % 2 == 0 ? Language::english : Language::chinese);
        for (const Topic topic : student.exercise().topics) {
            student.go_to(topic);
            student.press("hint");
            if (topic != Topic::build) {
                student.answer("100000000000 2 3 4");
            }
            student.check_picture();
            while (!student.session.model().states.get<PracticeState>().answer(topic).attempt.over()) {
                student.press("show");
            }
            student.check_picture();
        }
        student.session.apply(seek_end);
        student.check_picture();
        const std::string note = table_note(student.exercise(), student.session.model().say());
        CHECK(note.empty() == (i != 2 && i != 3 && i != 7));
        CHECK(test::contains(student.words(), note));
    }
}

TEST_CASE("Practice can be read on every screen when asked, hinted at and shown") {
    for (const char* example : {"clrs", "yan"}) {
        Learner student(test::example(example));
        const auto flaws_after = [&](std::string_view button) {
            for (const Topic topic : student.exercise().topics) {
                student.go_to(topic);
                do {
                    student.press(button);
                } while (button == "show" && !student.state().answer(topic).attempt.over());
            }
            return test::reach_flaws(Session(student.session.model()));
        };
        INFO(std::string(example));
        CHECK(test::reach_flaws(Session(student.session.model())) == "");
        CHECK(flaws_after("hint") == "");
        CHECK(flaws_after("show") == "");
    }
}

TEST_CASE("on a phone, whatever a question offers to click is large enough for a finger") {
    constexpr float finger = 28;
    Learner student(test::example("yan"));
    std::size_t targets = 0;
    for (std::size_t step = 0; step <= student.session.lesson().last_step(); ++step) {
        for (const Shape& shape : student.session.lesson().scene(step, student.session.view({390, 500})).shapes) {
            if (shape.target.kind == Target::Kind::item || shape.target.kind == Target::Kind::node) {
                ++targets;
                INFO("step ", step);
                CHECK(std::sqrt(shape.rect.w * shape.rect.h) >= finger);
            }
        }
    }
    CHECK(targets > 50);
}

TEST_CASE("once the candidates are judged, a click shows the tree of each") {
    Learner student(test::example("clrs"));
    student.go_to(Topic::candidates);
    student.press("show");
    for (std::size_t i = 0; i < candidate_letters.size(); ++i) {
        student.click(Target::Kind::item, {i});
        CHECK(test::contains(test::words_of(student.session.scene(student.session.view({390, 400}))),
                             std::string(1, candidate_letters[i]) + ": "));
    }
}

TEST_CASE("predict mode waits before each merge at every stride, and follows the class at a tie") {
    for (const Stride stride : {Stride::merge, Stride::line, Stride::comparison}) {
        Learner student(test::document_of(test::rows("a:1 b:2 c:3 d:3")));
        Session& session = student.session;
        session.apply(Actions{ShowLesson{"build"}, Preferences{.stride = stride}});
        const std::size_t steps = session.lesson().last_step();
        student.switch_predicting();
        const std::size_t first = session.model().step;
        student.pick({1, 3});
        session.apply(seek_end);
        CHECK(session.model().step == first);
        CHECK(student.is_told("2 is lighter than 3"));
        student.check_picture();
        student.pick({1, 2});
        CHECK(student.is_told("Right: 1 + 2 = 3"));
        session.apply(seek_end);
        student.pick({5, 4});
        const Forest& tree = session.model().problem->trace.tree;
        CHECK(tree.parent(node_id(5)) == tree.parent(node_id(4)));
        session.apply(seek_end);
        student.press("show");
        CHECK(student.is_told("The lightest trees merge: 3 + 6 = 9"));
        session.apply(seek_end);
        CHECK(session.model().step == session.lesson().last_step());
        student.switch_predicting();
        CHECK((stride == Stride::comparison || session.model().step == steps));
    }
}

TEST_CASE("predict mode offers the front of a long queue, and outlasts a change of table") {
    Learner student(test::large_document(1000));
    student.session.apply(Actions{ShowLesson{"build"}, Preferences{.stride = Stride::merge}});
    student.switch_predicting();
    student.session.apply(Actions{Load{test::large_document(999)}, seek_end});
    CHECK(test::contains(student.words(), "the 12 lightest of 999"));
    student.check_picture();
}

TEST_CASE("predict mode goes on from the merges already seen") {
    Session session = test::session_of(test::example("clrs"));
    session.apply(Seek{
        ui::BuildTimeline(session.model().problem->trace, session.model().preferences.stride).step_before_merge(2)});
    session.apply(test::control(session, "predict").actions);
    CHECK(session.lesson().where(session.model().step) == "Predict merge 3");
}
