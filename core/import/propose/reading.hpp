#pragma once

#include "base/notice.hpp"
#include "import/cells/grid.hpp"
#include "import/markup/text.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::input {

/// What the rows and columns of an upright grid are. Both count from 0.
struct Layout {
    std::optional<std::size_t> header;
    std::vector<std::size_t> entries; ///< A bad weight is an error, never a reason to leave a row out.
    std::vector<std::size_t> totals;
    std::optional<std::size_t> symbol_column; ///< None for weights alone.
    std::size_t weight_column = 0;
    std::vector<std::size_t> number_columns; ///< All that could be the weights.
    bool characters = false;                 ///< The symbols are mostly single characters, not words.
    bool has_words = false;                  ///< Some symbol is a word, other than one for a total or a remark.
    bool known_header = false;               ///< Both columns have headings that say what they are.
    bool strained = false; ///< It fits, but oddly: with one entry, say, or headings or uncut cells for symbols.
    std::vector<Notice> notes;
    std::optional<Notice> objection; ///< Why this layout must not be used as it is.
};

/// One way to understand the input.
struct Reading : Layout {
    explicit Reading(Grid grid = {}) : grid(std::move(grid)) {}

    [[nodiscard]] const Record& row(std::size_t i) const { return grid.records[i]; }
    [[nodiscard]] const Cell& symbol(const Record& record) const { return record[symbol_column.value_or(SIZE_MAX)]; }
    [[nodiscard]] const Cell& weight(const Record& record) const { return record[weight_column]; }
    [[nodiscard]] std::vector<std::reference_wrapper<const Record>> first_entries(std::size_t count = SIZE_MAX) const;
    /// How many have a number for their weight.
    [[nodiscard]] std::size_t good_entries() const;
    /// Whether it is headed as our own exports are: symbols, weights and codewords.
    [[nodiscard]] bool lists_a_code() const;
    /// Without any comment mark; empty if there is none, or if headings and columns do not line up.
    [[nodiscard]] std::string heading(std::size_t column) const;

    Grid grid; ///< With one entry a row.
    std::optional<Notice> shape_note;
    std::optional<Notice> shape_fault;
    Border cut_at = grid.border; ///< Before the grid was turned or folded.
    bool across = false;
    bool one_line = false; ///< All its cells are on one line, which may be a sentence.
    bool listed = false;   ///< It comes from lists of tokens, not from lines.
};

/// A list of weights with as many symbols, or with none.
Reading zipped(std::span<const Cell> weights, std::span<const Cell> symbols, const Text& text);

/// Finds the layout of a reading's grid, and whether that is strained. False if the grid is no table at all.
bool lay_out(Reading& reading, const Text& text, const ReadOptions& options = {});

/// The first two steps of that.
bool find_columns(Reading& reading, const ReadOptions& options);
void find_entries(Reading& reading, const Text& text);

/// Every reading of some lines that are cut into cells: down, across, side by side, or with one cell after another.
std::vector<Reading> table_readings(Grid grid, const Text& text);

} // namespace huffviz::input
