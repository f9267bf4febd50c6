#pragma once

#include "save/lesson_file.hpp"

#include <string>

namespace huffviz::ui {

/// Whether files and answers go along.
enum class Private { included, left_out };

/// What a link or a page holds: the open lesson, and only those parts of the work that it shows.
SavedLesson shared_part(const Model& model, Private files_and_answers = Private::included);

/// The files and answers in shared_part(), which the user must hear of by name first. A text that was counted from a
/// file counts as that file.
Holdings private_holdings(const Model& model);

/// For a sentence: the file “grades.zip”, your answers.
std::string names_of(const Holdings& holdings, const Catalogue& say);
Notice too_large_to_go_along(const Holding& file);

} // namespace huffviz::ui
