#pragma once

#include "diagnosis/work.hpp"
#include "import/work/printout.hpp"

#include <cstddef>
#include <optional>
#include <span>

// One reader for each shape of printout. Each gives nothing where the lines are not of its shape at all.
namespace huffviz::input {

struct WorkOptions {
    const Table* table = nullptr;
    std::size_t arity = 2;
    bool lengths = false; ///< Whether the figures are known to be lengths.
};

/// An entry for each symbol, with its codeword or the length of it, and perhaps with its weight.
std::optional<Result<Work>> read_listing(std::span<const PrintedLine> lines, const WorkOptions& options);

/// (a, ((c, b), d)), perhaps with weights at the leaves or before the brackets. A tree less deep is not taken for one.
std::optional<Result<Work>> read_brackets(std::span<const PrintedLine> lines, const WorkOptions& options,
                                          std::size_t least_depth);

/// The table HT, counted from 0 or 1. Of several, the last.
std::optional<Result<Work>> read_ht(std::span<const PrintedLine> printed, const WorkOptions& options);

} // namespace huffviz::input
