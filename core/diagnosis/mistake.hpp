#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz {

/// What can be wrong with somebody's own work. docs/students.md says when each holds.
enum class Slip : std::uint8_t {
    // In writing down a right tree's codewords.
    reversed,
    leading_digit,
    zeros_lost,
    symbols_mixed_up,
    // In building the tree.
    heaviest_first,
    sum_goes_last,
    sum_goes_first,
    never_sorted,
    no_dummies,
    fixed_length,
    unused_leaves,
    // Where a code goes wrong, whatever the cause.
    not_prefix,
    not_full,
    wrong_merge,
    wrong_cell,
    // In bits and files.
    padding,
    cut_short,
    too_long,
    bytes_mirrored,
    last_byte_unshifted,
    no_eof,
    leaf_width,
    line_ends,
    other_ties,
    wrong_bit,
};

/// Their spellings in JSON, in the enumerators' order.
inline constexpr std::array<std::string_view, 25> slip_names{
    "reversed",      "leading-digit",  "zeros-lost",   "symbols-mixed-up", "heaviest-first",
    "sum-goes-last", "sum-goes-first", "never-sorted", "no-dummies",       "fixed-length",
    "unused-leaves", "not-prefix",     "not-full",     "wrong-merge",      "wrong-cell",
    "padding",       "cut-short",      "too-long",     "bytes-mirrored",   "last-byte-unshifted",
    "no-eof",        "leaf-width",     "line-ends",    "other-ties",       "wrong-bit"};

constexpr std::string_view name_of(Slip slip) {
    return slip_names[static_cast<std::size_t>(slip)];
}

/// A slip, with what is known of its place. Places count from 1.
struct Mistake {
    Slip slip = Slip::wrong_bit;
    std::optional<std::uint64_t> merge;
    std::vector<std::string> lightest; ///< The weights that this merge should have taken, in rising order.
    std::optional<std::uint64_t> row;  ///< Of the table HT, and here as its author numbers it.
    std::string column;
    std::optional<std::uint64_t> bit;
    std::optional<std::uint64_t> symbol;  ///< The place in the message of the symbol that has this bit.
    std::optional<std::uint64_t> extra;   ///< Bits.
    std::optional<std::uint64_t> missing; ///< Bits.
    bool operator==(const Mistake&) const = default;
};

/// Whether it is in the code or its tree, and not in the bits that were written with it.
inline bool is_in_code(const Mistake& mistake) {
    return mistake.slip < Slip::padding && !mistake.bit;
}

/// All that holds of a piece of work, the likeliest cause first. It is empty where the work is right.
using Diagnosis = std::vector<Mistake>;

inline const Mistake* find_slip(const Diagnosis& diagnosis, Slip slip) {
    const auto found = std::ranges::find(diagnosis, slip, &Mistake::slip);
    return found == diagnosis.end() ? nullptr : &*found;
}

} // namespace huffviz
