#pragma once

#include "lessons/practice/figures.hpp"

namespace huffviz::ui {

// Paper has one size of text, so a figure is drawn as it is, from the top of what is left of the page. Those that
// return a height take no more than they need.

/// In its lowest shape that is not too wide. `spacing` stretches it downwards, to leave room for handwriting.
float print_figure(Scene& scene, const Figure& figure, Rect room, float spacing = 1);
/// Fills the room, with text of at most this size.
void print_tree(Scene& scene, const Figure& tree, Rect room, float largest = text_size::note);
/// The codes to choose from, and in the key their trees.
float print_candidates(Scene& scene, const ExerciseFigures& figures, Rect room, bool is_key);

} // namespace huffviz::ui
