#pragma once

#include "base/notice.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz {

/// A row that is not blank. Its cells are text, whatever they look like.
struct TextRow {
    std::size_t number = 0; ///< From 1, as a spreadsheet or an editor shows it.
    std::vector<std::string> cells;

    /// An empty cell beyond the end.
    [[nodiscard]] const std::string& operator[](std::size_t column) const;
};

using TextRows = std::vector<TextRow>;

/// The sheets of a workbook, or the one of a CSV, TSV or HTML file in any encoding. A text whose lines have no
/// separator in common gives one cell a line.
///
/// Unlike a table of weights, these are read as RFC 4180 says and never mended: a cell must not change its column.
Result<std::vector<TextRows>> read_text_rows(std::string_view bytes, const std::string& encoding);

} // namespace huffviz
