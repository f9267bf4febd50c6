#include "lessons/construction/chapter.hpp"

#include "code/canonical.hpp"
#include "figures/grid.hpp"
#include "lessons/construction/captions.hpp"
#include "lessons/construction/reading/reading_script.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// Step 0 sorts by length, step i gives the i-th symbol its word, and the last shows the result.
class CanonicalChapter final : public BuildChapter {
public:
    explicit CanonicalChapter(const Model& model) : BuildChapter(model, "conclusion") {}

    [[nodiscard]] std::size_t last_step() const override { return symbols() + 1; }
    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step == 0 || step == last_step()) {
            return say_(step == 0 ? "reading.canonical_sort" : "reading.canonical_done",
                        {{"cost", cost_text(*problem_, problem_->cost, say_)}});
        }
        const auto [symbol, previous, plus_one, word] = canonical_step(problem_->code, order(), step - 1);
        return say_(step == 1          ? "reading.canonical_first"
                    : plus_one == word ? "reading.canonical_next"
                                       : "reading.canonical_pad",
                    {{"symbol", symbol_name(problem_->table.symbols[symbol], say_)},
                     {"previous", word_tail(previous)},
                     {"sum", word_tail(plus_one)},
                     {"length", word.size()},
                     {"word", word_tail(word)}});
    }
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const Forest& tree = problem_->code_tree();
        const NodeId current = step == 0 || step == last_step() ? NodeId::none : leaf_of(order()[step - 1]);
        Trees trees{problem_->table, tree, say_, {tree.root()}};
        trees.look = [&](NodeId node) {
            const bool on_path = tree.contains(node, current);
            return NodeLook{.tone = on_path ? std::optional(view.theme.z) : std::nullopt, .heavy = on_path};
        };
        trees.follow = current;
        const char* const line = step == 0 ? "s" : step == last_step() ? "r" : "w";
        const Stage stage = finished();
        std::vector figures{
            main_figure(tree_figure(trees, view).headed(say_("reading.canonical"))),
            main_figure(derivation_figure(step, view)),
            if_room(pseudocode_figure(parse_pseudocode(say_("reading.canonical_pseudocode"), line), view.theme))};
        add_extras(figures, stage, step, view);
        return lay_out(view, figures);
    }
    [[nodiscard]] std::string position(std::size_t step) const override {
        return say_("reading.position", {{"word", std::min(step, symbols())}, {"words", symbols()}});
    }
    [[nodiscard]] RowLook row(std::size_t step, SymbolIndex symbol, const Theme& theme) const override {
        return {turn(symbol) <= step ? problem_->code[symbol] : finished().digits(leaf_of(symbol)),
                turn(symbol) == step ? std::optional(theme.z) : std::nullopt};
    }
    [[nodiscard]] bool code_is_final(std::size_t step) const override { return step >= symbols(); }

private:
    [[nodiscard]] std::size_t symbols() const { return problem_->table.size(); }
    /// Sorted only once somebody looks.
    [[nodiscard]] const std::vector<SymbolIndex>& order() const {
        if (order_.empty()) {
            order_ = canonical_order(problem_->code);
        }
        return order_;
    }
    /// The step that gives a symbol its word.
    [[nodiscard]] std::size_t turn(SymbolIndex symbol) const {
        const auto key = [&](SymbolIndex s) { return std::pair(problem_->code[s].size(), s); };
        return static_cast<std::size_t>(std::ranges::upper_bound(order(), key(symbol), {}, key) - order().begin());
    }

    [[nodiscard]] Figure derivation_figure(std::size_t step, const View& view) const {
        const std::string longest = word_tail(problem_->code[order().back()]);
        Grid grid{.id = "canonical",
                  .headings = {say_("reading.symbol"), say_("reading.length"), say_("reading.plus_one"),
                               say_("reading.word")},
                  .widest = {"", "", longest, longest},
                  .rows = symbols(),
                  .in_sight = {std::clamp<std::size_t>(step, 1, symbols()) - 1}};
        grid.row = [&, step](std::size_t i) {
            const CanonicalStep derived = canonical_step(problem_->code, order(), i);
            return GridRow{.cells = {symbol_name(problem_->table.symbols[derived.symbol], say_, 8),
                                     std::to_string(derived.word.size()), i < step ? word_tail(derived.plus_one) : "",
                                     i < step ? word_tail(derived.word) : ""},
                           .tone = i + 1 == step ? std::optional(view.theme.z) : std::nullopt,
                           .symbol = derived.symbol};
        };
        return grid_figure("canonical", std::move(grid), view);
    }

    mutable std::vector<SymbolIndex> order_;
};

} // namespace

std::unique_ptr<Chapter> make_canonical_chapter(const Model& model) {
    return std::make_unique<CanonicalChapter>(model);
}

} // namespace huffviz::ui
