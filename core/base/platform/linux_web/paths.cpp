#include "base/paths.hpp"

#include <algorithm>
#include <filesystem>
#include <system_error>

namespace huffviz {

bool is_full_path(const std::filesystem::path& path) {
    return path.is_absolute();
}

std::filesystem::path full_path(const std::filesystem::path& path) {
    std::error_code ignored;
    // Where `..` leads depends on the links before it.
    return std::count(path.begin(), path.end(), "..") > 0 ? real_path(path)
                                                          : absolute(path, ignored).lexically_normal();
}

std::filesystem::path real_path(const std::filesystem::path& path) {
    std::error_code error;
    const std::filesystem::path full = absolute(path, error);
    const std::filesystem::path real = weakly_canonical(full, error);
    return error ? full.lexically_normal() : real;
}

bool is_folder(const std::filesystem::path& path) {
    std::error_code ignored;
    return is_directory(path, ignored);
}

bool make_folders(const std::filesystem::path& folder, std::error_code& error) {
    return create_directories(folder, error);
}

} // namespace huffviz
