#include "lessons/proof/census.hpp"

#include "proof/full_trees.hpp"
#include "scene/text_size.hpp"
#include "text/spelling.hpp"

#include <algorithm>

namespace huffviz::ui::proof {

Census::Census(const Table& table) {
    constexpr std::size_t most_bars = 40;
    if (table.size() < 3 || table.size() > most_to_enumerate) {
        return;
    }
    costs_ = costs_of_all_full_trees(table);
    least_ = std::ranges::min(costs_);
    most_ = std::ranges::max(costs_);
    bar_width_ = (most_ - least_).units() / most_bars + 1;
    bars_.resize(static_cast<std::size_t>((most_ - least_).units() / bar_width_) + 1);
    for (const Weight cost : costs_) {
        ++bars_[bar_of(cost)];
    }
}

std::size_t Census::bar_of(Weight cost) const {
    return static_cast<std::size_t>((cost - least_).units() / bar_width_);
}

Figure Census::figure(const Subject& subject, const Theme& theme, std::optional<Weight> own) const {
    constexpr Font font{text_size::least};
    constexpr float line = font.size * line_spacing;
    const auto draw = [this, &subject, &theme, own, font](Scene& scene, Rect plot) {
        const ShapeId id = "census";
        Rect axis = plot.cut_bottom(line);
        scene.text_in(id / "least", axis.cut_left(axis.w / 2), subject.figure(least_), {font, theme.text});
        scene.text_in(id / "most", axis, subject.figure(most_), {font, theme.text, Align::right});
        const Rect upper = plot.cut_top(line);
        const Rect lower = plot.cut_top(own ? line : 0);
        draw_bars(scene, plot, theme, own);
        const auto label = [&](const char* key, Weight cost) {
            return subject.say()(key) + " " + subject.figure(cost);
        };
        // Huffman's mark is the leftmost, so its line passes beside the lower label and not through it.
        draw_mark(scene, id / "huffman", plot, upper, label("proof.huffman", least_), least_, theme.z.ink);
        if (own) {
            draw_mark(scene, id / "own", plot, lower, label("proof.yours", *own), *own, theme.x.ink);
        }
    };
    return {.name = "census",
            .heading = subject.say()("proof.census", {{"count", count_text(costs_.size())}}),
            .sizes = {{230, 6 * line}},
            .draw = draw,
            .stretch = fills_room};
}

void Census::draw_bars(Scene& scene, Rect plot, const Theme& theme, std::optional<Weight> own) const {
    constexpr float widest_bar = 20;
    const ShapeId id = "census";
    const float pitch = plot.w / px(bars_.size());
    const float width = std::min(pitch * 0.85F, widest_bar);
    const float tallest = px(std::ranges::max(bars_));
    scene.backdrop(id / "field", plot, theme.panel);
    for (std::size_t i = 0; i < bars_.size(); ++i) {
        if (bars_[i] > 0) {
            const float height = std::max((plot.h - 4) * px(bars_[i]) / tallest, 2.0F);
            const Colour fill = i == 0 ? theme.z.ink : own && i == bar_of(*own) ? theme.x.ink : theme.muted;
            scene.backdrop(id / i, {plot.x + (px(i) + 0.5F) * pitch - width / 2, plot.bottom() - height, width, height},
                           fill);
        }
    }
    scene.line(id / "axis", {plot.x, plot.bottom()}, plot.corner(), theme.muted);
}

void Census::draw_mark(Scene& scene, ShapeId id, Rect plot, Rect strip, const std::string& label, Weight cost,
                       Colour ink) const {
    const float x = plot.x + (px(bar_of(cost)) + 0.5F) * plot.w / px(bars_.size());
    scene.line(id / "line", {x, strip.y + 2}, {x, plot.bottom()}, ink, 1.5F);
    const Rect before = strip.cut_left(x - strip.x);
    const bool on_right = strip.w >= before.w;
    scene.text_in(id, (on_right ? strip : before).inset(4, 0), label,
                  {{text_size::least, Face::bold}, ink, on_right ? Align::left : Align::right});
}

} // namespace huffviz::ui::proof
