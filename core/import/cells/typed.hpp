#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::input {

/// A weight that was typed into a cell in any notation, as parse_weight reads it. Anything else stays as it is.
std::string typed_weight(std::string_view text);

/// Likewise the weights of a column, one a line and perhaps under a heading, if that is all that the text holds.
/// A blank cell of the column stays, so that the weights below it keep their rows.
std::optional<std::vector<std::string>> column_of_weights(std::string_view text);

} // namespace huffviz::input
