#include "lessons/compare/rival_lesson.hpp"

#include "code/shannon_fano.hpp"
#include "lessons/contender.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <utility>

namespace huffviz::ui {

RivalLesson::RivalLesson(const Model& model, Words words, Code code)
    : Chapter(model), code_(std::move(code)), tree_(tree_of(table(), code_)), order_(by_falling_weight(table())),
      before_(1), state_(model.states.get<CompareState>()), words_(words), cost_(cost(table(), code_)) {
    for (const SymbolIndex symbol : order_) {
        before_.push_back(before_.back() + table().weights[symbol]);
    }
}

std::string RivalLesson::caption(std::size_t step) const {
    if (step == last_step()) {
        return say_(cost_ == problem_->cost ? words_.equal : words_.worse,
                    {{"cost", cost_text(table(), cost_, 2, say_)}, {"best", figure_text(table(), problem_->cost)}});
    }
    return step == 0 ? say_(words_.ask) : step <= working_steps() ? working_caption(step) : say_(words_.trees);
}

Scene RivalLesson::scene(std::size_t step, const View& view) const {
    Scene scene{.size = view.size};
    const Contender rival{say_(words_.name), tree_, cost_};
    if (step <= working_steps()) {
        draw_working(scene, page_room(view), step, view);
    } else if (step < last_step()) {
        draw_tree_pair(scene, page_room(view), rival, *problem_, false, say_, view);
    } else {
        draw_area_pair(scene, page_room(view), rival, *problem_, say_, view);
    }
    return scene;
}

std::vector<Control> RivalLesson::controls(std::size_t /*step*/) const {
    return {page_tabs(state_, *problem_, say_)};
}

std::string RivalLesson::name_at(std::size_t place) const {
    return symbol_name(table().symbols[order_[place]], say_);
}

void RivalLesson::draw_places(Scene& scene, Grid grid, Rect room, View view) const {
    grid.id = words_.name;
    grid.rows = order_.size();
    grid.least_pitch = std::min(1.25F * view.largest, room.h / 7);
    view.largest *= 1.4F;
    const float spare = room.h - px(grid.rows + 1) * 1.6F * view.largest;
    draw_grid(scene, grid, room.inset(0, std::max(spare / 2 - 1, 0.0F)), view);
}

} // namespace huffviz::ui
