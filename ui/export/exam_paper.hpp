#pragma once

#include "scene/scene.hpp"
#include "table/table.hpp"
#include "text/catalogue.hpp"

#include <string>

namespace huffviz::ui {

/// What makes a picture fit for an exam paper.
struct ExamLook {
    std::string only;   ///< The name of a figure to be shown alone.
    bool blank = false; ///< Whether the answers are left to be filled in.
    bool black_on_white = false;
    bool operator==(const ExamLook&) const = default;
};

/// The scene with room to write in place of each answer. A figure marks its answers by Shape::is_answer. In one that
/// marks none, any text with a digit counts as an answer, unless it is a symbol or a weight of the table.
Scene blanked(Scene scene, const Table& table, const Theme& theme, const Catalogue& say);

/// The light theme with black inks, and greys for its other colours.
Theme print_theme();
/// A scene of that theme with black text and lines, and white inside its outlines. Other areas become greys.
Scene black_on_white(Scene scene);

} // namespace huffviz::ui
