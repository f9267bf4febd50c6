#include "scene/scene.hpp"

#include "scene/text_size.hpp"
#include "text/wrap.hpp"

#include <algorithm>
#include <utility>

namespace huffviz::ui {
namespace {

float aligned_x(Rect room, Align align) {
    return align == Align::left ? room.x : align == Align::right ? room.right() : room.centre().x;
}

/// As many lines, but of about one length, so that the last is no stray word or character.
std::vector<std::string_view> evened(std::vector<std::string_view> lines, std::string_view text, Font font,
                                     float width) {
    if (lines.size() < 2 || text.find('\n') != std::string_view::npos) {
        return lines;
    }
    const float even = text_width(text, font) / px(lines.size()) + 2 * font.size;
    std::vector<std::string_view> narrower = wrap_words(text, font, std::min(even, width));
    return narrower.size() == lines.size() ? narrower : lines;
}

} // namespace

void Shape::magnify(Point about, float factor) {
    rect = rect.magnified(about, factor);
    if (clip) {
        clip = clip->magnified(about, factor);
    }
    if (target.kind == Target::Kind::slider) {
        target.from = about.x + (target.from - about.x) * factor;
        target.to = about.x + (target.to - about.x) * factor;
    }
    stroke *= factor;
    radius *= factor;
    font.size *= factor;
}

Shape& Scene::box(ShapeId id, Rect rect, Tone tone, float radius, float stroke) {
    return shapes.emplace_back(
        Shape{.id = id, .rect = rect, .ink = tone.ink, .fill = tone.fill, .stroke = stroke, .radius = radius});
}

Shape& Scene::backdrop(ShapeId id, Rect rect, Colour fill, float radius) {
    return shapes.emplace_back(Shape{.id = id, .rect = rect, .fill = fill, .radius = radius, .layer = Layer::back});
}

Shape& Scene::line(ShapeId id, Point from, Point to, Colour ink, float stroke) {
    return shapes.emplace_back(Shape{.kind = Shape::Kind::line,
                                     .id = id,
                                     .rect = {from.x, from.y, to.x - from.x, to.y - from.y},
                                     .ink = ink,
                                     .stroke = stroke,
                                     .layer = Layer::edge});
}

Shape& Scene::text(ShapeId id, Point anchor, std::string text, const TextStyle& style) {
    const Size extent{text_width(text, style.font), style.font.size * line_height};
    const float left = anchor.x - aligned_x({0, 0, extent.w, 0}, style.align);
    return shapes.emplace_back(Shape{.kind = Shape::Kind::text,
                                     .id = id,
                                     .rect = {left, anchor.y - extent.h / 2, extent.w, extent.h},
                                     .ink = style.ink,
                                     .text = std::move(text),
                                     .font = style.font});
}

Shape& Scene::text_in(ShapeId id, Rect room, std::string text, const TextStyle& style) {
    Font font = fitted(text, style.font, room.w);
    font.size = std::max(std::min(font.size, room.h / line_height), std::min(style.font.size, text_size::least));
    if (constexpr float rounding = 0.5F; text_width(text, font) > room.w + rounding) {
        text = ellipsized(text, font, room.w);
        abridged = cut_short = true;
    }
    return this->text(id, {aligned_x(room, style.align), room.centre().y}, std::move(text),
                      {font, style.ink, style.align});
}

float Scene::paragraph(ShapeId id, Rect room, std::string_view text, const TextStyle& style) {
    Font font = style.font;
    std::vector<std::string_view> lines = wrap_words(text, font, room.w);
    while (px(lines.size()) * font.size * line_spacing > room.h && font.size > text_size::least) {
        font.size = std::max(font.size * 0.92F, text_size::least);
        lines = wrap_words(text, font, room.w);
    }
    const float pitch = font.size * line_spacing;
    std::string last_line;
    if (const auto fitting = static_cast<std::size_t>(std::max(room.h / pitch + 0.2F, 1.0F)); lines.size() > fitting) {
        lines.resize(fitting);
        last_line = ellipsized(std::string(lines.back()) + "…", font, room.w);
        lines.back() = last_line;
        abridged = cut_short = true;
    } else if (style.align == Align::centre || (lines.size() > 1 && text_width(lines.back(), font) < 3 * font.size)) {
        lines = evened(std::move(lines), text, font, room.w);
    }
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const std::string_view line = lines[i].substr(0, lines[i].find_last_not_of(' ') + 1);
        this->text(id / i, {aligned_x(room, style.align), room.y + (px(i) + 0.5F) * pitch}, std::string(line),
                   {font, style.ink, style.align});
    }
    return px(lines.size()) * pitch;
}

std::vector<const Shape*> Scene::painting_order() const {
    std::vector<const Shape*> order;
    order.reserve(shapes.size());
    for (const Layer layer : {Layer::back, Layer::edge, Layer::front, Layer::overlay}) {
        for (const Shape& shape : shapes) {
            if (shape.layer == layer) {
                order.push_back(&shape);
            }
        }
    }
    return order;
}

const Shape* Scene::find(ShapeId id) const {
    const auto found = std::ranges::find(shapes, id, &Shape::id);
    return found == shapes.end() ? nullptr : &*found;
}

Rect Scene::bounds() const {
    Rect all = shapes.empty() ? Rect{} : shapes.front().bounds();
    for (const Shape& shape : shapes) {
        all = all.joined(shape.bounds());
    }
    return all;
}

const Shape* Scene::hit(Point point) const {
    const Shape* top = nullptr;
    for (const Shape& shape : shapes) {
        const bool reacts = shape.symbol || shape.target.kind != Target::Kind::none;
        if (reacts && shape.bounds().contains(point) && (!shape.clip || shape.clip->contains(point)) &&
            (top == nullptr || shape.layer >= top->layer)) {
            top = &shape;
        }
    }
    return top;
}

} // namespace huffviz::ui
