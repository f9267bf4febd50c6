#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace huffviz {

enum class DecimalMark { point, comma };
inline constexpr std::array<std::string_view, 2> decimal_mark_names{"point", "comma"};

/// The bytes of a text from `begin` up to `end`.
struct Span {
    std::size_t begin = 0;
    std::size_t end = 0;
    bool operator==(const Span&) const = default;

    [[nodiscard]] bool holds(Span part) const { return begin <= part.begin && part.end <= end; }
    [[nodiscard]] std::string_view of(std::string_view text) const { return text.substr(begin, end - begin); }
};

/// Choices that the table reader otherwise makes by itself.
struct ReadOptions {
    std::string encoding;      ///< Any name that ICU knows.
    std::string column;        ///< Of the weights: a heading, or a number from 1.
    std::string symbol_column; ///< Likewise.
    std::string sheet;         ///< Of a workbook: a name, or a number from 1.
    std::optional<DecimalMark> decimal_mark;
    /// Where the user pointed in TableReading::text. A place within one cell stands for its whole column or list.
    std::optional<Span> weights_at;
    std::optional<Span> symbols_at;
    bool arity_given = false; ///< So the wording does not set it.
    bool operator==(const ReadOptions&) const = default;

    [[nodiscard]] bool asks_for_columns() const { return !column.empty() || !symbol_column.empty(); }
};

} // namespace huffviz
