#include "lessons/encode/stream_rows.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace huffviz::ui {
namespace {

constexpr float stream_gap = 4;
constexpr float stream_names_width = 76;
constexpr float stream_name_height = text_size::least * line_spacing;

float height_of_row(const StreamRow& row) {
    return row.amount.empty() ? chips_height : ribbon_height;
}

/// Cuts the name and the amount off the row's room.
void name_row(Scene& scene, const StreamRow& row, Rect& room, bool above, const Theme& theme) {
    const TextStyle name{{text_size::least, Face::medium}, theme.muted};
    const TextStyle amount{{text_size::note, Face::bold}, theme.text};
    Rect words = above ? room.cut_top(stream_name_height) : room.cut_left(stream_names_width);
    if (above) {
        words.cut_left(scene.text_in(row.id / "name", words, row.name, name).rect.w + text_size::least);
    } else {
        scene.text_in(row.id / "name", row.amount.empty() ? words : words.cut_top(words.h - chips_height), row.name,
                      name);
    }
    if (!row.amount.empty()) {
        scene.text_in(row.id / "amount", words, row.amount, amount);
    }
}

} // namespace

Figure streams_figure(std::vector<StreamRow> rows, float length, std::size_t ribbons, const Theme& theme) {
    constexpr float shortest = 240;
    constexpr float longest = 640;
    const float width = std::clamp(length, shortest, longest);
    const float low = chips_height + px(ribbons) * (ribbon_height + stream_gap);
    const float tall = low + px(ribbons + 1) * stream_name_height;
    const auto draw = [=, rows = std::move(rows), &theme](Scene& scene, Rect room) {
        constexpr float narrow = 400;
        const bool above = room.w < std::min(stream_names_width + width, narrow) && room.h >= tall;
        const float names = above ? stream_name_height : 0;
        float height = -stream_gap;
        for (const StreamRow& row : rows) {
            height += names + height_of_row(row) + stream_gap;
        }
        room = room.inset(0, (room.h - height) / 2);
        for (const StreamRow& row : rows) {
            Rect own = room.cut_top(names + height_of_row(row));
            room.cut_top(stream_gap);
            name_row(scene, row, own, above, theme);
            if (!row.amount.empty()) {
                const Rect track = Rect(own).cut_bottom(own.h * ribbon_digit_share).inset(ellipsis_width, 1);
                scene.backdrop(row.id / "track", track, theme.panel, 5);
            }
            row.draw(scene, own);
        }
    };
    return {.name = "streams",
            .sizes = {{stream_names_width + width, low}},
            .draw = draw,
            .cramped = Size{stream_names_width + shortest, low},
            .stretch = {INFINITY, tall / low + 0.01F}};
}

} // namespace huffviz::ui
