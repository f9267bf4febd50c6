#include "roster/roster.hpp"

#include "base/unicode.hpp"
#include "import/cells/strings.hpp"
#include "roster/headings.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace huffviz {
namespace {

std::vector<std::string> blank_separated(std::string_view line) {
    std::vector<std::string> words;
    for (bool starts_word = true; !line.empty();) {
        const std::size_t blank = input::blank_length(line);
        if (blank == 0) {
            (starts_word ? words.emplace_back() : words.back()) += line.front();
        }
        starts_word = blank > 0;
        line.remove_prefix(std::max<std::size_t>(blank, 1));
    }
    return words;
}

bool most_rows(std::span<const TextRow> rows, const auto& holds) {
    return 2 * std::ranges::count_if(rows, holds) >= std::ssize(rows);
}

/// Cuts each line of a plain list into an id and a name. The id is the longest word with a digit, which passes over
/// the "1." of a numbered list; where ids have no digits, as with user names, it is the first word.
void cut_plain_list(std::span<TextRow> rows) {
    const bool ids_have_digits = most_rows(rows, [](const TextRow& row) { return input::has_digit(row[0]); });
    for (TextRow& row : rows) {
        const std::vector<std::string> words = blank_separated(row[0]);
        row.cells = {"", ""};
        for (const std::string& word : words) {
            const bool is_id = ids_have_digits ? input::has_digit(word) : &word == words.data();
            if (!is_id) {
                row.cells[1] += (row[1].empty() ? "" : " ") + word;
            } else if (word.size() > row[0].size()) {
                row.cells[0] = word;
            }
        }
    }
}

/// With no headings, the ids are the first column with digits, unless that only counts 1, 2, 3 beside another.
StudentColumns guess_student_columns(const TextRows& rows) {
    std::vector<std::size_t> with_digits;
    std::vector<std::size_t> without;
    for (std::size_t column = 0; column < std::max<std::size_t>(rows.back().cells.size(), 2); ++column) {
        const bool digits = most_rows(rows, [&](const TextRow& row) { return input::has_digit(row[column]); });
        (digits ? with_digits : without).push_back(column);
    }
    StudentColumns columns;
    while (columns.first_row + 1 < rows.size() && rows[columns.first_row].cells.size() == 1 &&
           !input::is_ascii(rows[columns.first_row][0].back())) {
        ++columns.first_row; // A title.
    }
    const TextRow& first = rows[columns.first_row];
    const bool counts_rows = with_digits.size() > 1 && first[with_digits[0]] == "1" && first[with_digits[1]].size() > 2;
    columns.id = with_digits.empty() ? 0 : with_digits[counts_rows ? 1 : 0];
    std::erase(without, columns.id);
    columns.name.assign(without.begin(), without.begin() + (without.empty() ? 0 : 1));
    return columns;
}

/// A total, a place to sign, or one of the two rows that Canvas adds to its students.
bool is_about_no_student(const TextRow& row, const Student& student) {
    const std::string first = input::lower_case(*std::ranges::find_if_not(row.cells, &std::string::empty));
    const bool is_remark =
        input::prefix_length(first, {"合计", "共", "总计", "总人数", "制表", "打印", "任课", "教师", "备注", "注：",
                                     "total", "printed", "signature", "points possible", "student, test"}) > 0;
    const bool has_real_id = input::has_digit(student.id) && std::ranges::all_of(student.id, input::is_ascii) &&
                             !input::has(student.id, " ");
    return is_remark && !has_real_id;
}

Result<Roster> roster_of(const TextRows& rows, const StudentColumns& columns) {
    Roster roster;
    std::map<std::string, std::size_t> rows_by_id;
    for (const TextRow& row : std::span(rows).subspan(columns.first_row)) {
        Student student = columns.student(row);
        const bool repeats_headings = columns.first_row > 0 && row.cells == rows[columns.first_row - 1].cells;
        if (repeats_headings || is_about_no_student(row, student)) {
            continue;
        }
        const std::string key = id_key(student.id);
        const std::vector<Fact> facts{{"row", row.number}, {"id", shortened(student.id, 30)}};
        if (key.empty()) {
            return fail("homework.roster_no_id", facts);
        }
        if (student.id.size() > longest_id) {
            return fail("homework.roster_long_id", facts);
        }
        if (input::has(key, "e+") && input::has(key, ".") && input::is_digit(key.front())) {
            return fail("homework.roster_rounded_id", facts);
        }
        if (const auto [first, is_new] = rows_by_id.emplace(key, row.number); !is_new) {
            return fail("homework.roster_repeated", {facts[0], facts[1], {"first", first->second}});
        }
        roster.push_back(std::move(student));
    }
    if (roster.size() > most_students) {
        return fail("homework.roster_too_long", {{"count", roster.size()}, {"limit", most_students}});
    }
    return roster.empty() ? fail("homework.roster_empty") : Result<Roster>(std::move(roster));
}

} // namespace

Result<Roster> read_roster(std::string_view bytes, const std::string& encoding) {
    Result<std::vector<TextRows>> sheets = read_text_rows(bytes, encoding);
    if (!sheets) {
        return fail(sheets.error());
    }
    std::erase_if(*sheets, [](const TextRows& rows) { return rows.empty(); });
    if (sheets->empty()) {
        return fail("homework.roster_empty");
    }
    const auto headed =
        std::ranges::find_if(*sheets, [](const auto& rows) { return find_student_columns(rows).has_value(); });
    TextRows& rows = headed == sheets->end() ? sheets->front() : *headed;
    const std::optional<StudentColumns> columns = find_student_columns(rows);
    if (std::ranges::all_of(rows, [](const TextRow& row) { return row.cells.size() == 1; })) {
        const std::size_t first_row = columns ? columns->first_row : 0;
        cut_plain_list(std::span(rows).subspan(first_row));
        std::erase_if(rows, [](const TextRow& row) { return row[0].empty() && row[1].empty(); });
        return roster_of(rows, {first_row, 0, {1}});
    }
    return roster_of(rows, columns ? *columns : guess_student_columns(rows));
}

} // namespace huffviz
