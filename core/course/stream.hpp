#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

namespace huffviz::course {

/// So many bits are always in a window, wherever in a byte it begins.
inline constexpr unsigned window_bits = 56;

/// Each of eight bytes read from its other end.
constexpr std::uint64_t mirror_each_byte(std::uint64_t bytes) {
    bytes = (bytes & 0xF0F0F0F0F0F0F0F0U) >> 4U | (bytes & 0x0F0F0F0F0F0F0F0FU) << 4U;
    bytes = (bytes & 0xCCCCCCCCCCCCCCCCU) >> 2U | (bytes & 0x3333333333333333U) << 2U;
    return (bytes & 0xAAAAAAAAAAAAAAAAU) >> 1U | (bytes & 0x5555555555555555U) << 1U;
}

/// A file's bits in the order in which they are read. Positions count from 0.
struct Stream {
    std::string_view bytes;
    bool low_first = false;

    [[nodiscard]] std::uint64_t size() const { return 8 * std::uint64_t{bytes.size()}; }

    /// The bits from a position on, the first at the top. There are zeros beyond the end.
    [[nodiscard]] std::uint64_t window(std::uint64_t position) const {
        std::uint64_t word = 0;
        if (position / 8 + sizeof word <= bytes.size()) {
            std::memcpy(&word, bytes.data() + position / 8, sizeof word);
        } else if (position < size()) {
            std::memcpy(&word, bytes.data() + position / 8, bytes.size() - static_cast<std::size_t>(position / 8));
        }
        return __builtin_bswap64(low_first ? mirror_each_byte(word) : word) << (position % 8);
    }

    [[nodiscard]] char digit(std::uint64_t position) const { return window(position) >> 63U == 0 ? '0' : '1'; }

    /// Up to `count` of them, as far as the file goes.
    [[nodiscard]] std::string digits(std::uint64_t position, std::uint64_t count) const {
        std::string text;
        for (; text.size() < count && position < size(); ++position) {
            text += digit(position);
        }
        return text;
    }
};

} // namespace huffviz::course
