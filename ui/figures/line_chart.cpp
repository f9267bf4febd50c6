#include "figures/line_chart.hpp"

#include "scene/text_size.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace huffviz::ui {
namespace {

/// The least of 1, 2 or 5 times a power of ten that is at least `least`.
double round_interval(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

class ChartPainter {
public:
    static constexpr Font plain{text_size::least};
    static constexpr Font bold{text_size::least, Face::bold};
    static constexpr float line = text_size::least * line_spacing;

    ChartPainter(Scene& scene, const LineChart& chart, const Theme& theme)
        : scene_(scene), chart_(chart), theme_(theme) {}

    /// Gives the rectangle from (first, high) to (last, low).
    Rect draw(Rect room) {
        constexpr float gap = 6;
        constexpr float least_plot_width = 320;
        float names_width = 0;
        for (const Curve& curve : chart_.curves) {
            names_width = std::max(names_width, curve.name.empty() ? 0 : text_width(curve.name, bold) + gap);
        }
        const bool has_margin = room.w - names_width >= least_plot_width;
        if (has_margin) {
            room.cut_right(names_width);
        } else {
            draw_legend(room);
        }
        room.cut_left(text_width("0.00", plain) + gap);
        scene_.text_in(chart_.id / "x title", room.cut_bottom(line), chart_.x_title,
                       {plain, theme_.muted, Align::centre});
        room.cut_bottom(line + 2);
        plot_ = room;
        frame_ = room;
        frame_.cut_top(line + 4); // For the label of the highest dot.
        frame_.cut_bottom(gap);
        pitch_ = frame_.w / px(chart_.last - chart_.first + 1);

        draw_axes();
        for (std::size_t i = 0; i < chart_.curves.size(); ++i) {
            draw_curve(i);
        }
        if (has_margin) {
            draw_names_from(plot_.right() + gap);
        }
        const Point corner = place(chart_.first, chart_.high);
        const Point size = place(chart_.last, chart_.low) - corner;
        return {corner.x, corner.y, size.x, size.y};
    }

private:
    [[nodiscard]] Point place(std::size_t x, double value) const {
        return {frame_.x + (px(x - chart_.first) + 0.5F) * pitch_,
                frame_.bottom() - frame_.h * px((value - chart_.low) / (chart_.high - chart_.low))};
    }

    void draw_axes() {
        scene_.backdrop(chart_.id / "plot", plot_, theme_.panel, 4);
        const double rise = round_interval((chart_.high - chart_.low) / std::clamp(frame_.h / (2 * line), 1.0F, 5.0F));
        const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(rise) + 1e-9)));
        for (auto i = static_cast<std::size_t>(std::ceil(chart_.low / rise));
             static_cast<double>(i) * rise <= chart_.high; ++i) {
            const double value = static_cast<double>(i) * rise;
            const float y = place(chart_.first, value).y;
            scene_.line(chart_.id / "rule" / i, {frame_.x, y}, {frame_.right(), y}, theme_.rule);
            scene_.text(chart_.id / "y" / i, {frame_.x - 4, y}, decimal_text(value, decimals),
                        {plain, theme_.muted, Align::right});
        }
        const float label_width = text_width(std::to_string(chart_.last), bold) + 8;
        const auto run = static_cast<std::size_t>(round_interval(std::max(label_width / pitch_, 1.0F)));
        for (std::size_t x = chart_.first; x <= chart_.last; x += run) {
            scene_.text(chart_.id / "x" / x, {place(x, chart_.low).x, plot_.bottom() + line / 2 + 2}, std::to_string(x),
                        {x == chart_.marked ? bold : plain, theme_.text, Align::centre});
        }
        if (chart_.marked) {
            const float left = place(*chart_.marked, chart_.high).x - pitch_ / 2;
            scene_.backdrop(chart_.id / "mark", {left, plot_.y, pitch_, plot_.h + line + 2}, theme_.z.fill, 4);
        }
    }

    void draw_curve(std::size_t index) {
        const Curve& curve = chart_.curves[index];
        const ShapeId id = chart_.id / "curve" / index;
        for (std::size_t i = 0; i < curve.values.size(); ++i) {
            const Point at = place(chart_.first + i, curve.values[i]);
            if (i > 0) {
                const Point before = place(chart_.first + i - 1, curve.values[i - 1]);
                scene_.line(id / i, before, at, curve.ink, curve.dashed ? 1.3F : 2).dashed = curve.dashed;
            }
            if (!curve.labels.empty()) {
                scene_.box(id / i / "dot", Rect::around(at, {7, 7}), {{}, curve.ink}, 3.5F).layer = Layer::overlay;
            }
        }
        // The marked dot is labelled first, and any other only if there is room left.
        if (chart_.marked && *chart_.marked - chart_.first < curve.labels.size()) {
            draw_label(id, curve, *chart_.marked - chart_.first);
        }
        for (std::size_t i = 0; i < curve.labels.size(); ++i) {
            draw_label(id, curve, i);
        }
    }

    void draw_label(ShapeId id, const Curve& curve, std::size_t i) {
        const Size size{text_width(curve.labels[i], bold) + 4, line};
        // To the right, since the curves fall that way.
        Rect box = Rect::around(place(chart_.first + i, curve.values[i]) + Point{size.w * 0.4F, -line * 0.75F}, size);
        box.x = std::clamp(box.x, plot_.x, plot_.right() - size.w);
        if (!curve.labels[i].empty() && std::ranges::none_of(labels_, [&](Rect other) { return other.meets(box); })) {
            labels_.push_back(box);
            scene_.text(id / i / "label", box.centre(), curve.labels[i], {bold, curve.ink, Align::centre});
        }
    }

    /// Each is level with the end of its curve. The lowest is named first, and each name clears the one below.
    void draw_names_from(float left) {
        std::vector<std::size_t> order(chart_.curves.size());
        std::iota(order.begin(), order.end(), std::size_t{0});
        std::erase_if(order, [&](std::size_t i) { return chart_.curves[i].name.empty(); });
        std::ranges::stable_sort(order, {}, [&](std::size_t i) { return chart_.curves[i].values.back(); });
        std::vector<float> ys;
        ys.reserve(order.size());
        for (const std::size_t i : order) {
            ys.push_back(std::min(place(chart_.first, chart_.curves[i].values.back()).y,
                                  ys.empty() ? frame_.bottom() : ys.back() - line));
        }
        for (std::size_t i = 0; i < order.size(); ++i) {
            const float shift = std::max(plot_.y + line / 2 - ys.back(), 0.0F);
            const Curve& curve = chart_.curves[order[i]];
            scene_.text(chart_.id / "name" / order[i], {left, ys[i] + shift}, curve.name, {bold, curve.ink});
        }
    }

    /// The names in rows, cut off the top of a room that is too narrow to have them at the side.
    void draw_legend(Rect& room) {
        constexpr float swatch = 20;
        Rect row;
        for (std::size_t i = 0; i < chart_.curves.size(); ++i) {
            const Curve& curve = chart_.curves[i];
            if (curve.name.empty()) {
                continue;
            }
            const float width = swatch + text_width(curve.name, bold) + 12;
            row = row.w < width ? room.cut_top(line + 2) : row;
            const Rect entry = row.cut_left(width);
            const Point from{entry.x, entry.centre().y};
            scene_.line(chart_.id / "swatch" / i, from, from + Point{swatch - 4, 0}, curve.ink, 2).dashed =
                curve.dashed;
            scene_.text(chart_.id / "name" / i, from + Point{swatch, 0}, curve.name, {bold, curve.ink});
        }
    }

    Scene& scene_;
    const LineChart& chart_;
    const Theme& theme_;
    Rect plot_;
    Rect frame_; ///< The part of it from `low` to `high`.
    float pitch_ = 0;
    std::vector<Rect> labels_;
};

} // namespace

Figure line_chart_figure(LineChart chart, const Theme& theme, std::function<void(Scene&, Rect, Rect)> footer) {
    const float foot = footer ? chart_footer_height : 0;
    Figure figure{.name = "chart",
                  .heading = chart.title,
                  .sizes = {{330, 190 + foot}},
                  .cramped = Size{250, 150 + foot},
                  .stretch = fills_room,
                  .most_zoom = 1.5F};
    figure.draw = [chart = std::move(chart), theme, footer = std::move(footer), foot](Scene& scene, Rect room) {
        const Rect strip = room.cut_bottom(foot);
        const Rect plot = ChartPainter(scene, chart, theme).draw(room);
        if (footer) {
            footer(scene, plot, strip);
        }
    };
    return figure;
}

} // namespace huffviz::ui
