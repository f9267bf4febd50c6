#include "base/disk.hpp"

#include "base/platform/web/page.hpp"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <fstream>

namespace huffviz {

bool create_new_file(const std::filesystem::path& path, std::filesystem::perms /*most*/) {
    return std::ofstream(path).is_open();
}

/// Files live in memory. They reach a disk as a download or through the browser's storage, once they have their name.
bool flush_to_disk(const std::filesystem::path& path) {
    if (is_directory(path) && !page("files").call<bool>("flush", absolute(path).string())) {
        errno = ENOSPC;
        return false;
    }
    return true;
}

bool replace_file(const std::filesystem::path& from, const std::filesystem::path& to) {
    return std::rename(from.c_str(), to.c_str()) == 0;
}

bool is_descriptor_link(const std::filesystem::path& /*link*/) {
    return false;
}

} // namespace huffviz
