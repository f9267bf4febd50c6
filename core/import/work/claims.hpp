#pragma once

#include "diagnosis/work.hpp"
#include "import/work/printout.hpp"

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

namespace huffviz::input {

/// What a printout says of one symbol.
struct Claim {
    Printed name;
    std::string weight; ///< Empty if it gives none.
    std::string word;   ///< Its codeword, or the length of it.
};

/// The way of naming under which most of these items are different symbols of the table, and how many are.
struct NamingFit {
    Naming naming = Naming::by_name;
    std::size_t found = 0;
};
NamingFit best_naming(const Table& table, std::span<const Printed> names);

/// The work that has these claims, about the symbols of `table` or, with none, about their own. Each symbol needs one.
Result<Work> work_of(std::span<const Claim> claims, Work::Form form, const Table* table, std::size_t arity);

/// Whether a text is a codeword: digits of that arity, perhaps after 0b.
bool is_codeword(std::string_view text, std::size_t arity);

} // namespace huffviz::input
