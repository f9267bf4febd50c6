#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::input {

/// Reads the escape that `text` starts with (\n, \", \x20, \u4e2d, a surrogate pair) and moves past it.
std::optional<char32_t> take_escape(std::string_view& text);

/// Likewise an entity of HTML: &lt; or &#36;.
std::optional<std::string> take_entity(std::string_view& text);

/// The character that a cell spells out beyond doubt: ␣, \n, U+0020, <space>.
std::optional<std::string> spelled_character(std::string_view text);

/// The reverse, for a character that leaves no ink. Any other symbol stays as it is.
std::string visible_spelling(std::string_view symbol);

/// A longer symbol with each ␣ and each \u4e2d in it read. Other backslashes stay, as that of \nu does.
std::string unspelled_word(std::string_view text);

/// The symbols of a table, written so that the reader takes each back, even the word "space" among characters.
std::vector<std::string> exact_spellings(std::span<const std::string> symbols);

/// Whether a cell holds, spells or names a single character.
bool is_one_character(std::string_view text);

/// One character with perhaps an index after it, as a, x1 and p_2 are.
bool is_short_name(std::string_view text);

/// The character with this number, unless there is none or it is half of a surrogate pair.
std::optional<std::string> numbered_character(char32_t code);

} // namespace huffviz::input
