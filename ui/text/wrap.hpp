#pragma once

#include "text/font.hpp"

#include <string_view>
#include <vector>

namespace huffviz::ui {

/// Breaks a text, which may hold newlines, into lines no wider than `width`. The lines are views into it, and those
/// that end at a space keep it. A word is cut only if it is wider than a line.
std::vector<std::string_view> wrap_text(std::string_view text, Font font, float width);

/// Like wrap_text, but for sentences: it also keeps formulas, such as s2 = 8, and the subject's Chinese terms whole.
std::vector<std::string_view> wrap_words(std::string_view text, Font font, float width);

/// As many lines as wrap_words gives, but of about one length, and parted at the end of a clause where that can be.
std::vector<std::string_view> wrap_evenly(std::string_view text, Font font, float width);

inline std::string_view without_end_spaces(std::string_view line) {
    return line.substr(0, line.find_last_not_of(' ') + 1);
}

} // namespace huffviz::ui
