#include "import/choose/stray.hpp"

#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>

namespace huffviz::input {
namespace {

/// How many cells of a row are its own. Where a line end was lost, the next entry follows them: "b,13,c,12".
std::size_t own_cells(const Reading& reading, const Record& row, std::size_t usual) {
    const Cell& name = row[usual];
    const bool runs_on = row[usual + 1].number && !name.blank() && !is_remark_word(name.text) &&
                         !is_total_word(name.text) && (is_short_name(name.text) || !reading.characters);
    return runs_on || (reading.entries.size() == 1 && reading.symbol_column && !reading.known_header)
               ? std::min(usual, row.cells.size())
               : row.cells.size();
}

bool looks_like_an_entry(const Stray& stray) {
    const Tokens& tokens = stray.tokens;
    if (stray.line.words == 0) {
        return tokens.size() < 6;
    }
    const bool among_words = stray.reading.symbol_column && !stray.reading.characters && !stray.precedes_weights();
    return stray.line.words == 1 &&
           (tokens.is(0, "aso") ? tokens.size() < 5
                                : tokens.size() < 4 && among_words && !stray.line.taken.stands_apart(stray.line.at));
}

} // namespace

Taken::Taken(const Reading& reading, std::string_view plain)
    : reading(reading), plain_(plain), bytes_(plain.size() + 1), weights_{plain.size(), 0} {
    const std::string heading = reading.header ? reading.weight(reading.row(*reading.header)).text : "";
    const std::size_t usual =
        std::max({reading.entries.size() > 1 ? reading.grid.usual_width() : reading.symbol_column.value_or(0) + 1,
                  reading.weight_column + 1, reading.header ? reading.row(*reading.header).width() : 0});
    for (std::size_t i = 0; i < reading.grid.records.size(); ++i) {
        const Record& row = reading.row(i);
        const Cell& weight = reading.weight(row);
        const bool entry = std::ranges::binary_search(reading.entries, i);
        if (entry || (reading.header && weight.text == heading) || std::ranges::count(reading.totals, i) > 0) {
            for (const Cell& cell : std::span(row.cells).first(own_cells(reading, row, usual))) {
                std::fill_n(bytes_.begin() + std::ptrdiff_t(cell.at.begin), cell.at.end - cell.at.begin, true);
            }
        }
        if (entry && weight.at.end != 0) {
            weights_ = {std::min(weights_.begin, weight.at.begin), std::max(weights_.end, weight.at.end)};
        }
    }
}

bool Taken::has_symbol(std::string_view text) const {
    for (const Record& row : reading.first_entries(reading.symbol_column && symbols_.empty() ? npos : 0)) {
        symbols_.insert(reading.symbol(row).text);
    }
    return symbols_.contains(text);
}

bool Taken::stands_apart(Span line) const {
    const Span between = line.end <= weights_.begin ? Span{line.end, weights_.begin}
                                                    : Span{std::min(weights_.end, line.begin), line.begin};
    std::string_view lines = between.of(plain_);
    lines = lines.substr(0, lines.rfind('\n') + 1);
    take_line(lines);
    return std::ranges::any_of(lines, [](char c) { return is_letter(c) || !is_ascii(c); });
}

StrayLine::StrayLine(const Taken& taken, const Text& text, Span at) : taken(taken), at(at), tokens(text, at) {
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        used = used || is_taken(i);
        words += is_taken(i) ? 0 : tokens.words(i);
        sets_entries = sets_entries || (tokens[i].text == "=" && is_taken(i - 1) && is_taken(i + 1));
        const bool adds_within =
            has(tokens[i].text.substr(tokens.is(i - 1, "n)") ? 0 : 1), "+") && !has_any(tokens[i].text, "eE");
        reckons = reckons || (tokens.is(i, "n") && (adds_within || is_one_of(tokens[i + 1].text, {"+", "*", "×"})));
    }
}

std::size_t Stray::subject() const {
    return first - (tokens.is(first - 1, ":") || tokens[first - 1].text == "is" ? 2 : 1);
}

bool Stray::is_named() const {
    return subject() != first - 1 && tokens.is(subject(), "aso") && !tokens.fit(first - 3, "ao:");
}

bool Stray::touches_reading() const {
    const auto touches = [this](std::size_t i, std::size_t step) {
        int names = 0;
        for (i += step; !line.is_taken(i) && (tokens.is(i, ",:") || (tokens.is(i, "aso") && ++names == 1));) {
            i += step;
        }
        return line.is_taken(i);
    };
    return touches(first, npos) || touches(last, 1);
}

bool Stray::is_given_as_weight() const {
    const std::string_view word = tokens[subject()].text;
    const bool own_clause = line.used && tokens.is(subject(), "w") && tokens.is(subject() - 1, ",.$") &&
                            tokens.is(first + 1, ",.$") && tokens.words(subject()) == 1 && !is_remark_word(word) &&
                            !is_total_word(word);
    return is_named() || own_clause || (reading.listed && names_weights(word) && !has(word, "路径")) ||
           (tokens.cell(first).number && !tokens[first].nested && looks_like_an_entry(*this));
}

Span Stray::with_subject() const {
    constexpr std::size_t longest_subject = 12;
    const bool tells = tokens.is(first, "n") && tokens.is(subject(), "aws") && !line.is_taken(subject()) &&
                       tokens[subject()].text.size() <= longest_subject;
    std::size_t end = last;
    while (!tokens.is(first, "n") && tokens.is(end + 1, "n.o") && !tokens[end + 1].spaced && !line.is_taken(end + 1)) {
        ++end; // The rest of "b0.81".
    }
    return tokens.span(tells ? subject() : first, end);
}

} // namespace huffviz::input
