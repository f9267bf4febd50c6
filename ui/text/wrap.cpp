#include "text/wrap.hpp"

#include "base/line_breaks.hpp"
#include "base/unicode.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>

namespace huffviz::ui {
namespace {

using Lines = std::vector<std::string_view>;

/// With spaces around them, these bind a formula together.
constexpr std::array formula_signs{"=", "≠", "≈", "<", ">", "≤", "≥", "+", "−", "×", "÷", "/"};

/// Chinese may be broken between any two characters, but the subject's terms read better whole.
constexpr std::array chinese_terms{"哈夫曼", "前缀码", "前缀", "码字", "码长", "编码", "译码", "解码", "定长",   "等长",
                                   "结点",   "分支",   "叶子", "权值", "带权", "路径", "长度", "深度", "二叉树", "子树",
                                   "合并",   "队列",   "字符", "频率", "代价", "最优", "最小", "最轻", "交换",   "兄弟",
                                   "孩子",   "双亲",   "概率", "平均", "算法", "消息", "文件", "字节"};

constexpr std::array clause_ends{".", "?", "!", ":", ";", ",", "。", "？", "！", "：", "；", "，"};

bool is_inside_formula(std::string_view text, std::size_t at) {
    const std::string_view before = text.substr(0, at);
    const std::string_view after = text.substr(at);
    const std::string_view last_word = without_end_spaces(before).substr(without_end_spaces(before).rfind(' ') + 1);
    const std::string_view next_word = after.substr(0, after.find(' '));
    return before.ends_with(' ') && std::ranges::any_of(formula_signs, [&](std::string_view sign) {
               return last_word == sign || next_word == sign;
           });
}

bool is_inside_term(std::string_view text, std::size_t at) {
    constexpr std::size_t character_bytes = 3;
    const bool is_chinese = at < text.size() && static_cast<unsigned char>(text[at]) >= 0xE4;
    return is_chinese && std::ranges::any_of(chinese_terms, [&](std::string_view term) {
               for (std::size_t cut = character_bytes; cut < term.size() && cut <= at; cut += character_bytes) {
                   if (text.substr(at - cut).starts_with(term)) {
                       return true;
                   }
               }
               return false;
           });
}

bool is_good_break(std::string_view text, std::size_t at) {
    return at == text.size() || !(is_inside_formula(text, at) || is_inside_term(text, at));
}

float visible_width(std::string_view text, Font font) {
    return text_width(without_end_spaces(text), font);
}

/// What goes on a line whole: a formula or a term if it fits a line, or else a word, or else a character.
Lines unbreakable_pieces(std::string_view text, Font font, float width, bool is_sentence) {
    Lines pieces;
    std::size_t start = 0;
    for (const std::size_t end : line_breaks(text)) {
        const std::string_view word = text.substr(start, end - start);
        const bool is_bound = is_sentence && start > 0 && !is_good_break(text, start);
        start = end;
        if (is_bound) {
            if (const std::string_view joined(pieces.back().data(), pieces.back().size() + word.size());
                visible_width(joined, font) <= width) {
                pieces.back() = joined;
                continue;
            }
        }
        if (visible_width(word, font) <= width) {
            pieces.push_back(word);
        } else {
            const Lines letters = characters(word);
            pieces.insert(pieces.end(), letters.begin(), letters.end());
        }
    }
    return pieces;
}

/// Fills each line with as many pieces as fit.
void wrap_paragraph(std::string_view text, Font font, float width, bool is_sentence, Lines& lines) {
    const char* start = text.data();
    float used = 0;
    for (const std::string_view piece : unbreakable_pieces(text, font, width, is_sentence)) {
        if (piece.data() != start && used + visible_width(piece, font) > width) {
            lines.emplace_back(start, piece.data());
            start = piece.data();
            used = 0;
        }
        used += text_width(piece, font);
    }
    lines.emplace_back(start, text.data() + text.size());
}

Lines wrap_paragraphs(std::string_view text, Font font, float width, bool is_sentence) {
    constexpr std::size_t short_text = 400;
    Lines lines;
    for (std::size_t start = 0; start <= text.size();) {
        std::string_view paragraph = text.substr(start, text.find('\n', start) - start);
        start += paragraph.size() + 1;
        paragraph.remove_suffix(paragraph.ends_with('\r') ? 1 : 0);
        if (paragraph.size() < short_text && text_width(paragraph, font) <= width) {
            lines.push_back(paragraph);
        } else {
            // Kerning can make a line a little wider than its pieces.
            wrap_paragraph(paragraph, font, width - font.size / 16, is_sentence, lines);
        }
    }
    return lines;
}

/// The end of a clause that parts the text into two lines of like length, if there is one.
std::optional<std::size_t> clause_break(std::string_view text, Font font, float width) {
    std::optional<std::size_t> best;
    float least_difference = text_width(text, font) * 0.45F;
    for (const std::size_t at : line_breaks(text)) {
        const std::string_view first = without_end_spaces(text.substr(0, at));
        const auto ends_first = [&](std::string_view mark) { return first.ends_with(mark); };
        if (at == text.size() || std::ranges::none_of(clause_ends, ends_first) || !is_good_break(text, at)) {
            continue;
        }
        const float above = text_width(first, font);
        const float below = text_width(text.substr(at), font);
        if (std::max(above, below) <= width && std::abs(above - below) < least_difference) {
            least_difference = std::abs(above - below);
            best = at;
        }
    }
    return best;
}

} // namespace

std::vector<std::string_view> wrap_text(std::string_view text, Font font, float width) {
    return wrap_paragraphs(text, font, width, false);
}

std::vector<std::string_view> wrap_words(std::string_view text, Font font, float width) {
    return wrap_paragraphs(text, font, width, true);
}

std::vector<std::string_view> wrap_evenly(std::string_view text, Font font, float width) {
    Lines lines = wrap_words(text, font, width);
    if (lines.size() < 2 || text.find('\n') != std::string_view::npos) {
        return lines;
    }
    if (const std::optional<std::size_t> at = lines.size() == 2 ? clause_break(text, font, width) : std::nullopt) {
        return {text.substr(0, *at), text.substr(*at)};
    }
    const float even = text_width(text, font) / static_cast<float>(lines.size()) + 2 * font.size;
    Lines narrower = wrap_words(text, font, std::min(even, width));
    const bool breaks_well = std::ranges::all_of(narrower, [&](std::string_view line) {
        return line.data() == text.data() || is_good_break(text, static_cast<std::size_t>(line.data() - text.data()));
    });
    return narrower.size() == lines.size() && breaks_well ? narrower : lines;
}

} // namespace huffviz::ui
