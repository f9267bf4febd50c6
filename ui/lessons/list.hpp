#pragma once

#include "lessons/lesson.hpp"
#include "model/archive.hpp"

#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace huffviz::ui {

/// The parts of the document that a lesson shows. A link to it leaves out the others.
struct Needs {
    bool table = true;
    bool text = false; ///< The one that was counted.
    bool my_code = false;
    bool message = false; ///< And its bits.
};

/// All that the rest of the program knows of a lesson.
struct LessonKind {
    std::string_view name;  ///< Of its tab's id, in --lesson and in saved files.
    std::string_view title; ///< The catalogue key of its tab.
    /// Never empty. It is asked for at every change, so the work is left to each entry's `make`.
    Contents (*contents)(const Model&) = nullptr;
    /// Passes its state through an archive; null if none is saved. See `kept`.
    LessonState (*keep)(const LessonStates&, Archive&) = nullptr;
    /// Null if it needs the table alone.
    Needs (*needs)(const Work&) = nullptr;
    bool is_quiz = false;   ///< Its steps wait for answers: it does not play, and a presenter sees its controls.
    bool is_extra = false;  ///< It is listed under More, and has no tab of its own.
    bool uses_table = true; ///< If not, the window leaves out the table and the convention.
    std::string_view tabs = "chapter"; ///< The name of the control that holds its tabs.

    [[nodiscard]] std::unique_ptr<Lesson> make(const Model& model) const {
        return std::make_unique<Lesson>(contents(model), tabs, model);
    }
};

/// LessonKind::keep for a state that has `void keep(Archive&)`.
template <State T>
LessonState kept(const LessonStates& states, Archive& archive) {
    T state = states.get<T>();
    state.keep(archive);
    return state;
}

/// In the order of the tabs, the extra ones last.
std::span<const LessonKind> lesson_kinds();
/// Sets the model's section and step to those of a place in its lesson.
void go_to(const Place& place, Model& model);
/// What a lesson made from this model is about.
std::string subject_of(const Lesson& lesson, const Model& model);
/// Of the lesson on show, which is Build until another is named.
const LessonKind& lesson_kind(const Work& work);

} // namespace huffviz::ui
