#include "adaptive/adaptive_code.hpp"
#include "base/random.hpp"
#include "base/unicode.hpp"
#include "bench/figures/measure.hpp"
#include "huffman/huffman.hpp"
#include "limit/package_merge.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace huffviz::bench {

void measure_beyond() {
    std::vector<std::uint64_t> weights(120'000);
    for (std::size_t i = 0; i < weights.size(); ++i) {
        weights[i] = 10 * weights.size() / (i * 7919 % weights.size() + 1);
    }
    const Table table = table_of(weights);
    report("Package-merge, 120000 symbols, L = 20",
           in_turns(7, timed([&] { package_merge(table, 20).value(); }), timed([&] { huffman(table).value(); })),
           {10, 2});

    // Chinese characters, of which the first few are far more common than the last of 3,000.
    const auto message_of = [](std::size_t length) {
        Random random(18);
        std::string message;
        while (length-- > 0) {
            message += to_utf8(static_cast<char32_t>(U'一' + random.below(random.between(1, random.between(1, 3000)))));
        }
        return message;
    };
    for (const Adaptation adaptation : {Adaptation::fgk, Adaptation::vitter}) {
        const auto there_and_back = [&](std::size_t length) {
            return timed([&, message = message_of(length)] {
                adaptive_decode(adaptive_encode(message, adaptation)->bits, adaptation).value();
            });
        };
        report(std::string(adaptation == Adaptation::fgk ? "FGK" : "Vitter") + ", 500000 characters against 50000",
               in_turns(5, there_and_back(500'000), there_and_back(50'000)), {13, 13});
    }
}

} // namespace huffviz::bench
