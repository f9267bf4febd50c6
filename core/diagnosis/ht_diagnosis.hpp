#pragma once

#include "code/code.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz {

enum class HtColumn : std::uint8_t { weight, parent, lchild, rchild };
inline constexpr std::array<std::string_view, 4> ht_column_names{"weight", "parent", "lchild", "rchild"};

/// A binary table HT as somebody wrote it, right or wrong: a row for each of n leaves, then n − 1 for the merges.
struct WrittenHt {
    struct Line {
        std::array<std::string, 4> cells; ///< As written, by HtColumn.
        /// The rows that its three links name, counted from 1; 0 for none. They may be beyond the table.
        std::size_t parent = 0;
        std::array<std::size_t, 2> children{};
    };
    std::vector<Line> rows;
    std::size_t first_number = 1; ///< What its author calls the first row.
};

struct WrongCell {
    enum class Why : std::uint8_t {
        not_its_weight,
        leaf_with_child,
        not_a_root,
        not_lightest,
        wrong_sum,
        wrong_parent
    };
    std::size_t row = 0; ///< From 0.
    HtColumn column = HtColumn::weight;
    Why why = Why::wrong_sum;
    std::string right; ///< What could stand there, in the author's numbering. Empty for no link.
};

/// The code of the tree that the links to children make, or else those to parents. Empty if neither makes a tree.
Code code_of(const WrittenHt& ht);

/// The first cell that cannot be right, in the order in which a program fills them. Ties may go either way.
std::optional<WrongCell> first_wrong_cell(const Table& table, const WrittenHt& ht);

} // namespace huffviz
