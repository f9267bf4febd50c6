#include "import/cells/symbol.hpp"

#include "base/unicode.hpp"
#include "import/cells/strings.hpp"
#include "import/cells/vocabulary.hpp"

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <utility>

namespace huffviz::input {
namespace {

std::optional<char32_t> hex_code(std::string_view digits, std::size_t count) {
    std::uint32_t code = 0;
    const bool read = digits.size() >= count && count > 0 &&
                      std::from_chars(digits.data(), digits.data() + count, code, 16).ptr == digits.data() + count;
    return read && code <= 0x10FFFF ? std::optional<char32_t>(code) : std::nullopt;
}

bool is_surrogate(char32_t code) {
    return code >= 0xD800 && code <= 0xDFFF;
}

/// Takes what stands between & and the semicolon.
std::optional<std::string> entity_text(std::string_view name) {
    for (const auto& [known, text] : {std::pair{"amp", "&"},
                                      {"lt", "<"},
                                      {"gt", ">"},
                                      {"quot", "\""},
                                      {"apos", "'"},
                                      {"nbsp", " "},
                                      {"thinsp", " "}}) {
        if (name == known) {
            return text;
        }
    }
    const std::size_t mark = prefix_length(name, {"#x", "#X", "#"});
    const char* const end = name.data() + name.size();
    std::uint32_t code = 0;
    const bool read = mark > 0 && std::from_chars(name.data() + mark, end, code, mark == 2 ? 16 : 10).ptr == end;
    return read && code > 0 ? numbered_character(code) : std::nullopt;
}

/// The picture that a text starts with, and the whitespace that it stands for.
std::optional<char> take_picture(std::string_view& text) {
    for (const auto& [picture, whitespace] : std::initializer_list<std::pair<std::string_view, char>>{{"␣", ' '},
                                                                                                      {"␠", ' '},
                                                                                                      {"⎵", ' '},
                                                                                                      {"␉", '\t'},
                                                                                                      {"⇥", '\t'},
                                                                                                      {"␊", '\n'},
                                                                                                      {"␤", '\n'},
                                                                                                      {"↵", '\n'},
                                                                                                      {"⏎", '\n'},
                                                                                                      {"␍", '\r'}}) {
        if (text.starts_with(picture)) {
            text.remove_prefix(picture.size());
            return whitespace;
        }
    }
    return std::nullopt;
}

std::string in_hex(char32_t code, std::size_t digits) {
    std::string hex;
    for (; code != 0 || hex.size() < digits; code /= 16) {
        hex.insert(hex.begin(), "0123456789ABCDEF"[code % 16]);
    }
    return hex;
}

std::string as_escape(char32_t code) {
    return code > 0xFFFF ? "\\U" + in_hex(code, 8) : "\\u" + in_hex(code, 4);
}

/// The reverse of unspelled_word. An escape for its first character keeps a word from being taken for a spelling.
std::string spelled_word(std::string_view word, bool escapes_first) {
    std::string spelled;
    for (std::size_t at = 0, end = 0; at < word.size(); at = end) {
        const char32_t code = next_code_point(word, end);
        // Joiners, variation selectors and tags belong to the emoji or letter before them.
        const bool joins =
            at > 0 && (code == 0x200C || code == 0x200D || (code >= 0xFE00 && code <= 0xFE0F) || code >= 0xE0000);
        if (code == ' ') {
            spelled += at > 0 && end < word.size() ? " " : "␣";
        } else if ((at == 0 && escapes_first) || (is_invisible(code) && !joins) ||
                   prefix_length(word.substr(at), {"␣", "\\u", "\\U"}) > 0) {
            spelled += as_escape(code);
        } else {
            spelled += word.substr(at, end - at);
        }
    }
    return spelled;
}

} // namespace

std::optional<std::string> take_entity(std::string_view& text) {
    constexpr std::size_t longest = 10;
    const std::size_t end = text.starts_with('&') ? text.substr(0, longest).find(';') : npos;
    std::optional<std::string> entity = end == npos ? std::nullopt : entity_text(text.substr(1, end - 1));
    text.remove_prefix(entity ? end + 1 : 0);
    return entity;
}

std::optional<char32_t> take_escape(std::string_view& text) {
    if (text.size() < 2 || text[0] != '\\') {
        return std::nullopt;
    }
    if (const std::size_t i = std::string_view("ntrfvba0\\'\"/").find(text[1]); i != npos) {
        text.remove_prefix(2);
        return U"\n\t\r\f\v\b\a\0\\'\"/"[i];
    }
    const std::size_t digits = text[1] == 'x' ? 2 : text[1] == 'u' ? 4 : text[1] == 'U' ? 8 : 0;
    std::optional<char32_t> code = hex_code(text.substr(2), digits);
    std::size_t length = 2 + digits;
    if (code && is_surrogate(*code)) {
        const std::string_view rest = text.substr(length);
        const char32_t low = rest.starts_with("\\u") ? hex_code(rest.substr(2), 4).value_or(0) : 0;
        const bool paired = *code < 0xDC00 && low >= 0xDC00 && is_surrogate(low);
        code = paired ? std::optional<char32_t>(0x10000 + ((*code - 0xD800) << 10U) + (low - 0xDC00)) : std::nullopt;
        length += 6;
    }
    text.remove_prefix(code ? length : 0);
    return code;
}

std::optional<std::string> spelled_character(std::string_view text) {
    if (text.size() < 2 || (is_letter(text[0]) && text[1] != '+')) {
        return std::nullopt;
    }
    if (is_one_of(text, {"\\s", "&nbsp;", "' '", "\" \""})) {
        return " ";
    }
    std::string_view rest = text;
    if (const std::optional<char> whitespace = take_picture(rest)) {
        return rest.empty() ? std::optional(std::string(1, *whitespace)) : std::nullopt;
    }
    if (const std::optional<char32_t> code = take_escape(rest); code && rest.empty()) {
        return to_utf8(*code);
    }
    if (text.starts_with("U+") && text.size() >= 6 && text.size() <= 8) {
        const std::optional<char32_t> code = hex_code(text.substr(2), text.size() - 2);
        return code ? numbered_character(*code) : std::nullopt;
    }
    const std::size_t open = prefix_length(text, {"<", "[", "(", "{", "（", "【", "⟨"});
    const std::size_t close = suffix_length(text.substr(open), {">", "]", ")", "}", "）", "】", "⟩"});
    const std::optional<char> named =
        open > 0 && close > 0 ? named_whitespace(text.substr(open, text.size() - open - close)) : std::nullopt;
    return named ? std::optional(std::string(1, *named)) : std::nullopt;
}

std::string visible_spelling(std::string_view symbol) {
    std::size_t end = 0;
    const char32_t code = symbol.empty() ? U'?' : next_code_point(symbol, end);
    if (end < symbol.size() || !is_invisible(code)) {
        return std::string(symbol);
    }
    return code == ' ' ? "␣" : code == '\t' ? "\\t" : code == '\n' ? "\\n" : "U+" + in_hex(code, 4);
}

std::string unspelled_word(std::string_view text) {
    std::string word;
    while (!text.empty()) {
        if (text.starts_with("␣")) {
            word += *take_picture(text);
        } else if (const auto code = prefix_length(text, {"\\u", "\\U"}) > 0 ? take_escape(text) : std::nullopt) {
            word += to_utf8(*code);
        } else {
            word += text[0];
            text.remove_prefix(1);
        }
    }
    return word;
}

std::vector<std::string> exact_spellings(std::span<const std::string> symbols) {
    const bool among_characters = 2 * std::ranges::count_if(symbols, is_one_character) >= std::ssize(symbols);
    std::vector<std::string> spellings;
    for (const std::string& symbol : symbols) {
        const std::string visible = visible_spelling(symbol);
        const bool misread = spelled_character(symbol) || (among_characters && named_whitespace(symbol)) ||
                             (symbol.size() > 2 && !closing_quote(symbol).empty() && !is_one_character(symbol));
        spellings.push_back(visible != symbol ? visible : spelled_word(symbol, misread));
    }
    return spellings;
}

bool is_one_character(std::string_view text) {
    constexpr std::size_t longest_emoji = 40;
    if (text.empty() || text.size() > longest_emoji) {
        return false;
    }
    std::size_t first = 0;
    next_code_point(text, first);
    return first == text.size() || spelled_character(text) || named_whitespace(text) ||
           (!is_ascii(text[first]) && characters(text).size() == 1);
}

bool is_short_name(std::string_view text) {
    std::size_t end = 1;
    while (end < text.size() && !is_digit(text[end]) && text[end] != '_' && !text.substr(end).starts_with("\xE2\x82")) {
        ++end; // Those two bytes start a subscript.
    }
    const std::string_view stem = text.substr(0, end);
    return is_one_character(stem) &&
           (stem.size() == text.size() || (!is_digit(stem[0]) && text.size() < stem.size() + 7));
}

std::optional<std::string> numbered_character(char32_t code) {
    return code <= 0x10FFFF && !is_surrogate(code) ? std::optional(to_utf8(code)) : std::nullopt;
}

} // namespace huffviz::input
