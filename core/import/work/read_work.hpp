#pragma once

#include "diagnosis/work.hpp"

#include <cstddef>
#include <string_view>

namespace huffviz {

inline constexpr std::size_t max_work_bytes = std::size_t{4} << 20;

/// Reads a code as somebody typed it or their program printed it, in any of the shapes of docs/students.md. It must be
/// for the symbols of `table`. With none, it names its own, and is weighed if it lists their weights.
Result<Work> read_work(std::string_view utf8, const Table* table, std::size_t arity = 2);

/// Only the code of such work.
Result<Code> read_code(std::string_view utf8, const Table& table, std::size_t arity = 2);

/// As read_work, for what are known to be lengths: a=2,b=1,c=3,d=3.
Result<Work> read_lengths(std::string_view utf8, const Table* table, std::size_t arity = 2);

} // namespace huffviz
