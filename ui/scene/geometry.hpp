#pragma once

#include <algorithm>

namespace huffviz::ui {

// All in layout pixels, which the window or an export scales to real ones.

struct Point {
    float x = 0;
    float y = 0;
    bool operator==(const Point&) const = default;
    friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend Point operator*(Point a, float k) { return {a.x * k, a.y * k}; }
};

struct Size {
    float w = 0;
    float h = 0;
    bool operator==(const Size&) const = default;
};

struct Rect {
    float x = 0;
    float y = 0;
    float w = 0;
    float h = 0;
    bool operator==(const Rect&) const = default;

    static Rect around(Point centre, Size size) {
        return {centre.x - size.w / 2, centre.y - size.h / 2, size.w, size.h};
    }

    [[nodiscard]] float right() const { return x + w; }
    [[nodiscard]] float bottom() const { return y + h; }
    [[nodiscard]] Point origin() const { return {x, y}; }
    [[nodiscard]] Point corner() const { return {right(), bottom()}; }
    [[nodiscard]] Point centre() const { return {x + w / 2, y + h / 2}; }
    [[nodiscard]] Size size() const { return {w, h}; }
    [[nodiscard]] Rect inset(float dx, float dy) const { return {x + dx, y + dy, w - 2 * dx, h - 2 * dy}; }
    [[nodiscard]] Rect moved(Point by) const { return {x + by.x, y + by.y, w, h}; }
    [[nodiscard]] Rect magnified(Point about, float factor) const {
        return {about.x + (x - about.x) * factor, about.y + (y - about.y) * factor, w * factor, h * factor};
    }
    [[nodiscard]] bool contains(Point p) const { return p.x >= x && p.x <= right() && p.y >= y && p.y <= bottom(); }
    [[nodiscard]] bool contains(Rect r) const { return contains(r.origin()) && contains(r.corner()); }
    [[nodiscard]] bool meets(Rect r) const {
        return r.x < right() && x < r.right() && r.y < bottom() && y < r.bottom();
    }
    [[nodiscard]] Rect joined(Rect r) const {
        const Point low{std::min(x, r.x), std::min(y, r.y)};
        return {low.x, low.y, std::max(right(), r.right()) - low.x, std::max(bottom(), r.bottom()) - low.y};
    }

    /// Each of these cuts a strip off this rectangle and returns it.
    Rect cut_top(float height) {
        y += height;
        h -= height;
        return {x, y - height, w, height};
    }
    Rect cut_bottom(float height) {
        h -= height;
        return {x, y + h, w, height};
    }
    Rect cut_left(float width) {
        x += width;
        w -= width;
        return {x - width, y, width, h};
    }
    Rect cut_right(float width) {
        w -= width;
        return {x + w, y, width, h};
    }
};

/// For counts and shares that become coordinates.
template <typename Number>
constexpr float px(Number number) {
    return static_cast<float>(number);
}

} // namespace huffviz::ui
