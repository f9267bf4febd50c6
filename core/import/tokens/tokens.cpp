#include "import/tokens/tokens.hpp"

#include "base/unicode.hpp"
#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include <unicode/uchar.h>

namespace huffviz::input {
namespace {

/// The length of the code points at the start of `text` for which `test` holds, given the text from there on.
template <typename Test>
std::size_t length_while(std::string_view text, Test test) {
    std::size_t end = 0;
    while (end < text.size() && test(text.substr(end))) {
        is_ascii(text[end]) ? ++end : next_code_point(text, end);
    }
    return end;
}

UChar32 first_code(std::string_view text) {
    std::size_t at = 0;
    return static_cast<UChar32>(next_code_point(text, at));
}

bool starts_with_digit(std::string_view text) {
    return !text.empty() && (is_ascii(text[0]) ? is_digit(text[0]) : u_isdigit(first_code(text)) != 0);
}

bool starts_with_letter(std::string_view text) {
    return !text.empty() &&
           (is_ascii(text[0]) ? is_letter(text[0]) : u_isalpha(first_code(text)) != 0 && !starts_with_han(text));
}

/// An accent, a skin tone or the like.
bool extends_character(std::string_view text) {
    return u_getIntPropertyValue(first_code(text), UCHAR_GRAPHEME_CLUSTER_BREAK) == U_GCB_EXTEND;
}

bool continues_word(std::string_view text) {
    const std::size_t joint = prefix_length(text, {"'", "-", "’"});
    return is_digit(text[0]) || starts_with_letter(text.substr(joint)) || text[0] == '_' ||
           text.starts_with("\xE2\x82") || (!is_ascii(text[0]) && extends_character(text));
}

std::size_t number_length(std::string_view text) {
    const std::size_t end = length_while(text, [](std::string_view here) {
        return is_digit(here[0]) ||
               starts_with_digit(here.substr(prefix_length(here, {".", "/", "-", "−", "+", "．", "·", "⋅", "∙"}))) ||
               starts_with_letter(here) || here.starts_with("½") || here[0] == '_';
    });
    const bool symbol = has_any(text.substr(std::min(end + 2, text.size()), 1), ":=");
    return end + prefix_length(text.substr(end), {"%", "％", symbol ? "%" : " %"});
}

/// The length of a string with its quotes, or 0. A quote before a link is a symbol, and prose may quote a whole list.
std::size_t string_length(std::string_view text, bool nested) {
    constexpr std::size_t longest = 1000;
    const std::string_view quote = closing_quote(text);
    if (quote.empty() || text.size() == quote.size()) {
        return 0;
    }
    const std::string_view body = text.substr(quote.size(), longest);
    std::size_t end = 0;
    next_code_point(body, end);
    if (body.substr(end).starts_with(quote) && (body[0] != '\\' || !body.substr(end + 1).starts_with(quote))) {
        return end + 2 * quote.size();
    }
    for (end = 0; end < body.size() && body[end] != '\n' && !body.substr(end).starts_with(quote);) {
        end += body[end] == '\\' ? 2 : 1;
    }
    if (end >= body.size() || body[end] == '\n') {
        return 0;
    }
    const std::string_view inside = body.substr(0, end);
    const bool is_key = has_any(body.substr(end + quote.size(), 1), ":=");
    const bool holds_data = has_digit(inside) && has_one_of(inside, {",", ":", " ", "，", "、"});
    return holds_data && !nested && (!is_key || has_any(inside.substr(0, 1), ":=")) ? 0 : end + 2 * quote.size();
}

std::pair<char, std::size_t> next_token(std::string_view text, bool nested, bool after_name) {
    if (starts_with_digit(text.substr(after_name ? 0 : prefix_length(text, {"-", "−", "+", "."})))) {
        return {'n', number_length(text)};
    }
    if (const std::size_t i = std::string_view(",:\n{[}]").find(text[0]); i != npos) { // The commonest, quickly.
        return {",:$(())"[i], 1};
    }
    if (const std::size_t length = string_length(text, nested); length > 0) {
        return {'s', length};
    }
    std::string_view escaped = text;
    const std::size_t word = take_escape(escaped)       ? text.size() - escaped.size()
                             : starts_with_letter(text) ? length_while(text, continues_word)
                                                        : length_while(text, starts_with_han);
    if (word > 0) {
        const bool conjunction = text.starts_with("and ") || is_one_of(text.substr(0, word), {"和", "与", "及", "與"});
        return {conjunction ? ',' : is_short_name(text.substr(0, word)) ? 'a' : 'w', word};
    }
    for (const auto& [kind, length] : {std::pair{',', prefix_length(text, {";", "，", "；", "、"})},
                                       {':', prefix_length(text, {"=>", "->", "=", "：", "＝", "→"})},

                                       {'(', prefix_length(text, {"(", "（", "｛", "【"})},
                                       {')', prefix_length(text, {")", "）", "｝", "】"})},
                                       {'o', prefix_length(text, {"...", "……"})},
                                       {'-', prefix_length(text, {"-", "–", "——", "—"})},
                                       {'n', prefix_length(text, {"½", "⅓", "⅔", "¼", "¾", "⅛"})},
                                       {'.', prefix_length(text, {".", "?", "!", "。", "．", "？", "！"})}}) {
        if (length > 0) {
            return {kind, length};
        }
    }
    constexpr std::size_t longest_emoji = 40;
    return {'o', is_ascii(text[0]) ? 1 : characters(text.substr(0, longest_emoji))[0].size()};
}

} // namespace

Tokens::Tokens(const Text& text, Span part) : plain_(text.plain()) {
    std::size_t depth = 0;
    tokens_.reserve(std::min((part.end - part.begin) / 3, max_cells));
    for (std::string_view rest = part.of(plain_); tokens_.size() < max_cells && !text.cancelled();) {
        const bool spaced = blank_length(rest) > 0;
        if (rest = trim_start(rest); rest.empty()) {
            return;
        }
        if (depth > 0 && prefix_length(rest, {"# ", "//", "/*"}) > 0) {
            rest.remove_prefix(std::min(
                rest.starts_with("/*") ? std::min(rest.find("*/"), rest.size()) + 2 : rest.find('\n'), rest.size()));
            continue;
        }
        rest.remove_prefix(depth > 0 && prefix_length(rest, {"u'", "b'"}) > 0 ? 1 : 0); // As Python prints strings.
        const bool after_name =
            !spaced && (is(size() - 1, "asn") || (is(size() - 1, "w") && !starts_with_han(tokens_.back().text)));
        // A plus is a sign only where an item starts.
        const bool adds = rest[0] == '+' && !spaced && !is(size() - 1, ",($");
        auto [kind, length] = next_token(rest, depth > 0, after_name || adds);
        kind = rest.starts_with("and ") && (*this)[size() - 1].text == "、" ? 'w' : kind; // An item of a Chinese list.
        depth -= kind == ')' && depth > 0 ? 1 : 0;
        tokens_.push_back({kind, spaced, depth > 0, rest.substr(0, length)});
        depth += kind == '(' ? 1 : 0;
        rest.remove_prefix(length);
    }
}

bool Tokens::fit(std::size_t i, std::string_view pattern) const {
    return std::ranges::all_of(pattern, [&](char kind) { return (*this)[i++].kind == kind || kind == '_'; });
}

std::size_t Tokens::words(std::size_t i) const {
    return !is(i, "w") ? 0 : starts_with_han(tokens_[i].text) ? (tokens_[i].text.size() + 3) / 6 : 1;
}

Span Tokens::span(std::size_t first, std::size_t last) const {
    const auto offset = [&](std::size_t i) { return static_cast<std::size_t>(tokens_[i].text.data() - plain_.data()); };
    return {offset(first), offset(last) + tokens_[last].text.size()};
}

Cell Tokens::cell(std::size_t first, std::size_t last) const {
    const Span at = span(first, last);
    if (first != last || !is(first, "s")) {
        return {at.of(plain_), at.begin};
    }
    const std::size_t quote = closing_quote(at.of(plain_)).size();
    std::string content;
    for (std::string_view rest = Span{at.begin + quote, at.end - quote}.of(plain_); !rest.empty();) {
        const std::optional<char32_t> escaped = take_escape(rest);
        const std::size_t length = escaped ? 0 : std::min(rest.find('\\', 1), rest.size());
        content.append(escaped ? to_utf8(*escaped) : "").append(rest.substr(0, length));
        rest.remove_prefix(length);
    }
    return {std::move(content), at, Cell::Origin::quoted};
}

std::size_t Tokens::next_item(std::size_t i) const {
    const std::size_t start = i;
    while (i < size() &&
           ((is(i, ",") && (i == start || (*this)[i].text == "and" || (is(i - 1, "$") && tokens_[i].nested))) ||
            (is(i, "$") && (tokens_[i].nested || (i > start && is(start, ",") && tokens_[start].text != ";"))))) {
        ++i;
    }
    return i;
}

bool Tokens::is_glued(std::size_t i) const {
    return fit(i, "n,n") && (*this)[i + 1].text == "," && !(*this)[i + 1].spaced && !(*this)[i + 2].spaced;
}

Heading Tokens::subject(std::size_t i) const {
    constexpr std::size_t reach = 40;
    const std::size_t start = i;
    for (--i; i < size() && start - i < reach && !is(i, "."); --i) {
        if (is(i, "$") && (is(i - 1, "n") || (*this)[i - 1].text == ";")) {
            break;
        }
        const std::string_view word = is(i, "aws") ? (*this)[i].text : "";
        const bool variable = is(i + 1, ":(");
        if (names_weights(word) || (variable && word != "n" && heading_of(word) == Heading::weight)) {
            return Heading::weight;
        }
        if (names_codewords(word) && !has(word, "路径")) {
            return Heading::derived;
        }
        if (heading_of(word) == Heading::symbol) {
            return Heading::symbol;
        }
    }
    return Heading::unknown;
}

} // namespace huffviz::input
