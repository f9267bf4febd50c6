#pragma once

#include "widgets/kit/gui.hpp"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace huffviz::ui {

/// The bar to drag along a lesson, with a dot for each milestone, a diamond for each tie and a stroke between chapters.
class Timeline {
public:
    /// All of `area` takes the mouse, and the track runs across it at `y`.
    void frame(Gui& gui, Rect area, float y);

private:
    std::uint64_t edition_ = UINT64_MAX; ///< Of the lesson that these steps are from.
    std::vector<std::size_t> milestones_;
    std::vector<std::size_t> ties_;
    std::vector<std::size_t> chapters_;
};

} // namespace huffviz::ui
