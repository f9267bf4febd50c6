#pragma once

#include "base/notice.hpp"
#include "huffman/rules.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

/// The files that courses have students write. docs/course-formats.md says how a format is described.
namespace huffviz::course {

inline constexpr std::size_t max_description_bytes = std::size_t{16} << 10;
/// Of a compressed file, and of its original. Both are held in memory.
inline constexpr std::size_t max_file_bytes = std::size_t{256} << 20;

/// What a number in a file says.
enum class Quantity : std::uint8_t {
    original_bytes,
    file_bytes,
    tree_bytes,
    leaves,
    payload_bits,
    padding_bits,
    last_byte_bits
};
inline constexpr std::array<std::string_view, 7> quantity_names{
    "original-bytes", "file-bytes", "tree-bytes", "leaves", "payload-bits", "padding-bits", "last-byte-bits"};

enum class TreeForm : std::uint8_t { preorder, postorder, shape, counts, count_table, codewords };
inline constexpr std::array<std::string_view, 6> tree_form_names{"preorder", "postorder",   "shape",
                                                                 "counts",   "count-table", "codewords"};

struct Field {
    enum class Kind : std::uint8_t { magic, number, tree, leaves, align, payload };
    Kind kind = Kind::payload;
    std::string text; ///< The bytes of a magic number, or what ends a decimal number.
    Quantity quantity = Quantity::original_bytes;
    TreeForm form = TreeForm::preorder;
    unsigned bits = 8;     ///< Of a number, a symbol or a count; 0 for a number in decimal digits.
    bool swapped = false;  ///< Whether a number's bytes, or a symbol's bits, run against the stream's order.
    unsigned minus = 0;    ///< What is taken off a number before it is written.
    char leaf_mark = '1';  ///< An inner node has the other digit.
    bool mirrored = false; ///< Read in the other bit order. No format asks for that: it is a slip to be tried.
    bool operator==(const Field&) const = default;
};

struct Format {
    std::string name;
    std::string course;
    Ties ties = Ties::oldest;
    Left left = Left::lighter;
    bool fixes_ties = true; ///< If not, no bytes are the right ones.
    bool low_first = false; ///< Whether a stream's first bit is the lowest of its byte.
    bool has_eof = false;
    bool writes_empty = false; ///< An empty input then gives all fields but the tree.
    std::vector<Field> file;
    std::vector<Field> tree_file; ///< Empty unless the tree has a file of its own.
    bool operator==(const Format&) const = default;

    [[nodiscard]] const Field& tree_field() const;
    /// Whether it begins with a magic number, and these bytes do too.
    [[nodiscard]] bool is_announced_by(std::string_view bytes) const;
};

/// Reads a description in JSON. An error names the key or the field, and what it may be.
Result<Format> parse_format(std::string_view json);

} // namespace huffviz::course
