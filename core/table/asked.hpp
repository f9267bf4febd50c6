#pragma once

#include <array>
#include <string_view>

namespace huffviz {

/// What an exercise may ask about a code, in the order of the answer sheet.
enum class Asked {
    cost,
    mean,
    longest,
    saving,
    size,
    entropy,
    efficiency,
    redundancy,
    nodes,
    dummies,
    message,
    variance,
    transfers,
    comparisons,
};
/// The spellings of saved lessons.
inline constexpr std::array<std::string_view, 14> asked_names{
    "cost",       "mean",  "longest", "saving",  "size",     "entropy",   "efficiency",
    "redundancy", "nodes", "dummies", "message", "variance", "transfers", "comparisons"};

} // namespace huffviz
