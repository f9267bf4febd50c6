#include "diagnosis/code_diagnosis.hpp"

#include "code/canonical.hpp"
#include "diagnosis/rebuild.hpp"
#include "diagnosis/slips.hpp"
#include "huffman/huffman.hpp"
#include "huffman/match.hpp"
#include "huffman/verdict.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz {
namespace {

std::optional<Code> without_common_first_digit(Code code) {
    const char digit = code.front().front();
    for (std::string& word : code) {
        if (word.size() < 2 || word.front() != digit) {
            return std::nullopt;
        }
        word.erase(0, 1);
    }
    return code;
}

/// The same codewords, with the shortest for the heaviest. A symbol keeps its own where that has the right length.
Code handed_out_by_weight(const Table& table, const Code& code) {
    const std::vector<SymbolIndex> by_length = canonical_order(code);
    std::vector<SymbolIndex> by_weight = by_length;
    std::ranges::stable_sort(by_weight, std::greater{}, [&](SymbolIndex symbol) { return table.weights[symbol]; });
    std::vector<bool> keeps(code.size());
    for (std::size_t i = 0; i < code.size(); ++i) {
        keeps[by_weight[i]] = code[by_weight[i]].size() == code[by_length[i]].size();
    }
    Code handed = code;
    auto giver = by_length.begin();
    for (const SymbolIndex taker : by_weight) {
        if (!keeps[taker]) {
            giver = std::find_if(giver, by_length.end(), [&](SymbolIndex symbol) { return !keeps[symbol]; });
            handed[taker] = code[*giver++];
        }
    }
    return handed;
}

std::optional<Code> with_zeros_restored(const Table& table, const Code& code, std::size_t arity,
                                        const std::optional<CountedText>& counted) {
    if (without_leading_zeros(code) != code) {
        return std::nullopt;
    }
    return find_huffman_code(table, arity, counted,
                             [&](const Code& right) { return without_leading_zeros(right) == code; });
}

void add_building_slips(const Table& table, const Code& code, const Forest& tree, Diagnosis& diagnosis) {
    for (const Slip slip : building_slips) {
        if (same_shape(tree, slipped_tree(table, tree.arity(), slip))) {
            diagnosis.push_back({slip});
        }
    }
    if (code == fixed_code(table.size(), tree.arity())) {
        diagnosis.push_back({Slip::fixed_length});
    }
}

Mistake first_wrong_merge(const Table& table, const Rebuilt& rebuilt) {
    Mistake mistake{.slip = Slip::wrong_merge, .merge = rebuilt.right_merges + 1};
    for (const NodeId node : rebuilt.lightest) {
        mistake.lightest.push_back(table.text(rebuilt.tree.weight(node)));
    }
    return mistake;
}

} // namespace

std::optional<NodeId> node_with_one_child(const Forest& tree) {
    for (std::size_t i = tree.leaf_count() + 1; i <= tree.size(); ++i) {
        if (std::cmp_equal(std::ranges::count(tree.children(node_id(i)), NodeId::none), tree.arity() - 1)) {
            return node_id(i);
        }
    }
    return std::nullopt;
}

std::optional<Code> code_before_slip(Slip slip, const Table& table, const Code& code, std::size_t arity,
                                     const std::optional<CountedText>& counted) {
    switch (slip) {
    case Slip::reversed: return reversed_words(code);
    case Slip::leading_digit: return without_common_first_digit(code);
    case Slip::zeros_lost: return with_zeros_restored(table, code, arity, counted);
    case Slip::symbols_mixed_up: return handed_out_by_weight(table, code);
    default: return std::nullopt;
    }
}

Diagnosis diagnose_code(const Table& table, const Code& code, std::size_t arity,
                        const std::optional<CountedText>& counted) {
    const Weight best = optimal_cost(table, arity);
    const auto is_right = [&](const Code& words) {
        return cost(table, words) == best && prefix_clashes(words).empty();
    };
    if (is_right(code)) {
        return {};
    }
    Diagnosis diagnosis;
    const auto add_if_it_mends = [&](Slip slip) {
        if (const auto mended = code_before_slip(slip, table, code, arity, counted); mended && is_right(*mended)) {
            diagnosis.push_back({slip});
        }
    };
    for (const Slip slip : {Slip::reversed, Slip::leading_digit, Slip::zeros_lost}) {
        add_if_it_mends(slip);
    }
    if (!prefix_clashes(code).empty()) {
        diagnosis.push_back({Slip::not_prefix});
        return diagnosis;
    }
    const Rebuilt rebuilt = rebuild(table, code, arity);
    add_building_slips(table, code, rebuilt.tree, diagnosis);
    add_if_it_mends(Slip::symbols_mixed_up);
    diagnosis.push_back(node_with_one_child(rebuilt.tree) ? Mistake{Slip::not_full}
                                                          : first_wrong_merge(table, rebuilt));
    return diagnosis;
}

Diagnosis diagnose_code(const Code& code, std::size_t arity) {
    const Table any = table_of(std::vector<std::uint64_t>(code.size(), 1));
    const auto is_right = [&](const Code& words) {
        const bool lone_digit = words.size() == 1 && words.front().size() == 1;
        return prefix_clashes(words).empty() && (lone_digit || !node_with_one_child(tree_of(any, words, arity)));
    };
    if (is_right(code)) {
        return {};
    }
    Diagnosis diagnosis;
    for (const Slip slip : {Slip::reversed, Slip::leading_digit}) {
        if (const auto mended = code_before_slip(slip, any, code, arity); mended && is_right(*mended)) {
            diagnosis.push_back({slip});
        }
    }
    diagnosis.push_back({prefix_clashes(code).empty() ? Slip::not_full : Slip::not_prefix});
    return diagnosis;
}

} // namespace huffviz
