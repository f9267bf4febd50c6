#include "lessons/files/block_figures.hpp"

#include "lessons/files/block_map.hpp"

#include <algorithm>
#include <cstdint>

namespace huffviz::ui::files {
namespace {

void draw_zigzag(Scene& scene, const inspect::BlockStep& now, unsigned first, Rect room, const Theme& theme) {
    const Size side{room.w / 8, room.h / 8};
    const auto cell = [&](std::size_t k) {
        const std::size_t row = inspect::zigzag[k] / 8;
        return Rect{room.x + px(inspect::zigzag[k] % 8) * side.w, room.y + px(row) * side.h, side.w, side.h};
    };
    for (std::size_t k = 0; k < inspect::zigzag.size(); ++k) {
        const ShapeId id = ShapeId("zigzag") / k;
        const bool is_new = k >= now.from && k < now.to;
        const bool is_zero = now.after[k] == 0;
        const bool is_known = (k >= first && k < now.to) || !is_zero;
        scene.backdrop(id, cell(k).inset(0.6F, 0.6F), is_new ? theme.x.fill : theme.panel, 3);
        // Between the numbers, and not through them. Beside one, a level stroke would pass for a minus sign.
        if (k > 0 && (cell(k).y != cell(k - 1).y || !is_known)) {
            const Point from = cell(k - 1).centre();
            const Point run = cell(k).centre() - from;
            scene.line(id / "path", from + run * 0.36F, from + run * 0.64F, is_new ? theme.x.ink : theme.faint, 1);
        }
        if (is_known) {
            const Colour ink = is_zero ? theme.muted : theme.text;
            scene.text(
                id / "value", cell(k).centre(), signed_text(now.after[k]),
                {{text_size::least, is_zero ? Face::regular : Face::bold}, is_new ? theme.x.ink : ink, Align::centre});
        }
    }
}

} // namespace

std::string signed_text(int number) {
    return number < 0 ? "−" + std::to_string(-number) : std::to_string(number);
}

Figure zigzag_figure(const inspect::BlockStep& now, unsigned first, const inspect::Coefficients& finished,
                     const Catalogue& say, const Theme& theme) {
    Size cell{22, 21};
    for (const std::int16_t value : finished) {
        cell.w = std::max(cell.w, text_width(signed_text(value), {text_size::least, Face::bold}) + 3);
    }
    return {.name = "zigzag",
            .heading = say("files.zigzag_title"),
            .sizes = {{8 * cell.w, 8 * cell.h}},
            .draw = [=](Scene& scene, Rect room) { draw_zigzag(scene, now, first, room, theme); },
            .most_zoom = text_size::huge / text_size::least};
}

Figure samples_figure(const inspect::Coefficients& block, const inspect::Frame& frame, std::size_t component) {
    const auto draw = [samples = samples_of(block, frame.components[component], frame.precision),
                       orientation = frame.orientation](Scene& scene, Rect room) {
        const float side = std::min(room.w, room.h);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const std::size_t row = i / 8;
            const Rect pixel = upright({px(i % 8), px(row), 1, 1}, {8, 8}, orientation, {room.x, room.y, side, side});
            // Each is a little too large, or seams would show.
            scene.backdrop(ShapeId("sample") / i, pixel.inset(-0.2F, -0.2F),
                           mix({0, 0, 0, 255}, {255, 255, 255, 255}, samples[i]));
        }
    };
    return {.name = "samples", .sizes = {{96, 96}}, .draw = draw, .most_zoom = 4};
}

} // namespace huffviz::ui::files
