#pragma once

#include "code/code.hpp"

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace huffviz {

// The two binary codes that came before Huffman's. Each has been called the Shannon–Fano code. Both list the symbols by
// falling weight, neither is always optimal, and both give a lone symbol the codeword 0.

/// Equal weights stay in table order. A symbol's index in this list is its place.
std::vector<SymbolIndex> by_falling_weight(const Table& table);

/// The places [first, cut) get one more 0, and the places [cut, last) one more 1.
struct FanoCut {
    std::size_t first = 0;
    std::size_t cut = 0;
    std::size_t last = 0;
    std::size_t depth = 0; ///< How many digits they had before.
    bool operator==(const FanoCut&) const = default;
};

/// Fano cuts the list where the two parts weigh most alike (the earlier of two such places), then each part likewise.
/// The cuts come round by round, and within a round from the top of the list.
std::vector<FanoCut> fano_cuts(const Table& table, std::span<const SymbolIndex> order);

/// 15 7 6 6 5 gives 00 01 10 110 111, which costs 89 against Huffman's 87.
Code fano_code(const Table& table);

/// That code's cost, and its Σ codeword length. Both are quick even where the code is too long to spell out.
Weight fano_cost(const Table& table);
std::uint64_t fano_total_length(const Table& table);

/// The first `count` binary digits after the point of part / whole, which is below 1.
std::string binary_digits(Weight part, Weight whole, std::size_t count);

/// Whether no weight is 0, for which Shannon's codeword would never end.
bool has_shannon_code(const Table& table);

/// Shannon gives a symbol of probability p the first ⌈−lg p⌉ binary digits of the sum of the probabilities before it.
/// 0.4 0.3 0.2 0.1 have the sums 0, 0.4, 0.7 and 0.9, and so the codewords 00 01 101 1110.
Code shannon_code(const Table& table);

} // namespace huffviz
