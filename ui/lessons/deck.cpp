#include "lessons/deck.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <string>
#include <utility>

namespace huffviz::ui {

std::unique_ptr<Lesson> deck_of(const ClassTopics& topics, const Model& model) {
    std::map<std::string, Contents> lessons; // Each is listed once, since its chapters may share their work.
    Contents contents;
    for (const ClassTopic& topic : topics) {
        const Contents& own = lessons.try_emplace(topic.lesson, contents_of(topic.lesson, model)).first->second;
        const auto make = [topic, entry = *std::ranges::find(own, topic.chapter, &ChapterEntry::name)](Model there) {
            there.lesson = topic.lesson;
            there.section = topic.chapter;
            there.preferences.stride = topic.stride.value_or(there.preferences.stride);
            return entry.make(there);
        };
        contents.push_back({.name = topic.name(), .make = make, .has_tab = false, .counts_on = !contents.empty()});
    }
    return std::make_unique<Lesson>(std::move(contents), "", model);
}

bool is_in_class(const Model& model) {
    const ClassTopics topics = class_topics(model);
    return std::ranges::count(topics, lesson_kind(model).name, &ClassTopic::lesson) > 0;
}

Actions going_to_click(std::size_t clicks, const Model& model) {
    const ClassTopics topics = class_topics(model);
    if (topics.empty()) {
        return {};
    }
    const Place place = clicks == 0 ? Place{topics.front().name()} : deck_of(topics, model)->place_of(clicks);
    return going_to(*std::ranges::find(topics, place.chapter, &ClassTopic::name), place.offset, model);
}

Actions starting_class(std::string_view name, const Model& model) {
    Actions actions = choosing_class(name, model);
    Session trial(model);
    trial.apply(actions);
    std::ranges::move(going_to_click(0, trial.model()), std::back_inserter(actions));
    return actions;
}

} // namespace huffviz::ui
