#pragma once

#include "code/readout.hpp"
#include "figures/pseudocode.hpp"
#include "model/document.hpp"
#include "text/catalogue.hpp"

#include <string>

namespace huffviz::ui {

/// The pseudocode of the problem's reading, with the lines of one step lit.
Pseudocode reading_pseudocode(const Problem& problem, const ReadState& state, const Catalogue& say);

/// What that step does, in a sentence.
std::string reading_caption(const Problem& problem, const ReadState& state, const Catalogue& say);

} // namespace huffviz::ui
