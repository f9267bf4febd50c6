#pragma once

#include "model/model.hpp"

#include <string>

namespace huffviz::app {

/// Where this tab is, with all of its work, as JSON. It never leaves the browser.
std::string tab_state(const ui::Model& model);

/// The model that a tab's state stands for.
ui::Model resume_tab(const std::string& state, const ui::Preferences& preferences);

} // namespace huffviz::app
