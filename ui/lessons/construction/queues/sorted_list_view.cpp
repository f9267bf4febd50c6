#include "lessons/construction/queue_view.hpp"

#include "lessons/construction/queues/slot_row.hpp"

#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

class ListView final : public QueueView {
public:
    [[nodiscard]] Pseudocode pseudocode(const Stage& stage) const override {
        return parse_pseudocode(stage.say("queue.list_pseudocode", {{"merge", merge_lines(stage, "POP-FRONT(L)")}}),
                                line_letter(stage));
    }

    [[nodiscard]] std::string filled_caption(const Stage& stage) const override {
        return stage.say("queue.list_filled", {{"first", stage.name(stage.replay.at(1))}});
    }

    [[nodiscard]] std::string line_caption(const Stage& stage) const override {
        const Operation& operation = stage.operation();
        const std::vector<Fact> facts{{"tree", stage.name(operation.node)},
                                      {"variable", stage.variable(stage.child)},
                                      {"passed", count_text(operation.to - operation.from)}};
        if (operation.kind == Operation::Kind::extract) {
            return stage.say("queue.list_take", facts);
        }
        if (operation.kind == Operation::Kind::insert && operation.size > 1) {
            return stage.say(operation.to == operation.from ? "queue.list_stays" : "queue.list_walks", facts);
        }
        return "";
    }

    [[nodiscard]] std::string move_caption(const Stage& stage, const Move& move) const override {
        if (move.kind == Move::Kind::take) {
            return "";
        }
        const NodeId a = stage.replay.at(move.a);
        const NodeId b = stage.replay.at(move.b);
        const std::vector<Fact> facts{{"a", stage.name(a)}, {"b", stage.name(b)}};
        if (move.kind != Move::Kind::compare) {
            return stage.say(move.kind == Move::Kind::put ? "queue.list_put" : "queue.list_swap", facts);
        }
        const bool tied = stage.tree().weight(a) == stage.tree().weight(b);
        if (move.a == stage.operation().to) {
            return stage.say(tied ? "queue.list_stop_tied" : "queue.list_stop", facts);
        }
        return stage.say(tied ? "queue.list_on_tied" : "queue.list_on", facts);
    }

    [[nodiscard]] std::string counters(const Stage& stage) const override {
        return stage.say("queue.list_counters", {{"comparisons", count_text(stage.replay.comparisons())},
                                                 {"swaps", count_text(stage.replay.swaps())}});
    }

    [[nodiscard]] Figure figure(const Stage& stage, const View& view) const override {
        const auto slots = static_cast<Slot>(stage.tree().leaf_count());
        const Figure list{
            .name = "queue",
            .heading = stage.say(stage.is_filling() ? "queue.list_unsorted" : "queue.list_heading"),
            .sizes = slot_row_sizes(stage, slots),
            .draw = [&, slots](Scene& scene, Rect room) { draw_slot_row(scene, stage, 1, slots, room, view); },
            .most_zoom = text_size::huge / text_size::least};
        return with_counters(list, counters(stage), view.theme);
    }
};

} // namespace

const QueueView& sorted_list_view() {
    static const ListView view;
    return view;
}

} // namespace huffviz::ui
