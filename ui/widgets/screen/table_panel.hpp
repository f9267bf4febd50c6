#pragma once

#include "widgets/kit/field.hpp"
#include "widgets/screen/table_head.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>

namespace huffviz::ui {

/// The table, edited in place. Only the rows in sight are drawn.
class TablePanel {
public:
    /// Gives the symbol whose row is under the mouse or has the keyboard.
    std::optional<SymbolIndex> frame(Gui& gui, Rect area);

private:
    struct Cell {
        std::size_t place = 0; ///< Among the rows as they are shown.
        Column column = Column::symbol;
    };

    /// What is being typed into a cell. The model has the same weight in its own notation: 1200 for 1,200.
    struct Typing {
        std::pair<std::size_t, Column> cell;
        std::string text;
        bool has_caret = true; ///< In this frame.
    };

    /// Whether the fault is only that something has not been typed yet.
    [[nodiscard]] bool is_yet_to_come(const Fault& fault) const;
    void follow_model(const Model& model);
    void list(Gui& gui, Rect area, float pitch);
    void row(Gui& gui, std::size_t place, Rect area);
    void cell(Gui& gui, Cell at, Rect area, float font_size);
    void cell_keys(Gui& gui, Cell at, const FieldResult& result);
    void paste(Gui& gui, Cell at);
    void remove_button(Gui& gui, std::size_t index, Rect area);
    void footer(Gui& gui, Rect area);
    void add_row(Gui& gui);

    TableHead head_;
    std::shared_ptr<const Source> source_;
    ProblemPtr problem_;
    Weight heaviest_;
    std::optional<Typing> typing_;
    double removed_at_ = -1; ///< When × last removed a row.
    std::optional<Cell> to_focus_;
    std::optional<std::size_t> to_reveal_;
    std::optional<std::size_t> row_in_use_; ///< The place of the row that has the keyboard.
    float list_height_ = 0;
    bool adding_ = false; ///< While set, Enter at the end of the last row starts another.
    std::optional<SymbolIndex> pointed_;
};

/// For where the table is out of sight: if the picture is that of an earlier table, says so at the top of `area`.
void warn_of_bad_cell(Gui& gui, Rect& area);

} // namespace huffviz::ui
