#pragma once

#include "course/format.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace huffviz::course {

/// A compressed file, and the file of its tree where the format has one.
struct Files {
    std::string_view file;
    std::string_view tree;
};

/// The bits [begin, end) of a file, and what they are for.
struct Section {
    enum class Kind : std::uint8_t { magic, number, tree, payload, eof, padding, left_over, unread };
    Kind kind = Kind::payload;
    std::uint64_t begin = 0;
    std::uint64_t end = 0;
    Quantity quantity = Quantity::original_bytes; ///< Of a number.
    std::uint64_t value = 0;
};
inline constexpr std::array<std::string_view, 8> section_kind_names{"magic", "number",  "tree",      "payload",
                                                                    "eof",   "padding", "left-over", "unread"};

constexpr Section::Kind section_kind_of(Field::Kind kind) {
    constexpr std::array kinds{Section::Kind::magic, Section::Kind::number,  Section::Kind::tree,
                               Section::Kind::tree,  Section::Kind::padding, Section::Kind::payload};
    return kinds[static_cast<std::size_t>(kind)];
}

constexpr std::uint64_t whole_bytes(std::uint64_t bits) {
    return (bits + 7) / 8 * 8;
}

} // namespace huffviz::course
