#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"
#include "import/propose/lists.hpp"
#include "import/tokens/cut.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::input {
namespace {

/// A symbol and its weight, as tokens.
struct Turn {
    std::size_t name = 0;
    std::size_t weight = 0;
    std::size_t last = weight; ///< Of the weight, which may hold commas.
};

/// Whether a token only parts others. A mark that is written onto one end of a name belongs to it: c++, -ing, Mr.:
bool is_parting(const Tokens& tokens, std::size_t i) {
    const std::string_view mark = tokens[i].text;
    if (tokens.is(i, ",:()$") || is_one_of(mark, {"|", "｜", "。", "／"})) {
        return true;
    }
    const bool plain = tokens.is(i, ".-") || mark == "/" || mark == "\\";
    const bool ends_name = !tokens[i].spaced && tokens.is(i - 1, "aw");
    const bool starts_name =
        !tokens[i + 1].spaced && tokens.is(i + 1, "aw") && (tokens[i].spaced || tokens.is(i - 1, "$"));
    const bool ties = (tokens.is(i + 1, "n") && (plain || !tokens[i + 1].spaced)) || (plain && tokens.is(i + 1, "$"));
    return (plain || (tokens.is(i, "o") && (mark.size() == 1 || mark == "·"))) && !starts_name && (!ends_name || ties);
}

/// The next token that is no punctuation. "And" is a word like any other if a weight follows it.
std::size_t past_partings(const Tokens& tokens, std::size_t i) {
    const auto is_weighed_word = [&] {
        std::size_t next = i + 1;
        while (next < i + 4 && tokens.is(next, ",:.-o$")) {
            ++next;
        }
        return (is_letter(tokens[i].text[0]) || starts_with_han(tokens[i].text)) && tokens.is(next, "n");
    };
    while (i < tokens.size() && is_parting(tokens, i) && !is_weighed_word()) {
        ++i;
    }
    return i;
}

bool can_name(const Tokens& tokens, std::size_t i) {
    const bool clause = tokens.is(i, "w") && suffix_length(tokens[i].text, {"为", "是", "有", "占"}) > 0;
    const bool emoji = tokens.is(i, "o") && tokens[i].text.size() > 3;
    return (tokens.is(i, "aws,") || emoji) && !clause && !is_sentence(tokens[i].text);
}

std::optional<Turn> symbol_first_at(const Tokens& tokens, std::size_t i) {
    Turn turn{i, past_partings(tokens, i + 1)};
    // After a comma or a bracket, "5,3" is more likely two numbers.
    while (!tokens.is(turn.weight - 1, ",(") && tokens.is_glued(turn.last) && !tokens.is(turn.last + 3, ":")) {
        turn.last += 2;
    }
    return (can_name(tokens, i) || tokens.fit(i, "n:n")) && tokens.is(turn.weight, "n") ? std::optional(turn)
                                                                                        : std::nullopt;
}

/// The "and" of "5 and, 3 of" is a symbol.
std::optional<Turn> weight_first_at(const Tokens& tokens, std::size_t i) {
    const Turn turn{tokens[i + 1].text == "and" ? i + 1 : past_partings(tokens, i + 1), i};
    return tokens.is(i, "n") && can_name(tokens, turn.name) ? std::optional(turn) : std::nullopt;
}

/// Whether the tokens of a line are a title, a header, a remark or a sentence.
bool is_wording_line(const Tokens& tokens, std::size_t begin, std::size_t end) {
    std::size_t words = 0;
    std::size_t weights = 0;
    std::size_t longest_phrase = 0;
    bool numbers = false;
    for (std::size_t i = begin, phrase = 0; i < end; ++i) {
        words += tokens.is(i, "aws") ? 1 : 0;
        weights += tokens.is(i, "ws") && !is_one_character(tokens.cell(i).text) &&
                           heading_of(tokens.cell(i).text) == Heading::weight
                       ? 1
                       : 0;
        numbers = numbers || tokens.is(i, "n");
        phrase = tokens.is(i, "aw") ? phrase + tokens.words(i) : 0;
        longest_phrase = std::max(longest_phrase, phrase);
    }
    const bool comment = is_comment(tokens.cell(begin, end - 1).text);
    const bool remark =
        is_remark_word(tokens[begin].text) && !has_any(tokens[begin].text.substr(0, 1), "abcdefghijklmnopqrstuvwxyz");
    const std::string_view second = tokens[begin + 1].text;
    const bool gives_bits =
        tokens.is(begin, "w") && second.size() > 2 && second[0] == '0' && second.find_first_not_of("01") == npos;
    return weights < 2 &&
           (comment || gives_bits || remark || longest_phrase > 2 || (weights == 1 && words <= 2 && !numbers));
}

/// The tokens between the lines of wording at either end, and past a count or a label such as "Counts:".
Span data_part(const Tokens& tokens) {
    Span part{0, tokens.size()};
    for (std::size_t end = 0; part.begin < part.end; part.begin = ++end) {
        while (!tokens.is(end, "$")) {
            ++end;
        }
        if (end > part.begin && !is_wording_line(tokens, part.begin, end)) {
            break;
        }
    }
    for (std::size_t begin = part.end; part.begin < part.end; part.end = --begin) {
        while (!tokens.is(begin - 1, "$")) {
            --begin;
        }
        if (begin < part.end && !is_wording_line(tokens, begin, part.end)) {
            break;
        }
    }
    const bool label = tokens.fit(part.begin, "w:") && tokens.is(part.begin + 2, "aws") &&
                       heading_of(tokens[part.begin].text) == Heading::weight;
    part.begin += label || tokens.fit(part.begin, "n$") ? 2 : 0;
    return part;
}

/// None unless the data is nothing else.
std::vector<Turn> turns_in(const Tokens& tokens) {
    const Span part = data_part(tokens);
    std::size_t i = past_partings(tokens, part.begin);
    const bool weight_first = tokens.is(i, "n") && !tokens.fit(i, "n:n") && !tokens.is(i + 1, ".)");
    std::vector<Turn> turns;
    while (i < part.end) {
        const std::optional<Turn> turn = weight_first ? weight_first_at(tokens, i) : symbol_first_at(tokens, i);
        const bool may_be_number = tokens[i].text.size() == 1 || turns.empty() || tokens.is(turns[0].name, "n");
        if (!turn || std::max(turn->name, turn->last) >= part.end || (tokens.is(turn->name, "n") && !may_be_number)) {
            return {};
        }
        turns.push_back(*turn);
        i = std::max(turn->name, turn->last) + 1;
        const bool unit = is_one_of(tokens[i].text, {"次", "个"}) && !symbol_first_at(tokens, i);
        i = past_partings(tokens, unit ? i + 1 : i);
    }
    return turns;
}

/// "Exercise 3" and "k=2" may stand before or after the entries, in their shape.
bool is_no_entry(const Tokens& tokens, const std::vector<Turn>& turns, const Turn& end) {
    const std::string_view name = tokens[end.name].text;
    const auto others = [&](auto test) {
        return std::ranges::any_of(turns, [&](const Turn& turn) { return &turn != &end && test(turn); });
    };
    if (tokens.is(end.name, "w")) {
        const bool odd = !others([&](const Turn& turn) { return tokens.is(turn.name, "w"); });
        return !is_total_word(name) && (odd || is_remark_word(name) || names_weights(name));
    }
    const std::string_view value = tokens[end.weight].text;
    const auto is_set = [&](const Turn& turn) { return tokens[turn.name + 1].text == "="; };
    const auto is_next_letter = [&](const Turn& turn) {
        return tokens[turn.name].text[0] == name[0] + 1 || tokens[turn.name].text[0] == name[0] - 1;
    };
    return name.size() == 1 && is_set(end) && !others(is_set) &&
           (value == std::to_string(turns.size() - 1) ||
            (!others(is_next_letter) && (value.size() == 1 || (has(value, ".") && value[0] != '0'))));
}

/// Whether the first or the last line is unlike the rest: it has words where they have short names, as "Fall 2020" or
/// "left 0, right 1" has, or it is the only one beyond a blank line.
bool has_odd_end_line(const Tokens& tokens, std::span<const Turn> turns) {
    const auto token_before = [&](const Turn& turn) { // Or before its bar.
        const std::size_t i = std::min(turn.name, turn.weight) - 1;
        return tokens[i].text == "|" ? i - 1 : i;
    };
    const auto starts_line = [&](const Turn& turn) { return tokens.is(token_before(turn), "$"); };
    const auto follows_gap = [&](const Turn& turn) { return tokens.fit(token_before(turn) - 1, "$$"); };
    const auto is_word = [&](const Turn& turn) {
        return tokens.is(turn.name, "w") && !is_total_word(tokens[turn.name].text);
    };
    const auto differs = [&](std::span<const Turn> line, std::span<const Turn> rest) {
        return rest.size() > 1 && std::ranges::all_of(line, is_word) && std::ranges::none_of(rest, is_word);
    };
    const auto second = std::find_if(turns.begin() + 1, turns.end(), starts_line);
    if (second == turns.end()) {
        return false;
    }
    const auto last = std::find_if(turns.rbegin(), turns.rend(), starts_line).base() - 1;
    const bool has_title =
        second == turns.begin() + 1 && follows_gap(*second) && std::none_of(second + 1, turns.end(), follows_gap);
    return has_title || differs({turns.begin(), second}, {second, turns.end()}) ||
           differs({last, turns.end()}, {turns.begin(), last});
}

/// Among decimals, "b0.81" has lost its colon, and is not b0 with the weight 81. Nor is "v1.2" an entry among letters.
bool splits_a_decimal(const Tokens& tokens, const std::vector<Turn>& turns) {
    const auto is_split = [&](const Turn& turn) {
        return is_digit(tokens[turn.name].text.back()) && tokens.fit(turn.name + 1, ".n") &&
               !tokens[turn.name + 2].spaced;
    };
    return std::ranges::any_of(turns, is_split) &&
           (std::ranges::any_of(turns, [&](const Turn& turn) { return has(tokens[turn.weight].text, "."); }) ||
            std::ranges::count_if(turns, [&](const Turn& turn) { return has_digit(tokens[turn.name].text); }) == 1);
}

/// A 1 and a 2 that start the first lines are ranks.
bool is_ranked(const Tokens& tokens, const std::vector<Turn>& turns) {
    return tokens[turns[0].weight].text == "1" && std::ranges::any_of(turns, [&](const Turn& turn) {
               return tokens[turn.weight].text == "2" && tokens.is(turn.weight - 1, "$") && turn.weight < turn.name;
           });
}

/// Columns that stand side by side are read down, and show it: a and b start the first two lines.
bool runs_down(const Tokens& tokens, const std::vector<Turn>& turns) {
    const auto second =
        std::find_if(turns.begin() + 1, turns.end(), [&](const Turn& turn) { return tokens.is(turn.name - 1, "$"); });
    const std::string next(1, char(tokens[turns[0].name].text[0] + 1));
    return second != turns.end() && second - turns.begin() > 1 && tokens[second->name].text == next;
}

bool is_plain_series(const Tokens& tokens, const std::vector<Turn>& turns) {
    return turns.size() > 1 && !is_no_entry(tokens, turns, turns.front()) &&
           !is_no_entry(tokens, turns, turns.back()) && !has_odd_end_line(tokens, turns) &&
           !splits_a_decimal(tokens, turns) && !is_ranked(tokens, turns) && !runs_down(tokens, turns);
}

/// Words with their counts, each up to a comma or the end of the sentence.
std::vector<Turn> counted_words_at(const Tokens& tokens, std::size_t i) {
    std::vector<Turn> turns;
    for (std::optional<Turn> turn; tokens.is(i + 1, "n") && (turn = symbol_first_at(tokens, i));) {
        i = turn->last + (is_one_of(tokens[turn->last + 1].text, {"次", "times"}) ? 2 : 1);
        if (!tokens.is(i, ",.$)")) {
            break;
        }
        turns.push_back(*turn);
        if (!tokens.is(i, ",")) {
            break;
        }
        i += tokens[i + 1].text == "and" && !tokens.is(i + 2, "n") ? 2 : 1;
    }
    return turns;
}

/// The words that a sentence announces as weighed: "The counts are the 69, of 97, and 66."
std::vector<Turn> announced_words(const Tokens& tokens) {
    for (std::size_t i = 1; i < tokens.size(); ++i) {
        const std::string_view lead = tokens[i - 1].text;
        const bool is_led =
            tokens.is(i - 1, ":(") || is_one_of(lead, {"are", "were"}) || suffix_length(lead, {"为", "是", "如下"}) > 0;
        std::vector<Turn> turns = is_led ? counted_words_at(tokens, i) : std::vector<Turn>();
        const auto words = std::ranges::count_if(turns, [&](const Turn& turn) { return tokens.is(turn.name, "w"); });
        if (turns.size() > 2 && words > 1 && tokens.subject(i) == Heading::weight) {
            return turns;
        }
    }
    return {};
}

} // namespace

std::optional<Reading> turns_reading(const Tokens& tokens) {
    std::vector<Turn> turns = turns_in(tokens);
    if (!is_plain_series(tokens, turns)) {
        turns = announced_words(tokens);
    }
    if (turns.empty()) {
        return std::nullopt;
    }
    Reading reading({.border = Border::key, .plain = true});
    reading.listed = true;
    for (const Turn& turn : turns) {
        reading.grid.add({.cells = {tokens.cell(turn.name), tokens.cell(turn.weight, turn.last)}});
        if (tokens.is(turn.weight - 1, "-") && turn.name < turn.weight) {
            reading.shape_note = {"input.chose_dash"};
        }
    }
    return reading;
}

} // namespace huffviz::input
