#include "lessons/construction/queues/heap_picture.hpp"

#include "lessons/construction/queue_view.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <optional>
#include <vector>

namespace huffviz::ui {
namespace {

/// The part of the heap that is shown: the top levels under one slot.
struct HeapWindow {
    std::size_t levels = 0;
    std::size_t top = 1;

    /// As many levels as a phone has room for, far enough down to hold the move on show.
    HeapWindow(const Stage& stage, float entry_width) {
        constexpr float widest_for_four_levels = 38;
        const std::size_t capacity = stage.replay.slots().size();
        const std::size_t most = entry_width <= widest_for_four_levels || capacity <= 9 ? 4 : 3;
        const std::optional<Move> move = stage.move();
        const std::size_t deepest = move && move->kind != Move::Kind::take ? std::max(move->a, move->b) : 1;
        levels = std::min<std::size_t>(std::bit_width(capacity), most);
        top = std::max<std::size_t>(deepest >> (levels - 1), 1);
    }
    [[nodiscard]] std::size_t places() const { return (std::size_t{1} << levels) - 1; }
    /// Places are numbered like slots, but from the top of the window.
    [[nodiscard]] Slot slot_at(std::size_t place) const {
        const std::size_t level = std::bit_width(place) - 1;
        return static_cast<Slot>((top << level) + place - (std::size_t{1} << level));
    }
};

class HeapPicture {
public:
    HeapPicture(const Stage& stage, const View& view)
        : stage_(stage), view_(view), move_(stage.move()), entry_{entry_width(stage), 22}, window_(stage, entry_.w),
          places_(std::min(stage.replay.slots().size(), window_.places())),
          array_rows_(px(places_) * entry_.w > widest_array ? 2 : 1) {}

    [[nodiscard]] const HeapWindow& window() const { return window_; }
    [[nodiscard]] Size size() const {
        return {std::max(px(tips()) * (entry_.w + 4), px(array_columns()) * entry_.w) + 1,
                px(window_.levels) * level_pitch + px(array_rows_) * array_pitch};
    }

    void draw(Scene& scene, Rect room) const {
        const Rect array = room.cut_bottom(px(array_rows_) * array_pitch);
        const float left = array.centre().x - px(array_columns()) * entry_.w / 2;
        for (std::size_t place = 1; place <= places_ && window_.slot_at(place) <= stage_.replay.slots().size();
             ++place) {
            const std::size_t row = (place - 1) / array_columns();
            const Point corner{left + entry_.w * px((place - 1) % array_columns()), array.y + array_pitch * px(row)};
            draw_in_tree(scene, place, room);
            draw_in_array(scene, window_.slot_at(place), {corner.x, corner.y, entry_.w, entry_.h});
        }
        if (stage_.is_move && !stage_.taken().empty() && window_.levels > 1) {
            draw_taken(scene, room);
        }
    }

private:
    static constexpr Font font{text_size::least, Face::bold};
    static constexpr float level_pitch = 34;
    static constexpr float array_pitch = 39;
    static constexpr float widest_array = 350;

    /// How many entries stand side by side at the bottom of the tree. A last level of one or two squeezes in.
    [[nodiscard]] std::size_t tips() const { return places_ == 8 ? 5 : std::size_t{1} << (window_.levels - 1); }
    [[nodiscard]] std::size_t array_columns() const { return (places_ + array_rows_ - 1) / array_rows_; }

    [[nodiscard]] Rect rect_at(std::size_t place, Rect tree) const {
        const std::size_t level = std::bit_width(place) - 1;
        const float across = (px(place - (std::size_t{1} << level)) + 0.5F) / px(std::size_t{1} << level);
        const float x = std::max(tree.w * across, entry_.w / 2);
        return Rect::around({tree.x + x, tree.y + entry_.h / 2 + tree.h / px(window_.levels) * px(level)}, entry_);
    }

    [[nodiscard]] bool in_move(Slot slot) const {
        return move_ && (slot == move_->a || (slot == move_->b && move_->kind != Move::Kind::take));
    }

    void draw_entry(Scene& scene, ShapeId group, NodeId node, bool is_busy, Rect rect, float radius) const {
        const Theme& theme = view_.theme;
        const bool lit = view_.lit && stage_.tree().contains(node, leaf_of(*view_.lit));
        const Tone tone = lit ? theme.lit : stage_.tone(node, theme).value_or(is_busy ? theme.y : theme.plain());
        const ShapeId id = group / number(node);
        scene.box(id, rect, tone, radius, is_busy || lit ? 2.4F : 1.2F).symbol = stage_.tree().symbol(node);
        scene.text_in(id / "label", rect, entry_label(stage_, node), {font, theme.text, Align::centre}).is_answer =
            true;
    }
    [[nodiscard]] float radius_of(NodeId node) const { return stage_.tree().is_leaf(node) ? 4 : entry_.h / 2; }

    void draw_in_tree(Scene& scene, std::size_t place, Rect tree) const {
        const Slot slot = window_.slot_at(place);
        const NodeId node = stage_.replay.at(slot);
        if (node == NodeId::none) {
            draw_gap(scene, ShapeId("heap node gap") / place, rect_at(place, tree), 4);
            return;
        }
        if (place > 1) {
            const bool active = in_move(slot) && in_move(slot / 2);
            scene.line(ShapeId("heap edge") / place, rect_at(place / 2, tree).centre(), rect_at(place, tree).centre(),
                       active ? view_.theme.y.ink : view_.theme.text, active ? 2.4F : 1.2F);
        }
        draw_entry(scene, "heap node", node, in_move(slot), rect_at(place, tree), radius_of(node));
    }

    void draw_in_array(Scene& scene, Slot slot, Rect rect) const {
        scene.text_in(ShapeId("heap slot") / slot, {rect.x, rect.bottom() + 1, rect.w, array_pitch - rect.h - 2},
                      std::to_string(slot), {{text_size::least}, view_.theme.muted, Align::centre});
        if (const NodeId node = stage_.replay.at(slot); node != NodeId::none) {
            draw_entry(scene, "heap cell", node, in_move(slot), rect, 0);
            return;
        }
        draw_gap(scene, ShapeId("heap gap") / slot, rect, 0);
    }

    void draw_gap(Scene& scene, ShapeId id, Rect rect, float radius) const {
        Shape& gap = scene.box(id, rect, {faded(view_.theme.faint, 0.7F), view_.theme.page}, radius, 1);
        gap.dashed = true;
        gap.layer = Layer::edge;
    }

    /// The tree that left last waits in the corner, under its variable's name.
    void draw_taken(Scene& scene, Rect tree) const {
        const NodeId node = stage_.taken().back();
        Rect corner = tree.cut_top(entry_.h);
        const std::string label = stage_.variable(stage_.taken().size() - 1) + " =";
        scene.text_in("heap taken", corner.cut_left(text_width(label, font) + 4), label, {font, view_.theme.muted});
        draw_entry(scene, "heap node", node, false, corner.cut_left(entry_.w), radius_of(node));
    }

    const Stage& stage_;
    const View& view_;
    std::optional<Move> move_;
    Size entry_;
    HeapWindow window_;
    std::size_t places_;
    std::size_t array_rows_;
};

} // namespace

Figure heap_figure(const Stage& stage, const std::string& heading, const View& view) {
    const HeapPicture picture(stage, view);
    const std::size_t slots = stage.queued();
    const std::vector<Fact> facts{
        {"heading", heading}, {"levels", picture.window().levels}, {"all", std::bit_width(slots)}};
    return {.name = "queue",
            .heading = picture.window().places() >= slots ? heading : stage.say("heap.part", facts),
            .sizes = {picture.size()},
            .draw = [picture](Scene& scene, Rect room) { picture.draw(scene, room); },
            .stretch = {1.3F, 1.4F},
            .most_zoom = text_size::huge / text_size::least};
}

} // namespace huffviz::ui
