#include "code/typed_code.hpp"
#include "import/cells/strings.hpp"
#include "import/work/shapes.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::input {
namespace {

constexpr std::size_t ht_fields = ht_column_names.size();

struct HtLine {
    std::vector<std::string> numbers;
    std::string symbol; ///< Empty if it names none.
};

bool is_no_link(std::string_view cell) {
    return is_one_of(lower_case(cell), {"0", "-1", "-", "null", "none", "nil"});
}

HtLine ht_line(const PrintedLine& printed) {
    HtLine line;
    const auto is_cell = [](const Printed& item) { return item.kind == 'n' || is_no_link(item.text); };
    const bool has_spare_cells = std::cmp_greater(std::ranges::count_if(printed.items, is_cell), ht_fields);
    for (const Printed& item : printed.items) {
        // A dash before the weight stands for the symbol that a merged row lacks.
        const bool is_no_symbol = item.kind == '-' && line.numbers.size() < 2 && has_spare_cells;
        if (is_cell(item) && !is_no_symbol) {
            line.numbers.push_back(item.text);
        } else if ((item.kind == 'a' || item.kind == 's') && item.text != "HT" && item.text != "ht") {
            line.symbol = printed_symbol(item);
        }
    }
    return line;
}

/// The last run of three or more lines that have numbers enough.
std::vector<HtLine> last_ht_lines(std::span<const PrintedLine> lines) {
    std::vector<HtLine> last;
    std::vector<HtLine> run;
    for (std::size_t i = 0; i <= lines.size(); ++i) {
        HtLine line = i < lines.size() ? ht_line(lines[i]) : HtLine();
        const bool is_rule = i < lines.size() && std::ranges::all_of(lines[i].items, &Printed::is_mark);
        if (line.numbers.size() >= ht_fields && !is_rule) {
            run.push_back(std::move(line));
        } else if (!is_rule) {
            if (run.size() >= 3) {
                last = run;
            }
            run.clear();
        }
    }
    return last;
}

/// The number of the first row, if the lines begin with their own.
std::optional<std::size_t> first_row_number(const std::vector<HtLine>& lines) {
    const std::optional<std::size_t> first = whole_number(lines.front().numbers.front());
    for (std::size_t i = 0; i < lines.size(); ++i) {
        if (!first || lines[i].numbers.size() == ht_fields || whole_number(lines[i].numbers.front()) != *first + i) {
            return std::nullopt;
        }
    }
    return first;
}

/// Where weight, parent, lchild and rchild stand. The leaves show which are the children: they have none.
std::optional<std::array<std::size_t, ht_fields>> ht_columns(const std::vector<HtLine>& lines, std::size_t first) {
    const std::size_t leaves = (lines.size() + 1) / 2;
    const auto is_unused = [&](std::size_t column) {
        const auto unlinked = std::ranges::count_if(std::span(lines).first(leaves), [&](const HtLine& line) {
            return is_no_link(line.numbers[first + column]);
        });
        return std::cmp_greater(2 * unlinked, leaves);
    };
    for (const std::array<std::size_t, ht_fields> order :
         {std::array<std::size_t, ht_fields>{0, 1, 2, 3}, {0, 3, 1, 2}, {3, 0, 1, 2}}) {
        if (is_unused(order[2]) && is_unused(order[3]) && !is_unused(order[0])) {
            return std::array{first + order[0], first + order[1], first + order[2], first + order[3]};
        }
    }
    return std::nullopt;
}

/// Counted from 0, no link names the row after the last, or else -1 stands for none.
std::size_t guess_first_number(const WrittenHt& ht) {
    const auto has_link = [&](const std::string& link) {
        return std::ranges::any_of(ht.rows, [&](const WrittenHt::Line& row) {
            return std::find(row.cells.begin() + 1, row.cells.end(), link) != row.cells.end();
        });
    };
    const bool from_zero =
        has_link("-1") ||
        std::ranges::count(std::span(ht.rows).subspan(ht.rows.size() / 2 + 1), true, [](const WrittenHt::Line& row) {
            return (row.cells[2] == "0") != (row.cells[3] == "0");
        }) == 1;
    return from_zero && !has_link(std::to_string(ht.rows.size())) ? 0 : 1;
}

void resolve_links(WrittenHt& ht) {
    const bool zero_is_none = ht.rows.front().cells[2] == "0";
    const auto row_named = [&](const std::string& cell, bool may_be_first) -> std::size_t {
        const bool names_first = cell == "0" && ht.first_number == 0 && (may_be_first || !zero_is_none);
        if (is_no_link(cell) && !names_first) {
            return 0;
        }
        const std::size_t beyond = ht.rows.size() + 1;
        return std::min<std::size_t>(whole_number(cell).value_or(beyond), beyond) + 1 - ht.first_number;
    };
    for (std::size_t i = 0; i < ht.rows.size(); ++i) {
        WrittenHt::Line& row = ht.rows[i];
        const bool merged = i > ht.rows.size() / 2;
        row.parent = row_named(row.cells[1], false);
        row.children = {row_named(row.cells[2], merged), row_named(row.cells[3], merged)};
    }
}

Result<Table> table_of_ht(const std::vector<HtLine>& lines, const WrittenHt& ht) {
    std::vector<Row> rows;
    for (std::size_t i = 0; i <= lines.size() / 2; ++i) {
        rows.push_back({lines[i].symbol, ht.rows[i].cells.front()});
    }
    auto table = check_table(rows, true);
    if (!table) {
        for (std::size_t i = 0; i < rows.size(); ++i) {
            rows[i].symbol = default_symbol(i);
        }
        table = check_table(rows, true);
    }
    return table.map_error([](const std::vector<Fault>& faults) { return faults.front().notice; });
}

} // namespace

std::optional<Result<Work>> read_ht(std::span<const PrintedLine> printed, const WorkOptions& options) {
    std::vector<HtLine> lines = last_ht_lines(printed);
    if (lines.empty()) {
        return std::nullopt;
    }
    if (lines.size() % 2 == 0 && std::ranges::all_of(lines.front().numbers, is_no_link)) { // Yan leaves row 0 unused.
        lines.erase(lines.begin());
    }
    const std::optional<std::size_t> numbered_from = first_row_number(lines);
    const auto columns = ht_columns(lines, numbered_from ? 1 : 0);
    if (!columns || numbered_from > 1U) {
        return std::nullopt;
    }
    const std::size_t leaves = options.table != nullptr ? options.table->size() : lines.size() / 2 + 1;
    if (lines.size() != 2 * leaves - 1) {
        return fail("check.ht_rows", {{"rows", lines.size()}, {"leaves", leaves}, {"wanted", 2 * leaves - 1}});
    }
    if (leaves > max_typed_codeword) {
        return fail("check.ht_too_long", {{"limit", max_typed_codeword}});
    }
    Work work{.form = Work::Form::ht};
    for (const HtLine& line : lines) {
        std::ranges::transform(*columns, work.ht.rows.emplace_back().cells.begin(),
                               [&](std::size_t column) { return line.numbers[column]; });
    }
    work.ht.first_number = numbered_from ? *numbered_from : guess_first_number(work.ht);
    resolve_links(work.ht);
    Result<Table> table = options.table != nullptr ? *options.table : table_of_ht(lines, work.ht);
    if (!table) {
        return fail(table.error());
    }
    work.table = std::move(*table);
    work.code = code_of(work.ht);
    for (SymbolIndex symbol = 0; symbol < leaves; ++symbol) {
        if (exact_weight(work.ht.rows[symbol].cells.front()) != work.table.text(work.table.weights[symbol])) {
            work.other_weights = true;
        }
    }
    return work;
}

} // namespace huffviz::input
