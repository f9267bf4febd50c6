#include "import/choose/choose.hpp"

#include "base/unicode.hpp"
#include "import/cells/strings.hpp"
#include "import/markup/markup.hpp"
#include "text/count_text.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace huffviz::input {
namespace {

/// The ways to write each arity from 2 on: in Chinese, in English, and as a word of its own.
constexpr std::array<std::array<std::string_view, 3>, 15> arity_words{{{"二", "two", "binary"},
                                                                       {"三", "three", "ternary"},
                                                                       {"四", "four", "quaternary"},
                                                                       {"五", "five", "quinary"},
                                                                       {"六", "six"},
                                                                       {"七", "seven"},
                                                                       {"八", "eight", "octal"},
                                                                       {"九", "nine"},
                                                                       {"十", "ten"},
                                                                       {"十一"},
                                                                       {"十二"},
                                                                       {"十三"},
                                                                       {"十四"},
                                                                       {"十五"},
                                                                       {"十六", "sixteen", "hexadecimal"}}};

/// The length of the words that make the number before them an arity, or 0. A 八元信源 only has eight symbols.
std::size_t arity_suffix(std::string_view text) {
    const std::string_view rest = text.substr(std::min(text.find_first_not_of(" -"), text.size()));
    const std::size_t unit = prefix_length(rest, {"元", "进制", "進制", "路", "阶"});
    const std::string_view noun = trim_start(rest.substr(unit)).substr(0, 15);
    const bool of_code =
        prefix_length(noun, {"信源", "离散", "符号", "数", "无记忆"}) == 0 &&
        has_one_of(noun, {"码", "碼", "夫曼", "huff", "树", "樹", "归并", "合并", "最佳", "最优", "平衡"});
    const std::size_t length = unit > 0 && of_code ? unit : prefix_length(rest, {"叉", "ary ", "ary\n", "way "});
    return length == 0 ? 0 : text.size() - rest.size() + length;
}

/// The length of the words at `at` that ask for this arity, or 0.
std::size_t arity_phrase(std::string_view lower, std::size_t at, std::size_t arity) {
    const std::string_view rest = lower.substr(at);
    const std::string_view before = trim(lower.substr(0, at));
    const std::string digits = std::to_string(arity);
    const auto& [han, english, word] = arity_words.at(arity - 2);
    if (!word.empty() && rest.starts_with(word)) {
        const std::string_view next = trim_start(rest.substr(word.size()));
        const bool other = prefix_length(next, {"source", "heap", "file", "string", "search", "value", "number"}) > 0;
        return other || next.empty() ||
                       !(is_letter(next[0]) || starts_with_han(next) || has_any(next.substr(0, 1), ".?()")) ||
                       (arity >= 8 && prefix_length(next, {"huff", "code", "tree", "prefix"}) == 0)
                   ? 0
                   : word.size();
    }
    for (const std::string_view number : {std::string_view(digits), han, english}) {
        if (number.empty() || !rest.starts_with(number) || before.ends_with("十")) {
            continue;
        }
        const std::string_view after = rest.substr(number.size());
        const bool degree =
            before.ends_with("度为") && has_one_of(after.substr(0, 16), {"的哈夫曼", "的霍夫曼", "的赫夫曼"});
        const std::string_view letter = trim(before.substr(0, before.size() - 1));
        const bool assigned =
            before.ends_with('=') && !letter.empty() && (after.empty() || !is_digit(after[0])) &&
            (has(lower, std::string(1, letter.back()) + "-ary") || has(lower, std::string(1, letter.back()) + "叉") ||
             has(lower, std::string(1, letter.back()) + "元") || has(lower, std::string(1, letter.back()) + "进制")) &&
            is_letter(letter.back());
        if (const std::size_t suffix = arity_suffix(after); suffix > 0 || degree || assigned) {
            return number.size() + suffix;
        }
    }
    return 0;
}

/// The plain text without the entries of a reading.
std::string wording_around(const Text& text, const Reading* reading) {
    std::string wording(text.plain());
    for (std::size_t k = 0; reading != nullptr && k < reading->entries.size(); ++k) {
        for (const Cell& cell : reading->row(reading->entries[k]).cells) {
            std::fill_n(wording.begin() + std::ptrdiff_t(cell.at.begin), cell.at.end - cell.at.begin, '#');
        }
    }
    return wording;
}

/// A text to encode that has no quotes must look like no word of the wording, and be announced or have its own line.
std::string_view bare_text_at(std::string_view before, std::string_view rest) {
    const std::string_view word(rest.begin(),
                                std::ranges::find_if_not(rest, [](char c) { return is_letter(c) || c == '_'; }));
    if (word.size() <= 4 || before.empty() || is_letter(before.back()) ||
        is_one_of(lower_case(word), {"huffman", "ascii", "shannon"})) {
        return "";
    }
    const std::string_view near = before.substr(before.size() - std::min<std::size_t>(before.size(), 18));
    const bool capitals = std::ranges::none_of(word, [](char c) { return c >= 'a'; });
    const std::string_view after = trim(rest.substr(word.size(), rest.find('\n') - word.size()));
    const bool own_line = trim(before).ends_with('\n') && after.empty() &&
                          suffix_length(before.substr(0, before.find_last_not_of(" \n") + 1), {":", "："}) > 0;
    const bool announced =
        has_one_of(near, {"串", "电文", "报文", "正文", "文本"}) ||
        (capitals && has_one_of(near, {"string", "message", "text", " word", "Wort", " mot", "palabra", "parola"}));
    return announced || own_line ? word : "";
}

/// Whether a quotation is a term that the exercise asks about: the wording says so, or it is one of our subject and
/// nothing calls it a text to encode.
bool is_quoted_term(std::string_view before, std::string_view quoted, std::string_view after) {
    constexpr std::size_t longest_term = 30;
    constexpr std::size_t reach = 24;
    const std::string lower_before = lower_case(before);
    const std::string_view near =
        trim(std::string_view(lower_before).substr(lower_before.size() - std::min(lower_before.size(), reach)));
    const bool is_defined = suffix_length(near, {"term", "terms", "define", "meant by", "concept of", "简述", "什么是",
                                                 "什么叫", "解释", "何谓", "术语", "名词"}) > 0 ||
                            prefix_length(after, {" mean", "的基本", "的含义", "的定义", "的概念", "的原理"}) > 0;
    const bool is_of_subject =
        quoted.size() <= longest_term &&
        suffix_length(lower_case(quoted), {" code", " codes", "coding", " tree", "algorithm", "property", "prefix-free",
                                           "编码", "前缀码", "树", "算法", "路径长度"}) > 0;
    const bool is_to_encode = has_one_of(near, {"encode", "compress", "string", "message", "text", "phrase", "sentence",
                                                "word", " for", "code of", "tree of", "串", "电文", "报文", "文本"}) ||
                              suffix_length(near, {"对", "将", "把", "给", "为"}) > 0 ||
                              prefix_length(after, {"的哈夫曼", "进行", "中"}) > 0;
    return is_defined || (is_of_subject && !is_to_encode);
}

} // namespace

void read_arity(Source& source, const Text& text, const Reading* reading) {
    if (text.plain().size() > longest_exercise) {
        return;
    }
    const std::string lower = lower_case(wording_around(text, reading));
    for (std::size_t at = 0; at < lower.size(); ++at) {
        const bool starts = at == 0 || !is_ascii(lower[at]) || !(is_letter(lower[at - 1]) || is_digit(lower[at - 1]));
        for (std::size_t arity = arity_words.size() + 1; starts && arity >= 2; --arity) {
            const std::string_view phrase = trim(std::string_view(lower).substr(at, arity_phrase(lower, at, arity)));
            if (phrase.empty()) {
                continue;
            }
            if (arity > 2) { // Of several codes that are asked for, the first is built.
                source.arity = arity;
                source.notes.push_back({"input.chose_arity", {{"arity", arity}, {"text", phrase}}});
            }
            return;
        }
    }
}

std::optional<Source> counted_quotation(const Text& text) {
    const std::string_view plain = text.plain();
    if (plain.size() > longest_exercise ||
        !has_one_of(lower_case(plain), {"huffman", "夫曼", "编码", "encod", "compress"})) {
        return std::nullopt;
    }
    std::string_view longest;
    for (std::string_view rest = plain; !rest.empty(); rest.remove_prefix(1)) {
        const std::string_view before = plain.substr(0, plain.size() - rest.size());
        const std::string_view quote = !before.empty() && is_letter(before.back()) ? "" : closing_quote(rest);
        const std::size_t end = quote.empty() ? npos : rest.substr(0, rest.find('\n')).find(quote, quote.size());
        std::string_view found = end == npos ? "" : rest.substr(quote.size(), end - quote.size());
        found = found.empty() ? bare_text_at(before, rest) : found;
        const bool is_term = end != npos && is_quoted_term(before, found, rest.substr(end + quote.size()));
        if (found.size() > longest.size() && !is_term && !has(found, "\n") && found.find_first_not_of("01 ") != npos) {
            longest = found;
        }
        rest.remove_prefix(end == npos ? 0 : end + quote.size() - 1);
    }
    Result<Source> source = count_text(longest);
    if (!source || source->rows.size() < 2 || characters(longest).size() < 4) {
        return std::nullopt;
    }
    source->notes.push_back({"input.counted_quotation", {{"text", shortened(longest, 60)}}});
    return std::move(*source);
}

} // namespace huffviz::input
