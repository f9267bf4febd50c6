#pragma once

#include "practice/exercise.hpp"

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz {

/// What --questions, files and the headings of tables call the questions, in the order of Topic.
inline constexpr std::array<std::string_view, topic_count> topic_keys{
    "build", "codewords", "cost",    "encode",  "decode",      "candidates", "ht",
    "heap",  "leaves",    "longest", "dummies", "mean-length", "efficiency"};

constexpr std::string_view key_of(Topic topic) {
    return topic_keys[static_cast<std::size_t>(topic)];
}

/// By its key, or by another usual name such as "wpl".
std::optional<Topic> find_topic(std::string_view name);

/// Reads "cost,codewords". They come back in the order in which they are asked, each once.
Result<std::vector<Topic>> parse_topics(std::string_view list);
std::string spell_topics(std::span<const Topic> topics);

/// The few questions that the exercises of the rules' book ask.
std::vector<Topic> usual_topics(const Rules& rules);

} // namespace huffviz
