#pragma once

#include "table/source.hpp"

#include <string_view>

namespace huffviz::input {

/// Notes in a source what the exercise around its table asks for, the message that it wants encoded, and its rule for
/// left and right. It changes no row.
void read_questions(Source& source, std::string_view exercise);

} // namespace huffviz::input
