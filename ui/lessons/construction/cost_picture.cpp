#include "figures/cost_area.hpp"
#include "figures/words.hpp"
#include "lessons/construction/captions.hpp"
#include "lessons/construction/pictures.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// With more symbols than this, the sums gather their terms rather than list them.
constexpr std::size_t most_terms = 12;

std::string sum_of_strips(const Stage& stage) {
    const auto strip = [&](std::size_t merge) { return stage.name(stage.trace().merged(merge)); };
    if (stage.merges > most_terms) {
        return stage.say("build.earlier_strips",
                         {{"count", count_text(stage.merges - 1)},
                          {"sum", figure_text(stage.problem.table, stage.trace().costs[stage.merges - 1])},
                          {"last", strip(stage.merges - 1)}});
    }
    std::string sum;
    for (std::size_t merge = 0; merge < stage.merges; ++merge) {
        sum += (merge == 0 ? "" : " + ") + strip(merge);
    }
    return sum;
}

/// Weight × length for each symbol that has a digit so far, from the left.
std::string sum_of_columns(const Stage& stage) {
    const Forest& tree = stage.tree();
    if (tree.symbol_count() > most_terms) {
        return stage.say("build.all_columns", {{"count", count_text(tree.symbol_count())}});
    }
    std::string sum;
    for (std::vector<NodeId> stack{tree.root()}; !stack.empty();) {
        const NodeId node = stack.back();
        stack.pop_back();
        stack.insert(stack.end(), tree.children(node).rbegin(), tree.children(node).rend());
        if (tree.symbol(node) && stage.depth(node) > 0) {
            sum += (sum.empty() ? "" : " + ") + weight_text(stage.problem.table, tree.weight(node)) + "×" +
                   std::to_string(stage.depth(node));
        }
    }
    return sum;
}

/// 14 + 25 + 30 = 69, or 39 + 30 = 69 where the whole sum would outgrow a phone.
std::string running_cost(const Stage& stage, std::size_t merges) {
    constexpr float widest_sum = 260;
    const Trace& trace = stage.trace();
    const Table& table = stage.problem.table;
    const auto whole_sum = [&](std::size_t count) {
        std::string sum;
        for (std::size_t merge = 0; merge < count; ++merge) {
            sum += stage.name(trace.merged(merge)) + (merge + 1 < count ? " + " : " = ");
        }
        return sum + figure_text(table, trace.costs[count]);
    };
    if (merges < 2) {
        return figure_text(table, trace.merge_count() == 0 ? stage.problem.cost : trace.costs[merges]);
    }
    if (trace.merge_count() <= handful &&
        text_width(whole_sum(trace.merge_count()), {text_size::body, Face::bold}) <= widest_sum) {
        return whole_sum(merges);
    }
    const std::string cost = figure_text(table, trace.costs[merges]);
    const std::string last = figure_text(table, trace.costs[merges - 1]) + " + " + stage.name(trace.merged(merges - 1));
    return text_width(last + " = " + cost, {text_size::body, Face::bold}) <= widest_sum ? last + " = " + cost : cost;
}

/// One line under the picture, as tall whatever it says, so long as that is no longer than `longest`.
Figure cost_line(std::string name, const std::string& label, const std::string& value, const std::string& longest,
                 Colour ink, const View& view) {
    constexpr float label_room = 100;
    Figure figure = result_figure(std::move(name), label, value, ink, view.theme).in_own_row();
    const float width = label_room + text_width(longest, {text_size::body, Face::bold});
    figure.most_zoom = std::clamp(view.size.w / width * 0.9F, 1.0F, 1.4F);
    return figure;
}

} // namespace

Figure cost_line_figure(const Stage& stage, const View& view) {
    const bool is_done = stage.merges == stage.trace().merge_count();
    return cost_line("cost", stage.say(is_done ? "build.cost_final" : "build.cost_so_far"),
                     running_cost(stage, stage.merges), running_cost(stage, stage.trace().merge_count()),
                     view.theme.z.ink, view);
}

Figure fixed_cost_figure(const Stage& stage, const View& view) {
    const Table& table = stage.problem.table;
    const std::string product = figure_text(table, table.total) + " × " +
                                std::to_string(fixed_length(table.size(), stage.arity())) + " = " +
                                figure_text(table, fixed_cost(table, stage.arity()));
    return cost_line("fixed", stage.say("figure.fixed"), product, product, view.theme.text, view);
}

Figure build_area_figure(const Stage& stage, const View& view) {
    constexpr float sums_height = 4 * text_size::least * line_spacing + 2;
    CostArea area{.table = stage.problem.table, .forest = stage.tree(), .say = stage.say, .merges = stage.merges};
    area.tone = [&stage, z = view.theme.z](NodeId node) {
        const bool is_new = stage.kind == Stage::Kind::merge || stage.kind == Stage::Kind::insert;
        return is_new && node == stage.trace().merged(stage.merge) ? std::optional(z) : std::nullopt;
    };
    area.digits = false;
    area.axis = false;
    area.levels = {{.id = "fixed level",
                    .digits = static_cast<double>(fixed_length(stage.problem.table.size(), stage.arity())),
                    .ink = view.theme.muted}};
    const auto draw = [&, area](Scene& scene, Rect room) {
        const Rect sums = room.cut_bottom(sums_height);
        draw_cost_area(scene, area, room.inset(0, 2), view);
        if (stage.merges > 0) {
            scene.paragraph(
                "sums", sums,
                stage.say("build.sums", {{"strips", sum_of_strips(stage)}, {"columns", sum_of_columns(stage)}}),
                {{text_size::least}, view.theme.text});
        }
    };
    return {.name = "area",
            .heading = stage.say("build.area"),
            .sizes = {{290, 140 + sums_height}},
            .draw = draw,
            .cramped = Size{250, 100 + sums_height},
            .stretch = {2, 1.6F}};
}

} // namespace huffviz::ui
