#include "lessons/practice/practice_chapter.hpp"

#include "figures/words.hpp"
#include "lessons/practice/answering.hpp"
#include "lessons/practice/seed_controls.hpp"
#include "lessons/practice/wording.hpp"
#include "scene/layout.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace huffviz::ui {

Sitting::Sitting(const Model& model)
    : state(model.states.get<PracticeState>()),
      exercise(with_own_tree(make_exercise(model.problem->table, model.problem->trace.rules), state.merges)) {}

PracticeChapter::PracticeChapter(const Model& model, SittingPtr sitting, std::optional<Topic> topic)
    : Chapter(model), sitting_(std::move(sitting)), question_(topic) {}

Scene PracticeChapter::scene(std::size_t /*step*/, const View& view) const {
    std::vector<Figure> all{question_figure(title(), verdict(), say_, view.theme)};
    const bool is_about_table = !question_ || !is_drill(*question_);
    if (std::string note = table_note(exercise_, say_); is_about_table && !note.empty()) {
        all.push_back(text_figure("note", std::move(note), {{text_size::least}, view.theme.muted}).in_own_row());
    }
    std::ranges::move(figures({exercise_, say_, exercise_.shortened ? unlit(view) : view}), std::back_inserter(all));
    Scene scene = lay_out(view, all);
    if (exercise_.shortened) {
        forget_symbols(scene);
    }
    return scene;
}

std::string PracticeChapter::position(std::size_t /*step*/) const {
    if (!question_) {
        return say_("practice.score");
    }
    const std::vector<Topic>& topics = exercise_.topics;
    return say_("practice.position",
                {{"number", std::ranges::find(topics, *question_) - topics.begin() + 1}, {"count", topics.size()}});
}

bool PracticeChapter::offers_new_exercise() const {
    return !question_ || question_ == exercise_.topics.front() || state_.settings.choosing;
}

std::vector<Control> PracticeChapter::controls(std::size_t /*step*/) const {
    std::vector<Control> controls = own_controls();
    if (offers_new_exercise()) {
        std::ranges::move(seed_controls(state_, problem_->trace.rules, say_), std::back_inserter(controls));
    }
    return controls;
}

std::vector<Control> PracticeChapter::options(std::size_t /*step*/) const {
    return offers_new_exercise() ? std::vector<Control>{} : seed_controls(state_, problem_->trace.rules, say_);
}

std::string PracticeChapter::title() const {
    return question_text(exercise_, question_.value(), say_);
}

Control PracticeChapter::next_button() const {
    return Control::button("next", say_("practice.next"), {StepBy{1}}, true);
}

Figure PracticeChapter::band_figure(const std::string& name, std::string text, Colour fill, const Theme& theme) {
    constexpr Point padding{8, 4};
    Figure figure = text_figure(name, std::move(text), {{text_size::least}, theme.text, Align::centre});
    for (Size& size : figure.sizes) {
        size = {size.w + 2 * padding.x, size.h + 2 * padding.y};
    }
    figure.most_zoom = text_size::large / text_size::least;
    figure.draw = [=, draw_words = figure.draw](Scene& scene, Rect room) {
        scene.backdrop(ShapeId("band") / name, room, fill, 5);
        draw_words(scene, room.inset(padding.x, padding.y));
    };
    return figure;
}

} // namespace huffviz::ui
