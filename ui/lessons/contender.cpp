#include "lessons/contender.hpp"

#include "figures/cost_sums.hpp"
#include "figures/trees.hpp"
#include "scene/layout.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <utility>

namespace huffviz::ui {
namespace {

using Contenders = std::array<Contender, 2>;

Contenders against_huffman(const Contender& rival, const Problem& problem, const Catalogue& say) {
    return {rival, {say("compare.huffman"), problem.code_tree(), problem.cost}};
}

ShapeId side_id(std::size_t side) {
    return side == 0 ? "rival" : "huffman";
}

std::string title_with_cost(const Contender& contender, const Table& table, const Catalogue& say) {
    return say("compare.title",
               {{"name", contender.name}, {"cost", cost_text(table, contender.cost, contender.tree.arity(), say)}});
}

Colour side_ink(std::size_t side, const Theme& theme) {
    return side == 0 ? theme.text : theme.x.ink;
}

/// Its unused branches are the first thing to go where room is short.
Figure contender_tree(const Forest& tree, std::size_t side, const Table& table, const Catalogue& say,
                      const View& view) {
    Trees trees{.table = table, .forest = tree, .say = say, .roots = {tree.root()}, .group = side_id(side)};
    const Figure unmarked = tree_figure(trees, view);
    trees.mark_unused = true;
    Figure figure = tree_figure(trees, view);
    figure.draw_zoomed = [width = figure.cramped->w, draw = figure.draw_zoomed, unmarked](Scene& scene, Rect room,
                                                                                          float zoom) {
        (room.w >= width ? draw : unmarked.draw_zoomed)(scene, room, zoom);
    };
    figure.cramped = unmarked.cramped;
    return figure;
}

Figure both_sums(const Contenders& both, const Table& table, const Catalogue& say, const View& view) {
    std::vector<CostSum> sums;
    for (std::size_t side = 0; side < both.size(); ++side) {
        CostSum& sum = sums.emplace_back(sum_by_columns(area_of(table, both[side].tree, say)));
        sum.name = both[side].name;
        sum.ink = side_ink(side, view.theme);
    }
    return sums_figure(std::move(sums), say, view);
}

void draw_areas(Scene& scene, const std::array<Rect, 2>& rooms, const Contenders& both, const Table& table,
                const Catalogue& say, const View& view) {
    std::size_t rows = 1;
    for (const Contender& contender : both) {
        Scene trial;
        const DrawnArea drawn = draw_cost_area(trial, area_of(table, contender.tree, say), rooms[0], view);
        rows = std::max(rows, static_cast<std::size_t>(std::lround(drawn.frame.h / drawn.row)));
    }
    for (std::size_t side = 0; side < both.size(); ++side) {
        Rect own = rooms[side];
        CostArea area = area_of(table, both[side].tree, say);
        area.rows = rows;
        area.digits = table.size() <= few_symbols;
        area.weights = !area.digits;
        area.group = side_id(side) / "area";
        area.plain = side == 0 ? Tone{view.theme.text, view.theme.track} : view.theme.x;
        scene.text_in(side_id(side) / "title", own.cut_top(text_size::large), title_with_cost(both[side], table, say),
                      {{text_size::body, Face::bold}, side_ink(side, view.theme)});
        draw_cost_area(scene, area, own, view);
    }
}

} // namespace

CostArea area_of(const Table& table, const Forest& tree, const Catalogue& say) {
    const auto identity = [&tree](NodeId node) -> std::uint64_t {
        if (tree.is_leaf(node)) {
            return number(node);
        }
        ShapeId path = "strip";
        for (; tree.parent(node) != NodeId::none; node = tree.parent(node)) {
            path = path / tree.branch(node);
        }
        return path.value();
    };
    return {.table = table, .forest = tree, .say = say, .identity = identity};
}

std::vector<Figure> tree_pair_figures(const Contender& rival, const Problem& problem, bool with_costs,
                                      const Catalogue& say, const View& view) {
    const Contenders both = against_huffman(rival, problem, say);
    std::vector<Figure> figures;
    for (std::size_t side = 0; side < both.size(); ++side) {
        figures.push_back(main_figure(contender_tree(both[side].tree, side, problem.table, say, view))
                              .named(side == 0 ? "other_tree" : "tree")
                              .headed(with_costs ? title_with_cost(both[side], problem.table, say) : both[side].name));
    }
    if (with_costs && problem.table.size() <= few_symbols) {
        figures.push_back(if_room(both_sums(both, problem.table, say, view)));
    }
    return figures;
}

std::vector<Figure> area_pair_figures(const Contender& rival, const Problem& problem, const Catalogue& say,
                                      const View& view) {
    constexpr Size each{250, 170};
    constexpr float gap = 20;
    const Contenders both = against_huffman(rival, problem, say);
    const auto draw = [=, &problem, &say](Scene& scene, Rect room) {
        const bool stacks =
            std::min(room.w / each.w, room.h / 2 / each.h) > std::min(room.w / 2 / each.w, room.h / each.h);
        const Rect first = stacks ? room.cut_top((room.h - gap) / 2) : room.cut_left((room.w - gap) / 2);
        const Rect second = stacks ? room.cut_bottom(first.h) : room.cut_right(first.w);
        draw_areas(scene, {first, second}, both, problem.table, say, view);
    };
    const Figure areas{.name = "area",
                       .sizes = {{2 * each.w + gap, each.h}, {each.w, 2 * each.h + gap}},
                       .draw = draw,
                       .cramped = Size{330, 280},
                       .stretch = fills_room,
                       .most_zoom = 1.5F};
    return {main_figure(areas), both_sums(both, problem.table, say, view)};
}

std::string percent_text(double share) {
    constexpr double noise = 1e-12;
    constexpr double rounds_away = 0.0005;
    if (share > noise && share < rounds_away) {
        return "<0.1";
    }
    return share < 1 - noise && share >= 1 - rounds_away ? ">99.9" : decimal_text(100 * std::max(share, 0.0), 1);
}

std::string mean_text(double digits, std::size_t arity, const Catalogue& say) {
    return say(arity == 2 ? "compare.bits_each" : "compare.digits_each", {{"n", decimal_text(digits, 3)}});
}

} // namespace huffviz::ui
