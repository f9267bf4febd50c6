#include "bench/figures/measure.hpp"
#include "huffman/huffman.hpp"

#include <cstdint>
#include <vector>

namespace huffviz::bench {

/// The log does not count the work of ordering equal sums, so only the clock can show that it stays small.
void measure_queues() {
    const Table table = table_of(std::vector<std::uint64_t>(12'000, 1));
    const auto under = [&](const char* queue) {
        return timed([&table, queue] { huffman(table, {.queue = queue, .ties = Ties::newest}).value(); });
    };
    report("Two queues, 12000 equal weights, newest first", in_turns(11, under("two-queue"), under("heap")), {2, 1});
}

} // namespace huffviz::bench
