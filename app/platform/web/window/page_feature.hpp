#pragma once

#include "widgets/features/feature.hpp"
#include "widgets/save/share_question.hpp"

#include <cstdint>
#include <optional>
#include <utility>

namespace huffviz::app {

/// What only a page has: Copy link, Save as a page, and a mirror of the lesson in the document.
class PageFeature final : public ui::Feature {
public:
    /// Has an action dispatched in the next frame.
    void post(ui::Action action) { posted_.push_back(std::move(action)); }
    void frame(ui::Gui& gui, ui::Services& services) override;

    /// Brings the document up to date, for screen readers.
    void mirror(const ui::Session& session);

private:
    ui::Actions posted_;
    ui::ShareQuestion sharing_;
    std::optional<std::uint64_t> revision_; ///< These two as last mirrored.
    std::optional<std::uint64_t> edition_;
};

} // namespace huffviz::app
