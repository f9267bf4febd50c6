#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace huffviz::ui {

struct Colour {
    std::uint8_t r = 0;
    std::uint8_t g = 0;
    std::uint8_t b = 0;
    std::uint8_t a = 0; ///< The default colour draws nothing.
    bool operator==(const Colour&) const = default;
};

/// Exactly `from` at 0 and exactly `to` at 1.
Colour mix(Colour from, Colour to, float t);
Colour faded(Colour colour, float opacity);

/// An ink for outlines and text, and a fill to go under it.
struct Tone {
    Colour ink;
    Colour fill;
    bool operator==(const Tone&) const = default;
};

enum class ThemeKind { light, dark };
inline constexpr std::array<std::string_view, 2> theme_names{"light", "dark"};

/// `text`, `muted` and every tone's ink can be read on `page`, `panel`, `track` and every tone's fill.
struct Theme {
    Colour page;
    Colour panel;
    Colour track; ///< Empty bars and grey segments.
    Colour rule;  ///< Dividers and borders.
    Colour faint; ///< Placeholders and grey bars; never text.
    Colour muted;
    Colour text;
    Tone x;   ///< Blue: the first of a pair.
    Tone y;   ///< Orange: the second; also a warning.
    Tone z;   ///< Green: what is new, or right.
    Tone lit; ///< Violet: what is pointed at.
    Tone bad;
    bool operator==(const Theme&) const = default;

    [[nodiscard]] Tone plain() const { return {text, page}; }
    static const Theme& of(ThemeKind kind);
};

} // namespace huffviz::ui
