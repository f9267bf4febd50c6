#pragma once

#include "homework/homework.hpp"

#include <string>
#include <string_view>

namespace huffviz {

/// Reads a class list as a registrar exports it: a CSV file, a workbook, or a plain list of ids and perhaps names.
/// A title above the headings and a footer are passed over. An id that is missing or repeated is an error that names
/// its row.
Result<Roster> read_roster(std::string_view bytes, const std::string& encoding = "");

} // namespace huffviz
