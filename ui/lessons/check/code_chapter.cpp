#include "base/unicode.hpp"
#include "code/typed_code.hpp"
#include "diagnosis/code_diagnosis.hpp"
#include "figures/grid.hpp"
#include "huffman/huffman.hpp"
#include "lessons/check/chapter.hpp"
#include "lessons/check/code_figure.hpp"
#include "lessons/check/merges.hpp"
#include "lessons/encode/state.hpp"
#include "lessons/rules_controls.hpp"
#include "scene/layout.hpp"
#include "text/diagnosis_text.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui::checking {
namespace {

using Form = huffviz::Work::Form;

/// What a step shows.
enum class Sight { verdict, merge, wrong_merge, right_merge, fault, mended, cell, rules };

/// The verdict, and then the way to the first thing that cannot be right.
class CodeChapter final : public BoxChapter, public Rows, public Marks, public Positions {
public:
    CodeChapter(const Model& model, JudgedPtr judged, bool with_verdict)
        : BoxChapter(model), judged_(std::move(judged)), work_(judged_->work) {
        if (!work_.code.empty()) {
            tree_.emplace(work_);
        }
        if (with_verdict) {
            before_merges_ = {Sight::verdict};
        }
        plan_steps();
    }

    [[nodiscard]] std::size_t last_step() const override {
        return before_merges_.size() + merges_ + after_merges_.size() - 1;
    }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        switch (sight(step)) {
        case Sight::verdict: return headline_of(*judged_, say_);
        case Sight::merge: return merge_caption(merge_at(step));
        case Sight::wrong_merge: return wrong_merge_text(work_.table, *judged_->rebuilt, say_);
        case Sight::right_merge:
            return say_("check.right_merge",
                        {{"merge", merges_ + 1},
                         {"trees", trees_text(work_.table, mended_tree_, judged_->rebuilt->lightest, say_)}});
        case Sight::fault:
        case Sight::cell: return place_of(*judged_, say_);
        case Sight::mended: return slip_text(judged_->diagnosis.front(), say_);
        case Sight::rules: break;
        }
        return rules_behind(*judged_, say_);
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        return judged_->on_table ? lay_out(view, figures(step, view)) : lay_out_apart(view, figures(step, apart(view)));
    }

    [[nodiscard]] RowLook row(std::size_t /*step*/, SymbolIndex symbol, const Theme& /*theme*/) const override {
        return {judged_->on_table && tree_ ? work_.code[symbol] : ""};
    }

    [[nodiscard]] std::vector<Mark> marks() const override {
        return after_merges_.empty() ? std::vector<Mark>() : std::vector<Mark>{{place_step()}};
    }

    [[nodiscard]] std::string position(std::size_t step) const override {
        const Sight shown = sight(step);
        if (shown != Sight::merge && shown != Sight::wrong_merge && shown != Sight::right_merge) {
            return say_(shown == Sight::verdict ? "check.verdict"
                        : judged_->is_right()   ? "check.your_rules"
                                                : "check.the_place");
        }
        return say_("check.merge_of",
                    {{"merge", std::min(merge_at(step), merges_) + 1}, {"count", judged_->rebuilt->merge_count()}});
    }

private:
    void plan_steps() {
        if (judged_->is_right()) {
            const bool has_merges =
                judged_->rebuilt && judged_->rebuilt->lightest.empty() && work_.form != Form::lengths;
            merges_ = has_merges && work_.table.size() > 1 ? judged_->rebuilt->merge_count() : 0;
            if (work_.weighed) {
                after_merges_ = {Sight::rules};
            }
            return;
        }
        const Slip cause = judged_->diagnosis.front().slip;
        if (judged_->cell) {
            after_merges_ = {Sight::cell};
        } else if (std::optional<Code> mended =
                       code_before_slip(cause, work_.table, work_.code, work_.arity, judged_->counted)) {
            mended_ = work_;
            mended_.code = std::move(*mended);
            mended_code_.emplace(mended_);
            after_merges_ = {Sight::mended};
        }
        if (judged_->cell) {
            return;
        }
        if (find_slip(judged_->diagnosis, Slip::wrong_merge) == nullptr) {
            after_merges_.insert(after_merges_.begin(), Sight::fault);
            return;
        }
        merges_ = judged_->rebuilt->right_merges;
        mended_tree_ = with_right_merge(work_.table, *judged_->rebuilt);
        after_merges_.insert(after_merges_.begin(), {Sight::wrong_merge, Sight::right_merge});
    }

    [[nodiscard]] std::size_t merge_at(std::size_t step) const { return step - before_merges_.size(); }
    [[nodiscard]] std::size_t place_step() const { return before_merges_.size() + merges_; }
    [[nodiscard]] Sight sight(std::size_t step) const {
        if (step < before_merges_.size()) {
            return before_merges_[step];
        }
        return step < place_step() ? Sight::merge : after_merges_[step - place_step()];
    }

    [[nodiscard]] std::string merge_caption(std::size_t m) const {
        const Rebuilt& rebuilt = *judged_->rebuilt;
        return say_("check.merge_right",
                    {{"merge", m + 1},
                     {"trees", trees_text(work_.table, rebuilt.tree, rebuilt.tree.children(rebuilt.merged(m)), say_)}});
    }

    [[nodiscard]] std::vector<Finding> findings() const {
        const std::optional<Verdict>& verdict = judged_->verdict;
        std::vector<Finding> list;
        if (verdict) {
            list.push_back(
                {verdict->prefix_free(), say_(verdict->prefix_free() ? "check.decodable" : "check.not_decodable")});
        }
        if (const Mistake* const wrong = find_slip(judged_->diagnosis, Slip::wrong_merge)) {
            if (const std::uint64_t right = *wrong->merge - 1; right > 0) {
                constexpr std::array keys{"check.one_merge_right", "check.two_merges_right", "check.merges_right"};
                list.push_back({true, say_(keys.at(static_cast<std::size_t>(std::min<std::uint64_t>(right, 3) - 1)),
                                           {{"count", right}})});
            }
            list.push_back({false, say_("check.merge_wrong", {{"merge", *wrong->merge}})});
        } else if (verdict && verdict->prefix_free()) {
            const bool full = find_slip(judged_->diagnosis, Slip::not_full) == nullptr;
            list.push_back({full, say_(full ? "check.full" : "check.not_full")});
        }
        if (const Mistake* const cell = find_slip(judged_->diagnosis, Slip::wrong_cell)) {
            list.push_back({false, say_("check.cell_wrong", {{"row", *cell->row}, {"column", cell->column}})});
        }
        if (verdict && verdict->prefix_free() && verdict->weighed) {
            list.push_back(
                {verdict->optimal(), say_(verdict->optimal() ? "check.cost_best" : "check.cost_above",
                                          {{"cost", cost_text(work_.table, verdict->cost, work_.arity, say_)},
                                           {"best", figure_text(work_.table, verdict->optimal_cost)}})});
        } else if (!work_.weighed) {
            list.push_back({std::nullopt, say_("check.no_weights")});
        }
        return list;
    }

    [[nodiscard]] Figure their_tree(const View& view) const {
        return tree_figure(tree_->trees(say_, view), view)
            .headed(say_(work_.form == Form::lengths ? "check.tree_of_lengths" : "check.your_tree"));
    }

    /// Their codewords beside those that the slip was made in, the ones that differ first in sight.
    [[nodiscard]] Figure mended_grid(const View& view) const {
        constexpr std::size_t longest_shown = 14;
        Grid grid{.id = "mended", .rows = work_.code.size()};
        grid.headings = {say_("check.symbol"), say_("check.row_yours"), say_("check.row_right")};
        const auto longest = [&](const Code& code) {
            return shortened(std::ranges::max(code, {}, &std::string::size), longest_shown);
        };
        grid.widest = {"", longest(work_.code), longest(mended_.code)};
        grid.in_sight = {
            static_cast<std::size_t>(std::ranges::mismatch(work_.code, mended_.code).in1 - work_.code.begin())};
        grid.row = [this, bad = view.theme.bad](std::size_t i) {
            return GridRow{.cells = {symbol_name(work_.table.symbols[i], say_, 6),
                                     shortened(work_.code[i], longest_shown),
                                     shortened(mended_.code[i], longest_shown)},
                           .tone = work_.code[i] != mended_.code[i] ? std::optional(bad) : std::nullopt,
                           .symbol = i};
        };
        return grid_figure("codes", std::move(grid), view);
    }

    /// What the verdict rests on, where that is not the table.
    [[nodiscard]] std::optional<std::string> basis() const {
        if (judged_->misfit) {
            return say_(*judged_->misfit);
        }
        if (!judged_->is_right() && is_cause(judged_->diagnosis.front())) {
            return slip_text(judged_->diagnosis.front(), say_);
        }
        return judged_->is_right() && work_.weighed && !judged_->is_books_code && !judged_->matches.empty()
                   ? std::optional(rules_behind(*judged_, say_))
                   : std::nullopt;
    }

    [[nodiscard]] std::vector<Figure> verdict_figures(const View& view) const {
        std::vector figures{
            main_figure(tree_ && !judged_->cell ? their_tree(view) : written_ht_figure(work_.ht, judged_->cell, view)),
            with_need(judged_->rebuilt ? Need::needed : Need::welcome, findings_figure(findings(), view.theme))};
        if (const std::optional<std::string> text = basis()) {
            figures.push_back(if_room(remark(*text, view)));
        }
        return figures;
    }

    /// Beside the book's tree, with the merge at which the two part.
    [[nodiscard]] std::vector<Figure> rules_figures(const View& view) const {
        std::vector figures{main_figure(their_tree(view))};
        if (!judged_->parting) {
            figures.push_back(if_room(findings_figure(findings(), view.theme)));
            return figures;
        }
        if (!book_) {
            Rules rules = problem_->trace.rules;
            rules.queue = Rules().queue;
            rules.arity = work_.arity;
            book_ = huffman(work_.table, rules).value();
        }
        const NodeId parting = book_->merged(*judged_->parting);
        const auto look = [this, parting, tone = view.theme.y](NodeId node) {
            return node == parting || book_->tree.parent(node) == parting ? NodeLook{.tone = tone} : NodeLook();
        };
        const Trees books{.table = work_.table,
                          .forest = book_->tree,
                          .say = say_,
                          .roots = {book_->tree.root()},
                          .group = "book",
                          .look = look,
                          .follow = parting};
        figures.push_back(if_room(tree_figure(books, view)
                                      .named("books_tree")
                                      .headed(say_("check.books_tree", {{"merge", *judged_->parting + 1}}))));
        return figures;
    }

    [[nodiscard]] std::vector<Figure> merging(const Forest& tree, std::size_t m, const std::vector<NodeId>& lightest,
                                              Tone tone, const char* heading, const View& view) const {
        std::vector<Figure> figures = merge_figures(work_.table, tree, m, lightest, tone, say_, view);
        figures.front().heading = say_(heading);
        return figures;
    }

    [[nodiscard]] std::vector<Figure> figures(std::size_t step, const View& view) const {
        const Theme& theme = view.theme;
        std::vector<Figure> figures;
        switch (sight(step)) {
        case Sight::verdict: return verdict_figures(view);
        case Sight::rules: return rules_figures(view);
        case Sight::merge: return merging(judged_->rebuilt->tree, merge_at(step), {}, theme.z, "check.rebuilt", view);
        case Sight::right_merge: return merging(mended_tree_, merges_, {}, theme.z, "check.the_right_merge", view);
        case Sight::mended:
            return {main_figure(mended_grid(view)),
                    if_room(tree_figure(mended_code_->trees(say_, view), view).headed(say_("check.mended_tree")))};
        case Sight::wrong_merge:
            figures =
                merging(judged_->rebuilt->tree, merges_, judged_->rebuilt->lightest, theme.bad, "check.rebuilt", view);
            break;
        case Sight::fault: figures = {main_figure(their_tree(view))}; break;
        case Sight::cell:
            figures = {main_figure(written_ht_figure(work_.ht, judged_->cell, view))};
            if (tree_) {
                figures.push_back(if_room(their_tree(view)));
            }
            break;
        }
        figures.push_back(if_room(remark(slip_text(judged_->diagnosis.front(), say_), view)));
        return figures;
    }

    [[nodiscard]] std::vector<Control> buttons(std::size_t step) const override {
        const bool is_of_box = !before_merges_.empty();
        if (!judged_->is_right()) {
            if (step < place_step()) {
                return {Control::button("where", say_("check.show_where"), {Place{"code", place_step()}}, true)};
            }
            if (step == last_step()) {
                return {Control::button("again", say_("check.back_to_verdict"), {Place{}})};
            }
            const char* const label = sight(step) == Sight::wrong_merge ? "check.show_right_merge" : "check.show_cause";
            return {Control::button("onward", say_(label), {Place{"code", step + 1}})};
        }
        std::vector<Control> list;
        if (is_of_box) {
            list.push_back(Control::button("use", say_("check.use"), encode_with_it()));
        }
        if (judged_->on_table && !judged_->matches.empty() && !judged_->is_books_code) {
            list.push_back(Control::button("adopt", say_("check.adopt"), adopt(judged_->matches.front()), true));
        }
        return list;
    }

    [[nodiscard]] std::vector<Control> panel(std::size_t step) const override {
        std::vector<Control> list;
        if (sight(step) != Sight::verdict) {
            add_findings(findings(), list);
        }
        if (!judged_->on_table && work_.weighed && !before_merges_.empty()) {
            list.push_back({.kind = Control::Kind::label, .name = "basis", .label = say_("check.own_weights")});
        }
        return list;
    }

    /// Encode works from the table, so a code with symbols of its own brings them along.
    [[nodiscard]] Actions encode_with_it() const {
        Actions actions;
        if (!judged_->on_table) {
            Source source;
            for (SymbolIndex symbol = 0; symbol < work_.table.size(); ++symbol) {
                source.rows.push_back({work_.table.symbols[symbol], work_.table.text(work_.table.weights[symbol])});
            }
            actions = {Load{{.source = std::make_shared<const Source>(std::move(source)),
                             .rules = document_.rules,
                             .my_code = document_.my_code}},
                       Banner{{{work_.weighed ? "check.table_of_listing" : "check.table_of_code"}}}};
        }
        actions.insert(actions.end(),
                       {EncodeState{.code = EncodeState::Using::my_code}, ShowLesson{"encode"}, Place{}});
        return actions;
    }

    /// Makes the other lessons build the user's code.
    [[nodiscard]] Actions adopt(const Match& match) const {
        Document document = document_;
        if (match.sorted && *match.sorted != judged_->counted->options.sorted) {
            document.my_code = spell_code(work_.table, work_.code); // Bare codewords would follow the old order.
        }
        return adopt_rules(document, match.rules, match.sorted);
    }

    JudgedPtr judged_;
    const huffviz::Work& work_;
    std::optional<CodeTree> tree_;
    std::vector<Sight> before_merges_;
    std::size_t merges_ = 0; ///< The right ones, a step each.
    std::vector<Sight> after_merges_;
    Forest mended_tree_;   ///< Up to the merge that should have been made.
    huffviz::Work mended_; ///< With a slip in its codewords undone.
    std::optional<CodeTree> mended_code_;
    mutable std::optional<Trace> book_;
};

} // namespace

std::unique_ptr<Chapter> code_chapter(const Model& model, JudgedPtr judged, bool with_verdict) {
    return std::make_unique<CodeChapter>(model, std::move(judged), with_verdict);
}

} // namespace huffviz::ui::checking
