#pragma once

#include "base/progress.hpp"
#include "import/choose/mark.hpp"
#include "import/decode/guess_encoding.hpp"
#include "table/source.hpp"

#include <cstddef>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz {

// A table is read in stages, a folder each, which run once and in order:
//
//     bytes --decode--> text --markup--> plain text --tokens--> cells, tokens --propose--> readings --choose--> rows
//           --workbook---------------------------------------->

inline constexpr std::size_t max_table_bytes = std::size_t{64} << 20;

/// Reads a frequency table in any of the shapes of docs/input.md. The rows always pass make_table.
Result<Source> read_table(std::string_view bytes, const ReadOptions& options = {});

/// The outcome with what led to it: what a preview shows.
struct TableReading {
    Result<Source> source;
    std::string text;                  ///< Decoded. Of a workbook, its sheet with tabs between the cells.
    std::vector<input::Mark> marks;    ///< In `text`, in order.
    std::string encoding;              ///< Empty for a workbook.
    std::vector<input::Guess> guesses; ///< If the encoding is one, it and the runner-up.
    std::vector<std::string> sheets;
    std::size_t sheet = 0;
    std::vector<std::string> headings;      ///< One for each column, perhaps empty.
    std::vector<std::vector<Span>> columns; ///< The places of their cells in `text`, before any pointing.
    std::optional<std::size_t> symbol_column;
    std::size_t weight_column = 0;
};

TableReading inspect_table(std::string_view bytes, const ReadOptions& options = {}, const Progress* progress = nullptr);

/// All of a stream, unless it is longer than max_table_bytes.
Result<std::string> read_table_bytes(std::istream& in, Progress* progress = nullptr);

} // namespace huffviz
