#pragma once

#include "figures/ribbon.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// A row of symbols or of digits, with its name.
struct StreamRow {
    ShapeId id;
    std::string name;
    std::string amount; ///< Such as "14 bits". A row of symbols has none, and is lower.
    std::function<void(Scene&, Rect)> draw;
};

/// The figure "streams": rows that start at one x, so that they compare by length. Their names stand on the left, or
/// above them on a narrow screen. `length` is the width that the longest row asks for, and `ribbons` the number of rows
/// of digits to leave room for.
Figure streams_figure(std::vector<StreamRow> rows, float length, std::size_t ribbons, const Theme& theme);

} // namespace huffviz::ui
