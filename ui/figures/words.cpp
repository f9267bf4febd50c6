#include "figures/words.hpp"

#include "scene/text_size.hpp"
#include "text/wrap.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string_view>
#include <utility>

namespace huffviz::ui {
namespace {

/// Against rounding, as a room is magnified and shrunk again.
constexpr float hair = 1;

Size wrapped_size(std::string_view text, Font font, float width) {
    Size size{0, hair};
    for (const std::string_view line : wrap_words(text, font, width)) {
        size = {std::max(size.w, text_width(line, font) + hair), size.h + font.size * line_spacing};
    }
    return size;
}

} // namespace

Figure text_figure(std::string name, std::string text, const TextStyle& style) {
    Figure figure{.name = std::move(name), .stretch = fills_width, .most_zoom = text_size::huge / style.font.size};
    for (const float letters : {64.0F, 42.0F, 30.0F, 21.0F, 15.0F}) {
        figure.sizes.push_back(wrapped_size(text, style.font, letters * style.font.size));
    }
    figure.draw = [id = ShapeId("text") / figure.name, text = std::move(text), style](Scene& scene, Rect room) {
        const float height = std::min(wrapped_size(text, style.font, room.w).h, room.h);
        scene.paragraph(id, room.inset(0, (room.h - height) / 2), text, style);
    };
    return figure;
}

Figure result_figure(std::string name, const std::string& label, const std::string& value, Colour ink,
                     const Theme& theme, const std::string& widest) {
    constexpr Font label_font{text_size::least, Face::bold};
    constexpr Font value_font{text_size::body, Face::bold};
    constexpr float gap = 10;
    constexpr float label_height = label_font.size * line_spacing;
    constexpr float value_height = value_font.size * line_spacing;
    const float label_width = text_width(label, label_font) + hair;
    const float value_width = std::max(text_width(value, value_font), text_width(widest, value_font)) + hair;
    const Size one_line{label_width + gap + value_width, value_height};
    const ShapeId id = ShapeId("result") / name;
    const auto draw = [=, muted = theme.muted](Scene& scene, Rect room) {
        const bool is_one_line = room.h < label_height + value_height - hair;
        scene.text_in(id / "label", is_one_line ? room.cut_left(label_width + gap) : room.cut_top(label_height), label,
                      {label_font, muted});
        scene.text_in(id, room, value, {value_font, ink});
    };
    return {.name = std::move(name),
            .sizes = {one_line, {std::max(label_width, value_width), label_height + value_height}},
            .draw = draw};
}

Figure with_result(Figure figure, std::string result, const Theme& theme) {
    constexpr float height = text_size::note * 1.5F;
    const float width = text_width(result, {text_size::note, Face::bold}) + hair;
    for (Size& size : figure.sizes) {
        size = {std::max(size.w, width), size.h + height};
    }
    if (figure.cramped) {
        figure.cramped = {std::max(figure.cramped->w, width), figure.cramped->h + height};
    }
    figure.draw_zoomed = [draw = std::move(figure.draw_zoomed), result = std::move(result),
                          ink = theme.text](Scene& scene, Rect room, float zoom) {
        const Rect line = room.cut_bottom(height * zoom);
        const std::size_t first = scene.shapes.size();
        draw(scene, room, zoom);
        scene.description += result;
        const ShapeId id = first < scene.shapes.size() ? scene.shapes[first].id / "result" : "result";
        scene.text_in(id, line, result, {{std::floor(text_size::note * zoom), Face::bold}, ink, Align::centre});
    };
    return figure;
}

} // namespace huffviz::ui
