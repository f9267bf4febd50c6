#include "lessons/list.hpp"

#include "lessons/parts.hpp"

#include <algorithm>
#include <array>

namespace huffviz::ui {

// Every lesson. Each NAME has a `LessonKind NAME_lesson()` in its folder.
// clang-format off
#define HUFFVIZ_EACH_LESSON(DO) \
    DO(why) \
    DO(build) \
    DO(compare) \
    DO(encode) \
    DO(proof) \
    DO(practice) \
    DO(check) \
    DO(files) \
    DO(limit) \
    DO(adaptive) \
    DO(blocks) \
    DO(homework)                                                                                                    \
    // clang-format on

#define DECLARE_LESSON(name) LessonKind name##_lesson();
HUFFVIZ_EACH_LESSON(DECLARE_LESSON)

std::span<const LessonKind> lesson_kinds() {
#define LIST_LESSON(name) name##_lesson(),
    static const std::array all{HUFFVIZ_EACH_LESSON(LIST_LESSON)};
    return all;
}

void go_to(const Place& place, Model& model) {
    model.section = place.chapter;
    const std::unique_ptr<Lesson> lesson = lesson_kind(model).make(model);
    model.section = lesson->section().front().name;
    model.step = lesson->step_of(place).value_or(0);
}

std::string subject_of(const Lesson& lesson, const Model& model) {
    const Subject* const own = lesson.part<Subject>();
    return own != nullptr ? own->subject() : document_title(model.document, model.say());
}

const LessonKind& lesson_kind(const Work& work) {
    const auto found = std::ranges::find(lesson_kinds(), work.lesson, &LessonKind::name);
    return found != lesson_kinds().end() ? *found : *std::ranges::find(lesson_kinds(), "build", &LessonKind::name);
}

} // namespace huffviz::ui
