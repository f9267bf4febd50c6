#pragma once

#include <filesystem>
#include <system_error>

namespace huffviz {

// Use these in place of their kin in std::filesystem, which on Windows takes \\server\share for a folder of the
// current drive. The platform supplies them.

/// Whether a path means the same whatever the current folder is.
bool is_full_path(const std::filesystem::path& path);

/// Such a path for the same file, which need not exist. It has no `.` or `..` in it.
std::filesystem::path full_path(const std::filesystem::path& path);

/// The same, with links followed where the system has them.
std::filesystem::path real_path(const std::filesystem::path& path);

bool is_folder(const std::filesystem::path& path);

/// Makes a folder and any above it that are missing. True if it made that folder.
bool make_folders(const std::filesystem::path& folder, std::error_code& error);

} // namespace huffviz
