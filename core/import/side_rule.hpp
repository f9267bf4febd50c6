#pragma once

#include "table/source.hpp"

#include <string_view>

namespace huffviz::input {

/// Sets a source's side from what an exercise says of left and right, or of which child gets 0. A note quotes a
/// sentence on that which is not understood.
void read_side_rule(Source& source, std::string_view exercise);

} // namespace huffviz::input
