#include "import/exercise.hpp"

#include "import/cells/strings.hpp"
#include "import/cells/vocabulary.hpp"
#include "import/side_rule.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::input {
namespace {

struct QuestionWords {
    Asked topic;
    std::vector<std::string_view> words;
};

const std::vector<QuestionWords> question_words{
    {Asked::cost,
     {"wpl", "带权路径长", "加权路径长", "总长", "总码", "weighted path", "how many bits", "total length"}},
    {Asked::mean, {"平均码长", "平均长度", "平均编码长", "average", "expected length", "expected code", "mean length"}},
    {Asked::longest, {"最长", "最大码长", "高度", "深度", "longest", "height", "maximum length"}},
    {Asked::saving, {"等长", "定长", "节省", "fixed-length", "fixed length", "saved", "saving"}},
    {Asked::size, {"压缩比", "压缩率", "ascii", "compression ratio", "8 bits", "one byte"}},
    {Asked::entropy, {"熵", "entropy"}},
    {Asked::efficiency, {"效率", "efficiency"}},
    {Asked::redundancy, {"冗余", "剩余度", "redundancy"}},
    {Asked::nodes, {"结点总数", "节点总数", "多少个结点", "多少个节点", "how many nodes"}},
    {Asked::dummies, {"虚段", "虚结点", "dummy"}},
    {Asked::variance, {"方差", "variance"}},
    {Asked::transfers, {"读写", "读/写", "reads and writes"}},
    {Asked::comparisons, {"比较次数", "比较的总次数", "comparisons"}},
};

/// In the order of their first mention.
std::vector<Asked> questions_in(std::string_view lower) {
    std::vector<std::pair<std::size_t, Asked>> mentions;
    for (const QuestionWords& question : question_words) {
        std::size_t first = npos;
        for (const std::string_view word : question.words) {
            first = std::min(first, lower.find(word));
        }
        if (first != npos) {
            mentions.emplace_back(first, question.topic);
        }
    }
    std::ranges::sort(mentions);
    std::vector<Asked> asked(mentions.size());
    std::ranges::transform(mentions, asked.begin(), &std::pair<std::size_t, Asked>::second);
    return asked;
}

/// A word in the table's own letters, whichever case it has. Empty if a letter is no symbol.
std::string in_symbols(std::string_view word, const std::vector<Row>& rows) {
    std::string spelled;
    for (std::size_t i = 0; i < word.size(); ++i) {
        const std::string_view letter = word.substr(i, 1);
        auto row = std::ranges::find(rows, letter, &Row::symbol);
        if (row == rows.end()) {
            row = std::ranges::find(rows, lower_case(letter), [](const Row& one) { return lower_case(one.symbol); });
        }
        if (row == rows.end()) {
            return "";
        }
        spelled += row->symbol;
    }
    return spelled;
}

/// The longest word that is spelled in the table's symbols and set off as a message: by quotes, by capitals, or by
/// standing among Chinese.
std::optional<std::string> message_in(std::string_view text, const std::vector<Row>& rows) {
    constexpr std::size_t shortest_message = 3;
    std::string best;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view rest = text.substr(at);
        const std::string_view word(rest.begin(), std::ranges::find_if_not(rest, is_letter));
        const std::string_view before = trim(text.substr(0, at));
        const bool is_quoted = before.ends_with('"') || before.ends_with('\'') || before.ends_with('`');
        const bool follows_chinese = !before.empty() && !is_ascii(before.back());
        const bool is_capitals = std::ranges::all_of(word, [](char c) { return c <= 'Z'; });
        const bool is_announced = suffix_length(before, {"string", "message", "word", "sequence"}) > 0;
        const bool is_term = is_one_of(lower_case(word), {"huffman", "wpl", "ascii", "bit", "bits"});
        if (word.size() >= std::max(shortest_message, best.size() + 1) && !is_term &&
            (is_quoted || follows_chinese || is_capitals || is_announced)) {
            const std::string spelled = in_symbols(word, rows);
            best = spelled.empty() ? best : spelled;
        }
        at += word.size();
    }
    return best.empty() ? std::nullopt : std::optional(best);
}

} // namespace

void read_questions(Source& source, std::string_view exercise) {
    constexpr std::size_t longest_wording = 4000;
    if (exercise.size() > longest_wording) {
        return;
    }
    const std::string lower = lower_case(exercise);
    const bool of_coding = has_one_of(lower, {"huffman", "夫曼", "最优二叉树", "编码", "encod", "optimal"});
    if (of_coding || speaks_of_subject(lower)) {
        read_side_rule(source, exercise);
    }
    if (!of_coding) {
        return;
    }
    source.asked = questions_in(lower);
    if (!source.counted && has_one_of(lower, {"编码", "电文", "报文", "encod", "coded"})) {
        source.message = message_in(exercise, source.rows);
    }
}

} // namespace huffviz::input
