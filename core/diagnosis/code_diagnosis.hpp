#pragma once

#include "code/code.hpp"
#include "diagnosis/mistake.hpp"
#include "table/source.hpp"

#include <cstddef>
#include <optional>

namespace huffviz {

/// What is wrong with a code for this table. An optimal prefix code is right, whatever its ties. `counted` is the text
/// behind the table, if there is one.
Diagnosis diagnose_code(const Table& table, const Code& code, std::size_t arity = 2,
                        const std::optional<CountedText>& counted = std::nullopt);

/// The same with no weights: a code is then right if some weights make it optimal.
Diagnosis diagnose_code(const Code& code, std::size_t arity = 2);

/// The right code from which a slip in writing down codewords made this one. Nothing for any other slip.
std::optional<Code> code_before_slip(Slip slip, const Table& table, const Code& code, std::size_t arity = 2,
                                     const std::optional<CountedText>& counted = std::nullopt);

/// The first node of a tree that has just one child.
std::optional<NodeId> node_with_one_child(const Forest& tree);

} // namespace huffviz
