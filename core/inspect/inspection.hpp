#pragma once

#include "base/notice.hpp"
#include "base/progress.hpp"
#include "inspect/deflate.hpp"
#include "inspect/jpeg_scan.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::inspect {

enum class Format { gzip, zlib, zip, png, jpeg };
inline constexpr std::array<std::string_view, 5> format_names{"gzip", "zlib", "zip", "png", "jpeg"};

struct Limits {
    std::uint64_t file_bytes = std::uint64_t{256} << 20U;
    std::uint64_t output_bytes = std::uint64_t{1} << 30U;
    std::uint64_t pixels = 256'000'000;
    std::size_t sections = 200'000;
    std::size_t scans = 100;
};

/// How often a part uses one symbol.
struct Tally {
    Slot slot = Slot::litlen;
    std::uint16_t value = 0;
    std::uint32_t count = 0;
};

/// A DEFLATE block or a JPEG scan.
struct Part {
    PartKind kind = PartKind::stored;
    bool starts_stream = false;
    std::uint8_t depths = 0;  ///< How many different lengths its literal/length codewords have.
    std::uint16_t runs = 0;   ///< Symbols of the code-length code.
    std::uint32_t tokens = 0; ///< With the end of the block.
    std::uint64_t start = 0;  ///< Its first bit, in Inspection::stream() or, for a scan, in the file.
    std::uint64_t data = 0;   ///< The first bit after its trees.
    std::uint64_t end = 0;    ///< Of the last token that could be read.
    std::vector<Tally> tallies;
};

/// A stretch of the file, as a reader would list it. Their bits add up to its size.
struct Section {
    enum class Kind : std::uint8_t {
        header,
        entry,   ///< The header of a zip entry.
        trees,   ///< Of a block or a scan, as are the next.
        data,    ///< Coded.
        stored,  ///< Not coded.
        skipped, ///< A zip entry that is encrypted or packed in another way.
        trailer,
        outside, ///< What precedes or follows the format's own bytes, such as the film of a motion photo.
        unread,  ///< All that follows damage.
    };
    Kind kind = Kind::header;
    std::optional<std::uint32_t> part;
    std::uint64_t bits = 0;
    std::string name; ///< Of a zip entry, in UTF-8.
};

/// Where decoding a DEFLATE stream can be taken up again.
struct Checkpoint {
    std::size_t part = 0;
    std::uint32_t token = 0;
    std::uint64_t bit = 0;
    std::uint64_t output_size = 0;
    std::string recent;
};

/// A file that has been read to its last bit, or as far as it could be.
struct Inspection {
    Format format = Format::gzip;
    std::string file;
    std::string joined; ///< A PNG's IDAT chunks as one.
    std::vector<Section> sections;
    std::vector<Part> parts;
    std::vector<Checkpoint> checkpoints;
    Frame frame; ///< Of a JPEG, whose scans are the parts. A PNG has only its width and height here.
    std::uint64_t output_bytes = 0;
    std::vector<Notice> notes;
    std::optional<Notice> error; ///< What stopped the reading. Damage has the fact `bit`, from 0 at the file's start.

    [[nodiscard]] std::string_view stream() const { return format == Format::png ? joined : file; }
};

struct Options {
    Limits limits;
    Progress* progress = nullptr;
    /// These are handed all that is decoded, which an Inspection does not keep.
    Window::Sink output;
    std::function<void(BlockPlace, const Coefficients&)> block;
};

/// By the first few bytes. A text can begin as a zlib stream does.
std::optional<Format> format_of(std::string_view start);

/// Whether these are the last bytes of a zip file, which may begin with anything, such as a program that unpacks it.
bool ends_as_zip(std::string_view end);

/// Fails only for a file that is too large or of no such format, or when cancelled. See Inspection::error.
Result<Inspection> inspect(std::string file, const Options& options = {});
Result<Inspection> inspect_stream(std::istream& in, const Options& options = {});
Result<Inspection> inspect_file(const std::filesystem::path& path, const Options& options = {});

} // namespace huffviz::inspect
