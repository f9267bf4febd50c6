#include "import/cells/vocabulary.hpp"

#include "import/cells/strings.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <unordered_set>
#include <utility>
#include <vector>

namespace huffviz::input {
namespace {

constexpr std::size_t longest_heading = 80;

/// Words between bars.
class WordList {
public:
    explicit WordList(std::string_view list) {
        for (std::size_t start = 0, end = 0; end != npos; start = end + 1) {
            end = list.find('|', start);
            const std::string_view word = list.substr(start, end - start);
            words_.insert(word);
            // Scripts from U+3000 on put no spaces between words.
            if (static_cast<unsigned char>(word[0]) >= 0xE3 && word.size() > 3) {
                unspaced_.push_back(word);
            }
        }
    }

    [[nodiscard]] bool lists(std::string_view lower) const { return words_.contains(lower); }

    [[nodiscard]] bool occurs_in(std::string_view lower) const {
        for (std::size_t start = 0, end = 0; end != npos; start = end + 1) {
            end = lower.find_first_of(" _-.,:;/()[]#*\"'0123456789", start);
            if (lists(lower.substr(start, end - start))) {
                return true;
            }
        }
        return !std::ranges::all_of(lower, is_ascii) &&
               std::ranges::any_of(unspaced_, [&](std::string_view word) { return has(lower, word); });
    }

private:
    std::unordered_set<std::string_view> words_;
    std::vector<std::string_view> unspaced_;
};

/// In lower case, without a closing colon or full stop.
std::string bare_word(std::string_view text) {
    text.remove_suffix(suffix_length(text, {":", "：", "."}));
    return text.size() > longest_heading ? "" : lower_case(trim(text));
}

} // namespace

Heading heading_of(std::string_view text) {
    static const WordList derived(
        "rank|ranking|rang|rango|cum|cumul|cumulative|cumulated|cumsum|running|cdf|kumuliert|cumulée|acumulada|"
        "codeword|codewords|huffman|length|len|bits|depth|cost|ранг|длина|排名|名次|排序|累计|累积|累計|累積|累加|编码|"
        "編碼|"
        "码字|碼字|码长|碼長|长度|長度|深度|順位|符号語|符号長");
    static const WordList weight(
        "weight|weights|freq|freqs|frequency|frequencies|count|counts|cnt|occurrences|occurrence|occurences|times|"
        "probability|probabilities|prob|probs|percent|percentage|pct|share|proportion|amount|tally|%|häufigkeit|anzahl|"
        "gewicht|wahrscheinlichkeit|fréquence|frequence|poids|effectif|probabilité|frecuencia|peso|probabilidad|"
        "frequência|frequenza|frequentie|aantal|częstość|частота|частотность|вес|вероятность|количество|权|權|权值|"
        "权重|"
        "權值|權重|频率|频度|频次|频数|字频|词频|頻率|頻度|頻次|頻數|次数|次數|概率|機率|几率|个数|数量|百分比|比例|"
        "回数|確率|重み|"
        "빈도|확률");
    static const WordList short_weight("p|f|w|n|pi|wi|fi|p_i|w_i|f_i|pr|p(x)|p(s)|p(a)|f(x)|f(c)|w(x)");
    static const WordList symbol(
        "symbol|symbols|sym|char|chars|character|characters|ch|letter|letters|word|words|token|key|name|item|digit|"
        "byte|"
        "glyph|bigram|ngram|emoji|zeichen|buchstabe|wort|lettre|symbole|caractère|mot|letra|símbolo|carácter|palabra|"
        "lettera|simbolo|znak|litera|символ|буква|слово|字|词|字符|符号|字母|汉字|单词|词语|结点|节点|数字|字元|符號|"
        "漢字|文字|"
        "記号|単語|문자");
    static const WordList label(
        "id|no|nr|index|idx|row|ascii|unicode|codepoint|ord|hex|dec|year|№|序号|编号|序列号|序號|番号");
    const std::string lower = bare_word(text);
    if (derived.occurs_in(lower) || is_one_of(lower, {"code", "codes", "код"})) {
        return Heading::derived;
    }
    if (weight.occurs_in(lower) || short_weight.lists(lower) ||
        (prefix_length(lower, {"p(", "pr("}) > 0 && lower.ends_with(')'))) {
        return Heading::weight;
    }
    if (label.occurs_in(lower) || lower == "#") {
        return Heading::label;
    }
    return symbol.occurs_in(lower) ? Heading::symbol : Heading::unknown;
}

bool names_words(std::string_view heading) {
    static const WordList words(
        "word|words|token|tokens|term|terms|keyword|phrase|name|item|wort|mot|palabra|слово|词|詞|"
        "单词|词语|單詞|単語");
    return words.occurs_in(bare_word(heading));
}

bool names_weights(std::string_view word) {
    const std::string lower = lower_case(word);
    return (!is_one_of(lower, {"p", "f", "w", "n"}) && heading_of(word) == Heading::weight) ||
           has_one_of(lower, {"freq", "probab", "weight", "occur", "appear", "distribution", "出现", "出現", "频", "頻",
                              "概率", "機率", "次数", "分布", "权值", "权重", "权为", "权分", "权是"}) ||
           lower.ends_with("权");
}

bool names_codewords(std::string_view word) {
    return has_one_of(lower_case(word), {"length", "codeword", "depth", "长度", "码长", "码字", "深度", "编码为",
                                         "编码是", "编码分别", "编码依次"});
}

bool speaks_of_merging(std::string_view text) {
    return has_one_of(lower_case(text), {"merg", "rope", "归并", "合并", "歸併", "合併", "有序表", "木板", "果子"});
}

bool speaks_of_subject(std::string_view text) {
    return speaks_of_merging(text) || names_weights(text) ||
           has_one_of(lower_case(text), {"huffman", "fano", "wpl", "prefix code", "counts", "leaves", " tree", "夫曼",
                                         "权", "權", "最优", "信源", "叶"});
}

bool is_sentence(std::string_view text) {
    constexpr std::ptrdiff_t most_blanks = 4;
    constexpr std::ptrdiff_t most_han = 9;
    const auto han =
        std::ranges::count_if(text, [](char c) { return (c & 0xF0) == 0xE0 && (c & 0x0F) >= 4 && (c & 0x0F) <= 9; });
    return text.size() > 8 && (std::ranges::count(text, ' ') > most_blanks || han > most_han ||
                               (han > 2 && has_one_of(text, {"，", "。", "？", "："})));
}

bool is_total_word(std::string_view text) {
    static const WordList totals("total|totals|sum|subtotal|overall|summe|gesamt|insgesamt|somme|suma|totale|totaal|"
                                 "razem|итого|всего|сумма|合计|总计|总和|总数|共计|小计|合計|總計|總和|總數|総計|합계");
    const std::string lower = bare_word(text);
    return totals.occurs_in(lower) || is_one_of(lower, {"all", "∑", "σ", "计", "計"});
}

bool is_remark_word(std::string_view text) {
    static const WordList remarks(
        "table|figure|fig|example|exercise|problem|question|chapter|page|source|note|notes|date|year|version|author|"
        "exported|generated|entropy|average|mean|wpl|cost|tabelle|quelle|таблица|来源|备注|说明|注释|例题|习题|平均|"
        "路径长度|answer|input|输入|output|result|答案|例|题|输出|解");
    return remarks.occurs_in(bare_word(text));
}

bool is_failed_number(std::string_view text) {
    static const WordList failures("nan|n/a|na|null|none|nil|inf|infinity|undefined|unknown|tbd|?|-|–|—|∞");
    return failures.lists(bare_word(text)) || (text.starts_with('#') && has_any(text, "!?/"));
}

bool is_meant_as_number(std::string_view text) {
    const std::size_t sign = prefix_length(text, {"-", "+", "<", "~", "≈"});
    return (text.size() > sign && is_digit(text[sign])) || is_failed_number(text);
}

bool ends_as_number(std::string_view text) {
    std::size_t start = text.size();
    while (start > 0 && suffix_length(text.substr(0, start), {" ", ":", "=", "：", "约"}) == 0) {
        --start;
    }
    return is_meant_as_number(text.substr(start));
}

std::optional<char> named_whitespace(std::string_view text) {
    static const WordList spaces("space|spaces|sp|spc|blank|whitespace|white space|space bar|spacebar|leerzeichen|"
                                 "espace|espacio|espaço|spazio|spatie|spacja|пробел|空格|空格符|空白|スペース|공백");
    static const WordList tabs("tab|ht|制表符|製表符|タブ");
    static const WordList newlines(
        "newline|new line|nl|lf|line feed|linefeed|line break|eol|enter|换行|换行符|換行|改行");
    static const WordList returns("cr|carriage return|回车|回车符");
    if (text.size() > 15 || has_digit(text)) {
        return std::nullopt;
    }
    const std::string lower = lower_case(text);
    for (const auto& [names, whitespace] :
         {std::pair{&spaces, ' '}, {&tabs, '\t'}, {&newlines, '\n'}, {&returns, '\r'}}) {
        if (names->lists(lower)) {
            return whitespace;
        }
    }
    return std::nullopt;
}

} // namespace huffviz::input
