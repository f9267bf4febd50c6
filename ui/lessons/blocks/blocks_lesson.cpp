#include "codec/message_text.hpp"
#include "figures/trees.hpp"
#include "lessons/blocks/block_codes.hpp"
#include "lessons/blocks/narrowing.hpp"
#include "lessons/contender.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "lessons/shared_results.hpp"
#include "scene/layout.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

/// The question, with blocks of one symbol, and a step for each longer block.
class LongerBlocks final : public BlocksChapter {
public:
    using BlocksChapter::BlocksChapter;

    [[nodiscard]] std::size_t last_step() const override { return source_.codes.size() - 1; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        const Table& table = source_.table();
        const Weight heaviest = std::ranges::max(table.weights);
        const char* const question = heaviest * 2 > table.total ? "blocks.ask" : "blocks.ask_even";
        return say_(step == 0   ? question
                    : step == 1 ? "blocks.pairs"
                                : "blocks.longer",
                    {{"entropy", decimal_text(source_.bound, 3)},
                     {"p", fmt::format("{:.6g}", share(heaviest, table.total))},
                     {"n", step + 1},
                     {"count", count_text(source_.codes[step].blocks.size())},
                     {"block", decimal_text(source_.codes[step].bits_a_block, 3)},
                     {"each", decimal_text(source_.bits_a_symbol(step + 1), 3)}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const std::size_t n = step + 1;
        LineChart chart = source_.chart(n, say_, view.theme);
        chart.marked = n;
        const std::string title =
            say_("blocks.code_title", {{"n", n}, {"count", count_text(source_.codes[step].blocks.size())}});
        return lay_out(view, {main_figure(code_figure(n, view).headed(title)),
                              main_figure(line_chart_figure(std::move(chart), view.theme))});
    }

private:
    /// As a tree while that can be read, and then as an area.
    [[nodiscard]] Figure code_figure(std::size_t n, const View& view) const {
        constexpr std::size_t most_with_weights = 4;
        const BlockCode& code = source_.codes[n - 1];
        const ShapeId group = ShapeId("blocks") / n;
        View own = view;
        own.lit = view.lit < code.blocks.size() ? view.lit : std::nullopt;
        if (code.blocks.size() > few_symbols) {
            return cost_area_figure({.table = code.blocks,
                                     .forest = code.tree,
                                     .say = say_,
                                     .group = group,
                                     .plain = view.theme.x,
                                     .weights = false},
                                    own);
        }
        return tree_figure({.table = code.blocks,
                            .forest = code.tree,
                            .say = say_,
                            .roots = {code.tree.root()},
                            .group = group,
                            .weights = n == 1 || code.blocks.size() <= most_with_weights},
                           own);
    }
};

Scene bounded_chart_scene(const BlockCodes& source, std::optional<std::size_t> marked, const Catalogue& say,
                          const View& view) {
    LineChart chart = source.chart(source.codes.size(), say, view.theme);
    // Labels would run into the upper bound, so only a setback keeps its two.
    std::vector<std::string>& labels = chart.curves.back().labels;
    for (std::size_t n = 1; n <= labels.size(); ++n) {
        if (n != marked && n + 1 != marked) {
            labels[n - 1].clear();
        }
    }
    Curve ceiling{.name = "H + 1/N", .ink = view.theme.y.ink, .dashed = true};
    for (std::size_t n = 1; n <= chart.last; ++n) {
        ceiling.values.push_back(source.bound + 1 / static_cast<double>(n));
    }
    chart.curves.push_back(std::move(ceiling));
    chart.marked = marked;
    return lay_out(view, {line_chart_figure(std::move(chart), view.theme)});
}

/// H and H + 1/N; and, if this source has one, an N that does worse than the one before.
class BlockBounds final : public BlocksChapter {
public:
    using BlocksChapter::BlocksChapter;

    [[nodiscard]] std::size_t last_step() const override { return source_.first_setback() ? 1 : 0; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step == 0) {
            return say_(source_.codes.size() > 1 ? "blocks.bounds" : "blocks.bounds_only");
        }
        const std::size_t n = source_.first_setback().value();
        return say_("blocks.setback", {{"before", n - 1},
                                       {"n", n},
                                       {"better", decimal_text(source_.bits_a_symbol(n - 1), 3)},
                                       {"worse", decimal_text(source_.bits_a_symbol(n), 3)}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        return bounded_chart_scene(source_, step == 0 ? std::nullopt : source_.first_setback(), say_, view);
    }
};

/// Arithmetic coding of a message from the same source.
class ArithmeticCoding final : public BlocksChapter, public Controls {
public:
    ArithmeticCoding(const Model& model, std::shared_ptr<const BlockCodes> source)
        : BlocksChapter(model, std::move(source)), typed_(read_message()),
          narrowing_(source_.chosen.problem(), first_of(typed_.message), say_) {}

    [[nodiscard]] std::size_t last_step() const override { return narrowing_.last_step(); }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step > 0) {
            return narrowing_.caption(step);
        }
        const std::size_t kept = narrowing_.message().size();
        if (source_.state.is_typed && kept < typed_.message.size()) {
            const bool has_no_share = source_.table().weights[typed_.message[kept]] == Weight();
            return say_(has_no_share ? "blocks.own_zero" : "blocks.own_cut", {{"n", kept}});
        }
        return typed_.fault ? say_(with_symbol_named(typed_.fault->notice, say_)) : say_("blocks.arithmetic");
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        return narrowing_.scene(step, view);
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        const BlocksState& state = source_.state;
        const auto edit = [table = state.table](const std::string& text) {
            return Actions{BlocksState{table, true, text}, Place{"arithmetic"}};
        };
        const std::string made_up =
            join_message(narrowing_.message(), source_.table(), source_.chosen.problem()->counted);
        return {Control::field("message", say_("adaptive.message"), state.is_typed ? state.message : made_up, edit)};
    }

private:
    static Message first_of(Message message) {
        constexpr std::size_t longest = 40;
        message.resize(std::min(message.size(), longest));
        return message;
    }

    [[nodiscard]] Coded read_message() const {
        const Problem& problem = *source_.chosen.problem();
        if (!source_.state.is_typed) {
            return {typical_message(problem.table)};
        }
        return encode(split_message(source_.state.message, problem.table, problem.counted), problem.table,
                      problem.code);
    }

    Coded typed_;
    Narrowing narrowing_;
};

class BlocksConclusion final : public BlocksChapter {
public:
    using BlocksChapter::BlocksChapter;

    [[nodiscard]] std::size_t last_step() const override { return 0; }
    [[nodiscard]] std::string caption(std::size_t /*step*/) const override { return say_("blocks.conclusion"); }
    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        return bounded_chart_scene(source_, std::nullopt, say_, view);
    }
};

Contents blocks_contents(const Model& model) {
    const Catalogue& say = model.say();
    const SharedResults<BlockCodes> shared;
    return {
        {.name = "blocks", .title = say("blocks.tab_blocks"), .make = shared.make<LongerBlocks>()},
        {.name = "bounds", .title = say("blocks.tab_bounds"), .make = shared.make<BlockBounds>(), .counts_on = true},
        {.name = "arithmetic",
         .title = say("blocks.tab_arithmetic"),
         .make = shared.make<ArithmeticCoding>(),
         .counts_on = true},
        {.name = "conclusion",
         .title = say("limit.conclusion_tab"),
         .make = shared.make<BlocksConclusion>(),
         .has_tab = false,
         .counts_on = true}};
}

} // namespace

LessonKind blocks_lesson() {
    return {.name = "blocks",
            .title = "blocks.title",
            .contents = blocks_contents,
            .keep = kept<BlocksState>,
            .is_extra = true,
            .uses_table = false};
}

/// Between the bounds and the message came a setback and a worked example, each on a table of its own. Those tables
/// are still on offer, and are chosen unless that would drop a message that was typed.
Place old_blocks_place(Model& model, const OldPlace& old) {
    constexpr std::size_t worked_example_steps = 5;
    const auto source = std::make_shared<const BlockCodes>(model);
    const std::size_t bounds = source->codes.size();
    const std::size_t worked_example = bounds + 2;
    const std::size_t message = worked_example + worked_example_steps;
    if (old.step <= bounds) {
        return old.step < bounds ? Place{"blocks", old.step} : Place{"bounds"};
    }
    if (old.step >= message) {
        const bool is_conclusion = old.step - message > ArithmeticCoding(model, source).last_step();
        return is_conclusion ? Place{"conclusion"} : Place{"arithmetic", old.step - message};
    }
    if (source->state.is_typed) {
        return {old.step < worked_example ? "bounds" : "arithmetic"};
    }
    if (old.step < worked_example) {
        model.states.set(BlocksState{BlockCodes::uneven_table});
        return {"bounds", 1};
    }
    model.states.set(BlocksState{BlockCodes::tenths_table, true, "acd"});
    return {"arithmetic", old.step - worked_example};
}

} // namespace huffviz::ui
