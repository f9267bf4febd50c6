#pragma once

#include "scene/geometry.hpp"

namespace huffviz::ui {

/// The least height of a control that a finger must hit.
inline constexpr float finger_height = 44;

/// How the frame suits the window that it is in.
struct WindowFit {
    float scale = 1;      ///< Real pixels to a layout pixel.
    bool compact = false; ///< There is room for neither tabs nor a side panel, and a dialog fills the window.
    bool touch = false;   ///< It may well be worked by fingers.
    float control_height = 0;
};

/// A large window is magnified and a small one rearranged, so a layout pixel is at least one of the display's. Only
/// `user_scale`, or a window smaller than any phone, makes it less.
/// A page does not grow with its window, which would undo the browser's zoom.
WindowFit fit_window(Size pixels, float display_scale, float user_scale, bool grows = true);

/// A presentation is 480 layout pixels high, or 390 wide on an upright screen.
WindowFit fit_presentation(Size pixels, float display_scale);

} // namespace huffviz::ui
