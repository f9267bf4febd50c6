#include "save/settings.hpp"

#include "base/file.hpp"
#include "base/paths.hpp"
#include "save/json_file.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <system_error>

#include <nlohmann/json.hpp>

namespace huffviz::ui {
namespace {

nlohmann::json stored_settings(const std::filesystem::path& file) {
    constexpr std::size_t most_bytes = 1'000'000;
    std::error_code ignored;
    if (std::filesystem::is_regular_file(file, ignored)) {
        if (const auto stored = read_at_most(file, most_bytes).and_then(parse_bounded); stored && stored->is_object()) {
            return *stored;
        }
    }
    return nlohmann::json::object();
}

nlohmann::json settings_json(const Preferences& preferences) {
    nlohmann::json recent = nlohmann::json::array();
    for (const std::string& path : preferences.recent) {
        recent.push_back(json_text(path));
    }
    return {{"language", spelled(preferences.language, language_names)},
            {"theme", spelled(preferences.theme, theme_names)},
            {"scale", preferences.scale},
            {"motion", preferences.motion},
            {"speed", preferences.speed},
            {"stride", spelled(preferences.stride, stride_names)},
            {"show_queue", preferences.show_queue},
            {"convention", preferences.convention},
            {"monitor", preferences.monitor},
            {"recent", recent}};
}

/// One wrong setting does not cost the user the others.
void if_readable(const std::function<void()>& read) {
    try {
        read();
    } catch (const Field::Wrong&) {
        return;
    }
}

} // namespace

Preferences load_settings(const std::filesystem::path& file, Preferences chosen) {
    constexpr std::size_t most_monitors = 64;
    constexpr std::size_t most_recent = 100;
    const nlohmann::json stored = stored_settings(file);
    const Field settings(stored);
    if_readable([&] { settings["language"].read(chosen.language, language_names); });
    if_readable([&] { settings["theme"].read(chosen.theme, theme_names); });
    if_readable([&] { settings["scale"].read(chosen.scale, min_scale, max_scale); });
    if_readable([&] { settings["motion"].read(chosen.motion); });
    if_readable([&] { settings["speed"].read(chosen.speed, min_speed, max_speed); });
    if_readable([&] { settings["stride"].read(chosen.stride, stride_names); });
    if_readable([&] { settings["show_queue"].read(chosen.show_queue); });
    if_readable([&] { settings["convention"].read(chosen.convention); });
    if_readable([&] { settings["monitor"].read(chosen.monitor, 0, most_monitors); });
    if_readable([&] {
        for (const Field& path : settings["recent"].items(most_recent)) {
            chosen.recent.push_back(path.text());
        }
    });
    return chosen;
}

Result<void> save_settings(const std::filesystem::path& file, const Preferences& before, const Preferences& after) {
    if (before == after) {
        return {};
    }
    nlohmann::json stored = stored_settings(file);
    const nlohmann::json old_values = settings_json(before);
    const nlohmann::json new_values = settings_json(after);
    for (const auto& [name, value] : new_values.items()) {
        if (value != old_values.at(name)) {
            stored[name] = value;
        }
    }
    std::error_code reported_by_the_write;
    make_folders(file.parent_path(), reported_by_the_write);
    return write_file(file, stored.dump(2) + "\n");
}

} // namespace huffviz::ui
