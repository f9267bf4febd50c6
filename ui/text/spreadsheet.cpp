#include "text/spreadsheet.hpp"

#include "base/unicode.hpp"
#include "import/cells/strings.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>

namespace huffviz::ui {
namespace {

/// In double quotes, with its own doubled: the rule of both CSV and formulas.
std::string in_quotes(std::string_view text) {
    std::string result = "\"";
    for (const char c : text) {
        result.append(c == '"' ? 2 : 1, c);
    }
    return result + '"';
}

/// Whether every spreadsheet leaves it as it is: Latin letters or Chinese characters, and not a truth value.
bool is_plain_word(std::string_view text) {
    std::string lower;
    for (std::size_t offset = 0; offset < text.size();) {
        const char32_t c = next_code_point(text, offset);
        if (c < 0x80 ? std::isalpha(static_cast<int>(c)) == 0 : c < 0x4E00 || c > 0x9FFF) {
            return false;
        }
        lower += c < 0x80 ? static_cast<char>(std::tolower(static_cast<int>(c))) : '?';
    }
    return lower != "true" && lower != "false";
}

/// A whole number or a decimal that comes back as it was written. From 12 digits on, Excel shows and saves 1.2E+11.
bool is_steady_number(std::string_view text) {
    const std::string_view whole = text.substr(0, text.find('.'));
    const std::string_view decimals = text.substr(std::min(whole.size() + 1, text.size()));
    const bool ends_well = whole == text || (input::all_digits(decimals) && !decimals.ends_with('0'));
    return text.size() < 12 && input::all_digits(whole) && (whole == "0" || !whole.starts_with('0')) && ends_well;
}

/// Words that cannot be taken for a formula, a truth value or a date such as "Mar 5".
bool is_steady_prose(std::string_view text) {
    const std::string lower = input::lower_case(text);
    const bool starts_as_month = input::prefix_length(lower, {"jan", "feb", "mar", "apr", "may", "jun", "jul", "aug",
                                                              "sep", "oct", "nov", "dec"}) > 0;
    constexpr std::size_t longest_date = 18;
    const bool may_be_date = starts_as_month && input::has_digit(text) && text.size() <= longest_date;
    const bool starts_as_word = input::is_letter(text.front()) || input::starts_with_han(text);
    return starts_as_word && !may_be_date && lower != "true" && lower != "false";
}

std::string steady_cell(std::string_view text) {
    if (text.empty() || is_steady_number(text)) {
        return std::string(text);
    }
    if (!is_steady_prose(text)) {
        return text_cell(text);
    }
    return input::has_any(text, "\",;\t\r\n") ? in_quotes(text) : std::string(text);
}

} // namespace

std::string text_cell(std::string_view text) {
    if (is_plain_word(text)) {
        return std::string(text);
    }
    // Excel takes 255 UTF-16 units in one literal, so a long text is joined from parts.
    constexpr std::size_t longest_part = 250;
    std::string formula = "=";
    for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
        while (end < text.size() && end - start < longest_part) {
            next_code_point(text, end);
        }
        formula += (start == 0 ? "" : "&") + in_quotes(text.substr(start, end - start));
    }
    return in_quotes(formula);
}

std::string weight_cell(std::string_view weight) {
    const bool looks_like_date = weight.find('/') != std::string_view::npos;
    return looks_like_date ? text_cell(weight) : std::string(weight);
}

std::string csv_file(const std::vector<std::vector<std::string>>& rows) {
    std::string file = "\uFEFF"; // Without it, Excel does not take the file for UTF-8.
    for (const std::vector<std::string>& row : rows) {
        for (const std::string& cell : row) {
            file += (&cell == row.data() ? "" : ",") + steady_cell(cell);
        }
        file += "\r\n";
    }
    return file;
}

} // namespace huffviz::ui
