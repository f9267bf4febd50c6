#include "figures/ribbon.hpp"

#include <algorithm>
#include <utility>

namespace huffviz::ui {
namespace {

/// How far along its row the cursor stays once the row scrolls.
constexpr float cursor_place = 0.7F;

void draw_ellipsis(Scene& scene, ShapeId id, Point centre, const View& view) {
    scene.text(id, centre, "…", {{text_size::note, Face::bold}, view.theme.muted, Align::centre});
}

void draw_chip_box(Scene& scene, ShapeId id, Rect rect, const Chip& chip, const View& view) {
    const bool lit = chip.symbol && chip.symbol == view.lit;
    const Tone plain{chip.waiting ? view.theme.faint : view.theme.muted, view.theme.page};
    Shape& box = scene.box(id, rect, lit ? view.theme.lit : chip.tone.value_or(plain), 5, chip.tone || lit ? 2 : 1);
    box.dashed = chip.waiting && !chip.tone;
    box.layer = Layer::back;
    box.symbol = chip.symbol;
}

Font chip_font(float height) {
    return {std::max(height * 0.62F, text_size::least), Face::bold};
}

} // namespace

void draw_chip(Scene& scene, ShapeId id, Rect rect, const Chip& chip, const View& view) {
    draw_chip_box(scene, id, rect, chip, view);
    scene.text_in(id / "label", rect, chip.label,
                  {chip_font(rect.h), chip.waiting ? view.theme.muted : view.theme.text, Align::centre});
}

std::optional<Rect> draw_ribbon(Scene& scene, const Ribbon& ribbon, Rect area, const View& view) {
    area = area.inset(ellipsis_width, 1);
    const Rect labels = area.cut_top(area.h * (1 - ribbon_digit_share));
    const float pitch =
        std::max(std::clamp(area.w / px(std::max<std::size_t>(ribbon.longest, 1)), area.h * 0.44F, area.h * 0.8F),
                 ribbon.least_pitch);
    const float font_size = std::min(area.h * 0.72F, pitch * 1.42F);
    const std::size_t shown =
        std::min(static_cast<std::size_t>(std::max(area.w / pitch + 0.01F, 1.0F)), ribbon.digits.size());
    const auto lead = static_cast<std::size_t>(px(shown) * cursor_place);
    std::size_t first = std::min(ribbon.cursor - std::min(ribbon.cursor, lead), ribbon.digits.size() - shown);
    // Half a codeword or byte under its label would read as the whole of it.
    if (const auto whole = std::ranges::lower_bound(ribbon.starts, first);
        whole != ribbon.starts.end() && *whole < ribbon.cursor) {
        first = *whole;
    }
    const std::size_t last = std::min(first + shown, ribbon.digits.size());
    const auto cells = [&](std::size_t from, std::size_t to) {
        return Rect{area.x + px(from - first) * pitch, area.y, px(to - from) * pitch, area.h};
    };

    auto start = std::ranges::upper_bound(ribbon.starts, first) - 1;
    for (; start + 1 < ribbon.starts.end() && *start < last; ++start) {
        const auto index = static_cast<std::size_t>(start - ribbon.starts.begin());
        const Chip chip = ribbon.group(index);
        const Rect rect = cells(std::max(start[0], first), std::min(start[1], last)).inset(1.5F, 0);
        draw_chip_box(scene, ribbon.id / "group" / index, rect, chip, view);
        const TextStyle style{
            {labels.h * 0.84F, Face::bold}, chip.tone ? chip.tone->ink : view.theme.text, Align::centre};
        const Rect above = Rect{rect.x, labels.y, rect.w, labels.h}.inset(-1.5F, 0);
        const Font least{text_size::least, Face::bold};
        if (std::string label = ellipsized(chip.label, least, above.w); text_width(label, least) <= above.w) {
            scene.text_in(ribbon.id / "label" / index, above, std::move(label), style);
        }
    }
    for (std::size_t i = first; i < last; ++i) {
        const std::optional<Colour> accent = ribbon.accent ? ribbon.accent(i) : std::nullopt;
        const Rect cell = cells(i, i + 1);
        const Colour ink = accent.value_or(view.theme.text);
        scene.text(ribbon.id / i, cell.centre(), std::string(1, ribbon.digits[i]),
                   {{font_size, accent ? Face::mono_bold : Face::mono}, ink, Align::centre});
        if (accent) {
            scene.line(ribbon.id / i / "mark", cell.inset(2, 3).corner() - Point{cell.w - 4, 0},
                       cell.inset(2, 3).corner(), ink, 2);
        }
        if (ribbon.clickable && view.interactive) {
            scene.backdrop(ribbon.id / i / "target", cell, {}).target = {Target::Kind::item, i, ribbon.id};
        }
    }
    if (first > 0) {
        draw_ellipsis(scene, ribbon.id / "before", {area.x - ellipsis_width / 2, area.centre().y}, view);
    }
    if (last < ribbon.digits.size()) {
        draw_ellipsis(scene, ribbon.id / "after", {area.right() + ellipsis_width / 2, area.centre().y}, view);
    }
    return first == 0 && last == ribbon.digits.size() ? std::optional(cells(0, last)) : std::nullopt;
}

void draw_chips(Scene& scene, ShapeId id, std::size_t count, const std::function<Chip(std::size_t)>& chip,
                std::size_t cursor, Rect area, const View& view) {
    area = area.inset(ellipsis_width, 0);
    const Font font = chip_font(area.h);
    const auto width_of = [&](std::size_t i) {
        return std::max(text_width(chip(i).label, font) + area.h * 0.5F, area.h);
    };
    // Backwards from the cursor for part of the width, forwards for the rest, and backwards again if that runs out.
    std::size_t first = std::min(cursor + 1, count);
    std::size_t last = first;
    float used = 0;
    const auto extend_back = [&](float limit) {
        while (first > 0 && (first == last || used + width_of(first - 1) <= limit)) {
            used += width_of(--first);
        }
    };
    extend_back(area.w * cursor_place);
    while (last < count && used + width_of(last) <= area.w) {
        used += width_of(last++);
    }
    extend_back(area.w);

    if (first > 0) {
        draw_ellipsis(scene, id / "before", {area.x - ellipsis_width / 2, area.centre().y}, view);
    }
    for (std::size_t i = first; i < last; ++i) {
        draw_chip(scene, id / i, area.cut_left(std::min(width_of(i), area.w)).inset(1.5F, 0), chip(i), view);
    }
    if (last < count) {
        draw_ellipsis(scene, id / "after", {area.x + ellipsis_width / 2, area.centre().y}, view);
    }
}

Figure ribbon_figure(std::string name, Ribbon ribbon, const View& view) {
    constexpr float digit_width = 10;
    const float width = px(std::clamp<std::size_t>(ribbon.longest, 12, 56)) * digit_width + 2 * ellipsis_width;
    return {.name = std::move(name),
            .sizes = {{width, ribbon_height}},
            .draw =
                [ribbon = std::move(ribbon), view](Scene& scene, Rect room) {
                    draw_ribbon(scene, ribbon, room.inset(0, (room.h - ribbon_height) / 2), view);
                },
            .cramped = Size{240, ribbon_height},
            .stretch = fills_width};
}

Figure chips_figure(std::string name, std::size_t count, std::function<Chip(std::size_t)> chip, std::size_t cursor,
                    const View& view) {
    const ShapeId id = ShapeId() / name;
    return {.name = std::move(name),
            .sizes = {{240, chips_height}},
            .draw = [=, chip = std::move(chip)](Scene& scene,
                                                Rect room) { draw_chips(scene, id, count, chip, cursor, room, view); },
            .stretch = fills_width};
}

} // namespace huffviz::ui
