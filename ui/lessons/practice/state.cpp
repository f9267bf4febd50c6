#include "lessons/practice/state.hpp"

#include "lessons/kept_picking.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace huffviz::ui {
namespace {

/// In the order of Topic.
constexpr std::array<const char*, topic_count> kept_topics{
    "build", "codewords", "cost",    "encode",  "decode",      "candidates", "ht_table",
    "heap",  "leaves",    "longest", "dummies", "mean_length", "efficiency"};

constexpr std::string_view merge_shown_key = "practice.merge_shown";

void keep_settings(Archive& archive, PracticeSettings& settings) {
    archive.flag("choosing", settings.choosing);
    archive.text("seed", settings.seed);
    archive.number("symbols", settings.symbols);
    settings.symbols = std::clamp(settings.symbols, Recipe::fewest_symbols, Recipe::most_symbols);
    archive.flag("ties", settings.ties);
}

void keep_answer(Archive& archive, Answer& answer) {
    archive.texts("lines", answer.lines);
    archive.number("line", answer.line);
    bool is_checked = answer.grade.has_value();
    archive.flag("checked", is_checked);
    answer.grade = is_checked ? std::optional(answer.grade.value_or(Grade{})) : std::nullopt;
    archive.number("mistakes", answer.attempt.mistakes);
    archive.flag("hinted", answer.attempt.hinted);
    archive.flag("shown", answer.attempt.shown);
    archive.flag("solved", answer.attempt.solved);
}

/// What the lesson last said while no tree was picked.
enum class PickRemark { none, merged, merge_shown, unreadable };

PickRemark pick_remark_of(const Picking& picking) {
    if (!picking.grade || picking.is_wrong()) {
        return PickRemark::none;
    }
    if (!picking.grade->is_right()) {
        return PickRemark::unreadable;
    }
    return picking.grade->notice.key == merge_shown_key ? PickRemark::merge_shown : PickRemark::merged;
}

/// A grade that stands for the remark until fitted_to() gives it its facts.
void keep_remark(Archive& archive, Picking& picking) {
    PickRemark remark = pick_remark_of(picking);
    archive.choice("remark", remark, {"none", "merged", "merge-shown", "unreadable"});
    if (remark != pick_remark_of(picking)) {
        picking.grade = remark == PickRemark::unreadable
                            ? Grade::unreadable("")
                            : Grade::right(std::string(remark == PickRemark::merge_shown ? merge_shown_key : ""));
    }
}

/// Drops the merges from the first that is not right, and grades the picking against those that are left.
void fit_merges(PracticeState& state, const Exercise& exercise) {
    const Table& table = exercise.table;
    HandBuild build(table, exercise.rules.arity);
    std::optional<Grade> last;
    for (Pick& pick : std::exchange(state.merges, {})) {
        if (!build.can_merge(pick) || !grade_merge(table, build.forest(), build.roots(), pick).is_right()) {
            state.answer(Topic::build) = {};
            break;
        }
        last = grade_merge(table, build.forest(), build.roots(), pick);
        build.merge(pick);
        state.merges.push_back(std::move(pick));
    }
    const PickRemark remark = pick_remark_of(state.picking);
    state.picking = regraded(std::move(state.picking), table, build.forest(), build.roots());
    if (!state.picking.pick.empty()) {
        return;
    }
    if (remark == PickRemark::unreadable) {
        if (const Result<Pick> pick = typed_pick(table, build, state.picking.typed); !pick) {
            state.picking.grade = Grade{Grade::Kind::unreadable, pick.error()};
        }
    } else if (remark != PickRemark::none && last) {
        last->notice.key = remark == PickRemark::merge_shown ? std::string(merge_shown_key) : last->notice.key;
        state.picking.grade = last;
    }
}

} // namespace

const char* topic_spelling(Topic topic) {
    return kept_topics[static_cast<std::size_t>(topic)];
}

PracticeState PracticeState::fitted_to(const Problem& problem) const {
    PracticeState state = *this;
    if (state == for_new_table()) {
        return state;
    }
    const Exercise exercise = make_exercise(problem.table, problem.trace.rules);
    fit_merges(state, exercise);
    for (const Topic topic : exercise.topics) {
        Answer& given = state.answer(topic);
        given.line = topic == Topic::ht_table ? std::min(given.line, exercise.tree.size() - 1) : 0;
        const bool is_checked = given.grade && topic != Topic::build;
        given.grade = is_checked ? std::optional(grade_answer(exercise, topic, given.lines)) : std::nullopt;
    }
    return state;
}

void PracticeState::keep(Archive& archive) {
    archive.group("settings", settings, keep_settings);
    archive.number("candidate", candidate);
    archive.answers("", [&] {
        for (std::size_t i = 0; i < topic_count; ++i) {
            archive.group(kept_topics[i], answers[i], keep_answer);
        }
        archive.list("merges", merges, [](Archive& merge, Pick& pick) { merge.nodes("trees", pick); });
        archive.number("merges_shown", merges_shown);
        archive.group("picking", picking, keep_picking);
        keep_remark(archive, picking);
    });
}

} // namespace huffviz::ui
