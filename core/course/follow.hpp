#pragma once

#include "course/leaves.hpp"
#include "course/stream.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace huffviz::course {

/// How far a stream spells an original.
struct Followed {
    std::size_t symbols = 0;  ///< So many bytes are spelled in full.
    std::uint64_t end = 0;    ///< Where they end.
    std::uint64_t agreed = 0; ///< The same, with the digits of the next codeword that are still right.
};

/// Compares the bits [begin, limit) with the original's codewords, which is much quicker than decoding them.
Followed follow(const Stream& in, std::uint64_t begin, std::uint64_t limit, const Codebook& book,
                std::string_view original);

/// The first position in [begin, limit) at which the stream departs from these digits, or else where either ends.
std::uint64_t agreement_end(const Stream& in, std::uint64_t begin, std::uint64_t limit, std::string_view digits);

struct FoundPayload {
    std::uint64_t begin = 0;
    bool low_first = false;
    Followed followed;
};

/// A header is looked through for this many bytes.
inline constexpr std::size_t max_unknown_header = std::size_t{1} << 20;

/// In a file of no known format, the place and the bit order in which most of the original is spelled. Nothing where
/// that is so little that chance could explain it.
std::optional<FoundPayload> find_payload(std::string_view file, const Codebook& book, std::string_view original);

} // namespace huffviz::course
