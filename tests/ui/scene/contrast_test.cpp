#include "scene/theme.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <initializer_list>

using namespace huffviz::ui;

namespace {

/// As WCAG 2.1 defines it.
double contrast(Colour a, Colour b) {
    const auto luminance = [](Colour colour) {
        const auto linear = [](double level) {
            return level <= 0.03928 * 255 ? level / 255 / 12.92 : std::pow((level / 255 + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.r) + 0.7152 * linear(colour.g) + 0.0722 * linear(colour.b) + 0.05;
    };
    return std::max(luminance(a) / luminance(b), luminance(b) / luminance(a));
}

} // namespace

TEST_CASE("both themes have the contrast that WCAG AA asks for") {
    for (const ThemeKind kind : {ThemeKind::light, ThemeKind::dark}) {
        const Theme& theme = Theme::of(kind);
        const std::initializer_list<Tone> tones{theme.x, theme.y, theme.z, theme.lit, theme.bad};
        for (const Colour ground : {theme.page, theme.panel, theme.track}) {
            CHECK(contrast(theme.muted, ground) >= 4.5);
            for (const Tone tone : tones) {
                CHECK(contrast(tone.ink, ground) >= 4.5);
            }
        }
        for (const Tone tone : tones) {
            CHECK(std::min({contrast(tone.ink, tone.fill), contrast(theme.text, tone.fill),
                            contrast(theme.muted, tone.fill)}) >= 4.5);
        }
        // The outline of a field or a check box.
        CHECK(std::min(contrast(theme.faint, theme.page), contrast(theme.faint, theme.panel)) >= 3);
    }
}
