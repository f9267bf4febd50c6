#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

enum class Face : std::uint8_t { regular, medium, bold, mono, mono_bold };

struct Font {
    float size = 18;
    Face face = Face::regular;
    bool operator==(const Font&) const = default;
};

/// The face's families in order of preference, separated by commas, and its weight from 100 to 900.
const char* font_families(Face face);
int font_weight(Face face);

/// The height of a line's box, and of its baseline below the box's top, in font sizes.
inline constexpr float line_height = 1.15F;
inline constexpr float line_baseline = 0.935F;

// Text is measured unhinted, so widths scale with the size and are the same on screen and in every export.
// Each function takes one line of UTF-8, and may be called from any thread. The platform measures and draws.

float text_width(std::string_view text, Font font);

/// The text, cut short with an ellipsis if it is wider than `width`.
std::string ellipsized(std::string_view text, Font font, float width);

/// The font, made smaller if the text would be wider than `width`.
Font fitted(std::string_view text, Font font, float width);

/// Where the caret before byte `offset` stands, and the character boundary nearest to `x`.
float caret_x(std::string_view text, Font font, std::size_t offset);
std::size_t offset_at(std::string_view text, Font font, float x);

/// Pixels, usually of a line of text.
struct Bitmap {
    int width = 0;
    int height = 0;
    int left = 0; ///< Of the top left pixel, from where the baseline starts.
    int top = 0;
    std::vector<std::uint8_t> rgba; ///< Not premultiplied.
    bool has_colour = false;        ///< Whether glyphs brought colours of their own, as emoji do.
};

/// Draws at `font.size` real pixels, in the colour 0xRRGGBB, and at most `widest` pixels wide.
Bitmap rasterize(std::string_view text, Font font, std::uint32_t rgb, int widest);

/// Whether the installed fonts have every character of the text.
bool can_draw(std::string_view text);

} // namespace huffviz::ui
