#include "lessons/blocks/block_codes.hpp"

#include "blocks/extension.hpp"
#include "huffman/huffman.hpp"
#include "text/spelling.hpp"

#include <algorithm>

namespace huffviz::ui {

BlockCodes::BlockCodes(const Model& model)
    : state(model.states.get<BlocksState>()),
      chosen(model, {{"0.95", "0.05"}, {"0.8", "0.02", "0.18"}, {"0.6", "0.2", "0.1", "0.1"}}, state.table),
      bound(entropy(table())) {
    constexpr std::size_t longest = 8;
    constexpr std::size_t most_blocks = 20'000;
    while (codes.size() < longest && (codes.empty() || codes.back().blocks.size() <= most_blocks / table().size())) {
        Result<Table> blocks = extension(table(), codes.size() + 1);
        if (!blocks) {
            break;
        }
        const Code code = code_of(huffman(*blocks).value());
        codes.push_back({*blocks, tree_of(*blocks, code), share(cost(*blocks, code), blocks->total)});
    }
}

std::optional<std::size_t> BlockCodes::first_setback() const {
    constexpr double visible = 0.001;
    for (std::size_t n = 2; n <= codes.size(); ++n) {
        if (bits_a_symbol(n) >= bits_a_symbol(n - 1) + visible) {
            return n;
        }
    }
    return std::nullopt;
}

LineChart BlockCodes::chart(std::size_t known, const Catalogue& say, const Theme& theme) const {
    constexpr double room_below = 0.3;
    const std::size_t last = std::max<std::size_t>(codes.size(), 2);
    Curve bits{.ink = theme.x.ink};
    for (std::size_t n = 1; n <= known; ++n) {
        bits.values.push_back(bits_a_symbol(n));
        bits.labels.push_back(decimal_text(bits.values.back(), 3));
    }
    const Curve floor{.name = "H = " + decimal_text(bound, 3),
                      .ink = theme.z.ink,
                      .values = std::vector(last, bound),
                      .dashed = true};
    return {.id = "blocks chart",
            .title = say("blocks.bits_each"),
            .x_title = say("blocks.axis"),
            .first = 1,
            .last = last,
            .low = std::max(bound - room_below, 0.0),
            .high = bound + 1,
            .curves = {floor, bits}};
}

} // namespace huffviz::ui
