#include "text/answer_text.hpp"

#include "codec/message.hpp"
#include "huffman/answer_sheet.hpp"
#include "text/count_text.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <sstream>
#include <string_view>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

/// Four decimals at most, and none that are trailing zeros.
std::string short_decimal(double value) {
    std::string text = fmt::format("{:.4f}", value + 0.0); // Adding 0 turns −0 into 0.
    text.erase(text.find_last_not_of('0') + 1);
    return text.ends_with('.') ? text.substr(0, text.size() - 1) : text;
}

/// A term for each length: 45×1 + (13 + 12 + 16)×3 + (9 + 5)×4. In a long table each bracket is added up already.
std::string weighted_lengths(const Table& table, const Code& code, WeightSpelling spell) {
    constexpr std::size_t most_listed = 64;
    std::map<std::size_t, std::vector<Weight>> by_length;
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        std::vector<Weight>& weights = by_length[code[symbol].size()];
        if (weights.empty() || table.size() <= most_listed) {
            weights.emplace_back();
        }
        weights.back() += table.weights[symbol];
    }
    std::string sum;
    for (const auto& [length, weights] : by_length) {
        std::string term;
        for (const Weight weight : weights) {
            term += (term.empty() ? "" : " + ") + spell(table, weight);
        }
        sum += fmt::format("{}{}×{}", sum.empty() ? "" : " + ", weights.size() > 1 ? "(" + term + ")" : term, length);
    }
    return sum;
}

/// A fraction is bracketed, so that it can be a divisor.
std::string operand(const std::string& figure) {
    return figure.find('/') == std::string::npos ? figure : "(" + figure + ")";
}

std::vector<Fact> answer_facts(const Table& table, const Code& code, const Forest& tree, const AnswerSheet& sheet,
                               const Catalogue& say, WeightSpelling spell) {
    const std::size_t arity = tree.arity();
    const std::string mean = short_decimal(share(sheet.cost, table.total));
    constexpr double bits_a_character = 8;
    const double size = share(sheet.cost, table.total) / bits_a_character;
    return {{"k", arity},
            {"longest", std::ranges::max(code, {}, &std::string::size).size()},
            {"plain", short_decimal(bits_a_character * table.value(table.total))},
            {"size", decimal_text(100 * size, 1)},
            {"ratio", decimal_text(1 / size, 2)},
            {"redundancy", decimal_text(100 * (1 - sheet.efficiency), 2)},
            {"excess", short_decimal(share(sheet.cost, table.total) - sheet.entropy)},
            {"n", count_text(table.size())},
            {"per_symbol", say(arity == 2 ? "answer.bits_per_symbol" : "answer.digits_per_symbol")},
            {"amount", cost_with_unit(spell(table, sheet.cost), arity, say)},
            {"cost", operand(spell(table, sheet.cost))},
            {"sum", weighted_lengths(table, code, spell)},
            {"total", operand(spell(table, table.total))},
            {"equals", mean == to_string(sheet.mean_length) ? "=" : "≈"},
            {"mean", mean},
            {"entropy", short_decimal(sheet.entropy * std::log2(static_cast<double>(arity)))},
            {"entropy_k", short_decimal(sheet.entropy)},
            {"efficiency", decimal_text(100 * sheet.efficiency, 2)},
            {"variance", short_decimal(sheet.variance)},
            {"length", sheet.fixed_length},
            {"fixed", operand(spell(table, sheet.fixed_cost))},
            {"saving", decimal_text(100 * sheet.saving, 1)},
            {"leaves", count_text(tree.leaf_count())},
            {"merges", count_text(sheet.merges)},
            {"nodes", count_text(sheet.nodes)},
            {"dummies", sheet.dummies},
            {"transfers", spell(table, sheet.transfers)},
            {"comparisons", spell(table, sheet.comparisons)}};
}

/// An entry of the catalogue has a line for each text of an AnswerLine.
AnswerLine answer_line(Asked topic, const std::string& entry) {
    std::istringstream texts(entry);
    AnswerLine line{topic};
    for (std::string* const member : {&line.name, &line.result, &line.working, &line.reason}) {
        std::getline(texts, *member);
    }
    return line;
}

} // namespace

std::vector<AnswerLine> answer_lines(const Table& table, const Code& code, const Forest& tree, const Catalogue& say,
                                     WeightSpelling spell) {
    const AnswerSheet sheet = answer_sheet(table, code, tree);
    const WeightSpelling exact = [](const Table& of, Weight weight) { return of.text(weight); };
    const std::vector<Fact> facts = answer_facts(table, code, tree, sheet, say, spell != nullptr ? spell : exact);
    std::vector<AnswerLine> lines;
    const auto add = [&](Asked topic, std::string_view key) { lines.push_back(answer_line(topic, say(key, facts))); };
    const bool binary = tree.arity() == 2;
    add(Asked::cost, "answer.cost");
    add(Asked::mean, "answer.mean");
    add(Asked::longest, "answer.longest");
    add(Asked::saving, "answer.saving");
    if (binary) {
        add(Asked::size, "answer.size");
    }
    add(Asked::entropy, binary ? "answer.entropy" : "answer.entropy_k");
    add(Asked::efficiency, binary ? "answer.efficiency" : "answer.efficiency_k");
    add(Asked::redundancy, "answer.redundancy");
    add(Asked::nodes, "answer.nodes");
    if (!binary) {
        add(Asked::dummies, "answer.dummies");
    }
    add(Asked::variance, "answer.variance");
    const bool is_full = sheet.merges > 0 && sheet.nodes == sheet.merges * tree.arity() + 1;
    if (table.denominator == 1 && is_full) {
        const bool is_two_way = binary && sheet.comparisons + Weight(sheet.merges) == sheet.cost;
        add(Asked::transfers, "answer.transfers");
        add(Asked::comparisons, is_two_way ? "answer.comparisons" : "answer.comparisons_k");
    }
    return lines;
}

void lead_with_exercise(std::vector<AnswerLine>& lines, std::span<const Asked> asked, std::string_view message,
                        const Table& table, const Code& code, const Catalogue& say) {
    constexpr std::size_t longest_message = 40;
    const auto rank = [&](const AnswerLine& line) { return std::ranges::find(asked, line.topic) - asked.begin(); };
    std::ranges::stable_sort(lines, {}, rank);
    const Coded coded = message.size() <= longest_message ? encode(split_text(message), table, code) : Coded{};
    if (coded.message.empty() || coded.fault) {
        return;
    }
    std::string words;
    for (const SymbolIndex symbol : coded.message) {
        words += (words.empty() ? "" : " ") + code[symbol];
    }
    const std::vector<Fact> facts{
        {"message", symbol_name(message, say, 12)}, {"words", words}, {"count", coded.digits.size()}};
    lines.insert(lines.begin(), answer_line(Asked::message, say("answer.message", facts)));
}

std::string cost_with_unit(const std::string& figure, std::size_t arity, const Catalogue& say) {
    return say(arity == 2 ? "answer.bits" : "answer.digits", {{"count", figure}});
}

} // namespace huffviz::ui
