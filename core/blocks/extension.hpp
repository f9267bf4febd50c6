#pragma once

#include "codec/message.hpp"

#include <cstddef>

namespace huffviz {

/// The n-th extension of a table: every run of n symbols, the first changing slowest, weighing the product of their
/// weights. The second of a:0.9 b:0.1 is aa:0.81 ab:0.09 ba:0.09 bb:0.01. Names are joined by spaces where they would
/// otherwise clash, as 1·11 and 11·1 do.
///
/// Fails, before any long work, if there would be more than max_symbols runs, their names would be too long
/// or their weights could not be exact.
Result<Table> extension(const Table& table, std::size_t n);

/// A message in the symbols of `table` as one in those of its n-th extension. Fails if the last run is incomplete.
Result<Message> into_runs(const Message& message, const Table& table, std::size_t n);
Message out_of_runs(const Message& runs, const Table& table, std::size_t n);

} // namespace huffviz
