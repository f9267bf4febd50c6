#pragma once

#include "homework/marking.hpp"
#include "model/action.hpp"

namespace huffviz::ui {

/// Opens an answer with a common slip in the Check lesson, on its own table and without its student's name. Where the
/// answer is a number, Check gets a code that leads to it; failing that, the right one.
Actions discussing(const Homework& homework, const CommonSlip& slip, const Catalogue& say);

} // namespace huffviz::ui
