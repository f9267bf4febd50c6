#include "base/disk.hpp"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <system_error>

#include <fcntl.h>
#include <unistd.h>

namespace huffviz {

bool create_new_file(const std::filesystem::path& path, std::filesystem::perms most) {
    const int descriptor =
        ::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, static_cast<mode_t>(most) & 0666U);
    return descriptor >= 0 && ::close(descriptor) == 0;
}

bool flush_to_disk(const std::filesystem::path& path) {
    const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return errno == EACCES; // A folder that may be written but not read cannot be flushed at all.
    }
    const bool flushed = ::fsync(descriptor) == 0 || errno == EINVAL;
    ::close(descriptor);
    return flushed;
}

bool replace_file(const std::filesystem::path& from, const std::filesystem::path& to) {
    return std::rename(from.c_str(), to.c_str()) == 0;
}

bool is_descriptor_link(const std::filesystem::path& link) {
    std::error_code ignored;
    const std::filesystem::path folder = canonical(link.parent_path(), ignored);
    return folder.filename() == "fd" && folder.native().starts_with("/proc/");
}

} // namespace huffviz
