#include "figures/cost_sums.hpp"
#include "figures/trees.hpp"
#include "lessons/compare/grips.hpp"
#include "lessons/compare/ledger.hpp"
#include "lessons/compare/pages.hpp"
#include "lessons/compare/ranking.hpp"
#include "lessons/contender.hpp"
#include "scene/layout.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// The symbols whose codewords are on one side of the fixed length, and what that comes to.
struct Shift {
    std::vector<SymbolIndex> symbols;
    Weight amount;
};

/// The fixed-length code is a rectangle. Huffman's code takes a piece out of it and adds a smaller one.
/// A chapter tells the steps from `first` to `last`.
class SavingChapter : public Chapter, public Rows, public Controls, public Sliding {
public:
    SavingChapter(const Model& model, FixedStep first, FixedStep last)
        : Chapter(model), first_(first), last_(last), state_(model.states.get<CompareState>()),
          length_(fixed_length(table().size(), arity())), fixed_cost_(fixed_cost(table(), arity())),
          entropy_(entropy(table(), arity())), my_code_(model.document.my_code),
          slides_(model.faults.empty() && table().size() > 1) {
        for (SymbolIndex symbol = 0; symbol < table().size(); ++symbol) {
            if (const std::size_t own = problem_->code[symbol].size(); own != length()) {
                auto& [symbols, amount] = own < length() ? saved_ : paid_;
                symbols.push_back(symbol);
                amount += table().weights[symbol] * digits_changed(symbol);
            }
        }
        offer("fano", RankedCode::Kind::fano, &CompareState::fano);
        offer("utf8", RankedCode::Kind::utf8, &CompareState::utf8);
        offer("my-code", RankedCode::Kind::my_code, &CompareState::my_code);
    }

    [[nodiscard]] std::size_t last_step() const override {
        return static_cast<std::size_t>(last_) - static_cast<std::size_t>(first_);
    }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        switch (step_at(step)) {
        case ask: return say_("compare.ask", {{"count", table().size()}, {"length", digits_text(length())}});
        case rectangle:
            return say_("compare.rectangle",
                        {{"total", figure(table().total)}, {"digits", length()}, {"cost", amount(fixed_cost_)}});
        case reshaped: return say_("compare.reshaped");
        case saved: return saved_.symbols.empty() ? say_("compare.saves_none") : shift_caption("compare.saves", saved_);
        case paid: return paid_.symbols.empty() ? say_("compare.pays_none") : shift_caption("compare.pays", paid_);
        case total:
            return say_("compare.total", {{"fixed", figure(fixed_cost_)},
                                          {"saved", figure(saved_.amount)},
                                          {"paid", figure(paid_.amount)},
                                          {"cost", amount(problem_->cost)}});
        case trees: return say_("compare.trees");
        case floor:
            return say_("compare.floor",
                        {{"mean", decimal_text(mean(), 3)}, {"entropy", mean_text(entropy_, arity(), say_)}});
        case ranking: return say_("compare.ranking", {{"efficiency", percent_text(entropy_ / mean())}});
        case conclusion: break;
        }
        return last_caption();
    }

    [[nodiscard]] Scene scene(std::size_t number, const View& view) const override {
        const FixedStep step = step_at(number);
        if (step == ask) {
            const Trees tree{.table = table(),
                             .forest = fixed_tree(),
                             .say = say_,
                             .roots = {fixed_tree().root()},
                             .group = "rival",
                             .mark_unused = true};
            return lay_out(view,
                           {main_figure(tree_figure(tree, view)).named("other_tree").headed(say_("compare.fixed")),
                            if_room(cost_area_figure(area_at(ask, view.theme), view))});
        }
        if (step == trees) {
            const Contender fixed{say_("compare.fixed"), fixed_tree(), fixed_cost_};
            return lay_out(view, tree_pair_figures(fixed, *problem_, true, say_, view));
        }
        if (step == ranking) {
            if (ranked_.empty()) {
                ranked_ = rank_codes(*problem_, my_code_);
            }
            return lay_out(view, {ranking_figure(ranked_, *problem_, say_, view.theme)});
        }
        const CostArea area = area_at(step, view.theme);
        const auto mark = [&](Scene& scene, const DrawnArea& drawn) {
            if (step >= paid && step != floor) {
                label_paid(scene, drawn, view.theme);
            }
            if (slides_ && view.interactive) {
                draw_grips(scene, area, drawn, view);
            }
        };
        Figure picture = cost_area_figure(area, view, mark);
        picture.sizes.front().h = area_height;
        // The area keeps its place while the sums under it come and go.
        Figure sums = sums_figure(sums_at(step, area, view.theme), say_, view);
        if (step < total) {
            sums.sizes = sums_figure(sums_at(total, area_at(total, view.theme), view.theme), say_, view).sizes;
        }
        return lay_out(
            view,
            {ledger_at(step, view.theme),
             main_figure(std::move(picture)).headed(say_(arity() == 2 ? "compare.area_bits" : "compare.area_digits")),
             std::move(sums)});
    }

    [[nodiscard]] RowLook row(std::size_t number, SymbolIndex symbol, const Theme& theme) const override {
        const FixedStep step = step_at(number);
        const std::string& word = (step < reshaped ? fixed_words() : problem_->code)[symbol];
        return {word, step >= saved && word.size() < length()  ? std::optional(theme.z)
                      : step >= paid && word.size() > length() ? std::optional(theme.y)
                                                               : std::nullopt};
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t number) const override {
        const FixedStep step = step_at(number);
        if (shows_other_codes(step)) {
            return toggles_;
        }
        if (slides_ && step >= rectangle && step <= paid) {
            return {{.kind = Control::Kind::label, .name = "drag", .label = say_("compare.drag"), .is_hint = true}};
        }
        return {};
    }

    [[nodiscard]] Actions slide(Target slider, float fraction) const override {
        return can_slide(slider) ? Actions{weight_for_share(table(), slider.index, fraction)} : Actions{};
    }

    [[nodiscard]] Actions nudge(Target slider, int direction) const override {
        return can_slide(slider) ? Actions{nudged_weight(table(), slider.index, direction)} : Actions{};
    }

private:
    using enum FixedStep;

    static constexpr float area_height = 220;

    [[nodiscard]] const Table& table() const { return problem_->table; }
    [[nodiscard]] std::size_t arity() const { return problem_->trace.rules.arity; }
    [[nodiscard]] std::size_t length() const { return length_; }
    [[nodiscard]] FixedStep step_at(std::size_t number) const {
        return static_cast<FixedStep>(static_cast<std::size_t>(first_) + number);
    }
    [[nodiscard]] const Code& fixed_words() const {
        return fixed_ ? *fixed_ : fixed_.emplace(fixed_code(table().size(), arity()));
    }
    [[nodiscard]] const Forest& fixed_tree() const {
        return fixed_tree_ ? *fixed_tree_ : fixed_tree_.emplace(tree_of(table(), fixed_words(), arity()));
    }
    [[nodiscard]] double mean() const { return share(problem_->cost, table().total); }
    [[nodiscard]] bool can_slide(Target slider) const { return slides_ && slider.index < table().size(); }
    [[nodiscard]] std::string figure(Weight cost) const { return figure_text(table(), cost); }
    /// Rounded, if it is too long for the margin of the area.
    [[nodiscard]] std::string brief(Weight cost) const {
        constexpr std::size_t longest = 9;
        return figure(cost).size() <= longest ? figure(cost) : weight_text(table(), cost);
    }
    [[nodiscard]] std::string amount(Weight cost) const { return cost_text(table(), cost, arity(), say_); }
    [[nodiscard]] std::string digits_text(std::size_t count) const {
        return amount_text(std::to_string(count), arity(), say_);
    }
    [[nodiscard]] std::size_t digits_changed(SymbolIndex symbol) const {
        const std::size_t own = problem_->code[symbol].size();
        return std::max(own, length()) - std::min(own, length());
    }

    static bool shows_other_codes(FixedStep step) { return step == total || step == floor || step == conclusion; }

    void offer(const char* name, RankedCode::Kind kind, bool CompareState::*lined) {
        // Fano's code suits every binary table, and on a large one it is worth not making.
        const bool unasked = kind == RankedCode::Kind::fano && !(state_.*lined);
        const std::optional<RankedCode> code = unasked ? std::nullopt : ranked_code(kind, *problem_, my_code_);
        if (code || (unasked && arity() == 2)) {
            CompareState toggled = state_;
            toggled.*lined = !(state_.*lined);
            toggles_.push_back(Control::toggle(name, code_name(kind, say_), state_.*lined, {toggled}));
        }
        if (code && state_.*lined) {
            lined_.push_back(*code);
        }
    }

    /// Names the few symbols whose lengths change the most.
    [[nodiscard]] std::string shift_caption(const char* key, const Shift& shift) const {
        const std::size_t count = shift.symbols.size();
        std::vector<SymbolIndex> named(count <= 4 ? count : 3);
        const auto rank = [&](SymbolIndex symbol) { return std::pair(digits_changed(symbol), ~symbol); };
        std::ranges::partial_sort_copy(shift.symbols, named, std::greater{}, rank, rank);
        std::string names;
        for (std::size_t i = 0; i < named.size(); ++i) {
            const std::string name = symbol_name(table().symbols[named[i]], say_);
            names = i == 0           ? name
                    : i + 1 == count ? say_("compare.and", {{"first", names}, {"last", name}})
                                     : names + say_("compare.comma") + name;
        }
        if (named.size() < count) {
            names = say_("compare.and_more", {{"names", names}, {"count", count_text(count - named.size())}});
        }
        return say_(key, {{"count", count}, {"names", names}, {"cost", amount(shift.amount)}});
    }

    [[nodiscard]] std::string last_caption() const {
        if (fixed_cost_ > problem_->cost) {
            return say_("compare.conclusion",
                        {{"cost", amount(problem_->cost)},
                         {"fixed", figure(fixed_cost_)},
                         {"percent", percent_text(share(fixed_cost_ - problem_->cost, fixed_cost_))}});
        }
        if (table().size() <= arity()) {
            return say_(table().size() == 1 ? "compare.nothing_lone" : "compare.nothing_few",
                        {{"count", table().size()}, {"length", digits_text(1)}});
        }
        // Shortening the heaviest symbol's codeword would lengthen those of the first merge.
        const Trace& trace = problem_->trace;
        return say_("compare.nothing_even", {{"lightest", figure(trace.tree.weight(trace.merged(0)))},
                                             {"count", arity() - (trace.tree.leaf_count() - table().size())},
                                             {"heaviest", figure(std::ranges::max(table().weights))}});
    }

    [[nodiscard]] CostArea area_at(FixedStep step, const Theme& theme) const {
        constexpr float levels_margin = 96;
        CostArea area = area_of(table(), step < reshaped ? fixed_tree() : problem_->code_tree(), say_);
        area.plain = step < reshaped ? Tone{theme.text, theme.track} : theme.x;
        // The strips' weights matter once they are added up, and the levels need a clear field.
        area.weights = step == total || step == conclusion;
        area.digits = step != floor && step != total && (!area.weights || table().size() <= few_symbols);
        area.saved_above = step >= saved && step != floor ? length() : 0;
        area.paid_below = step >= paid && step != floor ? length() : 0;
        area.margin = step == ask ? 0 : levels_margin;
        if (step != ask) {
            area.levels.push_back({"fixed", static_cast<double>(length()), say_("compare.fixed"),
                                   step == floor ? decimal_text(static_cast<double>(length()), 3) : brief(fixed_cost_),
                                   theme.text});
        }
        if (step == floor) {
            area.levels.push_back(
                {"entropy", entropy_, say_("compare.entropy"), decimal_text(entropy_, 3), theme.lit.ink});
            area.levels.push_back({"mean", mean(), say_("compare.mean"), decimal_text(mean(), 3), theme.x.ink});
        }
        for (const RankedCode& code : lined_) {
            if (shows_other_codes(step)) {
                const std::string name = code_name(code.kind, say_);
                area.levels.push_back(
                    {ShapeId("other") / name, share(code.cost, table().total), name,
                     step == floor ? decimal_text(share(code.cost, table().total), 3) : brief(code.cost),
                     code.decodable ? theme.muted : theme.bad.ink});
            }
        }
        return area;
    }

    [[nodiscard]] CostSum sum_of(const char* name, const Shift& shift, Colour ink) const {
        CostSum sum{.name = say_(name), .total = figure(shift.amount), .ink = ink};
        for (const SymbolIndex symbol : shift.symbols) {
            sum.add_product(table(), table().weights[symbol], digits_changed(symbol));
        }
        return sum;
    }

    [[nodiscard]] std::vector<CostSum> sums_at(FixedStep step, const CostArea& area, const Theme& theme) const {
        switch (step) {
        case rectangle: return {sum_by_columns(area)};
        case reshaped: return {};
        case saved: return {sum_of("compare.saved_sum", saved_, theme.z.ink)};
        case paid:
            return {sum_of("compare.saved_sum", saved_, theme.z.ink), sum_of("compare.paid_sum", paid_, theme.y.ink)};
        case floor:
            return {{say_("compare.mean_sum"),
                     {figure(problem_->cost) + " ÷ " + figure(table().total)},
                     1,
                     mean_text(mean(), arity(), say_),
                     theme.x.ink},
                    {say_("compare.entropy_sum"), {}, 0, mean_text(entropy_, arity(), say_), theme.lit.ink}};
        default: return {sum_by_strips(area), sum_by_columns(area)};
        }
    }

    /// 300 − 90 + 14 = 224 grows a term at a time.
    [[nodiscard]] Figure ledger_at(FixedStep step, const Theme& theme) const {
        using enum LedgerTerm::Showing;
        const auto from = [step](FixedStep first) { return step >= first ? value : nothing; };
        return ledger_figure({{say_("compare.fixed"), figure(fixed_cost_), theme.text},
                              {say_("compare.saved"), "− " + figure(saved_.amount), theme.z.ink, from(saved)},
                              {say_("compare.paid"), "+ " + figure(paid_.amount), theme.y.ink, from(paid)},
                              {say_("compare.huffman"), "= " + figure(problem_->cost), theme.x.ink,
                               step >= reshaped && step < total ? question : from(total)}});
    }

    /// In the widest gap between the strips that hang just below the fixed length.
    void label_paid(Scene& scene, const DrawnArea& drawn, const Theme& theme) const {
        const float top = drawn.frame.y + px(length()) * drawn.row;
        Rect gap{drawn.frame.x, top + 3, 0, drawn.row - 6};
        Rect widest;
        for (const auto& [node, strip] : drawn.strips) {
            if (std::abs(strip.y - top) < drawn.row / 2) {
                gap.w = strip.x - gap.x;
                widest = gap.w > widest.w ? gap : widest;
                gap.x = strip.right();
            }
        }
        const std::string words = say_("compare.paid_here", {{"cost", figure(paid_.amount)}});
        const Font font{drawn.font_size, Face::bold};
        if (widest.w > text_width(words, font) + 24 && widest.h > text_size::least) {
            scene.text_in("paid here", widest.inset(12, 0), words, {font, theme.y.ink, Align::right});
        }
    }

    FixedStep first_;
    FixedStep last_;
    CompareState state_;
    std::size_t length_; ///< Of the fixed-length code.
    Weight fixed_cost_;
    double entropy_;
    std::string my_code_;
    bool slides_; ///< Not while the rows have a fault, since the table on show is then an older one.
    Shift saved_;
    Shift paid_;
    std::vector<Control> toggles_;
    std::vector<RankedCode> lined_; ///< The codes that are switched on.
    // Made when first shown, so that a drag does not wait for them.
    mutable std::optional<Code> fixed_;
    mutable std::optional<Forest> fixed_tree_;
    mutable std::vector<RankedCode> ranked_;
};

} // namespace

std::unique_ptr<Chapter> make_saving_chapter(const Model& model) {
    return std::make_unique<SavingChapter>(model, FixedStep::ask, FixedStep::trees);
}

std::unique_ptr<Chapter> make_entropy_chapter(const Model& model) {
    return std::make_unique<SavingChapter>(model, FixedStep::floor, FixedStep::conclusion);
}

} // namespace huffviz::ui
