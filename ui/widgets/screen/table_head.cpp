#include "widgets/screen/table_head.hpp"

#include "widgets/kit/field.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

std::string to_cell(const std::string& symbol) {
    return symbol == "\t" ? "\\t" : symbol == "\n" ? "\\n" : symbol;
}

std::string from_cell(const std::string& typed) {
    return typed == "\\t" ? "\t" : typed == "\\n" ? "\n" : typed;
}

std::array<Rect, 3> table_columns(Rect row) {
    const float width = row.w;
    const Rect symbol = row.cut_left(width * 0.27F);
    const Rect weight = row.cut_left(width * 0.31F);
    return {symbol, weight, row};
}

std::optional<std::size_t> TableHead::frame(Gui& gui, Rect& area) {
    constexpr std::size_t most_without_search = 30;
    const bool is_long = gui.model().document.source->rows.size() > most_without_search;
    const std::optional<std::size_t> found = is_long ? search(gui, area.cut_top(44).inset(0, 3)) : std::nullopt;
    headings(gui, area.cut_top(gui.fit().touch ? finger_height + 8 : 40));
    return found;
}

std::optional<std::size_t> TableHead::search(Gui& gui, Rect area) {
    if (gui.take(Key{'F'}, true)) {
        gui.focus(Gui::id_of("search"));
    }
    const bool missing = !query_.empty() && !gui.model().sought;
    const std::string hint = gui.say()("window.search");
    const FieldResult result =
        field(gui, "search", query_, area, {.hint = hint, .bad = missing && gui.field.owner == Gui::id_of("search")});
    if (result.edited) {
        query_ = *result.edited;
        const Table& table = gui.model().problem->table;
        const std::optional<SymbolIndex> found = search_symbol(table, from_cell(query_), gui.say());
        gui.dispatch(Search{found});
        if (found) {
            const std::size_t row = table.rows[*found];
            return order_.empty() ? row : static_cast<std::size_t>(std::ranges::find(order_, row) - order_.begin());
        }
    } else if (result.entered) {
        gui.focus(0);
    }
    return std::nullopt;
}

void TableHead::headings(Gui& gui, Rect area) {
    const Rows* const rows = gui.session().lesson().part<Rows>();
    const bool final = rows == nullptr || rows->code_is_final(gui.model().step);
    const std::array keys{"window.symbol", "window.weight", final ? "window.codeword" : "window.code_so_far"};
    const std::array<Rect, 3> columns = table_columns(area.inset(4, 4));
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const auto by = static_cast<Sorting::By>(i);
        const bool sorted = sorting_ && sorting_->by == by;
        const Interaction use = gui.interact("sort/" + std::to_string(i), columns[i]);
        const std::string label = gui.say()(keys[i]) + (!sorted ? "" : sorting_->descending ? "↓" : "↑");
        gui.expose({.role = Element::Role::choice,
                    .id = use.id,
                    .name = gui.say()("access.sort", {{"column", label}}),
                    .rect = columns[i],
                    .on = sorted});
        const Rect room = columns[i].inset(5, 0);
        gui.paint.text(room, label,
                       {fitted(label, {16, Face::bold}, room.w),
                        use.hovered || sorted ? gui.theme().text : gui.theme().muted,
                        i == 0 ? Align::left : Align::right});
        if (use.focused) {
            gui.focus_ring(columns[i], 6);
        }
        if (use.pressed) { // Ascending, descending, then the table's own order again.
            sorting_ = sorted && sorting_->descending ? std::nullopt : std::optional(Sorting{by, sorted});
            order_ = sorting_ ? sorted_rows(gui.model(), *sorting_) : std::vector<std::size_t>{};
        }
    }
}

} // namespace huffviz::ui
