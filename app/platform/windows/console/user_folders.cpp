#include "files/user_folders.hpp"

#include "base/paths.hpp"
#include "base/platform/windows/system.hpp"

#include <filesystem>

namespace huffviz::app {
namespace {

std::filesystem::path user_path(const wchar_t* variable, const char* name) {
    const std::filesystem::path base = environment_variable(variable);
    return is_full_path(base) ? base / "huffviz" / name : "";
}

} // namespace

std::filesystem::path settings_file() {
    return user_path(L"APPDATA", "settings.json");
}

/// Not in the folder that roams, since a window's claim to its work is known only on its own machine.
std::filesystem::path unsaved_work_folder() {
    return user_path(L"LOCALAPPDATA", "unsaved");
}

std::filesystem::path probe_file() {
    return environment_variable(L"HUFFVIZ_PROBE");
}

} // namespace huffviz::app
