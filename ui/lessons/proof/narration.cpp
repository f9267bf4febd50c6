#include "lessons/proof/narration.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui::proof {
namespace {

class Narrator {
    using Kind = ProofStep::Kind;

    using Remark = ToldStep::Remark;

public:
    Narrator(const Argument& argument, const ToldStep& told, const Theme& theme)
        : subject_(argument.subject), letters_(argument.letters), theme_(theme), told_(told), step_(told.step),
          roles_(step_.roles), tree_(step_.tree),
          before_(argument.steps[std::max<std::size_t>(told.source, 1) - 1].tree),
          rival_(argument.steps[argument.steps.size() > 1 ? 1 : 0].tree), symbols_(subject_.table().size()) {}

    [[nodiscard]] Narration narrate() const {
        switch (told_.remark) {
        case Remark::none: return with_tree_named(on_numbers());
        case Remark::tie:
            return with_tree_named(
                {tell("proof.tie"),
                 {lightest(), "   ", {words("proof.as_light"), subject_.name(tree_, roles_.node), theme_.y.ink}}});
        case Remark::more_rounds: {
            const std::string rounds = tell(step_.round == 3 ? "proof.one_more_round" : "proof.more_rounds");
            return with_tree_named(
                {told_.has_tie ? subject_.say()("proof.rounds_with_tie", {{"rounds", rounds}}) : rounds, so_far()});
        }
        case Remark::four_leaves: return in_letters("T", "proof.four_leaves", "proof.four_leaves_formula");
        case Remark::first_exchange: return in_letters("T′", "proof.first_exchange", "proof.first_exchange_formula");
        case Remark::second_exchange: return in_letters("T″", "proof.second_exchange", "proof.second_exchange_formula");
        case Remark::larger_tree: return in_letters("T", "proof.larger_tree", "proof.larger_tree_formula");
        case Remark::smaller_tree: return in_letters("T′", "proof.smaller_tree", "proof.smaller_tree_formula");
        case Remark::induction: break;
        }
        return in_letters("H", "proof.induction", "proof.induction_formula");
    }

private:
    [[nodiscard]] Narration in_letters(const char* tree, std::string_view caption, std::string_view formula) const {
        const Catalogue& say = subject_.say();
        const std::vector<Fact> facts{
            {"x", letters_.x}, {"y", letters_.y}, {"z", letters_.z}, {"a", letters_.a}, {"b", letters_.b}};
        return {.caption = say(caption, facts),
                .formula = say(formula, facts),
                .tree_name = say("proof.lettered_tree", {{"name", tree}})};
    }

    [[nodiscard]] Narration with_tree_named(Narration narration) const {
        const bool is_huffmans = step_.part == ProofStep::Part::question || step_.kind >= Kind::rebuilt;
        narration.tree_name = words(is_huffmans            ? "proof.huffmans"
                                    : step_.merges.empty() ? "proof.other_tree"
                                                           : "proof.what_is_left");
        return narration;
    }

    [[nodiscard]] Narration on_numbers() const {
        const Term huffman = term("proof.huffmans", subject_.optimum(), theme_.z.ink);
        const Term any = {words("proof.any_tree"), "?"};
        switch (step_.kind) {
        case Kind::lone_symbol: return {tell("proof.lone_symbol"), column_sum(subject_, tree_)};
        case Kind::question: return {tell("proof.question"), {{words("proof.some_tree"), "?"}, "<", huffman}};
        case Kind::columns: return {tell("proof.columns"), column_sum(subject_, tree_)};
        case Kind::strips: return {tell("proof.strips"), strip_sum()};
        case Kind::spot:
            return {tell("proof.spot"),
                    {term("proof.wasted", tree_.weight(roles_.node), theme_.y.ink), "=", strip(weight(roles_.node))}};
        case Kind::splice:
            return {tell("proof.splice"),
                    {term("proof.before", before_.cost()), "−", term("proof.wasted", step_.saving, theme_.z.ink), "=",
                     term("proof.after", tree_.cost())}};
        case Kind::full: return {tell("proof.full"), so_far()};
        case Kind::lightest: return {tell(are_siblings() ? "proof.lightest_together" : "proof.lightest"), {lightest()}};
        case Kind::deepest:
            return {tell(std::array{"proof.deepest", "proof.deepest_one", "proof.deepest_both"}[step_.settled()]),
                    {lightest(), "    ", pair("proof.two_deepest", roles_.deepest, theme_.y.ink)}};
        case Kind::choose: return {tell(step_.settled() == 2 ? "proof.choose_settled" : "proof.choose"), so_far()};
        case Kind::propose:
            return {tell(levels() == 0 ? "proof.propose_level" : "proof.propose"),
                    {rows("proof.lost", roles_.rises, theme_.y.ink), "?",
                     rows("proof.gained", roles_.sinks, theme_.x.ink)}};
        case Kind::exchange: return exchange();
        case Kind::siblings: return {tell("proof.siblings"), so_far()};
        case Kind::last_bit:
            return {tell("proof.last_bit"),
                    {term("proof.their_strip", tree_.weight(roles_.node), theme_.z.ink), "=",
                     strip("(" + sum(roles_.lightest) + ")")}};
        case Kind::merge:
            if (step_.round > 1) {
                return {tell("proof.merge_again"), so_far()};
            }
            return {tell("proof.merge"),
                    {term("proof.before", before_.cost()),
                     "=",
                     {words("proof.their_strip"), sum(roles_.lightest), theme_.z.ink},
                     "+",
                     term("proof.tree_left", tree_.cost())}};
        case Kind::bound: return {tell("proof.bound"), {term("proof.first_cost", rival_.cost()), "≥", set_aside()}};
        case Kind::rebuilt: return {tell("proof.rebuilt"), {any, "≥", set_aside(), "=", huffman}};
        case Kind::nodes:
            return {tell("proof.nodes"),
                    {count("proof.leaves", symbols_), "+", count("proof.merges", symbols_ - 1), "=",
                     count("proof.all_nodes", 2 * symbols_ - 1)}};
        case Kind::time: return {tell("proof.time"), comparisons()};
        case Kind::conclusion: break;
        }
        return {tell("proof.conclusion"), {any, "≥", huffman}};
    }

    [[nodiscard]] std::string tell(std::string_view key) const {
        std::vector<Fact> facts{{"cost", subject_.figure(tree_.cost())},
                                {"rival", subject_.figure(rival_.cost())},
                                {"optimum", subject_.figure(subject_.optimum())},
                                {"saving", subject_.figure(step_.saving)},
                                {"count", symbols_},
                                {"round", step_.round},
                                {"weight", weight(roles_.node)}};
        for (const auto& [name, node] : {std::pair("first", roles_.lightest[0]),
                                         {"second", roles_.lightest[1]},
                                         {"left", roles_.deepest[0]},
                                         {"right", roles_.deepest[1]},
                                         {"node", roles_.node},
                                         {"sinks", roles_.sinks},
                                         {"rises", roles_.rises}}) {
            if (node != NodeId::none) {
                facts.emplace_back(name, subject_.name(tree_, node));
            }
        }
        if (roles_.sinks != NodeId::none) {
            facts.emplace_back("levels", levels());
        }
        return subject_.say()(key, facts);
    }

    [[nodiscard]] bool are_siblings() const {
        return tree_.parent(roles_.lightest[0]) == tree_.parent(roles_.lightest[1]);
    }
    /// Between the two leaves that trade places.
    [[nodiscard]] std::size_t levels() const {
        const auto [high, low] = std::minmax({tree_.depth(roles_.sinks), tree_.depth(roles_.rises)});
        return low - high;
    }
    [[nodiscard]] std::string words(std::string_view key) const { return subject_.say()(key); }
    [[nodiscard]] std::string weight(NodeId node) const { return subject_.figure(tree_.weight(node)); }
    [[nodiscard]] std::string sum(std::span<const NodeId> nodes) const {
        std::string text;
        for (const NodeId node : nodes) {
            text += (text.empty() ? "" : " + ") + weight(node);
        }
        return text;
    }

    [[nodiscard]] Term term(std::string_view key, Weight value, std::optional<Colour> ink = {}) const {
        return {words(key), subject_.figure(value), ink};
    }
    [[nodiscard]] Term count(std::string_view key, std::size_t value) const {
        return {words(key), std::to_string(value)};
    }
    [[nodiscard]] Term pair(std::string_view key, std::array<NodeId, 2> nodes, Colour ink) const {
        return {words(key), subject_.name(tree_, nodes[0]) + ",  " + subject_.name(tree_, nodes[1]), ink};
    }
    [[nodiscard]] Term lightest() const { return pair("proof.two_lightest", roles_.lightest, theme_.x.ink); }
    [[nodiscard]] Term strip(const std::string& width) const {
        return {words("proof.width_by_height"), width + " × 1"};
    }
    [[nodiscard]] Term rows(std::string_view key, NodeId leaf, Colour ink) const {
        return {words(key), fmt::format("{} × {}", weight(leaf), levels()), ink};
    }
    [[nodiscard]] Term set_aside() const { return {words("proof.set_aside"), sum(step_.merges), theme_.z.ink}; }

    [[nodiscard]] Equation strip_sum() const {
        std::vector<NodeId> inner = tree_.nodes();
        std::erase_if(inner, [this](NodeId node) { return tree_.is_leaf(node); });
        std::ranges::stable_sort(inner, {}, [this](NodeId node) { return tree_.depth(node); });
        return {term("proof.cost", tree_.cost()), "=", {words("proof.by_strips"), sum(inner)}};
    }

    /// What the argument has shown up to here.
    [[nodiscard]] Equation so_far() const {
        const Term rival = term("proof.first_cost", rival_.cost());
        if (step_.merges.empty()) {
            return {rival, "≥", term("proof.now", tree_.cost())};
        }
        return {rival, "≥", set_aside(), "+", term("proof.tree_left", tree_.cost())};
    }

    [[nodiscard]] Narration exchange() const {
        Equation equation =
            exchange_saving(subject_, theme_, before_.unfolded(), tree_.unfolded(), roles_.rises, roles_.sinks);
        equation.insert(equation.end(), {"≥", "0"});
        if (step_.round == 1) {
            return {tell(levels() == 0 ? "proof.exchange_level" : "proof.exchange"), equation};
        }
        return {tell(step_.saving == Weight() ? "proof.exchange_free" : "proof.exchange_again"), equation};
    }

    /// A heap operation moves a node by at most ⌊lg n⌋ levels, and compares at most twice at each.
    [[nodiscard]] Equation comparisons() const {
        const auto height = static_cast<std::size_t>(std::bit_width(symbols_)) - 1;
        return {count("proof.merges", symbols_ - 1),
                "×",
                count("proof.operations", 3),
                "×",
                count("proof.levels", height),
                "×",
                count("proof.each_level", 2),
                "=",
                count("proof.at_most", (symbols_ - 1) * 3 * height * 2)};
    }

    const Subject& subject_;
    const Letters& letters_;
    const Theme& theme_;
    const ToldStep& told_;
    const ProofStep& step_;
    const ProofStep::Roles& roles_;
    const CodeTree& tree_;
    const CodeTree& before_;
    const CodeTree& rival_;
    std::size_t symbols_;
};

} // namespace

Narration narrate(const Argument& argument, const ToldStep& told, const Theme& theme) {
    return Narrator(argument, told, theme).narrate();
}

Equation column_sum(const Subject& subject, const CodeTree& tree) {
    std::string sum;
    for (const NodeId leaf : tree.leaves()) {
        sum += fmt::format("{}{}×{}", sum.empty() ? "" : " + ", subject.figure(tree.weight(leaf)), tree.depth(leaf));
    }
    return {{subject.say()("proof.cost"), subject.figure(tree.cost())}, "=", {subject.say()("proof.by_columns"), sum}};
}

Equation exchange_saving(const Subject& subject, const Theme& theme, const CodeTree& before, const CodeTree& after,
                         NodeId rose, NodeId sank) {
    const Catalogue& say = subject.say();
    return {{say("proof.before"), subject.figure(before.cost())},
            "−",
            {say("proof.after"), subject.figure(after.cost())},
            "=",
            {say("proof.rose"), "(" + subject.figure(after.weight(rose)), theme.y.ink},
            "−",
            {say("proof.sank"), subject.figure(after.weight(sank)) + ")", theme.x.ink},
            "×",
            {say("proof.levels_moved"), std::to_string(after.depth(sank) - after.depth(rose))},
            "=",
            {say("proof.saving"), subject.difference(before.cost(), after.cost()),
             after.cost() > before.cost() ? theme.bad.ink : theme.z.ink}};
}

} // namespace huffviz::ui::proof
