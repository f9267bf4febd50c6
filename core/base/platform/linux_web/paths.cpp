#include "base/paths.hpp"

#include <algorithm>
#include <filesystem>
#include <system_error>

namespace huffviz {

bool is_full_path(const std::filesystem::path& path) {
    return path.is_absolute();
}

std::filesystem::path full_path(const std::filesystem::path& path) {
    std::error_code error;
    const std::filesystem::path full = absolute(path, error);
    if (std::count(full.begin(), full.end(), "..") > 0) { // Where that leads depends on the links before it.
        if (std::filesystem::path real = weakly_canonical(full, error); !error) {
            return real;
        }
    }
    return full.lexically_normal();
}

bool is_folder(const std::filesystem::path& path) {
    std::error_code ignored;
    return is_directory(path, ignored);
}

bool make_folders(const std::filesystem::path& folder) {
    std::error_code ignored;
    return create_directories(folder, ignored);
}

} // namespace huffviz
