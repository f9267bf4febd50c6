#pragma once

#include <optional>
#include <string_view>

namespace huffviz::inspect {

/// What turns a photo's stored pixels upright, in this order. A camera that is held on its side stores them as its
/// sensor lay, and notes the turn.
struct Orientation {
    bool swaps_axes = false;
    bool mirrors_x = false;
    bool mirrors_y = false;
    bool operator==(const Orientation&) const = default;
};

/// From the body of a JPEG's APP1 segment. Empty if that holds no Exif data, or no sound orientation.
std::optional<Orientation> exif_orientation(std::string_view segment);

} // namespace huffviz::inspect
