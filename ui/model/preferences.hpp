#pragma once

#include "scene/theme.hpp"
#include "text/catalogue.hpp"

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

/// How far one step of the Build lesson goes.
enum class Stride { merge, line, comparison };
inline constexpr std::array<std::string_view, 3> stride_names{"merge", "line", "comparison"};

inline constexpr float min_scale = 0.6F;
inline constexpr float max_scale = 2.0F;
inline constexpr float min_speed = 0.25F;
inline constexpr float max_speed = 8.0F;

/// What the user has set, whatever the document.
struct Preferences {
    Language language = Language::english;
    ThemeKind theme = ThemeKind::light;
    float scale = 1;
    bool motion = true;
    float speed = 1;
    Stride stride = Stride::line;
    bool show_queue = true;
    std::string convention;          ///< The one last chosen, which the next run starts with; empty for the usual one.
    std::size_t monitor = 0;         ///< To present on.
    std::vector<std::string> recent; ///< Paths, newest first.
    bool operator==(const Preferences&) const = default;
};

} // namespace huffviz::ui
