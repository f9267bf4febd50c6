#include "code/length_spread.hpp"
#include "huffman/huffman.hpp"
#include "lessons/construction/captions.hpp"
#include "lessons/construction/chapter.hpp"
#include "lessons/construction/choice_bar.hpp"
#include "lessons/construction/timeline.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>

namespace huffviz::ui {
namespace {

NodeLook merging_look(const Stage& stage, NodeId node, const Theme& theme) {
    NodeLook look{.tone = stage.tone(node, theme)};
    const std::span<const NodeId> taken = stage.taken();
    if (const auto found = std::ranges::find(taken, node); found != taken.end()) {
        look.tag = stage.variable(static_cast<std::size_t>(found - taken.begin()));
        look.edge = theme.z.ink;
    } else if (stage.kind == Stage::Kind::merge && node == stage.operation().node) {
        look.tag = stage.merged_variable();
    }
    if (const std::optional<SymbolIndex> symbol = stage.tree().symbol(node);
        symbol && stage.kind == Stage::Kind::done) {
        look.codeword = stage.tree().size() == 1 ? stage.problem.code[*symbol] : stage.digits(node);
    }
    const std::optional<Move> move = stage.move();
    if (move && move->kind != Move::Kind::take) {
        look.heavy = node == stage.replay.at(move->a) || node == stage.replay.at(move->b);
    }
    look.heavy = look.heavy || (stage.kind == Stage::Kind::insert && node == stage.operation().node);
    return look;
}

/// Replays the construction. It knows nothing of how Huffman's algorithm works: all comes from the log.
class MergingChapter final : public BuildChapter, public Clicking {
public:
    explicit MergingChapter(const Model& model)
        : BuildChapter(model), choices_(model.document.choices), timeline_(problem_->trace, manner_.stride),
          queue_(queue_view(problem_->trace.rules.queue)) {}

    [[nodiscard]] std::size_t last_step() const override { return timeline_.last_step(); }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        return build_caption(stage_at(step), queue_, choices_, manner_.stride);
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const Stage stage = stage_at(step);
        Scene scene{view.size};
        Surroundings sides{.code = queue_.pseudocode(stage), .codewords = rows_at(step, view.theme)};
        const Drawing queue = [&](Rect room) { queue_.draw(scene, stage, room, view); };
        if (shows_ht_table(stage, view)) {
            sides.column = queue;
        } else if (view.panels.queue && !manner_.asks && step == 0 && manner_.stride != Stride::comparison) {
            sides.aside = [](Rect) {}; // The question comes before the queue.
        } else if (view.panels.queue && !manner_.asks) {
            sides.aside =
                stage.kind != Stage::Kind::done ? queue : [&](Rect room) { draw_lengths(scene, stage, room, view); };
        }
        Rect area = draw_surroundings(scene, stage, sides, view);
        const ChoiceBar choices = choice_bar(stage);
        choices.draw(scene, area, view);
        const auto look = [&](NodeId node) {
            NodeLook shown = merging_look(stage, node, view.theme);
            shown.clickable = choices.offers(node);
            return shown;
        };
        if (stage.picture == Picture::reduced) {
            draw_reduced_sources(scene, stage, look, sides.codewords, area, view);
        } else {
            draw_forest(scene, stage, look, area, view);
        }
        return scene;
    }

    [[nodiscard]] std::string position(std::size_t step) const override {
        const Stage stage = stage_at(step);
        if (stage.kind == Stage::Kind::start || stage.kind == Stage::Kind::arrange || stage.kind == Stage::Kind::done) {
            return say_(stage.kind == Stage::Kind::done ? "build.at_end" : "build.at_start");
        }
        return say_("build.at_merge",
                    {{"merge", count_text(stage.merge + 1)}, {"merges", count_text(problem_->trace.merge_count())}});
    }

    [[nodiscard]] RowLook row(std::size_t step, SymbolIndex symbol, const Theme& theme) const override {
        const Stage stage = stage_at(step);
        if (code_is_final(step)) {
            return {problem_->code[symbol]};
        }
        const std::string digits = stage.digits(leaf_of(symbol));
        const bool whole = !digits.empty() && stage.exists(stage.tree().root());
        return {whole ? digits : "…" + digits, stage.tone(leaf_of(symbol), theme)};
    }

    [[nodiscard]] bool code_is_final(std::size_t step) const override {
        return step == last_step() && (!problem_->trace.rules.canonical || problem_->table.size() == 1);
    }

    [[nodiscard]] Actions click(std::size_t step, Target target) const override {
        const Stage stage = stage_at(step);
        const std::optional<Choices> choices = choice_bar(stage).click(target);
        if (!choices) {
            return {};
        }
        if (!stage.is_move || choices->ties == choices_.ties) {
            return {SetChoices{*choices}};
        }
        // Another choice at a tie also changes how the queue sorted those trees before, and so the number of this step.
        const Trace changed = huffman(problem_->table, problem_->trace.rules, *choices).value();
        return {SetChoices{*choices}, Seek{BuildTimeline(changed, manner_.stride).step_showing(stage.index)}};
    }

    [[nodiscard]] std::size_t fine_step(std::size_t step) const override { return timeline_.fine_step(step); }

private:
    [[nodiscard]] Stage stage_at(std::size_t step) const {
        Stage stage = timeline_.stage(step, *problem_, say_, replay_);
        stage.picture = manner_.picture;
        stage.hides_order = manner_.asks;
        return stage;
    }

    [[nodiscard]] ChoiceBar choice_bar(const Stage& stage) const {
        return {stage, choices_, manner_.stride == Stride::merge && !manner_.asks};
    }

    /// Once the queue is empty its place goes to the lengths.
    void draw_lengths(Scene& scene, const Stage& stage, Rect room, const View& view) const {
        if (!spread_) {
            spread_ = length_spread(stage.tree());
        }
        room = aside_room(
            scene, room, say_("build.lengths"),
            say_("build.spread", {{"depth", spread_->depth}, {"variance", decimal_text(spread_->variance, 2)}}) + "\n" +
                queue_.counters(stage),
            view);
        draw_length_histogram(scene, problem_->code, room.inset(0, 6), view);
    }

    Choices choices_;
    BuildTimeline timeline_;
    const QueueView& queue_;
    mutable std::optional<LengthSpread> spread_;
};

} // namespace

std::unique_ptr<BuildChapter> make_merging_chapter(const Model& model) {
    return std::make_unique<MergingChapter>(model);
}

} // namespace huffviz::ui
