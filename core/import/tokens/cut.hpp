#pragma once

#include "base/notice.hpp"
#include "import/cells/grid.hpp"
#include "import/markup/text.hpp"

#include <cstddef>
#include <string_view>
#include <vector>

namespace huffviz::input {

/// One way to cut lines into cells.
struct Cut {
    enum class Way {
        at_mark,     ///< At each `mark`, as in CSV.
        ruled,       ///< The same, with the borders and escapes of Markdown.
        count_first, ///< After the first number, as `uniq -c` prints.
        count_last,  ///< Before the last.
        aligned,     ///< At two or more blanks.
        blanks,      ///< At every run of blanks.
        loose,       ///< At blanks and all punctuation that may separate.
        lines,       ///< Not at all: one cell a line.
    };

    Way way = Way::at_mark;
    Border border = Border::blanks;
    std::string_view mark;
};

/// Those worth trying on a text, the firmest first.
std::vector<Cut> cuts_for(std::string_view text);

/// Those from `start`, where one begins, up to `length` bytes into the text. Fails past max_cells.
Result<Grid> cut_lines(const Text& text, const Cut& cut, std::size_t length, std::size_t start = 0);

/// A line of dashes, as under a header, or a code fence.
bool is_rule(std::string_view line);
/// Whether a line starts as a comment does. "# 5" and "#,5" do not: that is a symbol.
bool is_comment(std::string_view line);

} // namespace huffviz::input
