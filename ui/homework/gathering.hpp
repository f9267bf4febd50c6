#pragma once

#include "homework/marking.hpp"

#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

struct GatheredFile {
    std::string name; ///< Its path, in UTF-8. One from an archive has that for a folder.
    std::string bytes;
    bool is_named = false; ///< If not, it was found in a folder or an archive.

    [[nodiscard]] bool is_called(std::string_view file_name) const;
    /// Whether it is meant to be a .huffviz file.
    [[nodiscard]] bool is_saved_lesson() const;
};

struct Gathered {
    std::vector<GatheredFile> files;
    std::vector<Irregularity> unreadable;
};

/// Reads each file once, in the order given, and those of a folder or a .zip from the oldest. Printed sheets and the
/// files that systems keep for themselves are passed over.
Gathered gather_files(std::span<const std::filesystem::path> paths);

} // namespace huffviz::ui
