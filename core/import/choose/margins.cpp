#include "import/choose/choose.hpp"

#include "import/cells/number.hpp"
#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"
#include "import/markup/markup.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::input {
namespace {

/// The first and the last line, if they are short and have a number. A text of one line has no margins.
std::vector<Span> numbered_end_lines(std::string_view plain) {
    constexpr std::size_t longest_margin = 48;
    const std::size_t begin = plain.find_first_not_of(" \t\n");
    const std::size_t end = plain.find_last_not_of(" \t\n") + 1;
    if (begin == npos || plain.find('\n', begin) >= end) {
        return {};
    }
    std::vector<Span> lines{{begin, plain.find('\n', begin)}, {plain.rfind('\n', end - 1) + 1, end}};
    std::erase_if(lines,
                  [&](Span line) { return line.end - line.begin > longest_margin || !has_digit(line.of(plain)); });
    return lines;
}

bool reads_cleanly(const Choice& choice) {
    return !choice.question && !choice.candidates.empty() && choice.candidates[0].is_good();
}

/// The marks that follow the first cell of an entry, such as the colon of "a: 5". Empty for blanks alone.
std::string tie_of(const Reading& reading, const Record& row, std::string_view plain) {
    const Span symbol = reading.symbol(row).at;
    const Span weight = reading.weight(row).at;
    std::string tie;
    for (std::size_t i = std::min(symbol.end, weight.end); i < std::max(symbol.begin, weight.begin); ++i) {
        if (is_letter(plain[i]) || is_digit(plain[i])) {
            break;
        }
        tie += has_any(plain.substr(i, 1), " \"'") ? "" : plain.substr(i, 1);
    }
    return tie;
}

/// That of every entry, if they agree.
std::optional<std::string> common_tie(const Reading& reading, std::string_view plain) {
    std::set<std::string> ties;
    for (const Record& row : reading.first_entries()) {
        ties.insert(tie_of(reading, row, plain));
    }
    return ties.size() == 1 && !reading.across ? std::optional(*ties.begin()) : std::nullopt;
}

/// "2024", "12 / 30", "3 x 4", "© 2020".
bool is_numbers_alone(const Tokens& line) {
    const std::size_t first = is_one_of(line[0].text, {"#", "©"}) ? 1 : 0;
    for (std::size_t i = first; i < line.size(); ++i) {
        const bool is_mark = line[i].text.size() == 1 && (!is_letter(line[i].text[0]) || line[i].text == "x");
        if (!line.is(i, "n") && !(is_mark && line.fit(i - 1, "n_n"))) {
            return false;
        }
    }
    return true;
}

/// "Homework #4", "图 6.24", "第3题", "v1.2".
bool is_label(const Tokens& line) {
    const std::string word = lower_case(line[0].text);
    const bool is_version = word.size() == 2 && word[0] == 'v' && line.fit(1, ".n");
    return is_version || is_remark_word(word) || is_total_word(word) ||
           prefix_length(word, {"图", "表", "第", "作业", "学号"}) > 0 ||
           is_one_of(word, {"homework", "assignment", "week", "lecture", "lab", "quiz", "sheet", "due", "score"});
}

/// "CS 201" or "Room 101" beside symbols of which none is a word with a capital.
bool is_title(const Tokens& line, const Reading& table) {
    const auto is_proper_name = [](std::string_view text) {
        return text.size() > 1 && text[0] >= 'A' && text[0] <= 'Z' && !is_short_name(text) && !is_one_character(text);
    };
    const auto has_proper_name = [&](const Record& row) { return is_proper_name(table.symbol(row).text); };
    std::size_t words = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        words += line.is(i, "aw") ? 1 : 0;
    }
    return words <= 2 && is_proper_name(line[0].text) && line[0].text != "EOF" &&
           std::ranges::none_of(table.first_entries(), has_proper_name);
}

/// "p. 431", unless the symbols go on from p.
bool is_page(const Tokens& line, const Reading& table) {
    const auto is_next_to_p = [&](const Record& row) { return is_one_of(table.symbol(row).text, {"o", "q"}); };
    return line[0].text == "p" && line.fit(1, ".n$") && std::ranges::none_of(table.first_entries(), is_next_to_p);
}

/// The first entry whose weight is on the line, or null.
const Record* entry_on(Span line, const Reading& reading) {
    for (const Record& row : reading.first_entries()) {
        if (reading.weight(row).at.end > 0 && line.holds(reading.weight(row).at)) {
            return &row;
        }
    }
    return nullptr;
}

bool is_all_on(Span line, const Reading& reading) {
    return std::ranges::all_of(reading.first_entries(),
                               [&](const Record& row) { return line.holds(reading.weight(row).at); });
}

/// Whether a line of numbers may belong to the one beside it: a wrapped list, a column, or symbols without weights.
bool continues_its_neighbour(Span line, const Candidate& without, const Text& text) {
    const std::string_view plain = text.plain();
    const bool is_first = line.begin == plain.find_first_not_of(" \t\n");
    const std::size_t inside =
        is_first ? plain.find_first_not_of(" \t\n", line.end) : plain.find_last_not_of(" \t\n", line.begin - 1);
    const Span neighbour{plain.rfind('\n', inside) + 1, std::min(plain.find('\n', inside), plain.size())};
    const bool is_wrapped = !is_first && suffix_length(trim(neighbour.of(plain)), {",", "，", "、"}) > 0;
    const bool is_left_out = !is_first && std::ranges::count(without.account.lines, neighbour) > 0;
    return is_wrapped || is_left_out || is_number(trim(neighbour.of(plain)));
}

/// Whether a line is unlike the rows of the table that is read without it.
bool is_margin(Span line, const Text& text, const Choice& with, const Candidate& without) {
    const Reading& table = without.reading;
    const Tokens tokens(text, line);
    const std::optional<std::string> tie = common_tie(table, text.plain());
    if (reads_cleanly(with)) { // So the line has become an entry.
        const Reading& whole = with.candidates[0].reading;
        if (is_all_on(line, whole)) { // And the table itself has been taken for a title.
            return (is_numbers_alone(tokens) || whole.entries.size() == 1) &&
                   table.entries.size() >= std::max<std::size_t>(whole.entries.size(), 3);
        }
        const Record& entry = *entry_on(line, whole);
        const bool is_numbered = is_digit(whole.symbol(entry).text[0]);
        if (!tie || *tie == tie_of(whole, entry, text.plain()) || (is_numbers_alone(tokens) && !is_numbered)) {
            return false;
        }
    }
    if (is_numbers_alone(tokens)) {
        const auto has_number_for_symbol = [&](const Record& row) { return table.symbol(row).number; };
        return std::ranges::none_of(table.first_entries(), has_number_for_symbol) &&
               !continues_its_neighbour(line, without, text);
    }
    const bool may_be_a_bad_row = tie && (tie->empty() ? tokens.size() == 2 : tokens[1].text == *tie);
    return is_label(tokens) || is_page(tokens, table) || (is_title(tokens, table) && !may_be_a_bad_row);
}

} // namespace

Choice choose_within_margins(Text& text, const ReadOptions& options) {
    Choice whole = choose(text, options);
    if (text.plain().size() > longest_exercise || options.weights_at || options.symbols_at) {
        return whole;
    }
    std::vector<Span> ends = numbered_end_lines(text.plain());
    if (reads_cleanly(whole)) {
        std::erase_if(ends, [&](Span line) { return entry_on(line, whole.candidates[0].reading) == nullptr; });
    }
    std::vector<std::vector<Span>> trials;
    std::ranges::transform(ends, std::back_inserter(trials), [](Span line) { return std::vector{line}; });
    if (ends.size() > 1) {
        trials.push_back(ends);
    }
    for (const std::vector<Span>& margins : trials) {
        Text inner = text;
        for (const Span line : margins) {
            inner.hide({Aside::Kind::margin, line});
        }
        Choice choice = choose(inner, options);
        const bool is_table = reads_cleanly(choice) && choice.candidates[0].reading.symbol_column &&
                              choice.candidates[0].reading.entries.size() > 1;
        if (is_table && std::ranges::all_of(
                            margins, [&](Span line) { return is_margin(line, text, whole, choice.candidates[0]); })) {
            text = std::move(inner);
            return choice;
        }
    }
    return whole;
}

} // namespace huffviz::input
