#pragma once

#include "scene/figure.hpp"
#include "scene/view.hpp"

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace huffviz::ui {

/// How one codeword, byte or symbol of a row is drawn.
struct Chip {
    std::string label;
    std::optional<Tone> tone;
    std::optional<SymbolIndex> symbol;
    bool waiting = false; ///< Still to come, and so only hinted at.
};

/// A row of digits on an even grid, so that two ribbons compare by length. Groups of them are boxed and labelled.
struct Ribbon {
    ShapeId id;
    std::string_view digits;
    std::span<const std::size_t> starts; ///< Group i has the digits [starts[i], starts[i + 1]).
    std::function<Chip(std::size_t)> group;
    /// An ink for a digit that stands out.
    std::function<std::optional<Colour>(std::size_t)> accent;
    std::size_t cursor = 0;  ///< The digit that must be in sight when not all fit.
    std::size_t longest = 0; ///< The digits of the longest ribbon beside it, which sets the grid.
    bool clickable = false;  ///< Makes each digit an item, numbered by its position.
    float least_pitch = 0;   ///< The width that a digit needs for the labels above to fit.
};

/// The share of a ribbon's height that its digits take; the labels stand above them.
inline constexpr float ribbon_digit_share = 0.6F;

/// The heights at which their text has the least size, and the room at each end for an ellipsis.
inline constexpr float ribbon_height = 38;
inline constexpr float chips_height = 22;
inline constexpr float ellipsis_width = 16;

void draw_chip(Scene& scene, ShapeId id, Rect rect, const Chip& chip, const View& view);

/// Both draw only the part around the cursor, with … where more lies beyond. A ribbon that is all in sight gives the
/// place of its digits.
std::optional<Rect> draw_ribbon(Scene& scene, const Ribbon& ribbon, Rect area, const View& view);
void draw_chips(Scene& scene, ShapeId id, std::size_t count, const std::function<Chip(std::size_t)>& chip,
                std::size_t cursor, Rect area, const View& view);

/// The same as figures, which take the width that they get.
Figure ribbon_figure(std::string name, Ribbon ribbon, const View& view);
Figure chips_figure(std::string name, std::size_t count, std::function<Chip(std::size_t)> chip, std::size_t cursor,
                    const View& view);

} // namespace huffviz::ui
