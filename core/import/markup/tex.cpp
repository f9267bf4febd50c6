#include "import/markup/tex.hpp"

#include "import/cells/strings.hpp"

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <string>
#include <utility>

namespace huffviz::input {
namespace {

/// The command that `text` starts with: a backslash, then letters or one other character. Empty if there is none.
std::string_view tex_command(std::string_view text) {
    std::size_t end = 1;
    while (text.starts_with('\\') && end < text.size() && is_letter(text[end])) {
        ++end;
    }
    return text.starts_with('\\') ? text.substr(0, std::max<std::size_t>(end, 2)) : "";
}

/// Moves past a short group in these brackets, and returns what is in it. Where none follows, nothing moves.
std::string_view take_tex_group(std::string_view& text, std::string_view brackets = "{}") {
    constexpr std::size_t longest = 200;
    std::size_t depth = 0;
    for (std::size_t i = 0; text.starts_with(brackets[0]) && i < std::min(text.size(), longest); ++i) {
        depth += text[i] == brackets[0] ? 1 : 0;
        if (text[i] == brackets[1] && --depth == 0) {
            const std::string_view inside = text.substr(1, i - 1);
            text.remove_prefix(i + 1);
            return inside;
        }
    }
    return "";
}

/// A group, or one digit as in \frac12.
std::string_view take_tex_argument(std::string_view& text) {
    if (text.empty() || !is_digit(text[0])) {
        return take_tex_group(text);
    }
    return std::exchange(text, text.substr(1)).substr(0, 1);
}

bool is_tex_table(std::string_view environment) {
    return has_one_of(environment, {"tabular", "longtable", "array", "matrix", "cases"}) && environment != "eqnarray";
}

/// What a command shows. Its arguments are taken from `rest`, unless they are text like any other.
std::string tex_shown(std::string_view command, std::string_view& rest, bool after_digit) {
    if (is_one_of(command, {"\\frac", "\\dfrac", "\\tfrac", "\\nicefrac"})) {
        const std::string top(take_tex_argument(rest));
        // The blank keeps one and a half from reading as 11/2.
        return (after_digit ? " " : "") + top + "/" + std::string(take_tex_argument(rest));
    }
    if (command == "\\verb" && rest.size() > 2 && is_ascii(rest[0]) && rest[2] == rest[0]) {
        return std::string(std::exchange(rest, rest.substr(3)).substr(1, 1));
    }
    if (is_one_of(command, {"\\cline", "\\cmidrule", "\\rowcolor", "\\cellcolor", "\\label", "\\hspace", "\\tag"})) {
        take_tex_group(rest, "[]");
        take_tex_group(rest, "()");
        take_tex_group(rest);
        return "";
    }
    if (command == "\\cdot") { // Between digits it is a raised decimal point.
        rest = after_digit && has_digit(trim_start(rest).substr(0, 1)) ? trim_start(rest) : rest;
        return "·";
    }
    if (is_one_of(command, {"\\textvisiblespace", "\\sqcup"})) {
        return "␣";
    }
    if (is_one_of(command, {"\\,", "\\;", "\\:", "\\ ", "\\quad", "\\qquad", "\\item"})) {
        return " ";
    }
    if (command.ends_with("dots") || is_one_of(command, {"\\to", "\\rightarrow"})) {
        return command.ends_with("dots") ? "…" : "→";
    }
    const bool font =
        (prefix_length(command, {"\\text", "\\math", "\\big", "\\Big"}) > 0 && !rest.starts_with("{}")) ||
        command.ends_with("rule") ||
        is_one_of(command, {"\\hline", "\\endhead", "\\emph", "\\mbox", "\\bf", "\\it", "\\tt", "\\rm", "\\!",
                            "\\bfseries", "\\num", "\\left", "\\right", "\\displaystyle", "\\centering", "\\caption"});
    const bool escape = command.size() == 2 && has_any(command.substr(1), "%&_#${}");
    return font ? "" : std::string(command.substr(escape ? 1 : 0));
}

} // namespace

bool has_tex_table(std::string_view text) {
    return has(text, "\\\\") && (has(text, "\\begin{") || (has(text, " & ") && has(text, "\\\\\n")));
}

bool has_formula(std::string_view text) {
    bool opened = false;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view line = take_line(rest);
        // In a table of symbols, a dollar stands alone. In one of Markdown, \[ is a bracket.
        const std::size_t percent = line.find("\\%");
        const bool ruled = line.starts_with('|');
        opened = opened || has(line, "\\(") || (has(line, "\\[") && !ruled);
        if (std::ranges::count(line, '$') > 1 ||
            (has_one_of(line, {"\\frac", "\\quad", "0\\cdot"}) && !(ruled && has_one_of(line, {"\\\\f", "\\\\q"}))) ||
            (percent != npos && has_digit(line.substr(0, percent))) || (opened && has_one_of(line, {"\\)", "\\]"}))) {
            return true;
        }
    }
    return false;
}

TexStripper::TexStripper(Text& text) : text_(text), bare_rows_(!has(text.source(), "\\begin{")) {}

bool TexStripper::step() {
    const std::string_view rest = text_.rest();
    const bool after_digit = !text_.plain().empty() && is_digit(text_.plain().back());
    if (rest[0] == '\\') {
        take_command(after_digit);
    } else if (rest[0] == '$') {
        in_formula_ = !in_formula_;
        text_.replace(rest.starts_with("$$") ? 2 : 1);
    } else if (rest[0] == '&' && (tables_ > 0 || bare_rows_)) {
        text_.replace(1, std::string(std::exchange(columns_, 1), '\t'));
    } else if (rest[0] == '%' && tables_ > 0 && !after_digit) { // People forget to escape 25%.
        text_.replace(rest.find('\n'));
    } else if (rest[0] == '{' && (in_formula_ || tables_ > 0 || groups_ > 0 || after_command_)) {
        ++groups_;
        text_.replace(1);
    } else if (rest[0] == '}' && groups_ > 0) {
        --groups_;
        text_.replace(1);
    } else if ((has_any(rest.substr(0, 1), "\n\t~") && tables_ > 0) || (rest[0] == '~' && in_formula_)) {
        text_.replace(1, " ");
    } else {
        after_command_ = false;
        return false;
    }
    after_command_ = rest[0] == '\\';
    return true;
}

void TexStripper::take_command(bool after_digit) {
    const std::string_view command = tex_command(text_.rest());
    std::string_view rest = text_.rest().substr(command.size());
    std::string shown;
    if (command == "\\begin" || command == "\\end") {
        const std::string_view environment = take_tex_group(rest);
        if (command == "\\begin") {
            take_tex_group(rest, "[]");
            for (rest = trim_start(rest); !has(environment, "matrix") && !take_tex_group(rest).empty();) {
            }
        }
        if (is_tex_table(environment)) {
            tables_ = command == "\\begin" ? tables_ + 1 : std::max(tables_ - 1, 0);
            shown = "\n\n";
        }
    } else if (command == "\\\\" || command == "\\tabularnewline") {
        take_tex_group(rest, "[]"); // The space below the row.
        shown = tables_ > 0 || !trim_start(rest).starts_with('\n') ? "\n" : "";
        columns_ = 1;
    } else if (command == "\\multicolumn") {
        const std::string_view count = take_tex_group(rest);
        std::from_chars(count.data(), count.data() + count.size(), columns_);
        take_tex_group(rest);
    } else if (is_one_of(command, {"\\(", "\\[", "\\)", "\\]"})) {
        in_formula_ = has_any(command, "([");
    } else {
        shown = tex_shown(command, rest, after_digit);
    }
    text_.replace(text_.rest().size() - rest.size(), shown);
}

} // namespace huffviz::input
