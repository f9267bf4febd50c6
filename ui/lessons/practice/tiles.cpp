#include "lessons/practice/tiles.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

struct Tiling {
    std::size_t columns = 1;
    std::size_t rows = 1;
};

/// Each has the fewest columns for its rows, so that the last row is never nearly empty for nothing.
std::vector<Tiling> tilings_of(std::size_t count) {
    std::vector<Tiling> tilings;
    for (std::size_t columns = 1; columns <= count; ++columns) {
        if (const std::size_t rows = (count + columns - 1) / columns; tilings.empty() || rows < tilings.back().rows) {
            tilings.push_back({columns, rows});
        }
    }
    return tilings;
}

} // namespace

Figure tile_figure(std::string name, std::size_t count, Size tile,
                   std::function<void(Scene&, std::size_t index, Rect)> draw_tile) {
    const std::vector<Tiling> tilings = tilings_of(count);
    Figure figure{.name = std::move(name)};
    for (const auto [columns, rows] : tilings) {
        figure.sizes.push_back({px(columns) * tile.w, px(rows) * tile.h});
    }
    figure.draw = [=, draw_tile = std::move(draw_tile)](Scene& scene, Rect room) {
        const auto [columns, rows] = std::ranges::max(tilings, {}, [&](Tiling tiling) {
            return std::min(room.w / px(tiling.columns) / tile.w, room.h / px(tiling.rows) / tile.h);
        });
        const Size pitch{room.w / px(columns), room.h / px(rows)};
        for (std::size_t i = 0; i < count; ++i) {
            draw_tile(scene, i,
                      {room.x + px(i % columns) * pitch.w, room.y + px(i / columns) * pitch.h, pitch.w, pitch.h});
        }
    };
    return figure;
}

} // namespace huffviz::ui
