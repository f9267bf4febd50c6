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
    /// A book on data structures comes to the cost before it has spoken of codes.
    TreeCostChapter(const Model& model, bool follows_codes)
        : WhyChapter(model), rivals_(table_for_three_trees(problem_)), codes_(three_codes(*rivals_)) {
        for (const Code& code : codes_) {
            trees_.push_back(tree_of(rivals_->table, code));
        }
        follows_codes ? define_by_the_message() : define_by_a_tree();
        add(say_(follows_codes ? "why.which" : "why.which_other"),
            [this](const View& view) { return three_trees(false, view); });
        add(say_("why.cheapest"), [this](const View& view) { return three_trees(true, view); });
        add(say_(follows_codes ? "why.how" : "why.what_for"), [this](const View& view) {
            return Figures{main_figure(rival_figure(trees_.size() - 1, true, view).headed(say_("why.optimal")))};
        });
    }

private:
    void define_by_the_message() {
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
        add(say_("why.cost", {{"cost", figure_text(letters(), sample_->cost)}}), [this](const View& view) {
            return Figures{sample_tree(NodeId::none, view), sum_figure(letters(), sample_->code, view)};
        });
    }

    void define_by_a_tree() {
        constexpr std::size_t uneven = 1;
        const Table& table = rivals_->table;
        const Code& code = codes_[uneven];
        add(say_("why.path_length", {{"symbol", symbol_name(table.symbols[0], say_)}, {"depth", code[0].size()}}),
            [&](const View& view) { return Figures{depth_tree(table, trees_[uneven], leaf_of(0), view)}; });
        const std::string total = figure_text(table, cost(table, code));
        add(say_("why.weighted", {{"cost", total}}), [&, total](const View& view) {
            return Figures{depth_tree(table, trees_[uneven], NodeId::none, view), sum_figure(table, code, view)};
        });
    }

    [[nodiscard]] Figure sum_figure(const Table& table, const Code& code, const View& view) const {
        const std::string sum = weighted_depths(table, code) + " = " + figure_text(table, cost(table, code));
        return result_figure("cost", say_("build.cost_final"), sum, view.theme.z.ink, view.theme).in_own_row();
    }

    [[nodiscard]] Figure sample_tree(NodeId lit, const View& view) const {
        return depth_tree(letters(), sample_->trace.tree, lit, view);
    }

    /// Each leaf has its depth beside it.
    [[nodiscard]] Figure depth_tree(const Table& table, const Forest& tree, NodeId lit, const View& view) const {
        Trees trees = bare_tree(table, tree, view.theme, lit);
        trees.digits = &table == &letters();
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
    return std::make_unique<TreeCostChapter>(model, true);
}
std::unique_ptr<Chapter> make_path_length_chapter(const Model& model) {
    return std::make_unique<TreeCostChapter>(model, false);
}

} // namespace huffviz::ui
