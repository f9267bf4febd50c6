#include "lessons/construction/merging_chapter.hpp"

#include "base/search.hpp"
#include "figures/cards.hpp"
#include "huffman/huffman.hpp"
#include "lessons/construction/captions.hpp"

#include <memory>
#include <utility>

namespace huffviz::ui {

MergingChapter::MergingChapter(const Model& model)
    : BuildChapter(model, "merge"), timeline_(problem_->trace, style_.stride),
      queue_(queue_view(problem_->trace.rules.queue)) {}

std::string MergingChapter::caption(std::size_t step) const {
    return build_caption(stage_at(step), queue_, choices_, style_.stride);
}

Scene MergingChapter::scene(std::size_t step, const View& view) const {
    const Stage stage = stage_at(step);
    const TieOffer offer = tie_offer(stage);
    const NodeLooks look = [&](NodeId node) {
        NodeLook shown = merging_look(stage, node, view.theme);
        shown.clickable = offer.offers(node);
        if (problem_->table.size() == 1 && stage.kind == Stage::Kind::done) {
            shown.codeword = problem_->code.front();
        }
        return shown;
    };
    Figure trees = forest_figure(stage, look, view);
    if (stage.kind == Stage::Kind::start) {
        return opening_scene(stage, std::move(trees), view);
    }
    if (stage.insertions < problem_->trace.merge_count() && !stage.is_filling()) {
        if (forest_sizes_.empty()) {
            forest_sizes_ = sizes_for_every_merge(stage, view.theme);
        }
        trees.sizes = forest_sizes_;
    }
    if (stage.picture == Picture::reduced) {
        trees = reduced_figure(stage, look, rows_at(step, view.theme), std::move(trees), view);
    }
    // One comparison happens in the queue, and a table HT shows it in its own way.
    const bool is_in_queue = stage.is_move && !stage.has_ht_table();
    std::vector figures{with_need(is_in_queue ? Need::welcome : Need::main, std::move(trees))};
    const Figure code = if_room(pseudocode_figure(queue_.pseudocode(stage), view.theme));
    if (stage.has_ht_table()) {
        figures.insert(figures.end(), {main_figure(queue_.figure(stage, view)), code});
    } else if (stage.kind == Stage::Kind::done || style_.asks) {
        figures.push_back(code);
    } else {
        const bool is_spoken_of = queue_.has_own_captions() && stage.picture != Picture::reduced;
        const Need need = is_in_queue ? Need::main : is_spoken_of ? Need::needed : Need::welcome;
        figures.insert(figures.end(), {code, with_need(need, queue_.figure(stage, view))});
    }
    add_extras(figures, stage, step, view);
    figures.push_back(with_need(is_in_queue ? Need::welcome : Need::needed, cost_line_figure(stage, view)));
    return lay_out(view, figures);
}

/// The question comes before the queue: the symbols, and the fixed-length code that is to be beaten.
Scene MergingChapter::opening_scene(const Stage& stage, Figure trees, const View& view) const {
    const Table& table = problem_->table;
    std::vector figures{main_figure(std::move(trees))};
    if (table.size() > 1 && table.size() <= handful) {
        const Code fixed = fixed_code(table.size(), stage.arity());
        std::vector<CodeCard> cards;
        for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
            cards.push_back({symbol_name(table.symbols[symbol], say_, 8), fixed[symbol], std::nullopt, symbol});
        }
        figures.push_back(code_cards_figure(std::move(cards), view).headed(say_("build.fixed_code")).in_own_row());
    }
    add_extras(figures, stage, 0, view);
    figures.push_back(fixed_cost_figure(stage, view));
    return lay_out(view, figures);
}

std::string MergingChapter::position(std::size_t step) const {
    const Stage stage = stage_at(step);
    if (stage.kind == Stage::Kind::start || stage.kind == Stage::Kind::arrange || stage.kind == Stage::Kind::done) {
        return say_(stage.kind == Stage::Kind::done ? "build.at_end" : "build.at_start");
    }
    return say_("build.at_merge",
                {{"merge", count_text(stage.merge + 1)}, {"merges", count_text(problem_->trace.merge_count())}});
}

RowLook MergingChapter::row(std::size_t step, SymbolIndex symbol, const Theme& theme) const {
    if (code_is_final(step)) {
        return {problem_->code[symbol]};
    }
    const Stage stage = stage_at(step);
    const std::string digits = stage.digits(leaf_of(symbol));
    const bool whole = !digits.empty() && stage.exists(stage.tree().root());
    return {whole ? digits : "…" + digits, stage.tone(leaf_of(symbol), theme)};
}

bool MergingChapter::code_is_final(std::size_t step) const {
    return step == last_step() && (!problem_->trace.rules.canonical || problem_->table.size() == 1);
}

std::vector<Control> MergingChapter::controls(std::size_t step) const {
    std::vector<Control> list = BuildChapter::controls(step);
    const Stage stage = stage_at(step);
    const TieOffer offer = tie_offer(stage);
    if (const std::optional<NodeId> other = offer.alternative()) {
        list.push_back(Control::button("take_instead",
                                       say_("build.take_instead", {{"tree", telling_name(*problem_, *other, say_)}}),
                                       choose(stage, *offer.choices_for(*other))));
    }
    return list;
}

Actions MergingChapter::click(std::size_t step, Target target) const {
    const Stage stage = stage_at(step);
    const std::optional<Choices> choices =
        target.kind == Target::Kind::node ? tie_offer(stage).choices_for(node_id(target.index)) : std::nullopt;
    return choices ? choose(stage, *choices) : Actions{};
}

Actions MergingChapter::choose(const Stage& stage, const Choices& choices) const {
    if (!stage.is_move || choices.ties == choices_.ties) {
        return {SetChoices{choices}};
    }
    // Another choice at a tie also changes how the queue sorted those trees before, and so the number of this step.
    const Trace changed = huffman(problem_->table, problem_->trace.rules, choices).value();
    return {SetChoices{choices}, Place{name_, BuildTimeline(changed, style_.stride).step_showing(stage.index)}};
}

std::size_t MergingChapter::merges_made(std::size_t step) const {
    const Trace& trace = problem_->trace;
    return first_where(trace.merge_count(), [&](std::size_t merge) {
        return timeline_.step_showing(trace.first_operation_of(merge) + trace.rules.arity) > step;
    });
}

/// Asks for the next merge, or for the first if none is left.
Actions MergingChapter::switch_predicting(std::size_t step) const {
    const std::size_t merges = problem_->trace.merge_count();
    const std::size_t begun =
        first_where(merges, [&](std::size_t merge) { return timeline_.step_before_merge(merge) >= step; });
    return {predicting_from(begun < merges ? begun : 0), Place{name_, Place::end}};
}

std::optional<std::size_t> MergingChapter::tie_at(std::size_t step) const {
    const Stage stage = stage_at(step);
    return tie_offer(stage).extraction();
}

Stage MergingChapter::stage_at(std::size_t step) const {
    Stage stage = timeline_.stage(step, *problem_, say_, replay_);
    stage.picture = style_.picture;
    stage.stride = style_.stride;
    stage.hides_order = style_.asks;
    return stage;
}

TieOffer MergingChapter::tie_offer(const Stage& stage) const {
    return {stage, choices_, style_.stride == Stride::merge && !style_.asks};
}

std::unique_ptr<Chapter> make_merging_chapter(const Model& model) {
    return std::make_unique<MergingChapter>(model);
}

} // namespace huffviz::ui
