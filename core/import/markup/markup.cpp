#include "import/markup/markup.hpp"

#include "import/cells/strings.hpp"
#include "import/cells/vocabulary.hpp"
#include "import/markup/tex.hpp"

#include <algorithm>

namespace huffviz::input {
namespace {

/// As in the row "\r",5, where the carriage return is the symbol.
bool is_quoted_alone(std::string_view text, std::size_t at) {
    return at > 0 && at + 1 < text.size() && has_any(text.substr(at - 1, 1), "\"'") && text[at + 1] == text[at - 1] &&
           (at == 1 || has_any(text.substr(at - 2, 1), "\n\t,; "));
}

/// The length of a prefix with the blank after it, or 0 if the line does not start so.
std::size_t led_by(std::string_view line, std::string_view prefix) {
    const std::string_view rest = trim_start(line);
    const bool led = rest.starts_with(prefix) && (rest.size() == prefix.size() || rest[prefix.size()] == ' ');
    return led ? line.size() - rest.size() + std::min(rest.size(), prefix.size() + 1) : 0;
}

/// No two entries have the same symbol, so a mark that starts several lines is none. A comment mark must start every
/// line with a number, or those lines are comments on the rest.
std::string_view line_prefix(std::string_view source) {
    for (const std::string_view prefix : {">", "-", "*", "+", "•", "##", "#>", "#", "//", "///", "%", "--"}) {
        std::size_t led = 0;
        std::size_t led_numbers = 0;
        std::size_t other_numbers = 0;
        for (std::string_view rest = source.substr(0, longest_exercise); !rest.empty();) {
            const std::string_view line = take_line(rest);
            const bool has_prefix = led_by(line, prefix) > 0;
            led += has_prefix ? 1 : 0;
            (has_prefix ? led_numbers : other_numbers) += has_digit(line) ? 1 : 0;
        }
        const bool bullet = is_one_of(prefix, {">", "-", "*", "+", "•"});
        if (led_numbers > 0 && (other_numbers == 0 || (bullet && led > 1 && 4 * led > other_numbers))) {
            return prefix;
        }
    }
    return "";
}

/// **Bold** and `code`. One character between backticks stays so, as it may be a separator.
bool strip_font(Text& text) {
    const std::string_view line = text.rest().substr(0, text.rest().find('\n'));
    if (prefix_length(line, {"\\`", "\\*"}) > 0 && line.size() > 2) { // Escaped.
        text.keep(2);
        return true;
    }
    const std::size_t mark = prefix_length(line, {"**", "`"});
    const std::size_t end = mark == 0 ? npos : line.find(line.substr(0, mark), mark);
    if (end == npos || end == mark) {
        return false;
    }
    if (mark == 1 && end == 2) {
        text.keep(3);
        return true;
    }
    text.replace(mark);
    text.keep(end - mark);
    text.replace(mark);
    return true;
}

/// Fraction(1, 3), np.int64(2) and 0.5f.
bool strip_number_type(Text& text) {
    const std::string_view rest = text.rest();
    if (rest.size() > 1 && (rest[0] == 'f' || rest[0] == 'F') && has_any(rest.substr(1, 1), ",})]") &&
        text.plain().substr(0, text.plain().find_last_not_of("0123456789") + 1).ends_with('.') &&
        is_digit(text.plain().back())) {
        text.replace(1);
        return true;
    }
    const std::size_t name = prefix_length(rest, {"Fraction(", "np.int64(", "np.int32(", "np.float64(", "np.str_("});
    const std::size_t end = name == 0 ? npos : rest.substr(0, 100).find(')');
    if (end == npos) {
        return false;
    }
    std::string inside(rest.substr(name, end - name));
    if (rest[0] == 'F') {
        std::erase(inside, ' ');
        std::ranges::replace(inside, ',', '/');
    }
    text.replace(end + 1, inside);
    return true;
}

/// Older books print 0.4 as ·4. After a name the dot is a separator, and alone at the start of a line a bullet.
bool lower_leading_point(Text& text) {
    const std::string_view rest = text.rest();
    const std::size_t point = prefix_length(rest, {"·", "⋅", "∙"});
    if (point == 0 || !has_digit(rest.substr(point, 1))) {
        return false;
    }
    const std::string_view before = text.plain().substr(text.plain().rfind('\n') + 1);
    const bool leads = trim(before).empty() ? has(rest.substr(point, rest.find('\n') - point), rest.substr(0, point))
                                            : has_any(before.substr(before.size() - 1), " \t:=,;({[|");
    if (leads) {
        text.replace(point, "0.");
    }
    return leads;
}

} // namespace

std::string cleaned(std::string_view text) {
    std::string clean;
    clean.reserve(text.size());
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (c == '\r' && !is_quoted_alone(text, at)) {
            clean += text.substr(at + 1, 1) == "\n" || text.substr(at + 1, 2) == "\r\n" ? "" : "\n";
        } else if (c == '\xEF' && text.substr(at, 3) == "\xEF\xBB\xBF") {
            at += 2;
        } else if (const std::size_t end = c == '\x1B' && text.substr(at + 1, 1) == "["
                                               ? text.find_first_not_of("0123456789;", at + 2)
                                               : npos;
                   end != npos && text[end] == 'm') {
            at = end;
        } else {
            clean += c;
        }
    }
    return clean.starts_with("sep=") && clean.find('\n') == 5 && !is_digit(clean[4]) ? clean.substr(5) : clean;
}

bool is_literal(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
    const std::size_t first = std::min(text.find_first_not_of("([{ \t\n"), text.size());
    const std::string_view inside = text.substr(first);
    if (first > 0 && prefix_length(inside, {"\"", "'"}) > 0) {
        const std::size_t stop = inside.find_first_of(std::string{inside[0], '\n'}, 1);
        return stop != npos && inside[stop] != '\n' && !has(text.substr(0, text.find('\n')), "{\t") && text[1] != '\t';
    }
    return prefix_length(text, {"[[", "[{", "[(", "{{"}) > 0 && (first > 2 || !has_any(text.substr(0, 8), "\t "));
}

void strip_markup(Text& text) {
    const std::string_view source = text.source();
    if (has_html_table(source)) {
        strip_html(text);
        return;
    }
    if (has(source.substr(0, longest_exercise), R"("=""0)")) { // A codeword that was kept as text: all cells are exact.
        text.keep(npos);
        return;
    }
    const bool exercise = source.size() <= longest_exercise && !is_literal(source);
    const bool tex = has_tex_table(source) || (exercise && has_formula(source));
    const bool code = has_any(source, "[{") && has_one_of(source, {"np.", "Fraction(", "f,", "f}", "F,"});
    const std::string_view prefix = line_prefix(source);
    TexStripper formulas(text);
    while (!text.rest().empty() && (exercise || tex || code || !prefix.empty()) && !text.cancelled()) {
        if (text.at_line_start() && !prefix.empty()) {
            text.replace(led_by(text.rest().substr(0, text.rest().find('\n')), prefix));
        }
        if (!text.rest().empty() && !(tex && formulas.step()) &&
            !(exercise && (strip_font(text) || lower_leading_point(text))) && !(code && strip_number_type(text))) {
            text.keep(1);
        }
    }
    text.keep(npos);
    if (exercise) {
        hide_asides(text);
    }
}

} // namespace huffviz::input
