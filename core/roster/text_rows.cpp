#include "roster/text_rows.hpp"

#include "import/cells/strings.hpp"
#include "import/decode/decoder.hpp"
#include "import/markup/markup.hpp"
#include "import/read_table.hpp"
#include "import/workbook/xlsx.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace huffviz {
namespace {

/// Removes a text in double quotes from the start of `rest`, and gives it with its doubled quotes made single.
std::optional<std::string> take_in_quotes(std::string_view& rest) {
    std::string content;
    for (std::size_t at = 1; rest.starts_with('"') && at < rest.size(); ++at) {
        if (rest[at] == '"' && !rest.substr(++at).starts_with('"')) {
            rest.remove_prefix(at);
            return content;
        }
        content += rest[at];
    }
    return std::nullopt;
}

/// 007 for ="007", which is how exports keep a cell as text. A long one is joined from parts by &.
std::string without_formula(std::string_view cell) {
    std::string text;
    for (std::string_view rest = cell; rest.starts_with(text.empty() ? '=' : '&');) {
        rest.remove_prefix(1);
        const std::optional<std::string> part = take_in_quotes(rest);
        text += part.value_or("");
        if (!part || rest.empty()) {
            return part ? text : std::string(cell);
        }
    }
    return std::string(cell);
}

/// Removes a cell from `rest`, up to its separator. A quote that does not close there is a character like any other.
std::string take_csv_cell(std::string_view& rest, std::string_view separator) {
    const auto ends_cell = [&](std::string_view text) {
        return text.empty() || text.starts_with('\n') || text.starts_with(separator);
    };
    std::string_view after = rest.substr(std::min(rest.find_first_not_of(' '), rest.size()));
    std::optional<std::string> cell = take_in_quotes(after);
    if (!cell || !ends_cell(after)) {
        for (after = rest; !ends_cell(after);) {
            after.remove_prefix(1);
        }
        cell = rest.substr(0, rest.size() - after.size());
    }
    rest = after;
    return without_formula(input::trim(*cell));
}

void add_unless_blank(TextRows& rows, TextRow row) {
    while (!row.cells.empty() && row.cells.back().empty()) {
        row.cells.pop_back();
    }
    if (!row.cells.empty()) {
        rows.push_back(std::move(row));
    }
}

struct SeparatedRows {
    TextRows rows;
    std::size_t separated = 0; ///< How many of them had the separator.
};

Result<SeparatedRows> rows_separated_by(std::string_view text, std::string_view separator) {
    SeparatedRows cut;
    std::size_t cells = 0;
    for (std::size_t number = 1; !text.empty(); ++number) {
        TextRow row{number, {take_csv_cell(text, separator)}};
        while (!text.empty() && !text.starts_with('\n') && cells + row.cells.size() <= input::max_cells) {
            text.remove_prefix(separator.size());
            row.cells.push_back(take_csv_cell(text, separator));
        }
        cells += row.cells.size();
        if (cells > input::max_cells) {
            return fail("input.too_many_cells");
        }
        text.remove_prefix(text.empty() ? 0 : 1);
        cut.separated += row.cells.size() > 1 ? 1 : 0;
        add_unless_blank(cut.rows, std::move(row));
    }
    return cut;
}

/// By the separator that most rows have.
Result<TextRows> rows_of_text(std::string_view text) {
    SeparatedRows best;
    for (const std::string_view separator : {"\t", ",", ";", "，"}) {
        Result<SeparatedRows> cut = rows_separated_by(text, separator);
        if (!cut) {
            return fail(cut.error());
        }
        if (cut->separated > best.separated && 2 * cut->separated >= cut->rows.size()) {
            best = std::move(*cut);
        }
    }
    if (best.separated == 0) {
        return rows_separated_by(text, "\n").map([](SeparatedRows cut) { return std::move(cut.rows); });
    }
    return std::move(best.rows);
}

TextRows rows_of_sheet(const input::Sheet& sheet) {
    const input::Text text(sheet.text);
    TextRows rows;
    for (const input::Record& record : sheet.grid.records) {
        TextRow row{text.line(record.offset())};
        for (const input::Cell& cell : record.cells) {
            row.cells.emplace_back(input::trim(cell.text));
        }
        add_unless_blank(rows, std::move(row));
    }
    return rows;
}

} // namespace

const std::string& TextRow::operator[](std::size_t column) const {
    static const std::string missing;
    return column < cells.size() ? cells[column] : missing;
}

Result<std::vector<TextRows>> read_text_rows(std::string_view bytes, const std::string& encoding) {
    if (input::is_zip(bytes)) {
        return input::read_xlsx(bytes, max_table_bytes).map([](const std::vector<input::Sheet>& sheets) {
            std::vector<TextRows> all(sheets.size());
            std::ranges::transform(sheets, all.begin(), rows_of_sheet);
            return all;
        });
    }
    const Result<std::string> decoded = input::Decoder(encoding).decode(bytes, true);
    if (!decoded) {
        return fail(decoded.error());
    }
    const std::string source = input::cleaned(*decoded);
    input::Text text(source);
    // Many registrars' “.xls” files are web pages.
    input::has_html_table(source) ? input::strip_html(text) : text.keep(input::npos);
    return rows_of_text(text.plain()).map([](TextRows rows) { return std::vector<TextRows>{std::move(rows)}; });
}

} // namespace huffviz
