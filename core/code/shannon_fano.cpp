#include "code/shannon_fano.hpp"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <functional>
#include <numeric>
#include <span>
#include <vector>

namespace huffviz {
namespace {

/// For each place, and for the end, the weight of all places ahead of it.
std::vector<Weight> weights_before(const Table& table, std::span<const SymbolIndex> order) {
    std::vector<Weight> before(1);
    for (const SymbolIndex symbol : order) {
        before.push_back(before.back() + table.weights[symbol]);
    }
    return before;
}

/// Where to cut the places [first, last).
std::size_t evenest_cut(std::span<const Weight> before, std::size_t first, std::size_t last) {
    const auto imbalance = [&](std::size_t cut) {
        const Weight left = before[cut] - before[first];
        const Weight right = before[last] - before[cut];
        return std::max(left, right) - std::min(left, right);
    };
    std::size_t cut = first + 1;
    while (cut + 1 < last && imbalance(cut + 1) < imbalance(cut)) {
        ++cut;
    }
    return cut;
}

} // namespace

std::vector<SymbolIndex> by_falling_weight(const Table& table) {
    std::vector<SymbolIndex> order(table.size());
    std::iota(order.begin(), order.end(), SymbolIndex{0});
    std::ranges::stable_sort(order, std::greater{}, [&](SymbolIndex symbol) { return table.weights[symbol]; });
    return order;
}

std::vector<FanoCut> fano_cuts(const Table& table, std::span<const SymbolIndex> order) {
    const std::vector<Weight> before = weights_before(table, order);
    std::vector<FanoCut> cuts;
    const auto cut = [&](std::size_t first, std::size_t last, std::size_t depth) {
        if (last - first > 1) {
            cuts.push_back({first, evenest_cut(before, first, last), last, depth});
        }
    };
    cut(0, order.size(), 0);
    for (std::size_t done = 0; done < cuts.size();) {
        const FanoCut made = cuts[done++];
        cut(made.first, made.cut, made.depth + 1);
        cut(made.cut, made.last, made.depth + 1);
    }
    return cuts;
}

Code fano_code(const Table& table) {
    const std::vector<SymbolIndex> order = by_falling_weight(table);
    Code code(table.size(), table.size() == 1 ? "0" : "");
    for (const FanoCut& cut : fano_cuts(table, order)) {
        for (std::size_t place = cut.first; place < cut.last; ++place) {
            code[order[place]] += place < cut.cut ? '0' : '1';
        }
    }
    return code;
}

Weight fano_cost(const Table& table) {
    const std::vector<SymbolIndex> order = by_falling_weight(table);
    const std::vector<Weight> before = weights_before(table, order);
    Weight sum;
    for (const FanoCut& cut : fano_cuts(table, order)) {
        sum += before[cut.last] - before[cut.first];
    }
    return std::max(sum, table.total); // A lone symbol takes no cut, yet has one digit.
}

std::uint64_t fano_total_length(const Table& table) {
    std::uint64_t digits = 0;
    for (const FanoCut& cut : fano_cuts(table, by_falling_weight(table))) {
        digits += cut.last - cut.first;
    }
    return std::max<std::uint64_t>(digits, table.size());
}

std::string binary_digits(Weight part, Weight whole, std::size_t count) {
    std::string digits;
    while (digits.size() < count) {
        part *= 2;
        digits += part < whole ? '0' : '1';
        part -= part < whole ? Weight() : whole;
    }
    return digits;
}

bool has_shannon_code(const Table& table) {
    return std::ranges::min(table.weights) > Weight();
}

Code shannon_code(const Table& table) {
    assert(has_shannon_code(table));
    Code code(table.size());
    Weight before;
    for (const SymbolIndex symbol : by_falling_weight(table)) {
        // Doubling finds the length exactly, where a logarithm could round across a whole number.
        std::size_t length = 1;
        for (Weight doubled = table.weights[symbol] * 2; doubled < table.total; doubled *= 2) {
            ++length;
        }
        code[symbol] = binary_digits(before, table.total, length);
        before += table.weights[symbol];
    }
    return code;
}

} // namespace huffviz
