// A zip file is a row of entries, each a header and its data, and then a directory of them. The directory is the
// authority, since a header may leave its sizes until after the data. A file that is cut has lost it, and is read by
// its headers.

#include "inspect/readers.hpp"
#include "inspect/zip_names.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::inspect {
namespace {

constexpr std::string_view entry_mark = "PK\3\4";
constexpr std::string_view sizes_mark = "PK\7\10";
constexpr std::uint64_t in_zip64 = 0xFFFFFFFF;
constexpr std::string_view end_mark = "PK\5\6";
constexpr std::size_t end_record = 22;
constexpr std::size_t most_zip_notes = 20;

struct ZipEntry {
    std::uint64_t flags = 0;
    std::uint64_t method = 0;
    std::uint64_t crc = 0;
    std::uint64_t packed = 0;
    std::uint64_t size = 0;
    std::uint64_t offset = 0;
    std::string_view name;
    std::string_view unicode_name; ///< Some programs add this to a name in the system's code page.
    bool is_zip64 = false;

    [[nodiscard]] bool is_encrypted() const { return (flags & 1U) != 0; }
    [[nodiscard]] bool sizes_follow() const { return (flags & 8U) != 0; }
};

ByteReader reader_at(std::string_view file, std::uint64_t offset) {
    ByteReader in{file};
    in.take(offset);
    return in;
}

void expect_mark(ByteReader& in, std::string_view mark) {
    if (in.take(4) != mark) {
        stop("inspect.bad_header", in.bit() - 32);
    }
}

/// Numbers that do not fit in 32 bits are in the extra field numbered 1.
void read_extra_fields(ByteReader extra, ZipEntry& entry) {
    constexpr std::uint64_t unicode_path = 0x7075;
    while (extra.rest().size() >= 4) {
        const std::uint64_t id = extra.little(2);
        const std::uint64_t length = extra.little(2);
        ByteReader field{extra.take(std::min<std::uint64_t>(length, extra.rest().size()))};
        if (id == unicode_path && field.rest().size() > 5 && field.little(1) == 1 &&
            field.little(4) == crc_of(entry.name)) {
            entry.unicode_name = field.rest();
        }
        entry.is_zip64 = entry.is_zip64 || id == 1;
        for (std::uint64_t* const number : {&entry.size, &entry.packed, &entry.offset}) {
            if (id == 1 && *number == in_zip64 && field.rest().size() >= 8) {
                *number = field.little(8);
            }
        }
    }
}

ZipEntry read_zip_header(ByteReader& in, bool in_directory) {
    expect_mark(in, in_directory ? "PK\1\2" : entry_mark);
    in.take(in_directory ? 4 : 2); // Versions.
    ZipEntry entry{.flags = in.little(2), .method = in.little(2)};
    in.take(4); // The time.
    entry.crc = in.little(4);
    entry.packed = in.little(4);
    entry.size = in.little(4);
    const std::uint64_t name_length = in.little(2);
    const std::uint64_t extra_length = in.little(2);
    std::uint64_t comment_length = 0;
    if (in_directory) {
        comment_length = in.little(2);
        in.take(8); // The disk and the attributes.
        entry.offset = in.little(4);
    }
    entry.name = in.take(name_length);
    read_extra_fields({in.take(extra_length)}, entry);
    in.take(comment_length);
    return entry;
}

std::size_t find_end_record(std::string_view file) {
    return file.rfind(end_mark, file.size() - std::min(file.size(), end_record));
}

std::vector<ZipEntry> read_directory(const Survey& survey) {
    constexpr std::size_t zip64_locator = 20;
    const std::string_view file = survey.found.file;
    const std::size_t end = find_end_record(file);
    if (end == std::string_view::npos) {
        stop("inspect.cut", bits_in(file.size()));
    }
    ByteReader record = reader_at(file, end + 10);
    std::uint64_t count = record.little(2);
    std::uint64_t size = record.little(4);
    std::uint64_t start = record.little(4);
    std::size_t after_directory = end;
    if (end >= zip64_locator && file.substr(end - zip64_locator).starts_with("PK\6\7")) {
        after_directory = std::min(file.rfind("PK\6\6", end - zip64_locator), end);
        record = reader_at(file, after_directory);
        expect_mark(record, "PK\6\6");
        record.take(28);
        count = record.little(8);
        size = record.little(8);
        start = record.little(8);
    }
    // Where something was put in front of a finished zip, all its offsets fall short by that much.
    const bool is_moved = !format_of(file) && size <= after_directory && start < after_directory - size;
    const std::uint64_t shift = is_moved ? after_directory - size - start : 0;
    std::vector<ZipEntry> entries;
    for (ByteReader in = reader_at(file, start + shift); entries.size() < count;) {
        Survey::limit("inspect.too_many_parts", entries.size(), survey.options.limits.sections);
        entries.push_back(read_zip_header(in, true));
        entries.back().offset += shift;
    }
    if (entries.empty() && file.starts_with(entry_mark)) {
        stop("inspect.bad_header", bits_in(end));
    }
    std::ranges::sort(entries, {}, &ZipEntry::offset);
    return entries;
}

std::string method_name(std::uint64_t method) {
    using Method = std::pair<std::uint64_t, const char*>;
    for (const auto& [number, name] : {Method{1, "Shrink"},
                                       {6, "Implode"},
                                       {9, "Deflate64"},
                                       {12, "bzip2"},
                                       {14, "LZMA"},
                                       {93, "Zstandard"},
                                       {95, "XZ"},
                                       {98, "PPMd"}}) {
        if (number == method) {
            return name;
        }
    }
    return std::to_string(method);
}

/// `listed` is the directory's entry, if there is a directory.
void read_entry(Survey& survey, ByteReader& in, const ZipEntry* listed) {
    const ZipEntry local = read_zip_header(in, false);
    ZipEntry entry = listed != nullptr ? *listed : local;
    const std::string name = zip_name_as_utf8(entry.unicode_name.empty() ? entry.name : entry.unicode_name);
    survey.add_up_to(in.bit(), Section::Kind::entry, name);
    const std::uint64_t start = in.bit();
    Unpacked unpacked;
    if (entry.is_encrypted() || (entry.method != 0 && entry.method != 8)) {
        if (survey.found.notes.size() < most_zip_notes) {
            survey.found.notes.push_back(
                {entry.is_encrypted() ? "inspect.encrypted" : "inspect.other_method",
                 {{"name", survey.found.sections.back().name}, {"method", method_name(entry.method)}}});
        }
        in.take(entry.packed);
        survey.add_up_to(in.bit(), Section::Kind::skipped, name);
        return;
    }
    if (entry.method == 8) {
        unpacked = read_deflate(survey, in, Checksum::crc32);
    } else {
        const std::string_view bytes = in.take(entry.packed);
        unpacked = {bytes.size(), crc_of(bytes)};
        survey.found.output_bytes += bytes.size();
        survey.add_up_to(in.bit(), Section::Kind::stored, name);
    }
    if (listed == nullptr && local.sizes_follow()) {
        in.take(in.rest().starts_with(sizes_mark) ? 4 : 0);
        entry.crc = in.little(4);
        in.take(local.is_zip64 ? 8 : 4);
        entry.size = in.little(local.is_zip64 ? 8 : 4);
    }
    if (unpacked.checksum != entry.crc || unpacked.size != entry.size) {
        stop("inspect.bad_entry", start);
    }
}

} // namespace

bool ends_as_zip(std::string_view end) {
    const std::size_t record = find_end_record(end);
    return record != std::string_view::npos && record + end_record <= end.size() &&
           reader_at(end, record + end_record - 2).little(2) ==
               end.size() - record - end_record; // The comment's length.
}

void read_zip(Survey& survey) {
    const std::string_view file = survey.found.file;
    std::vector<ZipEntry> entries;
    try {
        entries = read_directory(survey);
    } catch (const Stop& no_directory) {
        for (ByteReader in{file}; no_directory.facts.empty() && in.rest().starts_with(entry_mark);) {
            read_entry(survey, in, nullptr);
        }
        throw;
    }
    std::uint64_t promised = 0;
    for (const ZipEntry& entry : entries) {
        promised += std::min(entry.size, survey.options.limits.output_bytes + 1);
        Survey::limit("inspect.output_too_large", promised, survey.options.limits.output_bytes);
    }
    if (!entries.empty() && !format_of(file) && entries.front().offset < file.size()) {
        survey.add_up_to(8 * entries.front().offset, Section::Kind::outside);
    }
    for (const ZipEntry& entry : entries) {
        ByteReader in = reader_at(file, entry.offset);
        // Entries that share their bytes are how a small file is made to unpack without end.
        if (in.bit() < survey.listed) {
            stop("inspect.bad_header", in.bit());
        }
        read_entry(survey, in, &entry);
    }
    if (survey.found.parts.empty() && !survey.found.notes.empty()) {
        const Notice reason = survey.found.notes.front();
        survey.found.notes.erase(survey.found.notes.begin());
        survey.found.error = reason;
    } else {
        survey.end_at(file.size());
    }
}

} // namespace huffviz::inspect
