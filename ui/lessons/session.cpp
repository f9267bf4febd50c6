#include "lessons/session.hpp"

#include "base/search.hpp"
#include "lessons/clicker.hpp"

#include <algorithm>
#include <utility>
#include <variant>

#include <fmt/format.h>

namespace huffviz::ui {

Session::Session(Model model) : model_(std::move(model)) {
    model_.lesson = kind().name;
    remake();
    model_.step = std::min(model_.step, furthest_step());
}

void Session::remake() {
    lesson_ = kind().make(model_);
    model_.section = lesson_->section().front().name;
    ++edition_;
}

void Session::go_to(const Place& place) {
    if (!lesson_->step_of(place)) {
        model_.section = place.chapter;
        model_.camera = {};
        remake();
    }
    update(model_, Seek{lesson_->step_of(place).value_or(0)}, furthest_step());
}

Place Session::place_to_keep() const {
    Place kept = place();
    // Whoever edits a finished tree wants to see the new finished tree.
    if (model_.step > 0 && model_.step == lesson_->last_step()) {
        kept.offset = Place::end;
    }
    return kept;
}

void Session::apply(const Action& action) {
    // A presenter sees no tabs, so every way of stepping is the clicker's.
    const auto* const by = std::get_if<StepBy>(&action);
    if (by == nullptr || !model_.presenting) {
        perform(action);
        return;
    }
    ++revision_;
    for (const Action& part : by->steps > 0 ? click_forward(*this) : click_back(*this)) {
        perform(part);
    }
}

void Session::perform(const Action& action) {
    ++revision_;
    if (const auto* const place = std::get_if<Place>(&action)) {
        go_to(*place);
        return;
    }
    const Stride stride = model_.preferences.stride;
    const std::string lesson = model_.lesson;
    const Place before = place_to_keep();
    const std::size_t step = model_.step;
    model_.played = std::holds_alternative<Tick>(action) ? model_.played + 1 : model_.playing ? model_.played : 0;
    const bool is_refused = kind().is_quiz && std::holds_alternative<Play>(action);
    const Change change = is_refused ? Change::view : update(model_, action, furthest_step());
    if (change == Change::view) {
        return;
    }
    if (change == Change::work) {
        remake();
        model_.left_at.clear();
        model_.step = std::min(model_.step, furthest_step());
        return;
    }
    const std::size_t fine_step = stride != model_.preferences.stride ? lesson_->fine_step(step) : 0;
    Place after = before;
    if (std::holds_alternative<Load>(action)) {
        model_.left_at.clear();
        after = {model_.section};
    } else if (lesson != model_.lesson) {
        model_.left_at[lesson] = before;
        after = model_.left_at[model_.lesson];
    }
    model_.section = after.chapter;
    remake();
    if (after.offset == Place::end) {
        model_.step = lesson_->last_step();
    } else if (stride != model_.preferences.stride && lesson == model_.lesson) {
        model_.step = first_where(lesson_->last_step(),
                                  [&](std::size_t earlier) { return lesson_->fine_step(earlier + 1) > fine_step; });
    } else {
        model_.step = lesson_->step_of(after).value_or(0);
    }
    model_.step = std::min(model_.step, furthest_step());
}

void Session::apply(const Actions& actions) {
    for (const Action& action : actions) {
        apply(action);
    }
}

double Session::pace() const {
    constexpr double steps_to_see_the_pattern = 12;
    constexpr double fastest = 8;
    const auto left = static_cast<double>(lesson_->last_step() - model_.step);
    const double gained = (static_cast<double>(model_.played) - steps_to_see_the_pattern) / 4;
    return model_.preferences.speed * std::clamp(std::min(gained, left / steps_to_see_the_pattern), 1.0, fastest);
}

const LessonKind* Session::next_lesson() const {
    const bool over = model_.step > 0 && model_.step == lesson_->last_step();
    return over && &kind() != &lesson_kinds().back() ? &kind() + 1 : nullptr;
}

View Session::view(Size size) const {
    const bool presenting = model_.presenting;
    // A lesson with a table of its own may have more symbols than the model's.
    const bool points = model_.pointed && (!kind().uses_table || *model_.pointed < model_.problem->table.size());
    View view{.size = size,
              .theme = Theme::of(model_.preferences.theme),
              .camera = model_.camera,
              .lit = points ? model_.pointed : model_.sought,
              .sought = model_.sought,
              .only = model_.spotlight};
    // A presenter has these only by asking for them. A laptop has room for them whatever the step.
    constexpr float laptop_width = 1100;
    const Panels panels = presenting ? model_.presenter_panels : Panels{model_.preferences.show_queue, true};
    for (const auto& [figure, on] : {std::pair("queue", panels.queue), {"pseudocode", panels.pseudocode}}) {
        if (!on || presenting || size.w >= laptop_width) {
            (on ? view.asked : view.declined).emplace_back(figure);
        }
    }
    return view;
}

std::string Session::title() const {
    return fmt::format("{} · {}/{} · huffviz", subject_of(*lesson_, model_), model_.step, lesson_->last_step());
}

} // namespace huffviz::ui
