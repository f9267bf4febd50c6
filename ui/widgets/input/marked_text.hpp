#pragma once

#include "model/incoming.hpp"
#include "widgets/kit/gui.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

/// The text that was read, editable, with each number marked by its role, and buttons that point at the weights and
/// the symbols. Of a long text it shows only the start, or the part around a fault.
class MarkedText {
public:
    /// Call it with each new reading. `is_new` if it is not that of an edit or a choice.
    void show(Gui& gui, const TableReading& reading, bool is_new);

    /// Draws at the cursor, and writes edits and pointing into `incoming`.
    void draw(Gui& gui, const TableReading& reading, float height, Incoming& incoming);

private:
    void draw_marks(Gui& gui, const TableReading& reading, Rect row, std::size_t offset, std::string_view line) const;
    void follow_selection(Gui& gui, const TableReading& reading);
    void draw_pointers(Gui& gui, ReadOptions& options);

    std::string before_;
    std::string shown_;
    std::string after_;
    std::optional<Span> selection_; ///< In the whole text; perhaps just the caret.
    Span in_editor_;                ///< What the field had selected in the last frame.
    std::vector<Span> column_;      ///< The cells that the selection stands for, if it was dragged down a column.
    bool wants_focus_ = false;      ///< With that selection.
    bool edited_ = false;           ///< Since the reading, whose marks no longer fit.
};

} // namespace huffviz::ui
