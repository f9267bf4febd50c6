#include "lessons/proof/census.hpp"
#include "lessons/proof/narration.hpp"
#include "lessons/proof/proof_lesson.hpp"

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
class BeatHuffman final : public ProofLesson, public Positions, public Dragging {
public:
    explicit BeatHuffman(const Model& model)
        : ProofLesson(model), trees_(own_trees(subject_.table(), state_)), census_(subject_.table()) {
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
        Page page(subject_, view);
        const CodeTree& tree = trees_[step];
        page.state(say_("proof.mode_beat"), say_("proof.beat_rules"));
        if (step == 0) {
            page.write(column_sum(subject_, tree));
        } else {
            const auto [rose, sank] = last_exchange(step);
            page.write(exchange_saving(subject_, view.theme, trees_[step - 1], tree, rose, sank));
        }
        page.draw_tree(say_("proof.beat_tree", {{"cost", subject_.figure(costs_[step])},
                                                {"optimum", subject_.figure(subject_.optimum())}}),
                       tree, looks(step, view.theme));
        // The histogram gives the answer away, so it waits for a first try.
        if (step > 0 && !census_.empty() && !page.is_picture_only()) {
            census_.draw(page, page.room.cut_bottom(0.42F * page.room.h), costs_[step]);
            page.room.cut_bottom(10 * page.unit);
        }
        page.draw_area(tree, rows_, looks(step, view.theme));
        return std::move(page.scene);
    }

    [[nodiscard]] RowLook row(std::size_t step, SymbolIndex symbol, const Theme& theme) const override {
        return row_in(trees_[step], symbol, looks(step, theme));
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        ProofState shuffled = state_at(0);
        shuffled.own_seed = state_.own_seed.value_or(0) + 1;
        ProofState proving = state_at(step);
        proving.mode = ProofState::Mode::argument;
        proving.start = ProofState::Start::own;
        Control restart = Control::button("restart", say_("proof.beat_restart"), {state_at(0)});
        restart.enabled = last_step() > 0;
        return {mode_tabs(), restart, Control::button("shuffle", say_("proof.beat_shuffle"), {shuffled}),
                Control::button("prove", say_("proof.beat_prove"), {proving, Seek{0}}, true)};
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
        return {next, seek_end};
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
