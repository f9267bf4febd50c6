#pragma once

#include "lessons/running_order.hpp"
#include "lessons/session.hpp"

#include <cstddef>
#include <memory>
#include <string_view>

namespace huffviz::ui {

/// The topics as one lesson, in which a step is a click, and the chapters are named LESSON/CHAPTER. They are
/// class_topics(model), or some others that exist, and at least one.
std::unique_ptr<Lesson> deck_of(const ClassTopics& topics, const Model& model);

/// Whether a class is on, and has a chapter of the lesson on show.
bool is_in_class(const Model& model);

/// Goes to where so many clicks from the start of the class lead; past its end means its end.
Actions going_to_click(std::size_t clicks, const Model& model);
/// Puts a class on, and goes to its start.
Actions starting_class(std::string_view name, const Model& model);

} // namespace huffviz::ui
