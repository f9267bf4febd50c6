#include "figures/cost_area.hpp"
#include "figures/words.hpp"
#include "lessons/practice/answering.hpp"
#include "lessons/practice/practice_chapter.hpp"
#include "lessons/practice/wording.hpp"
#include "practice/candidates.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

PracticeState with_answer(PracticeState state, Topic topic, Answer answer) {
    state.answer(topic) = std::move(answer);
    return state;
}

/// A question with a typed answer. Clicks in its picture help with the typing.
class TypedQuestion final : public PracticeChapter {
public:
    TypedQuestion(const Model& model, SittingPtr sitting, Topic topic)
        : PracticeChapter(model, std::move(sitting), topic), topic_(topic), answer_(state_.answer(topic)) {}

    [[nodiscard]] std::optional<Grade::Kind> verdict() const override {
        return answer_.grade ? std::optional(answer_.grade->kind) : std::nullopt;
    }

    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        if (answer_.grade) {
            return grade_text(*answer_.grade, say_);
        }
        if (answer_.attempt.shown) {
            if (topic_ == Topic::candidates) {
                return say_("practice.candidate_shown", {{"answer", model_answer(exercise_, topic_).front()}});
            }
            return say_(is_about_tree() && has_own_tree() ? "practice.own_answer_shown" : "practice.answer_shown");
        }
        switch (topic_) {
        case Topic::codewords: return say_(has_own_tree() ? "practice.type_code_from_tree" : "practice.type_code");
        case Topic::cost:
            return say_(has_own_tree()               ? "practice.type_from_tree"
                        : exercise_.table.size() > 1 ? "practice.no_tree"
                                                     : "practice.type_answer");
        case Topic::encode: return say_("practice.type_codewords");
        case Topic::decode: return say_("practice.type_word");
        case Topic::candidates: return say_("practice.type_letters");
        case Topic::ht_table: return say_("practice.type_rows");
        default: return say_("practice.type_answer");
        }
    }

    [[nodiscard]] std::vector<Figure> figures(const ExerciseFigures& figures) const override {
        const Theme& theme = figures.view.theme;
        std::vector<Figure> list = answer_.attempt.over() ? answered_figures(figures) : open_figures(figures);
        if (shows_working()) {
            list.push_back(band_figure("solution", solution_text(exercise_, topic_, say_), theme.z.fill, theme));
        } else if (answer_.attempt.hinted && !answer_.attempt.over()) {
            list.push_back(band_figure("hint", hint_text(exercise_, topic_, say_), theme.y.fill, theme));
        }
        if (topic_ == Topic::cost && shows_working() && exercise_.table.size() <= Recipe::most_symbols) {
            const CostArea area{
                .table = exercise_.table, .forest = exercise_.tree, .say = say_, .plain = theme.x, .digits = false};
            list.insert(list.begin() + 1, if_room(cost_area_figure(area, figures.view)));
        } else if (topic_ == Topic::ht_table && has_own_tree()) {
            list.insert(list.begin() + 1, if_room(figures.code_tree()));
        }
        return list;
    }

    [[nodiscard]] std::vector<Control> own_controls() const override {
        if (answer_.attempt.over()) {
            return {next_button()};
        }
        const bool by_rows = topic_ == Topic::ht_table;
        const std::string label = by_rows ? say_("practice.row", {{"row", answer_.line + 1}}) : say_("practice.answer");
        const auto edit = [state = state_, topic = topic_](const std::string& text) {
            return Actions{with_answer(state, topic, after_typing(state.answer(topic), text))};
        };
        Control field = Control::field("answer", label, typed_line(answer_), edit);
        field.hint = answer_placeholder(exercise_, topic_, answer_, say_);
        field.is_answer = true;
        field.actions = {by_rows ? after_row() : checked()};
        PracticeState hinted = state_;
        hinted.answer(topic_).attempt.hinted = true;
        PracticeState shown = state_;
        shown.answer(topic_).attempt.shown = true;
        shown.answer(topic_).grade.reset();
        if (is_about_tree() && !has_own_tree()) {
            shown.answer(Topic::build).attempt.hinted = true;
        }
        return {field, Control::button("check", say_("practice.check"), {checked()}, true),
                Control::button("hint", say_("practice.hint"), {hinted}),
                Control::button("show", say_("practice.show"), {shown})};
    }

    [[nodiscard]] Actions click(std::size_t /*step*/, Target target) const override {
        if (target.kind != Target::Kind::item) {
            return {};
        }
        if (!answer_.attempt.over()) {
            return {with_answer(state_, topic_, after_item_click(answer_, exercise_, topic_, target.index))};
        }
        PracticeState state = state_;
        state.candidate = target.index;
        return topic_ == Topic::candidates ? Actions{state} : Actions{};
    }

private:
    [[nodiscard]] bool is_about_tree() const {
        return topic_ == Topic::codewords || topic_ == Topic::cost || topic_ == Topic::ht_table;
    }
    [[nodiscard]] bool has_own_tree() const { return state_.answer(Topic::build).attempt.over(); }

    /// A right answer earns its working too, unless that would show a tree that is still to be built.
    [[nodiscard]] bool shows_working() const {
        if (answer_.attempt.shown) {
            return topic_ != Topic::candidates;
        }
        return answer_.attempt.solved && (is_drill(topic_) || (topic_ == Topic::cost && has_own_tree()));
    }

    /// A wrong table HT is left with the row at fault selected.
    [[nodiscard]] PracticeState checked() const {
        PracticeState state = state_;
        Answer& answer = state.answer(topic_);
        answer.grade = grade_answer(exercise_, topic_, answer.lines);
        answer.attempt.solved = answer.grade->is_right();
        answer.attempt.mistakes += answer.grade->kind == Grade::Kind::wrong && !answer_.grade ? 1 : 0;
        if (const std::string row = answer.grade->fact("row"); !row.empty()) {
            answer.line = std::stoul(row) - 1;
        }
        return state;
    }

    /// Goes on to the next empty row, and checks the table once there is none.
    [[nodiscard]] PracticeState after_row() const {
        const std::optional<std::size_t> row = next_empty_row(answer_, exercise_);
        return row ? with_answer(state_, topic_, after_item_click(answer_, exercise_, topic_, *row)) : checked();
    }

    /// The student's own tree is there to read from, once it is built.
    [[nodiscard]] std::vector<Figure> open_figures(const ExerciseFigures& figures) const {
        if (has_own_tree() && (topic_ == Topic::codewords || topic_ == Topic::cost)) {
            return {main_figure(figures.code_tree())};
        }
        if (const std::string letter = answer_.grade.value_or(Grade{}).fact("letter"); !letter.empty()) {
            return {main_figure(figures.candidates(typed_line(answer_), letter)),
                    main_figure(figures.candidate_tree(candidate_letters.find(letter)))};
        }
        return asking_figures(figures, topic_, answer_);
    }

    [[nodiscard]] std::vector<Figure> answered_figures(const ExerciseFigures& figures) const {
        const AnswerLines lines = answer_.attempt.shown ? model_answer(exercise_, topic_) : answer_.lines;
        switch (topic_) {
        case Topic::codewords:
        case Topic::cost:
            return {main_figure(has_own_tree() || answer_.attempt.shown ? figures.code_tree(shows_working())
                                                                        : figures.weights())};
        case Topic::encode:
        case Topic::decode:
            return {
                main_figure(figures.coded_word(topic_ == Topic::encode ? exercise_.to_encode : exercise_.to_decode)),
                if_room(figures.code().headed(say_("practice.the_code")))};
        case Topic::candidates: return judged_candidates(figures);
        case Topic::ht_table: return {main_figure(figures.ht_table(lines))};
        case Topic::heap: return heap_figures(figures, lines, figures.view.theme.z);
        default: return {main_figure(figures.drill_tree(topic_))};
        }
    }

    /// The tree of the one that was last clicked, or else of the first that fails, and the others if there is room.
    [[nodiscard]] std::vector<Figure> judged_candidates(const ExerciseFigures& figures) const {
        const std::vector<Code>& codes = exercise_.candidates;
        const auto failing =
            std::ranges::find_if(codes, [](const Code& code) { return why_not_huffman(code).has_value(); });
        const std::uint64_t wanted = state_.candidate.value_or(static_cast<std::size_t>(failing - codes.begin()));
        std::vector list{main_figure(figures.candidates("", candidate_letters))};
        for (std::size_t i = 0; i < codes.size(); ++i) {
            list.push_back(with_need(i == wanted ? Need::needed : Need::welcome, figures.candidate_tree(i)));
        }
        return list;
    }

    Topic topic_;
    const Answer& answer_;
};

} // namespace

std::unique_ptr<Chapter> make_typed_question(const Model& model, SittingPtr sitting, Topic topic) {
    return std::make_unique<TypedQuestion>(model, std::move(sitting), topic);
}

} // namespace huffviz::ui
