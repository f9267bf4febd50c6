#include "import/choose/excuses.hpp"

#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>

namespace huffviz::input {
namespace {

bool is_option(const Stray& it) {
    return it.aside == Aside::Kind::option;
}

bool is_sample_output(const Stray& it) {
    return it.aside == Aside::Kind::output;
}

bool is_in_margin(const Stray& it) {
    return it.aside == Aside::Kind::margin;
}

bool is_count_in_sample(const Stray& it) {
    return it.aside == Aside::Kind::count;
}

bool is_setting_in_sample(const Stray& it) {
    return it.aside == Aside::Kind::setting;
}

bool is_later_input(const Stray& it) {
    return it.aside == Aside::Kind::later_input;
}

/// A word that ends in digits may also be an entry that has lost its colon.
bool is_numbered_label(const Stray& it) {
    return !it.tokens.is(it.first, "n");
}

/// The size of an array, or the "[1]" that R prints before a vector.
bool is_index(const Stray& it) {
    return !it.is_list() && it.tokens[it.first - 1].text == "[" && it.tokens.is(it.first + 1, ")") &&
           (it.tokens.is(it.first + 2, ":") || (it.first == 1 && it.tokens.is(3, "ns")));
}

/// Either end of MATLAB's "x = 1:4", or both of Python's "range(1, 5)". Beside entries, it may be one more of them.
bool ends_a_range(const Stray& it) {
    const auto starts_range = [&](std::size_t i) {
        return it.tokens.fit(i, "n:n") && (it.tokens[i - 1].text == "=" || it.tokens[i - 1].text == "[");
    };
    const bool is_in_range = starts_range(it.first) || starts_range(it.first - 2) ||
                             (starts_range(it.first - 4) && it.tokens.is(it.first - 1, ":"));
    return (is_in_range && !(it.reading.symbol_column && it.touches_reading())) ||
           it.tokens[it.first - 2].text == "range";
}

/// One letter is set to it, which does not go on from the symbols as d does from a, b, c. On a line of entries it must
/// be a whole number, and not be written as they are. A letter that is set to their count needs none of that.
bool is_setting(const Stray& it) {
    const std::string_view name = it.tokens[it.first - 2].text;
    if (it.is_list() || !it.tokens.fit(it.first - 2, "a:") || !is_one_character(name) ||
        it.line.taken.has_symbol(name)) {
        return false;
    }
    const auto is_symbol = [&](int step) { return it.line.taken.has_symbol(std::string(1, char(name[0] + step))); };
    const bool set = it.tokens[it.first - 1].text == "=";
    const bool goes_on = is_symbol(-1) || is_symbol(1);
    if (it.number() == std::to_string(it.reading.entries.size())) {
        return set || !(goes_on || it.line.used);
    }
    return set && !goes_on && (!it.line.used || (all_digits(it.number()) && !it.line.sets_entries));
}

/// It says how many entries follow. A judge's input may also start with how many tests it has.
bool counts_entries(const Stray& it) {
    return !it.is_list() && it.precedes_weights() && !it.is_named() &&
           (it.number() == std::to_string(it.reading.entries.size()) || (it.number() == "1" && it.line.at.end == 1));
}

/// "Take 3 letters". Chinese may put that right after the list.
bool counts_entries_in_words(const Stray& it) {
    const bool before_han = starts_with_han(it.tokens[it.last + 1].text);
    return it.tokens.is(it.last + 1, "aw") && it.line.words > 0 && counts_entries(it) &&
           (before_han || !it.touches_reading());
}

bool numbers_a_question(const Stray& it) {
    const std::size_t i = it.first;
    // A list that was wrapped may end on the next line.
    const bool goes_on = it.reading.listed && it.line.taken.weights().end + 1 == it.line.at.begin && it.number() != "1";
    return !it.is_list() && !goes_on && i == (it.tokens.is(0, "(") ? 1 : 0) && it.number().size() <= 6 &&
           it.tokens.is(i + 1, ".)") && (it.line.words > 0 || it.tokens.size() == i + 2);
}

bool is_in_comment(const Stray& it) {
    return it.line.comment || (it.tokens[0].text == "#" && it.tokens[1].text == "define");
}

/// Its line adds or multiplies, or goes on from the one above with "=".
bool is_in_working(const Stray& it) {
    return it.line.reckons || (it.tokens[0].text == "=" && it.tokens[1].spaced && !it.line.used);
}

/// Its line starts as a title, a footnote or a total does.
bool is_in_remark(const Stray& it) {
    const bool page = is_one_of(it.tokens[0].text, {"p", "pp"}) && it.tokens[1].text == ".";
    return (page || is_remark_word(it.tokens[0].text) || is_total_word(it.tokens[0].text)) && !it.line.is_taken(0) &&
           !(it.is_list() && it.reading.listed);
}

/// Below the weights, it follows a symbol that is given again, with no other name between them.
bool is_in_second_table(const Stray& it) {
    std::size_t i = it.first - 1;
    while (i < it.tokens.size() && !it.tokens.is(i, "aws") &&
           !(it.tokens.is(i, "o") && it.line.taken.has_symbol(it.tokens[i].text))) {
        i = i + 20 > it.first ? i - 1 : npos;
    }
    return !it.precedes_weights() && i < it.tokens.size() && !it.line.is_taken(i) &&
           it.line.taken.has_symbol(it.tokens.cell(i).text);
}

bool looks_like_codewords(const Stray& it) {
    if (it.is_list()) {
        return (it.last > it.first + 2 || (it.number().size() > 1 && it.number()[0] == '0')) &&
               !has_any(it.tokens.cell(it.first, it.last).text, "23456789.");
    }
    return it.number().find_first_not_of("01") == npos && (it.number()[0] == '0' || it.number().size() > 4) &&
           (it.number() != "0" || it.is_given_as_weight());
}

/// "概率小的赋1" speaks of weights, but gives a bit.
bool labels_a_branch(const Stray& it) {
    return !it.is_list() && is_one_of(it.number(), {"0", "1"}) &&
           has_one_of(it.tokens[it.subject()].text,
                      {"赋", "标", "编为", "记为", "大的", "小的", "大者", "小者", "左", "右"});
}

/// The lengths of files or runs to merge are weights, and come before any answers.
bool lists_things_to_merge(const Stray& it) {
    return it.precedes_weights() && it.tokens.subject(it.first) == Heading::derived &&
           speaks_of_merging(it.tokens.cell(0, it.tokens.size() - 1).text);
}

/// The words before the list say that it is one of codewords or their lengths.
bool lists_lengths(const Stray& it) {
    return it.is_list() && it.tokens.subject(it.first) == Heading::derived && !lists_things_to_merge(it);
}

bool lists_code_digits(const Stray& it) {
    const std::string_view last = it.tokens[it.last].text;
    const bool are_bits_reversed = it.last == it.first + 2 && it.number() == "1" && last == "0";
    return are_bits_reversed ||
           (it.is_list() && it.number() == "0" && last == std::to_string((it.last - it.first) / 2));
}

/// The list is in a line of words beside a table, and nothing calls it weights.
bool lists_in_title(const Stray& it) {
    const bool led = it.tokens.is(it.first - 1, "(:") || names_weights(it.tokens[it.first - 1].text) ||
                     names_weights(it.tokens[it.first - 2].text);
    return it.is_list() && !it.reading.listed && it.line.words > (it.reading.characters ? 0 : 2) &&
           (!led || it.tokens.subject(it.first) != Heading::weight) && !lists_things_to_merge(it);
}

/// It is the value of a key of JSON that is no symbol.
bool is_other_field(const Stray& it) {
    return !it.is_list() && it.tokens.is(it.subject(), "s") &&
           (!is_one_character(it.tokens.cell(it.subject()).text) || it.tokens.fit(it.first - 3, "(s:n)"));
}

/// "8个" and "4-way" count something else.
bool counts_things(const Stray& it) {
    const std::string_view next = it.tokens[it.last + 1].text;
    return !it.is_list() && (prefix_length(next, {"个", "种", "的"}) > 0 || (next == "-" && !it.touches_reading()));
}

/// A unit other than "times" follows it on a line with no entry, and entries do not start with their weight.
bool is_a_measure(const Stray& it) {
    const std::string_view unit = it.tokens[it.last + 1].text;
    const bool one_number = !it.is_list() || it.tokens.cell(it.first, it.last).number;
    return one_number && !it.line.used && (it.tokens.is(it.last + 1, "w") || starts_with_han(unit)) &&
           !names_weights(unit) && !unit.starts_with("次") &&
           (!it.reading.symbol_column || it.reading.weight_column != 0) && !names_weights(it.tokens[it.subject()].text);
}

bool is_a_bound(const Stray& it) {
    const auto compares = [&](std::size_t i) { return is_one_of(it.tokens[i].text, {"<", ">", "≤", "≥", "⩽"}); };
    return !it.is_list() && !it.line.used && it.tokens.size() > 2 && (compares(it.first + 1) || compares(it.subject()));
}

/// It is alone on its line, far from the weights. More than a few such are a column.
bool numbers_a_page(const Stray& it) {
    return it.tokens.size() == 1 && it.line.lone_before < 2 && it.line.taken.stands_apart(it.line.at);
}

/// It only starts as a number does: a date, a version, "3rd".
bool is_no_quantity(const Stray& it) {
    const bool version = it.tokens.fit(it.first - 2, "a.") && has_digit(it.tokens[it.first - 2].text) && !it.line.used;
    return !it.is_list() && (version || (!it.tokens.cell(it.first).number && !it.is_given_as_weight()));
}

/// A word of the line is nearer to it than anything that is taken.
bool is_in_sentence(const Stray& it) {
    const auto meets_word = [&](std::size_t step) {
        std::size_t i = it.first;
        for (int gone = 0; gone < 40 && i < it.tokens.size() && !it.line.is_taken(i) && !it.tokens.is(i, "w"); ++gone) {
            i += step;
        }
        return it.tokens.is(i, "w") && !it.line.is_taken(i);
    };
    return !it.is_list() && !it.is_given_as_weight() &&
           (starts_with_han(it.tokens[it.last + 1].text) ||
            (!it.touches_reading() && (meets_word(npos) || meets_word(1))));
}

/// Its line has no words and none of the entries, but is too long to be one more.
bool is_in_formula(const Stray& it) {
    return !it.is_list() && !it.line.used && !it.is_given_as_weight();
}

constexpr Excuse::Reach only_apart = Excuse::Reach::apart;
constexpr Excuse::Reach anywhere = Excuse::Reach::anywhere;

constexpr std::array excuse_table = std::to_array<Excuse>({
    {"option", is_option, anywhere, Role::question, "input.left_options",
     "What is the cost for the weights 8, 6, 9?\n- 37\n- 46", "37"},
    {"sample output", is_sample_output, anywhere, Role::note, "input.left_output",
     "Sample input\n8 6 9\nSample output\n37", "37"},
    {"margin", is_in_margin, anywhere, Role::note, "input.left_margin", "a:8 b:6 c:9\n12 / 30", "12 / 30"},
    {"count in a sample", is_count_in_sample, anywhere, Role::count, "input.left_count",
     "Sample input\n3 8 6 9\nSample output\n37", "3"},
    {"setting in a sample", is_setting_in_sample, anywhere, Role::note, "input.left_setting",
     "Sample input\n3 2\n8 6 9\nSample output\n37", "2"},
    {"rest of a sample", is_later_input, anywhere, Role::note, "input.left_input",
     "Sample input\n3 8 6 9\n2 5 4\nSample output\n37", "2 5 4"},
    {"numbered label", is_numbered_label, anywhere, Role::note, "input.left_label", "Q15 a:8 b:6 c:9", "Q15"},
    {"index", is_index, anywhere, Role::note, "", "int w[20] = {8, 6, 9};", "20"},
    {"range", ends_a_range, anywhere, Role::note, "", "t = 10:20; w = [8 6 9];", "10"},
    {"setting", is_setting, anywhere, Role::note, "input.left_setting", "k=2 a:8 b:6 c:9", "2"},
    {"count in words", counts_entries_in_words, anywhere, Role::count, "", "Take 3 leaves of weights 8, 6, 9.", "3"},
    {"count", counts_entries, only_apart, Role::count, "input.left_count", "3\n8 6 9", "3"},
    {"number of a question", numbers_a_question, only_apart, Role::question, "", "7. Take the weights 8, 6, 9.", "7"},
    {"comment", is_in_comment, only_apart, Role::note, "input.left_remark", "a,8\n# b was 5\nb,6\nc,9", "5"},
    {"working", is_in_working, only_apart, Role::note, "input.left_working", "a 8\nb 6\nc 9\n\nSo 14 + 23 = 37", "23"},
    {"remark", is_in_remark, only_apart, Role::note, "input.left_remark", "Table 12\na 8\nb 6\nc 9", "12"},
    {"second table", is_in_second_table, only_apart, Role::column, "input.left_again",
     "a:8 b:6 c:9\nLengths\na=2 b=2 c=1", "1"},
    {"codeword", looks_like_codewords, only_apart, Role::column, "input.left_codewords",
     "Do the weights 8, 6, 9 give 01?", "01"},
    {"bit of a branch", labels_a_branch, only_apart, Role::note, "input.left_codewords",
     "权值分别为8,6,9，概率小的赋1。", "1"},
    {"lengths", lists_lengths, only_apart, Role::column, "input.left_codewords",
     "Take the weights 8, 6, 9. Are the lengths 2, 2, 1?", "1"},
    {"digits of a code", lists_code_digits, only_apart, Role::note, "input.left_codewords",
     "Use the digits {0, 1} for the weights 8, 6, 9.", "1"},
    {"list in a title", lists_in_title, only_apart, Role::note, "input.left_remark",
     "Letter counts of the chapters 4, 5, 7\na 8\nb 6\nc 9", "7"},
    {"other field", is_other_field, only_apart, Role::note, "input.left_field",
     R"({"year": 2024, "counts": {"a": 8, "b": 6, "c": 9}})", "2024"},
    {"count of things", counts_things, anywhere, Role::note, "input.left_prose", "权值为 8，6，9，问是否有 5 个结点",
     "5"},
    {"measure", is_a_measure, only_apart, Role::note, "input.left_prose", "10 marks\n\na:8 b:6 c:9", "10"},
    {"bound", is_a_bound, only_apart, Role::note, "input.left_working", "n ≤ 100\n\na,8\nb,6\nc,9", "100"},
    {"number of a page", numbers_a_page, only_apart, Role::note, "input.left_remark",
     "Take the weights 8, 6, 9.\nDraw the tree.\n41", "41"},
    {"no quantity", is_no_quantity, only_apart, Role::note, "input.left_remark", "2024-01-05\n\na,8\nb,6\nc,9",
     "2024-01-05"},
    {"sentence", is_in_sentence, anywhere, Role::note, "input.left_prose", "Take the weights 8, 6, 9, as on page 90.",
     "90"},
    {"formula", is_in_formula, only_apart, Role::note, "input.left_working", "a,8\nb,6\nc,9\n\n(H + L) / 2", "2"},
});

} // namespace

std::span<const Excuse> excuses() {
    return excuse_table;
}

const Excuse* excuse_for(const Stray& stray) {
    const bool touches = stray.touches_reading();
    const auto found = std::ranges::find_if(
        excuses(), [&](const Excuse& excuse) { return (excuse.reach == anywhere || !touches) && excuse.holds(stray); });
    return found == excuses().end() ? nullptr : &*found;
}

} // namespace huffviz::input
