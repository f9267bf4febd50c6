#pragma once

#include "scene/figure.hpp"

#include <string>
#include <vector>

namespace huffviz::ui {

/// A term of a sum such as 300 − 90 + 14 = 224, under its name.
struct LedgerTerm {
    enum class Showing { nothing, question, value };
    std::string name;
    std::string value; ///< With its sign.
    Colour ink;
    Showing showing = Showing::value;
};

/// The figure "ledger". Each term has its place before it is shown.
Figure ledger_figure(std::vector<LedgerTerm> terms);

} // namespace huffviz::ui
