#pragma once

#include "lessons/list.hpp"
#include "lessons/parts.hpp"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>

namespace huffviz::ui {

/// A model together with the lesson made from it. This is the whole program but for its window.
class Session {
public:
    explicit Session(Model model);

    void apply(const Action& action);
    void apply(const Actions& actions);

    [[nodiscard]] const Model& model() const { return model_; }
    [[nodiscard]] const Lesson& lesson() const { return *lesson_; }
    [[nodiscard]] const LessonKind& kind() const { return lesson_kind(model_); }
    [[nodiscard]] std::string caption() const { return lesson_->caption(model_.step); }
    [[nodiscard]] Scene scene(const View& view) const { return lesson_->scene(model_.step, view); }
    [[nodiscard]] Place place() const { return lesson_->place_of(model_.step); }
    /// Rises with every action.
    [[nodiscard]] std::uint64_t revision() const { return revision_; }
    /// Rises whenever the lesson is made again.
    [[nodiscard]] std::uint64_t edition() const { return edition_; }

    /// How many times faster than usual to play. A long lesson gathers speed, and slows again before its end.
    [[nodiscard]] double pace() const;
    /// At the last step, the lesson to go on to, if there is one.
    [[nodiscard]] const LessonKind* next_lesson() const;

    /// The view that the model asks for, on a canvas of this size.
    [[nodiscard]] View view(Size size) const;
    /// NAME · STEP/STEPS · huffviz
    [[nodiscard]] std::string title() const;

private:
    void perform(const Action& action);
    void remake();
    void go_to(const Place& place);
    /// The present place, to come back to after a change.
    [[nodiscard]] Place place_to_keep() const;
    [[nodiscard]] std::size_t furthest_step() const {
        return lesson_->ask(&Waiting::open_question).value_or(lesson_->last_step());
    }

    Model model_;
    std::unique_ptr<Lesson> lesson_;
    std::uint64_t revision_ = 0;
    std::uint64_t edition_ = 0;
};

} // namespace huffviz::ui
