#include "figures/race_chart.hpp"

#include "queue/queue.hpp"
#include "scene/layout.hpp"
#include "text/rules_text.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

constexpr std::size_t growth_step = 16;
constexpr std::size_t growth_points = 8;

/// Real runs at n = 16, 32, ... 128.
const std::vector<QueueScores>& growth() {
    static const std::vector<QueueScores> runs = [] {
        std::vector<QueueScores> all;
        for (std::size_t i = 1; i <= growth_points; ++i) {
            all.push_back(race_queues(i * growth_step));
        }
        return all;
    }();
    return runs;
}

Colour queue_ink(std::size_t queue, const Theme& theme) {
    const std::array inks{theme.x.ink, theme.y.ink, theme.lit.ink, theme.z.ink};
    return inks[queue % inks.size()];
}

std::size_t highest(const QueueScores& scores) {
    std::size_t most = 1;
    for (const std::optional<QueueScore>& score : scores) {
        most = std::max(most, score ? score->total : 0);
    }
    return most;
}

void draw_race_bars(Scene& scene, const QueueScores& scores, const Catalogue& say, Rect area, const View& view) {
    scene.paragraph("race key", area.cut_bottom(2 * text_size::least * line_spacing), say("queue.race_key"),
                    {{text_size::least}, view.theme.muted});
    const float pitch = area.h / px(scores.size());
    for (std::size_t i = 0; i < scores.size(); ++i) {
        const ShapeId id = ShapeId("race") / i;
        const QueueKind& kind = queue_kinds()[i];
        const Colour ink = queue_ink(i, view.theme);
        Rect row = area.cut_top(pitch);
        Rect words = row.cut_top(18);
        scene.text_in(id / "name", words.cut_left(words.w / 2), queue_name(kind.name, say),
                      {{text_size::note, Face::medium}, ink});
        scene.text_in(id / "count", words,
                      scores[i] ? count_text(scores[i]->total)
                                : say("queue.race_stops", {{"limit", count_text(kind.max_symbols)}}),
                      {{text_size::note, Face::bold}, view.theme.text, Align::right});
        if (scores[i]) {
            const float unit = row.w / px(highest(scores));
            const float filling = unit * px(scores[i]->filling);
            scene.backdrop(id / "track", {row.x, row.y, row.w, 10}, view.theme.track);
            scene.backdrop(id / "filling", {row.x, row.y, filling, 10}, mix(ink, view.theme.page, 0.55F));
            scene.backdrop(id / "merging", {row.x + filling, row.y, unit * px(scores[i]->total) - filling, 10}, ink);
        }
    }
}

void draw_race_curves(Scene& scene, const Catalogue& say, Rect area, const View& view) {
    constexpr float label_height = 15;
    const Rect labels = area.cut_right(120);
    const Rect plot{area.x, area.y + 10, area.w, area.h - 34};
    const QueueScores& last = growth().back();
    const auto place = [&](std::size_t point, std::size_t count) {
        return Point{plot.x + plot.w * px(point) / px(growth_points),
                     plot.bottom() - plot.h * px(count) / px(highest(last))};
    };
    scene.line("growth x", place(0, 0), plot.corner(), view.theme.faint);
    scene.line("growth y", place(0, 0), plot.origin(), view.theme.faint);
    for (std::size_t point = 2; point <= growth_points; point += 2) {
        scene.text(ShapeId("growth n") / point, place(point, 0) + Point{0, 13},
                   (point == growth_points ? "n = " : "") + std::to_string(point * growth_step),
                   {{text_size::least}, view.theme.muted, Align::centre});
    }
    // The lowest curve is labelled first, and each label clears the one below.
    std::vector<std::size_t> order(last.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::sort(order, {}, [&](std::size_t queue) { return last[queue]->total; });
    float y = plot.bottom() + label_height / 2;
    for (const std::size_t queue : order) {
        const ShapeId id = ShapeId("growth") / queue;
        Point from = place(0, 0);
        for (std::size_t point = 1; point <= growth_points; ++point) {
            const Point to = place(point, growth()[point - 1][queue]->total);
            scene.line(id / point, std::exchange(from, to), to, queue_ink(queue, view.theme), 2.5F);
        }
        y = std::min(from.y, y - label_height);
        scene.text_in(id / "name", {labels.x + 8, y - label_height / 2, labels.w - 8, label_height},
                      queue_name(queue_kinds()[queue].name, say) + "  " + count_text(last[queue]->total),
                      {{text_size::least, Face::medium}, queue_ink(queue, view.theme)});
    }
}

} // namespace

Scene race_chart(const QueueScores& scores, std::size_t symbols, const Catalogue& say, const View& view) {
    const Figure bars{.name = "race",
                      .heading = say("queue.race", {{"n", count_text(symbols)}}),
                      .sizes = {{260, px(scores.size() + 1) * 34}},
                      .draw = [&](Scene& scene, Rect room) { draw_race_bars(scene, scores, say, room, view); },
                      .stretch = fills_room};
    const Figure curves{.name = "growth",
                        .heading = say("queue.growth"),
                        .sizes = {{290, 130}},
                        .draw = [&](Scene& scene, Rect room) { draw_race_curves(scene, say, room, view); },
                        .stretch = fills_room};
    return lay_out(view, {main_figure(bars), main_figure(curves)});
}

} // namespace huffviz::ui
