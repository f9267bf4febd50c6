#pragma once

#include "widgets/kit/gui.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

struct Reply {
    std::string name;
    std::string label;
};

/// Buttons at the cursor of a dialog, in as many rows as they need. The first stands out. Gives the one pressed.
std::optional<std::size_t> replies(Gui& gui, const std::vector<Reply>& list);

} // namespace huffviz::ui
