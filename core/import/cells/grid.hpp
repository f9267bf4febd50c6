#pragma once

#include "import/cells/read_options.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::input {

/// Bounds the memory that a table of max_table_bytes can take: 200,000 rows of 20 cells.
inline constexpr std::size_t max_cells = 4'000'000;

struct Cell {
    /// The last three come from workbooks: a number as it is stored, a date or time, and a formula with no value.
    enum class Origin : std::uint8_t { plain, quoted, stored, date, formula };

    Cell() = default;
    /// The text that starts at `offset`, without its padding. If it is all padding, one blank stays.
    Cell(std::string_view raw, std::size_t offset);
    Cell(std::string text, Span at, Origin origin);

    [[nodiscard]] bool quoted() const { return origin == Origin::quoted; }
    /// Empty, or a blank that nothing marks as meant.
    [[nodiscard]] bool blank() const;

    std::string text;
    Span at; ///< In the text without its markup. It ends at 0 for a cell that only fills a gap.
    Origin origin = Origin::plain;
    bool number = false; ///< In some notation. It may still be negative or too large.
};

/// A row of a grid that is not blank.
struct Record {
    /// A blank cell beyond the end.
    [[nodiscard]] const Cell& operator[](std::size_t column) const;
    /// Up to the last cell that is not blank.
    [[nodiscard]] std::size_t width() const;
    [[nodiscard]] std::size_t offset() const;
    [[nodiscard]] bool holds_number() const;
    /// The start of its cells on one line, for messages.
    [[nodiscard]] std::string excerpt() const;

    std::vector<Cell> cells;
    bool after_gap = false; ///< A blank line or a rule is above it.
    bool comment = false;   ///< It starts as comments do, or is a sentence.
};

/// What marked off the cells. The weaker the mark, the more the reader checks.
enum class Border {
    firm,      ///< Tabs, bars, or a spreadsheet's or JSON's own structure.
    comma,     ///< Numbers may hold these too.
    semicolon, ///< A sign of a country that writes decimal commas.
    colon,     ///< Or an equals sign: the symbol comes first.
    key,       ///< A JSON object or a pair of lists: the symbol comes first, and every row is data.
    blanks,    ///< Symbols, headings and prose may hold these too.
};

struct Grid {
    /// Drops a blank record, and marks the next as following a gap.
    void add(Record record);
    /// The commonest width among the first records with a number; the smaller of a tie.
    [[nodiscard]] std::size_t usual_width() const;

    Border border = Border::firm;
    std::vector<Record> records;
    bool plain = false; ///< It is a rectangle with nothing around it.
    bool gap = false;   ///< The last record added was blank.
};

} // namespace huffviz::input
