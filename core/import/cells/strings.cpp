#include "import/cells/strings.hpp"

#include "base/unicode.hpp"

#include <unicode/locid.h>
#include <unicode/unistr.h>

namespace huffviz::input {
namespace {

const Choices separators{",", ";", ":", "=", ".", "|", "/", "-", "，", "；", "：", "。", "、"};

} // namespace

std::size_t prefix_length(std::string_view text, Choices choices) {
    for (const std::string_view choice : choices) {
        if (!text.empty() && text[0] == choice[0] && text.starts_with(choice)) {
            return choice.size();
        }
    }
    return 0;
}

std::size_t suffix_length(std::string_view text, Choices choices) {
    for (const std::string_view choice : choices) {
        if (!text.empty() && text.back() == choice.back() && text.ends_with(choice)) {
            return choice.size();
        }
    }
    return 0;
}

std::size_t separator_at_start(std::string_view text) {
    return prefix_length(text, separators);
}

std::size_t separator_at_end(std::string_view text) {
    return suffix_length(text, separators);
}

std::size_t blank_length(std::string_view text) {
    if (text.empty() || is_ascii(text[0])) {
        return !text.empty() && (text[0] == ' ' || text[0] == '\t') ? 1 : 0;
    }
    return prefix_length(text, {"\u00A0", "\u3000"});
}

std::string_view trim_start(std::string_view text) {
    while (const std::size_t blank = blank_length(text)) {
        text.remove_prefix(blank);
    }
    return text;
}

std::string_view trim(std::string_view text) {
    text = trim_start(text);
    while (const std::size_t blank = suffix_length(text, {" ", "\t", "\u00A0", "\u3000"})) {
        text.remove_suffix(blank);
    }
    return text;
}

std::string_view closing_quote(std::string_view text) {
    const std::size_t length = prefix_length(text, {"\"", "'", "`", "“", "‘", "「"});
    return length < 2 ? text.substr(0, length) : text.starts_with("“") ? "”" : text.starts_with("‘") ? "’" : "」";
}

bool starts_with_han(std::string_view text) {
    std::size_t at = 0;
    const char32_t code = text.empty() || is_ascii(text[0]) ? 0 : next_code_point(text, at);
    return code >= 0x3400 && code <= 0x9FFF;
}

std::string lower_case(std::string_view text) {
    std::string lower;
    if (!std::ranges::all_of(text, is_ascii)) {
        return icu::UnicodeString::fromUTF8(text).toLower(icu::Locale::getRoot()).toUTF8String(lower);
    }
    for (const char c : text) {
        lower += is_letter(c) ? static_cast<char>(c | 0x20) : c;
    }
    return lower;
}

std::string_view take_line(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

} // namespace huffviz::input
