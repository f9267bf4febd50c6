#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

// Cells, quoted for CSV or TSV, that a spreadsheet shows exactly as given.

/// A plain word as it is, and anything that could be taken for a number, a date or a formula as ="001".
std::string text_cell(std::string_view text);

/// A weight as Table::text spells it: a number, or text if it is a fraction.
std::string weight_cell(std::string_view weight);

/// A CSV file of people's own words, which course systems read too. Only a cell that a spreadsheet would change, or
/// run, is written as a text_cell.
std::string csv_file(const std::vector<std::vector<std::string>>& rows);

} // namespace huffviz::ui
