#include "lessons/files/part_figures.hpp"

#include "figures/grid.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace huffviz::ui::files {
namespace {

constexpr float part_pitch = 32;
constexpr std::size_t fewest_part_rows = 3;

void draw_part_row(Scene& scene, std::size_t index, const PartRow& part, Rect row, const Theme& theme) {
    const ShapeId id = part_rows / index;
    const Font font{text_size::least, Face::medium};
    const std::string bits = count_text(part.bits);
    scene.box(id, row, part.tone.value_or(Tone{theme.rule, theme.panel}), 5, 1).target = {Target::Kind::item, index,
                                                                                          part_rows};
    row = row.inset(8, 0);
    scene.text_in(id / "bits", row.cut_right(text_width(bits, font) + 6), bits, {font, theme.text, Align::right});
    scene.text_in(id / "name", row, ellipsized(part.name, font, row.w), {font, theme.text});
}

void draw_parts(Scene& scene, const PartList& list, Rect room, const Theme& theme) {
    const std::size_t fitting = std::max(static_cast<std::size_t>(room.h / part_pitch + 0.01F), fewest_part_rows);
    const auto places = places_in_sight(list.count, fitting, {list.in_sight});
    for (std::size_t i = 0; i < places.size(); ++i) {
        const Rect row = room.cut_top(part_pitch).inset(0, 2);
        if (places[i]) {
            draw_part_row(scene, *places[i], list.row(*places[i]), row, theme);
            continue;
        }
        // The rows in sight are one run. A click on what is left out turns a page of them.
        const std::size_t page = fitting - 2;
        const std::size_t beyond =
            i == 0 ? list.in_sight - std::min(list.in_sight, page) : std::min(list.in_sight + page, list.count - 1);
        const ShapeId id = part_arrows / i;
        scene.box(id, row, {theme.rule, theme.page}, 5, 1).target = {Target::Kind::item, beyond, part_arrows};
        scene.text_in(id / "arrow", row, i == 0 ? "↑" : "↓",
                      {{text_size::note, Face::bold}, theme.muted, Align::centre});
    }
}

} // namespace

Figure parts_figure(PartList list, const Catalogue& say, const Theme& theme) {
    constexpr float width = 200;
    constexpr std::size_t most_rows = 9;
    return {.name = "parts",
            .heading = say("files.parts_title"),
            .sizes = {{width, px(std::min(list.count, most_rows)) * part_pitch}},
            .draw = [list = std::move(list), theme](Scene& scene, Rect room) { draw_parts(scene, list, room, theme); },
            .cramped = Size{width, px(fewest_part_rows) * part_pitch},
            .most_zoom = 1.5F};
}

Figure shares_figure(std::vector<PartRow> rows, const Theme& theme) {
    constexpr Font font{text_size::least, Face::bold};
    constexpr Size row_size{220, 42};
    const std::uint64_t most = std::max<std::uint64_t>(std::ranges::max(rows, {}, &PartRow::bits).bits, 1);
    Figure figure{.name = "shares", .sizes = {{row_size.w, px(rows.size()) * row_size.h}}, .stretch = {INFINITY, 1.3F}};
    figure.draw = [=, rows = std::move(rows)](Scene& scene, Rect room) {
        const float pitch = room.h / px(rows.size());
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const ShapeId id = ShapeId("share") / i;
            const Colour ink = rows[i].tone ? rows[i].tone->ink : theme.text;
            Rect row = room.cut_top(pitch).inset(0, 3);
            const Rect words = row.cut_top(font.size * line_spacing);
            scene.text_in(id / "name", words, rows[i].name, {font, ink});
            scene.text_in(id / "bits", words, count_text(rows[i].bits), {font, ink, Align::right});
            scene.backdrop(id / "track", row, theme.panel, 3);
            const Rect bar = row.cut_left(row.w * px(rows[i].bits) / px(most));
            scene.backdrop(id, bar, rows[i].tone ? ink : theme.faint, std::min(bar.w / 2, 3.0F));
        }
    };
    return figure;
}

} // namespace huffviz::ui::files
