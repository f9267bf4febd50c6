#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace huffviz {

/// The offsets at which Unicode's rules let a line end, in rising order. The last is the text's own end.
std::vector<std::size_t> line_breaks(std::string_view utf8);

} // namespace huffviz
