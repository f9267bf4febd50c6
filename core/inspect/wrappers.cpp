// What gzip (RFC 1952), zlib (RFC 1950) and PNG put around a DEFLATE stream.

#include "inspect/readers.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace huffviz::inspect {
namespace {

void read_gzip_header(ByteReader& in) {
    enum Flag : unsigned { has_crc = 2, has_extra = 4, has_name = 8, has_comment = 16, reserved = 0xE0 };
    const std::size_t start = in.position;
    in.take(2);
    const unsigned method = in.big(1);
    const unsigned flags = in.big(1);
    if (method != 8 || (flags & reserved) != 0) {
        stop("inspect.bad_header", bits_in(start + 2));
    }
    in.take(6); // The time, the effort and the system.
    if ((flags & has_extra) != 0) {
        in.take(in.little(2));
    }
    for (const unsigned text : {has_name, has_comment}) {
        while ((flags & text) != 0 && in.big(1) != 0) {
        }
    }
    if ((flags & has_crc) != 0) {
        const std::uint32_t crc = crc_of(in.bytes.substr(start, in.position - start));
        if (in.little(2) != (crc & 0xFFFFU)) {
            stop("inspect.bad_checksum", in.bit() - 16);
        }
    }
}

/// `before` is how many bits of the file precede the stream.
void read_zlib_stream(Survey& survey, ByteReader& in, std::uint64_t before) {
    constexpr unsigned has_dictionary = 0x20;
    const unsigned header = in.big(2);
    if (format_of(in.bytes) != Format::zlib) {
        stop("inspect.bad_header", 0);
    }
    if ((header & has_dictionary) != 0) {
        stop("inspect.dictionary", 13);
    }
    survey.add_up_to(before + in.bit(), Section::Kind::header);
    if (const Unpacked unpacked = read_deflate(survey, in, Checksum::adler32); in.big(4) != unpacked.checksum) {
        stop("inspect.bad_checksum", in.bit() - 32);
    }
}

/// Hands each chunk's type, data and offset to `visit`. A chunk that is cut short is still visited. Returns the
/// offset after the last.
template <typename Visit>
std::size_t each_png_chunk(std::string_view file, Visit visit) {
    ByteReader in{file};
    if (in.take(8) != "\x89PNG\r\n\x1A\n") {
        stop("inspect.bad_header", 32);
    }
    std::optional<std::uint64_t> bad_crc;
    for (std::string_view type; type != "IEND";) {
        const std::uint32_t length = in.big(4);
        const std::size_t start = in.position;
        type = in.take(4);
        visit(type, in.rest().substr(0, length), in.position);
        in.take(length);
        if (const std::uint32_t crc = crc_of(file.substr(start, in.position - start)); in.big(4) != crc && !bad_crc) {
            bad_crc = in.bit() - 32;
        }
    }
    if (bad_crc) {
        stop("inspect.bad_checksum", *bad_crc);
    }
    return in.position;
}

/// Where a bit of the joined IDAT chunks is in the file.
std::uint64_t bit_in_png(std::string_view file, std::uint64_t bit) {
    std::uint64_t place = bits_in(file.size());
    std::uint64_t passed = 0;
    try {
        each_png_chunk(file, [&](std::string_view type, std::string_view data, std::size_t offset) {
            if (type == "IDAT" && passed <= bit) {
                place = bits_in(offset) + bit - passed;
                passed += bits_in(data.size());
            }
        });
    } catch (const Stop&) {
        return place; // The bit lies before this damage.
    }
    return place;
}

} // namespace

void read_gzip(Survey& survey) {
    ByteReader in{survey.found.file};
    while (format_of(in.rest()) == Format::gzip) {
        read_gzip_header(in);
        survey.add_up_to(in.bit(), Section::Kind::header);
        const Unpacked unpacked = read_deflate(survey, in, Checksum::crc32);
        const std::uint64_t trailer = in.bit();
        if (in.little(4) != unpacked.checksum || in.little(4) != (unpacked.size & 0xFFFFFFFFU)) {
            stop("inspect.bad_checksum", trailer);
        }
        survey.add_up_to(in.bit(), Section::Kind::trailer);
    }
    survey.end_at(in.position);
}

void read_zlib(Survey& survey) {
    ByteReader in{survey.found.file};
    read_zlib_stream(survey, in, 0);
    survey.end_at(in.position);
}

void read_png(Survey& survey) {
    Inspection& found = survey.found;
    std::size_t first_data = 0;
    std::size_t end = 0;
    bool is_apples = false;
    std::optional<Stop> damage;
    found.joined.reserve(found.file.size());
    try {
        // Texts and colour profiles have zlib streams too, but only that of the picture is read.
        end = each_png_chunk(found.file, [&](std::string_view type, std::string_view data, std::size_t offset) {
            if (type == "IHDR" && data.size() >= 8) {
                ByteReader size{data};
                found.frame.width = size.big(4);
                found.frame.height = size.big(4);
            } else if (type == "IDAT") {
                first_data = first_data == 0 ? offset : first_data;
                found.joined += data;
            } else if (type == "CgBI") {
                is_apples = true;
            }
        });
    } catch (const Stop& stopped) {
        damage = stopped;
    }
    Survey::limit("inspect.picture_too_large", std::uint64_t{found.frame.width} * found.frame.height,
                  survey.options.limits.pixels);
    if (first_data == 0) {
        throw damage.value_or(Stop{"inspect.no_picture", bits_in(found.file.size())});
    }
    try {
        ByteReader in{found.joined};
        if (is_apples) { // Its stream has neither zlib's header nor its checksum.
            survey.add_up_to(bits_in(first_data), Section::Kind::header);
            read_deflate(survey, in, Checksum::adler32);
        } else {
            read_zlib_stream(survey, in, bits_in(first_data));
        }
    } catch (Stop& stopped) {
        stopped.bit = bit_in_png(found.file, stopped.bit);
        throw;
    }
    if (damage) {
        throw Stop(*damage);
    }
    survey.end_at(end);
}

} // namespace huffviz::inspect
