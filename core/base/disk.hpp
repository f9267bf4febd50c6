#pragma once

#include <filesystem>

namespace huffviz {

// What safe writing needs and standard C++ lacks. The platform supplies these; those that fail set errno.

/// Makes an empty file that did not exist, with no more than these permissions from its first moment.
bool create_new_file(const std::filesystem::path& path, std::filesystem::perms most);

/// Gives a file the name of another in one step, in which that one is replaced.
bool replace_file(const std::filesystem::path& from, const std::filesystem::path& to);

/// Returns once a file's content, or a folder's list of names, is on the disk.
bool flush_to_disk(const std::filesystem::path& path);

/// Whether a link stands for a descriptor that some process has open.
bool is_descriptor_link(const std::filesystem::path& link);

} // namespace huffviz
