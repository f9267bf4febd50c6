#pragma once

#include "import/propose/reading.hpp"
#include "import/tokens/tokens.hpp"

#include <optional>
#include <vector>

namespace huffviz::input {

// Each of these serves prose, source code and JSON alike. Its readings are not yet laid out.

/// A text that is nothing but a symbol and its weight in turn, with any punctuation between: "a:5, b=9. c 12".
/// Or such a list of words that a sentence announces.
std::optional<Reading> turns_reading(const Tokens& tokens);

/// A list of numbers, with the list of symbols that goes with it: "a, b and c occur 5, 9 and 12 times".
std::vector<Reading> list_readings(const Tokens& tokens, const Text& text);

/// "a: 5, b: 9", "P(a)=5, P(b)=9", "a(5), b(9)", "s1为0.6，s2为0.4" or {"a": 5, "b": 9}.
std::vector<Reading> pair_readings(const Tokens& tokens);

/// Brackets that are alike, as the rows of a grid: [('a', 5), ('b', 9)] or {"char": "a", "count": 5} and its like.
std::vector<Grid> record_grids(const Tokens& tokens);

} // namespace huffviz::input
