#include "practice/code_questions.hpp"

#include "base/unicode.hpp"
#include "code/typed_code.hpp"
#include "codec/message.hpp"
#include "codec/message_text.hpp"
#include "diagnosis/code_diagnosis.hpp"
#include "diagnosis/slips.hpp"
#include "huffman/huffman.hpp"
#include "huffman/verdict.hpp"
#include "practice/typed_numbers.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz {
namespace {

/// The sum of its merges.
Weight cost_of_tree(const Forest& tree) {
    Weight sum;
    for (std::size_t node = tree.leaf_count() + 1; node <= tree.size(); ++node) {
        sum += tree.weight(node_id(node));
    }
    return sum;
}

/// The usual slip in building a tree that makes it cost this much, if there is one.
const char* construction_slip(const Table& table, std::size_t arity, std::string_view cost) {
    const auto comes_of = [&](Slip slip) { return table.text(cost_of_tree(slipped_tree(table, arity, slip))) == cost; };
    if (comes_of(Slip::no_dummies)) {
        return "practice.slip_dummies";
    }
    if (comes_of(Slip::sum_goes_first) || comes_of(Slip::sum_goes_last)) {
        return "practice.slip_unsorted";
    }
    return table.text(fixed_cost(table, arity)) == cost ? "practice.slip_fixed" : nullptr;
}

/// Practice's words for the likeliest cause, where it has some.
const char* named_slip(const Diagnosis& diagnosis) {
    switch (diagnosis.front().slip) {
    case Slip::reversed: return "practice.slip_backwards";
    case Slip::leading_digit: return "practice.slip_root_digit";
    case Slip::zeros_lost: return "practice.slip_zeros_lost";
    case Slip::heaviest_first: return "practice.slip_heaviest";
    case Slip::sum_goes_last:
    case Slip::sum_goes_first:
    case Slip::never_sorted: return "practice.slip_unsorted";
    case Slip::no_dummies: return "practice.slip_dummies";
    case Slip::fixed_length: return "practice.slip_fixed";
    default: return nullptr;
    }
}

/// Why a prefix code costs more than it need, where no usual slip gives it.
const char* wasteful_slip(const Table& table, const Code& code) {
    for (SymbolIndex a = 0; a < code.size(); ++a) {
        for (SymbolIndex b = 0; b < code.size(); ++b) {
            if (table.weights[a] > table.weights[b] && code[a].size() > code[b].size()) {
                return "practice.slip_heavier_longer";
            }
        }
    }
    return "practice.code_wasteful";
}

bool is_close(double a, double b) {
    return std::abs(a - b) <= 0.003 * b;
}

/// The symbols of a typed word, with the spaces between them dropped.
std::vector<std::string> typed_symbols(std::string_view typed, const Table& table) {
    std::vector<std::string> symbols = split_message(typed, table, std::nullopt);
    std::erase_if(symbols, [&](const std::string& symbol) {
        return symbol == " " || (!table.find(symbol) && typed_items(symbol).empty());
    });
    return symbols;
}

} // namespace

Grade grade_codewords(const Table& table, std::size_t arity, std::string_view typed) {
    const Result<Code> code = parse_code(typed, table, arity);
    if (!code) {
        return {Grade::Kind::unreadable, code.error()};
    }
    const Verdict verdict = judge(table, *code, arity);
    if (verdict.optimal()) {
        return Grade::right("practice.code_right");
    }
    const char* const slip = named_slip(diagnose_code(table, *code, arity));
    if (verdict.prefix_free()) {
        return Grade::wrong(slip != nullptr ? slip : wasteful_slip(table, *code), {{"cost", table.text(verdict.cost)}});
    }
    const Clash clash = verdict.clashes.front();
    return Grade::wrong(slip != nullptr ? slip : "practice.code_clash",
                        {{"prefix", (*code)[clash.prefix]}, {"word", (*code)[clash.word]}});
}

Grade grade_cost(const Table& table, std::size_t arity, std::string_view typed) {
    const Result<Ratio> number = typed_number(typed);
    if (!number) {
        return Grade::unreadable("practice.type_number");
    }
    const std::string answer = to_string(*number);
    const std::vector<Fact> facts{{"cost", answer}, {"total", table.text(table.total)}};
    const Weight best = optimal_cost(table, arity);
    if (answer == table.text(best)) {
        return Grade::right("practice.cost_right", facts);
    }
    for (const auto& [slip, cost] : {std::pair{"practice.slip_root_level", best + table.total},
                                     {"practice.slip_root_weight", table.total},
                                     {"practice.slip_last_merge", best - table.total}}) {
        if (answer == table.text(cost)) {
            return Grade::wrong(slip, facts);
        }
    }
    if (const char* slip = construction_slip(table, arity, answer)) {
        return Grade::wrong(slip, facts);
    }
    const double value = share(Weight(number->numerator), Weight(number->denominator));
    if (table.text(best).find('/') != std::string::npos && is_close(value, table.value(best))) {
        return Grade::unreadable("practice.cost_rounded");
    }
    if (is_close(value, share(best, table.total)) && table.total != Weight(table.denominator)) {
        return Grade::wrong("practice.slip_average", facts);
    }
    return Grade::wrong(value < table.value(best) ? "practice.cost_low" : "practice.cost_high", facts);
}

Grade grade_encoding(const Code& code, std::size_t arity, const Message& word, std::string_view typed) {
    std::string digits;
    const std::string plain = half_width(typed);
    for (std::size_t offset = 0; offset < plain.size();) {
        const char32_t character = next_code_point(plain, offset);
        if (const std::optional<char> digit = typed_digit(character, arity)) {
            digits += *digit;
        } else if (std::u32string_view(U" ,.·").find(character) == std::u32string_view::npos) {
            digits.clear();
            break;
        }
    }
    if (digits.empty()) {
        return Grade::unreadable("practice.type_digits", {{"last", branch_digits.substr(arity - 1, 1)}});
    }
    const Coded right = encode(word, code);
    if (digits == right.digits) {
        return Grade::right("practice.encode_right");
    }
    if (digits == encode(word, reversed_words(code)).digits) {
        return Grade::wrong("practice.slip_backwards");
    }
    const auto agreed = static_cast<std::size_t>(std::ranges::mismatch(digits, right.digits).in1 - digits.begin());
    const auto symbol = static_cast<std::size_t>(std::ranges::upper_bound(right.starts, agreed) - right.starts.begin());
    return symbol > word.size() ? Grade::wrong("practice.too_long")
                                : Grade::wrong("practice.encode_wrong", {{"position", symbol}});
}

Grade grade_decoding(const Table& table, const Code& code, const Message& word, std::string_view typed) {
    const Coded answer = encode(typed_symbols(typed, table), table, code);
    if (answer.fault || answer.message.empty()) {
        return Grade::unreadable("practice.type_symbols");
    }
    const auto [given, wanted] = std::ranges::mismatch(answer.message, word);
    if (wanted == word.end()) {
        return given == answer.message.end() ? Grade::right("practice.decode_right")
                                             : Grade::wrong("practice.too_long");
    }
    const auto agreed = static_cast<std::size_t>(wanted - word.begin());
    const std::string rest = encode(word, code).digits.substr(answer.starts[agreed]);
    if (given == answer.message.end()) {
        return Grade::wrong("practice.decode_short", {{"rest", rest}});
    }
    return Grade::wrong("practice.decode_wrong", {{"position", agreed + 1}, {"word", code[*given]}, {"rest", rest}});
}

} // namespace huffviz
