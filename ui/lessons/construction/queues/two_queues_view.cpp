#include "lessons/construction/queue_view.hpp"

#include "lessons/construction/queues/slot_row.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

class TwoQueuesView final : public QueueView {
public:
    [[nodiscard]] Pseudocode pseudocode(const Stage& stage) const override {
        return parse_pseudocode(stage.say("queue.two_pseudocode", {{"merge", merge_lines(stage, "POP-LIGHTER(A, B)")}}),
                                line_letter(stage));
    }

    [[nodiscard]] std::string filled_caption(const Stage& stage) const override {
        return stage.say("queue.two_filled", {{"first", stage.name(stage.replay.at(1))}});
    }

    [[nodiscard]] std::string line_caption(const Stage& stage) const override {
        const Operation& operation = stage.operation();
        std::vector<Fact> facts{{"tree", stage.name(operation.node)},
                                {"variable", stage.variable(stage.child)},
                                {"queue", operation.to == operation.from ? "A" : "B"}};
        if (operation.kind != Operation::Kind::extract) {
            return operation.kind == Operation::Kind::insert && operation.size > 1
                       ? stage.say("queue.two_append", facts)
                       : "";
        }
        if (operation.from == 0 || operation.probe == 0) {
            return stage.say("queue.two_take_only", facts);
        }
        facts.emplace_back(
            "other", stage.name(stage.replay.at(operation.to == operation.from ? operation.probe : operation.from)));
        return stage.say("queue.two_take", facts);
    }

    [[nodiscard]] std::string move_caption(const Stage& stage, const Move& move) const override {
        if (move.kind == Move::Kind::take || move.kind == Move::Kind::put) {
            return "";
        }
        const bool ends_round = stage.replay.moment().moves == 1 && move.kind == Move::Kind::swap;
        return stage.say(!stage.is_filling()                ? "queue.two_compare"
                         : move.kind == Move::Kind::compare ? "queue.sort_compare"
                         : ends_round                       ? "queue.sort_settle"
                                                            : "queue.sort_swap",
                         {{"a", stage.name(stage.replay.at(move.a))}, {"b", stage.name(stage.replay.at(move.b))}});
    }

    [[nodiscard]] std::string counters(const Stage& stage) const override {
        const Trace& trace = stage.trace();
        const std::size_t all = stage.replay.comparisons();
        const std::size_t sorting =
            std::min<std::size_t>(all, trace.filled == 0 ? 0 : trace.operations[trace.filled - 1].comparisons);
        return stage.say("queue.two_counters", {{"sorting", count_text(sorting)},
                                                {"merging", count_text(all - sorting)},
                                                {"bound", count_text(2 * trace.tree.leaf_count())}});
    }

    [[nodiscard]] Figure figure(const Stage& stage, const View& view) const override {
        constexpr float label_height = text_size::least * 1.5F;
        const auto leaves = static_cast<Slot>(stage.tree().leaf_count());
        Figure queues{.name = "queue",
                      .heading = stage.say(stage.is_filling() ? "queue.two_unsorted" : "queue.two_heading"),
                      .sizes = slot_row_sizes(stage, leaves),
                      .most_zoom = text_size::huge / text_size::least};
        for (Size& size : queues.sizes) {
            size.h = 2 * (label_height + size.h);
        }
        queues.draw = [&, leaves](Scene& scene, Rect room) {
            const auto draw_queue = [&](const char* key, Slot first, Slot last, Rect row) {
                scene.text_in(key, row.cut_top(label_height), stage.say(key),
                              {{text_size::least, Face::medium}, view.theme.text});
                draw_slot_row(scene, stage, first, last, row, view);
            };
            draw_queue("queue.two_leaves", 1, leaves, room.cut_top(room.h / 2));
            draw_queue("queue.two_merged", leaves + 1, static_cast<Slot>(stage.tree().size()), room);
        };
        return with_counters(queues, counters(stage), view.theme);
    }
};

} // namespace

const QueueView& two_queues_view() {
    static const TwoQueuesView view;
    return view;
}

} // namespace huffviz::ui
