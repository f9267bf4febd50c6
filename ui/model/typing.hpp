#pragma once

#include <string_view>

namespace huffviz::ui {

/// Gathers keystrokes into steps of undo. A step takes all the typing until something is deleted, so that Undo brings
/// back what was typed over.
class TypingRun {
public:
    /// Notes an edit, and says whether it begins a step.
    bool begins_step(std::string_view before, std::string_view after);

private:
    bool has_begun_ = false;
    bool is_deleting_ = false;
};

} // namespace huffviz::ui
