#include "bench/figures/measure.hpp"
#include "inspect/excerpt.hpp"
#include "inspect/outside_coders.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string>

#include <fmt/format.h>
#include <malloc.h>

namespace huffviz::bench {
namespace {

void inflate_with_zlib(std::string& file) {
    std::string out(std::size_t{1} << 17U, ' ');
    z_stream stream{};
    inflateInit2(&stream, test::Deflating::gzip);
    stream.next_in = reinterpret_cast<Bytef*>(file.data());
    stream.avail_in = static_cast<uInt>(file.size());
    int status = Z_OK;
    while (status == Z_OK) {
        stream.next_out = reinterpret_cast<Bytef*>(out.data());
        stream.avail_out = static_cast<uInt>(out.size());
        status = inflate(&stream, Z_NO_FLUSH);
    }
    inflateEnd(&stream);
    if (status != Z_STREAM_END) {
        throw std::runtime_error("zlib failed");
    }
}

/// The slowest of twenty places all through the file.
double slowest_seek(const inspect::Inspection& file) {
    double slowest = 0;
    for (std::size_t i = 1; i <= 20; ++i) {
        const std::size_t part = (file.parts.size() - 1) * i / 20;
        const auto seek = [&] {
            if (file.format == inspect::Format::jpeg) {
                story_of(file.frame, part, {file.frame.scans[part].members[0].component, i, 9 * i});
            } else {
                excerpt_of(file, part, inspect::SeekBy::token, file.parts[part].tokens - 1);
            }
        };
        slowest = std::max(slowest, median_time(3, seek));
    }
    return slowest;
}

void measure_file(const std::string& name, const std::string& bytes, const std::function<void()>& baseline) {
    const auto allocated = [] { return static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd); };
    const double before = allocated();
    const inspect::Inspection file = inspect::inspect(bytes).value();
    const double kept = (allocated() - before) / 1e6;
    if (file.error) {
        throw std::logic_error(file.error->key);
    }
    const double size = static_cast<double>(bytes.size()) / 1e6;
    report("Open " + name, in_turns(5, timed([&] { inspect::inspect(bytes).value(); }), timed(baseline)), {4, 3});
    report("  the slowest seek, against the baseline's opening",
           in_turns(
               3, [&] { return slowest_seek(file); }, timed(baseline)),
           {0.2, 0.2});
    conclude(fmt::format("{:<52}{:>9.1f} MB{:>9.1f} MB{:>7.2f}×", "  memory kept, against the file", kept, size,
                         kept / size),
             kept / size, {3, 3});
}

} // namespace

void measure_files() {
    std::string gzip = test::deflated(test::wordy_text(31'000'000));
    measure_file("a 10 MB gzip file", gzip, [&] { inflate_with_zlib(gzip); });
    for (const bool is_progressive : {false, true}) {
        const std::string jpeg = test::jpeg_picture(4000, 3000, [&](jpeg_compress_struct& coder) {
            jpeg_set_quality(&coder, 90, TRUE);
            if (is_progressive) {
                jpeg_simple_progression(&coder);
            }
        });
        measure_file(is_progressive ? "a progressive 12-megapixel JPEG" : "a baseline 12-megapixel JPEG", jpeg,
                     [&] { test::libjpeg_blocks(jpeg); });
    }
}

} // namespace huffviz::bench
