#include "base/unicode.hpp"
#include "lessons/practice/figures.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

constexpr Font heap_font{text_size::least, Face::bold};
constexpr float heap_slot_height = 22;
constexpr float heap_index_height = 16;
constexpr float heap_level_height = 27;

/// Both heaps of a question are drawn to one measure, which no typing changes.
float heap_slot_width(const Exercise& exercise) {
    float widest = 0;
    for (const std::string& label : heap_labels(exercise)) {
        widest = std::max(widest, text_width(label, heap_font));
    }
    return std::max(widest + 7, heap_slot_height);
}

/// Slot i has the children 2i and 2i + 1.
void draw_heap_as_tree(Scene& scene, ShapeId id, Rect room, const ExerciseFigures& figures,
                       const std::vector<std::string>& labels, std::size_t slots, Tone tone) {
    const Theme& theme = figures.view.theme;
    const float level = room.h / px(std::bit_width(figures.exercise.heap.size()));
    const Size node{heap_slot_width(figures.exercise), heap_slot_height};
    const auto centre = [&](std::size_t slot) {
        const std::size_t first = std::bit_floor(slot);
        return Point{room.x + room.w * (px(slot - first) + 0.5F) / px(first),
                     room.y + (px(std::bit_width(slot)) - 0.5F) * level};
    };
    for (std::size_t slot = 1; slot <= slots; ++slot) {
        const bool filled = slot <= labels.size();
        const Rect place = Rect::around(centre(slot), node);
        if (slot > 1) {
            scene.line(id / "edge" / slot, centre(slot / 2), centre(slot), filled ? tone.ink : theme.faint, 1.2F)
                .dashed = !filled;
        }
        scene.box(id / "node" / slot, place, filled ? tone : figures.outline(), node.h / 2, 1.2F).dashed = !filled;
        if (filled) {
            scene.text_in(id / "label" / slot, place.inset(2, 0), labels[slot - 1],
                          {heap_font, theme.text, Align::centre});
        }
    }
}

} // namespace

Figure ExerciseFigures::heap_array(const std::string& name, std::vector<std::string> labels, std::size_t slots,
                                   Tone tone) const {
    const float natural = heap_slot_width(exercise);
    const auto draw = [=, labels = std::move(labels), empty = outline(), theme = view.theme,
                       most = exercise.heap.size()](Scene& scene, Rect room) {
        const ShapeId id = ShapeId("heap") / name;
        const float width = std::min(room.w / px(most), 2 * natural);
        for (std::size_t i = 0; i < slots; ++i) {
            const Rect cell{room.centre().x + (px(i) - px(slots) / 2) * width, room.y, width, heap_slot_height};
            scene.box(id / "slot" / i, cell, i < labels.size() ? tone : empty, 0, 1);
            if (i < labels.size()) {
                scene.text_in(id / "weight" / i, cell.inset(2, 0), labels[i], {heap_font, theme.text, Align::centre});
            }
            scene.text_in(id / "index" / i, {cell.x, cell.bottom() + 1, width, heap_index_height - 1},
                          std::to_string(i + 1), {{text_size::least}, theme.muted, Align::centre});
        }
    };
    return {.name = name,
            .sizes = {{px(exercise.heap.size()) * natural, heap_slot_height + heap_index_height}},
            .draw = draw};
}

Figure ExerciseFigures::heap(const std::string& name, std::vector<std::string> labels, std::size_t slots,
                             Tone tone) const {
    Figure figure = heap_array(name, labels, slots, tone);
    const Size array = figure.sizes.front();
    const Size tree{px(std::bit_floor(exercise.heap.size())) * (heap_slot_width(exercise) + 2),
                    px(std::bit_width(exercise.heap.size())) * heap_level_height};
    figure.sizes = {{std::max(array.w, tree.w), array.h + tree.h}};
    figure.cramped = array;
    figure.stretch = {1.5F, 1.4F};
    figure.most_zoom = 2.5F;
    figure.draw = [=, *this, draw_array = figure.draw, labels = std::move(labels)](Scene& scene, Rect room) {
        if (room.w + 1 < tree.w || room.h + 1 < array.h + tree.h) {
            draw_array(scene, Rect::around(room.centre(), {room.w, array.h}));
            return;
        }
        draw_array(scene, room.cut_top(array.h));
        draw_heap_as_tree(scene, ShapeId("heap") / name, room, *this, labels, slots, tone);
    };
    return figure;
}

std::vector<std::string> heap_labels(const Exercise& exercise) {
    std::vector<std::string> labels(exercise.heap.size());
    std::ranges::transform(exercise.heap, labels.begin(), [&](Weight weight) { return exercise.table.text(weight); });
    return labels;
}

} // namespace huffviz::ui
