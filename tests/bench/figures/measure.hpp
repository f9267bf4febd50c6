#pragma once

#include "support/scratch.hpp"

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <functional>
#include <ratio>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::bench {

inline double milliseconds(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

inline double median(std::size_t runs, const std::function<double()>& measure) {
    std::vector<double> figures(runs);
    std::ranges::generate(figures, measure);
    std::ranges::sort(figures);
    return figures[runs / 2];
}

inline double median_time(std::size_t runs, const std::function<void()>& work) {
    return median(runs, [&] { return milliseconds(work); });
}

/// Gives one figure each time that it is called.
using Measure = std::function<double()>;

inline Measure timed(std::function<void()> work) {
    return [work = std::move(work)] { return milliseconds(work); };
}

/// The medians of the two figures, and of their ratio within a turn.
struct Pair {
    double time = 0;
    double baseline = 0;
    double ratio = 0;
};

/// Measures the two in turns, so that what else the machine does falls on both.
Pair in_turns(std::size_t turns, const Measure& work, const Measure& baseline);

struct Bounds {
    double aim = 0;   ///< What we would like. Missing it is only reported.
    double guard = 0; ///< A little above what has been measured. Passing it fails the run.
};

/// Prints a line of figures, and how the one that counts stands to its bounds.
void conclude(std::string_view figures, double figure, Bounds bounds);
void report(std::string_view work, Pair pair, Bounds bounds);

/// Writes a table whose weights fall off as word frequencies do, and gives its path.
std::string table_file(const test::Scratch& folder, std::size_t symbols);

void measure_log();
void measure_queues();
void measure_frames();
void measure_starts();
void measure_codec();
void measure_beyond();
void measure_files();
void measure_homework();
void measure_commands();
void measure_courses();

} // namespace huffviz::bench
