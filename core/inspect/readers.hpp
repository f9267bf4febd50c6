#pragma once

#include "inspect/inspection.hpp"

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace huffviz::inspect {

/// An Inspection in the making.
struct Survey {
    Inspection& found;
    const Options& options;
    std::uint64_t listed = 0;  ///< The bits of all sections so far.
    std::uint64_t tallied = 0; ///< The bytes of all tallies so far.

    void add(Section section);
    /// Lists the file's bits from the last section up to this one.
    void add_up_to(std::uint64_t bit, Section::Kind kind, std::string_view name = {});
    /// Lists what remains of a sound file, whose format ends before this byte.
    void end_at(std::size_t byte);
    /// Both stop the reading: the first if the work was cancelled, the second if the amount is above its limit.
    void report(std::uint64_t done, std::uint64_t total) const;
    static void limit(const char* key, std::uint64_t amount, std::uint64_t most);
};

enum class Checksum { crc32, adler32 };
struct Unpacked {
    std::uint64_t size = 0;
    std::uint32_t checksum = 0;
};

std::uint32_t crc_of(std::string_view bytes);

/// Reads one DEFLATE stream, lists its blocks, and leaves `in` at the byte after it.
Unpacked read_deflate(Survey& survey, ByteReader& in, Checksum checksum);

// Each reads a whole file, and throws Stop where it cannot go on.
void read_gzip(Survey& survey);
void read_zlib(Survey& survey);
void read_zip(Survey& survey);
void read_png(Survey& survey);
void read_jpeg(Survey& survey);

} // namespace huffviz::inspect
