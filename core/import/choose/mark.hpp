#pragma once

#include "import/cells/read_options.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace huffviz::input {

/// What a number, or a symbol, is in a reading.
enum class Role : std::uint8_t {
    weight,
    symbol,
    count,    ///< Of the entries.
    column,   ///< A rank, a codeword, a total or anything else that the table also has.
    question, ///< Its number, or one of its options.
    note,     ///< Part of a title, a comment or a sentence.
    left_over ///< It could be a weight, but the reading has no place for it.
};

struct Mark {
    Span at;
    Role role = Role::note;
};

/// Some rows of one column, from `first` to `last`.
struct Drag {
    std::size_t column = 0;
    std::size_t first = 0;
    std::size_t last = 0;
};

/// The cells that a selection of a text stands for, if it starts and ends in the same one of these columns.
std::optional<Drag> dragged_column(std::span<const std::vector<Span>> columns, std::string_view text, Span selection);

} // namespace huffviz::input
