#pragma once

#include "widgets/kit/gui.hpp"

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace huffviz::ui {

struct FieldStyle {
    std::string_view hint; ///< Shown while it is empty.
    Font font{18};
    bool multiline = false; ///< Enter then starts a line, and Ctrl+Enter enters.
    bool bad = false;
    bool catches_typing = false; ///< A letter or digit typed while nothing has the keyboard goes at its end.
    /// A table cell has no frame at rest, is selected whole by a click, and leaves a pasted table to the window.
    bool cell = false;
    std::optional<std::string> shown; ///< In place of the text while it is not being edited.
    Align align = Align::left;        ///< Likewise.
    bool hides_selection = false;     ///< The caller draws what it stands for.
    /// Draws behind each line in sight of a multiline field, which starts at this offset of the text.
    std::function<void(Rect row, std::size_t offset, std::string_view line)> behind;
    std::string_view label; ///< What a screen reader calls it, if not by its hint.
    bool is_number = false;
};

struct FieldResult {
    std::optional<std::string> edited;
    bool entered = false;
    bool focused = false;
    bool left_paste = false; ///< A table is being pasted into this cell, which has not taken the key.
};

/// A text field for any Unicode text. The caller owns the text, and passes it back in the next frame.
/// gui.focus(Gui::id_of(name)) puts the caret in it.
FieldResult field(Gui& gui, std::string_view name, const std::string& text, Rect rect, const FieldStyle& style = {});

} // namespace huffviz::ui
