#pragma once

#include "base/notice.hpp"

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz {

/// A file in memory. Its name may have folders, parted by slashes.
struct NamedFile {
    std::string name;
    std::string bytes;
};

/// The bytes of a zip archive. The same files always give the same archive.
Result<std::string> zipped(std::span<const NamedFile> files);

/// The files of an archive, oldest first. Nothing if it is damaged, or if more than `limit` bytes come out.
std::optional<std::vector<NamedFile>> unzipped(std::string_view bytes, std::size_t limit);

} // namespace huffviz
