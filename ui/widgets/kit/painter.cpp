#include "widgets/kit/painter.hpp"

#include "widgets/kit/imgui_port.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace huffviz::ui {

bool Painter::in_sight(Rect rect) {
    return clip_rect().inset(-2, -2).meets(rect);
}

Rect Painter::clip_rect() {
    const ImVec2 low = port::draw_list().GetClipRectMin();
    const ImVec2 high = port::draw_list().GetClipRectMax();
    return {low.x, low.y, high.x - low.x, high.y - low.y};
}

void Painter::begin_frame(float scale) {
    scale_ = scale;
    atlas_.begin_frame();
    drawn_.clear();
    plates_.clear();
    interpolates_ = true;
}

void Painter::interpolate(bool on) {
    static constexpr ImDrawCallback switches[] = {[](const ImDrawList*, const ImDrawCmd* command) {
                                                      static_cast<Host*>(command->UserCallbackData)->interpolate(false);
                                                  },
                                                  [](const ImDrawList*, const ImDrawCmd* command) {
                                                      static_cast<Host*>(command->UserCallbackData)->interpolate(true);
                                                  }};
    if (std::exchange(interpolates_, on) != on) {
        port::draw_list().AddCallback(switches[on ? 1 : 0], &host_);
    }
}

float Painter::snapped(float coordinate) const {
    return std::round(coordinate * scale_) / scale_;
}

void Painter::note_drawn(std::string_view name, Rect rect) {
    if (lists_drawn && in_sight(rect)) {
        drawn_.push_back({std::string(name), {rect.x * scale_, rect.y * scale_, rect.w * scale_, rect.h * scale_}});
    }
}

void Painter::scene(const Scene& scene, Point origin) {
    for (const Shape* const next : scene.painting_order()) {
        if (next->clip) {
            const Rect clip = next->clip->moved(origin);
            port::draw_list().PushClipRect(port::vec(clip.origin()), port::vec(clip.corner()), true);
        }
        shape(*next, origin);
        if (next->clip) {
            port::draw_list().PopClipRect();
        }
    }
    interpolate(false);
}

void Painter::prepare(const Scene& scene) {
    for (const Shape& shape : scene.shapes) {
        if (shape.kind == Shape::Kind::text && !shape.text.empty() && (!shape.clip || shape.clip->meets(shape.rect))) {
            atlas_.text(shape.text, raster_font(shape.font), shape.ink);
        }
    }
}

Font Painter::raster_font(Font font) const {
    constexpr float largest = 400;
    return {std::min(font.size * scale_, largest), font.face};
}

void Painter::shape(const Shape& shape, Point origin) {
    const Rect rect = shape.rect.moved(origin);
    const Tone tone{shape.ink, shape.fill};
    switch (shape.kind) {
    case Shape::Kind::box: box(rect, tone, shape.radius, shape.stroke, shape.dashed); break;
    case Shape::Kind::line: line(rect.origin(), rect.corner(), shape.ink, shape.stroke, shape.dashed); break;
    case Shape::Kind::wedge:
        polygon({{rect.centre().x, rect.y}, rect.corner(), {rect.x, rect.bottom()}}, tone, shape.stroke);
        break;
    case Shape::Kind::text: label(rect, shape.text, shape.font, shape.ink); break;
    }
}

void Painter::text(Rect room, std::string_view text, const TextStyle& style) {
    const std::string shown = ellipsized(text, style.font, room.w + 0.5F);
    const Size size{text_width(shown, style.font), style.font.size * line_height};
    const float slack =
        style.align == Align::left ? 0 : (room.w - size.w) / (style.align == Align::centre ? 2.0F : 1.0F);
    label({room.x + slack, room.centre().y - size.h / 2, size.w, size.h}, shown, style.font, style.ink);
}

void Painter::label(Rect rect, std::string_view text, Font font, Colour ink) {
    if (text.empty() || ink.a == 0 || !in_sight(rect)) {
        return;
    }
    note_drawn(text, rect);
    const float size = rect.h / line_height;
    const Font raster = raster_font(font);
    const Atlas::Sprite* const found = atlas_.text(text, raster, ink);
    if (found == nullptr) {
        return;
    }
    const float k = size / raster.size;
    if (std::abs(k * scale_ - 1) * found->pixels.w > 0.25F) {
        interpolate(true);
    }
    const Point low = Point{snapped(rect.x), snapped(rect.y + size * line_baseline)} + found->pixels.origin() * k;
    const Point high = low + Point{found->pixels.w, found->pixels.h} * k;
    port::draw_list().AddImage(port::texture(atlas_.texture()), port::vec(low), port::vec(high),
                               port::vec(found->uv.origin()), port::vec(found->uv.corner()),
                               port::packed(found->has_colour ? Colour{255, 255, 255, ink.a} : ink));
}

} // namespace huffviz::ui
