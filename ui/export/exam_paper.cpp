#include "export/exam_paper.hpp"

#include "export/outline.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <set>
#include <span>
#include <vector>

namespace huffviz::ui {
namespace {

std::set<std::string> given_texts(const Table& table, const Catalogue& say) {
    std::set<std::string> texts;
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        const std::string name = symbol_name(table.symbols[symbol], say);
        const std::string weight = weight_text(table, table.weights[symbol]);
        texts.insert({name, weight, leaf_name(name, weight)});
    }
    return texts;
}

void guess_answers(std::span<Shape> figure, const std::set<std::string>& given) {
    if (std::ranges::none_of(figure, &Shape::is_answer)) {
        for (Shape& shape : figure) {
            shape.is_answer =
                shape.text.find_first_of("0123456789") != std::string::npos && !given.contains(shape.text);
        }
    }
}

/// As wide as the widest answer of its column, so that it does not tell how long its own is.
Rect room_to_write(const Shape& answer, std::span<const Shape> figure) {
    Rect room = answer.rect.joined(Rect::around(answer.rect.centre(), {2 * answer.font.size, answer.rect.h}));
    const auto is_near = [](float a, float b) { return std::abs(a - b) < 0.5F; };
    for (const Shape& other : figure) {
        const Rect a = answer.rect;
        const Rect b = other.rect;
        if (other.is_answer &&
            (is_near(a.x, b.x) || is_near(a.right(), b.right()) || is_near(a.centre().x, b.centre().x))) {
            room = room.joined({b.x, a.y, b.w, a.h});
        }
    }
    return room;
}

/// Whether a node, a cell or an edge already shows where to write.
bool has_its_place(const Shape& answer, std::span<const Shape> figure) {
    return std::ranges::any_of(figure, [&](const Shape& other) {
        if (other.kind == Shape::Kind::line) {
            const bool is_edge = other.rect.w != 0 && other.rect.h != 0;
            return is_edge && answer.text.size() == 1;
        }
        return has_outline(other) && other.layer == Layer::front && other.rect.inset(-1, -1).contains(answer.rect);
    });
}

Colour grey_of(Colour colour) {
    const auto level = static_cast<std::uint8_t>((30 * colour.r + 59 * colour.g + 11 * colour.b) / 100);
    return {level, level, level, colour.a};
}

/// White if it is light, and else black.
Colour black_or_white(Colour colour) {
    constexpr std::uint8_t light = 200;
    const std::uint8_t level = grey_of(colour).r > light ? 255 : 0;
    return {level, level, level, colour.a};
}

} // namespace

Scene blanked(Scene scene, const Table& table, const Theme& theme, const Catalogue& say) {
    const std::set<std::string> given = given_texts(table, say);
    std::vector<PlacedFigure> figures = scene.figures;
    if (figures.empty()) {
        figures.push_back({.end_shape = scene.shapes.size()});
    }
    Scene lines;
    for (const PlacedFigure& placed : figures) {
        const std::span figure =
            std::span(scene.shapes).subspan(placed.first_shape, placed.end_shape - placed.first_shape);
        guess_answers(figure, given);
        for (const Shape& shape : figure) {
            if (shape.is_answer && shape.kind == Shape::Kind::text && !has_its_place(shape, figure)) {
                const Rect room = room_to_write(shape, figure);
                lines.line(shape.id / "blank", {room.x, room.bottom()}, room.corner(), theme.muted).layer =
                    Layer::overlay;
            }
        }
    }
    std::erase_if(scene.shapes, [](const Shape& shape) { return shape.is_answer; });
    scene.shapes.insert(scene.shapes.end(), lines.shapes.begin(), lines.shapes.end());
    return scene;
}

Theme print_theme() {
    Theme theme = Theme::of(ThemeKind::light);
    for (Colour* const colour : {&theme.panel, &theme.track, &theme.rule, &theme.faint}) {
        *colour = grey_of(*colour);
    }
    theme.text = theme.muted = {0, 0, 0, 255};
    for (Tone* const tone : {&theme.x, &theme.y, &theme.z, &theme.lit, &theme.bad}) {
        *tone = {theme.text, grey_of(tone->fill)};
    }
    return theme;
}

Scene black_on_white(Scene scene) {
    const Colour divider = print_theme().rule;
    for (Shape& shape : scene.shapes) {
        if (shape.kind == Shape::Kind::text) {
            shape.ink = black_or_white(shape.ink); // It is light where it stands on something dark.
        } else {
            shape.fill = has_outline(shape) ? black_or_white(shape.fill) : grey_of(shape.fill);
            shape.ink = shape.ink == divider ? divider : Colour{0, 0, 0, shape.ink.a};
        }
    }
    return scene;
}

} // namespace huffviz::ui
