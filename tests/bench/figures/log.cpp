#include "bench/figures/measure.hpp"
#include "huffman/huffman.hpp"
#include "huffman/replay.hpp"
#include "support/scenes.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <queue>
#include <stdexcept>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::bench {
namespace {

/// The same merges with the same exact weights and tie rule, and no log.
Weight plain_merges(const Table& table) {
    using Item = std::pair<Uint128, std::uint32_t>;
    std::vector<Item> leaves;
    leaves.reserve(table.size());
    std::uint32_t next = 0;
    for (const Weight weight : table.weights) {
        leaves.emplace_back(weight.units(), next++);
    }
    std::priority_queue queue(std::greater<>(), std::move(leaves));
    Uint128 cost = 0;
    while (queue.size() > 1) {
        Uint128 sum = queue.top().first;
        queue.pop();
        sum += queue.top().first;
        queue.pop();
        queue.emplace(sum, next++);
        cost += sum;
    }
    return Weight(cost);
}

} // namespace

void measure_log() {
    for (const std::size_t symbols : {12'000U, 120'000U}) {
        const Table table = make_table(test::large_document(symbols).source->rows).value();
        const Trace trace = huffman(table).value();
        const auto check = [&](Weight cost) {
            if (cost != trace.costs.back()) {
                throw std::logic_error("the costs differ");
            }
        };
        const Measure logging = timed([&] { check(huffman(table)->costs.back()); });
        report(fmt::format("Building the step log, {} symbols", symbols),
               in_turns(11, logging, timed([&] { check(plain_merges(table)); })), {4, 3.5});
        const auto slowest_seek = [&] {
            double slowest = 0;
            for (std::size_t tenth = 1; tenth < 10; ++tenth) {
                slowest = std::max(slowest,
                                   milliseconds([&] { Replay(trace).seek({trace.operations.size() * tenth / 10}); }));
            }
            return slowest;
        };
        report(fmt::format("The slowest seek, {} symbols", symbols), in_turns(5, slowest_seek, logging), {1, 0.4});
    }
}

} // namespace huffviz::bench
