#include "lessons/proof/census.hpp"
#include "lessons/proof/chapters.hpp"
#include "lessons/proof/narration.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::ui::proof {
namespace {

/// The user exchanges subtrees in search of a cheaper tree. Step k is the tree after k exchanges, so stepping back
/// undoes them.
class BeatHuffman final : public Chapter,
                          public Rows,
                          public Controls,
                          public Clicking,
                          public Positions,
                          public Dragging {
public:
    explicit BeatHuffman(const Model& model)
        : Chapter(model), state_(model.states.get<ProofState>()), subject_(*problem_, say_),
          trees_(own_trees(subject_.table(), state_)), census_(subject_.table()) {
        for (const CodeTree& tree : trees_) {
            costs_.push_back(tree.cost());
            rows_ = std::max(rows_, height_of(tree));
        }
    }

    [[nodiscard]] std::size_t last_step() const override { return trees_.size() - 1; }

    [[nodiscard]] std::string position(std::size_t step) const override {
        return say_("proof.beat_position", {{"count", step}});
    }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        const CodeTree& tree = trees_[step];
        if (state_.refused) {
            return say_("proof.beat_nested");
        }
        if (state_.picked != NodeId::none) {
            return say_("proof.beat_picked", {{"u", subject_.name(tree, state_.picked)}});
        }
        if (costs_[step] == subject_.optimum()) {
            const std::string_view matched = step == 0 ? "proof.beat_even" : "proof.beat_matched";
            return say_(tree.leaves().size() == 2 ? "proof.beat_two" : matched,
                        {{"cost", subject_.figure(costs_[step])}});
        }
        if (step == 0) {
            return say_("proof.beat_start",
                        {{"cost", subject_.figure(costs_[0])}, {"optimum", subject_.figure(subject_.optimum())}});
        }
        const auto [u, v] = last_exchange(step);
        const auto [low, high] = std::minmax(costs_[step - 1], costs_[step]);
        const std::string_view unchanged = tree.depth(u) == tree.depth(v) ? "proof.beat_level" : "proof.beat_equal";
        const std::string_view changed = low == costs_[step] ? "proof.beat_better" : "proof.beat_worse";
        return say_(
            low == high ? unchanged : changed,
            {{"u", subject_.name(tree, u)}, {"v", subject_.name(tree, v)}, {"change", subject_.figure(high - low)}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const CodeTree& tree = trees_[step];
        const Looks marked = looks(step, view.theme);
        const std::string score = say_("proof.beat_tree", {{"cost", subject_.figure(costs_[step])},
                                                           {"optimum", subject_.figure(subject_.optimum())}});
        std::vector figures{if_room(claim_figure(say_("proof.title_beat"), say_("proof.beat_rules"), view.theme)),
                            main_figure(code_tree_figure(subject_, tree, marked, view).headed(score)),
                            code_area_figure(subject_, tree, rows_, marked, view)};
        if (step == 0) {
            figures.push_back(equation_figure(column_sum(subject_, tree), view.theme));
            return lay_out_with_note(subject_, view, std::move(figures));
        }
        // The histogram gives the answer away, so it waits for a first try. By then the rules are known.
        if (!census_.empty()) {
            figures.erase(figures.begin());
            figures.push_back(if_room(census_.figure(subject_, view.theme, costs_[step])));
        }
        const auto [rose, sank] = last_exchange(step);
        const Equation saving = exchange_saving(subject_, view.theme, trees_[step - 1], tree, rose, sank);
        figures.push_back(equation_figure(saving, view.theme));
        return lay_out_with_note(subject_, view, std::move(figures));
    }

    [[nodiscard]] RowLook row(std::size_t step, SymbolIndex symbol, const Theme& theme) const override {
        return row_in(subject_, trees_[step], symbol, looks(step, theme));
    }
    [[nodiscard]] bool code_is_final(std::size_t /*step*/) const override { return subject_.is_whole(); }

    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        ProofState shuffled = state_at(0);
        shuffled.own_seed = state_.own_seed.value_or(0) + 1;
        ProofState proving = state_at(step);
        proving.start = ProofState::Start::own;
        Control restart = Control::button("restart", say_("proof.beat_restart"), {state_at(0)});
        restart.enabled = last_step() > 0;
        return {restart, Control::button("shuffle", say_("proof.beat_shuffle"), {shuffled}),
                Control::button("prove", say_("proof.beat_prove"), {proving, Place{chapter_plans.front().name}}, true)};
    }

    [[nodiscard]] Actions click(std::size_t step, Target target) const override {
        if (target.kind != Target::Kind::node) {
            return {};
        }
        const NodeId node = node_id(target.index);
        if (state_.picked != NodeId::none && state_.picked != node) {
            return exchange(step, state_.picked, node);
        }
        ProofState next = state_;
        next.picked = state_.picked == node ? NodeId::none : node;
        next.refused = false;
        return {next};
    }

    [[nodiscard]] Actions drop(std::size_t step, Target from, Target to) const override {
        if (from.kind != Target::Kind::node || to.kind != Target::Kind::node || from == to) {
            return {};
        }
        return exchange(step, node_id(from.index), node_id(to.index));
    }

private:
    /// The state with nothing picked, and without the exchanges that follow a step.
    [[nodiscard]] ProofState state_at(std::size_t step) const {
        ProofState state = state_;
        state.exchanges.resize(step);
        state.picked = NodeId::none;
        state.refused = false;
        return state;
    }

    [[nodiscard]] Actions exchange(std::size_t step, NodeId u, NodeId v) const {
        if (!trees_[step].are_disjoint(u, v)) {
            ProofState next = state_at(last_step());
            next.refused = true;
            return {next};
        }
        ProofState next = state_at(step);
        next.exchanges.emplace_back(u, v);
        return {next, Place{beat_chapter, Place::end}};
    }

    /// The exchange that led to a step: first the subtree that rose, then the one that sank.
    [[nodiscard]] ProofState::Exchange last_exchange(std::size_t step) const {
        const auto [u, v] = state_.exchanges[step - 1];
        return trees_[step].depth(u) <= trees_[step].depth(v) ? std::pair(u, v) : std::pair(v, u);
    }

    [[nodiscard]] Looks looks(std::size_t step, const Theme& theme) const {
        const bool picking = state_.picked != NodeId::none;
        const ProofState::Exchange marked = picking    ? std::pair(state_.picked, NodeId::none)
                                            : step > 0 ? last_exchange(step)
                                                       : ProofState::Exchange{};
        return [&tree = trees_[step], &theme, marked](NodeId node) {
            const auto [u, v] = marked;
            NodeLook look{.heavy = node == u || node == v, .clickable = node != tree.root()};
            if (tree.contains(u, node) || tree.contains(v, node)) {
                look.tone = tree.contains(u, node) ? theme.y : theme.x;
            }
            look.open = node != u && node != v && (tree.contains(node, u) || tree.contains(node, v));
            return look;
        };
    }

    ProofState state_;
    Subject subject_;
    std::vector<CodeTree> trees_;
    std::vector<Weight> costs_;
    std::size_t rows_ = 3; ///< Of the area, so that every step is to one scale.
    Census census_;
};

} // namespace

std::unique_ptr<Chapter> make_beat_huffman(const Model& model) {
    return std::make_unique<BeatHuffman>(model);
}

} // namespace huffviz::ui::proof
