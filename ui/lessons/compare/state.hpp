#pragma once

#include "model/archive.hpp"

namespace huffviz::ui {

/// What the user has chosen within the Compare lesson.
struct CompareState {
    // Whether these codes have a line across the area, at their mean length.
    bool fano = false;
    bool utf8 = false;
    bool my_code = false;
    bool operator==(const CompareState&) const = default;

    [[nodiscard]] CompareState for_new_table() const { return *this; }
    void keep(Archive& archive) {
        archive.flag("shannon_fano", fano);
        archive.flag("utf8", utf8);
        archive.flag("my_code", my_code);
    }
};

} // namespace huffviz::ui
