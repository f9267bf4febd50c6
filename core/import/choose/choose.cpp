#include "import/choose/choose.hpp"

#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"
#include "import/markup/markup.hpp"
#include "import/propose/lists.hpp"
#include "import/tokens/cut.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace huffviz::input {
namespace {

constexpr std::size_t max_nesting = 32;

/// A paste of JSON that was cut short must not pass for the whole.
std::optional<Notice> bracket_fault(const Tokens& tokens, const Text& text) {
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < tokens.size() && open.size() <= max_nesting; ++i) {
        if (tokens.is(i, "(")) {
            open.push_back(i);
        } else if (tokens.is(i, ")") && !open.empty()) {
            open.pop_back();
        }
    }
    if (open.empty()) {
        return std::nullopt;
    }
    const std::size_t line = text.line(tokens.span(open.back(), open.back()).begin);
    return open.size() > max_nesting ? Notice{"input.too_deep", {{"limit", max_nesting}}, line}
                                     : Notice{"input.unclosed", {{"text", tokens[open.back()].text}}, line};
}

std::vector<Reading> token_readings(const Tokens& tokens, const Text& text) {
    std::vector<Reading> readings;
    for (Grid& grid : record_grids(tokens)) {
        for (Reading& reading : table_readings(std::move(grid), text)) {
            readings.emplace_back(std::move(reading)).listed = true;
        }
    }
    // What is inside a long table, or records with named fields, is no list of its own.
    const auto is_whole = [](const Reading& one) {
        return one.entries.size() > 1000 || (one.header && !one.across && !one.strained);
    };
    for (int kind = 0; kind < 2 && std::ranges::none_of(readings, is_whole); ++kind) {
        for (Reading& reading : kind == 0 ? pair_readings(tokens) : list_readings(tokens, text)) {
            if (lay_out(reading, text)) {
                readings.push_back(std::move(reading));
            }
        }
    }
    return readings;
}

/// Adds the readings of one more way of cutting. True if that decides. Weights with no symbols do so only in a
/// sentence or a program: a later cut may find the symbols.
bool consider(std::vector<Reading> readings, const Text& text, Choice& choice, bool program = false) {
    const int stage = choice.candidates.empty() ? 0 : choice.candidates.back().stage + 1;
    bool decided = text.cancelled();
    for (Reading& reading : readings) {
        Account account(reading, text);
        const Candidate& added =
            choice.candidates.emplace_back(Candidate{std::move(reading), std::move(account), stage});
        decided = decided || (added.accounts_for_all() && !added.reading.one_line &&
                              (added.reading.symbol_column || added.account.in_sentence || program));
    }
    return decided;
}

bool consider_tokens(const Text& text, Choice& choice, bool program = false) {
    const Tokens tokens(text, {0, text.plain().size()});
    choice.question = tokens.size() == max_cells ? Notice{"input.too_many_cells"}
                      : is_literal(text.plain()) ? bracket_fault(tokens, text)
                                                 : std::nullopt;
    return choice.question || consider(token_readings(tokens, text), text, choice, program);
}

/// Whether every line is cut into as many cells as every other.
bool is_even(const Grid& grid) {
    return std::ranges::all_of(grid.records, [&](const Record& row) {
        return row.cells.size() > 1 && row.cells.size() == grid.records[0].cells.size();
    });
}

bool is_rectangle(const Grid& grid) {
    return grid.records.size() > 1 && is_even(grid) && std::ranges::any_of(grid.records, &Record::holds_number);
}

/// Inside a rectangle, a row is no title or sentence, whatever its words.
void make_plain(Grid& grid, const Text& text) {
    grid.plain = true;
    for (Record& row : std::span(grid.records).subspan(1, grid.records.size() - 2)) {
        row.comment = row.comment && is_comment(text.plain().substr(row.offset(), 40));
    }
}

/// Whether a row of a rectangle may be something else: a slip as in "b, 3" under "a 5", two entries as in
/// "a,5、b,3", or between blanks a symbol of two words.
bool is_doubtful_row(const Reading& reading, const Record& row) {
    const Cell& symbol = reading.symbol(row);
    const bool slip =
        reading.cut_at != Border::firm && !symbol.quoted() && !is_one_character(symbol.text) &&
        separator_at_end(symbol.text) > 0 &&
        (symbol.text.ends_with(':') || has_digit(symbol.text) ||
         is_short_name(
             trim(std::string_view(symbol.text).substr(0, symbol.text.size() - separator_at_end(symbol.text)))));
    const auto runs_on = [](const Cell& cell) { return !cell.number && !cell.quoted() && is_digit(cell.text[0]); };
    return slip || (!reading.header && std::ranges::any_of(row.cells, runs_on)) ||
           (reading.grid.border == Border::blanks && std::ranges::count(row.cells, false, &Cell::number) > 1);
}

bool is_plain_table(const Candidate& one) {
    const auto is_doubtful = [&](const Record& row) { return is_doubtful_row(one.reading, row); };
    return one.is_good() && one.reading.symbol_column &&
           std::ranges::none_of(one.reading.first_entries(300), is_doubtful);
}

enum class Rectangle { none, with_empty_cells, read };

/// The first plain form: rows and columns, with nothing around them.
Rectangle try_rectangle(const Text& text, Choice& choice) {
    constexpr std::size_t glance = 300;
    Rectangle found = Rectangle::none;
    if (text.plain().find('\n') >= text.plain().size() - 1) {
        return found;
    }
    for (const Cut& cut : cuts_for(text.plain())) {
        if (cut.way > Cut::Way::ruled && cut.way != Cut::Way::blanks) {
            continue;
        }
        Result<Grid> grid = cut_lines(text, cut, text.plain().find('\n', glance));
        if (!grid || !is_even(*grid)) {
            continue;
        }
        if (grid = cut_lines(text, cut, npos); !grid || !is_rectangle(*grid)) {
            continue;
        }
        const auto has_gap = [](const Record& row) { return row.cells.size() > 2 && row.width() < row.cells.size(); };
        found = std::ranges::any_of(grid->records, has_gap) && !std::ranges::all_of(grid->records, has_gap)
                    ? Rectangle::with_empty_cells
                    : found;
        make_plain(*grid, text);
        Choice tried;
        consider(table_readings(std::move(*grid), text), text, tried);
        if (std::ranges::any_of(tried.candidates, is_plain_table)) {
            choice = std::move(tried);
            return Rectangle::read;
        }
    }
    return found;
}

/// The second: a symbol and its weight in turn, as people type them.
bool try_turns(const Text& text, Choice& choice) {
    std::optional<Reading> reading =
        text.plain().size() <= longest_exercise ? turns_reading(Tokens(text, {0, text.plain().size()})) : std::nullopt;
    if (!reading || !lay_out(*reading, text)) {
        return false;
    }
    Account account(*reading, text);
    Candidate candidate{std::move(*reading), std::move(account)};
    const auto is_named = [&](const Record& row) { return candidate.reading.symbol(row).text; };
    std::set<std::string> symbols;
    std::ranges::transform(candidate.reading.first_entries(), std::inserter(symbols, symbols.end()), is_named);
    if (candidate.is_good() && symbols.size() == candidate.reading.entries.size()) {
        choice = {};
        choice.candidates.push_back(std::move(candidate));
        return true;
    }
    return false;
}

bool try_plain_forms(const Text& text, const ReadOptions& options, Choice& choice) {
    if (is_literal(text.plain())) {
        consider_tokens(text, choice, true);
        if (!choice.question && std::ranges::none_of(choice.candidates, &Candidate::is_good)) {
            try_turns(text, choice);
        }
        return true;
    }
    const Rectangle rectangle = try_rectangle(text, choice);
    return rectangle == Rectangle::read ||
           (rectangle == Rectangle::none && !options.asks_for_columns() && try_turns(text, choice));
}

/// One long line counts as a program.
bool looks_like_a_program(std::string_view plain) {
    return (plain.size() >= longest_exercise && plain.find('\n') >= plain.size() - 1) ||
           has_one_of(plain.substr(0, longest_exercise),
                      {"{\"", "{'", "{\n ", "{\n\t", "[\n ", "[\n\t", "[(", "[[", "[{", "['", "= {", "= ["});
}

/// Whether a cut parts no number from anything in this much of a text.
bool is_idle(const Grid& start, bool is_all) {
    const auto is_cut = [](const Record& row) { return row.holds_number() && row.cells.size() > 1; };
    return std::ranges::none_of(start.records, is_cut) &&
           (!is_all || std::ranges::any_of(start.records, &Record::holds_number));
}

/// Whether a long text is prose under this cut, judged without cutting it all: nothing at its start is headed as
/// weights, and few lines there, in its middle or at its end have a number of their own.
bool is_long_prose(const Text& text, const Cut& cut, const Grid& start) {
    constexpr std::size_t glance = 4000;
    const auto is_sparse = [](const Grid& grid) {
        return 4 * std::ranges::count_if(grid.records,
                                         [](const Record& row) {
                                             return row.holds_number() &&
                                                    4 * std::ranges::count(row.cells, true, &Cell::number) >=
                                                        std::ssize(row.cells);
                                         }) <
               std::ssize(grid.records);
    };
    const auto heads_weights = [](const Record& row, const Record& below) {
        for (std::size_t column = 0; column < row.cells.size() && row.cells.size() == below.cells.size(); ++column) {
            if (below[column].number && heading_of(row[column].text) == Heading::weight &&
                !is_sentence(row[column].text)) {
                return true;
            }
        }
        return false;
    };
    const auto is_sparse_at = [&](std::size_t offset) {
        const Result<Grid> grid = cut_lines(text, cut, offset + glance, text.plain().rfind('\n', offset) + 1);
        return grid && is_sparse(*grid);
    };
    return is_sparse(start) && std::ranges::adjacent_find(start.records, heads_weights) == start.records.end() &&
           is_sparse_at(text.plain().size() / 2) && is_sparse_at(text.plain().size() - glance);
}

/// Whether a row has all its cells, and that of its weight is empty.
bool lacks_a_weight(const Reading& reading) {
    const std::size_t width = reading.header ? reading.row(*reading.header).cells.size() : reading.grid.usual_width();
    return !reading.across && std::ranges::any_of(reading.first_entries(), [&](const Record& row) {
        return reading.weight(row).blank() && row.cells.size() > 1 &&
               row.cells.size() <= std::max<std::size_t>(width, 3) &&
               row.cells.size() == reading.row(reading.entries[0]).cells.size();
    });
}

/// A table with a bad row may only have one odd separator. If so, cutting at every mark gives as many entries.
void try_mending(const Text& text, Choice& choice) {
    const Reading& nearest = choice.candidates[0].reading;
    Result<Grid> grid = cut_lines(text, {Cut::Way::loose}, npos);
    if (!grid || lacks_a_weight(nearest)) {
        return;
    }
    // A slip in a table that runs across shifts the cells after it, which adds bad rows.
    const std::size_t least =
        nearest.across ? std::min(nearest.good_entries(), nearest.entries.size() / 2 + 1) : nearest.entries.size();
    Choice mended;
    consider(table_readings(std::move(*grid), text), text, mended);
    std::erase_if(mended.candidates, [&](const Candidate& one) {
        return !one.is_good() || !one.reading.symbol_column || one.reading.number_columns.size() > 1 ||
               one.reading.entries.size() < least;
    });
    if (mended.candidates.size() == 1) {
        mended.candidates[0].reading.notes.push_back({"input.chose_all_marks"});
        choice = std::move(mended);
    }
}

/// Tries each cut from the firmest on. Lists come first in a program, and else before the loosest cut. Only tables
/// have columns to ask for.
void try_guesses(const Text& text, const ReadOptions& options, Choice& choice) {
    const bool program = !options.asks_for_columns() && looks_like_a_program(text.plain());
    const bool whole = text.plain().size() <= longest_exercise;
    const Cut::Way after_lists = options.asks_for_columns() ? Cut::Way::lines : Cut::Way::loose;
    if (program && consider_tokens(text, choice, true)) {
        return;
    }
    for (const Cut& cut : cuts_for(text.plain())) {
        Result<Grid> grid = cut_lines(text, cut, longest_exercise);
        const bool idle = grid && ((cut.way != Cut::Way::lines && is_idle(*grid, whole)) ||
                                   (!whole && is_long_prose(text, cut, *grid)));
        if (cut.way == after_lists && !program && (whole || !idle) && consider_tokens(text, choice)) {
            return;
        }
        if (idle) {
            continue;
        }
        grid = whole ? std::move(grid) : cut_lines(text, cut, npos);
        choice.question = grid ? std::nullopt : std::optional(grid.error());
        if (!grid || consider(table_readings(std::move(*grid), text), text, choice)) {
            // What is a bad weight in a table may be a whole list.
            if (grid && cut.way < after_lists && !program && whole &&
                std::ranges::none_of(choice.candidates, &Candidate::is_good)) {
                consider_tokens(text, choice);
            }
            return;
        }
    }
}

} // namespace

Choice choose(const Text& text, const ReadOptions& options, std::optional<Grid> cells) {
    const bool is_typed = !cells && text.plain().size() <= longest_exercise && !is_literal(text.plain());
    Choice choice;
    if (cells) {
        cells->plain = is_rectangle(*cells);
        consider(table_readings(std::move(*cells), text), text, choice);
    } else if (!try_plain_forms(text, options, choice)) {
        try_guesses(text, options, choice);
    }
    if (choice.candidates.empty() || choice.question) {
        return choice;
    }
    put_best_first(choice.candidates, options);
    if (!choice.candidates[0].is_good() && is_typed && !options.asks_for_columns()) {
        try_mending(text, choice);
    }
    if (Candidate& best = choice.candidates[0]; options.asks_for_columns()) {
        lay_out(best.reading, text, options);
        best.account = Account(best.reading, text);
    }
    choice.question = question_about(choice.candidates, text, options);
    return choice;
}

} // namespace huffviz::input
