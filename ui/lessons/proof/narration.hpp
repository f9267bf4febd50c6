#pragma once

#include "lessons/proof/argument.hpp"
#include "lessons/proof/equation.hpp"

#include <string>

namespace huffviz::ui::proof {

/// What is said and written at one step of the argument.
struct Narration {
    std::string caption;
    Equation equation;   ///< Of a step on numbers,
    std::string formula; ///< or of one in letters.
    std::string tree_name;
};
Narration narrate(const Argument& argument, const ToldStep& told, const Theme& theme);

/// The cost as the sum of weight × depth, leaf by leaf.
Equation column_sum(const Subject& subject, const CodeTree& tree);
/// What two disjoint subtrees saved by trading places. `rose` is now no deeper than `sank`.
Equation exchange_saving(const Subject& subject, const Theme& theme, const CodeTree& before, const CodeTree& after,
                         NodeId rose, NodeId sank);

} // namespace huffviz::ui::proof
