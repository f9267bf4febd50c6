#include "base/disk.hpp"

#include "base/paths.hpp"
#include "base/platform/windows/system.hpp"

#include <cerrno>
#include <filesystem>
#include <mutex>
#include <string>
#include <system_error>
#include <vector>

namespace huffviz {
namespace {

bool failed_with(DWORD error) {
    switch (error) {
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME:
    case ERROR_PATH_NOT_FOUND: errno = ENOENT; break;
    case ERROR_ACCESS_DENIED:
    case ERROR_SHARING_VIOLATION: errno = EACCES; break;
    case ERROR_WRITE_PROTECT: errno = EROFS; break;
    case ERROR_DISK_FULL: errno = ENOSPC; break;
    case ERROR_INVALID_NAME: errno = EINVAL; break;
    default: errno = EIO;
    }
    return false;
}

Handle open_to_write(const std::filesystem::path& path, DWORD disposition) {
    return owned(CreateFileW(path.c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                             nullptr, disposition, FILE_ATTRIBUTE_NORMAL, nullptr));
}

/// A temporary file cannot lose its name while a stream has it open, so what is left of them goes at the end.
class Leftovers {
public:
    void add(const std::filesystem::path& path) {
        const std::scoped_lock lock(mutex_);
        std::error_code ignored;
        std::erase_if(paths_, [&](const std::filesystem::path& old) { return !exists(old, ignored); });
        paths_.push_back(path);
    }
    ~Leftovers() {
        for (const std::filesystem::path& path : paths_) {
            DeleteFileW(path.c_str());
        }
    }

private:
    std::mutex mutex_;
    std::vector<std::filesystem::path> paths_;
} leftovers;

} // namespace

/// A file takes its rights from its folder here.
bool create_new_file(const std::filesystem::path& path, std::filesystem::perms /*most*/) {
    const Handle file = open_to_write(path, CREATE_NEW);
    if (!file) {
        return failed_with(GetLastError());
    }
    leftovers.add(path);
    return true;
}

/// A virus scanner or the search index may hold either file for a moment after it is written.
bool replace_file(const std::filesystem::path& from, const std::filesystem::path& to) {
    constexpr DWORD longest_pause = 512; // In milliseconds. The pauses add up to a second.
    for (DWORD pause = 1; MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING) == FALSE; pause *= 2) {
        const DWORD error = GetLastError();
        if (pause > longest_pause || (error != ERROR_ACCESS_DENIED && error != ERROR_SHARING_VIOLATION)) {
            return failed_with(error);
        }
        Sleep(pause);
    }
    return true;
}

bool flush_to_disk(const std::filesystem::path& path) {
    if (is_folder(path)) {
        return true; // Windows has no documented call for a folder; NTFS keeps a journal of its names.
    }
    const Handle file = open_to_write(path, OPEN_EXISTING);
    return (file && FlushFileBuffers(file.get()) != FALSE) || failed_with(GetLastError());
}

/// NUL, CON and pipes, whose full names begin with \\.\ and have no drive.
bool is_descriptor_link(const std::filesystem::path& link) {
    const std::wstring full = full_path(link).native();
    return full.starts_with(LR"(\\.\)") && full.find(L':') == std::wstring::npos;
}

} // namespace huffviz
