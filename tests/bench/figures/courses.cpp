#include "base/random.hpp"
#include "bench/figures/measure.hpp"
#include "codec/huff.hpp"
#include "course/check.hpp"
#include "course/writer.hpp"
#include "model/formats.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>

#include <fmt/format.h>
#include <malloc.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace huffviz::bench {
namespace {

/// Lines of letters, some far commoner than others.
std::string lines_of_letters(std::size_t bytes) {
    Random random(1);
    std::string text(bytes, ' ');
    std::ranges::generate(text, [&] {
        return static_cast<char>(random.below(60) == 0 ? '\n' : 'a' + random.below(1 + random.below(26)));
    });
    return text;
}

/// The most that a copy of this process holds while it does the work.
double peak_megabytes_of(const std::function<void()>& work) {
    malloc_trim(0);
    const pid_t child = fork();
    if (child == 0) {
        work();
        _exit(0);
    }
    rusage usage{};
    wait4(child, nullptr, 0, &usage);
    return static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
}

void measure_check(const char* name, const course::Format& format, const std::string& file, const std::string& original,
                   const Measure& baseline, std::optional<Slip> slip) {
    const auto work = [&] {
        const Diagnosis diagnosis = course::check(format, {file}, original).diagnosis;
        if (slip ? find_slip(diagnosis, *slip) == nullptr : !diagnosis.empty()) {
            throw std::logic_error("a wrong diagnosis");
        }
    };
    report(name, in_turns(7, timed(work), baseline), {4, slip == Slip::line_ends ? 6.0 : 4.0});
    const double files = static_cast<double>(file.size() + original.size()) / 1e6;
    const double used = files + peak_megabytes_of(work) - peak_megabytes_of([] {});
    conclude(fmt::format("{:<52}{:>9.1f} MB{:>9.1f} MB{:>7.2f}×", "  memory, against the two files", used, files,
                         used / files),
             used / files, {3, 3});
}

} // namespace

/// Each is against our own decompress of the same original.
void measure_courses() {
    const std::string original = lines_of_letters(10'000'000);
    Progress progress;
    std::istringstream plain(original);
    std::stringstream huff;
    compress(plain, huff, progress).value();
    std::ostringstream back(original);
    const Measure baseline = timed([&] {
        huff.clear();
        huff.seekg(0);
        back.seekp(0);
        decompress(huff, back, progress).value();
    });

    const course::Format& duke = *ui::find_format("duke");
    std::string file = course::write(duke, original).value().file;
    measure_check("Check a right file of 10 MB, against decompress", duke, file, original, baseline, std::nullopt);
    file[file.size() - 9] ^= 1;
    measure_check("  with a wrong bit near its end", duke, file, original, baseline, Slip::wrong_bit);

    std::string with_cr;
    for (const char byte : original) {
        with_cr.append(byte == '\n' ? "\r" : "").push_back(byte);
    }
    const course::Format& purdue = *ui::find_format("ece368");
    measure_check("  with other line ends", purdue, course::write(purdue, with_cr).value().file, original, baseline,
                  Slip::line_ends);
}

} // namespace huffviz::bench
