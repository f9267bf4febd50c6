#pragma once

#include "widgets/kit/gui.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace huffviz::ui {

/// A lesson's controls. They wrap above its picture, and those that would crowd it wait behind a button. A text box and
/// whatever is listed after it make a panel of their own.
class ControlBar {
public:
    void set(std::vector<Control> list);

    /// Cuts the bar off the top of `area`.
    void frame(Gui& gui, Rect& area);
    /// Draws the sheet, if it is open. Called after the rest of the page, which it covers.
    void overlay(Gui& gui);

    [[nodiscard]] const std::vector<Control>& above_picture() const { return bar_; }
    [[nodiscard]] bool has_panel() const { return !panel_.empty(); }
    void panel(Gui& gui, Rect area) const;

private:
    enum class Open { nothing, folded_controls, panel };

    /// Shares the bar's controls out between `shown_` and `folded_`.
    void fold(const Gui& gui, Size room);

    std::vector<Control> bar_;
    std::vector<Control> panel_;
    std::vector<Control> shown_;
    std::vector<Control> folded_;
    std::optional<Size> room_; ///< That they were shared out for.
    Open open_ = Open::nothing;
    std::pair<std::uint64_t, std::size_t> opened_at_; ///< The lesson's edition and step.
};

} // namespace huffviz::ui
