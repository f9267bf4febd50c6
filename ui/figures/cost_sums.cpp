#include "figures/cost_sums.hpp"

#include "text/spelling.hpp"
#include "text/wrap.hpp"

#include <algorithm>
#include <ranges>
#include <string_view>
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

constexpr Font sum_names{text_size::least};
constexpr Font sum_terms{text_size::note, Face::bold};
constexpr float sum_pitch = sum_terms.size * line_spacing;
constexpr float least_for_terms = 280;

/// How sums are set in some width, with at most so many terms of each.
struct SetSums {
    SetSums(const std::vector<CostSum>& sums, float width, std::size_t most, const Catalogue& say) {
        for (const CostSum& sum : sums) {
            indent = std::max(indent, text_width(sum.name, sum_names) + sum_names.size);
        }
        size.w = indent;
        indent = width - indent >= least_for_terms ? indent : 0;
        for (const CostSum& sum : sums) {
            std::vector<std::string>& own = lines.emplace_back();
            const std::string text = sum.text(say, most);
            for (const std::string_view line : wrap_text(text, sum_terms, width - indent)) {
                size.w = std::max(size.w, indent + text_width(own.emplace_back(without_end_spaces(line)), sum_terms));
            }
            size.h += px(own.size() + (indent > 0 ? 0 : 1)) * sum_pitch;
        }
    }

    float indent = 0; ///< Of the terms, after the names. If 0, each name has a line of its own.
    std::vector<std::vector<std::string>> lines;
    Size size;
};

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

void draw_sums(Scene& scene, ShapeId id, const std::vector<CostSum>& sums, Rect room, const Catalogue& say,
               const View& view) {
    constexpr float narrowest_term = 20;
    const auto could_fit = static_cast<std::size_t>(std::max(room.w / narrowest_term * room.h / sum_pitch, 1.0F));
    std::size_t most = std::min(could_fit, most_terms);
    SetSums set(sums, room.w, most, say);
    while (most > 0 && set.size.h > room.h + 1) {
        most = most * 4 / 5;
        set = SetSums(sums, room.w, most, say);
    }
    room = room.inset(std::max(room.w - set.size.w, 0.0F) / 2, 0);
    for (std::size_t i = 0; i < sums.size(); ++i) {
        scene.abridged = scene.abridged || sums[i].count > most;
        scene.text(id / i / "name", {room.x, room.y + sum_pitch / 2}, sums[i].name,
                   {sum_names, sums[i].ink.value_or(view.theme.muted)});
        room.cut_top(set.indent > 0 ? 0 : sum_pitch);
        for (std::size_t line = 0; line < set.lines[i].size(); ++line) {
            scene.text(id / i / "terms" / line, {room.x + set.indent, room.cut_top(sum_pitch).centre().y},
                       set.lines[i][line], {sum_terms, sums[i].ink.value_or(view.theme.text)});
        }
    }
}

Figure sums_figure(std::vector<CostSum> sums, const Catalogue& say, const View& view) {
    constexpr std::size_t many_terms = 32;
    constexpr std::size_t few_terms = 12;
    const bool can_be_whole = std::ranges::all_of(sums, [](const CostSum& sum) { return sum.count <= many_terms; });
    Figure figure{.name = "sums", .stretch = fills_width, .own_row = true};
    for (const float width : {900.0F, 720.0F, 540.0F, 420.0F, 320.0F}) {
        const SetSums set(sums, width, can_be_whole && width > 600 ? many_terms : few_terms, say);
        // Names go beside their terms only in a room of some width, so that is asked for too.
        figure.sizes.push_back(
            {set.indent > 0 ? std::max(set.size.w + 1, set.indent + least_for_terms + 1) : set.size.w + 1, set.size.h});
    }
    figure.draw = [sums = std::move(sums), &say, view](Scene& scene, Rect room) {
        draw_sums(scene, "sums", sums, room, say, view);
    };
    return figure;
}

} // namespace huffviz::ui
