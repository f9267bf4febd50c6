#include "base/random.hpp"
#include "bench/figures/measure.hpp"
#include "codec/huff.hpp"
#include "codec/payload.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <fstream>
#include <functional>
#include <ios>
#include <istream>
#include <ostream>
#include <sstream>
#include <stdexcept>
#include <streambuf>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>
#include <zlib.h>

// Huff0, as libzstd.a exports it since 1.5.4. No installed header declares these.
extern "C" {
std::size_t HUF_compress1X_repeat(void* to, std::size_t room, const void* from, std::size_t size, unsigned last_symbol,
                                  unsigned longest, void* work, std::size_t work_size, void* old_table, int* repeat,
                                  int flags);
std::size_t HUF_decompress1X_DCtx_wksp(std::uint32_t* table, void* to, std::size_t size, const void* from,
                                       std::size_t packed, void* work, std::size_t work_size, int flags);
}

namespace huffviz::bench {
namespace {

/// Letters and spaces drawn with the frequencies of English.
std::string english_like(std::size_t bytes) {
    constexpr std::string_view letters = " abcdefghijklmnopqrstuvwxyz";
    constexpr std::size_t counts[] = {186, 64, 13, 22, 32, 103, 21, 15, 47, 57, 1, 5,  32, 20,
                                      57,  63, 15, 1,  48, 51,  80, 23, 8,  18, 1, 16, 1};
    std::string urn;
    for (std::size_t i = 0; i < letters.size(); ++i) {
        urn.append(counts[i], letters[i]);
    }
    Random random(1);
    std::string text(bytes, ' ');
    std::ranges::generate(text, [&] { return urn[random.below(urn.size())]; });
    return text;
}

/// Each byte value is half as likely as the one before, so the longest codewords have over 20 bits.
std::string skewed(std::size_t bytes) {
    Random random(1);
    std::string text(bytes, ' ');
    std::ranges::generate(text,
                          [&] { return static_cast<char>(std::countr_one(random.below(std::uint32_t{1} << 30))); });
    return text;
}

/// The program's own file, over and over.
std::string program_file(std::size_t bytes) {
    std::ostringstream file;
    file << std::ifstream(HUFFVIZ_PROGRAM, std::ios::binary).rdbuf();
    std::string text;
    while (text.size() < bytes) {
        text += file.view().substr(0, bytes - text.size());
    }
    return text;
}

/// Streams over memory that is already there, as zlib's is.
class Memory final : public std::streambuf {
public:
    explicit Memory(std::string& bytes) {
        setg(bytes.data(), bytes.data(), bytes.data() + bytes.size());
        setp(bytes.data(), bytes.data() + bytes.size());
    }

private:
    pos_type seekoff(off_type offset, std::ios::seekdir from, std::ios::openmode /*which*/) override {
        setg(eback(), (from == std::ios::beg ? eback() : from == std::ios::cur ? gptr() : egptr()) + offset, egptr());
        return gptr() - eback();
    }
    pos_type seekpos(pos_type position, std::ios::openmode which) override {
        return seekoff(position, std::ios::beg, which);
    }
};

HuffSizes ours(decltype(&decompress) direction, std::string& from, std::string& to) {
    Memory source(from);
    Memory sink(to);
    std::istream in(&source);
    std::ostream out(&sink);
    Progress progress;
    return direction(in, out, progress).value();
}

/// In the gzip wrapping, so that zlib computes a CRC-32 too.
std::size_t zlibs(bool packing, std::string& from, std::string& to) {
    constexpr int gzip = 15 + 16;
    z_stream stream{};
    packing ? deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, gzip, 9, Z_HUFFMAN_ONLY)
            : inflateInit2(&stream, gzip);
    stream.next_in = reinterpret_cast<Bytef*>(from.data());
    stream.avail_in = static_cast<uInt>(from.size());
    stream.next_out = reinterpret_cast<Bytef*>(to.data());
    stream.avail_out = static_cast<uInt>(to.size());
    const int status = packing ? deflate(&stream, Z_FINISH) : inflate(&stream, Z_FINISH);
    packing ? deflateEnd(&stream) : inflateEnd(&stream);
    if (status != Z_STREAM_END) {
        throw std::runtime_error("zlib failed");
    }
    return stream.total_out;
}

/// Huff0 takes at most this much at once, and gives each block a code of its own.
constexpr std::size_t huff0_block = std::size_t{128} * 1024;

/// Huff0 with one stream, its usual limit of 11 bits, and the BMI2 instructions where the processor has them.
class Huff0 {
public:
    std::size_t compress(std::string_view from, std::string& to) {
        sizes_.clear();
        std::size_t packed = 0;
        for (std::size_t at = 0; at < from.size(); at += huff0_block) {
            const std::string_view block = from.substr(at, huff0_block);
            std::size_t size = HUF_compress1X_repeat(&to[packed], to.size() - packed, block.data(), block.size(), 255,
                                                     11, work_.data(), sizeof work_, nullptr, nullptr, flags_);
            size = size == 0 ? block.copy(&to[packed], block.size()) : size; // It gives up where it would gain nothing.
            packed += sizes_.emplace_back(size);
        }
        return packed;
    }

    void decompress(std::string_view from, std::string& to) {
        for (std::size_t block = 0; block < sizes_.size(); from.remove_prefix(sizes_[block++])) {
            table_[0] = 12 * 0x01000001; // Says how large the table is.
            const std::size_t at = block * huff0_block;
            HUF_decompress1X_DCtx_wksp(table_.data(), &to[at], std::min(huff0_block, to.size() - at), from.data(),
                                       sizes_[block], work_.data(), sizeof work_, flags_);
        }
    }

private:
#ifdef __x86_64__
    int flags_ = __builtin_cpu_supports("bmi2") ? 1 : 0;
#else
    int flags_ = 0;
#endif
    std::array<std::uint64_t, 4096> work_{};
    std::array<std::uint32_t, 4097> table_{};
    std::vector<std::size_t> sizes_;
};

/// What compress does between its header and its CRC.
ByteLengths write_payload(std::string_view from, std::string& to) {
    ByteCounts counts{};
    count_bytes(from, counts);
    const ByteLengths lengths = huffman_lengths(counts);
    Memory sink(to);
    std::ostream out(&sink);
    PayloadWriter payload(lengths, out);
    for (std::size_t at = 0; at < from.size(); at += huff0_block) {
        payload.write(from.substr(at, huff0_block));
    }
    payload.finish();
    return lengths;
}

void read_payload(const ByteLengths& lengths, std::string& from, std::string& to) {
    Memory source(from);
    std::istream in(&source);
    PayloadReader payload(lengths, in);
    for (std::size_t at = 0; at < to.size(); at += huff0_block) {
        if (!payload.read({&to[at], std::min(huff0_block, to.size() - at)})) {
            throw std::logic_error("the payload was refused");
        }
    }
}

void measure_source(std::string_view name, std::string text) {
    constexpr std::size_t runs = 5;
    std::string mine(text.size(), ' ');
    std::string theirs(text.size(), ' ');
    std::string back;
    const auto unpacking = [&](const std::function<void()>& unpack) {
        return [&, unpack] {
            back.assign(text.size(), ' ');
            const double time = milliseconds(unpack);
            return back == text ? time : throw std::logic_error("the text did not come back");
        };
    };

    Huff0 huff0;
    std::size_t huff0_bytes = 0;
    ByteLengths lengths{};
    report(fmt::format("Compress {}, against Huff0", name),
           in_turns(runs, timed([&] { lengths = write_payload(text, mine); }),
                    timed([&] { huff0_bytes = huff0.compress(text, theirs); })),
           {1, 1.5});
    report("  decompress", in_turns(runs, unpacking([&] { read_payload(lengths, mine, back); }), unpacking([&] {
                                        huff0.decompress(theirs, back);
                                    })),
           {1, 1});
    report("  compress with the CRC, against zlib",
           in_turns(runs, timed([&] { mine.resize(ours(compress, text, mine).huff_bytes()); }),
                    timed([&] { theirs.resize(zlibs(true, text, theirs)); })),
           {0.25, 0.3});
    report("  decompress", in_turns(runs, unpacking([&] { ours(decompress, mine, back); }), unpacking([&] {
                                        zlibs(false, theirs, back);
                                    })),
           {0.4, 0.55});
    const auto percent = [&](std::size_t bytes) {
        return 100 * static_cast<double>(bytes) / static_cast<double>(text.size());
    };
    fmt::print("  size: {:.2f}%, with codewords of up to {} bits; Huff0 {:.2f}%; zlib {:.2f}%\n", percent(mine.size()),
               std::ranges::max(lengths), percent(huff0_bytes), percent(theirs.size()));
}

} // namespace

void measure_codec() {
    constexpr std::size_t bytes = 100'000'000;
    measure_source("100 MB of text", english_like(bytes));
    measure_source("100 MB of a program", program_file(bytes));
    measure_source("100 MB of skewed bytes", skewed(bytes));
}

} // namespace huffviz::bench
