#include "lessons/why/bit_rows.hpp"

#include <algorithm>
#include <utility>

namespace huffviz::ui {

Figure bit_rows_figure(std::string bits, std::vector<BoxRow> rows, const Theme& theme, ShapeId group) {
    std::size_t columns = bits.size();
    for (const BoxRow& row : rows) {
        std::size_t length = 0;
        for (const SymbolBox& box : row) {
            length += box.bits;
        }
        columns = std::max(columns, length);
    }
    // A few bits get wide cells, so that they fill a screen.
    const Size cell{std::clamp(200 / px(columns), 16.0F, 34.0F), 25};
    Figure figure{.name = "bits",
                  .sizes = {{cell.w * px(columns), cell.h * px(rows.size() + (bits.empty() ? 0 : 1))}},
                  .most_zoom = 3,
                  .own_row = true};
    figure.draw = [=, bits = std::move(bits), rows = std::move(rows)](Scene& scene, Rect room) {
        Rect line = room.cut_top(bits.empty() ? 0 : cell.h);
        for (std::size_t i = 0; i < bits.size(); ++i) {
            scene.text_in(ShapeId("bit") / i, line.cut_left(cell.w), bits.substr(i, 1),
                          {{text_size::caption, Face::mono_bold}, theme.text, Align::centre});
        }
        for (std::size_t r = 0; r < rows.size(); ++r) {
            line = room.cut_top(cell.h);
            for (std::size_t i = 0; i < rows[r].size(); ++i) {
                const SymbolBox& box = rows[r][i];
                const ShapeId id = group / r / i;
                const Rect place = line.cut_left(cell.w * px(box.bits)).inset(1, 2);
                scene.box(id, place, box.tone.value_or(Tone{theme.faint, theme.page}), 3, 1).dashed = !box.tone;
                scene.text_in(id / "label", place, box.tone ? box.label : "?",
                              {{text_size::least, Face::bold}, box.tone ? theme.text : theme.muted, Align::centre});
            }
        }
    };
    return figure;
}

} // namespace huffviz::ui
