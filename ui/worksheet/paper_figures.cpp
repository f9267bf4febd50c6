#include "worksheet/paper_figures.hpp"

#include "practice/candidates.hpp"

#include <algorithm>
#include <cstddef>
#include <tuple>

namespace huffviz::ui {

float print_figure(Scene& scene, const Figure& figure, Rect room, float spacing) {
    const Size size =
        std::ranges::min(figure.sizes, {}, [&](Size one) { return std::tuple(std::max(one.w, room.w), one.h); });
    const float width = std::min(size.w * figure.stretch.w, room.w);
    figure.draw(scene, {room.centre().x - width / 2, room.y, width, size.h * spacing});
    return size.h * spacing;
}

void print_tree(Scene& scene, const Figure& tree, Rect room, float largest) {
    tree.draw_zoomed(scene, room, largest / text_size::least);
}

float print_candidates(Scene& scene, const ExerciseFigures& figures, Rect room, bool is_key) {
    constexpr float gap = 8;
    float height = print_figure(scene, figures.candidates("", is_key ? candidate_letters : ""), room);
    for (std::size_t i = 0; is_key && i + 1 < figures.exercise.candidates.size(); i += 2) {
        Rect right = room.moved({0, height + gap});
        const Rect left = right.cut_left(room.w / 2);
        height += gap + std::max(print_figure(scene, figures.candidate_tree(i), left.inset(gap, 0)),
                                 print_figure(scene, figures.candidate_tree(i + 1), right.inset(gap, 0)));
    }
    return height;
}

} // namespace huffviz::ui
