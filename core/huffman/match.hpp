#pragma once

#include "code/code.hpp"
#include "huffman/rules.hpp"
#include "table/source.hpp"

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

namespace huffviz {

/// Settings under which Huffman's algorithm gives a certain code.
struct Match {
    Rules rules;
    const Convention* convention = nullptr; ///< The book that has these rules, arity and canonical aside.
    std::optional<bool> sorted;             ///< For a counted text: the CountOptions::sorted that it takes.
};

/// Every setting that reproduces `code` digit for digit, the simplest to name first: conventions, then other rules,
/// then canonical ones. Queues are not told apart, since they never change the code. `counted` is the text behind the
/// table, if there is one; its symbols are then tried in either order.
std::vector<Match> matching_settings(const Table& table, const Code& code, std::size_t arity = 2,
                                     const std::optional<CountedText>& counted = std::nullopt);

/// The first code of any of those settings that passes a test.
std::optional<Code> find_huffman_code(const Table& table, std::size_t arity, const std::optional<CountedText>& counted,
                                      const std::function<bool(const Code&)>& passes);

} // namespace huffviz
