#include "lessons/homework/chapters.hpp"

#include "figures/trees.hpp"
#include "homework/written_answers.hpp"
#include "lessons/practice/answering.hpp"
#include "lessons/practice/wording.hpp"
#include "scene/layout.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// The student's merges, or none if they were made for the table of another id.
HandBuild merges_so_far(const Exercise& exercise, const HomeworkState& state) {
    const std::size_t arity = exercise.rules.arity;
    return written_merges(exercise.table, arity, state.answer(Topic::build)).value_or(HandBuild(exercise.table, arity));
}

class HomeworkTree final : public HomeworkChapter, public Clicking {
public:
    explicit HomeworkTree(const Model& model) : HomeworkChapter(model) {
        std::erase_if(state_.pick, [&](NodeId node) { return std::ranges::count(build_.roots(), node) == 0; });
        state_.pick.resize(std::min(state_.pick.size(), exercise_.rules.arity - 1));
    }

    [[nodiscard]] std::string position(std::size_t /*step*/) const override { return position_of(Topic::build); }

    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        if (build_.finished()) {
            return say_("homework.tree_built");
        }
        const std::size_t missing = exercise_.rules.arity - state_.pick.size();
        if (!state_.typed_pick.empty()) {
            const Result<Pick> pick = typed_pick(exercise_.table, build_, state_.typed_pick);
            return pick ? say_("homework.enter_merges") : say_(pick.error());
        }
        return state_.pick.empty()
                   ? say_("practice.pick", {{"count", missing}})
                   : say_("practice.pick_more",
                          {{"tree", node_name(exercise_.table, build_.forest(), state_.pick.back(), say_)},
                           {"count", missing}});
    }

    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        const auto look = [&](NodeId node) {
            const bool is_picked = std::ranges::count(state_.pick, node) > 0;
            return NodeLook{.tone = is_picked ? std::optional(view.theme.x) : std::nullopt,
                            .heavy = is_picked,
                            .clickable = !build_.finished() && build_.forest().parent(node) == NodeId::none};
        };
        const Trees trees{
            .table = exercise_.table, .forest = build_.forest(), .say = say_, .roots = build_.roots(), .look = look};
        return page(view, question_text(exercise_, Topic::build, say_), {main_figure(tree_figure(trees, unlit(view)))});
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        const Forest& forest = build_.forest();
        Control take_back = Control::button("take_back", say_("homework.take_back"), {with_merges(forest, 1)});
        take_back.enabled = forest.size() > forest.leaf_count();
        if (build_.finished()) {
            return {take_back, next_button(true)};
        }
        Control field = Control::field("pick", say_("practice.merge"), state_.typed_pick,
                                       [state = state_](const std::string& text) {
                                           HomeworkState edited = state;
                                           edited.typed_pick = text;
                                           return Actions{edited};
                                       });
        field.hint = say_("practice.like_pick");
        field.is_answer = true;
        if (const Result<Pick> pick = typed_pick(exercise_.table, build_, state_.typed_pick)) {
            field.actions = {with_merge(*pick)};
        }
        return {field, take_back, next_button(false)};
    }

    [[nodiscard]] Actions click(std::size_t /*step*/, Target target) const override {
        const NodeId root = node_id(target.index);
        if (target.kind != Target::Kind::node || build_.finished() || std::ranges::count(build_.roots(), root) == 0) {
            return {};
        }
        HomeworkState state = state_;
        if (std::erase(state.pick, root) == 0) {
            state.pick.push_back(root);
        }
        return {build_.can_merge(state.pick) ? with_merge(state.pick) : state};
    }

private:
    [[nodiscard]] HomeworkState with_merge(const Pick& pick) const {
        HandBuild build = build_;
        build.merge(pick);
        return with_merges(build.forest(), 0);
    }

    /// With those of a forest, but for the last few.
    [[nodiscard]] HomeworkState with_merges(const Forest& forest, std::size_t left_out) const {
        AnswerLines merges = merge_lines(exercise_.table, forest);
        merges.resize(merges.size() - std::min(left_out, merges.size()));
        HomeworkState state = state_;
        state.answer(Topic::build) = joined_lines(merges);
        state.pick.clear();
        state.typed_pick.clear();
        return state;
    }

    Exercise exercise_ = student_exercise(state_.homework, state_.student.id);
    HandBuild build_ = merges_so_far(exercise_, state_);
};

/// An answer as Practice's figures and clicks take it.
Answer typed_answer(const HomeworkState& state, Topic topic, const Exercise& exercise) {
    if (topic != Topic::ht_table) {
        return {.lines = {state.answer(topic)}};
    }
    Answer answer{.lines = written_lines(state.answer(topic)), .line = std::min(state.row, exercise.tree.size() - 1)};
    answer.lines.resize(exercise.tree.size());
    return answer;
}

HomeworkState with_answer(HomeworkState state, Topic topic, Answer answer) {
    if (topic == Topic::ht_table) {
        state.row = answer.line;
        for (std::string& line : answer.lines) {
            line = written_lines(line).front(); // A semicolon would begin another row.
        }
    }
    state.answer(topic) = std::ranges::all_of(answer.lines, &std::string::empty) ? "" : joined_lines(answer.lines);
    return state;
}

class HomeworkQuestion final : public HomeworkChapter, public Clicking {
public:
    HomeworkQuestion(const Model& model, Topic topic) : HomeworkChapter(model), topic_(topic) {}

    [[nodiscard]] std::string position(std::size_t /*step*/) const override { return position_of(topic_); }

    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        return say_(by_rows()                     ? "practice.type_rows"
                    : topic_ == Topic::codewords  ? "practice.type_code"
                    : topic_ == Topic::candidates ? "homework.type_letters"
                                                  : "homework.type_answer");
    }

    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        std::vector<Figure> figures;
        // The student's own tree is there to read from.
        if (build_.finished() && (topic_ <= Topic::cost || by_rows())) {
            const Trees trees{
                .table = exercise_.table, .forest = build_.forest(), .say = say_, .roots = build_.roots()};
            figures.push_back(with_need(by_rows() ? Need::welcome : Need::main,
                                        tree_figure(trees, unlit(view)).headed(say_("homework.your_tree"))));
        }
        const bool words_give_all = is_drill(topic_) && topic_ < Topic::mean_length;
        if ((figures.empty() || by_rows()) && !words_give_all) {
            const std::vector<Figure> given = asking_figures({exercise_, say_, unlit(view)}, topic_, answer_);
            figures.insert(figures.begin(), given.begin(), given.end());
        }
        return page(view, question_text(exercise_, topic_, say_), std::move(figures));
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        const std::string label =
            by_rows() ? say_("practice.row", {{"row", answer_.line + 1}}) : say_("practice.answer");
        Control field = Control::field("answer", label, typed_line(answer_),
                                       [state = state_, topic = topic_, answer = answer_](const std::string& text) {
                                           return Actions{with_answer(state, topic, after_typing(answer, text))};
                                       });
        field.hint = answer_placeholder(exercise_, topic_, answer_, say_);
        field.is_answer = true;
        const bool has_next_row = answer_.line + 1 < answer_.lines.size();
        field.actions = has_next_row ? click(0, {Target::Kind::item, answer_.line + 1}) : Actions{StepBy{1}};
        return {field, next_button(!state_.answer(topic_).empty())};
    }

    [[nodiscard]] Actions click(std::size_t /*step*/, Target target) const override {
        if (target.kind != Target::Kind::item) {
            return {};
        }
        return {with_answer(state_, topic_, after_item_click(answer_, exercise_, topic_, target.index))};
    }

private:
    [[nodiscard]] bool by_rows() const { return topic_ == Topic::ht_table; }

    Topic topic_;
    Exercise exercise_ = student_exercise(state_.homework, state_.student.id);
    HandBuild build_ = merges_so_far(exercise_, state_);
    Answer answer_ = typed_answer(state_, topic_, exercise_);
};

} // namespace

std::unique_ptr<Chapter> make_homework_tree(const Model& model) {
    return std::make_unique<HomeworkTree>(model);
}

std::unique_ptr<Chapter> make_homework_question(const Model& model, Topic topic) {
    return std::make_unique<HomeworkQuestion>(model, topic);
}

} // namespace huffviz::ui
