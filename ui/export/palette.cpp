#include "export/palette.hpp"

#include <algorithm>
#include <array>
#include <span>

namespace huffviz::ui {
namespace {

int colour_distance(Colour a, Colour b) {
    return (a.r - b.r) * (a.r - b.r) + (a.g - b.g) * (a.g - b.g) + (a.b - b.b) * (a.b - b.b);
}

} // namespace

Palette::Palette(const Theme& theme) {
    for (const Colour colour : {theme.page, theme.panel, theme.track, theme.rule, theme.faint, theme.muted}) {
        add(colour);
    }
    add_shades(theme, {0, 0.5F, 1});
    coarse_count_ = colours_.size();
    add_shades(theme, {0.25F, 0.75F});
    add_emoji_colours();
}

/// Those too close to a shade would only add noise.
void Palette::add_emoji_colours() {
    constexpr int too_close = 40 * 40;
    constexpr std::array<std::uint8_t, 5> levels{0, 64, 128, 192, 255};
    const std::vector<Colour> shades = colours_;
    for (std::size_t i = 0; i < 125; ++i) {
        const Colour extra{levels[i % 5], levels[i / 5 % 5], levels[i / 25], 255};
        if (std::ranges::none_of(shades, [extra](Colour shade) { return colour_distance(shade, extra) < too_close; })) {
            add(extra);
        }
    }
}

void Palette::add(Colour colour) {
    if (std::ranges::count(colours_, colour) == 0) {
        colours_.push_back(colour);
    }
}

void Palette::add_shades(const Theme& theme, std::initializer_list<float> shares) {
    for (const Tone tone : {theme.plain(), theme.x, theme.y, theme.z, theme.lit, theme.bad}) {
        for (const float share : shares) {
            add(mix(tone.fill, tone.ink, share));
        }
    }
}

std::uint8_t Palette::search(std::uint32_t rgb, Detail detail) const {
    const Colour wanted{static_cast<std::uint8_t>(rgb >> 16U), static_cast<std::uint8_t>(rgb >> 8U),
                        static_cast<std::uint8_t>(rgb)};
    const std::span<const Colour> choice(colours_.data(), detail == Detail::coarse ? coarse_count_ : colours_.size());
    const auto best = std::ranges::min_element(choice, {}, [wanted](Colour c) { return colour_distance(c, wanted); });
    return static_cast<std::uint8_t>(best - choice.begin());
}

} // namespace huffviz::ui
