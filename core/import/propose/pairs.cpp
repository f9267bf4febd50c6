#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"
#include "import/propose/lists.hpp"

#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::input {
namespace {

struct Pair {
    Cell symbol;
    Cell weight;
    char tie = ':'; ///< One of : = - ( and w for words. A series has the same throughout.
    std::size_t end = 0;
};

bool is_link(const Tokens& tokens, std::size_t i) {
    return tokens.is(i, ":") || tokens.fit(i, "-n");
}

/// The commas of a value belong to it, except before the next pair: 1:45,2:13.
Pair valued(const Tokens& tokens, Cell symbol, std::size_t value, char tie) {
    std::size_t last = value;
    while (last < value + 12 && tokens.is_glued(last) && (!tokens.is(last + 3, ":") || tokens[last + 3].spaced)) {
        last += 2;
    }
    while (!tokens.is(value, "n") && !tokens[last + 1].spaced && tokens.is(last + 1, "oawn")) {
        ++last;
    }
    return {std::move(symbol), tokens.cell(value, last), tie, last + 1};
}

std::optional<Pair> linked(const Tokens& tokens, Cell symbol, std::size_t link) {
    const std::size_t value = link + (tokens.is(link + 1, "$") && tokens[link].nested ? 2 : 1);
    const char tie = is_one_of(tokens[link].text, {"=", "＝"}) ? '=' : tokens[link].kind;
    if (tokens.is(value, "$,(:")) {
        const bool lost = tokens.is(value, "$,") && is_short_name(symbol.text);
        return lost ? std::optional(Pair{std::move(symbol), Cell("", tokens.span(link, link).end), tie, value})
                    : std::nullopt;
    }
    // In "Counts: a:45" the a is the next symbol.
    Pair pair = valued(tokens, std::move(symbol), value, tie);
    return tokens.is(value, "n") || !tokens.is(pair.end, ":") ? std::optional(std::move(pair)) : std::nullopt;
}

/// The link after P(a), P(X=a) or freq['a'], if one of those starts here; else 0.
std::size_t function_link(const Tokens& tokens, std::size_t i) {
    const std::size_t link = tokens.fit(i + 1, "(_):") ? i + 4 : tokens.fit(i + 1, "(_:_):") ? i + 6 : 0;
    return link != 0 && (tokens.is(link - 2, "s") || heading_of(tokens[i].text) == Heading::weight) ? link : 0;
}

/// "a(5)", "a 5", "a occurs 5 times" or "a的概率为0.5".
std::optional<Pair> worded(const Tokens& tokens, std::size_t i) {
    if (tokens.is(i, "aso") && tokens.fit(i + 1, "(n")) {
        Pair pair = valued(tokens, tokens.cell(i), i + 2, '(');
        return tokens.is(pair.end++, ")") ? std::optional(pair) : std::nullopt;
    }
    const auto ties = [&](std::string_view word) {
        return suffix_length(word, {"为", "是", "有", "占"}) > 0 ||
               is_one_of(word, {"is", "has", "with", "of", "the"}) || names_weights(word);
    };
    std::size_t value = i + 1;
    while (tokens.is(i, "as") && value < i + 6 && !tokens.is(value, "n") &&
           (ties(tokens[value].text) || (value > i + 1 && (tokens[value].text == "a" || tokens.is(value, ":"))))) {
        ++value;
    }
    return tokens.is(i, "as") && tokens.is(value, "n") ? std::optional(valued(tokens, tokens.cell(i), value, 'w'))
                                                       : std::nullopt;
}

/// A symbol is all that is written before its link. It may hold a blank only if the `first` of its series is a word.
std::optional<Pair> pair_at(const Tokens& tokens, std::size_t i, const Pair* first) {
    if (const std::size_t link = function_link(tokens, i); link != 0) {
        std::size_t last = link; // In P(a)=P(b)=0.5 both have the value at the end.
        while (last < link + 200 && function_link(tokens, last + 1) != 0) {
            last = function_link(tokens, last + 1);
        }
        const std::optional<Pair> pair = linked(tokens, tokens.cell(link - 2), last);
        return pair && last != link ? Pair{pair->symbol, pair->weight, pair->tie, link + 1} : pair;
    }
    if (tokens.fit(i - 1, "s:") && !tokens[i].spaced) { // It is the link of that string.
        return std::nullopt;
    }
    const bool is_formula = tokens[i].text == "=" && first != nullptr && first->tie == ':' && tokens[i].spaced &&
                            !tokens[i + 1].spaced && tokens.fit(i + 2, ":n"); // The symbol of "=1+1:7".
    if (tokens.is(i, ":") && !tokens.is(i + 1, ":") && !is_formula) {         // The symbol may be a space.
        const std::size_t at = tokens.span(i, i).begin;
        const bool space = tokens[i].spaced && (first != nullptr || tokens.is(i - 1, "($"));
        return space ? linked(tokens, Cell(" ", {at - 1, at}, Cell::Origin::quoted), i) : std::nullopt;
    }
    const auto joins = [&](std::size_t k) {
        const bool leads =
            first == nullptr && (tokens.is(k - 1, "(.") || tokens.is(k, "(") || starts_with_han(tokens[k - 1].text));
        const bool phrase =
            first != nullptr && tokens.is(k - 1, "aw") && tokens.is(k, "aw") && !is_short_name(first->symbol.text);
        return !tokens.is(k, ",$s") && !tokens.is(k - 1, ",s") && !leads && (!tokens[k].spaced || phrase);
    };
    std::size_t last = i;
    while (last < i + 5 && !is_link(tokens, last + 1) && joins(last + 1)) {
        ++last;
    }
    const bool bracket = tokens.is(i, "(") && (last > i ? !spelled_character(tokens.cell(i, last).text)
                                                        : first == nullptr && tokens[i + 1].spaced);
    return is_link(tokens, last + 1) && !bracket && !tokens.is(i, "$") ? linked(tokens, tokens.cell(i, last), last + 1)
                                                                       : worded(tokens, i);
}

/// The next pair of a series. Before it there may be a unit, commas, line ends, a word for "symbol", or "}, {".
std::optional<Pair> next_pair(const Tokens& tokens, const Pair& first, std::size_t start) {
    std::size_t i =
        start + (is_one_of(tokens[start].text, {"次", "个", "times"}) && !tokens.is(start + 1, ":") ? 1 : 0);
    i += tokens.is(i, ",") && !tokens[i].spaced && (!tokens.fit(i + 1, ":n") || tokens[i + 1].spaced) ? 1 : 0;
    for (const bool closed = tokens.is(start, ")") && tokens[start].nested; i < start + 8; ++i) {
        if (std::optional<Pair> pair = pair_at(tokens, i, &first)) {
            return pair->tie == first.tie ? std::move(pair) : std::nullopt;
        }
        if (heading_of(tokens[i].text) == Heading::symbol) {
            continue;
        }
        // In "a:4 b c:2" the b has lost its weight.
        if (has_any(":=", {&first.tie, 1}) && is_short_name(first.symbol.text) && tokens.is(i, "a") &&
            !tokens.is(i - 1, "$") && (tokens.is(i + 1, "$") || pair_at(tokens, tokens.next_item(i + 1), &first))) {
            return Pair{tokens.cell(i), Cell("", tokens.span(i, i).end), first.tie, i + 1};
        }
        if (!tokens.is(i, closed ? ",$()" : ",$")) {
            break;
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<Reading> pair_readings(const Tokens& tokens) {
    std::vector<Reading> readings;
    for (std::size_t i = 0; i < tokens.size() && readings.size() < 50; ++i) {
        std::vector<Pair> series;
        for (std::optional<Pair> pair = pair_at(tokens, i, nullptr); pair;
             pair = next_pair(tokens, series[0], series.back().end)) {
            series.push_back(std::move(*pair));
        }
        // "Hint: sort" and "Table 2: Counts" are no pairs beside a:4 and b:2.
        const auto is_label = [&](const Pair& pair) {
            const bool odd = !is_short_name(pair.symbol.text) && is_short_name(series[series.size() / 2].symbol.text);
            const bool title = &pair == series.data() && tokens.is(i - 1, "w") && tokens.is(pair.end, "$");
            return !pair.weight.number && !pair.symbol.quoted() && (odd || title || is_remark_word(pair.symbol.text));
        };
        // Nor is "Size: 4" on a line of its own above them.
        const bool headed = series.size() > 3 && !series[0].symbol.quoted() && tokens.is(series[0].end, "$") &&
                            !tokens.is(series[1].end, "$") && !tokens.fit(series[1].end, ",$") &&
                            !is_short_name(series[0].symbol.text) && is_short_name(series[1].symbol.text) &&
                            is_short_name(series[2].symbol.text) && is_short_name(series[3].symbol.text);
        if (series.empty() || headed || is_label(series[0]) || (series.size() == 1 && !series[0].symbol.quoted())) {
            continue;
        }
        i = series.back().end - 1;
        while (series.size() > 1 && is_label(series.back())) {
            series.pop_back();
        }
        Reading& reading =
            readings.emplace_back(Grid{.border = series[0].symbol.quoted() ? Border::key : Border::colon});
        reading.listed = true;
        reading.grid.records.reserve(series.size());
        reading.shape_note = series[0].tie == '-' ? std::optional(Notice{"input.chose_dash"}) : std::nullopt;
        for (Pair& pair : series) {
            reading.grid.add({.cells = {std::move(pair.symbol), std::move(pair.weight)}});
        }
    }
    return readings;
}

} // namespace huffviz::input
