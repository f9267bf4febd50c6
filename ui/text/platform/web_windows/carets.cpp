#include "text/font.hpp"

#include "base/unicode.hpp"

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

// Carets from widths alone, for systems that have no Pango.

namespace huffviz::ui {

float caret_x(std::string_view text, Font font, std::size_t offset) {
    return text_width(text.substr(0, offset), font);
}

std::size_t offset_at(std::string_view text, Font font, float x) {
    const std::vector<std::string_view> all = characters(text);
    const auto offset = [text](std::string_view part) { return static_cast<std::size_t>(part.data() - text.data()); };
    const auto next = std::ranges::partition_point(all, [&](std::string_view character) {
        return caret_x(text, font, offset(character)) + text_width(character, font) / 2 <= x;
    });
    return next == all.end() ? text.size() : offset(*next);
}

} // namespace huffviz::ui
