#pragma once

#include "scene/figure.hpp"

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

struct Curve {
    std::string name; ///< Level with its end, or in a legend where the room is narrow.
    Colour ink;
    std::vector<double> values;      ///< At the chart's first x and on; it may stop short of the last.
    std::vector<std::string> labels; ///< If any, each value is a dot with these words above it, where they fit.
    bool dashed = false;
};

/// Curves over the whole numbers from `first` to `last`.
struct LineChart {
    ShapeId id;
    std::string title; ///< Says what the height is.
    std::string x_title;
    std::size_t first = 0;
    std::size_t last = 0;
    double low = 0; ///< The heights at the bottom and the top.
    double high = 1;
    std::vector<Curve> curves;
    std::optional<std::size_t> marked; ///< An x that stands out.
};

inline constexpr float chart_footer_height = 34;

/// The figure "chart". `footer` may draw in a strip under it, given the rectangle from (first, high) to (last, low)
/// and then the strip.
Figure line_chart_figure(LineChart chart, const Theme& theme, std::function<void(Scene&, Rect, Rect)> footer = {});

} // namespace huffviz::ui
