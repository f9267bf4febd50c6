#pragma once

#include "widgets/features/feature.hpp"
#include "widgets/save/share_question.hpp"

#include <utility>

namespace huffviz::app {

/// What only a page has: Copy link, Copy embed code and Save as a page.
class PageFeature final : public ui::Feature {
public:
    /// Has an action dispatched in the next frame.
    void post(ui::Action action) { posted_.push_back(std::move(action)); }
    void frame(ui::Gui& gui, ui::Services& services) override;

private:
    ui::Actions posted_;
    ui::ShareQuestion sharing_;
};

} // namespace huffviz::app
