#pragma once

#include "lessons/files/shown_file.hpp"
#include "scene/figure.hpp"
#include "scene/view.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace huffviz::ui::files {

/// A few characters that are different for each symbol of a code: a, ×11–12, end, 0,3.
std::string symbol_label(inspect::Slot slot, unsigned value, const ShownFile& shown);

/// A code of a part, ready to draw.
struct CodeTree {
    CodeTree(inspect::PartCode part_code, const ShownFile& shown);

    inspect::PartCode code;
    Table table;
    Forest forest;

    struct Look {
        std::string path; ///< The digits from the root that are lit.
        Tone tone;
        unsigned level = 0; ///< If not 0, the leaves of this depth are lit, and deeper ones are still to come.
    };
    /// The figure "tree", headed by what the code is for.
    [[nodiscard]] Figure figure(const Look& look, const Catalogue& say, const View& view) const;
};

std::vector<CodeTree> trees_of(const ShownFile& shown);
/// Null if the part has no such code.
const CodeTree* tree_in(const std::vector<CodeTree>& trees, inspect::Slot slot);

/// A row of labels, of which those from `first` up to `last` are lit.
Figure labels_figure(std::string name, std::vector<std::string> labels, std::size_t first, std::size_t last,
                     const View& view);

} // namespace huffviz::ui::files
