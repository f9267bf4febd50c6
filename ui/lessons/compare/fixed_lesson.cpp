#include "figures/cost_sums.hpp"
#include "figures/trees.hpp"
#include "lessons/compare/grips.hpp"
#include "lessons/compare/pages.hpp"
#include "lessons/compare/ranking.hpp"
#include "lessons/contender.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

/// The symbols whose codewords are on one side of the fixed length, and what that comes to.
struct Shift {
    std::vector<SymbolIndex> symbols;
    Weight amount;
};

/// The fixed-length code is a rectangle. Huffman's code takes a piece out of it and adds a smaller one.
class FixedLesson : public Chapter, public Rows, public Controls, public Sliding {
public:
    explicit FixedLesson(const Model& model)
        : Chapter(model), state_(model.states.get<CompareState>()), fixed_(fixed_code(table().size(), arity())),
          fixed_tree_(tree_of(table(), fixed_, arity())), fixed_cost_(fixed_cost(table(), arity())),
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

    [[nodiscard]] std::size_t last_step() const override { return static_cast<std::size_t>(conclusion); }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        switch (static_cast<FixedStep>(step)) {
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
        const auto step = static_cast<FixedStep>(number);
        Scene scene{.size = view.size};
        Rect room = page_room(view);
        if (step == trees) {
            draw_tree_pair(scene, room, {say_("compare.fixed"), fixed_tree_, fixed_cost_}, *problem_, true, say_, view);
        } else if (step == ranking) {
            if (ranked_.empty()) {
                ranked_ = rank_codes(*problem_, my_code_);
            }
            draw_ranking(scene, room, ranked_, *problem_, say_, view);
        } else if (step == ask) {
            draw_question(scene, room, view);
        } else {
            draw_heading(scene, room.cut_top(std::min(2.7F * view.largest, 0.13F * room.h)), step, view);
            const CostArea area = area_at(step, room.w, view);
            const Rect foot = room.cut_bottom((table().size() > few_symbols ? 0.19F : 0.15F) * room.h);
            draw_sums(scene, "sums", sums_at(step, area, view.theme), foot, say_, view);
            const DrawnArea drawn = draw_cost_area(scene, area, room.inset(0, 12), view);
            if (step >= paid && step != floor) {
                label_paid(scene, drawn, view);
            }
            if (slides_ && view.interactive) {
                draw_grips(scene, drawn, view);
            }
        }
        return scene;
    }

    [[nodiscard]] RowLook row(std::size_t number, SymbolIndex symbol, const Theme& theme) const override {
        const auto step = static_cast<FixedStep>(number);
        const std::string& word = (step < reshaped ? fixed_ : problem_->code)[symbol];
        return {word, step >= saved && word.size() < length()  ? std::optional(theme.z)
                      : step >= paid && word.size() > length() ? std::optional(theme.y)
                                                               : std::nullopt};
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        std::vector<Control> controls{page_tabs(state_, *problem_, say_)};
        if (shows_other_codes(static_cast<FixedStep>(step))) {
            controls.insert(controls.end(), toggles_.begin(), toggles_.end());
        }
        return controls;
    }

    [[nodiscard]] Actions slide(Target slider, float fraction) const override {
        return can_slide(slider) ? Actions{weight_for_share(table(), slider.index, fraction)} : Actions{};
    }

    [[nodiscard]] Actions nudge(Target slider, int direction) const override {
        return can_slide(slider) ? Actions{nudged_weight(table(), slider.index, direction)} : Actions{};
    }

private:
    using enum FixedStep;

    [[nodiscard]] const Table& table() const { return problem_->table; }
    [[nodiscard]] std::size_t arity() const { return problem_->trace.rules.arity; }
    [[nodiscard]] std::size_t length() const { return fixed_.front().size(); }
    [[nodiscard]] double mean() const { return share(problem_->cost, table().total); }
    [[nodiscard]] bool can_slide(Target slider) const { return slides_ && slider.index < table().size(); }
    [[nodiscard]] std::string figure(Weight cost) const { return figure_text(table(), cost); }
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

    [[nodiscard]] CostArea area_at(FixedStep step, float width, const View& view) const {
        const Theme& theme = view.theme;
        CostArea area = area_of(table(), step < reshaped ? fixed_tree_ : problem_->code_tree(), say_);
        area.plain = step < reshaped ? Tone{theme.text, theme.track} : theme.x;
        // The strips' weights matter once they are added up, and the levels need a clear field.
        area.weights = step == total || step == conclusion;
        area.digits = step != floor && (!area.weights || table().size() <= few_symbols);
        area.saved_above = step >= saved && step != floor ? length() : 0;
        area.paid_below = step >= paid && step != floor ? length() : 0;
        area.margin = step == ask ? 0 : std::min(7.2F * view.largest, 0.17F * width);
        if (step != ask) {
            constexpr std::size_t longest_working = 20;
            const std::string working =
                fmt::format("{} × {} = {}", figure(table().total), length(), figure(fixed_cost_));
            area.levels.push_back({"fixed", static_cast<double>(length()), say_("compare.fixed"),
                                   working.size() <= longest_working ? working : figure(fixed_cost_), theme.text});
        }
        if (step == floor) {
            area.levels.push_back(
                {"entropy", entropy_, say_("compare.entropy"), decimal_text(entropy_, 3), theme.lit.ink});
            area.levels.push_back({"mean", mean(), say_("compare.mean"), decimal_text(mean(), 3), theme.x.ink});
        }
        for (const RankedCode& code : lined_) {
            if (shows_other_codes(step)) {
                const std::string name = code_name(code.kind, say_);
                area.levels.push_back({ShapeId("other") / name, share(code.cost, table().total), name,
                                       figure(code.cost), code.decodable ? theme.muted : theme.bad.ink});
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

    void draw_question(Scene& scene, Rect room, const View& view) const {
        scene.text_in("heading", room.cut_top(1.3F * view.largest), say_("compare.fixed"),
                      {{0.9F * view.largest, Face::bold}, view.theme.text});
        draw_trees(scene,
                   {.table = table(),
                    .forest = fixed_tree_,
                    .say = say_,
                    .roots = {fixed_tree_.root()},
                    .group = "rival",
                    .mark_unused = true},
                   room.cut_top(0.54F * room.h), view);
        room.cut_top(12);
        draw_cost_area(scene, area_at(ask, room.w, view), room, view);
    }

    /// On the right, 300 − 90 + 14 = 224 grows a term at a time.
    void draw_heading(Scene& scene, Rect band, FixedStep step, const View& view) const {
        struct Term {
            FixedStep from;
            const char* name;
            const char* sign;
            Weight value;
            Colour ink;
        };
        const Theme& theme = view.theme;
        const std::array terms{Term{rectangle, "compare.fixed", "", fixed_cost_, theme.text},
                               Term{saved, "compare.saved", "− ", saved_.amount, theme.z.ink},
                               Term{paid, "compare.paid", "+ ", paid_.amount, theme.y.ink},
                               Term{total, "compare.huffman", "= ", problem_->cost, theme.x.ink}};
        Rect ledger = band.cut_right(0.47F * band.w);
        const float width = ledger.w / px(terms.size());
        Font font{0.55F * band.h, Face::bold};
        for (const Term& term : terms) {
            font = fitted(term.sign + figure(term.value), font, width - 10);
        }
        for (const Term& term : terms) {
            Rect cell = ledger.cut_left(width).inset(4, 0);
            if (step >= term.from || (step >= reshaped && term.from == total)) {
                const ShapeId id = ShapeId("ledger") / term.name;
                scene.text_in(id / "name", cell.cut_top(0.34F * band.h), say_(term.name),
                              {{0.7F * view.largest, Face::medium}, term.ink, Align::centre});
                scene.text_in(id, cell, step >= term.from ? term.sign + figure(term.value) : "?",
                              {font, term.ink, Align::centre});
            }
        }
        band.cut_right(16);
        scene.text_in("heading", band.cut_top(0.55F * band.h),
                      say_(arity() == 2 ? "compare.area_bits" : "compare.area_digits"),
                      {{0.9F * view.largest, Face::bold}, theme.text});
        if (slides_ && view.interactive) {
            scene.text_in("drag", band, say_("compare.drag"), {{0.62F * view.largest}, theme.muted});
        }
    }

    /// In the widest gap between the strips that hang just below the fixed length.
    void label_paid(Scene& scene, const DrawnArea& drawn, const View& view) const {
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
        if (widest.w > text_width(words, font) + 24 && widest.h > view.legible) {
            scene.text_in("paid here", widest.inset(12, 0), words, {font, view.theme.y.ink, Align::right});
        }
    }

    CompareState state_;
    Code fixed_;
    Forest fixed_tree_;
    Weight fixed_cost_;
    double entropy_;
    std::string my_code_;
    bool slides_; ///< Not while the rows have a fault, since the table on show is then an older one.
    Shift saved_;
    Shift paid_;
    std::vector<Control> toggles_;
    std::vector<RankedCode> lined_;          ///< The codes that are switched on.
    mutable std::vector<RankedCode> ranked_; ///< Made when first shown, so that a drag does not wait for it.
};

} // namespace

std::unique_ptr<Chapter> make_fixed_lesson(const Model& model) {
    return std::make_unique<FixedLesson>(model);
}

} // namespace huffviz::ui
