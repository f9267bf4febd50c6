#include "lessons/construction/chapter.hpp"

#include "figures/words.hpp"
#include "huffman/choices.hpp"
#include "lessons/construction/captions.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// One of the two trees.
struct Outcome {
    ProblemPtr problem;
    std::string heading;
    NodeId marked = NodeId::none; ///< The leaf whose weight changed, or the tree that was taken at the tie.
};

struct TwoOutcomes {
    std::array<Outcome, 2> sides;
    std::string caption;
};

/// Null if the rows are no table of the same symbols.
ProblemPtr reweighed(const Model& model, const std::vector<std::string>& weights) {
    std::vector<Row> rows = model.document.source->rows;
    if (rows.size() != weights.size()) {
        return nullptr;
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
        rows[i].weight = weights[i];
    }
    const auto solved = solve({.source = std::make_shared<const Source>(Source{rows}), .rules = model.document.rules});
    return solved && (*solved)->table.symbols == model.problem->table.symbols ? *solved : nullptr;
}

/// The table in which the rarest symbol has become the commonest, by gaining the weight of the commonest.
ProblemPtr with_rarest_raised(const Problem& problem) {
    const Table& table = problem.table;
    const auto [lightest, heaviest] = std::ranges::minmax_element(table.weights);
    std::vector<Row> rows;
    rows.reserve(table.size());
    for (const Weight& weight : table.weights) {
        rows.push_back({table.symbols[rows.size()], table.text(&weight == &*lightest ? weight + *heaviest : weight)});
    }
    const auto solved = solve({.source = std::make_shared<const Source>(Source{rows}), .rules = problem.trace.rules});
    return solved && (*solved)->table.symbols == table.symbols ? *solved : nullptr;
}

std::string weight_of(const Problem& problem, SymbolIndex symbol) {
    return weight_text(problem.table, problem.table.weights[symbol]);
}

TwoOutcomes before_and_after(const ProblemPtr& before, const ProblemPtr& after, bool is_supposed,
                             const Catalogue& say) {
    SymbolIndex changed = 0;
    while (changed < after->table.size() && weight_of(*before, changed) == weight_of(*after, changed)) {
        ++changed;
    }
    if (changed == after->table.size()) {
        return {{Outcome{before, say("what_if.earlier")}, Outcome{after, say("what_if.later")}}, say("what_if.same")};
    }
    const std::size_t from = before->code[changed].size();
    const std::size_t to = after->code[changed].size();
    const std::vector<Fact> facts{{"symbol", symbol_name(after->table.symbols[changed], say)},
                                  {"old", weight_of(*before, changed)},
                                  {"new", weight_of(*after, changed)},
                                  {"from", from},
                                  {"to", to}};
    const char* const result = to < from                     ? "what_if.shorter"
                               : to > from                   ? "what_if.longer"
                               : before->code == after->code ? "what_if.same_code"
                                                             : "what_if.same_length";
    return {{Outcome{before, say("what_if.weighed", facts), leaf_of(changed)},
             Outcome{after, say(is_supposed ? "what_if.if_weighs" : "what_if.weighs", facts), leaf_of(changed)}},
            say(is_supposed ? "what_if.suppose" : "what_if.changed", facts) + say(result, facts)};
}

/// Both ways out of the tie at this extraction. A tree of a later merge makes more of a difference than a sibling.
std::optional<TwoOutcomes> both_ways(const Model& model, std::size_t extraction) {
    const Problem& problem = *model.problem;
    const Trace& trace = problem.trace;
    if (!model.faults.empty() || !trace.is_tie(extraction)) {
        return std::nullopt;
    }
    const NodeId taken = trace.extracted[extraction];
    const NodeId other = tie_alternatives(trace, extraction).back();
    Document document = model.document;
    document.choices = with_tie_choice(document.choices, trace, extraction, other);
    const Catalogue& say = model.say();
    const auto outcome = [&](ProblemPtr of, NodeId tree) {
        const std::string name = telling_name(problem, tree, say);
        return Outcome{std::move(of), say("what_if.taking", {{"tree", name}}), tree};
    };
    const ProblemPtr alternative = solve(document).value();
    return TwoOutcomes{{outcome(model.problem, taken), outcome(alternative, other)},
                       say(alternative->code == problem.code ? "what_if.tie_same" : "what_if.tie",
                           {{"weight", weight_text(problem.table, trace.tree.weight(taken))},
                            {"cost", cost_text(problem, problem.cost, say)}})};
}

TwoOutcomes outcomes_of(const Model& model) {
    const auto state = model.states.get<BuildState>();
    if (std::optional<TwoOutcomes> tie = state.tie < model.problem->trace.extracted.size() && state.tie
                                             ? both_ways(model, static_cast<std::size_t>(*state.tie))
                                             : std::nullopt) {
        return std::move(*tie);
    }
    if (const ProblemPtr before = reweighed(model, state.old_weights)) {
        return before_and_after(before, model.problem, false, model.say());
    }
    const ProblemPtr raised = with_rarest_raised(*model.problem);
    return before_and_after(model.problem, raised ? raised : model.problem, true, model.say());
}

class WhatIfChapter final : public Chapter, public Controls, public Positions {
public:
    explicit WhatIfChapter(const Model& model)
        : Chapter(model), back_(model.states.get<BuildState>().left_at), outcomes_(outcomes_of(model)) {}

    [[nodiscard]] std::size_t last_step() const override { return 0; }
    [[nodiscard]] std::string caption(std::size_t /*step*/) const override { return outcomes_.caption; }
    [[nodiscard]] std::string position(std::size_t /*step*/) const override { return say_("what_if.title"); }
    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        std::vector figures{outcome_figure(0, view), outcome_figure(1, view)};
        // The same room for both gives them one scale.
        Size& first = figures[0].sizes.front();
        Size& second = figures[1].sizes.front();
        first = second = {std::max(first.w, second.w), std::max(first.h, second.h)};
        return lay_out(view, figures);
    }
    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        return {Control::button("what_if", say_("answer.back"), {back_}).on_key('I')};
    }

private:
    /// A tree whose leaves show the codewords that differ from the other's. Its heading has its cost.
    [[nodiscard]] Figure outcome_figure(std::size_t side, const View& view) const {
        const Outcome& outcome = outcomes_.sides[side];
        const Problem& problem = *outcome.problem;
        const Code& other = outcomes_.sides[1 - side].problem->code;
        const Forest& tree = problem.trace.rules.canonical ? problem.code_tree() : problem.trace.tree;
        const auto look = [&, theme = view.theme](NodeId node) {
            const std::optional<SymbolIndex> symbol = tree.symbol(node);
            const bool is_marked = node == outcome.marked && (symbol || !problem.trace.rules.canonical);
            const bool has_changed = symbol && problem.code[*symbol] != other[*symbol];
            return NodeLook{.tone = is_marked ? std::optional(theme.y) : std::nullopt,
                            .heavy = is_marked,
                            .codeword = has_changed ? word_tail(problem.code[*symbol]) : ""};
        };
        const char* const name = side == 0 ? "before" : "after";
        Figure figure = tree_figure({.table = problem.table,
                                     .forest = tree,
                                     .say = say_,
                                     .roots = {tree.root()},
                                     .group = side == 0 ? "tree" : "other tree",
                                     .look = look},
                                    view);
        const std::string cost = say_("what_if.cost", {{"cost", figure_text(problem.table, problem.cost)}});
        return main_figure(with_result(std::move(figure), cost, view.theme).named(name).headed(outcome.heading));
    }

    Place back_;
    TwoOutcomes outcomes_;
};

} // namespace

std::unique_ptr<Chapter> make_what_if_chapter(const Model& model) {
    return std::make_unique<WhatIfChapter>(model);
}

} // namespace huffviz::ui
