#pragma once

#include "lessons/construction/stage.hpp"
#include "scene/figure.hpp"

#include <string>
#include <vector>

namespace huffviz::ui {

/// A row of HT that the present step is about.
struct HtPointer {
    NodeId row = NodeId::none;
    std::string tag;
    Tone tone;
};

/// "ht": the table HT as it stands after the stage's merges.
Figure ht_figure(const Stage& stage, std::vector<HtPointer> pointers, const View& view, ShapeId id = "HT");

} // namespace huffviz::ui
