#pragma once

#include "homework/homework.hpp"
#include "scene/scene.hpp"
#include "text/catalogue.hpp"

#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// What stands at the top of each page.
struct SheetHeading {
    std::string title;
    std::optional<Student> student; ///< Without one, the questions have a line to write a name on.
    std::vector<std::string> notes;
};

/// An exercise on pages of A4, with room to work in. A few questions fit one page.
std::vector<Scene> question_pages(const Exercise& exercise, const SheetHeading& heading, const Catalogue& say);

/// The same questions with their worked answers.
std::vector<Scene> answer_pages(const Exercise& exercise, const SheetHeading& heading, const Catalogue& say);

} // namespace huffviz::ui
