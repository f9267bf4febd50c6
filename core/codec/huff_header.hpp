#pragma once

#include "code/code.hpp"

#include <array>
#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz {

/// The codeword length of each byte value; 0 for one that does not occur.
using ByteLengths = std::array<std::uint8_t, 256>;

using ByteCounts = std::array<std::uint64_t, 256>;

/// Adds a block's bytes to the counts.
void count_bytes(std::string_view block, ByteCounts& counts);
ByteLengths huffman_lengths(const ByteCounts& counts);

/// The bytes that occur, ascending, and the canonical code that their lengths stand for.
struct ByteCode {
    explicit ByteCode(const ByteLengths& lengths);

    std::vector<std::uint8_t> bytes;
    Code code;
};

/// All that the receiver needs besides the payload. docs/files.md gives the layout.
struct HuffHeader {
    std::uint64_t original_bytes = 0;
    std::uint32_t crc = 0; ///< Of the original.
    ByteLengths lengths{};
    bool operator==(const HuffHeader&) const = default;
};

std::string header_bytes(const HuffHeader& header);

/// Accepts only what header_bytes writes for a Huffman code, and leaves `in` at the payload.
Result<HuffHeader> read_header(std::istream& in);

/// Whether a file that begins with these bytes claims to be a .huff file.
bool has_huff_signature(std::string_view start);

} // namespace huffviz
