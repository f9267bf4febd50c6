#include "scene/layout.hpp"

#include "base/search.hpp"
#include "scene/floor_plan.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <utility>

namespace huffviz::ui {
namespace {

/// Zooms come in steps, so that a small change in a figure moves nothing. Step 0 is zoom 1, and below it figures are
/// cramped rather than made smaller.
constexpr float zoom_ratio = 1.05F;
constexpr int lowest_zoom_step = -40;
constexpr int highest_zoom_step = 28;
/// A welcome figure may cost the main ones this many steps, or more while they stay above the comfortable step.
constexpr int steps_for_a_guest = 2;
constexpr int comfortable_zoom_step = 13;

/// The zoom steps of the main figures and of the others.
struct Zooms {
    int main = 0;
    int side = 0;

    /// The others grow half as fast.
    static Zooms led_by(int main) { return {main, main > 0 ? main / 2 : main}; }
};

/// A figure that is to be shown.
struct Shown {
    const Figure* figure = nullptr;
    bool is_main = false;

    [[nodiscard]] float growth(Zooms zooms) const {
        return std::min(std::pow(zoom_ratio, px(is_main ? zooms.main : zooms.side)), figure->most_zoom);
    }
    [[nodiscard]] float zoom(Zooms zooms) const { return std::max(growth(zooms), 1.0F); }
};

class Layout {
public:
    explicit Layout(const View& view)
        : view_(view), gap_(std::clamp(std::min(view.size.w, view.size.h) / 28, 10.0F, 28.0F)),
          room_(view.area().inset(gap_, gap_ / 2)) {}

    /// The highest step at which these figures fit, if they do at any.
    [[nodiscard]] std::optional<int> best_step(std::span<const Shown> shown) const {
        const int step = last_step_from(lowest_zoom_step, [&](int at) { return plan(shown, Zooms::led_by(at)); });
        return step < lowest_zoom_step ? std::nullopt : std::optional(step);
    }

    void draw(Scene& scene, std::span<const Shown> shown) const {
        Zooms zooms = Zooms::led_by(best_step(shown).value_or(lowest_zoom_step));
        // Whichever is not what stopped the growth goes on alone.
        zooms.main = std::max(zooms.main, last_step_from(zooms.main, [&](int at) {
                                  return plan(shown, {at, zooms.side});
                              }));
        const int most_for_side = std::max(zooms.main * 3 / 4, 0);
        zooms.side = std::max(zooms.side, last_step_from(zooms.side, [&](int at) {
                                  return at <= most_for_side && plan(shown, {zooms.main, at});
                              }));
        const std::vector<Plot> plots = plan(shown, zooms).value_or(std::vector{Plot{room_, room_.size()}});
        scene.abridged = std::min(zooms.main, zooms.side) < 0;
        for (std::size_t i = 0; i < plots.size(); ++i) {
            draw_figure(scene, shown[i], plots[i], zooms);
        }
    }

private:
    /// One below `first` if `fits` does not hold there.
    static int last_step_from(int first, const auto& fits) {
        const auto steps = static_cast<std::size_t>(highest_zoom_step + 1 - first);
        const std::size_t fitting =
            first_where(steps, [&](std::size_t i) { return !fits(first + static_cast<int>(i)); });
        return first + static_cast<int>(fitting) - 1;
    }

    static Font heading_font(Zooms zooms) {
        const float grown = std::round(text_size::least * std::pow(zoom_ratio, px(zooms.side)));
        return {std::clamp(grown, text_size::least, text_size::body), Face::bold};
    }
    static float heading_height(const Figure& figure, Zooms zooms) {
        return figure.heading.empty() ? 0 : heading_font(zooms).size * 1.5F;
    }

    [[nodiscard]] Claim claim_of(const Shown& shown, Zooms zooms) const {
        const Figure& figure = *shown.figure;
        const float growth = shown.growth(zooms);
        const float heading_width = std::min(text_width(figure.heading, heading_font(zooms)), room_.w);
        const auto appetite = [&](float stretch) { return (stretch > 1 ? 1 : 0.3F) * (shown.is_main ? 2.0F : 1.0F); };
        Claim claim{.appetite = {appetite(figure.stretch.w), appetite(figure.stretch.h)}, .own_row = figure.own_row};
        for (const Size whole : figure.sizes) {
            const Size cramped = figure.cramped.value_or(whole);
            const Size size{std::max(whole.w * growth, std::min(cramped.w, whole.w)),
                            std::max(whole.h * growth, std::min(cramped.h, whole.h))};
            claim.sizes.push_back({std::max(size.w, heading_width), size.h + heading_height(figure, zooms)});
        }
        return claim;
    }

    [[nodiscard]] std::optional<std::vector<Plot>> plan(std::span<const Shown> shown, Zooms zooms) const {
        std::vector<Claim> claims;
        for (const Shown& one : shown) {
            claims.push_back(claim_of(one, zooms));
        }
        return floor_plan(claims, room_, gap_);
    }

    void draw_figure(Scene& scene, const Shown& shown, const Plot& plot, Zooms zooms) const {
        const Figure& figure = *shown.figure;
        const ShapeId id = ShapeId("figure") / figure.name;
        const float heading = heading_height(figure, zooms);
        // A cramped figure takes all that it can get.
        const Size stretch = shown.growth(zooms) < 1 && figure.cramped ? fills_room : figure.stretch;
        const Size size{std::min(std::max(plot.size.w, 1.0F) * stretch.w, plot.cell.w),
                        std::min(heading + std::max(plot.size.h - heading, 1.0F) * stretch.h, plot.cell.h)};
        Rect room = Rect::around(plot.cell.centre(), size);
        const std::size_t first_shape = scene.shapes.size();
        if (!figure.heading.empty()) {
            const Font font = heading_font(zooms);
            scene.text_in(id / "heading" / figure.heading, room.cut_top(heading).cut_top(font.size * line_height),
                          figure.heading, {font, view_.theme.muted});
        }
        if (figure.draw_zoomed) {
            figure.draw_zoomed(scene, room, shown.zoom(zooms));
        } else {
            draw_magnified(scene, room, shown.zoom(zooms), figure.draw);
        }
        PlacedFigure& placed = *std::ranges::find(scene.figures, figure.name, &PlacedFigure::name);
        placed = {figure.name, plot.cell, shown.is_main, first_shape, scene.shapes.size()};
        if (!scene.description.empty()) {
            placed.description =
                (figure.heading.empty() ? "" : figure.heading + ". ") + std::exchange(scene.description, {});
        }
        if (!figure.heading.empty() && plot.cut != Rect{}) {
            scene.line(id / "rule", plot.cut.origin(), plot.cut.corner(), view_.theme.rule);
        }
    }

    static void draw_magnified(Scene& scene, Rect room, float zoom, const std::function<void(Scene&, Rect)>& draw) {
        const std::size_t first_shape = scene.shapes.size();
        const std::size_t first_viewport = scene.viewports.size();
        draw(scene, {room.x, room.y, room.w / zoom, room.h / zoom});
        for (Shape& shape : std::span(scene.shapes).subspan(first_shape)) {
            shape.magnify(room.origin(), zoom);
        }
        for (Rect& viewport : std::span(scene.viewports).subspan(first_viewport)) {
            viewport = viewport.magnified(room.origin(), zoom);
        }
    }

    const View& view_;
    float gap_;
    Rect room_;
};

/// The need of each figure, once the user has had a say.
std::vector<Need> needs_in(const View& view, const std::vector<Figure>& figures) {
    const bool is_alone = std::ranges::count(figures, view.only, &Figure::name) > 0;
    std::vector<Need> needs;
    for (const Figure& figure : figures) {
        const bool is_extra = figure.need == Need::welcome || figure.need == Need::on_request;
        if (is_alone) {
            needs.push_back(figure.name == view.only ? Need::main : Need::on_request);
        } else if (is_extra && std::ranges::count(view.asked, figure.name) > 0) {
            needs.push_back(Need::needed);
        } else if (is_extra && (view.bare || std::ranges::count(view.declined, figure.name) > 0)) {
            needs.push_back(Need::on_request);
        } else {
            needs.push_back(figure.need);
        }
    }
    if (!needs.empty() && std::ranges::count(needs, Need::main) == 0) {
        needs.front() = Need::main;
    }
    return needs;
}

} // namespace

Scene lay_out(const View& view, const std::vector<Figure>& figures) {
    const Layout layout(view);
    const std::vector<Need> needs = needs_in(view, figures);
    std::vector<Shown> shown;
    int step = highest_zoom_step;
    bool lacks_needed = false;
    for (const Need need : {Need::main, Need::needed, Need::welcome}) {
        for (std::size_t i = 0; i < figures.size(); ++i) {
            if (needs[i] != need) {
                continue;
            }
            std::vector<Shown> more = shown;
            more.push_back({&figures[i], need == Need::main});
            std::ranges::sort(more, {}, &Shown::figure);
            const std::optional<int> with_it = layout.best_step(more);
            const int lowest = need == Need::welcome ? std::clamp(step - steps_for_a_guest, 0, comfortable_zoom_step)
                                                     : lowest_zoom_step;
            if (shown.empty() || with_it >= lowest) {
                shown = std::move(more);
                step = need == Need::welcome ? step : with_it.value_or(lowest_zoom_step);
            } else {
                lacks_needed = lacks_needed || need != Need::welcome;
            }
        }
    }
    Scene scene{view.size};
    for (const Figure& figure : figures) {
        scene.figures.push_back({figure.name});
    }
    if (!shown.empty()) {
        layout.draw(scene, shown);
    }
    scene.abridged = scene.abridged || lacks_needed;
    scene.lacks_needed = lacks_needed;
    return scene;
}

} // namespace huffviz::ui
