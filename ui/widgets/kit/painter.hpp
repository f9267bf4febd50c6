#pragma once

#include "scene/scene.hpp"
#include "widgets/kit/atlas.hpp"

#include <deque>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

/// A text, or a widget as "#name", and where it is in real pixels.
struct Drawn {
    std::string name;
    Rect rect;
};

/// Draws into the present ImGui window, in layout pixels.
class Painter {
public:
    explicit Painter(Host& host) : host_(host), atlas_(host) {}

    void begin_frame(float scale);
    [[nodiscard]] float scale() const { return scale_; }
    /// False if something could not be drawn, and the frame must be drawn again.
    [[nodiscard]] bool complete() const { return !atlas_.overflowed(); }

    /// Only a scaled label needs its texels interpolated, which costs software OpenGL a quarter of a frame.
    void interpolate(bool on);

    void scene(const Scene& scene, Point origin);
    /// Makes the labels of a scene that is to come, so that its first frame is no slower than the rest.
    void prepare(const Scene& scene);
    void box(Rect rect, Tone tone, float radius = 0, float stroke = 0, bool dashed = false);
    void fill(Rect rect, Colour colour, float radius = 0) { box(rect, {{}, colour}, radius); }
    void line(Point from, Point to, Colour ink, float stroke = 1, bool dashed = false);
    /// A convex shape, its corners given clockwise.
    void polygon(std::initializer_list<Point> corners, Tone tone, float stroke = 0);
    /// One line aligned within `room`, cut short with an ellipsis if it would not fit.
    void text(Rect room, std::string_view text, const TextStyle& style);
    /// One line filling `rect`, which it is scaled to if its height is not the font's.
    void label(Rect rect, std::string_view text, Font font, Colour ink);

    /// Whether to list this frame's texts and widgets, which is how end-to-end tests read the screen.
    bool lists_drawn = false;
    void note_drawn(std::string_view name, Rect rect);
    [[nodiscard]] const std::vector<Drawn>& drawn() const { return drawn_; }

private:
    struct Plate {
        Host* host;
        Rect pixels;
        Colour colour;
    };

    // These take real pixels.
    void solid(Rect pixels, Corner corner, Colour colour);
    void outline(Rect pixels, Corner corner, Colour colour);
    void corners(Rect pixels, Corner corner, Colour colour);
    void flat(Rect pixels, Colour colour);
    /// Stretches the part of a corner's bitmap between two points over a rectangle.
    void piece(Rect pixels, Corner corner, Point from, Point to, Colour colour);

    [[nodiscard]] Font raster_font(Font font) const;
    void shape(const Shape& shape, Point origin);
    void traced_box(Rect rect, Tone tone, float radius, float stroke, bool dashed);
    void segment(Point from, Point to, Colour ink, float stroke);
    void stroke_path(Colour ink, float stroke, bool closed, bool dashed);
    [[nodiscard]] static Rect clip_rect();
    [[nodiscard]] static bool in_sight(Rect rect);
    [[nodiscard]] float snapped(float coordinate) const;

    Host& host_;
    Atlas atlas_;
    std::deque<Plate> plates_; ///< The draw list points into it.
    float scale_ = 1;
    bool interpolates_ = true;
    std::vector<Drawn> drawn_;
};

} // namespace huffviz::ui
