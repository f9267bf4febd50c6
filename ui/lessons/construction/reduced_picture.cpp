#include "lessons/construction/pictures.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

/// Column m holds the trees that wait after m merges, heaviest first:
///
///     1   a  0.5 ────── 0.5 ─0┐ ── 1
///     00  b  0.3 ─0┐ ┌─ 0.5 ─1┘
///     01  c  0.2 ─1┘─┘
class ReducedSources {
public:
    /// Sets out the table at the largest font that the room holds.
    ReducedSources(Scene& scene, const Stage& stage, const NodeLooks& look, Rect room, const View& view)
        : scene_(scene), stage_(stage), look_(look), view_(view) {
        const Table& table = stage.problem.table;
        float entry = 1.2F; // All widths are in font sizes until the font is chosen.
        for (std::size_t node = 1; node <= stage.tree().size(); ++node) {
            entry = std::max(entry, text_width(weight(node_id(node)), {1, Face::bold}));
        }
        for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
            words_ = std::max(words_, 0.62F * px(stage.tree().depth(leaf_of(symbol)) + 1));
            names_ = std::max(names_, text_width(name(leaf_of(symbol)), {1, Face::bold}) + 0.1F);
        }
        entry += 0.6F;
        const float merges = px(stage.trace().merge_count());
        const float rows = px(stage.tree().leaf_count()) + 0.7F;
        const float fixed = words_ + names_ + 1.2F + (merges + 1) * entry;
        least_ = {(fixed + 2 * merges) * text_size::least, rows * 1.6F * text_size::least};
        font_ = std::min({text_size::huge / text_size::least, room.w / least_.w, room.h / least_.h}) * text_size::least;
        const float gap = std::min((room.w - fixed * font_) / merges, 4.5F * font_);
        pitch_ = {entry * font_ + gap, std::min(room.h / rows, 3 * font_)};
        entry_ = {entry * font_, 1.35F * font_};
        corner_ = room.centre() - Point{fixed * font_ + merges * gap, rows * pitch_.h} * 0.5F;
    }

    [[nodiscard]] Size least_size() const { return {least_.w + 1, least_.h + 1}; }

    void draw(const RowLooks& codewords) {
        std::vector<NodeId> before;
        for (std::size_t column = 0; column <= stage_.merges; ++column) {
            const std::vector<NodeId> trees = trees_of(column);
            for (std::size_t row = 0; row < trees.size(); ++row) {
                if (trees[row] != NodeId::none) {
                    draw_entry(column, row, trees[row]);
                }
            }
            column == 0 ? draw_symbols(trees, codewords) : draw_links(column, before, trees);
            before = trees;
        }
        draw_columns_to_come();
    }

private:
    [[nodiscard]] std::string weight(NodeId node) const {
        return weight_text(stage_.problem.table, stage_.tree().weight(node));
    }
    [[nodiscard]] std::string name(NodeId leaf) const {
        const std::optional<SymbolIndex> symbol = stage_.tree().symbol(leaf);
        return symbol ? symbol_name(stage_.problem.table.symbols[*symbol], stage_.say, 8) : stage_.name(leaf);
    }
    [[nodiscard]] Rect cell(std::size_t column, std::size_t row) const {
        const Point first = corner_ + Point{(words_ + names_ + 1.2F) * font_ + entry_.w / 2, pitch_.h};
        return Rect::around(first + Point{px(column) * pitch_.w, px(row) * pitch_.h}, entry_);
    }

    /// A sum stands alone at the foot of its column until it is put in its place.
    [[nodiscard]] std::vector<NodeId> trees_of(std::size_t column) const {
        std::vector<NodeId> trees = waiting_trees(stage_.trace(), column * stage_.arity(), column, SIZE_MAX);
        std::ranges::reverse(trees);
        if (stage_.is_filling()) {
            std::ranges::sort(trees);
        } else if (stage_.kind == Stage::Kind::merge && column == stage_.merges) {
            std::ranges::fill(trees, NodeId::none);
            trees.back() = stage_.trace().merged(column - 1);
        }
        return trees;
    }

    /// While merging, only the columns at work have colour. Afterwards a path is lit through them all.
    [[nodiscard]] NodeLook look_at(std::size_t column, NodeId node) const {
        NodeLook look = look_(node);
        if (view_.lit && stage_.tree().contains(node, leaf_of(*view_.lit))) {
            look.tone = view_.theme.lit;
        } else if (stage_.kind != Stage::Kind::done && column < stage_.merge) {
            look.tone.reset();
        }
        return look;
    }

    void draw_entry(std::size_t column, std::size_t row, NodeId node) {
        const ShapeId id = ShapeId("reduced") / column / number(node);
        const NodeLook look = look_at(column, node);
        const bool is_sum = column > 0 && node == stage_.trace().merged(column - 1);
        const Tone tone = look.tone.value_or(Tone{is_sum ? view_.theme.text : view_.theme.page, view_.theme.page});
        Shape& box = scene_.box(id, cell(column, row), tone, 6, look.tone ? 2.2F : 1.2F);
        box.symbol = stage_.tree().symbol(node);
        if (look.clickable && (is_sum || (column == stage_.merge && stage_.tree().is_leaf(node)))) {
            box.target = {Target::Kind::node, number(node), "tree"};
        }
        scene_.text(id / "weight", cell(column, row).centre(), weight(node),
                    {{font_, is_sum || look.tone ? Face::bold : Face::regular}, view_.theme.text, Align::centre});
    }

    void draw_columns_to_come() {
        for (std::size_t column = stage_.merges + 1; column <= stage_.trace().merge_count(); ++column) {
            for (std::size_t row = 0; row < stage_.tree().leaf_count() - column * (stage_.arity() - 1); ++row) {
                const Tone tone{faded(view_.theme.faint, 0.7F), view_.theme.page};
                scene_.box(ShapeId("reduced gap") / column / row, cell(column, row), tone, 6, 1).dashed = true;
            }
        }
    }

    void draw_symbols(const std::vector<NodeId>& leaves, const RowLooks& codewords) {
        const auto put = [&](ShapeId id, float y, const std::string& word, const std::string& symbol, Font font,
                             Colour ink) {
            const Rect place{corner_.x, y - entry_.h / 2, words_ * font_, entry_.h};
            scene_.text_in(id / "word", place, word, {font, ink, Align::right});
            scene_.text_in(id / "name", {place.right() + 0.7F * font_, place.y, names_ * font_, place.h}, symbol,
                           {{font.size, Face::bold}, ink, Align::centre});
        };
        for (std::size_t row = 0; row < leaves.size(); ++row) {
            const std::optional<SymbolIndex> symbol = stage_.tree().symbol(leaves[row]);
            const RowLook word = symbol ? codewords(*symbol) : RowLook{"–"};
            put(ShapeId("reduced row") / number(leaves[row]), cell(0, row).centre().y, word.code, name(leaves[row]),
                {font_, Face::mono_bold}, word.tone ? word.tone->ink : view_.theme.text);
        }
    }

    /// A thin line carries each weight over. The merged ones get their digits, a bracket, and a line to their sum.
    void draw_links(std::size_t column, const std::vector<NodeId>& before, const std::vector<NodeId>& after) {
        const ShapeId id = ShapeId("reduced link") / column;
        const float left = cell(column - 1, 0).right();
        const float right = cell(column, 0).x;
        const float bracket = left + 0.95F * font_;
        const auto y_of = [&](std::size_t row) { return cell(0, row).centre().y; };
        const auto y_after = [&](NodeId node) {
            return y_of(static_cast<std::size_t>(std::ranges::find(after, node) - after.begin()));
        };
        const NodeId sum = stage_.trace().merged(column - 1);
        const std::size_t first = before.size() - stage_.arity();
        for (std::size_t row = 0; row < first && after.front() != NodeId::none; ++row) {
            scene_.line(id / row, {left, y_of(row)}, {right, y_after(before[row])}, view_.theme.faint, 1.2F);
        }
        const auto is_lit = [&](NodeId node) { return look_at(column - 1, node).tone.has_value(); };
        const auto ink_of = [&](NodeId node) {
            return look_at(column - 1, node).tone.value_or(view_.theme.plain()).ink;
        };
        const Colour ink = std::ranges::any_of(stage_.tree().children(sum), is_lit) ? ink_of(sum) : view_.theme.text;
        for (std::size_t row = first; row < before.size(); ++row) {
            scene_.line(id / row, {left, y_of(row)}, {bracket, y_of(row)}, is_lit(before[row]) ? ink : view_.theme.text,
                        2);
            scene_.text(
                id / row / "digit", {(left + bracket) / 2, y_of(row) - 0.6F * font_},
                std::string(1, branch_digits[stage_.tree().branch(before[row])]),
                {{std::max(0.8F * font_, text_size::least), Face::mono_bold}, ink_of(before[row]), Align::centre});
        }
        const Point middle{bracket, (y_of(first) + y_of(before.size() - 1)) / 2};
        const float riser = (bracket + right) / 2;
        const std::array<Point, 4> way{middle, {riser, middle.y}, {riser, y_after(sum)}, {right, y_after(sum)}};
        scene_.line(id / "bracket", {bracket, y_of(first)}, {bracket, y_of(before.size() - 1)}, ink, 2);
        for (std::size_t i = 1; i < way.size(); ++i) {
            scene_.line(id / "way" / i, way[i - 1], way[i], ink, 2);
        }
    }

    Scene& scene_;
    const Stage& stage_;
    const NodeLooks& look_;
    const View& view_;
    float words_ = 1; ///< The widths of the codewords and of the symbols, in font sizes.
    float names_ = 1;
    Size least_;
    float font_ = 0;
    Size entry_;
    Size pitch_;
    Point corner_;
};

} // namespace

Figure reduced_figure(const Stage& stage, const NodeLooks& look, const RowLooks& codewords, Figure trees,
                      const View& view) {
    Scene unused;
    const Size least = ReducedSources(unused, stage, look, view.area(), view).least_size();
    if (least.w > view.size.w * 0.94F) {
        return trees;
    }
    trees.heading = stage.say("build.reduced_heading");
    trees.sizes = {least};
    trees.cramped.reset();
    trees.draw_zoomed = [=, &stage](Scene& scene, Rect room, float /*zoom*/) {
        ReducedSources(scene, stage, look, room, view).draw(codewords);
    };
    return trees;
}

} // namespace huffviz::ui
