#pragma once

#include "tree/forest.hpp"

#include <cstdint>

namespace huffviz {

/// The most digits that a code or a coded message may have in all. Weights of 0 can make a tree as deep as it has
/// leaves, and then the codewords grow with the square of their number.
inline constexpr std::uint64_t max_digits = 50'000'000;

/// Σ codeword length, found without spelling them out.
std::uint64_t total_length(const Forest& tree);

/// Fails for a code of more than max_digits.
Result<void> check_total_length(std::uint64_t digits);

} // namespace huffviz
