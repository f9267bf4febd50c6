#pragma once

#include "table/asked.hpp"
#include "table/table.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz {

/// What counts as one symbol of a text.
enum class Unit { character, byte, word };
/// Its spelling on the command line and in saved lessons.
inline constexpr std::array<std::string_view, 3> unit_names{"char", "byte", "word"};

struct CountOptions {
    Unit unit = Unit::character;
    bool sorted = false; ///< By code point; else in order of first appearance.
    bool fold_case = false;
    bool skip_whitespace = false;
    bool skip_punctuation = false;
    bool operator==(const CountOptions&) const = default;
};

/// The text behind a table of counts.
struct CountedText {
    std::string text; ///< Empty where it was too long to keep.
    CountOptions options;
    std::uint64_t utf8_bytes = 0; ///< The size of what was counted.
    bool operator==(const CountedText&) const = default;
};

/// What an exercise may say of left and right.
enum class Side { lighter_left, heavier_left, one_left };

/// Input that has been read: rows for make_table, and what the reader chose or left out on the way.
struct Source {
    std::vector<Row> rows;
    std::optional<CountedText> counted;
    std::vector<Notice> notes;
    std::optional<std::size_t> arity;   ///< What an exercise's wording asks for. It holds for this table only.
    std::vector<Asked> asked;           ///< Its questions, in its order.
    std::optional<std::string> message; ///< What it wants encoded, in the table's symbols.
    std::optional<Side> side;
    bool operator==(const Source&) const = default;
};

} // namespace huffviz
