#pragma once

#include "model/archive.hpp"

namespace huffviz::ui {

/// What the user has chosen within the Compare lesson.
struct CompareState {
    enum class Page { fixed, fano, shannon, my_code };
    Page page = Page::fixed;
    // Whether these codes have a line across the area, at their mean length.
    bool fano = false;
    bool utf8 = false;
    bool my_code = false;
    bool operator==(const CompareState&) const = default;

    [[nodiscard]] CompareState for_new_table() const { return *this; }
    void keep(Archive& archive) {
        // Older files have the last two, which are now both the first page.
        archive.choice("page", page, {"fixed", "fano", "shannon", "my-code", "trees", "symbols"});
        page = page > Page::my_code ? Page::fixed : page;
        archive.flag("shannon_fano", fano);
        archive.flag("utf8", utf8);
        archive.flag("my_code", my_code);
    }
};

} // namespace huffviz::ui
