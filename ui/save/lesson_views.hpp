#pragma once

#include "model/action.hpp"
#include "model/archive.hpp"
#include "model/examples.hpp"

#include <memory>

#include <nlohmann/json_fwd.hpp>

namespace huffviz::ui {

class Field;
struct LessonKind;

// The member "views" of a saved file: the lessons' states, without which a step's number would mean another picture.

/// Reads one lesson's member.
std::unique_ptr<Archive> view_reader(Field view);
/// An object with a member for each lesson that is not at its defaults.
nlohmann::json views_json(const LessonStates& states);
/// That of a lesson which keeps one.
LessonState state_of(const LessonKind& kind, const LessonStates& states);
/// Actions that set each saved state: to that in `states`, but for what the field says.
Actions read_views(const Field& field, const LessonStates& states, bool only_named = false);
/// The states that the example changes.
Actions example_views(const Example& example, const LessonStates& states);

} // namespace huffviz::ui
