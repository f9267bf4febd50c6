#include "lessons/construction/chapter.hpp"

#include "figures/cards.hpp"
#include "lessons/construction/captions.hpp"

#include <algorithm>
#include <utility>

namespace huffviz::ui {
namespace {

/// A longer table has no figure of its codewords.
constexpr std::size_t most_code_cards = 32;

/// The last table in the history, if it differs from the present one in its weights alone.
std::shared_ptr<const Source> table_before_edit(const Model& model) {
    const std::vector<Row>& now = model.document.source->rows;
    for (auto step = model.undo.rbegin(); step != model.undo.rend(); ++step) {
        const std::shared_ptr<const Source>& source = step->work.document.source;
        if (source != model.document.source) {
            const bool is_reweighed = std::ranges::equal(source->rows, now, {}, &Row::symbol, &Row::symbol) &&
                                      !std::ranges::equal(source->rows, now, {}, &Row::weight, &Row::weight);
            return is_reweighed ? source : nullptr;
        }
    }
    return nullptr;
}

} // namespace

BuildChapter::BuildChapter(const Model& model, std::string name)
    : Chapter(model), name_(std::move(name)), style_(model), state_(model.states.get<BuildState>()),
      choices_(model.document.choices), preferences_(model.preferences), replay_(problem_->trace),
      before_edit_(problem_->table.size() <= most_compared_symbols ? table_before_edit(model) : nullptr) {}

Stage BuildChapter::finished() const {
    const std::size_t merges = problem_->trace.merge_count();
    return {.problem = *problem_,
            .say = say_,
            .replay = replay_,
            .kind = Stage::Kind::done,
            .merges = merges,
            .insertions = merges,
            .picture = style_.picture};
}

void BuildChapter::add_extras(std::vector<Figure>& figures, const Stage& stage, std::size_t step,
                              const View& view) const {
    const Table& table = problem_->table;
    if (table.size() <= most_code_cards && stage.kind != Stage::Kind::start) {
        std::vector<CodeCard> cards;
        std::size_t longest = 0;
        for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
            const RowLook look = row(step, symbol, view.theme);
            cards.push_back({symbol_name(table.symbols[symbol], say_, 8), word_tail(look.code), look.tone, symbol});
            longest = std::max(longest, word_tail(problem_->code[symbol]).size());
        }
        // The leaves of a small tree carry their codewords themselves.
        const bool is_useful = table.size() > handful && name_ != "merge" && view.interactive;
        figures.push_back(
            with_need(is_useful ? Need::welcome : Need::on_request,
                      code_cards_figure(std::move(cards), view, longest).headed(say_("build.codewords"))));
    }
    figures.push_back(with_need(state_.shows_area ? Need::needed : Need::on_request, build_area_figure(stage, view)));
}

std::vector<Control> BuildChapter::controls(std::size_t step) const {
    std::vector<Control> list;
    if (problem_->trace.merge_count() > 0) {
        list.push_back(
            Control::toggle("predict", say_("build.predict"), state_.predicting, switch_predicting(step)).on_key('P'));
    }
    if (style_.can_reduce && reduces_sources(problem_->trace.rules)) {
        list.push_back(picture_toggle("reduced", "build.reduced", Picture::reduced));
    }
    BuildState leaving = state_;
    leaving.left_at = {name_, step};
    list.push_back(
        Control::button("answers", say_("answer.title"), {leaving, Place{"answers", Place::end}}).on_key('A'));
    if (before_edit_ || tie_at(step)) {
        list.push_back(what_if_button(step));
    }
    return list;
}

std::vector<Control> BuildChapter::options(std::size_t step) const {
    Preferences changed = preferences_;
    changed.show_queue = !changed.show_queue;
    BuildState with_area = state_;
    with_area.shows_area = !state_.shows_area;
    std::vector list{Control::toggle("show_queue", say_("build.show_queue"), preferences_.show_queue, {changed}),
                     Control::toggle("area", say_("figure.area"), state_.shows_area, {with_area}).on_key('R'),
                     picture_toggle("sized", "build.sized", Picture::sized).on_key('W')};
    if (style_.can_reduce && !reduces_sources(problem_->trace.rules)) {
        list.push_back(picture_toggle("reduced", "build.reduced", Picture::reduced));
    }
    if (!before_edit_ && !tie_at(step) && can_compare_trees(*problem_)) {
        list.push_back(what_if_button(step));
    }
    if (choices_ != Choices{}) {
        list.push_back(Control::button("reset_choices", say_("build.reset_choices"), {SetChoices{}}));
    }
    return list;
}

BuildState BuildChapter::predicting_from(std::size_t merge) const {
    BuildState state = state_;
    state.predicting = !state.predicting;
    state.predicted = merge;
    state.guessed.reset();
    state.guess = {};
    return state;
}

Actions BuildChapter::switch_predicting(std::size_t /*step*/) const {
    // No step lies beyond the first open question.
    return state_.predicting ? Actions{predicting_from(0)} : Actions{predicting_from(0), Place{"merge", Place::end}};
}

/// The convention's own picture is kept as `usual`, so that the next convention can bring another.
Control BuildChapter::picture_toggle(std::string name, std::string_view label, Picture picture) const {
    const bool on = style_.picture == picture;
    const Picture usual = reduces_sources(problem_->trace.rules) ? Picture::reduced : Picture::trees;
    BuildState state = state_;
    state.picture = on ? Picture::trees : picture;
    state.picture = state.picture == usual ? Picture::usual : state.picture;
    return Control::toggle(std::move(name), say_(label), on, {state});
}

Control BuildChapter::what_if_button(std::size_t step) const {
    BuildState state = state_;
    state.left_at = {name_, step};
    state.tie = tie_at(step);
    state.old_weights.clear();
    if (before_edit_ && !state.tie) {
        for (const Row& row : before_edit_->rows) {
            state.old_weights.push_back(row.weight);
        }
    }
    const char* const label = state.tie ? "what_if.both" : before_edit_ ? "what_if.before" : "what_if.title";
    Control button = Control::button("what_if", say_(label), {state, Place{"what-if"}}).on_key('I');
    button.enabled = can_compare_trees(*problem_);
    return button;
}

} // namespace huffviz::ui
