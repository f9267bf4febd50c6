#include "homework/topics.hpp"

#include "base/unicode.hpp"
#include "practice/typed_numbers.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace huffviz {

std::optional<Topic> find_topic(std::string_view name) {
    std::string key(name);
    std::ranges::replace(key, '_', '-');
    if (const auto found = std::ranges::find(topic_keys, key); found != topic_keys.end()) {
        return static_cast<Topic>(found - topic_keys.begin());
    }
    for (const auto& [other_name, topic] : {std::pair{"tree", Topic::build},
                                            {"lengths", Topic::codewords},
                                            {"wpl", Topic::cost},
                                            {"ht-table", Topic::ht_table}}) {
        if (key == other_name) {
            return topic;
        }
    }
    return std::nullopt;
}

Result<std::vector<Topic>> parse_topics(std::string_view list) {
    const auto unknown = [](std::string_view name) {
        std::string known;
        for (const std::string_view key : topic_keys) {
            known.append(known.empty() ? "" : ", ").append(key);
        }
        return fail("homework.unknown_question", {{"text", shortened(name, 30)}, {"known", known}});
    };
    std::set<Topic> topics;
    for (const std::string& name : typed_items(list)) {
        const std::optional<Topic> topic = find_topic(name);
        if (!topic) {
            return unknown(name);
        }
        topics.insert(*topic);
    }
    if (topics.empty()) {
        return unknown(list);
    }
    return std::vector(topics.begin(), topics.end());
}

std::string spell_topics(std::span<const Topic> topics) {
    std::string list;
    for (const Topic topic : topics) {
        list.append(list.empty() ? "" : ",").append(key_of(topic));
    }
    return list;
}

std::vector<Topic> usual_topics(const Rules& rules) {
    using enum Topic;
    const Convention* const book = convention_of(rules);
    const std::string_view name = book == nullptr ? "" : book->name;
    if (rules.queue == ht_queue && rules.arity == 2) {
        return {build, codewords, cost, ht_table};
    }
    if (name == "cover-thomas") {
        return {build, codewords, mean_length, efficiency};
    }
    if (name == "java") {
        return {build, codewords, encode, decode};
    }
    return {build, codewords, cost};
}

} // namespace huffviz
