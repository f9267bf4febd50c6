#include "figures/cost_area.hpp"

#include "text/spelling.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <ranges>

namespace huffviz::ui {
namespace {

constexpr float thinnest_subtree = 2;
constexpr float least_area_font = text_size::least;

/// A strip, a column, or a sliver: a subtree too narrow to show its strips.
struct AreaPiece {
    NodeId node = NodeId::none;
    float x = 0;
    float w = 0;
    std::size_t depth = 0;            ///< A strip's row; how many rows a column or a sliver reaches down.
    std::optional<std::size_t> above; ///< The index of the strip that it hangs from,
    std::size_t strips_above = 0;     ///< and how many there are up to the top.
};

struct AreaPieces {
    std::vector<AreaPiece> strips;
    std::vector<AreaPiece> columns; ///< With the slivers, from the left.
    std::size_t rows = 1;           ///< Once every merge is made.
};

NodeId middle_leaf(const Forest& forest, NodeId node) {
    Weight ahead(forest.weight(node).units() / 2);
    while (!forest.is_leaf(node)) {
        for (const NodeId child : forest.children(node)) {
            if (child != NodeId::none) {
                node = child;
                if (ahead < forest.weight(child)) {
                    break;
                }
                ahead -= forest.weight(child);
            }
        }
    }
    return node;
}

AreaPieces area_pieces(const CostArea& area, float left, float width) {
    const Forest& forest = area.forest;
    AreaPieces pieces;
    std::vector<AreaPiece> waiting;
    const std::vector<NodeId> tops = area.tops();
    for (const NodeId root : std::views::reverse(tops)) {
        waiting.push_back({.node = root});
    }
    for (Weight passed; !waiting.empty();) {
        AreaPiece piece = waiting.back();
        waiting.pop_back();
        const NodeId node = piece.node;
        if (node == NodeId::none || forest.symbols_below(node) == 0) {
            continue;
        }
        piece.x = left + width * px(share(passed, area.table.total));
        piece.w = width * px(share(forest.weight(node), area.table.total));
        piece.depth = piece.strips_above;
        const bool opens = !forest.is_leaf(node) && piece.w >= thinnest_subtree;
        if (area.has_strip(node) && (opens || forest.is_leaf(node))) {
            pieces.strips.push_back(piece);
            piece.above = pieces.strips.size() - 1;
            piece.depth = ++piece.strips_above;
        }
        if (opens) {
            for (const NodeId child : std::views::reverse(forest.children(node))) {
                waiting.push_back({.node = child, .above = piece.above, .strips_above = piece.strips_above});
            }
            continue;
        }
        passed += forest.weight(node);
        if (forest.symbol_count() > 256 && std::floor(piece.x) == std::floor(piece.x + piece.w)) {
            continue; // Its pixel is left to a neighbour.
        }
        const NodeId leaf = middle_leaf(forest, node);
        for (NodeId at = leaf; at != node; piece.depth += area.has_strip(at) ? 1U : 0U) {
            at = forest.parent(at);
        }
        pieces.rows = std::max(pieces.rows, forest.depth(leaf));
        pieces.columns.push_back(piece);
    }
    return pieces;
}

class AreaPainter {
public:
    AreaPainter(Scene& scene, const CostArea& area, Rect room, const View& view)
        : scene_(scene), area_(area), view_(view), theme_(view.theme), room_(room),
          plain_(area.plain.value_or(Tone{theme_.muted, theme_.track})),
          font_(std::clamp(std::min(room.h / 14, room.w / 28), text_size::least / 0.75F, text_size::large)) {
        axis_ = room.cut_left(area.axis && room.w > 420 ? 3.1F * font_ : 0);
        room.cut_right(area.margin);
        drawn_.heads = room.cut_top(2.4F * font_).h;
        pieces_ = area_pieces(area, room.x, room.w);
        rows_ = area.rows;
        if (rows_ == 0) {
            rows_ = std::max(pieces_.rows, area.saved_above);
            for (const AreaLevel& level : area.levels) {
                rows_ = std::max(rows_, level.ruled ? static_cast<std::size_t>(std::ceil(level.digits)) : 0);
            }
        }
        drawn_.frame = room;
        drawn_.row = room.h / px(rows_);
        drawn_.font_size = font_;
        gap_ = std::min(drawn_.row / 20, 2.0F);
        two_lines_ = area.digits && area.weights && drawn_.row >= 36;
    }

    DrawnArea paint() {
        number_rows();
        mark_saved();
        const auto is_outlined = [&](const AreaPiece& piece) { return own_tone(piece.node).has_value(); };
        if (std::ranges::count_if(pieces_.columns, is_outlined) == 1) {
            outlined_ = *std::ranges::find_if(pieces_.columns, is_outlined);
        }
        for (const AreaPiece& piece : pieces_.strips) {
            strip(piece);
        }
        for (const AreaPiece& piece : pieces_.columns) {
            column(piece);
        }
        name_columns();
        rule_levels();
        return std::move(drawn_);
    }

private:
    [[nodiscard]] ShapeId id(const char* part, NodeId node) const { return area_.group / part / known_as(node); }
    [[nodiscard]] std::uint64_t known_as(NodeId node) const {
        return area_.identity ? area_.identity(node) : number(node);
    }
    [[nodiscard]] Rect rows(const AreaPiece& piece, std::size_t from, std::size_t to) const {
        from = std::min(from, rows_);
        return {piece.x, drawn_.frame.y + px(from) * drawn_.row, piece.w, px(std::min(to, rows_) - from) * drawn_.row};
    }
    [[nodiscard]] Rect with_gaps(Rect rect) const { return rect.inset(std::min(gap_, rect.w / 12), gap_); }
    [[nodiscard]] bool is_paid(std::size_t row) const { return area_.paid_below != 0 && row >= area_.paid_below; }
    [[nodiscard]] std::optional<Tone> own_tone(NodeId node) const {
        if (view_.lit && node == leaf_of(*view_.lit)) {
            return theme_.lit;
        }
        return area_.tone ? area_.tone(node) : std::nullopt;
    }
    [[nodiscard]] std::optional<std::string> own_label(NodeId node) const {
        return area_.label ? area_.label(node) : std::nullopt;
    }

    /// Null, and nothing is drawn, if the text could not be read in that room.
    Shape* legible(ShapeId id, Rect room, const std::string& text, const TextStyle& style) {
        const bool fits = !text.empty() && room.h >= least_area_font * line_height && room.w >= least_area_font / 2 &&
                          text_width(text, {least_area_font, style.font.face}) <= room.w;
        if (!fits) {
            return nullptr;
        }
        Shape& shape = scene_.text_in(id, room, text, style);
        texts_.push_back(shape.rect.inset(-3, 0));
        return &shape;
    }

    void number_rows() {
        const auto stride = static_cast<std::size_t>(std::ceil(font_ / drawn_.row));
        for (std::size_t row = 0; axis_.w > 0 && row < rows_; row += stride) {
            const float y = drawn_.frame.y + (px(row) + 0.5F) * drawn_.row;
            if (y + font_ * 0.45F <= room_.bottom()) {
                scene_.text_in(area_.group / "row" / row, {axis_.x, y - font_ / 2, axis_.w - 10, font_},
                               area_.say(area_.forest.arity() == 2 ? "area.bit" : "area.digit", {{"n", row + 1}}),
                               {{0.75F * font_}, theme_.muted, Align::right});
            }
        }
    }

    /// One block for each run of columns that end at the same height.
    void mark_saved() {
        const std::vector<AreaPiece>& columns = pieces_.columns;
        for (std::size_t first = 0, last = 0; first < columns.size(); first = last) {
            AreaPiece run = columns[first];
            Weight weight;
            bool exact = true;
            for (; last < columns.size() && columns[last].depth == run.depth; ++last) {
                weight += area_.forest.weight(columns[last].node);
                run.w = columns[last].x + columns[last].w - run.x;
                exact = exact && area_.forest.is_leaf(columns[last].node) && columns[last].w >= thinnest_subtree;
            }
            if (run.depth >= std::min(area_.saved_above, rows_)) {
                continue;
            }
            const Rect block = with_gaps(rows(run, run.depth, area_.saved_above));
            Shape& box = scene_.box(id("saved", run.node), block, theme_.z, radius(block), block.w > 8 ? 2 : 0);
            box.dashed = true;
            box.layer = Layer::back;
            const std::size_t digits = area_.saved_above - run.depth;
            const std::string product = weight_text(area_.table, weight * digits);
            const std::string whole = area_.say(
                "area.saved", {{"weight", weight_text(area_.table, weight)}, {"digits", digits}, {"cost", product}});
            const TextStyle style{{font_, Face::bold}, theme_.z.ink, Align::centre};
            if (exact) {
                legible(id("saving", run.node), block.inset(4, 1),
                        text_width(whole, style.font) * 0.7F < block.w ? whole : product, style);
            }
        }
    }

    static float radius(Rect rect) { return std::min({rect.w / 6, rect.h / 6, 8.0F}); }

    void strip(const AreaPiece& piece) {
        Rect& label = labels_.emplace_back();
        if (piece.depth >= rows_) {
            return;
        }
        const Rect rect = rows(piece, piece.depth, piece.depth + 1);
        const Rect box = with_gaps(rect);
        const std::optional<Tone> own = own_tone(piece.node);
        const Tone tone = own.value_or(is_paid(piece.depth) ? theme_.y : plain_);
        const float stroke = std::min({own ? 3.0F : 1.75F, box.w / 6, box.h / 6});
        scene_.box(id("strip", piece.node), box, tone, radius(box), stroke).layer = Layer::back;
        drawn_.strips.emplace_back(piece.node, rect);
        if (!area_.weights || (area_.digits && !two_lines_)) {
            return;
        }
        Rect room = box.inset(std::min(box.w / 12, 8.0F), std::min(box.h / 20, 4.0F));
        room.h = two_lines_ ? std::min(0.42F * room.h, 1.1F * font_) : room.h;
        const std::string text =
            own_label(piece.node).value_or(weight_text(area_.table, area_.forest.weight(piece.node)));
        const TextStyle style = two_lines_ ? TextStyle{{0.8F * font_, Face::bold}, tone.ink}
                                           : TextStyle{{font_, Face::bold}, tone.ink, Align::centre};
        room = two_lines_ ? room : clear_of_outline(room, text_width(text, style.font));
        if (const Shape* const shape = legible(id("weight", piece.node), room, text, style)) {
            label = shape->rect.inset(-2, -1);
        }
    }

    /// If the outlined column would cut a text of this width in the middle of `room`, the wider part beside it.
    [[nodiscard]] Rect clear_of_outline(Rect room, float width) const {
        const auto cuts = [&](float x) { return std::abs(x - room.centre().x) < width / 2 + 2; };
        if (!outlined_ || (!cuts(outlined_->x) && !cuts(outlined_->x + outlined_->w))) {
            return room;
        }
        const float left = std::max(outlined_->x - room.x, 0.0F);
        const float right = std::max(room.right() - outlined_->x - outlined_->w, 0.0F);
        return left > right ? room.cut_left(left) : room.cut_right(right);
    }

    void column(const AreaPiece& piece) {
        const std::optional<SymbolIndex> symbol = area_.forest.symbol(piece.node);
        if (!symbol) {
            const std::size_t from = piece.strips_above;
            const std::size_t turn =
                area_.paid_below == 0 ? piece.depth : std::clamp(area_.paid_below, from, piece.depth);
            sliver(id("sliver", piece.node), rows(piece, from, turn), plain_);
            sliver(id("paid", piece.node), rows(piece, turn, piece.depth), theme_.y);
            return;
        }
        const Rect rect = rows(piece, 0, piece.depth);
        const std::optional<Tone> tone = own_tone(piece.node);
        Shape& shape = scene_.box(id("column", piece.node), rect, {tone ? tone->ink : Colour{}, {}}, radius(rect),
                                  tone && rect.h > 0 ? 3 : 0);
        shape.layer = Layer::edge;
        shape.symbol = symbol;
        drawn_.columns.emplace_back(piece.node, rect);
        NodeId below = piece.node;
        for (auto at = piece.above; at && piece.w >= 5; at = pieces_.strips[*at].above) {
            if (pieces_.strips[*at].depth < rows_) {
                cell(piece, *at, area_.forest.branch(below), tone);
            }
            below = pieces_.strips[*at].node;
        }
    }

    void sliver(ShapeId id, Rect rect, Tone tone) {
        if (rect.h > 0) {
            rect.w = std::max(rect.w, 1.0F);
            scene_.backdrop(id, rect, mix(tone.fill, tone.ink, 0.5F));
        }
    }

    /// Where a column crosses a strip.
    void cell(const AreaPiece& column, std::size_t index, std::size_t branch, std::optional<Tone> tone) {
        const AreaPiece& strip = pieces_.strips[index];
        const ShapeId name = id("cell", column.node) / known_as(strip.node);
        Rect rect = rows(column, strip.depth, strip.depth + 1).inset(0, gap_ + 1);
        if (tone) {
            scene_.backdrop(name, rect.inset(1, 0), tone->fill);
        }
        if (const Rect label = labels_[index]; column.x > strip.x + 1) {
            const float top = label.x < rect.x && rect.x < label.right() ? label.bottom() : rect.y;
            scene_.line(name / "wall", {rect.x, std::min(top, rect.bottom())}, {rect.x, rect.bottom()},
                        faded(plain_.ink, 0.5F));
        }
        if (area_.digits) {
            rect.cut_top(two_lines_ ? std::min(0.42F * rect.h, 1.1F * font_) + std::min(rect.h / 20, 4.0F) : 0);
            legible(name / "digit", rect.inset(0.2F * rect.w, 0.05F * rect.h), std::string(1, branch_digits[branch]),
                    {{1.25F * font_, Face::mono_bold}, tone ? tone->ink : theme_.text, Align::centre});
        }
    }

    void name_columns() {
        for (const auto& [node, rect] : drawn_.columns) {
            const SymbolIndex symbol = number(node) - 1;
            const std::optional<Tone> tone = own_tone(node);
            Rect room =
                Rect{rect.x, rect.y - drawn_.heads, rect.w, drawn_.heads - 2}.inset(std::min(rect.w / 8, 3.0F), 0);
            if (room.w < least_area_font / 2) {
                continue;
            }
            Shape* const name = legible(id("name", node), room.cut_top(1.35F * font_),
                                        own_label(node).value_or(symbol_name(area_.table.symbols[symbol], area_.say)),
                                        {{1.15F * font_, Face::bold}, tone ? tone->ink : theme_.text, Align::centre});
            if (name != nullptr) {
                name->symbol = symbol;
                legible(id("share", node), room.inset(std::min(room.w / 10, 4.0F), 0),
                        weight_text(area_.table, area_.forest.weight(node)),
                        {{0.8F * font_}, tone ? tone->ink : theme_.muted, Align::centre});
            }
        }
    }

    /// Across the frame, with a gap for any text in its way.
    void rule(ShapeId name, float y, Colour ink) {
        std::vector<Rect> gaps;
        std::ranges::copy_if(texts_, std::back_inserter(gaps),
                             [&](Rect text) { return std::abs(text.centre().y - y) < 0.4F * text.h; });
        std::ranges::sort(gaps, {}, &Rect::x);
        gaps.push_back({.x = drawn_.frame.right()});
        float x = drawn_.frame.x;
        for (std::size_t i = 0; i < gaps.size(); x = gaps[i++].right()) {
            if (gaps[i].x > x) {
                scene_.line(name / i, {x, y}, {gaps[i].x, y}, ink, 2.5F).dashed = true;
            }
        }
    }

    /// Their words stand as near to them as they can without meeting.
    void rule_levels() {
        std::vector<AreaLevel> levels = area_.levels;
        std::ranges::stable_sort(levels, {}, &AreaLevel::digits);
        const Rect frame = drawn_.frame;
        const float tall = std::min(2.3F * font_, room_.h / px(std::max<std::size_t>(levels.size(), 1)));
        float free_from = room_.y;
        for (std::size_t i = 0; i < levels.size(); ++i) {
            const AreaLevel& level = levels[i];
            const ShapeId name = area_.group / "level" / level.id.value();
            const float y = std::min(frame.y + px(level.digits) * drawn_.row, frame.bottom());
            const float top =
                std::min(std::max(y - tall / 2, free_from), room_.bottom() - px(levels.size() - i) * tall);
            free_from = top + tall;
            if (level.ruled) {
                rule(name, y, level.ink);
            }
            if (area_.margin > 40) {
                Rect words{frame.right() + 18, top, area_.margin - 18, 0.94F * tall};
                if (level.ruled) {
                    scene_.line(name / "lead", {frame.right(), y}, {words.x - 5, words.centre().y}, level.ink, 2);
                }
                scene_.text_in(name / "title", words.cut_top(words.h / 2), level.title,
                               {{0.9F * font_, Face::bold}, level.ink});
                scene_.text_in(name / "detail", words, level.detail, {{0.9F * font_}, level.ink});
            }
        }
    }

    Scene& scene_;
    const CostArea& area_;
    const View& view_;
    const Theme& theme_;
    Rect room_;
    Tone plain_;
    float font_;
    Rect axis_;
    AreaPieces pieces_;
    std::optional<AreaPiece> outlined_; ///< The column with a tone, if only one has.
    std::size_t rows_ = 1;
    float gap_ = 0;
    bool two_lines_ = false;   ///< Whether a strip has its weight above its digits.
    std::vector<Rect> labels_; ///< Where each strip has its weight.
    std::vector<Rect> texts_;  ///< Of all that legible() drew.
    DrawnArea drawn_;
};

} // namespace

std::optional<Rect> DrawnArea::rect_of(NodeId node) const {
    for (const auto* pieces : {&columns, &strips}) {
        for (const auto& [drawn, rect] : *pieces) {
            if (drawn == node) {
                return rect;
            }
        }
    }
    return std::nullopt;
}

DrawnArea draw_cost_area(Scene& scene, const CostArea& area, Rect room, const View& view) {
    return AreaPainter(scene, area, room, view).paint();
}

Figure cost_area_figure(CostArea area, const View& view, std::function<void(Scene&, const DrawnArea&)> then) {
    const float width = 260 + area.margin;
    return {.name = "area",
            .sizes = {{width, 170}},
            .draw =
                [area = std::move(area), view, then = std::move(then)](Scene& scene, Rect room) {
                    const DrawnArea drawn = draw_cost_area(scene, area, room, view);
                    if (then) {
                        then(scene, drawn);
                    }
                },
            .cramped = Size{width - 60, 120},
            .stretch = fills_room,
            .most_zoom = 1.5F};
}

} // namespace huffviz::ui
