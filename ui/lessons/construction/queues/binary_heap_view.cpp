#include "lessons/construction/queue_view.hpp"

#include "lessons/construction/queues/heap_picture.hpp"

#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

class HeapView final : public QueueView {
public:
    [[nodiscard]] Pseudocode pseudocode(const Stage& stage) const override {
        const std::string fill = stage.say(by_inserts(stage) ? "heap.fill_by_inserts" : "heap.fill");
        return parse_pseudocode(
            stage.say("heap.pseudocode", {{"fill", fill},
                                          {"loop", stage.arity() == 2 ? "for i = 1 to n − 1" : "while Q.size > 1"},
                                          {"merge", merge_lines(stage, "EXTRACT-MIN(Q)")}}),
            line_letter(stage));
    }

    [[nodiscard]] std::string filled_caption(const Stage& stage) const override {
        return stage.say(by_inserts(stage) ? "heap.filled_by_inserts" : "heap.filled",
                         {{"first", stage.name(stage.replay.at(1))}});
    }

    [[nodiscard]] std::string move_caption(const Stage& stage, const Move& move) const override {
        const auto in = [&](Slot slot) { return stage.name(stage.replay.at(slot)); };
        switch (move.kind) {
        case Move::Kind::put: return stage.say("heap.put", {{"tree", in(move.a)}, {"slot", move.a}});
        case Move::Kind::swap:
            return stage.say("heap.swap", {{"up", in(move.a)}, {"down", in(move.b)}, {"a", move.a}, {"b", move.b}});
        case Move::Kind::compare: return compare_caption(stage, move);
        case Move::Kind::take: break;
        }
        if (move.a == move.b) {
            return "";
        }
        return stage.say("heap.take", {{"tree", stage.name(move.node)},
                                       {"variable", stage.variable(stage.child)},
                                       {"last", in(move.a)},
                                       {"slot", move.a}});
    }

    [[nodiscard]] std::string counters(const Stage& stage) const override {
        return stage.say("heap.counters", {{"comparisons", count_text(stage.replay.comparisons())},
                                           {"swaps", count_text(stage.replay.swaps())}});
    }

    [[nodiscard]] bool has_own_captions() const override { return false; }

    [[nodiscard]] Figure figure(const Stage& stage, const View& view) const override {
        const char* const key = stage.is_filling() && !by_inserts(stage) ? "heap.unordered" : "heap.heading";
        return with_counters(heap_figure(stage, stage.say(key), view), counters(stage), view.theme);
    }

private:
    static bool by_inserts(const Stage& stage) { return stage.trace().rules.ties == Ties::heap; }

    /// The outcome of a comparison is told by the move that follows it in the log.
    static std::string compare_caption(const Stage& stage, const Move& move) {
        const std::vector<Move> moves = moves_of(stage.trace(), stage.index);
        const Move next = stage.replay.moment().moves < moves.size() ? moves[stage.replay.moment().moves] : Move{};
        const NodeId a = stage.replay.at(move.a);
        const NodeId b = stage.replay.at(move.b);
        const bool tied = stage.tree().weight(a) == stage.tree().weight(b);
        std::vector<Fact> facts{{"a", stage.name(a)}, {"b", stage.name(b)}};
        if (move.b / 2 != move.a) {
            facts.emplace_back("first", stage.name(stage.replay.at(next.b)));
            return stage.say(tied ? "heap.children_tied" : "heap.children", facts);
        }
        if (next.kind == Move::Kind::swap) {
            return stage.say(tied ? "heap.out_of_order_tied" : "heap.out_of_order", facts);
        }
        return stage.say(tied ? "heap.in_order_tied" : "heap.in_order", facts);
    }
};

} // namespace

const QueueView& binary_heap_view() {
    static const HeapView view;
    return view;
}

} // namespace huffviz::ui
