#pragma once

#include "scene/geometry.hpp"
#include "scene/theme.hpp"
#include "table/table.hpp"
#include "text/font.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

/// Names the same thing in successive scenes, so that it can glide from one to the next. Ids are built like paths:
/// ShapeId("heap") / slot / "label".
class ShapeId {
public:
    constexpr ShapeId() = default;
    constexpr ShapeId(const char* name) : value_((ShapeId() / name).value_) {}

    constexpr ShapeId operator/(std::uint64_t index) const {
        ShapeId id;
        id.value_ = (value_ ^ (value_ >> 29U) ^ index) * 0x9E3779B97F4A7C15U + 1;
        return id;
    }
    constexpr ShapeId operator/(std::string_view name) const {
        ShapeId id = *this;
        for (const char c : name) {
            id = id / static_cast<unsigned char>(c);
        }
        return id;
    }
    [[nodiscard]] constexpr std::uint64_t value() const { return value_; }
    bool operator==(const ShapeId&) const = default;

private:
    std::uint64_t value_ = 0xCBF29CE484222325U;
};

/// What a click on a shape means. Every target can be reached by keyboard too.
struct Target {
    enum class Kind : std::uint8_t {
        none,
        node,   ///< For the lesson: `index` is a node's number.
        item,   ///< For the lesson: `index` is anything else that it numbers.
        open,   ///< For the camera: look inside the subtree numbered `index`, or at the whole for 0.
        slider, ///< For the lesson: a grip that the mouse drags sideways.
    };
    Kind kind = Kind::none;
    std::size_t index = 0;
    ShapeId group;  ///< Which tree or row of items, in a scene with several.
    float from = 0; ///< The x at which a slider stands at 0,
    float to = 0;   ///< and at 1.
    bool operator==(const Target&) const = default;
};

/// Painted in this order. Only `front` is held to not overlapping.
enum class Layer : std::uint8_t { back, edge, front, overlay };
enum class Align : std::uint8_t { left, centre, right };

struct Shape {
    enum class Kind : std::uint8_t {
        box,   ///< With a radius of half its height, a circle or a pill.
        line,  ///< From rect.origin() to rect.corner(); w and h may be negative.
        wedge, ///< A triangle on the bottom side of rect, with its tip at the middle of the top.
        text,  ///< One line. rect is its measured box, with the baseline line_baseline font sizes below the top.
    };
    Kind kind = Kind::box;
    ShapeId id;
    Rect rect;
    Colour ink; ///< Of the outline, the line or the text.
    Colour fill;
    float stroke = 0;
    float radius = 0;
    bool dashed = false;
    std::string text;
    Font font;
    Layer layer = Layer::front;
    bool grows = false;                ///< Whether it swells from its centre when new; else it fades in.
    bool is_answer = false;            ///< A blank version for an exam leaves it out.
    std::optional<Rect> clip;          ///< Set only where the user has zoomed or panned.
    std::optional<SymbolIndex> symbol; ///< Pointing at the shape lights this symbol everywhere.
    Target target;
    bool operator==(const Shape&) const = default;

    void magnify(Point about, float factor);
    /// What it covers, with positive sides.
    [[nodiscard]] Rect bounds() const { return Rect{rect.x, rect.y}.joined({rect.right(), rect.bottom()}); }
};

struct TextStyle {
    Font font;
    Colour ink;
    Align align = Align::left;
};

/// Where the layout put one of a step's figures.
struct PlacedFigure {
    std::string name;
    std::optional<Rect> cell; ///< Empty if it was left out.
    bool is_main = false;
    std::size_t first_shape = 0; ///< Its shapes are those from this one up to `end_shape`.
    std::size_t end_shape = 0;
    std::string description; ///< For a screen reader. If empty, its words will do.
};

/// A picture as a plain list of shapes. The window, hit-testing, the overlap tests and every export read this list, so
/// what is tested is what is drawn and what is printed. A returned Shape& is good until the next shape is added.
struct Scene {
    Size size;
    std::vector<Shape> shapes;
    std::vector<Rect> viewports; ///< Where the wheel zooms and a drag pans.
    bool abridged = false;       ///< Whether anything is left out that more room would show: weights, leaves or rows,
    bool cut_short = false;      ///< the end of a text,
    bool lacks_needed = false;   ///< or even a needed figure.
    std::vector<PlacedFigure> figures;
    std::string description; ///< Of what is being drawn. The layout moves it to the figure.

    Shape& box(ShapeId id, Rect rect, Tone tone, float radius = 0, float stroke = 0);
    /// A filled box behind everything.
    Shape& backdrop(ShapeId id, Rect rect, Colour fill, float radius = 0);
    Shape& line(ShapeId id, Point from, Point to, Colour ink, float stroke = 1);
    /// `anchor` is at the left end, the middle or the right end of the text, and halfway up it.
    Shape& text(ShapeId id, Point anchor, std::string text, const TextStyle& style);
    /// One line aligned within `room`. If it would not fit it is made smaller, down to text_size::least, and then cut
    /// short with an ellipsis.
    Shape& text_in(ShapeId id, Rect room, std::string text, const TextStyle& style);
    /// Wrapped lines from the top of `room`, made to fit in the same way. Returns the height used.
    float paragraph(ShapeId id, Rect room, std::string_view text, const TextStyle& style);

    /// The shapes by layer, and within a layer in the order they were added.
    [[nodiscard]] std::vector<const Shape*> painting_order() const;
    /// Null if there is no such shape. This is how an arrow finds its ends in two figures.
    [[nodiscard]] const Shape* find(ShapeId id) const;
    /// The smallest rectangle around every shape.
    [[nodiscard]] Rect bounds() const;
    /// The topmost shape at a point that has a symbol or a target.
    [[nodiscard]] const Shape* hit(Point point) const;
};

/// The distance between the lines of a paragraph, in font sizes.
inline constexpr float line_spacing = 1.35F;

} // namespace huffviz::ui
