#include "text/wrap.hpp"

#include "base/line_breaks.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>

namespace huffviz::ui {

std::vector<std::string_view> wrap_words(std::string_view text, Font font, float width) {
    std::vector<std::string_view> lines = wrap_text(text, font, width);
    if (lines.size() < 2) {
        return lines;
    }
    const std::vector<std::size_t> ends = word_ends(text);
    const auto offset = [&](const char* at) { return static_cast<std::size_t>(at - text.data()); };
    for (std::size_t i = 0; i + 1 < lines.size(); ++i) {
        const std::size_t start = offset(lines[i].data());
        const std::size_t next = offset(lines[i + 1].data());
        const std::size_t end = *std::prev(std::ranges::upper_bound(ends, next));
        if (end > start && end < next) { // Else the line ends well, or holds part of one long word.
            lines[i] = text.substr(start, end - start);
            lines.resize(i + 1);
            std::ranges::copy(wrap_text(text.substr(end), font, width), std::back_inserter(lines));
        }
    }
    return lines;
}

std::vector<std::string_view> wrap_evenly(std::string_view text, Font font, float width) {
    std::vector<std::string_view> lines = wrap_words(text, font, width);
    if (lines.size() < 2 || text.find('\n') != std::string_view::npos) {
        return lines;
    }
    const float even = text_width(text, font) / static_cast<float>(lines.size()) + 2 * font.size;
    std::vector<std::string_view> narrower = wrap_words(text, font, std::min(even, width));
    return narrower.size() == lines.size() ? narrower : lines;
}

} // namespace huffviz::ui
