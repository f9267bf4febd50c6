#include "base/search.hpp"
#include "huffman/trace.hpp"
#include "lessons/construction/answer_lesson.hpp"
#include "lessons/construction/chapters.hpp"
#include "lessons/construction/state.hpp"
#include "lessons/construction/timeline.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// The chapters, in two parts, with a switch for predict mode. While it is on, a step of its own comes before each
/// merge and asks for that merge's trees, and the lesson goes no further until they are picked.
class BuildLesson final : public Chapter,
                          public Positions,
                          public Marks,
                          public Merging,
                          public Rows,
                          public Controls,
                          public Clicking,
                          public Waiting,
                          public Strides {
public:
    explicit BuildLesson(const Model& model)
        : Chapter(model), manner_(model), chapters_(model), timeline_(problem_->trace, manner_.stride),
          preferences_(model.preferences), state_(model.states.get<BuildState>()), choices_(model.document.choices),
          questions_(manner_.asks ? problem_->trace.merge_count() : 0) {}

    [[nodiscard]] std::size_t last_step() const override { return chapters_.last_step() + questions_; }
    [[nodiscard]] std::optional<std::size_t> open_question() const override {
        return state_.predicted < questions_ ? std::optional(question_step(state_.predicted)) : std::nullopt;
    }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        const std::optional<std::size_t> merge = question_at(step);
        if (!merge) {
            return page(step).chapter.caption(page(step).step);
        }
        if (*merge >= state_.predicted) {
            return picking_text(*merge == state_.predicted ? state_.guess : Picking{}, problem_->table, tree(), say_);
        }
        Notice notice = grade_merge(problem_->table, tree(), offered(*merge), taken(*merge)).notice;
        if (state_.guessed != merge) {
            notice.key = "practice.merge_shown";
        }
        return say_(notice);
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const std::optional<std::size_t> merge = question_at(step);
        return merge ? question_scene(*merge, view) : page(step).chapter.scene(page(step).step, view);
    }

    [[nodiscard]] std::string position(std::size_t step) const override {
        const std::optional<std::size_t> merge = question_at(step);
        return merge ? say_("build.predict_position", {{"number", count_text(*merge + 1)}})
                     : page(step).chapter.position(page(step).step);
    }

    [[nodiscard]] std::vector<Mark> marks() const override {
        std::vector<Mark> marks = timeline_.marks();
        for (Mark& mark : marks) {
            mark.step = outer(mark.step);
        }
        return marks;
    }

    [[nodiscard]] std::size_t merges_made(std::size_t step) const override {
        const Trace& trace = problem_->trace;
        return first_where(trace.merge_count(), [&](std::size_t merge) {
            return timeline_.step_showing(trace.first_operation_of(merge) + trace.rules.arity) > inner(step);
        });
    }

    [[nodiscard]] RowLook row(std::size_t step, SymbolIndex symbol, const Theme& theme) const override {
        RowLook look = page(step).chapter.row(page(step).step, symbol, theme);
        return question_at(step) ? RowLook{look.code} : look;
    }
    [[nodiscard]] bool code_is_final(std::size_t step) const override {
        return page(step).chapter.code_is_final(page(step).step);
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        std::vector<Control> list;
        if (problem_->trace.merge_count() > 0) {
            list.push_back(Control::choice(Control::Kind::tabs, "part", "",
                                           {say_("build.part_1"), say_("build.part_2")},
                                           inner(step) < chapters_.second_part() ? 0 : 1,
                                           [second = outer(chapters_.second_part())](std::size_t part) {
                                               return Actions{Seek{part == 0 ? 0 : second}};
                                           }));
            list.push_back(
                Control::toggle("predict", say_("build.predict"), state_.predicting, switched(step)).on_key('P'));
        }
        if (manner_.can_reduce && reduces_sources(problem_->trace.rules)) {
            list.push_back(picture_toggle("reduced", "build.reduced", Picture::reduced));
        }
        list.push_back(answers_button(state_, step, say_));
        if (const std::optional<std::size_t> merge = question_at(step)) {
            list.push_back(merge == state_.predicted
                               ? Control::button("show", say_("build.show"), {answered(false)}).on_key('S')
                               : Control::button("next", say_("build.watch"), {StepBy{1}}, true));
        }
        return list;
    }

    [[nodiscard]] std::vector<Control> options(std::size_t /*step*/) const override {
        Preferences changed = preferences_;
        changed.show_queue = !changed.show_queue;
        std::vector list{Control::toggle("show_queue", say_("build.show_queue"), preferences_.show_queue, {changed}),
                         picture_toggle("sized", "build.sized", Picture::sized).on_key('W')};
        if (manner_.can_reduce && !reduces_sources(problem_->trace.rules)) {
            list.push_back(picture_toggle("reduced", "build.reduced", Picture::reduced));
        }
        return list;
    }

    [[nodiscard]] Actions click(std::size_t step, Target target) const override {
        const std::optional<std::size_t> merge = question_at(step);
        if (!merge) {
            return page(step).chapter.ask(&Clicking::click, page(step).step, target);
        }
        if (*merge != state_.predicted || target.kind != Target::Kind::node) {
            return {};
        }
        BuildState state = state_;
        state.guess = after_click(state.guess, node_id(target.index), problem_->table, tree(), offered(*merge));
        if (!state.guess.grade || state.guess.is_wrong()) {
            return {state};
        }
        // At a tie, the construction goes the way that the class chose.
        const Choices choices = choices_for_pick(problem_->table, problem_->trace, choices_, *merge, state.guess.pick);
        return choices == choices_ ? Actions{answered(true)} : Actions{SetChoices{choices}, answered(true)};
    }

    [[nodiscard]] std::size_t fine_step(std::size_t step) const override {
        const std::optional<std::size_t> merge = question_at(step);
        const BuildTimeline finest(problem_->trace, Stride::comparison);
        return questions_up_to(step) + (merge ? finest.step_before_merge(*merge) : chapters_.fine_step(inner(step)));
    }

private:
    [[nodiscard]] const Forest& tree() const { return problem_->trace.tree; }
    [[nodiscard]] std::size_t question_step(std::size_t merge) const {
        return timeline_.step_before_merge(merge) + merge + 1;
    }
    [[nodiscard]] std::size_t questions_up_to(std::size_t step) const {
        return first_where(questions_, [&](std::size_t merge) { return question_step(merge) > step; });
    }
    /// The chapters' step that this one is, or that this question follows.
    [[nodiscard]] std::size_t inner(std::size_t step) const { return step - questions_up_to(step); }
    [[nodiscard]] Chapters::Page page(std::size_t step) const { return chapters_.at(inner(step)); }
    /// Where a step of the chapters comes among the questions.
    [[nodiscard]] std::size_t outer(std::size_t step) const {
        return step +
               first_where(questions_, [&](std::size_t merge) { return timeline_.step_before_merge(merge) >= step; });
    }
    [[nodiscard]] std::optional<std::size_t> question_at(std::size_t step) const {
        const std::size_t asked = questions_up_to(step);
        return asked > 0 && question_step(asked - 1) == step ? std::optional(asked - 1) : std::nullopt;
    }

    /// The convention's own picture is kept as `usual`, so that the next convention can bring another.
    [[nodiscard]] Control picture_toggle(std::string name, std::string_view label, Picture picture) const {
        const bool on = manner_.picture == picture;
        const Picture usual = reduces_sources(problem_->trace.rules) ? Picture::reduced : Picture::trees;
        BuildState state = state_;
        state.picture = on ? Picture::trees : picture;
        state.picture = state.picture == usual ? Picture::usual : state.picture;
        return Control::toggle(std::move(name), say_(label), on, {state});
    }

    [[nodiscard]] Pick taken(std::size_t merge) const {
        const std::span<const NodeId> children = tree().children(problem_->trace.merged(merge));
        return {children.begin(), children.end()};
    }

    [[nodiscard]] std::vector<NodeId> offered(std::size_t merge) const { return offered_trees(problem_->trace, merge); }

    [[nodiscard]] BuildState answered(bool by_the_class) const {
        BuildState state = state_;
        state.guessed = by_the_class ? std::optional(state.predicted) : std::nullopt;
        ++state.predicted;
        state.guess = {};
        return state;
    }

    /// Switching on asks for the next merge, or for the first if none is left. Switching off stays where it is.
    [[nodiscard]] Actions switched(std::size_t step) const {
        BuildState state = state_;
        state.predicting = !state.predicting;
        const std::size_t merges = problem_->trace.merge_count();
        const std::size_t begun =
            first_where(merges, [&](std::size_t merge) { return timeline_.step_before_merge(merge) >= step; });
        state.predicted = state.predicting && begun < merges ? begun : 0;
        state.guessed.reset();
        state.guess = {};
        // No step lies beyond the first open question.
        const bool refines = preferences_.stride != manner_.stride;
        return {state, state.predicting ? seek_end : Seek{refines ? chapters_.fine_step(inner(step)) : inner(step)}};
    }

    [[nodiscard]] Scene question_scene(std::size_t merge, const View& view) const {
        Scene scene{view.size};
        Rect area = view.area().inset(28, 16);
        const std::vector<NodeId> roots = offered(merge);
        const std::size_t queued = tree().leaf_count() - merge * (tree().arity() - 1);
        const std::vector<Fact> facts{
            {"count", tree().arity()}, {"shown", roots.size()}, {"queued", count_text(queued)}};
        scene.text_in("question", area.cut_top(40),
                      say_(queued > roots.size() ? "build.predict_among" : "build.predict_ask", facts),
                      {{24, Face::bold}, view.theme.text});
        area.cut_top(18);
        const Pick answer = taken(merge);
        const auto look = [&](NodeId node) {
            if (merge < state_.predicted) {
                return std::ranges::count(answer, node) != 0 ? NodeLook{.tone = view.theme.z, .heavy = true}
                                                             : NodeLook{};
            }
            return merge == state_.predicted && std::ranges::binary_search(roots, node)
                       ? picking_look(state_.guess, node, view.theme)
                       : NodeLook{};
        };
        draw_trees(scene,
                   {.table = problem_->table,
                    .forest = tree(),
                    .say = say_,
                    .roots = roots,
                    .look = look,
                    .weight_as_size = manner_.picture == Picture::sized},
                   area, picking_view(view));
        return scene;
    }

    Manner manner_;
    Chapters chapters_;
    BuildTimeline timeline_;
    Preferences preferences_;
    BuildState state_;
    Choices choices_;
    std::size_t questions_;
};

} // namespace

LessonKind build_lesson() {
    constexpr auto make = [](const Model& model) {
        return model.states.get<BuildState>().shows_answers ? make_answer_lesson(model)
                                                            : make_chapter<BuildLesson>(model);
    };
    return {"build", "window.build", one_chapter<+make>, kept<BuildState>};
}

Place old_build_place(Model& /*model*/, const OldPlace& old) {
    return {.offset = old.step};
}

} // namespace huffviz::ui
