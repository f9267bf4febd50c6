#include "import/choose/choose.hpp"

#include "base/unicode.hpp"
#include "import/tokens/tokens.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::input {
namespace {

/// Some cells that were pointed at, and the symbols that a reading has beside them.
struct Pointed {
    std::vector<Cell> cells;
    std::vector<Cell> symbols;
};

/// A column of a reading: all of it for a place in one of its cells, or the part that a selection of a table takes.
Pointed pointed_column(const Reading& reading, std::size_t column, const Text& text, Span at) {
    Pointed all;
    Pointed selected;
    bool clicked = false;
    for (const std::size_t i : reading.entries) {
        const Record& row = reading.row(i);
        const Span place = text.in_source(row[column].at);
        clicked = clicked || (row[column].at.end != 0 && place.holds(at));
        for (Pointed* const some : {&all, at.holds(place) ? &selected : nullptr}) {
            if (some != nullptr) {
                some->cells.push_back(row[column]);
                some->symbols.insert(some->symbols.end(), reading.symbol_column.value_or(column) != column ? 1 : 0,
                                     reading.symbol(row));
            }
        }
    }
    return clicked                                                                         ? all
           : column == reading.weight_column && !reading.strained && reading.symbol_column ? selected
                                                                                           : Pointed();
}

/// The cells of the column down which a selection was dragged, if it was.
Pointed dragged_cells(const Reading& reading, const Text& text, Span at) {
    const std::vector<std::vector<Span>> columns = column_places(reading, text);
    const std::optional<Drag> drag = dragged_column(columns, text.source(), at);
    Pointed found;
    const std::size_t heading = reading.header ? 1 : 0;
    for (std::size_t k = drag ? std::max(drag->first, heading) : 1; drag && k <= drag->last; ++k) {
        const Record& row = reading.row(reading.entries[k - heading]);
        found.cells.push_back(row[drag->column]);
        if (reading.symbol_column && reading.symbol_column != drag->column) {
            found.symbols.push_back(reading.symbol(row));
        }
    }
    return found;
}

/// The tokens of a selection, or of the line of a click.
std::vector<Cell> pointed_tokens(const Text& text, Span at, bool weights) {
    if (at.begin == at.end) {
        at = {text.source().substr(0, at.begin).rfind('\n') + 1, text.source().find('\n', at.end)};
    }
    const Tokens tokens(text, {0, text.plain().size()});
    std::vector<Cell> cells;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Span place = text.in_source(tokens.span(i, i));
        const bool item = tokens.is(i, weights ? "n" : "nawso");
        if (item && at.holds(place)) {
            cells.push_back(tokens.cell(i));
        } else if (item && !weights && place.holds(at) && place.end - place.begin == tokens[i].text.size()) {
            // Part of a Chinese phrase.
            cells.emplace_back(at.of(text.source()), tokens.span(i, i).begin + at.begin - place.begin);
        }
    }
    return cells;
}

Pointed pointed_at(const Choice& choice, const Text& text, Span at, bool weights) {
    std::vector<Cell> tokens = pointed_tokens(text, at, weights);
    for (const Candidate& candidate : choice.candidates) {
        if (Pointed found = dragged_cells(candidate.reading, text, at); found.cells.size() > 1) {
            return found;
        }
    }
    for (const Candidate& candidate : choice.candidates) {
        const Reading& reading = candidate.reading;
        for (std::size_t column = 0; column < std::min<std::size_t>(reading.grid.usual_width(), 100); ++column) {
            Pointed found = pointed_column(reading, column, text, at);
            // A selection is a reading's only if both end on the same lines.
            const auto line = [&](const Cell& cell) { return text.line(cell.at.begin); };
            const bool whole =
                tokens.size() < 2 || at.begin == at.end ||
                (weights && found.cells.size() > 1 && line(found.cells.front()) == line(tokens.front()) &&
                 line(found.cells.back()) == line(tokens.back()) &&
                 (found.cells.size() == tokens.size() || line(tokens.front()) != line(tokens.back())));
            if (found.cells.size() > 1 && whole) {
                return found;
            }
        }
    }
    return {std::move(tokens)};
}

} // namespace

std::vector<std::vector<Span>> column_places(const Reading& reading, const Text& text) {
    constexpr std::size_t most_dragged = 64;
    std::vector<std::vector<Span>> columns(reading.across ? 0 : std::min(reading.grid.usual_width(), most_dragged));
    std::vector<std::size_t> rows = reading.entries;
    rows.insert(rows.begin(), reading.header ? 1 : 0, reading.header.value_or(0));
    for (std::size_t column = 0; column < columns.size(); ++column) {
        for (const std::size_t i : rows) {
            columns[column].push_back(text.in_source(reading.row(i)[column].at));
        }
    }
    return columns;
}

std::optional<Drag> dragged_column(std::span<const std::vector<Span>> columns, std::string_view text, Span selection) {
    // The column and the row of the cell that is nearest on the same line.
    const auto cell_at = [&](std::size_t offset) {
        const Span line{text.substr(0, offset).rfind('\n') + 1, std::min(text.find('\n', offset), text.size())};
        std::optional<std::pair<std::size_t, std::size_t>> nearest;
        std::size_t least = text.size();
        for (std::size_t column = 0; column < columns.size(); ++column) {
            for (std::size_t row = 0; row < columns[column].size(); ++row) {
                const Span cell = columns[column][row];
                const std::size_t distance = std::max(offset, cell.begin) - std::min(offset, cell.end);
                if (cell.end != 0 && line.holds(cell) && distance < least) {
                    least = distance;
                    nearest = {column, row};
                }
            }
        }
        return nearest;
    };
    if (columns.size() < 2 || selection.end > text.size() || selection.of(text).find('\n') == std::string_view::npos) {
        return std::nullopt;
    }
    const auto top = cell_at(selection.begin);
    const auto bottom = cell_at(selection.end);
    // Whole lines end where the next begins.
    const bool whole_lines =
        text[selection.end - 1] == '\n' && (selection.begin == 0 || text[selection.begin - 1] == '\n');
    return top && bottom && top->first == bottom->first && top->second < bottom->second && !whole_lines
               ? std::optional(Drag{top->first, top->second, bottom->second})
               : std::nullopt;
}

void follow_pointer(Choice& choice, const Text& text, const ReadOptions& options) {
    Pointed weights;
    if (options.weights_at) {
        weights = pointed_at(choice, text, *options.weights_at, true);
    } else if (!choice.candidates.empty()) {
        const Reading& best = choice.candidates[0].reading;
        for (const std::size_t i : best.entries) {
            weights.cells.push_back(best.weight(best.row(i)));
        }
    }
    std::vector<Cell> symbols =
        options.symbols_at ? pointed_at(choice, text, *options.symbols_at, false).cells : weights.symbols;
    if (symbols.size() == 1 && weights.cells.size() > 1) { // One word, whose letters are meant.
        const Cell word = std::exchange(symbols, {})[0];
        for (const std::string_view letter : characters(word.text)) {
            symbols.emplace_back(std::string(letter), word.at, Cell::Origin::quoted);
        }
    }
    Reading reading = zipped(weights.cells, symbols, text);
    choice.question = std::nullopt;
    if (!lay_out(reading, text)) {
        choice.question = {"input.pointed_at_nothing"};
    }
    reading.objection.reset();
    Account account(reading, text, SIZE_MAX);
    for (Mark& mark : account.marks) {
        mark.role = mark.role == Role::left_over ? Role::note : mark.role;
    }
    account.in_sentence = false;
    choice.candidates.insert(choice.candidates.begin(), {std::move(reading), std::move(account)});
}

} // namespace huffviz::input
