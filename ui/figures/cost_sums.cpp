#include "figures/cost_sums.hpp"

#include "text/spelling.hpp"
#include "text/wrap.hpp"

#include <algorithm>
#include <ranges>
#include <utility>

namespace huffviz::ui {
namespace {

constexpr std::size_t most_terms = 300;

/// Calls visit(node, strips) for each node from the left, with the number of strips at or above it.
void visit_area(const CostArea& area, auto visit) {
    std::vector<std::pair<NodeId, std::size_t>> waiting;
    for (const NodeId root : area.tops()) {
        for (waiting.emplace_back(root, 0); !waiting.empty();) {
            auto [node, strips] = waiting.back();
            waiting.pop_back();
            if (node != NodeId::none) {
                strips += area.has_strip(node) ? 1U : 0U;
                visit(node, strips);
                for (const NodeId child : std::views::reverse(area.forest.children(node))) {
                    waiting.emplace_back(child, strips);
                }
            }
        }
    }
}

} // namespace

void CostSum::add_product(const Table& table, Weight weight, std::size_t digits) {
    if (++count <= most_terms) {
        terms.push_back(weight_text(table, weight) + "×" + std::to_string(digits));
    }
}

std::string CostSum::text(const Catalogue& say, std::size_t most) const {
    most = std::min(most, terms.size());
    std::string sum;
    for (std::size_t i = 0; i < most; ++i) {
        sum += terms[i] + (i + 1 < count ? "\u00A0+ " : "");
    }
    sum += most < count ? say("area.terms", {{"count", count_text(count)}}) : "";
    return sum.empty() || sum == total ? total : sum + " =\u00A0" + total;
}

CostSum sum_by_strips(const CostArea& area) {
    std::vector<NodeId> strips;
    Weight total;
    visit_area(area, [&](NodeId node, std::size_t /*strips*/) {
        if (area.has_strip(node)) {
            strips.push_back(node);
            total += area.forest.weight(node);
        }
    });
    std::vector<NodeId> first(std::min(strips.size(), most_terms));
    std::ranges::partial_sort_copy(strips, first);
    CostSum sum{.name = area.say("area.by_strips"), .count = strips.size(), .total = figure_text(area.table, total)};
    for (const NodeId node : first) {
        sum.terms.push_back(weight_text(area.table, area.forest.weight(node)));
    }
    return sum;
}

CostSum sum_by_columns(const CostArea& area) {
    CostSum sum{.name = area.say("area.by_columns")};
    Weight total;
    visit_area(area, [&](NodeId node, std::size_t strips) {
        if (area.forest.symbol(node) && strips > 0) {
            total += area.forest.weight(node) * strips;
            sum.add_product(area.table, area.forest.weight(node), strips);
        }
    });
    sum.total = figure_text(area.table, total);
    return sum;
}

float draw_sums(Scene& scene, ShapeId id, const std::vector<CostSum>& sums, Rect room, const Catalogue& say,
                const View& view) {
    constexpr float smallest = 13;
    const bool beside = room.w > 32 * view.largest; // Else each name has a line of its own.
    Font font{std::max(std::min(0.85F * view.largest, room.w / 22), smallest), Face::bold};
    std::size_t most = most_terms;
    const auto indent = [&] {
        float widest = 0;
        for (const CostSum& sum : sums) {
            widest = std::max(widest, text_width(sum.name, {font.size}) + font.size);
        }
        return beside ? widest : 0;
    };
    const auto height = [&] {
        std::size_t lines = beside ? 0 : sums.size();
        for (const CostSum& sum : sums) {
            lines += wrap_text(sum.text(say, most), font, room.w - indent()).size();
        }
        return px(lines) * font.size * line_spacing;
    };
    // Small type is worth it only if the sums are then whole.
    const float largest = font.size;
    const bool can_be_whole = std::ranges::all_of(sums, [](const CostSum& sum) { return sum.count <= most_terms; });
    while (can_be_whole && font.size > smallest && height() > room.h) {
        font.size -= 1;
    }
    if (!can_be_whole || height() > room.h) {
        font.size = std::max(0.8F * largest, smallest);
        for (most = 24; most > 1 && height() > room.h;) {
            most = most * 3 / 4;
        }
    }
    while (font.size > 6 && height() > room.h) {
        font.size -= 1;
    }

    const float top = room.y;
    const float pitch = font.size * line_spacing;
    for (std::size_t i = 0; i < sums.size(); ++i) {
        scene.text_in(id / i / "name", {room.x, room.y, room.w, pitch}, sums[i].name,
                      {{font.size}, sums[i].ink.value_or(view.theme.muted)});
        room.cut_top(beside ? 0 : pitch);
        room.cut_top(scene.paragraph(id / i / "terms", {room.x + indent(), room.y, room.w - indent(), room.h + 1},
                                     sums[i].text(say, most), {font, sums[i].ink.value_or(view.theme.text)}));
    }
    return room.y - top;
}

} // namespace huffviz::ui
