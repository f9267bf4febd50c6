#include "figures/picking.hpp"
#include "lessons/practice/practice_chapter.hpp"
#include "lessons/practice/wording.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// The student's own construction, as far as it has come.
HandBuild hand_build_of(const Exercise& exercise, const PracticeState& state) {
    HandBuild build(exercise.table, exercise.rules.arity);
    for (const Pick& pick : state.merges) {
        build.merge(pick);
    }
    return build;
}

/// Build it yourself. Only right merges are made; a wrong one can be played out on the side.
class HandMerging final : public PracticeChapter {
public:
    HandMerging(const Model& model, SittingPtr sitting) : PracticeChapter(model, std::move(sitting), Topic::build) {}

    [[nodiscard]] std::optional<Grade::Kind> verdict() const override {
        const bool is_judged = picking_.grade && (picking_.is_wrong() || state_.answer(Topic::build).attempt.solved);
        return is_judged ? std::optional(picking_.grade->kind) : std::nullopt;
    }

    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        const Table& table = exercise_.table;
        if (picking_.playing_out) {
            const Weight extra = extra_cost();
            return say_(extra == Weight() ? "practice.played_lucky" : "practice.played_worse",
                        {{"extra", table.text(extra)}});
        }
        if (build_.finished()) {
            return say_("practice.built", {{"count", state_.merges.size()}});
        }
        return picking_text(picking_, table, build_.forest(), say_);
    }

    [[nodiscard]] std::vector<Figure> figures(const ExerciseFigures& figures) const override {
        const View& view = figures.view;
        if (picking_.playing_out) {
            return {main_figure(outcome_figure(view))};
        }
        std::vector list{main_figure(forest_figure(view))};
        if (picking_.hinted) {
            const std::string lightest = exercise_.table.text(build_.forest().weight(build_.lightest().front()));
            list.push_back(band_figure("hint",
                                       hint_text(exercise_, Topic::build, say_) + " " +
                                           say_("practice.hint_lightest", {{"weight", lightest}}),
                                       view.theme.y.fill, view.theme));
        }
        return list;
    }

    [[nodiscard]] std::vector<Control> own_controls() const override {
        if (build_.finished()) {
            return {next_button()};
        }
        PracticeState hinted = state_;
        hinted.picking.hinted = hinted.answer(Topic::build).attempt.hinted = true;
        hinted.picking.playing_out = false;
        std::vector<Control> controls{pick_field(), Control::button("hint", say_("practice.hint"), {hinted}),
                                      Control::button("show", say_("practice.show"), {with_merge_shown()})};
        PracticeState changed = state_;
        if (picking_.playing_out) {
            changed.picking = {.hinted = picking_.hinted};
            controls.insert(controls.begin() + 1, Control::button("retry", say_("practice.retry"), {changed}, true));
        } else if (picking_.is_wrong()) {
            changed.picking.playing_out = true;
            controls.insert(controls.begin() + 1,
                            Control::button("play_out", say_("practice.play_out"), {changed}, true));
        }
        return controls;
    }

    [[nodiscard]] Actions click(std::size_t /*step*/, Target target) const override {
        if (target.kind != Target::Kind::node || build_.finished()) {
            return {};
        }
        const Picking picking =
            after_click(picking_, node_id(target.index), exercise_.table, build_.forest(), build_.roots());
        return picking == picking_ ? Actions{} : Actions{with_picking(picking)};
    }

private:
    [[nodiscard]] Control pick_field() const {
        Control field =
            Control::field("pick", say_("practice.merge"), picking_.typed, [state = state_](const std::string& text) {
                PracticeState edited = state;
                edited.picking.typed = text;
                if (edited.picking.grade && edited.picking.grade->kind == Grade::Kind::unreadable) {
                    edited.picking.grade.reset();
                }
                return Actions{edited};
            });
        field.hint = say_("practice.like_pick");
        field.is_answer = true;
        if (const Result<Pick> pick = typed_pick(exercise_.table, build_, picking_.typed)) {
            field.actions = {with_picking(
                {*pick, grade_merge(exercise_.table, build_.forest(), build_.roots(), *pick), picking_.hinted})};
        } else {
            field.actions = {with_picking({.grade = Grade{Grade::Kind::unreadable, pick.error()},
                                           .hinted = picking_.hinted,
                                           .typed = picking_.typed})};
        }
        return field;
    }

    /// Counts a wrong pick, and merges a right one.
    [[nodiscard]] PracticeState with_picking(Picking picking) const {
        PracticeState state = state_;
        state.picking = std::move(picking);
        if (state.picking.is_wrong()) {
            ++state.answer(Topic::build).attempt.mistakes;
        } else if (state.picking.grade && state.picking.grade->is_right()) {
            make_merge(state);
        }
        return state;
    }

    /// Moves the state's right pick to its merges.
    void make_merge(PracticeState& state) const {
        state.merges.push_back(std::exchange(state.picking.pick, {}));
        state.picking.hinted = false;
        if (build_.roots().size() == exercise_.rules.arity) {
            // Being shown some merges counts as a hint, and being shown most as being shown the answer.
            Attempt& attempt = state.answer(Topic::build).attempt;
            attempt.shown = 2 * state.merges_shown > state.merges.size();
            attempt.solved = !attempt.shown;
        }
    }

    [[nodiscard]] PracticeState with_merge_shown() const {
        PracticeState state = state_;
        const Pick pick = build_.next_merge_of(exercise_.tree);
        state.picking = {pick, grade_merge(exercise_.table, build_.forest(), build_.roots(), pick)};
        state.picking.grade->notice.key = "practice.merge_shown";
        state.answer(Topic::build).attempt.hinted = true;
        ++state.merges_shown;
        make_merge(state);
        return state;
    }

    /// What the wrong pick adds to the cost, if every later merge is right.
    [[nodiscard]] Weight extra_cost() const {
        HandBuild build = build_;
        build.merge(picking_.pick);
        build.finish();
        return build.cost() - exercise_.cost;
    }

    [[nodiscard]] Figure forest_figure(const View& view) const {
        const auto look = [this, theme = view.theme](NodeId node) {
            const Forest& forest = build_.forest();
            const bool is_root = forest.parent(node) == NodeId::none;
            NodeLook look = is_root && !build_.finished() ? picking_look(picking_, node, theme) : NodeLook{};
            if (!look.tone && node == forest.root() && !state_.merges.empty() && picking_.pick.empty()) {
                look.tone = theme.z;
            }
            return look;
        };
        return tree_figure(
            {.table = exercise_.table, .forest = build_.forest(), .say = say_, .roots = build_.roots(), .look = look},
            picking_view(view));
    }

    /// The tree that the wrong pick leads to, with a lighter tree that it passed over. An optimal tree or its cost
    /// would answer the next questions, so neither is shown.
    [[nodiscard]] Figure outcome_figure(const View& view) const {
        const auto build = std::make_shared<HandBuild>(build_);
        build->merge(picking_.pick);
        const NodeId merged = build->forest().root();
        const NodeId passed_over = build->lightest().front();
        if (extra_cost() != Weight()) {
            build->finish();
        }
        const auto look = [=, theme = view.theme](NodeId node) {
            if (node == merged || build->forest().parent(node) == merged) {
                return NodeLook{.tone = theme.bad, .heavy = node != merged};
            }
            return node == passed_over ? NodeLook{.tone = theme.x, .heavy = true} : NodeLook{};
        };
        return tree_figure(
            {.table = exercise_.table, .forest = build->forest(), .say = say_, .roots = build->roots(), .look = look},
            view);
    }

    HandBuild build_ = hand_build_of(exercise_, state_);
    const Picking& picking_ = state_.picking;
};

} // namespace

std::unique_ptr<Chapter> make_hand_merging(const Model& model, SittingPtr sitting) {
    return std::make_unique<HandMerging>(model, std::move(sitting));
}

} // namespace huffviz::ui
