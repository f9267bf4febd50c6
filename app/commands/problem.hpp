#pragma once

#include "cli/command.hpp"
#include "model/model.hpp"

#include <string_view>
#include <vector>

namespace huffviz::app {

/// The flags of every INPUT form, and those that say how the tree is built.
std::vector<Flag> problem_flags();
/// --lesson, --step, --stride and --theme.
std::vector<Flag> lesson_flags();

/// What those flags ask for, where there is no INPUT.
Rules rules_of(const Call& call);

/// The model that the call's INPUT and flags describe, on top of `preferences`. Notes go to standard error.
/// Without INPUT it is on the example `fallback`; if that is empty too, UsageError is thrown.
/// The step may be past the end, which a Session takes to mean the last.
Result<ui::Model> load_model(const Call& call, ui::Preferences preferences = {}, std::string_view fallback = "");

/// The same, for commands that need only the table and its construction.
Result<ui::ProblemPtr> load_problem(const Call& call);

/// Whether FILE is an archive or a picture to look inside. With no --lesson it is that only `by_default`.
bool opens_files_lesson(const Call& call, bool by_default);

} // namespace huffviz::app
