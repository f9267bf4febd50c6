// Prints each speed figure beside its baseline, and fails if one is above its guard. docs/performance.md gives the
// method.

#include "bench/figures/measure.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <ranges>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace huffviz::bench {
namespace {

bool any_failed = false;

} // namespace

Pair in_turns(std::size_t turns, const Measure& work, const Measure& baseline) {
    std::vector<Pair> pairs(turns);
    for (Pair& pair : pairs) {
        pair.time = work();
        pair.baseline = baseline();
        pair.ratio = pair.time / pair.baseline;
    }
    const auto middle = [&](double Pair::*figure) {
        std::ranges::sort(pairs, {}, figure);
        return pairs[turns / 2].*figure;
    };
    return {middle(&Pair::time), middle(&Pair::baseline), middle(&Pair::ratio)};
}

void conclude(std::string_view figures, double figure, Bounds bounds) {
    any_failed = any_failed || figure > bounds.guard;
    fmt::print("{:<84}{:>7.4g}{:>7.4g}  {}\n", figures, bounds.aim, bounds.guard,
               figure > bounds.guard ? "FAILED"
               : figure > bounds.aim ? "misses its aim"
                                     : "holds");
    std::fflush(stdout);
}

void report(std::string_view work, Pair pair, Bounds bounds) {
    conclude(fmt::format("{:<52}{:>9.2f} ms{:>9.2f} ms{:>7.2f}×", work, pair.time, pair.baseline, pair.ratio),
             pair.ratio, bounds);
}

} // namespace huffviz::bench

int main(int argc, char** argv) {
    using namespace huffviz::bench;
    using Group = std::pair<std::string_view, void (*)()>;
    // Starts come first: a child's peak memory counts what its parent held when it forked.
    const std::vector<Group> groups{{"starts", measure_starts},   {"log", measure_log},
                                    {"queues", measure_queues},   {"frames", measure_frames},
                                    {"codec", measure_codec},     {"beyond", measure_beyond},
                                    {"files", measure_files},     {"commands", measure_commands},
                                    {"courses", measure_courses}, {"homework", measure_homework}};
    const std::vector<std::string_view> asked(argv + 1, argv + argc);
    for (const std::string_view name : asked) {
        if (std::ranges::count(groups, name, &Group::first) == 0) {
            fmt::print(stderr, "No benchmark is named {}. There are: {}\n", name,
                       fmt::join(groups | std::views::keys, " "));
            return 2;
        }
    }
    fmt::print("{:<52}{:>12}{:>12}{:>8}{:>7}{:>7}\n", "Work", "Time", "Baseline", "Ratio", "Aim", "Guard");
    for (const auto& [name, measure] : groups) {
        if (asked.empty() || std::ranges::count(asked, name) != 0) {
            measure();
        }
    }
    return any_failed ? 1 : 0;
}
