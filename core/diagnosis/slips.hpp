#pragma once

#include "code/code.hpp"
#include "diagnosis/mistake.hpp"

#include <array>
#include <cstddef>

// The usual slips, made on purpose. One is named only where making it gives somebody's very answer.
namespace huffviz {

/// The slips that build another tree than Huffman's.
inline constexpr std::array building_slips{Slip::no_dummies, Slip::heaviest_first, Slip::sum_goes_last,
                                           Slip::sum_goes_first, Slip::never_sorted};

/// The tree that one of building_slips gives. It has no dummy leaves: their branches are left unused.
Forest slipped_tree(const Table& table, std::size_t arity, Slip slip);

/// Each codeword read from its leaf up.
Code reversed_words(Code code);

/// With a digit for the root before each codeword.
Code with_leading_digit(Code code, char digit);

/// Each codeword as a number is printed: 0011 as 11, and 000 as 0.
Code without_leading_zeros(Code code);

} // namespace huffviz
