#include "base/unicode.hpp"
#include "lessons/practice/figures.hpp"
#include "practice/typed_numbers.hpp"
#include "text/rules_text.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

constexpr std::size_t longest_ht_cell = 5; ///< In characters, for what the user typed.

/// The cells of a row that are given; the others are empty.
std::vector<std::string> ht_given(const Exercise& exercise, NodeId node) {
    const Forest& tree = exercise.tree;
    std::vector<std::string> cells{std::to_string(number(node))};
    if (tree.is_leaf(node)) {
        cells.insert(cells.end(), {exercise.table.text(tree.weight(node)), ""});
    }
    cells.resize(tree.arity() + 3, tree.is_leaf(node) ? "0" : "");
    return cells;
}

/// What was typed, dealt into the cells that are not given.
std::vector<std::string> ht_typed(std::span<const std::string> given, std::string_view line) {
    const std::vector<std::string> items = typed_items(line);
    std::vector<std::string> cells;
    auto item = items.begin();
    for (const std::string& cell : given) {
        cells.push_back(cell.empty() && item != items.end() ? shortened(*item++, longest_ht_cell) : "");
    }
    return cells;
}

/// The leaves beside the merged nodes, or in a narrow room above them.
class HtTable {
public:
    HtTable(ExerciseFigures figures, AnswerLines lines, std::optional<std::size_t> selected)
        : figures_(std::move(figures)), tree_(figures_.exercise.tree), lines_(std::move(lines)), selected_(selected),
          headings_(ht_headings(tree_.arity())) {
        headings_.insert(headings_.begin(), "i");
        const Table& table = figures_.exercise.table;
        for (std::size_t column = 0; column < headings_.size(); ++column) {
            const std::string widest = column == 1 ? table.text(table.total) : "00";
            widths_.push_back(std::max(text_width(headings_[column], bold), text_width(widest, bold)) + 8);
            width_ += widths_.back();
        }
    }

    /// There is always a merged node fewer than leaves, which leaves a row for the legend.
    [[nodiscard]] Size side_by_side() const { return {2 * width_ + gap, px(tree_.leaf_count() + 1) * pitch}; }
    [[nodiscard]] Size stacked() const { return {width_, px(tree_.size() + 2) * pitch}; }

    void operator()(Scene& scene, Rect room) const {
        const auto fit = [&](Size size) { return std::min(room.w / size.w, room.h / size.h); };
        const bool is_beside = fit(side_by_side()) >= fit(stacked());
        const float height = pitch * room.h / (is_beside ? side_by_side() : stacked()).h;
        const float width = is_beside ? (room.w - gap) / 2 : room.w;
        Rect column = room.cut_left(width);
        for (std::size_t i = 0; i < tree_.size(); ++i) {
            const bool begins_second = is_beside && i == tree_.leaf_count();
            column = begins_second ? room.cut_right(width) : column;
            if (i == 0 || begins_second) {
                draw_cells(scene, ShapeId("ht heading") / i, column.cut_top(height), headings_, bold, theme().muted);
            }
            draw_row(scene, i, column.cut_top(height));
        }
        scene.text_in("ht legend", column.cut_top(height), figures_.say("practice.ht_legend"),
                      {{text_size::least}, theme().muted, Align::right});
    }

private:
    static constexpr Font bold{text_size::least, Face::bold};
    static constexpr float pitch = 18;
    static constexpr float gap = 12;

    [[nodiscard]] const Theme& theme() const { return figures_.view.theme; }

    void draw_cells(Scene& scene, ShapeId id, Rect row, std::span<const std::string> cells, Font font,
                    Colour ink) const {
        const float stretch = row.w / width_;
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (const Rect cell = row.cut_left(widths_[column] * stretch); !cells[column].empty()) {
                scene.text_in(id / column, cell.inset(2, 0), cells[column], {font, ink, Align::centre});
            }
        }
    }

    void draw_row(Scene& scene, std::size_t i, Rect row) const {
        const ShapeId id = ShapeId("ht") / i;
        const bool is_selected = selected_ == i;
        scene.box(id, row.inset(0, 0.75F), is_selected ? theme().x : figures_.outline(), 2, is_selected ? 1.5F : 0.75F)
            .target = selected_ ? Target{Target::Kind::item, i, "ht"} : Target{};
        const std::vector<std::string> given = ht_given(figures_.exercise, node_id(i + 1));
        draw_cells(scene, id / "given", row, given, {text_size::least}, theme().text);
        draw_cells(scene, id / "typed", row, ht_typed(given, i < lines_.size() ? lines_[i] : ""), bold, theme().x.ink);
        float x = row.x;
        for (std::size_t column = 1; column < given.size(); ++column) {
            x += widths_[column - 1] * row.w / width_;
            scene.line(id / "rule" / column, {x, row.y + 1}, {x, row.bottom() - 1}, theme().faint, 0.75F).layer =
                Layer::overlay;
        }
    }

    ExerciseFigures figures_;
    const Forest& tree_;
    AnswerLines lines_;
    std::optional<std::size_t> selected_;
    std::vector<std::string> headings_;
    std::vector<float> widths_;
    float width_ = 0;
};

} // namespace

Figure ExerciseFigures::ht_table(const AnswerLines& lines, std::optional<std::size_t> selected) const {
    const HtTable table(*this, lines, selected);
    return {
        .name = "ht_table", .sizes = {table.side_by_side(), table.stacked()}, .draw = table, .stretch = {1.5F, 1.6F}};
}

} // namespace huffviz::ui
