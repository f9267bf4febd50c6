#pragma once

#include "import/work/printout.hpp"

#include <span>
#include <string>
#include <vector>

namespace huffviz::input {

/// The ways in which lines may divide into entries, one for each symbol, the plainest first. A heading stays in.
std::vector<std::vector<PrintedLine>> ways_to_divide(std::span<const PrintedLine> lines);

/// Entries without the words and marks that they all repeat, so that what is left lines up in columns.
struct EntryColumns {
    std::vector<std::vector<Printed>> rows; ///< All equally wide.
    std::vector<std::string> headings;      ///< One for each column, perhaps empty.
    /// Entries one item short, as where the symbol is a blank or a line end that was printed as it is.
    std::vector<PrintedLine> short_rows;
};

EntryColumns columns_of(std::span<const PrintedLine> entries);

} // namespace huffviz::input
