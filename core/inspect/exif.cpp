// Exif data is a small TIFF file: a byte order, and a directory of entries of 12 bytes, each a tag with its value.

#include "inspect/exif.hpp"

#include "inspect/bit_reader.hpp"

#include <array>
#include <cstddef>
#include <cstdint>

namespace huffviz::inspect {

std::optional<Orientation> exif_orientation(std::string_view segment) {
    constexpr std::string_view mark("Exif\0\0", 6);
    constexpr std::uint64_t orientation_tag = 0x0112;
    constexpr std::array<Orientation, 8> by_value{{{false, false, false},
                                                   {false, true, false},
                                                   {false, true, true},
                                                   {false, false, true},
                                                   {true, false, false},
                                                   {true, true, false},
                                                   {true, true, true},
                                                   {true, false, true}}};
    if (!segment.starts_with(mark)) {
        return std::nullopt;
    }
    const std::string_view tiff = segment.substr(mark.size());
    // What lies past the end reads as 0, since damaged metadata is no reason to refuse a picture.
    const auto number_at = [tiff](std::uint64_t offset, std::size_t bytes) -> std::uint64_t {
        if (offset + bytes > tiff.size()) {
            return 0;
        }
        ByteReader in{tiff, static_cast<std::size_t>(offset)};
        return tiff.starts_with("II") ? in.little(bytes) : in.big(bytes);
    };
    const std::uint64_t directory = number_at(4, 4);
    for (std::uint64_t i = 0; i < number_at(directory, 2); ++i) {
        const std::uint64_t entry = directory + 2 + 12 * i;
        const std::uint64_t value = number_at(entry + 8, 2);
        if (number_at(entry, 2) == orientation_tag && value >= 1 && value <= by_value.size()) {
            return by_value[static_cast<std::size_t>(value - 1)];
        }
    }
    return std::nullopt;
}

} // namespace huffviz::inspect
