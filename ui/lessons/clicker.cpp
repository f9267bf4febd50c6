#include "lessons/clicker.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <span>
#include <string>

namespace huffviz::ui {
namespace {

enum class Way { back = -1, forward = 1 };

/// Null beyond either end.
template <typename T>
const T* neighbour_in(std::span<const T> list, const T& item, Way way) {
    const std::ptrdiff_t index = &item - list.data() + static_cast<int>(way);
    return index >= 0 && index < std::ssize(list) ? list.data() + index : nullptr;
}

/// With no class on: the nearest chapter beyond the open section that the clicker stops at.
std::optional<ClassTopic> topic_beyond_section(const Session& session, Way way) {
    const Lesson& lesson = session.lesson();
    if (const std::optional<Place> place = way == Way::forward ? lesson.place_after() : lesson.place_before()) {
        return ClassTopic{session.model().lesson, place->chapter};
    }
    const LessonKind* kind = &session.kind();
    while ((kind = neighbour_in(lesson_kinds(), *kind, way)) != nullptr) {
        Contents stops = kind->is_quiz ? Contents{} : contents_of(kind->name, session.model());
        std::erase_if(stops, [](const ChapterEntry& entry) { return entry.is_aside; });
        if (!stops.empty()) {
            return ClassTopic{std::string(kind->name), (way == Way::forward ? stops.front() : stops.back()).name};
        }
    }
    return std::nullopt;
}

struct ClickOutcome {
    bool leaves = false;             ///< Whether it goes off the end of the class's chapter, or of the section.
    std::optional<ClassTopic> topic; ///< Where to, if anything lies that way.
};

ClickOutcome outcome_of_click(const Session& session, Way way) {
    const Model& model = session.model();
    const Lesson& lesson = session.lesson();
    const Place place = session.place();
    const ClassTopics topics = class_topics(model);
    const auto here = std::ranges::find(topics, ClassTopic{model.lesson, place.chapter}.name(), &ClassTopic::name);
    if (here == topics.end()) {
        const bool leaves = model.step == (way == Way::forward ? lesson.last_step() : 0);
        return {leaves, leaves ? topic_beyond_section(session, way) : std::nullopt};
    }
    if (place.offset != (way == Way::forward ? lesson.chapter_at(model.step).last_step() : 0)) {
        return {};
    }
    const ClassTopic* const next = neighbour_in<ClassTopic>(topics, *here, way);
    return {true, next != nullptr ? std::optional(*next) : std::nullopt};
}

Actions actions_of_click(const Session& session, Way way) {
    const ClickOutcome outcome = outcome_of_click(session, way);
    if (!outcome.leaves) {
        return {Seek{way == Way::forward ? session.model().step + 1 : session.model().step - 1}};
    }
    return outcome.topic ? going_to(*outcome.topic, way == Way::forward ? 0 : Place::end, session.model()) : Actions{};
}

} // namespace

Actions click_forward(const Session& session) {
    const Lesson& lesson = session.lesson();
    const std::size_t step = session.model().step;
    return lesson.open_question() == step ? lesson.chapter_at(step).ask(&Waiting::reveal)
                                          : actions_of_click(session, Way::forward);
}

Actions click_back(const Session& session) {
    return actions_of_click(session, Way::back);
}

std::optional<ClassTopic> next_topic(const Session& session) {
    return outcome_of_click(session, Way::forward).topic;
}

} // namespace huffviz::ui
