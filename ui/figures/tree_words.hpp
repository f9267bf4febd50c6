#pragma once

#include "figures/trees.hpp"

#include <string>

namespace huffviz::ui {

/// The trees for somebody who cannot see them: the roots in order, what is being merged, and each node's children.
std::string describe(const Trees& trees);

} // namespace huffviz::ui
