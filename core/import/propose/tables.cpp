#include "import/cells/number.hpp"
#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"
#include "import/cells/vocabulary.hpp"
#include "import/propose/reading.hpp"
#include "import/tokens/cut.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::input {
namespace {

using Cells = std::span<const Cell>;

constexpr std::size_t longest_period = 5;

Cells filled(const Record& row) {
    return Cells(row.cells).first(row.width());
}

bool is_name(const Cell& cell) {
    return is_short_name(cell.text);
}

bool is_numeral(const Cell& cell) {
    return cell.number;
}

bool is_text(const Cell& cell) {
    return !cell.number && !cell.blank();
}

bool is_long_heading(const Cell& cell) {
    return !cell.number && !is_name(cell) && heading_of(cell.text) != Heading::unknown;
}

/// Of the first few cells after the one that may be a label.
template <typename Test>
bool mostly(const Record& row, Test test) {
    const Cells cells =
        filled(row).first(std::min<std::size_t>(row.width(), 64)).subspan(row.width() > 1 && !row[0].number ? 1 : 0);
    return 2 * std::ranges::count_if(cells, test) >= std::ssize(cells);
}

bool rises(Cells cells) {
    const auto value = [](const Cell& cell) { return rough_value(cell.text); };
    return std::ranges::all_of(cells, all_digits, &Cell::text) &&
           std::ranges::adjacent_find(cells, [&](const Cell& a, const Cell& b) { return value(a) >= value(b); }) ==
               cells.end();
}

/// "-1 0 1" cannot be weights. They are the values of a variable if they are evenly spaced, or over probabilities.
bool are_signed_levels(const Record& row, const Record& below) {
    const auto is_negative = [](const Cell& cell) { return prefix_length(cell.text, {"-", "−"}) > 0; };
    if (row.width() != below.width() || !std::ranges::all_of(filled(row), is_numeral) ||
        std::ranges::none_of(filled(row), is_negative) || std::ranges::any_of(filled(below), is_negative)) {
        return false;
    }
    const auto level = [&](std::size_t i) {
        const std::string_view text = row[i].text;
        return (is_negative(row[i]) ? -1 : 1) * rough_value(text.substr(prefix_length(text, {"-", "−", "+"})));
    };
    double sum = 0;
    bool even = true;
    for (std::size_t i = 0; i < row.width(); ++i) {
        sum += rough_value(below[i].text);
        even = even && (i < 2 || std::abs(level(i) - 2 * level(i - 1) + level(i - 2)) < 1e-9);
    }
    return even || std::abs(sum - 1) < 0.02;
}

/// Numbers are symbols if a label says so, if they count up or have signs, or if they are the digits among other
/// characters.
bool numbers_are_symbols(const Record& row, const Record& below) {
    const Heading label = heading_of(row[0].text);
    const bool over_weights = heading_of(below[0].text) == Heading::weight;
    if (!below[0].number && !below[0].blank() && !over_weights) {
        return !is_name(below[0]) && row.width() > 2 &&
               (label == Heading::symbol || (row.width() > 3 && !is_name(row[0]) && rises(filled(row).subspan(1))));
    }
    const bool mixed =
        std::ranges::all_of(filled(row), is_name) && std::ranges::any_of(filled(row), is_text) && below[0].number;
    return label != Heading::weight && label != Heading::derived && row.width() > 2 &&
           (label == Heading::symbol || mixed || are_signed_levels(row, below) ||
            counts_up(filled(row).subspan(row[0].number ? 0 : 1)) ||
            (!row[0].number && over_weights &&
             (!is_name(below[0]) || (row.width() > 3 && is_one_of(row[0].text, {"x", "X", "s", "S"})))));
}

/// Whether a row holds the symbols of the numbers below it. "Build the tree for" is not four symbols.
bool heads_block(const Record& row, const Record& below, bool firm) {
    if ((row.comment && row[0].text.size() > 1) || below.comment || !mostly(below, is_numeral)) {
        return false;
    }
    if (mostly(row, is_numeral)) {
        return numbers_are_symbols(row, below);
    }
    const bool fits = row.width() <= below.width() + 1 && below.width() <= row.width() + 1;
    const bool sentence =
        !firm && row.width() < 8 && heading_of(row[0].text) != Heading::symbol &&
        (speaks_of_subject(row.excerpt()) || has_one_of(lower_case(row.excerpt()), {"sample input", "input sample"}) ||
         suffix_length(filled(row).back().text, {":", "："}) > 0);
    return row.width() > 1 && below.width() > (below[0].number ? 1 : 2) &&
           (mostly(row, is_name) || row.width() > 20 || (fits && !sentence));
}

/// Adds a row for each column of a block. The labels of its rows, where they have any, make a header.
void add_block(std::span<const Record> block, Grid& upright) {
    const Record& top = block[0];
    const bool of_years = block.size() > 2 && is_long_heading(top[0]) && block[1].width() == top.width();
    const auto is_label = [&](const Cell& cell) {
        return (!cell.number && !is_meant_as_number(cell.text)) ||
               (of_years && cell.text.size() == 4 && all_digits(cell.text));
    };
    const bool below = block.size() > 1 && is_label(block[1][0]);
    const std::size_t weights = block.size() > 1 ? block[1].width() - (below ? 1 : 0) : 0;
    // 字 is a heading, but over a weight it is a symbol like any other.
    const bool labelled =
        top.width() != weights && (heading_of(top[0].text) == Heading::symbol ||
                                   (below && top.width() == weights + 1) || (mostly(top, is_name) && !is_name(top[0])));
    std::size_t width = 0;
    std::vector<std::size_t> skips;
    for (const Record& row : block) {
        skips.push_back(
            (&row == &top ? labelled || (is_long_heading(top[0]) && mostly(top, is_name)) : is_label(row[0])) ? 1 : 0);
        width = std::max(width, row.width() - skips.back());
    }
    for (std::size_t column = upright.records.empty() ? 0 : 1; column <= width && column * block.size() < max_cells;
         ++column) {
        Record record;
        for (std::size_t i = 0; i < block.size(); ++i) {
            record.cells.push_back(block[i][column + skips[i] - 1]);
        }
        upright.add(std::move(record));
    }
}

/// A table whose weights are under its symbols, in one block or several, turned upright.
Grid turned(std::span<const Record> rows, bool firm) {
    const auto heads = [firm](const Record& row, const Record& below) { return heads_block(row, below, firm); };
    constexpr std::ptrdiff_t tallest_block = 32;
    const std::span top = rows.first(std::min<std::size_t>(rows.size(), 200));
    const auto first = std::ranges::adjacent_find(top, heads);
    Grid upright;
    for (auto start = first, end = first; first != top.end() && start != rows.end(); start = end) {
        // The next block may be short, or have lost its weights.
        const auto starts_block = [&](auto row) {
            const bool names = !mostly(*row, is_numeral) && std::ranges::all_of(filled(*row), is_name);
            const bool same_label = !is_name((*first)[0]) && is_text((*row)[0]) && (*row)[0].text == (*first)[0].text;
            return same_label ||
                   (names && mostly(*first, is_name) &&
                    is_letter((*row)[0].text[0]) == is_letter((*first)[1].text[0])) ||
                   (row + 1 != rows.end() && heading_of((*row)[0].text) <= Heading::symbol && heads(*row, *(row + 1)) &&
                    !(*row)[0].number && (!mostly(*row, is_numeral) || mostly(*first, is_numeral)));
        };
        const auto goes_on = [&](const Record& row) {
            return !row.comment && row.width() + 1 >= start->width() && row.width() <= start->width() + 1 &&
                   (mostly(row, is_numeral) || (!row.after_gap && is_long_heading(row[0])));
        };
        for (end = start + 1; end != rows.end() && (end == start + 1 || (goes_on(*end) && !starts_block(end)));) {
            if (++end - start > tallest_block) {
                return {};
            }
        }
        add_block({start, end}, upright);
        end = end != rows.end() && starts_block(end) ? end : rows.end();
    }
    return upright;
}

/// "a b c 45 13 12" as the rows that it was: a row starts at each label, or else where text turns into numbers.
std::vector<Record> in_runs(Cells cells, bool labelled) {
    const bool names = 3 * std::ranges::count_if(cells, [](const Cell& c) { return is_text(c) && is_name(c); }) >
                       std::ranges::count_if(cells, is_text);
    const auto is_weight = [](const Cell& cell) {
        return cell.number || (!is_name(cell) && is_meant_as_number(cell.text));
    };
    const auto is_label = [&](const Cell& cell) {
        return labelled ? is_long_heading(cell) &&
                              (cell.text == cells[0].text || heading_of(cell.text) == Heading::weight || names)
                        : !is_weight(cell) && !is_name(cell) && (names || is_sentence(cell.text));
    };
    std::vector<Record> rows;
    for (const Cell& cell : cells) {
        const Cell* const previous = rows.empty() ? nullptr : &rows.back().cells.back();
        if (previous == nullptr || is_label(cell) ||
            (!labelled && !is_label(*previous) && is_weight(cell) != is_weight(*previous))) {
            rows.emplace_back();
        }
        rows.back().cells.push_back(cell);
    }
    // Other labels show only by the count: "x a b p 5 3".
    if (rows.size() > 1 && rows[0].cells.size() == rows[1].cells.size() + 2 && rows[1][0].number &&
        (!is_name(rows[0].cells.back()) || heading_of(rows[0].cells.back().text) == Heading::weight)) {
        rows[1].cells.insert(rows[1].cells.begin(), rows[0].cells.back());
        rows[0].cells.pop_back();
    }
    return rows;
}

/// The fewest cells after which text and numbers come round again, or 0. Headings at the start say so too.
std::size_t period_of(Cells cells) {
    const auto headings = static_cast<std::size_t>(std::ranges::find_if_not(cells, is_long_heading) - cells.begin());
    const Cells body =
        cells.subspan(static_cast<std::size_t>(std::ranges::find_if(cells, &Cell::number) - cells.begin()));
    for (std::size_t period = 2; period <= longest_period && period < body.size(); ++period) {
        std::array<std::size_t, longest_period> texts{};
        for (std::size_t i = 0; i < body.size(); ++i) {
            texts.at(i % period) += body[i].number ? 0 : 1;
        }
        const std::size_t rounds = body.size() / period;
        if (4 * texts[0] <= rounds + 1 && 2 * std::ranges::max(texts) > rounds &&
            (period == 2 || std::ranges::max(texts) > 1)) {
            return period;
        }
    }
    return headings > 1 && headings <= longest_period ? headings : 0;
}

/// Deals cells into rows of `period`.
void deal(Cells cells, std::size_t period, std::vector<Record>& rows) {
    for (; !cells.empty(); cells = cells.subspan(rows.back().cells.size())) {
        rows.push_back({.cells = {cells.begin(), cells.begin() + std::ptrdiff_t(std::min(period, cells.size()))}});
    }
}

/// Whether the later groups of columns have the same headings as the first, or else symbols of the same sort.
bool groups_match(const Record* header, std::span<const Record> rows, std::size_t period) {
    const Record& first = rows[0];
    const auto symbol = static_cast<std::size_t>(std::ranges::find_if(first.cells, is_text) - first.cells.begin());
    const auto holds_names = [&](std::size_t column) {
        return std::ranges::all_of(rows.first(std::min<std::size_t>(rows.size(), 5)), [&](const Record& row) {
            return row.width() < first.width() || !row.holds_number() || is_name(row[column]);
        });
    };
    bool match = first.width() > period + 1 && symbol < period &&
                 (header != nullptr ||
                  (std::ranges::count_if(filled(first).first(period), is_text) == 1 && rows[1].width() > period &&
                   first[symbol + period].text != rows[1][symbol + period].text && first[0].text != "1" &&
                   first[symbol + period].text != first[symbol].text));
    for (std::size_t i = period; match && i < first.width(); ++i) {
        match = header != nullptr ? (*header)[i].text == (*header)[i - period].text
                                  : is_text(first[i]) == is_text(first[i % period]) &&
                                        (i % period != symbol || is_name(first[i]) == is_name(first[symbol]) ||
                                         holds_names(i) == holds_names(symbol));
    }
    return match;
}

/// Groups of columns as one table. Printed tables are read down each group, lists along each line.
std::optional<Reading> side_by_side(std::span<const Record> rows) {
    const auto first =
        std::ranges::find_if(rows, [](const Record& row) { return row.holds_number() && row.width() > 3; });
    const bool headed = first != rows.end() && first != rows.begin() && (first - 1)->width() == first->width() &&
                        !mostly(*(first - 1), is_name);
    for (std::size_t period = 2; period <= longest_period && rows.end() - first > (headed ? 0 : 1); ++period) {
        if (!groups_match(headed ? &*(first - 1) : nullptr, {first, rows.end()}, period)) {
            continue;
        }
        const bool downward = headed || (*(first + 1))[0].text == std::string(1, char((*first)[0].text[0] + 1));
        Reading reading;
        for (std::size_t start = 0; start < (downward ? first->width() : 1); start += period) {
            for (auto row = first - (headed ? 1 : 0); row != rows.end() && (row < first || row->holds_number());
                 ++row) {
                const Cells rest = filled(*row).subspan(std::min(start, row->width()));
                deal(rest.first(downward ? std::min(period, rest.size()) : rest.size()), period, reading.grid.records);
            }
        }
        std::erase_if(reading.grid.records, [](const Record& row) { return row.width() == 0; });
        reading.shape_note = {"input.joined_columns", {{"count", period}}};
        return reading;
    }
    return std::nullopt;
}

/// The readings of cells that come one to a line, or all on one line.
std::vector<Reading> sequence_readings(const Grid& grid) {
    const bool column = std::ranges::all_of(grid.records, [](const Record& row) { return row.cells.size() == 1; });
    const auto is_part = [&](const Record& row) {
        return column ? !row.comment : row.holds_number() && row.width() > 1;
    };
    std::vector<Cell> cells;
    if (column && std::ranges::all_of(grid.records, &Record::holds_number)) {
        return {};
    }
    for (std::size_t i = 0, parts = std::size_t(std::ranges::count_if(grid.records, is_part));
         (column || parts == 1) && i < grid.records.size(); ++i) {
        if (grid.records[i].comment && cells.size() > 3 && cells.back().number &&
            !is_comment(grid.records[i][0].text)) {
            break;
        }
        std::ranges::copy(is_part(grid.records[i]) ? filled(grid.records[i]) : Cells(), std::back_inserter(cells));
    }
    // The number of a question may stand above its wording.
    cells.erase(cells.begin(),
                cells.begin() +
                    (column && cells.size() > 4 && cells[0].number && !cells[1].number && !cells[2].number ? 1 : 0));
    std::vector<Reading> readings;
    const auto is_wording = [](const Cell& cell) { return cell.text.size() > 12 && speaks_of_subject(cell.text); };
    if (cells.size() < 4 || std::ranges::all_of(cells, &Cell::number) ||
        (!column && std::ranges::any_of(cells, is_wording))) {
        return readings;
    }
    const auto first = static_cast<std::size_t>(std::ranges::find_if(cells, &Cell::number) - cells.begin());
    const bool labelled =
        is_long_heading(cells[0]) && !is_long_heading(cells[1]) && std::ranges::count_if(cells, is_long_heading) > 1;
    const std::size_t period = labelled ? 0 : period_of(cells);
    // On one line, several texts to an entry are more likely entries that have run together.
    if (!column && period > 2 && !is_long_heading(cells[0]) &&
        std::ranges::count_if(Cells(cells).first(period), is_text) > 1) {
        return readings;
    }
    // An entry starts some cells before the first number. Only a header or a title may come before that.
    for (std::size_t lead = 1; lead <= period && (column || first < 2 * period); ++lead) {
        const std::size_t start = (first + period - lead) % period;
        if (first >= lead % period &&
            (start == 0 || (!is_name(cells[start - 1]) && (column || is_long_heading(cells[0]))))) {
            deal(Cells(cells).subspan(start), period,
                 readings.emplace_back(Grid{.border = column ? Border::firm : Border::blanks}).grid.records);
        }
    }
    if (period == 0) {
        readings.emplace_back(turned(in_runs(cells, labelled), column && labelled)).across = true;
    }
    for (Reading& reading : readings) {
        reading.one_line = !column;
    }
    return readings;
}

} // namespace

std::vector<Reading> table_readings(Grid grid, const Text& text) {
    std::vector<Reading> readings;
    std::optional<Reading> joined = grid.border == Border::colon ? std::nullopt : side_by_side(grid.records);
    if (joined) {
        readings.push_back(std::move(*joined));
    } else if (grid.border != Border::colon) {
        readings = sequence_readings(grid);
        readings.emplace_back(turned(grid.records, grid.border != Border::blanks)).across = true;
    }
    for (Reading& reading : readings) {
        reading.grid.border = grid.border == Border::semicolon ? grid.border : reading.grid.border;
        reading.grid.plain = grid.plain;
        reading.cut_at = grid.border;
    }
    if (!joined) {
        readings.emplace_back(std::move(grid));
    }
    std::erase_if(readings, [&](Reading& reading) { return !lay_out(reading, text); });
    if (!readings.empty() && !readings.back().across && readings.back().lists_a_code()) {
        readings.erase(readings.begin(), readings.end() - 1);
    }
    // Read down, one row of weights and the symbols above it are at most two entries.
    const auto is_one_row = [](const Reading& one) {
        return one.across && !one.strained && one.number_columns.size() == 1;
    };
    if (std::ranges::any_of(readings, is_one_row) && !readings.back().across && readings.back().entries.size() < 3) {
        readings.pop_back();
    }
    return readings;
}

} // namespace huffviz::input
