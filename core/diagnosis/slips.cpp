#include "diagnosis/slips.hpp"

#include "huffman/huffman.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace huffviz {
namespace {

/// A tree's place in a faulty queue: the lowest leaves first, and of equals the oldest.
Uint128 faulty_priority(const Table& table, const Forest& forest, NodeId node, Slip slip) {
    const Uint128 weight = forest.weight(node).units();
    switch (slip) {
    case Slip::heaviest_first: return table.total.units() - weight;
    case Slip::sum_goes_last: return forest.is_leaf(node) ? weight : table.total.units();
    case Slip::sum_goes_first: return forest.is_leaf(node) ? weight + 1 : 0;
    case Slip::never_sorted: return 0;
    default: return weight;
    }
}

} // namespace

Forest slipped_tree(const Table& table, std::size_t arity, Slip slip) {
    Forest forest(table.weights, arity);
    std::multimap<Uint128, NodeId> queue;
    const auto insert = [&](NodeId node) { queue.emplace(faulty_priority(table, forest, node, slip), node); };
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        insert(leaf_of(symbol));
    }
    const bool dummies_first = slip != Slip::no_dummies && slip != Slip::heaviest_first;
    std::size_t dummies = dummies_first ? dummy_count(table.size(), arity) : 0;
    while (queue.size() > 1) {
        std::vector<NodeId> children(arity);
        for (std::size_t branch = std::exchange(dummies, 0); branch < arity && !queue.empty(); ++branch) {
            children[branch] = queue.extract(queue.begin()).mapped();
        }
        insert(forest.merge(children));
    }
    return forest;
}

Code reversed_words(Code code) {
    std::ranges::for_each(code, std::ranges::reverse);
    return code;
}

Code with_leading_digit(Code code, char digit) {
    for (std::string& word : code) {
        word.insert(word.begin(), digit);
    }
    return code;
}

Code without_leading_zeros(Code code) {
    for (std::string& word : code) {
        word.erase(0, std::min(word.find_first_not_of('0'), word.size() - 1));
    }
    return code;
}

} // namespace huffviz
