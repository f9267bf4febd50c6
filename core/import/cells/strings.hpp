#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>

/// Small tools for scanning UTF-8, shared by the stages of the table reader.
namespace huffviz::input {

inline constexpr std::size_t npos = std::string_view::npos;

using Choices = std::initializer_list<std::string_view>;

inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
inline bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
inline bool is_ascii(char c) {
    return static_cast<unsigned char>(c) < 0x80;
}
inline bool all_digits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, is_digit);
}
inline bool has_digit(std::string_view text) {
    return std::ranges::any_of(text, is_digit);
}
inline bool has(std::string_view text, std::string_view part) {
    return text.find(part) != npos;
}
inline bool has_any(std::string_view text, std::string_view characters) {
    return std::ranges::find_first_of(text, characters) != text.end();
}
inline bool has_one_of(std::string_view text, Choices parts) {
    return std::ranges::any_of(parts, [text](std::string_view part) { return has(text, part); });
}
inline bool is_one_of(std::string_view text, Choices choices) {
    return std::ranges::find(choices, text) != choices.end();
}

/// The length of the first choice that `text` starts or ends with, or 0.
std::size_t prefix_length(std::string_view text, Choices choices);
std::size_t suffix_length(std::string_view text, Choices choices);

/// Likewise of a mark that may part a symbol from its weight, or one entry from the next.
std::size_t separator_at_start(std::string_view text);
std::size_t separator_at_end(std::string_view text);

/// The length of the space, tab, no-break space or ideographic space that `text` starts with, or 0.
std::size_t blank_length(std::string_view text);
std::string_view trim_start(std::string_view text);
std::string_view trim(std::string_view text);

/// The quote that closes the one which `text` starts with, and is as long. Empty if it starts with none.
std::string_view closing_quote(std::string_view text);

/// Whether a text starts with a Chinese character.
bool starts_with_han(std::string_view text);

std::string lower_case(std::string_view text);

/// Removes the first line from `text`, and returns it without its line end.
std::string_view take_line(std::string_view& text);

} // namespace huffviz::input
