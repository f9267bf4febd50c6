#include "scene/theme.hpp"

#include <cmath>

namespace huffviz::ui {
namespace {

constexpr Colour rgb(std::uint32_t hex) {
    return {static_cast<std::uint8_t>(hex >> 16U), static_cast<std::uint8_t>(hex >> 8U), static_cast<std::uint8_t>(hex),
            255};
}

std::uint8_t mix_channel(std::uint8_t from, std::uint8_t to, float t) {
    return static_cast<std::uint8_t>(std::lround(std::lerp(static_cast<float>(from), static_cast<float>(to), t)));
}

} // namespace

Colour mix(Colour from, Colour to, float t) {
    if (from == to) {
        return to;
    }
    // A colour that is not there has no hue to lend.
    const Colour a = from.a == 0 && t > 0 ? to : from;
    const Colour b = to.a == 0 && t < 1 ? from : to;
    return {mix_channel(a.r, b.r, t), mix_channel(a.g, b.g, t), mix_channel(a.b, b.b, t), mix_channel(from.a, to.a, t)};
}

Colour faded(Colour colour, float opacity) {
    colour.a = mix_channel(0, colour.a, opacity);
    return colour;
}

const Theme& Theme::of(ThemeKind kind) {
    static constexpr Theme light{.page = rgb(0xFFFFFF),
                                 .panel = rgb(0xF4F6F9),
                                 .track = rgb(0xE6E9F0),
                                 .rule = rgb(0xDDE2EA),
                                 .faint = rgb(0x808B9E),
                                 .muted = rgb(0x566074),
                                 .text = rgb(0x1B2230),
                                 .x = {rgb(0x0B5FB5), rgb(0xE1EEFC)},
                                 .y = {rgb(0xA04A00), rgb(0xFDEDDB)},
                                 .z = {rgb(0x007056), rgb(0xDAF4EA)},
                                 .lit = {rgb(0x7030C0), rgb(0xEFE4FD)},
                                 .bad = {rgb(0xB81D2B), rgb(0xFDE6E7)}};
    static constexpr Theme dark{.page = rgb(0x12161E),
                                .panel = rgb(0x1A202B),
                                .track = rgb(0x2A3241),
                                .rule = rgb(0x343D4E),
                                .faint = rgb(0x657087),
                                .muted = rgb(0xA9B3C5),
                                .text = rgb(0xEDF0F6),
                                .x = {rgb(0x7DB8FF), rgb(0x15304F)},
                                .y = {rgb(0xFFB066), rgb(0x432A12)},
                                .z = {rgb(0x5AD8AE), rgb(0x0F382D)},
                                .lit = {rgb(0xCBA6FF), rgb(0x362357)},
                                .bad = {rgb(0xFF9399), rgb(0x4A1C21)}};
    return kind == ThemeKind::dark ? dark : light;
}

} // namespace huffviz::ui
