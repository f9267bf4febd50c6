#include "import/choose/choose.hpp"

#include "base/unicode.hpp"
#include "import/cells/number.hpp"
#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::input {
namespace {

std::string symbol_text(const Cell& cell, const Reading& reading) {
    const std::string_view text = cell.text;
    if (text.size() <= 1) {
        return cell.text;
    }
    const bool unescaped = reading.listed && cell.quoted() && text[0] == '\\';
    if (std::optional<std::string> spelled = unescaped ? std::nullopt : spelled_character(text)) {
        return std::move(*spelled);
    }
    // A lone code point stays itself, or a list of all characters would have Ω twice.
    std::size_t first = 0;
    next_code_point(text, first);
    if (first == text.size() || (std::ranges::all_of(text, is_ascii) && text.back() != '\0' && !has(text, "\\"))) {
        return cell.text;
    }
    // Web pages join words with no-break spaces, and fixed-width exports pad them with NULs.
    std::string word = to_nfc(text.substr(0, text.find_last_not_of('\0') + 1));
    for (std::size_t at = 0; (at = word.find("\u00A0", at)) != npos;) {
        word.replace(at, 2, " ");
    }
    return reading.listed && cell.quoted() ? word : unspelled_word(word);
}

/// Among characters, the word "space" is one too, unless the table has that already. Beside other words it gets a note.
void read_names_of_whitespace(const Reading& reading, Source& source) {
    for (std::size_t k = 0; reading.characters && k < source.rows.size(); ++k) {
        const std::string& name = reading.symbol(reading.row(reading.entries[k])).text;
        const std::optional<char> named = name.size() > 1 ? named_whitespace(name) : std::nullopt;
        if (named && std::ranges::count(source.rows, std::string{*named}, &Row::symbol) == 0) {
            source.rows[k].symbol = {*named};
            if (reading.has_words) {
                source.notes.push_back({"input.chose_whitespace", {{"text", name}}, source.rows[k].line});
            }
        }
    }
}

/// Where few words are in quotes and none needs them, as in a list of a novel's words, the quotes are part of those.
void keep_needless_quotes(const Reading& reading, const Text& text, std::vector<Row>& rows) {
    const auto is_quoted = [&](std::size_t i) { return reading.symbol(reading.row(i)).quoted(); };
    if (reading.listed || 2 * std::ranges::count_if(reading.entries, is_quoted) >= std::ssize(rows)) {
        return;
    }
    for (std::size_t k = 0; k < rows.size(); ++k) {
        const std::string_view written = reading.symbol(reading.row(reading.entries[k])).at.of(text.plain());
        if (is_quoted(reading.entries[k]) && !reading.characters && !has_any(written, " \t") && !written.empty() &&
            written[0] != '`' && (reading.grid.border == Border::blanks || !is_ascii(written[0]))) {
            rows[k].symbol = written;
        }
    }
}

/// A program that prints a newline or a space as it is leaves a row with no symbol to be seen.
void name_unseen_symbols(const Reading& reading, Source& source) {
    const auto is_free = [&](std::string_view symbol) {
        return std::ranges::count(source.rows, symbol, &Row::symbol) == 0;
    };
    const bool blanks = reading.grid.border == Border::blanks;
    for (std::size_t k = 0, unseen = 0; k < source.rows.size() && unseen < 2; ++k) {
        const Record& row = reading.row(reading.entries[k]);
        const bool after_break = row.after_gap && reading.symbol_column == 0;
        if (!source.rows[k].symbol.empty() || ++unseen == 0 || reading.symbol(row).quoted() ||
            !(after_break || blanks) || reading.symbol_column >= row.cells.size() || reading.symbol(row).at.end == 0) {
            continue;
        }
        const bool space = !after_break && is_free(" ");
        if (space || is_free("\n")) {
            source.rows[k].symbol = space ? " " : "\n";
            source.notes.push_back({space ? "input.chose_space" : "input.chose_newline", {}, source.rows[k].line});
        }
    }
}

std::optional<Notice> sentence_note(const Candidate& chosen, const Text& text) {
    const Reading& reading = chosen.reading;
    if (!chosen.account.in_sentence) {
        return std::nullopt;
    }
    const std::size_t begin = reading.weight(reading.row(reading.entries.front())).at.begin;
    const std::size_t end = reading.weight(reading.row(reading.entries.back())).at.end;
    return Notice{reading.symbol_column ? "input.read_sentence" : "input.read_weights",
                  {{"text", quotation(text, {begin, std::max(begin, end)}, 60)}},
                  text.line(begin)};
}

/// Probabilities that were rounded or mistyped.
std::optional<Notice> near_one_note(const Table& table) {
    const double total = table.value(table.total);
    const std::string sum = table.text(table.total);
    return total > 0.899 && total < 1.101 && sum != "1" && table.size() > 1
               ? std::optional(Notice{"input.near_one", {{"sum", sum}}})
               : std::nullopt;
}

} // namespace

Result<Source> extract(const Candidate& chosen, const Text& text, std::optional<DecimalMark> mark) {
    const Reading& reading = chosen.reading;
    if (reading.shape_fault || reading.objection) {
        return fail(reading.shape_fault ? *reading.shape_fault : *reading.objection);
    }
    Source source;
    source.rows.reserve(reading.entries.size());
    source.notes.insert(source.notes.end(), reading.shape_note ? 1 : 0, reading.shape_note.value_or(Notice()));
    source.notes.insert(source.notes.end(), reading.notes.begin(), reading.notes.end());
    std::vector<bool> stored;
    for (const std::size_t i : reading.entries) {
        const Record& row = reading.row(i);
        const Cell& weight = reading.weight(row);
        const std::size_t line = text.line(weight.at.end != 0 ? weight.at.begin : row.offset());
        if (weight.origin == Cell::Origin::date || weight.origin == Cell::Origin::formula) {
            return fail(weight.origin == Cell::Origin::date ? "input.date_cell" : "input.formula_cell",
                        {{"text", shortened(weight.text, 40)}}, line);
        }
        source.rows.push_back(
            {reading.symbol_column ? symbol_text(reading.symbol(row), reading) : default_symbol(source.rows.size()),
             weight.text, line});
        stored.push_back(weight.origin == Cell::Origin::stored);
    }
    read_names_of_whitespace(reading, source);
    keep_needless_quotes(reading, text, source.rows);
    name_unseen_symbols(reading, source);
    const Result<std::vector<Notice>> number_notes =
        normalize_weights(source.rows, mark, reading.grid.border == Border::semicolon, stored);
    const Result<Table> table = number_notes.and_then([&](const auto&) { return make_table(source.rows); });
    if (!table) {
        return fail(table.error());
    }
    source.notes.insert(source.notes.end(), number_notes->begin(), number_notes->end());
    const auto add = [&](const std::optional<Notice>& note) {
        if (note) {
            source.notes.push_back(*note);
        }
    };
    add(sentence_note(chosen, text));
    std::ranges::for_each(chosen.account.notes(text), add);
    add(near_one_note(*table));
    add(zero_weight_note(source.rows, *table));
    return source;
}

std::vector<Mark> marks_of(const Candidate& chosen, const Text& text) {
    const Reading& reading = chosen.reading;
    std::vector<Mark> marks = chosen.account.marks;
    for (const bool total : {false, true}) {
        for (const std::size_t i : total ? reading.totals : reading.entries) {
            for (std::size_t column = 0; column < reading.row(i).cells.size(); ++column) {
                const Cell& cell = reading.row(i)[column];
                const Role role = total                             ? Role::column
                                  : column == reading.weight_column ? (cell.number ? Role::weight : Role::left_over)
                                  : column == reading.symbol_column ? Role::symbol
                                                                    : Role::column;
                if (cell.at.end != 0 && (role != Role::column || cell.number)) {
                    marks.push_back({cell.at, role});
                }
            }
        }
    }
    for (Mark& mark : marks) {
        mark.at = text.in_source(mark.at);
    }
    std::ranges::sort(marks, {}, [](const Mark& mark) { return mark.at.begin; });
    marks.erase(std::ranges::unique(marks, {}, &Mark::at).begin(), marks.end());
    return marks;
}

} // namespace huffviz::input
