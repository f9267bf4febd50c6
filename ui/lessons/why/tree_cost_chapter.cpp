#include "lessons/why/chapters.hpp"

#include "figures/words.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// The same codewords, with the longest given to the heaviest symbols.
Code upside_down(const Table& table, const Code& code) {
    std::vector<SymbolIndex> order(table.size());
    std::iota(order.begin(), order.end(), SymbolIndex{0});
    std::ranges::stable_sort(order, {}, [&](SymbolIndex symbol) { return table.weights[symbol]; });
    Code turned(code.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
        turned[order[i]] = code[order[order.size() - 1 - i]];
    }
    return turned;
}

/// A level tree, a bad one and Huffman's.
std::array<Code, 3> three_codes(const Problem& problem) {
    return {fixed_code(problem.table.size()), upside_down(problem.table, problem.code), problem.code};
}

/// The user's table if three of its trees fit side by side and Huffman's beats the level one; else the textbook's.
ProblemPtr table_for_three_trees(const ProblemPtr& own) {
    const auto is_short = [](const std::string& symbol) { return symbol.size() <= 3; };
    if (own->table.size() == 4 && own->trace.rules.arity == 2 && own->cost < fixed_cost(own->table) &&
        std::ranges::all_of(own->table.symbols, is_short)) {
        return own;
    }
    const Source source{.rows = {{"a", "7"}, {"b", "5"}, {"c", "2"}, {"d", "4"}}};
    return solve({.source = std::make_shared<const Source>(source)}).value();
}

/// 3×1 + 1×3 + 2×2 + 1×3
std::string weighted_depths(const Table& table, const Code& code) {
    std::string sum;
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        sum += (symbol == 0 ? "" : " + ") + weight_text(table, table.weights[symbol]) + "×" +
               std::to_string(code[symbol].size());
    }
    return sum;
}

/// Depth is length, so a tree has a cost. Which tree is the cheapest?
class TreeCostChapter final : public WhyChapter {
public:
    explicit TreeCostChapter(const Model& model)
        : WhyChapter(model), rivals_(table_for_three_trees(problem_)), codes_(three_codes(*rivals_)) {
        for (const Code& code : codes_) {
            trees_.push_back(tree_of(rivals_->table, code));
        }
        const SymbolIndex common = message_.front();
        const SymbolIndex deep = message_[1];
        add(say_("why.depth", {{"symbol", letters().symbols[deep]}, {"depth", sample_->code[deep].size()}}),
            [this, deep](const View& view) { return Figures{sample_tree(leaf_of(deep), view)}; });
        add(say_("why.leaf_cost", {{"symbol", letters().symbols[common]},
                                   {"weight", weight_text(letters(), letters().weights[common])},
                                   {"depth", sample_->code[common].size()}}),
            [this, common](const View& view) {
                return Figures{sample_tree(leaf_of(common), view), sent(sample_->code, view)};
            });
        const std::string cost = figure_text(letters(), sample_->cost);
        add(say_("why.cost", {{"cost", cost}}), [this, cost](const View& view) {
            const std::string sum = weighted_depths(letters(), sample_->code) + " = " + cost;
            return Figures{
                sample_tree(NodeId::none, view),
                result_figure("cost", say_("build.cost_final"), sum, view.theme.z.ink, view.theme).in_own_row()};
        });
        add(say_("why.which"), [this](const View& view) { return three_trees(false, view); });
        add(say_("why.cheapest"), [this](const View& view) { return three_trees(true, view); });
        add(say_("why.how"), [this](const View& view) {
            return Figures{main_figure(rival_figure(trees_.size() - 1, true, view).headed(say_("why.optimal")))};
        });
    }

private:
    /// Each leaf has its depth beside it.
    [[nodiscard]] Figure sample_tree(NodeId lit, const View& view) const {
        const Forest& tree = sample_->trace.tree;
        Trees trees = bare_tree(letters(), tree, view.theme, lit);
        trees.look = [this, &tree, bare = trees.look](NodeId node) {
            NodeLook look = bare(node);
            look.tag = tree.is_leaf(node) ? say_("why.at_depth", {{"depth", tree.depth(node)}}) : "";
            return look;
        };
        return main_figure(tree_figure(std::move(trees), view));
    }

    [[nodiscard]] Figure rival_figure(std::size_t index, bool shows_cost, const View& view) const {
        const Table& table = rivals_->table;
        Trees trees = bare_tree(table, trees_[index], view.theme);
        trees.group = ShapeId("rival") / index;
        trees.digits = false;
        const std::string value = shows_cost ? figure_text(table, cost(table, codes_[index])) : "?";
        return with_result(tree_figure(std::move(trees), view), say_("what_if.cost", {{"cost", value}}), view.theme);
    }

    [[nodiscard]] Figures three_trees(bool shows_costs, const View& view) const {
        constexpr std::array names{"first_tree", "second_tree", "third_tree"};
        Figures figures;
        for (std::size_t i = 0; i < trees_.size(); ++i) {
            figures.push_back(main_figure(rival_figure(i, shows_costs, view).named(names[i])));
        }
        return figures;
    }

    ProblemPtr rivals_;
    std::array<Code, 3> codes_;
    std::vector<Forest> trees_;
};

} // namespace

std::unique_ptr<Chapter> make_tree_cost_chapter(const Model& model) {
    return std::make_unique<TreeCostChapter>(model);
}

} // namespace huffviz::ui
