#include "import/cells/number.hpp"
#include "import/cells/strings.hpp"
#include "import/cells/vocabulary.hpp"
#include "import/markup/markup.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::input {
namespace {

std::size_t count_numbers(std::string_view text) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        count += is_digit(text[i]) && (i == 0 || (!is_digit(text[i - 1]) && text[i - 1] != '.')) ? 1 : 0;
    }
    return count;
}

/// Where the option with this letter starts, as "B." or "(B)", with the same mark after it as the first has.
std::size_t find_option(std::string_view plain, std::size_t from, char letter, std::string_view mark) {
    const std::string wanted = letter + std::string(mark);
    for (std::size_t at = plain.find(wanted, from); at != npos; at = plain.find(wanted, at + 1)) {
        const std::size_t start = at - suffix_length(plain.substr(0, at), {"(", "（"});
        const std::string_view before = plain.substr(0, start);
        const bool opens = before.empty() || trim(before).empty() ||
                           suffix_length(trim(before), {"\n", "。", "？", "?", "）", ")", "_", "."}) > 0;
        const bool lists_letters = trim_start(plain.substr(at + wanted.size())).starts_with(char(letter + 1));
        if (!lists_letters && (opens || (from > 0 && !is_letter(before.back())))) {
            return start;
        }
    }
    return npos;
}

/// Parts of a question are lettered too, but are longer, and may give the weights.
void hide_lettered_options(Text& text) {
    constexpr std::size_t longest_answer = 40;
    const std::string_view plain = text.plain();
    for (const std::string_view first : {"A.", "A．", "A、", "A)", "A）", "a)", "a."}) {
        const std::string_view mark = first.substr(1);
        std::size_t start = find_option(plain, 0, first[0], mark);
        const std::string_view wording = plain.substr(0, start);
        const bool asks = has(wording, "?") || (has(wording, "？") && count_numbers(wording) > 2);
        const bool found = start != npos && (first[0] == 'A' || asks) &&
                           find_option(plain, start + 1, char(first[0] + 1), mark) != npos;
        for (char letter = char(first[0] + 1); found && start != npos; ++letter) {
            const std::size_t next = find_option(plain, start + 1, letter, mark);
            const std::size_t answer = plain.find_first_not_of(" \n", plain.find(mark, start) + mark.size());
            const Span option{start, std::min({next, plain.find('\n', answer), plain.size()})};
            if (option.end - start <= longest_answer || !names_weights(option.of(plain))) {
                text.hide({Aside::Kind::option, option});
            }
            start = letter - first[0] < 9 ? next : npos;
        }
    }
}

/// The lines that hold more than blanks or a code fence, without their padding.
std::vector<Span> inked_lines(std::string_view plain) {
    std::vector<Span> lines;
    for (std::string_view rest = plain; !rest.empty();) {
        if (const std::string_view line = trim(take_line(rest)); !line.empty() && !line.starts_with("```")) {
            const auto begin = static_cast<std::size_t>(line.data() - plain.data());
            lines.push_back({begin, begin + line.size()});
        }
    }
    return lines;
}

/// The length of the "ii)", "(b)", "IV." or "Option A:" that a line starts with, or 0.
std::size_t option_label_length(std::string_view line) {
    std::string_view rest = line;
    const std::size_t word = prefix_length(rest, {"Option", "option", "Choice", "choice", "Answer", "选项"});
    rest = trim_start(rest.substr(word));
    rest.remove_prefix(prefix_length(rest, {"(", "（"}));
    const std::string label = lower_case(rest.substr(0, rest.find_first_not_of("abcdefivABCDEFIV123456")));
    rest.remove_prefix(label.size());
    const bool is_roman = is_one_of(label, {"i", "ii", "iii", "iv", "v", "vi"});
    const bool is_one_letter = label.size() == 1 && is_letter(label[0]);
    const std::size_t close = word > 0 && !label.empty() ? prefix_length(rest, {")", "）", ".", ":", "：", "、", " "})
                              : is_roman      ? prefix_length(rest, {")", "）", ". ", "、"})
                              : is_one_letter ? prefix_length(rest, {")", "）"})
                                              : 0;
    return close == 0 ? 0 : line.size() - rest.size() + close;
}

/// Whether a text is one number and perhaps its unit, or "none of the above".
bool is_answer(std::string_view text) {
    text.remove_suffix(suffix_length(text, {"bits", "bit", "bytes", "nodes", "位", "比特", "字节"}));
    return is_number(text) || has(lower_case(text), "of the above") || has(text, "以上");
}

/// Whether a line is a bullet, a box or a label such as "1)", then an answer.
bool is_bulleted_number(const Text& text, Span line) {
    const std::string_view before = text.source().substr(0, text.in_source(line).begin);
    const bool stripped = suffix_length(trim(before), {"-", "*", "+", "•"}) > 0;
    std::string_view rest = line.of(text.plain());
    std::size_t bullet = prefix_length(
        rest, {"- ", "* ", "+ ", "•", "·", "○", "◯", "●", "◦", "□", "☐", "[ ]", "[x]", "( )", "①", "②", "③", "④", "⑤"});
    const std::size_t open = prefix_length(rest, {"(", "（"});
    if (bullet == 0 && rest.size() > open + 1 && is_digit(rest[open])) {
        const std::size_t close = prefix_length(rest.substr(open + 1), {") ", ". ", "）"});
        bullet = close > 0 ? open + 1 + close : 0;
    }
    bullet = bullet > 0 ? bullet : option_label_length(rest);
    return (stripped || bullet > 0) && is_answer(trim_start(rest.substr(bullet)));
}

/// Whether the lines after this wording answer it: it asks something, and does not say that the weights follow.
bool awaits_answers(std::string_view wording) {
    const std::string last = lower_case(wording.substr(wording.rfind('\n') + 1));
    const bool asks = has_one_of(last, {"?", "？", "__", "( )", "()", "（ ）", "（）", "（　）", "多少"});
    const bool announces = has_one_of(
        last, {"these weights", "these freq", "these prob", "these counts", "following weights", "following freq",
               "following prob", "following counts", "weights below", "frequencies below", "probabilities below",
               "下列权", "以下权", "如下", "下列频", "以下频", "下列概率", "以下概率"});
    std::string_view open = trim(last);
    open.remove_suffix(suffix_length(open, {":", "："}));
    const std::string_view sentence = open.substr(std::max(open.rfind(". ") + 1, open.rfind("。") + 1));
    const bool of_weights =
        (names_weights(sentence) || has(sentence, "count")) && !has_one_of(sentence, {"weighted", "路径"});
    const bool unfinished = suffix_length(open, {" is", " be", " equals", " to", "是", "为", "等于"}) > 0;
    const bool has_given = count_numbers(wording) > 2 && is_sentence(last) && speaks_of_subject(wording);
    return asks ? !announces : !of_weights && (unfinished || has_given);
}

/// Numbers with no bullets could well be the weights. They are answers only if the wording asks for a number and has
/// its own data: a list, or a number that is not their count and no word of weights.
bool awaits_bare_answers(std::string_view wording, std::ptrdiff_t count) {
    const std::string last = lower_case(wording.substr(wording.rfind('\n') + 1));
    const bool asks_for_number =
        has_one_of(last, {"how many", "多少", "__", "( )", "（ ）", "（）", "（　）"}) ||
        ((has_one_of(last, {"?", "？"}) || suffix_length(last, {" is", " is:", "是", "为"}) > 0) &&
         has_one_of(last, {"wpl", "cost", "length", "number of", "长度", "码长", "次数", "个数"}));
    const std::string_view past_number =
        wording.substr(std::min(wording.find_first_not_of("0123456789(Q"), wording.size()));
    const bool counts_them = count_numbers(past_number) == 1 && has(past_number, std::to_string(count)) &&
                             std::ranges::count_if(past_number, is_digit) == 1;
    const bool has_data =
        count_numbers(past_number) > 2 || (has_digit(past_number) && !counts_them && !names_weights(wording));
    return count > 2 && asks_for_number && has_data && awaits_answers(wording);
}

/// Hides each short run of lines that pass the first test, if the wording above it passes the second.
template <typename LineTest, typename WordingTest>
void hide_option_lines(Text& text, LineTest is_option_line, WordingTest awaits) {
    constexpr std::ptrdiff_t most_options = 6;
    const std::vector<Span> lines = inked_lines(text.plain());
    for (auto first = lines.begin(), end = first; first != lines.end(); first = end) {
        first = std::find_if(first, lines.end(), is_option_line);
        end = std::find_if_not(first, lines.end(), is_option_line);
        if (first != lines.begin() && end - first > 1 && end - first <= most_options &&
            awaits(text.plain().substr(0, (first - 1)->end), end - first)) {
            std::for_each(first, end, [&](Span line) { text.hide({Aside::Kind::option, line}); });
        }
    }
}

/// The heading that a line starts with, if that has one of these words: "Sample Input 1", "【输出样例】".
std::string_view judge_heading(std::string_view line, Choices words) {
    constexpr std::size_t longest = 28;
    const std::string_view heading = line.substr(0, std::min(line.find(':'), line.find("：")));
    const bool of_sample = has_one_of(lower_case(heading), {"ample", "例", "#"});
    const bool is_row = has_any(heading, ",\t|=") || (has_digit(heading) && !of_sample);
    return heading.size() <= longest && has_one_of(lower_case(heading), words) && !is_row ? heading : "";
}

/// Whether this is a sample of input, not its description.
bool is_mostly_numbers(std::string_view text) {
    const std::size_t numbers = count_numbers(text);
    const auto letters = std::ranges::count_if(text, [](char c) { return is_letter(c) || !is_ascii(c); });
    return numbers > 1 && static_cast<std::size_t>(letters) <= 3 * (numbers - 1);
}

/// A judge's problem describes its input and output in words, and then gives a sample of each in numbers.
void hide_sample_output(Text& text) {
    const std::string_view plain = text.plain();
    std::size_t input = npos;
    for (const Span line : inked_lines(plain)) {
        if (const std::string_view heading = judge_heading(line.of(plain), {"input", "输入", "輸入"});
            !heading.empty()) {
            input = line.begin + heading.size();
        } else if (input != npos && !judge_heading(line.of(plain), {"output", "输出", "輸出"}).empty()) {
            const Span at{std::exchange(input, npos), line.begin};
            const std::string_view sample = at.of(plain);
            // "input: 8" is a row of a table.
            const std::string_view first_line = sample.substr(0, sample.find('\n'));
            if (is_mostly_numbers(sample) && count_numbers(first_line) != 1 &&
                (hide_all_but_first_case(text, at) || has_digit(plain.substr(line.begin)))) {
                text.hide({Aside::Kind::output, {line.begin, plain.find_last_not_of(" \n`") + 1}});
                return;
            }
        }
    }
}

} // namespace

void hide_asides(Text& text) {
    hide_lettered_options(text);
    hide_option_lines(
        text, [&](Span line) { return is_bulleted_number(text, line); },
        [](std::string_view wording, std::ptrdiff_t /*count*/) { return awaits_answers(wording); });
    hide_option_lines(
        text, [&](Span line) { return is_answer(line.of(text.plain())); }, awaits_bare_answers);
    hide_sample_output(text);
}

} // namespace huffviz::input
