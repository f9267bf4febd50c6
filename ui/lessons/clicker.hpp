#pragma once

#include "lessons/running_order.hpp"
#include "lessons/session.hpp"

#include <optional>

namespace huffviz::ui {

// A clicker has two buttons, and must give a whole class with them. It follows the class that is on. Anywhere else it
// goes through the lessons in the order of their tabs, past quizzes and asides.

/// The answer to an open question, or else the next step. Empty at the very end.
Actions click_forward(const Session& session);
/// The step before. Empty at the very start.
Actions click_back(const Session& session);

/// Where the next click leads, if that is not simply the next step of the timeline.
std::optional<ClassTopic> next_topic(const Session& session);

} // namespace huffviz::ui
