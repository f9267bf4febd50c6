#include "figures/grid.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <span>
#include <utility>

namespace huffviz::ui {
namespace {

std::vector<std::optional<std::size_t>> with_ellipses(const std::set<std::size_t>& shown, std::size_t count) {
    std::vector<std::optional<std::size_t>> places;
    std::size_t next = 0;
    const auto skip_to = [&](std::size_t place) {
        if (place > next) {
            places.push_back(place == next + 1 ? std::optional(next) : std::nullopt);
        }
    };
    for (const std::size_t place : shown) {
        skip_to(place);
        places.emplace_back(place);
        next = place + 1;
    }
    skip_to(count);
    return places;
}

std::vector<float> natural_widths(const Grid& grid, Font font) {
    std::vector<float> widths;
    for (std::size_t i = 0; i < grid.headings.size(); ++i) {
        widths.push_back(0.6F * font.size + std::max(text_width(grid.headings[i], {font.size, Face::bold}),
                                                     i < grid.widest.size() ? text_width(grid.widest[i], font) : 0));
    }
    return widths;
}

/// The largest font size at which the columns stand apart.
float size_for_width(const Grid& grid, float width) {
    const std::vector<float> widths = natural_widths(grid, {1, Face::medium});
    return width / std::accumulate(widths.begin(), widths.end(), (grid.tagged ? 2.0F : 0.0F));
}

/// Each column's share of `width`.
std::vector<float> column_widths(const Grid& grid, Font font, float width) {
    std::vector<float> widths = natural_widths(grid, font);
    const float scale = width / std::accumulate(widths.begin(), widths.end(), 0.0F);
    std::ranges::transform(widths, widths.begin(), [&](float natural) { return natural * scale; });
    return widths;
}

} // namespace

std::vector<std::optional<std::size_t>> places_in_sight(std::size_t count, std::size_t room,
                                                        const std::vector<std::size_t>& wanted) {
    std::set<std::size_t> shown;
    const auto show = [&](std::size_t place) {
        if (place < count && shown.insert(place).second && with_ellipses(shown, count).size() > room) {
            shown.erase(place);
        }
    };
    for (std::size_t reach = 0; reach < room && shown.size() < count; ++reach) {
        for (const std::size_t place : wanted) {
            show(place + reach);
            show(place - std::min(reach, place));
        }
    }
    return with_ellipses(shown, count);
}

void draw_grid(Scene& scene, const Grid& grid, Rect area, const View& view) {
    const float pitch = std::clamp(area.h / px(grid.rows + 1), grid.least_pitch, 2 * text_size::body);
    const float fitting = std::min(pitch * 0.66F, size_for_width(grid, area.w));
    const Font font{std::clamp(fitting, text_size::least, text_size::body), Face::medium};
    const float margin = grid.tagged ? 2 * font.size : 0;
    const std::vector<float> widths = column_widths(grid, font, area.w - margin);
    const auto draw_cells = [&](ShapeId id, Rect line, const std::vector<std::string>& cells, std::size_t given,
                                const TextStyle& style) {
        for (std::size_t i = 0; i < cells.size(); ++i) {
            if (const Rect cell = line.cut_left(widths[i]); !cells[i].empty()) {
                scene.text_in(id / i, cell.inset(2, 0), cells[i], style).is_answer = i >= given;
            }
        }
    };
    const Rect tags = area.cut_left(margin);
    draw_cells(grid.id / "heading", area.cut_top(pitch), grid.headings, grid.headings.size(),
               {{font.size, Face::bold}, view.theme.muted, Align::centre});
    scene.line(grid.id / "rule", area.origin(), {area.right(), area.y}, view.theme.faint);
    const auto room = static_cast<std::size_t>(std::max(area.h / pitch + 0.01F, 1.0F));
    std::size_t ellipses = 0;
    for (const std::optional<std::size_t> index : places_in_sight(grid.rows, room, grid.in_sight)) {
        const Rect line = area.cut_top(pitch);
        if (!index) {
            scene.abridged = true;
            scene.text_in(grid.id / "ellipsis" / ellipses++, line, "⋮", {font, view.theme.muted, Align::centre});
            continue;
        }
        const ShapeId id = grid.id / "row" / *index;
        const GridRow row = grid.row(*index);
        const std::optional<Tone> tone = row.symbol && row.symbol == view.lit ? view.theme.lit : row.tone;
        scene.backdrop(id / "band", line.inset(0, 1), tone ? tone->fill : view.theme.page, 5).symbol = row.symbol;
        draw_cells(id, line, row.cells, row.given,
                   {{font.size, tone        ? Face::bold
                                : row.muted ? Face::regular
                                            : font.face},
                    row.muted && !tone ? view.theme.muted : view.theme.text,
                    Align::centre});
        if (grid.headings.front().empty()) { // The first column only numbers the rows.
            scene.line(id / "divider", {line.x + widths[0], line.y}, {line.x + widths[0], line.bottom()},
                       view.theme.faint);
        }
        if (row.rule_from) {
            const std::span skipped = std::span(widths).first(*row.rule_from);
            const float from = std::accumulate(skipped.begin(), skipped.end(), line.x);
            scene.line(id / "rule", {from, line.y}, {line.right(), line.y}, view.theme.text, 2);
        }
        if (!row.tag.empty()) {
            scene.text_in(id / "tag", {tags.x, line.y, tags.w - 5, pitch}, row.tag,
                          {{font.size, Face::bold}, tone ? tone->ink : view.theme.muted, Align::right});
        }
    }
}

Figure grid_figure(std::string name, Grid grid, const View& view) {
    constexpr std::size_t most_rows = 20;
    constexpr std::size_t fewest_rows = 5;
    const std::vector<float> widths = natural_widths(grid, {text_size::least, Face::bold});
    const float width = std::accumulate(widths.begin(), widths.end(), grid.tagged ? 2 * text_size::least : 0);
    const auto size_with = [&](std::size_t rows) { return Size{width, px(rows + 1) * grid.least_pitch + 1}; };
    Figure figure{.name = std::move(name),
                  .sizes = {size_with(view.interactive ? std::min(grid.rows, most_rows) : grid.rows)},
                  .cramped = size_with(fewest_rows),
                  .stretch = {1.4F, grid.rows > most_rows ? INFINITY : 1.4F}};
    figure.draw = [grid = std::move(grid), view](Scene& scene, Rect room) { draw_grid(scene, grid, room, view); };
    return figure;
}

} // namespace huffviz::ui
