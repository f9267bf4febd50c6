#pragma once

#include "text/font.hpp"

#include <string_view>
#include <vector>

namespace huffviz::ui {

/// Like wrap_text, but for sentences: it also keeps Chinese words whole.
std::vector<std::string_view> wrap_words(std::string_view text, Font font, float width);

/// As many lines as wrap_words gives, but of about one length, so that the last is no stray word or character.
std::vector<std::string_view> wrap_evenly(std::string_view text, Font font, float width);

inline std::string_view without_end_spaces(std::string_view line) {
    return line.substr(0, line.find_last_not_of(' ') + 1);
}

} // namespace huffviz::ui
