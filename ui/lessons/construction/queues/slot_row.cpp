#include "lessons/construction/queues/slot_row.hpp"

#include "figures/grid.hpp"
#include "lessons/construction/queue_view.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

namespace huffviz::ui {
namespace {

constexpr Font slot_font{text_size::least, Face::bold};
constexpr float slot_height = 28;

float slot_width(const Stage& stage) {
    return entry_width(stage) + 6;
}

/// The first of these slots that holds a tree, or else `first`.
Slot front_slot(const Stage& stage, Slot first, Slot last) {
    for (Slot slot = first; slot <= last; ++slot) {
        if (stage.replay.at(slot) != NodeId::none) {
            return slot;
        }
    }
    return first;
}

/// The slots of the move on show, or where the inserted tree came to rest.
std::vector<Slot> busy_slots(const Stage& stage) {
    if (const std::optional<Move> move = stage.move()) {
        return {move->a, move->b};
    }
    return stage.kind == Stage::Kind::insert ? std::vector{stage.operation().to} : std::vector<Slot>{};
}

void draw_slot(Scene& scene, const Stage& stage, Slot slot, bool busy, Rect cell, const View& view) {
    const Theme& theme = view.theme;
    const NodeId node = stage.replay.at(slot);
    if (node == NodeId::none) {
        Shape& gap = scene.box(ShapeId("slot gap") / slot, cell, {faded(theme.faint, 0.7F), theme.page}, 6, 1.2F);
        gap.dashed = true;
        gap.layer = Layer::edge;
        return;
    }
    const ShapeId id = ShapeId("slot") / number(node);
    const bool lit = view.lit && stage.tree().contains(node, leaf_of(*view.lit));
    const Tone tone = lit ? theme.lit : stage.tone(node, theme).value_or(busy ? theme.y : theme.plain());
    scene.box(id, cell, tone, stage.tree().is_leaf(node) ? 6 : cell.h / 2, busy || lit ? 2.4F : 1.2F).symbol =
        stage.tree().symbol(node);
    scene.text_in(id / "label", cell, entry_label(stage, node), {slot_font, theme.text, Align::centre}).is_answer =
        true;
}

} // namespace

std::vector<Size> slot_row_sizes(const Stage& stage, std::size_t slots) {
    constexpr std::size_t most_slots = 12;
    std::vector<Size> sizes;
    for (std::size_t lines = 1; lines <= 3; ++lines) {
        const std::size_t across = (std::clamp<std::size_t>(slots, 1, most_slots) + lines - 1) / lines;
        sizes.push_back({px(across) * slot_width(stage) + 1, px(lines) * slot_height + 1});
    }
    return sizes;
}

void draw_slot_row(Scene& scene, const Stage& stage, Slot first, Slot last, Rect room, const View& view) {
    const Size pitch{slot_width(stage), slot_height};
    const std::size_t across = std::max<std::size_t>(static_cast<std::size_t>(room.w / pitch.w), 1);
    const std::size_t fitting = across * std::max<std::size_t>(static_cast<std::size_t>(room.h / pitch.h), 1);
    const ShapeId id = ShapeId("slot row") / first;
    if (last < first) {
        return;
    }
    if (last - first >= fitting) {
        first = std::max(first, front_slot(stage, first, last) - 1); // The gaps behind the front tell nothing.
    }
    const std::vector<Slot> busy = busy_slots(stage);
    std::vector<std::size_t> wanted{0};
    for (const Slot slot : busy) {
        if (slot >= first && slot <= last) {
            wanted.insert(wanted.begin(), slot - first);
        }
    }
    std::size_t ellipses = 0;
    std::size_t drawn = 0;
    for (const std::optional<std::size_t> place : places_in_sight(last + 1 - first, fitting, wanted)) {
        const std::size_t line = drawn / across;
        const Rect cell =
            Rect{room.x + pitch.w * px(drawn++ % across), room.y + pitch.h * px(line), pitch.w, pitch.h}.inset(2, 2);
        if (place) {
            const Slot slot = first + static_cast<Slot>(*place);
            draw_slot(scene, stage, slot, std::ranges::count(busy, slot) > 0, cell, view);
        } else {
            scene.text_in(id / ellipses++, cell, "…", {slot_font, view.theme.muted, Align::centre});
        }
    }
}

} // namespace huffviz::ui
