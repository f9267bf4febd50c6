#include "huffman/within_limits.hpp"

#include "code/total_length.hpp"

#include <utility>

namespace huffviz {

Result<Trace> huffman_within_limits(const Table& table, const Rules& rules, const Choices& choices) {
    return huffman(table, rules, choices).and_then([](Trace trace) {
        return check_total_length(total_length(trace.tree)).map([&] { return std::move(trace); });
    });
}

} // namespace huffviz
