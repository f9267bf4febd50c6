#include "import/tokens/cut.hpp"

#include "base/unicode.hpp"
#include "import/cells/number.hpp"
#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"
#include "import/cells/vocabulary.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <map>
#include <optional>
#include <string>
#include <utility>

namespace huffviz::input {
namespace {

using Way = Cut::Way;

/// The length of the separator that a text starts with, or 0.
std::size_t separator_length(std::string_view text, const Cut& cut) {
    switch (cut.way) {
    case Way::at_mark:
    case Way::ruled: return text.starts_with(cut.mark) ? cut.mark.size() : 0;
    case Way::aligned: return prefix_length(text, {"  ", "\t", " \t"});
    case Way::lines: return 0;
    default:
        return blank_length(text) +
               (cut.way != Way::loose ? 0 : prefix_length(text, {"=>", "->", ":",  "=",  "：", "＝", "→",  ",",
                                                                 ";",  "，", "；", "、", "。", "(",  ")",  "{",
                                                                 "}",  "[",  "]",  "（", "）", "｛", "｝", "|"}));
    }
}

/// A place in a text, from which cells are read.
struct Scanner {
    [[nodiscard]] std::string_view rest() const { return text.substr(at); }
    [[nodiscard]] bool at_line_end() const { return at >= text.size() || text[at] == '\n'; }

    /// Moves past padding, and says whether a separator or the line's end follows.
    bool ends_cell(std::size_t& end) const {
        while (end < text.size() && text[end] == ' ' && separator_length(text.substr(end), cut) == 0) {
            ++end;
        }
        return end >= text.size() || text[end] == '\n' || separator_length(text.substr(end), cut) > 0;
    }

    /// A cell in quotes, if the cell ends with them. Otherwise the quote is a character like any other, as in `",14`.
    /// Programs print any character between quotes, escaped or not: '"' and "\" and '\''. Only CSV spans lines.
    std::optional<Cell> quoted_cell() {
        const std::size_t open = std::min(text.find_first_not_of(' ', at), text.size());
        const std::string_view quote = closing_quote(text.substr(open));
        const std::size_t start = open + quote.size();
        const bool csv = cut.way == Way::at_mark && cut.border != Border::colon && quote == "\"" &&
                         separator_length(text.substr(start), cut) == 0;
        std::string content;
        for (std::size_t end = start;
             !quote.empty() && end < std::min(text.size(), start + (quote == "\"" ? 100'000 : 200));) {
            const bool short_one = end < start + 2 && content != "\n";
            std::size_t after = end + quote.size();
            if (const bool closes = text.substr(end).starts_with(quote); closes && ends_cell(after)) {
                if (content != "\\" || !text.substr(end + 1).starts_with(quote)) {
                    at = after;
                    return Cell(std::move(content), {open, end + quote.size()}, Cell::Origin::quoted);
                }
            } else if (closes && (text.substr(end, 2) == "\"\"" || text[end - 1] == '\\') &&
                       (end != start || text.substr(end).starts_with("\"\"\""))) {
                end += text[end - 1] == '\\' && text.substr(end, 2) != "\"\"" ? 0 : 1;
                content.resize(content.size() - (content.ends_with('\\') && quote != "\"" ? 1 : 0));
            } else if ((closes && end > start) || (text[end] == '\n' && !csv && (!short_one || end != start))) {
                break;
            }
            content += text[end++];
        }
        return std::nullopt;
    }

    Cell cell() {
        if (std::optional<Cell> quoted =
                at_line_end() || is_letter(text[at]) || is_digit(text[at]) ? std::nullopt : quoted_cell()) {
            return std::move(*quoted);
        }
        const std::size_t start = at;
        while (!at_line_end() && (is_digit(text[at]) || is_letter(text[at]) || separator_length(rest(), cut) == 0)) {
            at += escapes && prefix_length(rest(), {"\\|", "\\\\"}) > 0 ? 2 : 1;
        }
        return {text.substr(start, at - start), start};
    }

    std::string_view text;
    Cut cut;
    std::size_t at = 0;
    bool escapes = false; ///< A bar after a backslash parts nothing.
};

/// A cell of Markdown without its backslashes and entities.
std::string unescaped_markdown(std::string_view text) {
    std::string shown;
    while (!text.empty()) {
        const bool escape = text.size() > 1 && text[0] == '\\' && has_any(text.substr(1, 1), "\\`*_#%$&~|{}[]<>");
        if (const auto entity = text == "&nbsp;" ? std::nullopt : take_entity(text)) {
            shown += *entity;
        } else {
            shown += text[escape ? 1 : 0];
            text.remove_prefix(escape ? 2 : 1);
        }
    }
    return shown;
}

/// The text of a spreadsheet's formula that only joins strings: ="007" is how exports keep that as text.
std::optional<std::string> formula_text(std::string_view formula) {
    if (formula.size() <= 3 || !formula.starts_with("=\"") || !formula.ends_with('"')) {
        return std::nullopt;
    }
    std::string text;
    for (std::string_view rest = formula.substr(2, formula.size() - 3); !rest.empty();) {
        const bool joint = rest.starts_with("\"&\"");
        text += joint ? "" : rest.substr(0, 1);
        rest.remove_prefix(joint ? 3 : rest.starts_with("\"\"") ? 2 : 1);
    }
    return text;
}

std::vector<Cell> marked_cells(Scanner& scanner, std::string_view line) {
    const Cut& cut = scanner.cut;
    scanner.escapes = cut.way == Way::ruled && has(line, " |"); // In |\|5| the backslash is the symbol.
    std::vector<Cell> cells;
    cells.reserve(2);
    for (bool more = true; more && cells.size() <= max_cells; scanner.at += more ? cut.mark.size() : 0) {
        Cell& cell = cells.emplace_back(scanner.cell());
        more = !scanner.at_line_end();
        if (std::optional<std::string> text = formula_text(cell.text)) {
            cell = {std::move(*text), cell.at, Cell::Origin::quoted};
        } else if (cut.way == Way::ruled && !cell.quoted() && has_any(cell.text, "\\&")) {
            cell = {unescaped_markdown(cell.text), cell.at, cell.origin};
        }
    }
    if (cut.way == Way::ruled && cells.size() > 2 && cells.front().blank() && cells.back().blank()) {
        cells = {cells.begin() + 1, cells.end() - 1};
    }
    return cells;
}

/// The symbol keeps its blanks. A line with no number at that end stays whole, unless it has just two words.
std::vector<Cell> count_and_symbol(Scanner& scanner, std::string_view line) {
    const bool count_first = scanner.cut.way == Way::count_first;
    const std::size_t start = std::exchange(scanner.at, scanner.at + line.size());
    const std::size_t blank = count_first ? line.find_first_of(" \t", line.find_first_not_of(" \t"))
                                          : line.find_last_of(" \t", line.find_last_not_of(" \t"));
    const auto cell = [&](std::size_t from, std::size_t to) {
        return Scanner{scanner.text.substr(0, start + std::min(to, line.size())), {Way::lines}, start + from}.cell();
    };
    if (blank != npos) {
        std::vector<Cell> cells{cell(0, blank), cell(blank + 1, npos)};
        const Cell& count = cells[count_first ? 0 : 1];
        const Cell& other = cells[count_first ? 1 : 0];
        if (count.number || is_meant_as_number(count.text) || (!has(other.text, " ") && !other.number)) {
            return cells;
        }
    }
    return {cell(0, npos)};
}

/// The cells between runs of separators. A number stays whole even if it holds one, as 0,5 does.
std::vector<Cell> spaced_cells(Scanner& scanner, std::string_view line) {
    std::vector<Cell> cells;
    scanner.at += line.starts_with("[1] ") && line.rfind(' ') > 3 ? 3 : 0; // R numbers the lines that it prints.
    while (!scanner.at_line_end() && cells.size() <= max_cells) {
        const std::string_view rest = scanner.rest();
        const bool in_list = !cells.empty() && cells.back().number && cells.back().at.end + 1 == scanner.at &&
                             scanner.text[scanner.at - 1] == ',';
        const std::size_t digits = std::min(rest.substr(0, 60).find_first_not_of("0123456789.,%\xC2\xA0"), rest.size());
        const std::string_view number =
            rest.substr(0, rest.substr(0, std::min<std::size_t>(digits, 60)).find_last_of("0123456789%") + 1);
        if (const std::size_t length = std::max(separator_length(rest, scanner.cut), blank_length(rest)); length > 0) {
            scanner.at += length;
        } else if (scanner.cut.way == Way::loose && rest.starts_with("- ") && !cells.empty()) {
            ++scanner.at;
        } else if (has_any(number, ",\xA0") && is_number(number) && !in_list &&
                   !has_any(rest.substr(digits, 1), ":=/")) {
            cells.emplace_back(number, std::exchange(scanner.at, scanner.at + number.size()));
        } else {
            cells.push_back(scanner.cell());
        }
    }
    return cells;
}

/// The comma of "a: 45," belongs to no cell.
void drop_closing_mark(Cell& last) {
    const std::string_view text = last.text;
    const std::size_t mark = last.quoted() ? 0 : suffix_length(text, {",", ";", "，", "；", "、", "。"});
    if (mark > 0 && is_number(text.substr(0, text.size() - mark))) {
        last = Cell(text.substr(0, text.size() - mark), last.at.begin);
    }
}

/// Whether a line is a sentence, or a title such as "Exercise 3" above all numbers, and so no row of a table.
bool is_wording(const Record& row, std::string_view line, Border border, bool after_numbers) {
    const std::string_view first = line.substr(0, std::min(line.find_first_of(" :="), line.find("：")));
    if (border != Border::blanks && row.cells.size() > 1 && !has(row[0].text, " ") && !is_sentence(row[0].text)) {
        return false;
    }
    const bool wordy = std::ranges::count(line, ' ') > 1;
    const std::size_t stop = suffix_length(line, {".", "?", ":", "。", "？", "：", "，"});
    const bool closed = stop > 0 && row.cells.back().text.size() != stop && (!row[1].number || first.size() != 1);
    const bool title = (!after_numbers || (wordy && has(line, ": ")) || line.starts_with("WPL")) &&
                       is_remark_word(first) && has_digit(line) && (first[0] < 'a' || first[0] > 'z') &&
                       first[0] != '"';
    return title || (closed && (is_sentence(line) || (has(line, " ") && is_letter(line[line.size() - 2])) ||
                                (wordy && line[0] == '(')));
}

/// In `,,5` among rows of two cells, the first comma is the symbol.
void restore_marks(Grid& grid, std::string_view mark) {
    std::map<std::size_t, std::size_t> sizes;
    for (const Record& record : grid.records) {
        sizes[record.cells.size()] += record.cells.size() > 1 ? 1 : 0;
    }
    const auto usual = std::ranges::max_element(sizes, {}, [](const auto& entry) { return entry.second; });
    for (Record& record : grid.records) {
        if (record.cells.size() == usual->first + 1) {
            const auto twin = std::ranges::adjacent_find(
                record.cells, [](const Cell& left, const Cell& right) { return left.blank() && right.blank(); });
            if (twin != record.cells.end()) {
                *twin = Cell(std::string(mark), {twin->at.end, twin->at.end + mark.size()}, Cell::Origin::quoted);
                record.cells.erase(twin + 1);
            }
        }
    }
}

/// Tabs that only line up the columns leave rows of different lengths, with as many filled cells in each.
void drop_padding_tabs(Grid& grid) {
    const Record* previous = nullptr;
    bool uneven = false;
    const auto filled = [](const Record& row) {
        return std::ssize(row.cells) - std::ranges::count(row.cells, "", &Cell::text);
    };
    for (const Record& row : grid.records) {
        if (row.holds_number()) {
            if (previous != nullptr && filled(row) != filled(*previous)) {
                return;
            }
            uneven = uneven || (previous != nullptr && row.cells.size() != previous->cells.size());
            previous = &row;
        }
    }
    for (std::size_t i = 0; uneven && i < grid.records.size(); ++i) {
        std::erase_if(grid.records[i].cells, [](const Cell& cell) { return cell.text.empty(); });
    }
}

/// "b,1,200" and "a,0,5" end in one number that should have been in quotes, if a header or other rows are narrower.
void join_numbers(Grid& grid, std::string_view plain) {
    std::size_t headed = 0;
    bool narrow = false;
    bool zeros = true;
    for (const Record& row : grid.records) {
        const Cell& last = row.cells.back();
        headed = headed == 0 && !row.holds_number() && !row.comment && heading_of(last.text) == Heading::weight
                     ? row.cells.size()
                     : headed;
        narrow = narrow || (row.cells.size() == 2 && last.number && !row.comment && !is_remark_word(row[0].text));
        zeros = zeros && (row.cells.size() < 3 || !last.number || (row.cells.size() == 3 && row[1].text == "0"));
    }
    const std::size_t width = std::max<std::size_t>(headed, 2);
    for (Record& row : grid.records) {
        if (row.cells.size() > width &&
            (headed > 1 || (!row[0].number && (zeros || (narrow && row.cells.back().text.size() >= 3))))) {
            const Span rest{row[width - 1].at.begin, row.cells.back().at.end};
            if (Cell whole(rest.of(plain), rest.begin); whole.number) {
                row.cells.resize(width);
                row.cells.back() = std::move(whole);
            }
        }
    }
}

} // namespace

std::vector<Cut> cuts_for(std::string_view text) {
    using enum Way;
    std::vector<Cut> cuts{{at_mark, Border::firm, "\t"},      {ruled, Border::firm, "|"},
                          {ruled, Border::firm, "│"},         {ruled, Border::firm, "｜"},
                          {at_mark, Border::semicolon, ";"},  {at_mark, Border::comma, ","},
                          {at_mark, Border::semicolon, "；"}, {at_mark, Border::comma, "，"}};
    for (const std::string_view mark : {"=>", "->", "→", ":", "：", "=", " - ", " – ", " — "}) {
        cuts.push_back({at_mark, Border::colon, mark});
    }
    cuts.insert(cuts.end(), {{count_first}, {count_last}, {aligned, Border::blanks, "  "}, {blanks}, {loose}});
    cuts.push_back({lines, Border::firm});
    // A mark that few lines of a long text have is one of its symbols.
    const std::string_view sample = text.substr(0, 100'000);
    const auto lines_there = std::ranges::count(sample, '\n');
    std::erase_if(cuts, [&](const Cut& cut) {
        std::ptrdiff_t found = 0;
        for (std::string_view rest = sample; !rest.empty() && !cut.mark.empty() && found * 20 <= lines_there;) {
            found += has(take_line(rest), cut.mark) ? 1 : 0;
        }
        return !cut.mark.empty() && (found == 0 || (lines_there > 1000 && found * 20 <= lines_there));
    });
    return cuts;
}

Result<Grid> cut_lines(const Text& text, const Cut& cut, std::size_t length, std::size_t start) {
    const std::string_view plain = text.plain().substr(0, length);
    Grid grid{.border = cut.border};
    grid.records.reserve(
        std::min(static_cast<std::size_t>(std::ranges::count(plain.substr(start), '\n')), max_cells / 16) + 1);
    std::size_t cell_count = 0;
    std::size_t comment_end = 0;
    bool numbers = false;
    bool barred = false;
    for (Scanner scanner{plain, cut, start}; scanner.at < plain.size() && !text.cancelled(); ++scanner.at) {
        const std::string_view line = scanner.rest().substr(0, scanner.rest().find('\n'));
        if (line.empty() || is_rule(line)) {
            grid.gap = true;
            scanner.at += line.size();
            continue;
        }
        if (scanner.at >= comment_end && line.starts_with("/*") && is_comment(line)) {
            comment_end = scanner.at + scanner.rest().substr(0, 10'000).find("*/") + 1;
        }
        Record record{.comment = scanner.at < comment_end || is_comment(line)};
        record.cells = cut.way <= Way::ruled || cut.way == Way::lines ? marked_cells(scanner, line)
                       : cut.way <= Way::count_last                   ? count_and_symbol(scanner, line)
                                                                      : spaced_cells(scanner, line);
        if (!record.cells.empty()) {
            drop_closing_mark(record.cells.back());
            record.comment = record.comment ||
                             (text.plain().size() < 100'000 && is_wording(record, trim(line), cut.border, numbers));
            // Below a row that starts with a bar, a line with none is no row.
            record.comment = record.comment || (barred && record.cells.size() == 1);
            barred = barred || (cut.way == Way::ruled && line.starts_with(cut.mark) && record.holds_number());
            numbers = numbers || record.holds_number();
        }
        if (cell_count += record.cells.size(); cell_count > max_cells) {
            return fail("input.too_many_cells");
        }
        grid.add(std::move(record));
    }
    if (cut.way == Way::at_mark || cut.way == Way::ruled) {
        restore_marks(grid, cut.mark);
    }
    if (cut.mark == "\t") {
        drop_padding_tabs(grid);
    } else if (cut.mark == ",") {
        join_numbers(grid, plain);
    }
    return grid;
}

bool is_rule(std::string_view line) {
    line = trim(line);
    if (!line.empty() && (is_letter(line[0]) || is_digit(line[0]))) {
        return false;
    }
    if (prefix_length(line, {"```", "~~~"}) > 0) {
        return !has_any(line, "&\t") && !is_digit(line.back());
    }
    // The lines of boxes start with E2 94 or E2 95.
    const auto strokes =
        std::ranges::count_if(line, [](char c) { return c == '-' || c == '=' || c == '\x94' || c == '\x95'; });
    const bool boxed = prefix_length(line, {"\xE2\x94", "\xE2\x95"}) > 0 && std::ranges::none_of(line, is_ascii);
    return (boxed || line.find_first_not_of("-=+|: \t") == npos) && strokes >= (has(line, "|") ? 2 : 3);
}

bool is_comment(std::string_view line) {
    line = trim_start(line);
    const std::size_t mark = prefix_length(line, {"####", "###", "##", "#", "//", "/*", "% ", "-- ", "; ", "<!--"});
    const std::string_view after = trim_start(line.substr(mark));
    const bool words = !after.empty() && (is_letter(after[0]) || !is_ascii(after[0]) || after[0] == '*');
    const bool spaced = mark > 1 || line.starts_with("# ");
    return mark > 0 && (after.empty() || line.starts_with("## ") || line.starts_with("###")
                            ? mark > 1
                            : words && (spaced || (!has_digit(line) && is_letter(line[1]))));
}

} // namespace huffviz::input
