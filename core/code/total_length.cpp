#include "code/total_length.hpp"

#include <algorithm>
#include <cstddef>

namespace huffviz {

std::uint64_t total_length(const Forest& tree) {
    std::uint64_t digits = 0;
    for (std::size_t node = tree.leaf_count() + 1; node <= tree.size(); ++node) {
        digits += tree.symbols_below(node_id(node));
    }
    return std::max<std::uint64_t>(digits, tree.symbol_count());
}

Result<void> check_total_length(std::uint64_t digits) {
    if (digits > max_digits) {
        return fail("table.code_too_long", {{"count", digits}, {"limit", max_digits}});
    }
    return {};
}

} // namespace huffviz
