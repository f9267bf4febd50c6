#include "inspect/inspection.hpp"

#include "base/file.hpp"
#include "base/unicode.hpp"
#include "inspect/readers.hpp"

#include <fstream>
#include <ios>
#include <istream>
#include <system_error>
#include <utility>

namespace huffviz::inspect {
namespace {

constexpr std::size_t longest_name = 200;

tl::unexpected<Notice> too_large(const Limits& limits) {
    return fail("inspect.file_too_large", {{"limit", limits.file_bytes >> 20U}});
}

tl::unexpected<Notice> unknown_format() {
    return fail("inspect.unknown_format");
}

Result<Inspection> inspect_rest(std::istream& in, const Options& options, std::size_t expected_size) {
    std::string file;
    file.reserve(expected_size);
    std::string chunk(std::size_t{1} << 16U, '\0');
    while (in.read(chunk.data(), static_cast<std::streamsize>(chunk.size())).gcount() > 0) {
        file.append(chunk, 0, static_cast<std::size_t>(in.gcount()));
        if (file.size() > options.limits.file_bytes) {
            return format_of(file) ? too_large(options.limits) : unknown_format();
        }
    }
    return inspect(std::move(file), options);
}

} // namespace

void Survey::add(Section section) {
    limit("inspect.too_many_parts", found.sections.size() + 1, options.limits.sections);
    listed += section.bits;
    found.sections.push_back(std::move(section));
}

void Survey::add_up_to(std::uint64_t bit, Section::Kind kind, std::string_view name) {
    if (bit > listed) {
        add({.kind = kind, .bits = bit - listed, .name = shortened(name, longest_name)});
    }
}

void Survey::end_at(std::size_t byte) {
    add_up_to(bits_in(byte), Section::Kind::trailer);
    if (byte < found.file.size()) {
        add_up_to(bits_in(found.file.size()), Section::Kind::outside);
        found.notes.push_back({"inspect.left_over", {{"count", found.file.size() - byte}}});
    }
}

void Survey::report(std::uint64_t done, std::uint64_t total) const {
    if (options.progress != nullptr && !options.progress->report(done, total)) {
        stop("file.cancelled", 0);
    }
}

void Survey::limit(const char* key, std::uint64_t amount, std::uint64_t most) {
    if (amount > most) {
        throw Stop{key, 0, {{"limit", most}}};
    }
}

std::optional<Format> format_of(std::string_view start) {
    using Magic = std::pair<std::string_view, Format>;
    for (const auto& [magic, format] : {Magic{"\x1F\x8B", Format::gzip},
                                        {"PK\3\4", Format::zip},
                                        {"PK\5\6", Format::zip},
                                        {"PK\7\10", Format::zip},
                                        {"\x89PNG", Format::png},
                                        {"\xFF\xD8\xFF", Format::jpeg}}) {
        if (start.starts_with(magic)) {
            return format;
        }
    }
    // Method 8, a window of at most 32 KB, and a check that makes the two bytes a multiple of 31.
    const unsigned header = start.size() < 2 ? 0 : ByteReader{start}.big(2);
    return (header & 0x8F00U) == 0x0800 && header % 31 == 0 ? std::optional(Format::zlib) : std::nullopt;
}

Result<Inspection> inspect(std::string file, const Options& options) {
    std::optional<Format> format = format_of(file);
    if (!format && ends_as_zip(file)) {
        format = Format::zip;
    }
    if (!format) {
        return unknown_format();
    }
    if (file.size() > options.limits.file_bytes) {
        return too_large(options.limits);
    }
    Inspection found{.format = *format, .file = std::move(file)};
    Survey survey{found, options};
    try {
        constexpr std::array readers{read_gzip, read_zlib, read_zip, read_png, read_jpeg};
        readers[static_cast<std::size_t>(*format)](survey);
    } catch (const Stop& stopped) {
        found.error = {stopped.key, stopped.facts};
        if (stopped.facts.empty()) {
            found.error->facts = {{"bit", stopped.bit}, {"byte", stopped.bit / 8}};
        }
    }
    if (options.progress != nullptr && options.progress->cancelled()) {
        return cancellation();
    }
    // What merely begins with two such bytes is far more often a text than a damaged stream.
    if (*format == Format::zlib && found.error && found.output_bytes == 0 && found.file[0] != 'x') {
        return unknown_format();
    }
    if (found.error) {
        found.sections.push_back({.kind = Section::Kind::unread, .bits = bits_in(found.file.size()) - survey.listed});
    }
    return found;
}

Result<Inspection> inspect_stream(std::istream& in, const Options& options) {
    return inspect_rest(in, options, 0);
}

Result<Inspection> inspect_file(const std::filesystem::path& path, const Options& options) {
    Result<std::ifstream> in = open_file(path);
    if (!in) {
        return fail(in.error());
    }
    std::error_code no_size;
    const std::uintmax_t size = std::filesystem::file_size(path, no_size);
    if (!no_size && size > options.limits.file_bytes) {
        return too_large(options.limits);
    }
    return inspect_rest(*in, options, no_size ? 0 : static_cast<std::size_t>(size));
}

} // namespace huffviz::inspect
