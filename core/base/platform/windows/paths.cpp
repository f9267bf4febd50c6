#include "base/paths.hpp"

#include "base/platform/windows/system.hpp"

#include <filesystem>
#include <ranges>
#include <string>
#include <system_error>
#include <vector>

namespace huffviz {

bool is_full_path(const std::filesystem::path& path) {
    const std::wstring name = std::filesystem::path(path).make_preferred().native();
    return path.is_absolute() || (name.size() > 2 && name.starts_with(LR"(\\)"));
}

std::filesystem::path full_path(const std::filesystem::path& path) {
    const DWORD room = GetFullPathNameW(path.c_str(), 0, nullptr, nullptr);
    std::wstring full(room, L'\0');
    full.resize(GetFullPathNameW(path.c_str(), room, full.data(), nullptr));
    return full;
}

std::filesystem::path real_path(const std::filesystem::path& path) {
    return full_path(path);
}

bool is_folder(const std::filesystem::path& path) {
    const DWORD attributes = GetFileAttributesW(path.c_str());
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
}

bool make_folders(const std::filesystem::path& folder, std::error_code& error) {
    error.clear();
    std::vector<std::filesystem::path> missing;
    for (auto above = full_path(folder); above.has_relative_path() && !is_folder(above); above = above.parent_path()) {
        missing.push_back(above);
    }
    for (const std::filesystem::path& each : missing | std::views::reverse) {
        if (create_directory(each, error); error) {
            return false;
        }
    }
    return !missing.empty();
}

} // namespace huffviz
