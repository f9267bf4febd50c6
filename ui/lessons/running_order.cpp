#include "lessons/running_order.hpp"

#include "assets.hpp"
#include "lessons/list.hpp"
#include "model/examples.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include <nlohmann/json.hpp>

namespace huffviz::ui {
namespace {

// A topic is spelled LESSON/CHAPTER or LESSON/CHAPTER:STRIDE.

ClassTopic parse_topic(std::string_view text) {
    const auto take_until = [&](char end) {
        const std::string_view part = text.substr(0, text.find(end));
        text.remove_prefix(std::min(part.size() + 1, text.size()));
        return std::string(part);
    };
    ClassTopic topic{.lesson = take_until('/'), .chapter = take_until(':')};
    if (const auto* const stride = std::ranges::find(stride_names, text); stride != stride_names.end()) {
        topic.stride = static_cast<Stride>(stride - stride_names.begin());
    }
    return topic;
}

ClassTopics parse_topics(const std::vector<std::string>& texts) {
    ClassTopics topics(texts.size());
    std::ranges::transform(texts, topics.begin(), parse_topic);
    return topics;
}

std::vector<std::string> spelled_topics(const ClassTopics& topics) {
    std::vector<std::string> texts;
    for (const ClassTopic& topic : topics) {
        texts.push_back(topic.name());
        if (topic.stride) {
            texts.back().append(":").append(stride_names[static_cast<std::size_t>(*topic.stride)]);
        }
    }
    return texts;
}

std::vector<ShippedClass> parse_classes() {
    std::vector<ShippedClass> all;
    for (const nlohmann::json& entry : nlohmann::json::parse(asset("classes.json"))) {
        all.push_back({entry.at("name"), entry.at("title"), entry.value("example", ""), entry.value("message", ""),
                       parse_topics(entry.at("topics").get<std::vector<std::string>>())});
    }
    return all;
}

} // namespace

std::span<const ShippedClass> shipped_classes() {
    static const std::vector<ShippedClass> all = parse_classes();
    return all;
}

const ShippedClass* find_class(std::string_view name) {
    const auto found = std::ranges::find(shipped_classes(), name, &ShippedClass::name);
    return found == shipped_classes().end() ? nullptr : &*found;
}

void RunningOrder::keep(Archive& archive) {
    archive.text("name", name);
    std::vector<std::string> texts = spelled_topics(own);
    archive.made([&] { archive.texts("own", texts); });
    own = parse_topics(texts);
}

Contents contents_of(std::string_view lesson, const Model& model) {
    Model there{static_cast<const Work&>(model)};
    there.preferences = model.preferences;
    there.lesson = lesson;
    return lesson_kind(there).name == lesson ? lesson_kind(there).contents(there) : Contents{};
}

ClassTopics class_topics(const Model& model) {
    auto order = model.states.get<RunningOrder>();
    const ShippedClass* const shipped = find_class(order.name);
    if (shipped == nullptr && order.name != RunningOrder::own_name) {
        return {};
    }
    ClassTopics topics;
    for (const ClassTopic& topic : shipped != nullptr ? shipped->topics : order.own) {
        const bool is_new = std::ranges::count(topics, topic.name(), &ClassTopic::name) == 0;
        if (is_new && std::ranges::count(contents_of(topic.lesson, model), topic.chapter, &ChapterEntry::name) > 0) {
            topics.push_back(topic);
        }
    }
    return topics;
}

std::string class_title(const Model& model) {
    const std::string name = model.states.get<RunningOrder>().name;
    if (const ShippedClass* const shipped = find_class(name)) {
        return model.say()(shipped->title);
    }
    return name == RunningOrder::own_name ? model.say()("class.own") : "";
}

Actions choosing_class(std::string_view name, const Model& model) {
    Actions actions;
    const ShippedClass* const shipped = find_class(name);
    if (const Example* const example = shipped != nullptr ? find_example(shipped->example) : nullptr) {
        Load load = choosing(*example, model.document.rules);
        Document& wanted = load.document;
        wanted.message = shipped->message.empty() ? std::nullopt : std::optional(shipped->message);
        if (const Document& now = model.document;
            wanted.example != now.example || wanted.rules != now.rules || wanted.message != now.message) {
            actions.emplace_back(std::move(load));
        }
    }
    auto order = model.states.get<RunningOrder>();
    order.name = name;
    actions.emplace_back(order);
    return actions;
}

ClassTopics all_topics(const Model& model) {
    ClassTopics topics;
    for (const LessonKind& kind : lesson_kinds()) {
        for (const ChapterEntry& entry : kind.is_quiz ? Contents{} : contents_of(kind.name, model)) {
            topics.push_back({std::string(kind.name), entry.name});
        }
    }
    return topics;
}

std::string topic_title(const ClassTopic& topic, const Model& model) {
    const std::string lesson = model.say()(lesson_kind({.lesson = topic.lesson}).title);
    const Contents contents = contents_of(topic.lesson, model);
    const auto entry = std::ranges::find(contents, topic.chapter, &ChapterEntry::name);
    const bool adds_a_word = entry != contents.end() && !entry->title.empty() && entry->title != lesson;
    return adds_a_word ? lesson + " · " + entry->title : lesson;
}

Actions going_to(const ClassTopic& topic, std::size_t offset, const Model& model) {
    Actions actions{ShowLesson{topic.lesson}};
    if (topic.stride && topic.stride != model.preferences.stride) {
        Preferences preferences = model.preferences;
        preferences.stride = *topic.stride;
        actions.emplace_back(preferences);
    }
    actions.emplace_back(Place{topic.chapter, offset});
    return actions;
}

} // namespace huffviz::ui
