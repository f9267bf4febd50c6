#include "widgets/kit/window_fit.hpp"

#include <algorithm>

namespace huffviz::ui {
namespace {

/// The largest scale at which `layout` fits in the window.
float scale_to_fit(Size layout, Size pixels) {
    return std::min(pixels.w / layout.w, pixels.h / layout.h);
}

float scale_that_holds_the_frame(float wanted, Size pixels) {
    constexpr Size smallest_phone{320, 320};
    return std::max(std::min(wanted, scale_to_fit(smallest_phone, pixels)), 0.001F);
}

} // namespace

WindowFit fit_window(Size pixels, float display_scale, float user_scale, bool grows) {
    constexpr Size laptop{1440, 810};
    constexpr Size least_with_tabs{960, 540};
    const float natural = grows ? std::max(scale_to_fit(laptop, pixels), display_scale) : display_scale;
    const float scale = scale_that_holds_the_frame(natural * user_scale, pixels);
    const bool compact = scale_to_fit(least_with_tabs, pixels) < scale;
    return {.scale = scale, .compact = compact, .touch = compact, .control_height = compact ? finger_height : 36};
}

WindowFit fit_presentation(Size pixels, float display_scale) {
    constexpr Size slide{390, 480};
    constexpr float widest_phone = 500;
    const bool is_phone = std::min(pixels.w, pixels.h) < widest_phone * display_scale;
    return {.scale = scale_that_holds_the_frame(std::max(scale_to_fit(slide, pixels), display_scale), pixels),
            .compact = true,
            .touch = is_phone,
            .control_height = is_phone ? finger_height : 30};
}

} // namespace huffviz::ui
