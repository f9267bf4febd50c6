#include "import/propose/lists.hpp"

#include "base/unicode.hpp"
#include "import/cells/number.hpp"
#include "import/cells/strings.hpp"
#include "import/markup/markup.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace huffviz::input {
namespace {

/// The items that the tokens from `begin` up to `end` list.
struct List {
    std::size_t begin = 0;
    std::size_t end = begin;
    std::vector<Cell> items;
    std::vector<Cell> joined; ///< The same, if the commas between digits are part of the numbers.
    bool words = false;
};

/// Whether what follows a comma is one more weight, though no number: "5, x, 1" or "5, 3, many."
bool is_bad_weight(const Tokens& tokens, std::size_t i) {
    return tokens.is(i, "awo") && !starts_with_han(tokens[i].text) && !tokens[i].text.starts_with("resp") &&
           (tokens.is(i + 1, ".)$") || tokens.fit(i + 1, ",n"));
}

/// Whether a line of `count` numbers was wrapped: it is long, or the next is shorter and the last. Two that are
/// alike may be symbols over weights.
bool wraps(const Tokens& tokens, std::size_t end, std::size_t count) {
    std::size_t next = 0;
    while (tokens.is(end, "$") && tokens.is(end + 1 + next, "n")) {
        ++next;
    }
    return count > 3 && next > 0 && tokens.is(end + 1 + next, "$") &&
           tokens[end - count].text != std::to_string(count - 1) &&
           (next == count ? next > 4 && (tokens.is(end + 2 + next, "n") || tokens.fit(end - count - 2, "n$"))
                          : tokens.cell(end - count, end - 1).text.size() > 60 ||
                                (next < count && tokens.is(end + 2 + next, "$")));
}

List numbers_at(const Tokens& tokens, std::size_t begin, bool may_mix = false) {
    List list{begin};
    for (std::size_t i = begin, group = begin, on_line = 0;
         tokens.is(i, "n") || (i > list.end && on_line > 1 && is_bad_weight(tokens, i));) {
        const std::size_t last =
            i + (prefix_length(tokens[i + 1].text, {"hundred", "thousand", "million", "百", "千", "万"}) > 0 ? 1 : 0);
        list.items.push_back(tokens.cell(i, last));
        list.end = last + (is_one_of(tokens[last + 1].text, {"次", "个"}) ? 2 : 1);
        on_line = wraps(tokens, list.end, on_line + 1) ? 0 : on_line + 1;
        const bool slip = may_mix && tokens.is(list.end, ":.o") && tokens.is(list.end + 1, "n");
        const std::size_t next = on_line == 0 || slip ? list.end + 1 : tokens.next_item(list.end);
        if (!tokens.is_glued(i)) {
            list.joined.push_back(tokens.cell(std::exchange(group, next), i));
        }
        // Commas and bare blanks do not mix. The number of a question is no item, nor is the 8 of "2,3,5，8个字母".
        const bool mixed =
            !may_mix && next == list.end && i > begin && tokens.is(i - 1, ",") && !tokens.is_glued(i - 2);
        const bool question = !tokens[next].nested && (tokens.fit(next - 1, "$n.w") || tokens.fit(next - 1, "$n)w"));
        const bool clause =
            tokens[list.end].text == "，" && tokens[begin + 1].text != "，" && starts_with_han(tokens[next + 1].text);
        i = mixed || question || (clause && i > begin) ? npos : next;
    }
    const bool joins = list.joined.size() > 1 && list.joined.size() < list.items.size() &&
                       std::ranges::all_of(list.joined, &Cell::number);
    list.joined.resize(joins ? list.joined.size() : 0);
    return list;
}

/// Fills in "a, b, …, f" or "x1~x6".
void fill_range(std::vector<Cell>& names, std::string_view last, Span dots) {
    std::vector<Cell> between;
    for (std::string name = names.back().text; between.size() < 100 && is_ascii(name.back()) && name != last;) {
        const std::size_t stem = name.find_last_not_of("0123456789") + 1;
        name = stem < name.size() ? name.substr(0, stem) + std::to_string(std::stoi(name.substr(stem)) + 1)
                                  : std::string(1, char(name.back() + 1));
        between.emplace_back(name, dots, Cell::Origin::quoted);
    }
    names.insert(names.end(), between.begin(),
                 !between.empty() && between.back().text == last ? between.end() - 1 : between.begin());
}

/// Chinese runs the ends of a list into the words around it: 字符甲、乙、丙的频率.
List han_names_at(const Tokens& tokens, std::size_t begin) {
    List list{.begin = begin, .words = true};
    std::size_t last = begin;
    while (tokens.is(last + 1, ",") && tokens[last + 1].text == tokens[begin + 1].text &&
           starts_with_han(tokens[last + 2].text) && (last == begin || tokens[last].text.size() <= 12)) {
        last += 2;
    }
    const bool two = last == begin + 2;
    const std::size_t width =
        two && tokens[begin].text.size() != tokens[last].text.size() ? 3 : tokens[begin + 2].text.size();
    for (std::size_t i = begin; last > begin && (!two || tokens[begin + 1].text == "、") && i <= last; i += 2) {
        const std::size_t from = i == begin ? std::max(tokens[i].text.size(), width) - width : 0;
        list.items.emplace_back(tokens[i].text.substr(from, i == last ? width : npos), tokens.span(i, i).begin + from);
        list.end = i + 1;
    }
    return list;
}

/// Short names make a list anywhere, and words only with commas, after "words", a colon or a bracket.
List names_at(const Tokens& tokens, std::size_t begin) {
    List list = starts_with_han(tokens[begin].text) ? han_names_at(tokens, begin) : List{begin};
    const bool commas = tokens.is(begin + 1, ",");
    const bool announced =
        commas && (tokens.is(begin - 1, ":(") || heading_of(tokens[begin - 1].text) == Heading::symbol);
    const auto is_item = [&](std::size_t i) {
        const bool digit = i > begin && tokens[i].text.size() == 1 && !tokens.is(i + 2, "n") && !tokens.is(i + 1, "aw");
        const bool word =
            announced && (i == begin || list.words || !tokens.is(i + 1, "aw")) && !starts_with_han(tokens[i].text);
        const bool next_variable = tokens.is(begin, "s") && tokens.is(i, "aw") && tokens.is(i + 1, "(:");
        return !next_variable &&
               (tokens.is(i, "as") || (commas && (tokens.is(i, "o") || (tokens.is(i, "n") && digit))) ||
                (tokens.is(i, "w") && word));
    };
    list.words = !list.items.empty();
    for (std::size_t i = list.words ? npos : begin; is_item(i) && !(tokens.is(i + 1, ":") && tokens[i].nested);) {
        list.items.push_back(tokens.cell(i));
        list.words = list.words || tokens.is(i, "w");
        list.end = i + 1;
        i = tokens.next_item(list.end);
        if (const std::size_t last = tokens.next_item(i + 1);
            tokens.is(list.end - 1, "a") && tokens.is(last, "a") &&
            is_one_of(tokens[i].text, {"...", "…", "……", "~", "～", "-", "到", "至"})) {
            fill_range(list.items, tokens[last].text, tokens.span(i, i));
            i = last;
        }
        const bool sentence_goes_on =
            starts_with_han(tokens[i].text) && !starts_with_han(tokens[begin].text) && list.items.size() > 1;
        i = i == list.end && (commas || (sentence_goes_on && !tokens.is(i + 1, "a"))) ? npos : i;
    }
    return list;
}

/// Whether a list of names would start with a word of the sentence: the 设 of "设 P、Q、R" or the I of "I x, y".
bool leads_names(const Tokens& tokens, std::size_t i) {
    return tokens.fit(i, "aa") &&
           (tokens.fit(i + 2, ",a") || (starts_with_han(tokens[i].text) && !starts_with_han(tokens[i + 1].text)));
}

/// A whole number of one or two digits, perhaps with a minus.
std::optional<int> small_integer(std::string_view text) {
    const std::string_view digits = text.substr(prefix_length(text, {"-"}));
    return all_digits(digits) && digits.size() < 3 ? std::optional(std::stoi(std::string(text))) : std::nullopt;
}

/// What is assigned in MATLAB's "symbols = -1:1" or "0:2:6", or in R's "symbols <- 1:4".
List colon_range_at(const Tokens& tokens, std::size_t i) {
    const bool assigned = tokens[i - 1].text == "=" || (tokens[i - 2].text == "<" && tokens[i - 1].text == "-");
    const std::size_t first = i + (tokens.is(i, "(") ? 1 : 0);
    if (!assigned || !tokens.fit(first, "n:n")) {
        return List{i};
    }
    const std::size_t last = first + (tokens.fit(first + 3, ":n") ? 4 : 2);
    const std::optional<int> from = small_integer(tokens[first].text);
    const std::optional<int> to = small_integer(tokens[last].text);
    const int step = last == first + 2 ? 1 : small_integer(tokens[first + 2].text).value_or(0);
    if (!from || !to || step == 0 || tokens.is(last + 1, ":") || (*to - *from) / step < 1) {
        return List{i};
    }
    List list{.begin = i, .end = last + 1, .items = {tokens.cell(first)}, .words = true};
    for (int k = 1; k <= (*to - *from) / step; ++k) {
        const int value = *from + k * step;
        const Span at = value == *to ? tokens.span(last, last) : tokens.span(first + 1, last - 1);
        list.items.emplace_back(std::to_string(value), at, Cell::Origin::quoted);
    }
    return list;
}

/// One of those, or Python's "range(1, 5)".
List range_at(const Tokens& tokens, std::size_t i) {
    const auto is_end = [&](std::size_t k) { return all_digits(tokens[k].text) && tokens[k].text.size() < 3; };
    if (tokens[i].text != "range" || !tokens.fit(i + 1, "(n,n)") || !is_end(i + 2) || !is_end(i + 4)) {
        return colon_range_at(tokens, i);
    }
    List list{.begin = i, .end = i + 6, .items = {tokens.cell(i + 2)}, .words = true};
    fill_range(list.items, tokens[i + 4].text, tokens.span(i + 4, i + 4));
    return list;
}

/// The letters of a word are symbols if they are in order, assigned to a variable, or counted on the line above.
List letters_at(const Tokens& tokens, std::size_t i) {
    const Cell word = tokens.cell(i);
    List list{.begin = i, .end = i + 1, .words = true};
    const bool counted = tokens.fit(i - 2, "n$") && tokens[i - 2].text == std::to_string(word.text.size());
    const bool sorted = word.text.size() > 2 && has("abcdefghijklmnopqrstuvwxyz", lower_case(word.text));
    if (counted || sorted || (tokens.fit(i - 1, ":s") && !tokens[i].nested)) {
        for (const std::string_view letter : characters(word.text)) {
            list.items.emplace_back(std::string(letter), word.at, Cell::Origin::quoted);
            list.words = list.words && word.text.find(letter) == word.text.rfind(letter);
        }
    }
    return list.words ? list : List{i};
}

/// The last list of names before the weights that is as long, or else the first after. Then numbers, if they are said
/// to be symbols, or count up, or only the weights are said to weigh. Failing those, names that are nearly as many.
std::span<const Cell> symbols_for(const Tokens& tokens, std::size_t begin, std::size_t count,
                                  std::span<const List> names, std::span<const List> numbers) {
    std::span<const Cell> found;
    std::span<const Cell> near;
    const auto is_share = [](std::string_view number) { return has_any(number, ".%"); };
    for (const List& list : names) {
        found = list.items.size() == count && (list.begin < begin || found.empty()) ? list.items : found;
        const bool one_short = list.items.size() == count + 1 && tokens.subject(list.begin + 1) == Heading::symbol;
        near = list.begin < begin && (list.words ? one_short : 2 * list.items.size() > count) ? list.items : near;
    }
    for (const List& list : numbers) {
        const Heading said =
            list.begin < begin && list.items.size() == count ? tokens.subject(list.begin) : Heading::weight;
        const bool name =
            said != Heading::weight && std::ranges::none_of(list.items, is_share, &Cell::text) &&
            (counts_up(list.items) || said == Heading::symbol || tokens.subject(begin) == Heading::weight);
        found = found.empty() && name ? list.items : found;
    }
    return found.empty() ? near : found;
}

} // namespace

std::vector<Reading> list_readings(const Tokens& tokens, const Text& text) {
    std::vector<List> names;
    std::vector<List> numbers;
    std::size_t words = 0;
    for (std::size_t i = 0; i < tokens.size();) {
        if (List range = range_at(tokens, i); !range.items.empty()) {
            i = names.emplace_back(std::move(range)).end;
            continue;
        }
        List list = tokens.is(i, "n") ? numbers_at(tokens, i) : leads_names(tokens, i) ? List{i} : names_at(tokens, i);
        list = list.items.size() < 2 && tokens.is(i, "ws") ? letters_at(tokens, i) : std::move(list);
        const bool numeric =
            !list.items.empty() && list.items[0].number && (tokens.is(i, "n") || list.items[0].text.size() > 1);
        words += tokens.words(i);
        i = std::max(i + 1, list.end);
        if (list.items.size() > 1) {
            (numeric ? numbers : names).push_back(std::move(list));
        }
    }
    // Only the longest few can account for all the others.
    std::ranges::stable_sort(numbers, std::greater(), [](const List& list) { return list.items.size(); });
    const std::string_view wording = text.plain().size() <= longest_exercise ? text.plain() : "";
    std::vector<Reading> readings;
    for (const List& list : std::span(numbers).first(std::min<std::size_t>(numbers.size(), 6))) {
        const Heading subject = tokens.subject(list.begin);
        const bool alone = !wording.empty() && tokens.is(list.begin - 1, "$") && tokens.is(list.end, "$");
        const bool meant =
            words < 4 || alone || subject == Heading::weight || tokens[list.begin].nested || speaks_of_subject(wording);
        // "0,5 0,25" has two weights and "5,9, 12" three, but "1,200, 3,400" may have two or four.
        const bool sure = !list.joined.empty() && !has_one_of(tokens.cell(list.begin, list.end - 1).text,
                                                              {", ", ",\n", "，", "、", "and", "和"});
        const auto is_grouped = [](std::string_view n) {
            return n.starts_with("0,") || (has(n, ",") && n.size() - n.rfind(',') == 4);
        };
        for (const std::vector<Cell>* weights : {&list.items, &list.joined}) {
            const std::span<const Cell> symbols = symbols_for(tokens, list.begin, weights->size(), names, numbers);
            if ((weights == &list.items ? !sure : sure || std::ranges::any_of(list.joined, is_grouped, &Cell::text)) &&
                (meant || (!wording.empty() && symbols.size() == weights->size())) &&
                (subject != Heading::derived || speaks_of_merging(wording))) {
                readings.push_back(zipped(*weights, symbols, text));
            }
        }
        // A blank or another mark may stand for a comma, if there are then as many weights as symbols.
        if (const List mixed = numbers_at(tokens, list.begin, true); mixed.items.size() > list.items.size()) {
            if (const auto symbols = symbols_for(tokens, list.begin, mixed.items.size(), names, {});
                symbols.size() == mixed.items.size()) {
                readings.push_back(zipped(mixed.items, symbols, text));
            }
        }
    }
    return readings;
}

} // namespace huffviz::input
