#include "lessons/construction/pictures.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>

namespace huffviz::ui {
namespace {

void draw_length_histogram(Scene& scene, const Code& code, Rect area, const View& view) {
    std::map<std::size_t, std::size_t> counts;
    std::size_t tallest = 0;
    for (const std::string& word : code) {
        tallest = std::max(tallest, ++counts[word.size()]);
    }
    const std::size_t shortest = counts.begin()->first;
    const std::size_t bars = counts.rbegin()->first - shortest + 1;
    const float pitch = std::min(area.w / px(bars), 64.0F);
    const auto label_every = static_cast<std::size_t>(26 / pitch) + 1;
    const Rect axis = area.cut_bottom(20);
    const float left = area.centre().x - pitch * px(bars) / 2;
    for (const auto& [length, count] : counts) {
        const ShapeId id = ShapeId("length") / length;
        const float height = std::max((area.h - 20) * px(count) / px(tallest), 1.5F);
        const Rect bar{left + pitch * px(length - shortest), area.bottom() - height, pitch, height};
        const bool lit = view.lit && code[*view.lit].size() == length;
        scene.backdrop(id, bar.inset(pitch * 0.08F, 0), lit ? view.theme.lit.ink : view.theme.muted);
        if (text_width(count_text(count), {text_size::least}) < pitch - 2) {
            scene.text_in(id / "count", {bar.x + 1, bar.y - 19, pitch - 2, 18}, count_text(count),
                          {{text_size::least}, view.theme.muted, Align::centre});
        }
        if ((length - shortest) % label_every == 0) {
            scene.text(id / "label", {bar.centre().x, axis.centre().y}, std::to_string(length),
                       {{text_size::least, Face::bold}, view.theme.text, Align::centre});
        }
    }
}

} // namespace

Figure length_histogram_figure(const Stage& stage, const View& view) {
    return {.name = "lengths",
            .heading = stage.say("figure.lengths"),
            .sizes = {{240, 120}},
            .draw = [&](Scene& scene,
                        Rect room) { draw_length_histogram(scene, stage.problem.code, room.inset(8, 0), view); },
            .stretch = {1.5F, 1.5F},
            .most_zoom = 1.3F};
}

} // namespace huffviz::ui
