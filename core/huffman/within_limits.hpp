#pragma once

#include "huffman/huffman.hpp"

namespace huffviz {

/// huffman() for a table of the user's, whose codewords will be wanted. It also fails if they would be too long.
Result<Trace> huffman_within_limits(const Table& table, const Rules& rules, const Choices& choices = {});

} // namespace huffviz
