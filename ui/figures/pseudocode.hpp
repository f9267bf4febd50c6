#pragma once

#include "scene/figure.hpp"
#include "scene/view.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

struct Pseudocode {
    struct Line {
        std::string text;
        bool lit = false;
    };
    std::string title;
    std::vector<Line> lines;
};

/// Reads a catalogue entry whose first line is the title. A later line may begin with letters and a bar, as in
/// "xy|  x = EXTRACT-MIN(Q)", and is lit when `now` has one of those letters.
Pseudocode parse_pseudocode(std::string_view text, std::string_view now);

/// The figure "pseudocode", headed by its title.
Figure pseudocode_figure(Pseudocode code, const Theme& theme);

} // namespace huffviz::ui
