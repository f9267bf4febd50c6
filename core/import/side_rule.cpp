#include "import/side_rule.hpp"

#include "base/unicode.hpp"
#include "import/cells/strings.hpp"

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

// The wording is cut into clauses, and each clause is reduced to its cues. "Put the heavier child on the left" is
// heavy, branch, left. Two cues of a clause make a rule: a side and a weight, a side and a bit, or a weight and a bit.

namespace huffviz::input {
namespace {

enum class Cue {
    nothing, ///< A phrase that only looks like a cue.
    left,
    right,
    both_sides,
    heavy,
    light,
    extreme, ///< 最大的 is one symbol, not one child of each pair.
    zero,
    one,
    both_bits,
    negation,
    than,
    giving,    ///< A verb that hands out bits.
    branch,    ///< A part of a tree, or a verb that places one.
    other_key, ///< The rule is about ties, or about something other than weights.
    pause,     ///< This and the rest end a clause.
    stop,
    question,
};

struct CuePhrases {
    Cue cue;
    std::vector<std::string_view> phrases;
};

/// The longest phrase at a place wins. English ones are whole words.
const std::vector<CuePhrases> cue_phrases{
    {Cue::nothing, {"->", "=>", "->left", "->right", ".left", ".right", "right answer", "right code"}},
    {Cue::nothing, {"左图", "右图", "左表", "右表", "大小", "大写", "小写", "小题", "小数", "大约", "大致"}},
    {Cue::left, {"left", "左"}},
    {Cue::right, {"right", "右"}},
    {Cue::both_sides, {"left and right", "left or right", "left to right", "左右", "左、右", "左到右", "左至右"}},
    {Cue::heavy, {"heavier", "larger", "greater", "bigger", "higher", "more", "exceed", "at least", ">", "≥"}},
    {Cue::heavy, {"heaviest", "largest", "highest", "大", "高", "较重", "不小", "不低"}},
    {Cue::light, {"lighter", "smaller", "lower", "less", "lesser", "rarer", "at most", "<", "≤"}},
    {Cue::light, {"lightest", "smallest", "lowest", "小", "低", "轻", "不大", "不高", "不超过"}},
    {Cue::extreme, {"最"}},
    {Cue::zero, {"0"}},
    {Cue::one, {"1", "1 and 0", "1和0", "1 和 0", "1、0"}},
    {Cue::both_bits, {"0 and 1", "0 or 1", "0和1", "0 和 1", "0或1", "0、1", "0/1"}},
    {Cue::negation, {"not", "no", "never", "cannot", "don't", "不得", "不能", "不应", "不要", "不可"}},
    {Cue::than, {"than"}},
    {Cue::giving, {"assign", "assigns", "assigned", "assigning", "label", "labeled", "labelled", "gets", "receives"}},
    {Cue::giving, {"give", "gives", "赋", "标", "编为", "编码为", "记为", "的为", "的取", "者为", "者取"}},
    {Cue::branch, {"child", "children", "subtree", "subtrees", "branch", "branches", "edge", "edges", "sibling"}},
    {Cue::branch, {"lower branch", "lower edge", "put", "place", "placed", "goes", "go"}},
    {Cue::branch, {"孩子", "子树", "分支", "子结点", "子节点", "放", "排在", "置于"}},
    {Cue::other_key, {"tie", "ties", "tied", "are equal", "equal weights", "same weight", "same frequency", "index"}},
    {Cue::other_key, {"alphabetical", "alphabetically", "height", "depth", "相同", "相等", "编号", "序号", "下标"}},
    {Cue::other_key, {"高度", "深度"}},
    {Cue::pause, {",", "，", "and", "while", "but"}},
    {Cue::stop, {". ", ".\n", "\n", ";", "!", "。", "；", "！"}},
    {Cue::question, {"?", "？"}},
};

struct FoundCue {
    Cue cue = Cue::nothing;
    std::size_t begin = 0;
    std::size_t end = 0;
};

/// Whether a place is inside a word or a number, such as 0.1.
bool is_within_word(std::string_view text, std::size_t at) {
    const auto is_wordy = [&](std::size_t i) {
        return i < text.size() && (is_letter(text[i]) || is_digit(text[i]) || text[i] == '_' || text[i] == '%');
    };
    const auto is_point = [&](std::size_t i) {
        return i > 0 && i < text.size() - 1 && has_any(text.substr(i, 1), "./") && is_digit(text[i - 1]) &&
               is_digit(text[i + 1]);
    };
    return (is_wordy(at - 1) && is_wordy(at)) || is_point(at) || is_point(at - 1);
}

FoundCue cue_at(std::string_view lower, std::size_t at) {
    FoundCue found{Cue::nothing, at, at};
    for (const auto& [cue, phrases] : cue_phrases) {
        for (const std::string_view phrase : phrases) {
            const std::size_t end = at + phrase.size();
            if (end > found.end && lower.substr(at).starts_with(phrase) && !is_within_word(lower, at) &&
                !is_within_word(lower, end)) {
                found = {cue, at, end};
            }
        }
    }
    return found;
}

struct Clause {
    using Cues = std::initializer_list<Cue>;

    /// The first that is one of these, or null.
    [[nodiscard]] const FoundCue* first(Cues wanted) const {
        const auto found = std::ranges::find_first_of(cues, wanted, {}, &FoundCue::cue);
        return found == cues.end() ? nullptr : &*found;
    }
    [[nodiscard]] bool holds(Cues wanted) const { return first(wanted) != nullptr; }

    /// The one of these that is said of a cue: the last before it, or else the first after it, if that is near.
    [[nodiscard]] const FoundCue* said_of(const FoundCue* subject, Cues wanted) const {
        constexpr std::size_t reach = 60;
        const FoundCue* said = nullptr;
        for (const FoundCue& one : cues) {
            if (subject != nullptr && std::ranges::count(wanted, one.cue) > 0 &&
                (one.begin < subject->begin ? subject->begin - one.end < reach
                                            : said == nullptr && one.begin - subject->end < reach)) {
                said = &one;
            }
        }
        return said;
    }

    std::vector<FoundCue> cues;
    Cue ending = Cue::stop;
    std::size_t end = 0;
};

/// Whether a 0 or a 1 is a bound, as in "less than 1", or the number of a part, as in "(1)".
bool is_no_bit(std::string_view lower, FoundCue digit, bool starts_clause) {
    const bool is_bound = suffix_length(trim(lower.substr(0, digit.begin)), {"than", "于", " <", " >", "≤", "≥"}) > 0;
    return is_bound || (starts_clause && prefix_length(lower.substr(digit.end), {")", "）", "、", "．", "."}) > 0);
}

bool is_word_of_a_symbol(std::string_view phrase, const std::vector<Row>& rows) {
    const std::string word = " " + std::string(phrase) + " ";
    return std::ranges::any_of(rows, [&](const Row& row) { return has(" " + lower_case(row.symbol) + " ", word); });
}

/// The words of a table's own symbols are no cues.
std::vector<Clause> clauses_of(std::string_view lower, const std::vector<Row>& rows) {
    std::vector<Clause> clauses(1);
    for (std::size_t at = 0; at < lower.size();) {
        const FoundCue found = cue_at(lower, at);
        const std::string_view phrase = lower.substr(at, found.end - at);
        const bool is_bit = found.cue == Cue::zero || found.cue == Cue::one;
        Clause& clause = clauses.back();
        if (found.cue >= Cue::pause) {
            clause.ending = found.cue;
            clause.end = found.end;
            clauses.emplace_back();
        } else if (is_bit ? !is_no_bit(lower, found, clause.cues.empty())
                          : found.cue != Cue::nothing && !is_word_of_a_symbol(phrase, rows)) {
            clause.cues.push_back(found);
        }
        at = std::max(found.end, at + 1);
    }
    clauses.back().end = lower.size();
    return clauses;
}

/// What the clauses so far have said. The first word on each matter holds.
struct SideRule {
    /// False if the clause says none of it.
    bool learn(const Clause& clause, std::string_view lower) {
        const bool negated = clause.holds({Cue::negation});
        const auto set = [&](std::optional<bool>& fact, bool value) { fact = fact.value_or(value != negated); };
        const FoundCue* const side = clause.first({Cue::left, Cue::right});
        const FoundCue* const weight = clause.said_of(side, {Cue::heavy, Cue::light});
        // In "lighter than the right one", what is lighter stands in another clause.
        const bool is_compared_with = weight != nullptr && weight->begin < side->begin &&
                                      (clause.holds({Cue::than}) || lower.substr(weight->end).starts_with("于"));
        const bool weighs_side = weight != nullptr && !is_compared_with;
        if (weighs_side) {
            set(heavier_is_left, (weight->cue == Cue::heavy) == (side->cue == Cue::left));
        }
        const FoundCue* const edge = clause.first({Cue::left, Cue::right, Cue::both_sides});
        if (const FoundCue* const bit = clause.said_of(edge, {Cue::zero, Cue::one, Cue::both_bits})) {
            set(one_is_left, (bit->cue == Cue::one) == (edge->cue != Cue::right));
            return true;
        }
        const FoundCue* const child = clause.first({Cue::heavy, Cue::light});
        const FoundCue* const bit = clause.said_of(child, {Cue::zero, Cue::one});
        if (bit != nullptr && side == nullptr && clause.holds({Cue::giving}) && !clause.holds({Cue::extreme})) {
            set(heavier_gets_zero, (child->cue == Cue::heavy) == (bit->cue == Cue::zero));
            return true;
        }
        return weighs_side;
    }

    std::optional<bool> heavier_is_left;
    std::optional<bool> one_is_left;
    std::optional<bool> heavier_gets_zero;
};

/// Whether a clause places a child or hands out a bit, rather than asks about one.
bool sounds_like_a_rule(const Clause& clause) {
    const bool places = clause.holds({Cue::left, Cue::right}) && clause.holds({Cue::branch, Cue::other_key});
    const bool orders = clause.holds({Cue::both_sides}) && clause.holds({Cue::other_key});
    const bool gives = clause.holds({Cue::zero, Cue::one}) && clause.holds({Cue::giving, Cue::branch});
    return (places || orders || gives) && clause.ending != Cue::question;
}

void apply_side_rule(SideRule rule, Source& source) {
    const bool one_is_left = rule.one_is_left.value_or(false);
    if (!rule.heavier_is_left && rule.heavier_gets_zero) {
        rule.heavier_is_left = *rule.heavier_gets_zero != one_is_left;
        if (!one_is_left) {
            source.notes.push_back({"input.zero_is_left"});
        }
    }
    if (!rule.heavier_is_left) {
        source.side = one_is_left ? std::optional(Side::one_left) : std::nullopt;
        return;
    }
    source.side = *rule.heavier_is_left ? Side::heavier_left : Side::lighter_left;
    if (one_is_left || rule.heavier_gets_zero == !*rule.heavier_is_left) {
        source.notes.push_back({"answer.one_left"});
    }
}

} // namespace

void read_side_rule(Source& source, std::string_view exercise) {
    constexpr std::size_t longest_quoted = 100;
    std::string lower(exercise); // With every byte in its place.
    std::ranges::transform(lower, lower.begin(), [](char c) { return is_letter(c) ? static_cast<char>(c | 0x20) : c; });
    SideRule rule;
    std::string_view unread;
    std::size_t begin = 0;
    bool understood = false; // Then the rest of the sentence may only repeat it: "and the other on the right".
    bool by_other_key = false;
    for (const Clause& clause : clauses_of(lower, source.counted ? std::vector<Row>() : source.rows)) {
        by_other_key = by_other_key || clause.holds({Cue::other_key});
        if (!by_other_key && rule.learn(clause, lower)) {
            understood = true;
        } else if (unread.empty() && sounds_like_a_rule(clause) && (by_other_key || !understood)) {
            unread = trim(exercise.substr(begin, clause.end - begin));
        }
        if (clause.ending != Cue::pause) {
            understood = by_other_key = false;
        }
        begin = clause.end;
    }
    apply_side_rule(rule, source);
    if (!unread.empty()) {
        unread.remove_suffix(suffix_length(unread, {".\n", "\n", ".", ",", ";", " and", "。", "，", "；"}));
        source.notes.push_back({"input.side_unread", {{"text", shortened(unread, longest_quoted)}}});
    }
}

} // namespace huffviz::input
