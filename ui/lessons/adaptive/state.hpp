#pragma once

#include "model/archive.hpp"

#include <string>

namespace huffviz::ui {

struct AdaptiveState {
    bool is_typed = false; ///< Until it is, the message is the text that was counted, or an example.
    std::string message;

    [[nodiscard]] AdaptiveState for_new_table() const { return *this; }
    void keep(Archive& archive) {
        archive.flag("is_typed", is_typed);
        archive.typing("message", message);
    }
};

} // namespace huffviz::ui
