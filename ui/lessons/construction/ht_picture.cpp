#include "lessons/construction/ht_picture.hpp"

#include "figures/grid.hpp"
#include "figures/trees.hpp"
#include "queue/ht_table.hpp"
#include "text/rules_text.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// With more children than this, a row shows the first and the last.
constexpr std::size_t most_child_columns = 3;

void drop_middle_children(std::vector<std::string>& cells, std::size_t arity) {
    if (arity > most_child_columns) {
        cells.erase(cells.end() - static_cast<std::ptrdiff_t>(arity - 2), cells.end() - 1);
        cells[cells.size() - 2] = "…";
    }
}

std::string ht_symbol(const Stage& stage, NodeId node) {
    const std::optional<SymbolIndex> symbol = stage.tree().symbol(node);
    return symbol ? symbol_name(stage.problem.table.symbols[*symbol], stage.say, 5) : "";
}

GridRow ht_grid_row(const Stage& stage, NodeId node) {
    const HtRow row = ht_row(stage.tree(), node, stage.merges);
    GridRow shown{.cells = {std::to_string(number(node)), ht_symbol(stage, node),
                            stage.exists(node) ? weight_text(stage.problem.table, row.weight) : "–",
                            std::to_string(number(row.parent))},
                  .muted = !stage.exists(node) || (row.parent != NodeId::none && stage.kind != Stage::Kind::done),
                  .symbol = stage.tree().symbol(node),
                  .given = stage.tree().is_leaf(node) ? 3U : 2U};
    for (const NodeId child : row.children) {
        shown.cells.push_back(std::to_string(number(child)));
    }
    drop_middle_children(shown.cells, stage.arity());
    return shown;
}

} // namespace

Figure ht_figure(const Stage& stage, std::vector<HtPointer> pointers, const View& view, ShapeId id) {
    const Table& table = stage.problem.table;
    Grid grid{.id = id,
              .headings = ht_headings(stage.arity()),
              .widest = {std::to_string(stage.tree().size()), "", weight_text(table, table.total)},
              .rows = stage.tree().size(),
              .in_sight = {},
              .tagged = true};
    grid.headings.insert(grid.headings.begin(), {"", stage.say("queue.array_symbol")});
    for (std::size_t leaf = 1; leaf <= std::min(stage.tree().leaf_count(), handful); ++leaf) {
        grid.widest[1] = std::max(grid.widest[1], ht_symbol(stage, node_id(leaf)),
                                  [](const std::string& a, const std::string& b) { return a.size() < b.size(); });
    }
    drop_middle_children(grid.headings, stage.arity());
    for (const HtPointer& pointer : pointers) {
        grid.in_sight.insert(grid.in_sight.begin(), number(pointer.row) - 1);
    }
    if (pointers.empty()) {
        grid.in_sight = {0, stage.tree().leaf_count() + stage.merges - 1};
    }
    grid.row = [&stage, pointers = std::move(pointers)](std::size_t index) {
        GridRow row = ht_grid_row(stage, node_id(index + 1));
        if (const auto pointer = std::ranges::find(pointers, node_id(index + 1), &HtPointer::row);
            pointer != pointers.end()) {
            row.tag = pointer->tag;
            row.tone = pointer->tone;
        }
        return row;
    };
    return grid_figure("ht", std::move(grid), view).headed(stage.say("queue.array_heading"));
}

} // namespace huffviz::ui
