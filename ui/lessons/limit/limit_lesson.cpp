#include "figures/line_chart.hpp"
#include "figures/trees.hpp"
#include "lessons/contender.hpp"
#include "lessons/limit/package_chapters.hpp"
#include "lessons/limit/table_decoding.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "lessons/shared_results.hpp"
#include "scene/layout.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

std::vector<Fact> limit_facts(const LimitedCode& code) {
    const Table& table = code.table();
    const Weight cost = code.cost_at(code.limit);
    return {{"limit", code.limit},
            {"depth", code.depth},
            {"least", code.least},
            {"cost", figure_text(table, cost)},
            {"best", figure_text(table, code.huffman().cost)},
            {"extra", figure_text(table, cost - code.huffman().cost)},
            {"percent", percent_text(code.loss_at(code.limit))},
            {"entries", power_of_two_text(code.limit)},
            {"unlimited", power_of_two_text(code.depth)}};
}

/// Huffman's tree, with what is deeper than the limit in red.
Figure too_deep_figure(const LimitedCode& code, const Catalogue& say, const View& view) {
    const Forest& tree = code.huffman().code_tree();
    const auto look = [&tree, limit = code.limit, bad = view.theme.bad](NodeId node) {
        return tree.depth(node) > limit ? NodeLook{.tone = bad, .edge = bad.ink} : NodeLook();
    };
    const Trees trees{
        .table = code.table(), .forest = tree, .say = say, .roots = {tree.root()}, .group = "huffman", .look = look};
    return tree_figure(trees, view).named("unlimited").headed(say("limit.huffman_title", limit_facts(code)));
}

Figure limited_tree_figure(const LimitedCode& code, const Catalogue& say, const View& view) {
    const Trees trees{
        .table = code.table(), .forest = code.tree, .say = say, .roots = {code.tree.root()}, .group = "limited"};
    return tree_figure(trees, view).headed(say("limit.limited_title", limit_facts(code)));
}

class LimitQuestion final : public LimitChapter {
public:
    using LimitChapter::LimitChapter;

    [[nodiscard]] std::size_t last_step() const override { return 0; }

    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        return say_(code_.limit < code_.depth ? "limit.ask" : "limit.ask_loose", limit_facts(code_));
    }

    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        return lay_out(view, {main_figure(too_deep_figure(code_, say_, view)), lengths_figure(view)});
    }

private:
    /// The length of each symbol's codeword, longest first.
    [[nodiscard]] Figure lengths_figure(const View& view) const {
        const Table& table = code_.table();
        const auto row = [this, &table, bad = view.theme.bad](std::size_t place) {
            const SymbolIndex symbol = code_.run.order[place];
            const std::size_t length = code_.huffman().code[symbol].size();
            return GridRow{.cells = {symbol_name(table.symbols[symbol], say_, 6), std::to_string(length)},
                           .tone = length > code_.limit ? std::optional(bad) : std::nullopt,
                           .symbol = symbol};
        };
        return grid_figure("codeword_lengths",
                           {.id = "lengths",
                            .headings = {say_("limit.symbol"), say_("limit.consume")},
                            .rows = table.size(),
                            .row = row},
                           view);
    }
};

/// The two trees, and then the extra cost of each limit, over a slider.
class LimitPrice final : public LimitChapter, public Sliding {
public:
    using LimitChapter::LimitChapter;

    [[nodiscard]] std::size_t last_step() const override { return 1; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step == 0) {
            return say_(code_.is_free() ? "limit.trees_equal" : "limit.trees", limit_facts(code_));
        }
        return say_(code_.least < code_.loosest ? "limit.slide" : "limit.no_slide", limit_facts(code_));
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const Figure limited = limited_tree_figure(code_, say_, view);
        return step == 0 ? lay_out(view, {main_figure(limited), main_figure(too_deep_figure(code_, say_, view))})
                         : lay_out(view, {main_figure(losses_figure(view)), limited});
    }

    [[nodiscard]] Actions slide(Target /*slider*/, float fraction) const override {
        return slid_to(code_.least + static_cast<std::size_t>(std::lround(fraction * px(code_.loosest - code_.least))));
    }
    [[nodiscard]] Actions nudge(Target /*slider*/, int direction) const override {
        return slid_to(std::clamp(direction > 0 ? code_.limit + 1 : code_.limit - 1, code_.least, code_.loosest));
    }

private:
    [[nodiscard]] Actions slid_to(std::size_t limit) const {
        return limit == code_.limit ? Actions{} : Actions{LimitState{code_.state.table, limit}, Place{"price", 1}};
    }

    [[nodiscard]] Figure losses_figure(const View& view) const {
        Curve losses{.ink = view.theme.x.ink};
        for (std::size_t limit = code_.least; limit <= code_.loosest; ++limit) {
            losses.values.push_back(100 * code_.loss_at(limit));
            losses.labels.push_back(percent_text(code_.loss_at(limit)) + "%");
        }
        const LineChart chart{.id = "losses",
                              .title = say_("limit.losses"),
                              .x_title = say_("limit.axis"),
                              .first = code_.least,
                              .last = code_.loosest,
                              .high = std::max(losses.values.front(), 1.0),
                              .curves = {losses},
                              .marked = code_.limit};
        if (!view.interactive || code_.least == code_.loosest) {
            return line_chart_figure(chart, view.theme);
        }
        const float fraction = px(code_.limit - code_.least) / px(code_.loosest - code_.least);
        return line_chart_figure(chart, view.theme,
                                 [fraction, theme = view.theme](Scene& scene, Rect plot, Rect strip) {
                                     constexpr float grip = 26;
                                     const float y = strip.centre().y;
                                     scene.backdrop("slider track", {plot.x, y - 3, plot.w, 6}, theme.faint, 3);
                                     scene
                                         .box("slider", Rect::around({plot.x + plot.w * fraction, y}, {grip, grip}),
                                              {theme.page, theme.x.ink}, grip / 2, 2)
                                         .target = {.kind = Target::Kind::slider, .from = plot.x, .to = plot.right()};
                                 });
    }
};

class LimitConclusion final : public LimitChapter {
public:
    using LimitChapter::LimitChapter;

    [[nodiscard]] std::size_t last_step() const override { return 0; }

    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        return say_(code_.is_free() ? "limit.conclusion_free" : "limit.conclusion", limit_facts(code_));
    }

    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        const Table& table = code_.table();
        const std::vector<GridRow> rows{
            {.cells = {say_("limit.unlimited"), figure_text(table, code_.huffman().cost),
                       power_of_two_text(code_.depth)}},
            {.cells = {say_("limit.name", {{"limit", code_.limit}}), figure_text(table, code_.cost_at(code_.limit)),
                       power_of_two_text(code_.limit)},
             .tone = view.theme.z}};
        const Grid grid{.id = "conclusion",
                        .headings = {say_("limit.code"), say_("limit.cost"), say_("limit.entries")},
                        .widest = rows.back().cells,
                        .rows = rows.size(),
                        .row = [&](std::size_t i) { return rows[i]; },
                        .least_pitch = 22};
        return lay_out(view, {main_figure(grid_figure("verdict", grid, view)), limited_tree_figure(code_, say_, view)});
    }
};

Contents limit_contents(const Model& model) {
    const Catalogue& say = model.say();
    const SharedResults<LimitedCode> shared;
    return {
        {.name = "question", .title = say("limit.question"), .make = shared.make<LimitQuestion>()},
        {.name = "coins", .title = say("limit.coins_tab"), .make = shared.make<CoinsChapter>(), .counts_on = true},
        {.name = "rows",
         .title = say("limit.package_merge"),
         .make = shared.make<PackageMergeChapter>(),
         .counts_on = true},
        {.name = "price", .title = say("limit.price"), .make = shared.make<LimitPrice>(), .counts_on = true},
        {.name = "table", .title = say("limit.by_table"), .make = shared.make<OneTableChapter>(), .counts_on = true},
        {.name = "conclusion",
         .title = say("limit.conclusion_tab"),
         .make = shared.make<LimitConclusion>(),
         .has_tab = false,
         .counts_on = true},
        {.name = "two_levels",
         .title = say("limit.two_levels"),
         .make = shared.make<TwoLevelsChapter>(),
         .is_aside = true}};
}

} // namespace

LessonKind limit_lesson() {
    return {.name = "limit",
            .title = "limit.title",
            .contents = limit_contents,
            .keep = kept<LimitState>,
            .is_extra = true,
            .uses_table = false};
}

/// The steps were today's without the coins. Two levels, on a code of its own, came before the conclusion.
Place old_limit_place(Model& model, const OldPlace& old) {
    constexpr std::size_t old_two_levels_steps = 6;
    const Contents contents = limit_contents(model);
    std::size_t step = old.step;
    for (const char* const name : {"question", "rows", "price", "table"}) {
        const std::size_t steps = std::ranges::find(contents, name, &ChapterEntry::name)->make(model)->last_step() + 1;
        if (step < steps) {
            return {name, step};
        }
        step -= steps;
    }
    if (step >= old_two_levels_steps) {
        return {"conclusion"};
    }
    return {"two_levels", step + 1 == old_two_levels_steps ? Place::end : step};
}

} // namespace huffviz::ui
