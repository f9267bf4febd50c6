#include "scene/floor_plan.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace huffviz::ui {
namespace {

/// One way to set out a run of claims: a lone claim, or two shorter runs.
struct Way {
    Size size;
    Size appetite;
    std::size_t first = 0; ///< The claim that it begins with.
    bool beside = false;   ///< Whether the two runs stand side by side.
    const Way* head = nullptr;
    const Way* tail = nullptr;
};
using Ways = std::vector<Way>;

Way joined_ways(const Way& head, const Way& tail, bool beside, float gap) {
    const Size size = beside ? Size{head.size.w + gap + tail.size.w, std::max(head.size.h, tail.size.h)}
                             : Size{std::max(head.size.w, tail.size.w), head.size.h + gap + tail.size.h};
    const Size appetite{std::max(head.appetite.w, tail.appetite.w), std::max(head.appetite.h, tail.appetite.h)};
    return {size, appetite, head.first, beside, &head, &tail};
}

Ways unbeaten(Ways ways, Size room) {
    constexpr float rounding = 0.01F;
    std::ranges::stable_sort(ways, {}, [](const Way& way) { return std::pair(way.size.w, way.size.h); });
    Ways kept;
    for (const Way& way : ways) {
        const bool fits = way.size.w <= room.w + rounding && way.size.h <= room.h + rounding;
        if (fits && (kept.empty() || way.size.h < kept.back().size.h)) {
            kept.push_back(way);
        }
    }
    return kept;
}

/// How much of `length` goes to the first of two runs, which ask for `head` and `tail` of it.
float head_share(float length, float head, float head_appetite, float tail, float tail_appetite) {
    const float claimed = std::max(head * head_appetite + tail * tail_appetite, 0.001F);
    return head + (length - head - tail) * head * head_appetite / claimed;
}

std::vector<Plot> cut_up(const Way& whole, std::size_t count, Rect room, float gap) {
    std::vector<Plot> plots(count);
    std::vector<std::pair<const Way*, Rect>> waiting{{&whole, room}};
    while (!waiting.empty()) {
        auto [way, rest] = waiting.back();
        waiting.pop_back();
        if (way->head == nullptr) {
            plots[way->first].cell = rest;
            plots[way->first].size = way->size;
            continue;
        }
        const Way& head = *way->head;
        const Way& tail = *way->tail;
        if (way->beside) {
            const float width = head_share(rest.w - gap, head.size.w, head.appetite.w, tail.size.w, tail.appetite.w);
            waiting.emplace_back(&head, rest.cut_left(width));
            plots[tail.first].cut = rest.cut_left(gap).inset(gap / 2, 0);
        } else {
            const float height = head_share(rest.h - gap, head.size.h, head.appetite.h, tail.size.h, tail.appetite.h);
            waiting.emplace_back(&head, rest.cut_top(height));
            plots[tail.first].cut = rest.cut_top(gap).inset(0, gap / 2);
        }
        waiting.emplace_back(&tail, rest);
    }
    return plots;
}

} // namespace

std::optional<std::vector<Plot>> floor_plan(std::span<const Claim> claims, Rect room, float gap) {
    const std::size_t count = claims.size();
    // ways[first][last] is for the claims from first to last.
    std::vector<std::vector<Ways>> ways(count, std::vector<Ways>(count));
    for (std::size_t last = 0; last < count; ++last) {
        Ways alone;
        for (const Size size : claims[last].sizes) {
            alone.push_back({size, claims[last].appetite, last});
        }
        ways[last][last] = unbeaten(std::move(alone), room.size());
        bool only_stacks = claims[last].own_row;
        for (std::size_t first = last; first-- > 0;) {
            only_stacks = only_stacks || claims[first].own_row;
            Ways found;
            for (std::size_t split = first; split < last; ++split) {
                for (const Way& head : ways[first][split]) {
                    for (const Way& tail : ways[split + 1][last]) {
                        found.push_back(joined_ways(head, tail, false, gap));
                        if (!only_stacks) {
                            found.push_back(joined_ways(head, tail, true, gap));
                        }
                    }
                }
            }
            ways[first][last] = unbeaten(std::move(found), room.size());
        }
    }
    if (count == 0 || ways[0][count - 1].empty()) {
        return std::nullopt;
    }
    const auto tightness = [room](const Way& way) { return std::max(way.size.w / room.w, way.size.h / room.h); };
    return cut_up(*std::ranges::min_element(ways[0][count - 1], {}, tightness), count, room, gap);
}

} // namespace huffviz::ui
