#pragma once

#include "scene/geometry.hpp"

#include <optional>
#include <span>
#include <vector>

namespace huffviz::ui {

/// A claim to room.
struct Claim {
    std::vector<Size> sizes; ///< Any one will do.
    Size appetite;           ///< Its weight when spare width and spare height are shared out.
    bool own_row = false;
};

struct Plot {
    Rect cell;
    Size size; ///< The one of its claim's sizes that the cell was cut for.
    /// The cut that parts it, and any that follow it, from the claims before: a rectangle of no width or no height.
    Rect cut;
};

/// Cuts `room` into a cell for each claim, in reading order and `gap` apart. Empty if they do not fit.
///
/// This is Stockmeyer's method for slicing floor plans: for each run of claims, keep the ways to set it out that no
/// other beats in both width and height; then take the way for all that leaves the most room to grow.
std::optional<std::vector<Plot>> floor_plan(std::span<const Claim> claims, Rect room, float gap);

} // namespace huffviz::ui
