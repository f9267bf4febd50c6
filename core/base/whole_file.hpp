#pragma once

#include "base/notice.hpp"

#include <cstddef>
#include <filesystem>
#include <iosfwd>
#include <string>

namespace huffviz {

/// All of a stream or a file, unless it is longer than `limit`, which is a whole number of MB.
Result<std::string> read_whole_stream(std::istream& in, std::size_t limit);
Result<std::string> read_whole_file(const std::filesystem::path& path, std::size_t limit);

} // namespace huffviz
