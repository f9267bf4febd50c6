#include "figures/picking.hpp"
#include "lessons/practice/page.hpp"
#include "lessons/practice/wording.hpp"

#include <memory>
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
class MergingPage final : public PracticePage {
public:
    using PracticePage::PracticePage;

    [[nodiscard]] Frame frame() const override {
        Frame frame{question_text(exercise_, Topic::build, say_)};
        if (picking_.grade && (picking_.is_wrong() || state_.answer(Topic::build).attempt.solved)) {
            frame.verdict = picking_.grade->kind;
        }
        if (picking_.hinted && !picking_.playing_out) {
            const std::string lightest = exercise_.table.text(build_.forest().weight(build_.lightest().front()));
            frame.hint =
                hint_text(exercise_, Topic::build, say_) + " " + say_("practice.hint_lightest", {{"weight", lightest}});
        }
        return frame;
    }

    [[nodiscard]] std::string caption() const override {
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

    void draw(Scene& scene, Rect area, const View& view) const override {
        if (picking_.playing_out) {
            draw_outcome(scene, area, view);
            return;
        }
        const Forest& forest = build_.forest();
        const auto look = [&](NodeId node) {
            const bool is_root = forest.parent(node) == NodeId::none;
            NodeLook look = is_root && !build_.finished() ? picking_look(picking_, node, view.theme) : NodeLook{};
            if (!look.tone && node == forest.root() && !state_.merges.empty() && picking_.pick.empty()) {
                look.tone = view.theme.z;
            }
            return look;
        };
        draw_trees(scene,
                   {.table = exercise_.table,
                    .forest = forest,
                    .say = say_,
                    .roots = build_.roots(),
                    .look = look,
                    .largest = view.largest * 1.6F},
                   area, picking_view(view));
    }

    [[nodiscard]] std::vector<Control> controls() const override {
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

    [[nodiscard]] Actions click(Target target) const override {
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

    /// The tree that the wrong pick leads to, with a lighter tree that it passed over. An optimal tree or its cost
    /// would answer the next questions, so neither is shown.
    void draw_outcome(Scene& scene, Rect area, const View& view) const {
        HandBuild build = build_;
        build.merge(picking_.pick);
        const NodeId merged = build.forest().root();
        const NodeId passed_over = build.lightest().front();
        if (extra_cost() != Weight()) {
            build.finish();
        }
        const auto look = [&](NodeId node) {
            if (node == merged || build.forest().parent(node) == merged) {
                return NodeLook{.tone = view.theme.bad, .heavy = node != merged};
            }
            return node == passed_over ? NodeLook{.tone = view.theme.x, .heavy = true} : NodeLook{};
        };
        draw_trees(
            scene,
            {.table = exercise_.table, .forest = build.forest(), .say = say_, .roots = build.roots(), .look = look},
            area, view);
    }

    HandBuild build_ = hand_build_of(exercise_, state_);
    const Picking& picking_ = state_.picking;
};

} // namespace

std::unique_ptr<PracticePage> make_merging_page(const Exercise& exercise, const PracticeState& state,
                                                const Catalogue& say) {
    return std::make_unique<MergingPage>(exercise, state, say);
}

} // namespace huffviz::ui
