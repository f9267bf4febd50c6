#pragma once

#include "homework/marking.hpp"
#include "text/catalogue.hpp"

#include <string>

namespace huffviz::ui {

// A marked class in words.

/// The verdict on one answer, which names its slip.
std::string feedback_text(const MarkedAnswer& answer, const Catalogue& say);
/// The same after the question's name.
std::string slip_text(const MarkedAnswer& answer, const Catalogue& say);
/// With its file, row and student.
std::string irregularity_text(const Irregularity& irregularity, const Catalogue& say);
/// How many were marked, and their mean score.
std::string summary_text(const Gradebook& book, const Catalogue& say);

/// A line a student: the score, each question's point, the feedback, and what the teacher should look at. A student who
/// handed in nothing has no score, and an answer that could not be read has no point, rather than 0.
std::string gradebook_csv(const Homework& homework, const Gradebook& book, const Catalogue& say);

} // namespace huffviz::ui
