#include "lessons/construction/captions.hpp"

#include "text/answer_text.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <vector>

namespace huffviz::ui {
namespace {

/// The weight that was tied at an extraction, and what decided.
std::vector<Fact> tie_facts(const Stage& stage, std::size_t extraction, const Choices& choices) {
    constexpr std::array rule_keys{"build.rule_oldest", "build.rule_newest", "build.rule_merged_first",
                                   "build.rule_last_listed", "build.rule_heap"};
    const Trace& trace = stage.trace();
    const bool chosen = std::ranges::count(choices.ties, extraction, &TieChoice::extraction) > 0;
    const auto is_leaf = [&](NodeId tree) { return trace.tree.is_leaf(tree); };
    const bool are_leaves = is_leaf(trace.extracted[extraction]) && is_leaf(trace.extracted[extraction + 1]);
    const char* rule = rule_keys[static_cast<std::size_t>(trace.rules.ties)];
    if (are_leaves && trace.rules.ties != Ties::heap) { // Leaves have no age.
        rule = trace.extracted[extraction] < trace.extracted[extraction + 1] ? "build.rule_higher" : "build.rule_lower";
    }
    return {{"weight", weight_text(stage.problem.table, trace.tree.weight(trace.extracted[extraction]))},
            {"rule", stage.say(chosen ? "build.rule_chosen" : rule)}};
}

std::string start_caption(const Stage& stage) {
    const Table& table = stage.problem.table;
    const std::size_t dummies = stage.tree().leaf_count() - stage.tree().symbol_count();
    return stage.say(table.size() == 1                          ? "build.start_lone"
                     : dummies > 0                              ? "build.start_dummies"
                     : stage.arity() > 2                        ? "build.start_digits"
                     : table.total == Weight(table.denominator) ? "build.start_mean"
                                                                : "build.start",
                     {{"length", fixed_length(table.size(), stage.arity())},
                      {"fixed", cost_text(stage.problem, fixed_cost(table, stage.arity()), stage.say)},
                      {"dummies", dummies},
                      {"k", stage.arity()}});
}

std::string extract_caption(const Stage& stage, const Choices& choices) {
    const NodeId tree = stage.operation().node;
    if (!stage.trace().is_tie(stage.extractions - 1)) {
        return stage.say(stage.child == 0      ? "build.extract_first"
                         : stage.queued() == 0 ? "build.extract_last"
                                               : "build.extract_next",
                         {{"tree", stage.name(tree)}, {"variable", stage.variable(stage.child)}});
    }
    std::vector<Fact> facts = tie_facts(stage, stage.extractions - 1, choices);
    facts.emplace_back("variable", stage.variable(stage.child));
    facts.emplace_back("tree",
                       stage.has_ht_table() ? stage.full_name(tree) : telling_name(stage.problem, tree, stage.say));
    return stage.say("build.extract_tied", facts);
}

/// The last tie of a merge, where the stride skips its extractions and the next tree is no secret.
std::optional<std::size_t> tie_of_merge(const Stage& stage, Stride stride) {
    for (std::size_t child = stage.taken().size(); stride == Stride::merge && !stage.hides_order && child-- > 0;) {
        if (const std::size_t extraction = stage.merge * stage.arity() + child; stage.trace().is_tie(extraction)) {
            return extraction;
        }
    }
    return std::nullopt;
}

std::string merge_caption(const Stage& stage, const Choices& choices, Stride stride) {
    const NodeId z = stage.operation().node;
    const std::optional<std::size_t> tie = tie_of_merge(stage, stride);
    std::vector<Fact> facts = tie ? tie_facts(stage, *tie, choices) : std::vector<Fact>{};
    facts.insert(facts.end(), {{"parts", stage.listed(stage.taken(), &Stage::name)},
                               {"sum", stage.name(z)},
                               {"leaves", count_text(stage.tree().symbols_below(z))},
                               {"unit", stage.say(stage.arity() == 2 ? "build.a_bit" : "build.a_digit")}});
    return stage.say(tie                                 ? "build.merge_tied"
                     : stage.picture == Picture::reduced ? "build.merge_reduced"
                                                         : "build.merge",
                     facts);
}

/// Whether the queue may tell the step in its own words: a line of the loop, with no tie, and no secret to keep.
bool has_plain_line(const Stage& stage, Stride stride) {
    if (stage.picture == Picture::reduced || (stage.hides_order && !stage.has_ht_table())) {
        return false;
    }
    if (stage.kind == Stage::Kind::extract) {
        return !stage.trace().is_tie(stage.extractions - 1);
    }
    return (stage.kind == Stage::Kind::merge || stage.kind == Stage::Kind::insert) && !tie_of_merge(stage, stride);
}

std::string filled_caption(const Stage& stage, const QueueView& queue) {
    if (stage.picture == Picture::reduced) {
        return stage.say("build.filled_reduced");
    }
    return stage.hides_order && !stage.has_ht_table() ? stage.say("build.filled") : queue.filled_caption(stage);
}

std::string insert_caption(const Stage& stage) {
    const bool reduced = stage.picture == Picture::reduced;
    return stage.say(stage.operation().size == 1 ? "build.insert_last"
                     : reduced                   ? "build.insert_reduced"
                                                 : "build.insert",
                     {{"tree", stage.name(stage.operation().node)}, {"count", count_text(stage.operation().size)}});
}

} // namespace

std::string cost_text(const Problem& problem, Weight cost, const Catalogue& say) {
    return cost_with_unit(figure_text(problem.table, cost), problem.trace.rules.arity, say);
}

std::string telling_name(const Problem& problem, NodeId tree, const Catalogue& say) {
    const Forest& forest = problem.trace.tree;
    NodeId leaf = tree;
    while (!forest.is_leaf(leaf)) {
        leaf = *std::ranges::find_if(forest.children(leaf), [&](NodeId below) { return !forest.is_dummy(below); });
    }
    const std::string name = node_name(problem.table, forest, tree, say);
    return leaf == tree
               ? name
               : say("build.tree_over", {{"tree", name}, {"leaf", node_name(problem.table, forest, leaf, say)}});
}

std::string build_caption(const Stage& stage, const QueueView& queue, const Choices& choices, Stride stride) {
    if (const std::optional<Move> move = stage.move()) {
        // A tie matters more than how the queue fills the gap.
        const bool at_tie = move->kind == Move::Kind::take && stage.trace().is_tie(stage.extractions - 1);
        if (std::string caption = queue.move_caption(stage, *move); !caption.empty() && !at_tie) {
            return caption;
        }
    }
    if (std::string caption = has_plain_line(stage, stride) ? queue.line_caption(stage) : ""; !caption.empty()) {
        return caption;
    }
    switch (stage.kind) {
    case Stage::Kind::start: return start_caption(stage);
    case Stage::Kind::arrange: return filled_caption(stage, queue);
    case Stage::Kind::extract: return extract_caption(stage, choices);
    case Stage::Kind::merge: return merge_caption(stage, choices, stride);
    case Stage::Kind::insert: return insert_caption(stage);
    case Stage::Kind::done: break;
    }
    return stage.say(stage.problem.table.size() == 1 ? "build.done_lone" : "build.done",
                     {{"cost", cost_text(stage.problem, stage.problem.cost, stage.say)}});
}

} // namespace huffviz::ui
