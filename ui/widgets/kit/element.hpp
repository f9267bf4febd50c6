#pragma once

#include "scene/geometry.hpp"

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace huffviz::ui {

using WidgetId = std::uint32_t;

/// A widget, a text or a clickable shape as a screen reader meets it. Whatever draws one also describes it.
struct Element {
    enum class Role { text, heading, alert, picture, button, check_box, choice, menu, shape, slider, field, text_box };
    static constexpr std::array<std::string_view, 12> role_names{"text",   "heading",  "alert",  "picture",
                                                                 "button", "checkbox", "choice", "menu",
                                                                 "shape",  "slider",   "field",  "textbox"};

    Role role = Role::text;
    WidgetId id = 0; ///< 0 for what cannot be worked.
    std::string name;
    std::string value; ///< A field's text, a slider's position in words, or the picture's description.
    Rect rect;
    bool enabled = true;
    bool on = false;        ///< Checked, chosen, open or picked; of a field, refused.
    bool is_number = false; ///< Whether a phone should offer digits.
    bool drags = false;     ///< Whether a finger that moves from here drags it.
    float fraction = 0;     ///< Of a slider.
    bool operator==(const Element&) const = default;
};

} // namespace huffviz::ui
