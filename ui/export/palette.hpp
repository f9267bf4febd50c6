#pragma once

#include "scene/theme.hpp"

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <vector>

namespace huffviz::ui {

/// At most 255 colours for pictures in a theme. The theme's own are exact, so flat areas need no dithering, and the
/// smooth edges of lines and letters get a few shades each, since every further shade costs compression.
class Palette {
public:
    /// What is moving can do with one shade between an ink and its ground.
    enum class Detail { coarse, fine };

    explicit Palette(const Theme& theme);

    [[nodiscard]] const std::vector<Colour>& colours() const { return colours_; }
    /// The index of the colour closest to 0xRRGGBB.
    std::uint8_t nearest(std::uint32_t rgb, Detail detail) {
        const std::uint32_t key = (rgb & 0xFFFFFFU) * 2 + static_cast<std::uint32_t>(detail);
        Known& known = known_[key % remembered];
        if (known.key != key) {
            known = {key, search(rgb, detail)};
        }
        return known.index;
    }

private:
    static constexpr std::uint32_t remembered = 65'521; ///< A prime, so that the shades of one colour spread out.
    struct Known {
        std::uint32_t key = UINT32_MAX;
        std::uint8_t index = 0;
    };

    [[nodiscard]] std::uint8_t search(std::uint32_t rgb, Detail detail) const;
    void add(Colour colour);
    void add_shades(const Theme& theme, std::initializer_list<float> shares);
    void add_emoji_colours();

    std::vector<Colour> colours_;
    std::size_t coarse_count_ = 0; ///< The coarse colours come first.
    std::vector<Known> known_ = std::vector<Known>(remembered);
};

} // namespace huffviz::ui
