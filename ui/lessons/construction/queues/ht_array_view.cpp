#include "lessons/construction/queue_view.hpp"

#include "lessons/construction/ht_picture.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

class ArrayView final : public QueueView {
public:
    [[nodiscard]] Pseudocode pseudocode(const Stage& stage) const override {
        const bool reversed = stage.trace().rules.left == Left::heavier;
        return parse_pseudocode(
            stage.say(stage.arity() == 2 ? "queue.array_pseudocode" : "queue.array_pseudocode_k",
                      {{"left", reversed ? "s2" : "s1"}, {"right", reversed ? "s1" : "s2"}, {"k", stage.arity()}}),
            line_letter(stage));
    }

    [[nodiscard]] std::string filled_caption(const Stage& stage) const override {
        return stage.say("queue.array_filled", {{"n", stage.tree().leaf_count()}, {"m", stage.tree().size()}});
    }

    [[nodiscard]] std::string line_caption(const Stage& stage) const override {
        const Operation& operation = stage.operation();
        if (stage.orders_rows() && stage.kind == Stage::Kind::extract) {
            const std::span<const NodeId> rows = stage.taken();
            return stage.say(stage.child == 0 ? "queue.array_lightest" : "queue.array_in_order",
                             {{"tree", stage.name(operation.node)},
                              {"row", number(operation.node)},
                              {"s1", number(std::ranges::min(rows))},
                              {"s2", number(std::ranges::max(rows))}});
        }
        const std::vector<Fact> facts{
            {"tree", stage.name(operation.node)},
            {"row", number(operation.node)},
            {"variable", stage.variable(stage.child)},
            {"children", stage.listed(stage.tree().children(operation.node), &Stage::full_name)},
            {"count", count_text(operation.size + 1)}};
        if (operation.kind == Operation::Kind::insert) {
            return stage.say(operation.size > 1 ? "queue.array_insert" : "queue.array_root", facts);
        }
        return stage.say(operation.kind == Operation::Kind::merge ? "queue.array_merge" : "queue.array_select", facts);
    }

    [[nodiscard]] std::string move_caption(const Stage& stage, const Move& move) const override {
        if (move.kind != Move::Kind::compare) {
            return "";
        }
        // Whichever row won is the first of the next move, be that a comparison or the take.
        const bool wins = moves_of(stage.trace(), stage.index)[stage.replay.moment().moves].a == move.b;
        const bool tied = stage.tree().weight(node_id(move.a)) == stage.tree().weight(node_id(move.b));
        return stage.say(tied   ? "queue.array_tied"
                         : wins ? "queue.array_lighter"
                                : "queue.array_heavier",
                         {{"a", move.a},
                          {"b", move.b},
                          {"best", stage.name(node_id(move.a))},
                          {"tree", stage.name(node_id(move.b))},
                          {"winner", wins ? move.b : move.a}});
    }

    [[nodiscard]] std::string counters(const Stage& stage) const override {
        return stage.say("queue.array_counters", {{"comparisons", count_text(stage.replay.comparisons())}});
    }

    [[nodiscard]] Figure figure(const Stage& stage, const View& view) const override {
        std::vector<HtPointer> pointers;
        for (const NodeId row : stage.taken()) {
            pointers.push_back({row, stage.variable(pointers.size()), *stage.tone(row, view.theme)});
        }
        if (const std::optional<Move> move = stage.move(); move && move->kind == Move::Kind::compare) {
            pointers.push_back({node_id(move->a), "min", view.theme.y});
            pointers.push_back({node_id(move->b), "→", {view.theme.text, view.theme.track}});
        } else if (stage.kind == Stage::Kind::merge || stage.kind == Stage::Kind::insert) {
            pointers.push_back({stage.operation().node, stage.merged_variable(), view.theme.z});
        }
        const Figure table = ht_figure(stage, std::move(pointers), view);
        return stage.stride == Stride::comparison ? with_counters(table, counters(stage), view.theme) : table;
    }
};

} // namespace

const QueueView& ht_array_view() {
    static const ArrayView view;
    return view;
}

} // namespace huffviz::ui
