#pragma once

#include "lessons/proof/telling.hpp"
#include "lessons/proof/tree_figures.hpp"

#include <cstddef>

namespace huffviz::ui::proof {

/// Blue for the two lightest leaves, orange for what must give way, and green for what has been merged.
Looks looks_of(const ToldStep& told, const Theme& theme);

/// The step's cost as an area, with the parts marked that its caption speaks of.
Figure marked_area_figure(const Subject& subject, const ToldStep& told, std::size_t rows, const View& view);

/// The symbols' weights as a min-heap, with a longest way from its top to its bottom.
Figure heap_height_figure(const Subject& subject, const Theme& theme);

} // namespace huffviz::ui::proof
