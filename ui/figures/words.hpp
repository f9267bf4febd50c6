#pragma once

#include "scene/figure.hpp"

#include <string>

namespace huffviz::ui {

/// A sentence or a formula, wrapped to the width that it gets.
Figure text_figure(std::string name, std::string text, const TextStyle& style);

/// A number to be remembered, after or under its grey label: "Cost so far  14 + 25 = 39". `widest` is a value to leave
/// room for, so that the figure keeps its place as the value grows.
Figure result_figure(std::string name, const std::string& label, const std::string& value, Colour ink,
                     const Theme& theme, const std::string& widest = "");

/// A figure that applies its own zoom, such as a tree, with a bold line under it: "B(T) = 224".
Figure with_result(Figure figure, std::string result, const Theme& theme);

} // namespace huffviz::ui
