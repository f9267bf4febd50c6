#include "diagnosis/ht_diagnosis.hpp"

#include "huffman/huffman.hpp"

#include <cmath>
#include <set>
#include <span>
#include <utility>

namespace huffviz {
namespace {

using ChildLinks = std::vector<std::array<std::size_t, 2>>;

/// Empty unless each merged row joins two earlier rows that no other has taken.
Code code_of_links(const ChildLinks& links) {
    const std::size_t leaves = (links.size() + 1) / 2;
    Forest tree{std::vector<Weight>(leaves)};
    for (const auto& [left, right] : std::span(links).subspan(leaves)) {
        const auto is_root = [&](std::size_t row) {
            return row >= 1 && row <= tree.size() && tree.parent(node_id(row)) == NodeId::none;
        };
        if (left == right || !is_root(left) || !is_root(right)) {
            return {};
        }
        tree.merge(std::array{node_id(left), node_id(right)});
    }
    return codewords(tree);
}

/// Programs add in floating point, so a decimal may be off in its last digits.
bool spells_weight(const std::string& cell, const Table& table, Weight weight) {
    const Result<Ratio> written = parse_weight(cell);
    if (!written || to_string(*written) == table.text(weight)) {
        return written.has_value();
    }
    const double value = share(Weight(written->numerator), Weight(written->denominator));
    return table.denominator != 1 && std::abs(value - table.value(weight)) <= 1e-5 * value;
}

/// Fills the table anew, a row at a time, with the merges that its author chose.
class HtWalk {
public:
    HtWalk(const Table& table, const WrittenHt& ht) : table_(table), ht_(ht), tree_(table.weights) {
        const Code code = code_of(ht);
        is_optimal_ = !code.empty() && cost(table, code) == optimal_cost(table);
    }

    std::optional<WrongCell> check_leaf(std::size_t row) {
        roots_.emplace(table_.weights[row], row + 1);
        for (const std::size_t side : {0U, 1U}) {
            if (ht_.rows[row].children[side] != 0) {
                return WrongCell{row, child_column(side), WrongCell::Why::leaf_with_child};
            }
        }
        return check_weight(row, WrongCell::Why::not_its_weight);
    }

    std::optional<WrongCell> check_merge(std::size_t row) {
        const std::array<std::size_t, 2>& children = ht_.rows[row].children;
        // The lighter child is held against the lightest root, and the other against the next.
        const std::size_t lighter =
            is_root(children[1]) && is_root(children[0]) && weight_of(children[1]) < weight_of(children[0]) ? 1 : 0;
        for (const std::size_t side : {lighter, 1 - lighter}) {
            if (std::optional<WrongCell> wrong = take_child(row, side)) {
                return wrong;
            }
        }
        const NodeId merged = tree_.merge(std::array{node_id(children[0]), node_id(children[1])});
        roots_.emplace(tree_.weight(merged), row + 1);
        for (const std::size_t child : children) {
            if (ht_.rows[child - 1].parent != row + 1) {
                return WrongCell{child - 1, HtColumn::parent, WrongCell::Why::wrong_parent, numbered(row + 1)};
            }
        }
        return check_weight(row, WrongCell::Why::wrong_sum);
    }

private:
    static HtColumn child_column(std::size_t side) { return side == 0 ? HtColumn::lchild : HtColumn::rchild; }
    [[nodiscard]] Weight weight_of(std::size_t row) const { return tree_.weight(node_id(row)); }
    [[nodiscard]] bool is_root(std::size_t row) const {
        return row >= 1 && row <= tree_.size() && roots_.contains({weight_of(row), row});
    }
    [[nodiscard]] std::string numbered(std::size_t row) const { return std::to_string(row - 1 + ht_.first_number); }

    std::optional<WrongCell> take_child(std::size_t row, std::size_t side) {
        const std::size_t child = ht_.rows[row].children[side];
        const std::size_t sibling = ht_.rows[row].children[1 - side];
        auto better = roots_.begin();
        if (better->second == sibling && roots_.size() > 1) {
            ++better;
        }
        if (!is_root(child)) {
            return WrongCell{row, child_column(side), WrongCell::Why::not_a_root, numbered(better->second)};
        }
        if (weight_of(child) > roots_.begin()->first && !is_optimal_) {
            return WrongCell{row, child_column(side), WrongCell::Why::not_lightest, numbered(better->second)};
        }
        roots_.erase({weight_of(child), child});
        return std::nullopt;
    }

    [[nodiscard]] std::optional<WrongCell> check_weight(std::size_t row, WrongCell::Why why) const {
        if (spells_weight(ht_.rows[row].cells.front(), table_, weight_of(row + 1))) {
            return std::nullopt;
        }
        return WrongCell{row, HtColumn::weight, why, table_.text(weight_of(row + 1))};
    }

    const Table& table_;
    const WrittenHt& ht_;
    Forest tree_;
    bool is_optimal_ = false; ///< An optimal tree is right, in whatever order its rows come.
    std::set<std::pair<Weight, std::size_t>> roots_;
};

} // namespace

Code code_of(const WrittenHt& ht) {
    ChildLinks down(ht.rows.size());
    ChildLinks up(ht.rows.size());
    for (std::size_t row = 0; row < ht.rows.size(); ++row) {
        down[row] = ht.rows[row].children;
        if (const std::size_t parent = ht.rows[row].parent; parent >= 1 && parent <= up.size()) {
            up[parent - 1][up[parent - 1][0] == 0 ? 0 : 1] = row + 1;
        }
    }
    const Code code = code_of_links(down);
    return code.empty() ? code_of_links(up) : code;
}

std::optional<WrongCell> first_wrong_cell(const Table& table, const WrittenHt& ht) {
    HtWalk walk(table, ht);
    for (std::size_t row = 0; row < ht.rows.size(); ++row) {
        if (std::optional<WrongCell> wrong = row < table.size() ? walk.check_leaf(row) : walk.check_merge(row)) {
            return wrong;
        }
    }
    if (ht.rows.back().parent != 0) {
        return WrongCell{ht.rows.size() - 1, HtColumn::parent, WrongCell::Why::wrong_parent};
    }
    return std::nullopt;
}

} // namespace huffviz
