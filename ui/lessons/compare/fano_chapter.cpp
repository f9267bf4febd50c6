#include "code/shannon_fano.hpp"
#include "figures/trees.hpp"
#include "lessons/compare/rival_chapter.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// A cut a step: in the table as textbooks rule it, and in the tree, which grows from its root.
class FanoChapter : public RivalChapter {
public:
    explicit FanoChapter(const Model& model)
        : RivalChapter(
              model,
              {"compare.fano", "compare.fano_ask", "compare.fano_trees", "compare.fano_equal", "compare.fano_worse"},
              fano_code(model.problem->table)),
          cuts_(fano_cuts(table(), order_)), nodes_{tree_.root()}, step_of_node_(tree_.size() + 1),
          step_of_place_(order_.size()) {
        // Breadth first, the inner nodes come in the order of the cuts.
        for (std::size_t i = 0; i < cuts_.size(); ++i) {
            step_of_node_[number(nodes_[i])] = step_of_place_[cuts_[i].cut] = i + 1;
            std::ranges::copy_if(tree_.children(nodes_[i]), std::back_inserter(nodes_),
                                 [&](NodeId child) { return !tree_.is_leaf(child); });
        }
    }

    [[nodiscard]] RowLook row(std::size_t step, SymbolIndex symbol, const Theme& /*theme*/) const override {
        return {digits_so_far(step, symbol)};
    }

private:
    /// With more rounds than this, the digits share one column.
    static constexpr std::size_t most_rounds = 6;

    [[nodiscard]] std::size_t working_steps() const override { return cuts_.size(); }

    [[nodiscard]] std::string working_caption(std::size_t step) const override {
        const FanoCut& cut = cuts_[step - 1];
        if (cut.last - cut.first == 2) {
            return say_("compare.fano_pair", {{"first", name_at(cut.first)}, {"second", name_at(cut.cut)}});
        }
        return say_("compare.fano_cut", {{"symbol", name_at(cut.cut - 1)},
                                         {"upper", figure_text(table(), before_[cut.cut] - before_[cut.first])},
                                         {"lower", figure_text(table(), before_[cut.last] - before_[cut.cut])}});
    }

    [[nodiscard]] std::vector<Figure> working(std::size_t step, const View& view) const override {
        const auto tree_at = [&](std::size_t at) {
            return Trees{.table = table(),
                         .forest = tree_,
                         .say = say_,
                         .roots = {tree_.root()},
                         .group = "rival",
                         .look = [this, at, &view](NodeId node) { return look_of(node, at, view.theme); },
                         .follow = at == 0 ? NodeId::none : tree_.children(nodes_[at - 1]).front()};
        };
        Figure tree = tree_figure(tree_at(step), view).named("other_tree");
        // The tree grows at the scale that it ends with.
        const Size finished = sizes_of(tree_at(cuts_.size())).front();
        tree.sizes = {{std::max(tree.sizes.front().w, finished.w), finished.h}};
        const std::size_t rounds = deepest() <= most_rounds ? deepest() : 0;
        return {working_table(grid_at(step, rounds, view.theme), grid_at(step, 0, view.theme), view),
                main_figure(std::move(tree))};
    }

    [[nodiscard]] std::size_t deepest() const { return cuts_.empty() ? 1 : cuts_.back().depth + 1; }

    [[nodiscard]] Grid grid_at(std::size_t step, std::size_t rounds, const Theme& theme) const {
        Grid grid{.headings = {say_("compare.symbol"), say_("compare.weight")},
                  .widest = {widest([&](std::size_t place) { return name_at(place); }), widest([&](std::size_t place) {
                                 return weight_text(table(), table().weights[order_[place]]);
                             })},
                  .in_sight = {step == 0 ? 0 : cuts_[step - 1].cut},
                  .row = [=, this, &theme](std::size_t place) { return row_at(place, step, rounds, theme); }};
        for (std::size_t round = 1; round <= rounds; ++round) {
            grid.headings.push_back(say_("compare.round", {{"n", round}}));
        }
        grid.headings.insert(grid.headings.end(), {say_("compare.codeword"), say_("compare.length")});
        grid.widest.resize(2 + rounds);
        grid.widest.emplace_back(std::min<std::size_t>(deepest() + 1, 20), '0');
        return grid;
    }

    [[nodiscard]] std::string digits_so_far(std::size_t step, SymbolIndex symbol) const {
        std::string digits = code_[symbol];
        for (NodeId node = tree_.parent(leaf_of(symbol)); step_of_node_[number(node)] > step;
             node = tree_.parent(node)) {
            digits.pop_back();
        }
        return digits;
    }

    [[nodiscard]] GridRow row_at(std::size_t place, std::size_t step, std::size_t rounds, const Theme& theme) const {
        const SymbolIndex symbol = order_[place];
        const std::string digits = digits_so_far(step, symbol);
        const bool whole = digits == code_[symbol];
        GridRow row{.cells = {name_at(place), weight_text(table(), table().weights[symbol])}, .symbol = symbol};
        for (std::size_t round = 0; round < rounds; ++round) {
            row.cells.push_back(round < digits.size() ? digits.substr(round, 1) : "");
        }
        row.cells.push_back(whole ? digits : rounds == 0 && !digits.empty() ? digits + "…" : "");
        row.cells.push_back(whole ? std::to_string(digits.size()) : "");
        if (const std::size_t made = step_of_place_[place]; made != 0 && made <= step) {
            row.rule_from = 2 + std::min(cuts_[made - 1].depth, rounds);
        }
        if (step > 0 && cuts_[step - 1].first <= place && place < cuts_[step - 1].last) {
            row.tone = place < cuts_[step - 1].cut ? theme.x : theme.y;
        }
        return row;
    }

    [[nodiscard]] NodeLook look_of(NodeId node, std::size_t step, const Theme& theme) const {
        NodeLook look;
        if (const std::size_t made = step_of_node_[number(node)]; made > step) {
            const FanoCut& cut = cuts_[made - 1];
            look.folded = true;
            // "c…f" would be read by the alphabet, so a few symbols are all named.
            const std::size_t count = cut.last - cut.first;
            const std::string between = count == 2 ? "," : count == 3 ? "," + name_at(cut.first + 1) + "," : "…";
            look.label = leaf_name(name_at(cut.first) + between + name_at(cut.last - 1),
                                   weight_text(table(), tree_.weight(node)));
        }
        if (step > 0 && tree_.parent(node) == nodes_[step - 1]) {
            look.tone = tree_.branch(node) == 0 ? theme.x : theme.y;
            look.edge = look.tone->ink;
            look.heavy = true;
        }
        return look;
    }

    std::vector<FanoCut> cuts_;
    std::vector<NodeId> nodes_;              ///< Of each cut.
    std::vector<std::size_t> step_of_node_;  ///< That cuts it, by its number; 0 if none does.
    std::vector<std::size_t> step_of_place_; ///< That cuts just above it; likewise.
};

} // namespace

std::unique_ptr<Chapter> make_fano_chapter(const Model& model) {
    return std::make_unique<FanoChapter>(model);
}

} // namespace huffviz::ui
