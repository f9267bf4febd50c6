#include "lessons/construction/merging_chapter.hpp"

#include "base/search.hpp"
#include "figures/words.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

/// A step of its own comes before each merge and asks for that merge's trees. The lesson goes no further until they are
/// picked or shown.
class PredictingChapter final : public BuildChapter, public Marks, public Merging, public Clicking, public Waiting {
public:
    explicit PredictingChapter(const Model& model)
        : BuildChapter(model, "merge"), merges_(model), questions_(problem_->trace.merge_count()) {}

    [[nodiscard]] std::size_t last_step() const override { return merges_.last_step() + questions_; }
    [[nodiscard]] std::optional<std::size_t> open_question() const override {
        return state_.predicted < questions_ ? std::optional(question_step(state_.predicted)) : std::nullopt;
    }
    [[nodiscard]] Actions reveal() const override { return {answered(false)}; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        const std::optional<std::size_t> merge = question_at(step);
        if (!merge) {
            return merges_.caption(inner(step));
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
        return merge ? question_scene(*merge, view) : merges_.scene(inner(step), view);
    }

    [[nodiscard]] std::string position(std::size_t step) const override {
        const std::optional<std::size_t> merge = question_at(step);
        return merge ? say_("build.predict_position", {{"number", count_text(*merge + 1)}})
                     : merges_.position(inner(step));
    }

    [[nodiscard]] std::vector<Mark> marks() const override {
        std::vector<Mark> marks = merges_.marks();
        for (Mark& mark : marks) {
            mark.step += first_where(questions_, [&](std::size_t merge) { return step_before(merge) >= mark.step; });
        }
        return marks;
    }

    [[nodiscard]] std::size_t merges_made(std::size_t step) const override { return merges_.merges_made(inner(step)); }

    [[nodiscard]] RowLook row(std::size_t step, SymbolIndex symbol, const Theme& theme) const override {
        const RowLook look = merges_.row(inner(step), symbol, theme);
        return question_at(step) ? RowLook{look.code} : look;
    }
    [[nodiscard]] bool code_is_final(std::size_t step) const override { return merges_.code_is_final(inner(step)); }

    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        std::vector<Control> list = BuildChapter::controls(step);
        if (const std::optional<std::size_t> merge = question_at(step)) {
            list.push_back(merge == state_.predicted
                               ? Control::button("show", say_("build.show"), {answered(false)}).on_key('S')
                               : Control::button("next", say_("build.watch"), {StepBy{1}}, true));
        }
        return list;
    }

    [[nodiscard]] Actions click(std::size_t step, Target target) const override {
        const std::optional<std::size_t> merge = question_at(step);
        if (!merge) {
            return merges_.click(inner(step), target);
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
        return questions_up_to(step) + (merge ? finest.step_before_merge(*merge) : merges_.fine_step(inner(step)));
    }

private:
    [[nodiscard]] const Forest& tree() const { return problem_->trace.tree; }
    [[nodiscard]] std::size_t step_before(std::size_t merge) const {
        return merges_.timeline().step_before_merge(merge);
    }
    [[nodiscard]] std::size_t question_step(std::size_t merge) const { return step_before(merge) + merge + 1; }
    [[nodiscard]] std::size_t questions_up_to(std::size_t step) const {
        return first_where(questions_, [&](std::size_t merge) { return question_step(merge) > step; });
    }
    /// The step of the merges that this one is, or that this question follows.
    [[nodiscard]] std::size_t inner(std::size_t step) const { return step - questions_up_to(step); }
    [[nodiscard]] std::optional<std::size_t> question_at(std::size_t step) const {
        const std::size_t asked = questions_up_to(step);
        return asked > 0 && question_step(asked - 1) == step ? std::optional(asked - 1) : std::nullopt;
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

    /// Switches off, and stays where it is.
    [[nodiscard]] Actions switch_predicting(std::size_t step) const override {
        const bool refines = preferences_.stride != style_.stride;
        return {predicting_from(0), Place{name_, refines ? merges_.fine_step(inner(step)) : inner(step)}};
    }

    [[nodiscard]] Scene question_scene(std::size_t merge, const View& view) const {
        const std::vector<NodeId> roots = offered(merge);
        const std::size_t queued = tree().leaf_count() - merge * (tree().arity() - 1);
        const std::string question =
            say_(queued > roots.size() ? "build.predict_among" : "build.predict_ask",
                 {{"count", tree().arity()}, {"shown", roots.size()}, {"queued", count_text(queued)}});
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
        const Trees trees{.table = problem_->table,
                          .forest = tree(),
                          .say = say_,
                          .roots = roots,
                          .look = look,
                          .weight_as_size = style_.picture == Picture::sized};
        const TextStyle style{{text_size::body, Face::bold}, view.theme.text, Align::centre};
        return lay_out(view, {text_figure("question", question, style).in_own_row(),
                              main_figure(tree_figure(trees, picking_view(view)))});
    }

    MergingChapter merges_;
    std::size_t questions_;
};

} // namespace

std::unique_ptr<Chapter> make_predicting_chapter(const Model& model) {
    return std::make_unique<PredictingChapter>(model);
}

} // namespace huffviz::ui
