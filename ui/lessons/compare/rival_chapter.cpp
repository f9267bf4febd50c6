#include "lessons/compare/rival_chapter.hpp"

#include "code/shannon_fano.hpp"
#include "lessons/contender.hpp"
#include "scene/layout.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <utility>

namespace huffviz::ui {

RivalChapter::RivalChapter(const Model& model, Words words, Code code)
    : Chapter(model), code_(std::move(code)), tree_(tree_of(table(), code_)), order_(by_falling_weight(table())),
      before_(1), words_(words), cost_(cost(table(), code_)) {
    for (const SymbolIndex symbol : order_) {
        before_.push_back(before_.back() + table().weights[symbol]);
    }
}

std::string RivalChapter::caption(std::size_t step) const {
    if (step == last_step()) {
        return say_(cost_ == problem_->cost ? words_.equal : words_.worse,
                    {{"cost", cost_text(table(), cost_, 2, say_)}, {"best", figure_text(table(), problem_->cost)}});
    }
    return step == 0 ? say_(words_.ask) : step <= working_steps() ? working_caption(step) : say_(words_.trees);
}

Scene RivalChapter::scene(std::size_t step, const View& view) const {
    if (step <= working_steps()) {
        return lay_out(view, working(step, view));
    }
    const Contender rival{say_(words_.name), tree_, cost_};
    return lay_out(view, step < last_step() ? tree_pair_figures(rival, *problem_, false, say_, view)
                                            : area_pair_figures(rival, *problem_, say_, view));
}

std::string RivalChapter::name_at(std::size_t place) const {
    return symbol_name(table().symbols[order_[place]], say_);
}

Figure RivalChapter::working_table(Grid whole, Grid narrow, const View& view) const {
    const auto figure_of = [&](Grid grid) {
        grid.id = words_.name;
        grid.rows = order_.size();
        grid.least_pitch = text_size::least * 1.5F;
        return grid_figure("working", std::move(grid), view);
    };
    Figure figure = figure_of(std::move(whole));
    const Figure narrower = figure_of(std::move(narrow));
    figure.cramped = narrower.cramped;
    figure.draw = [width = figure.sizes.front().w, draw = figure.draw, narrower](Scene& scene, Rect room) {
        (room.w + 1 >= width ? draw : narrower.draw)(scene, room);
    };
    return main_figure(std::move(figure));
}

std::string RivalChapter::widest(const std::function<std::string(std::size_t place)>& text) const {
    constexpr std::size_t most_measured = 32;
    std::string found;
    for (std::size_t place = 0; place < std::min(order_.size(), most_measured); ++place) {
        found = std::ranges::max(found, text(place), {}, [](const std::string& one) { return text_width(one, {}); });
    }
    return found;
}

} // namespace huffviz::ui
