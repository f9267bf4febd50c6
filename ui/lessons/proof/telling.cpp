#include "lessons/proof/telling.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

namespace huffviz::ui::proof {
namespace {

/// The first of some sets of letters that the table leaves free, in either case; failing that, the last.
template <std::size_t count>
std::array<std::string, count> free_letters(const Table& table, std::vector<std::array<std::string, count>> sets) {
    const auto is_taken = [&](const std::string& letter) {
        const char capital = static_cast<char>(std::toupper(static_cast<unsigned char>(letter.front())));
        return table.find(letter) || (letter.size() == 1 && table.find(std::string(1, capital)));
    };
    const auto is_free = [&](const auto& set) { return std::ranges::none_of(set, is_taken); };
    return *std::find_if(sets.begin(), sets.end() - 1, is_free);
}

/// A third leaf that could have been taken in place of the second lightest; NodeId::none if there is none.
NodeId tied_leaf(const ProofStep& step) {
    const auto [x, y] = step.roles.lightest;
    for (const NodeId leaf : step.tree.leaves()) {
        if (leaf != x && leaf != y && step.tree.weight(leaf) == step.tree.weight(y)) {
            return leaf;
        }
    }
    return NodeId::none;
}

class Teller {
    using Kind = ProofStep::Kind;
    using Remark = ToldStep::Remark;

public:
    Teller(std::span<const ProofStep> argument, const Letters& letters) : argument_(argument), letters_(letters) {}

    std::vector<ToldStep> tell() {
        constexpr std::size_t rounds_shown = 2;
        const std::size_t rounds = argument_.back().merges.size();
        bool has_tie = false;
        for (; source_ < argument_.size(); ++source_) {
            const ProofStep& step = argument_[source_];
            if (step.round <= rounds_shown || step.round > rounds) {
                add(step);
                remark_on(step);
                continue;
            }
            has_tie = has_tie || (step.kind == Kind::choose && tied_leaf(step) != NodeId::none);
            if (step.kind == Kind::merge && step.round + 1 == rounds) {
                add(step, Remark::more_rounds).has_tie = has_tie;
            }
        }
        return std::move(told_);
    }

private:
    ToldStep& add(const ProofStep& step, Remark remark = Remark::none) {
        return told_.emplace_back(ToldStep{step, source_, remark});
    }

    [[nodiscard]] const ProofStep& first(Kind kind) const {
        return *std::ranges::find(argument_, kind, &ProofStep::kind);
    }

    void remark_on(const ProofStep& step) {
        if (step.kind == Kind::lightest || step.kind == Kind::choose) {
            mention_tie(step);
        } else if (step.kind == Kind::siblings) {
            lemma_1_in_letters();
        } else if (step.kind == Kind::merge && step.round == 1) {
            lemma_2_in_letters(step);
        } else if (step.kind == Kind::rebuilt) {
            ProofStep marked = step;
            marked.roles = first(Kind::merge).roles;
            marked.merges.clear();
            add(marked, Remark::induction).letters = merge_letters(marked);
        }
    }

    /// Only the first one.
    void mention_tie(ProofStep step) {
        step.roles = {.lightest = step.roles.lightest, .node = tied_leaf(step)};
        if (step.roles.node != NodeId::none && std::ranges::count(told_, Remark::tie, &ToldStep::remark) == 0) {
            add(step, Remark::tie);
        }
    }

    void lemma_1_in_letters() {
        ProofStep step = first(Kind::deepest);
        const auto [x, y] = step.roles.lightest;
        const auto [a, b] = step.places();
        std::map<NodeId, std::string> letters{{a, letters_.a}, {b, letters_.b}};
        letters[x] = x == a ? letters_.x + " = " + letters_.a : letters_.x;
        letters[y] = y == b ? letters_.y + " = " + letters_.b : letters_.y;
        add(step, Remark::four_leaves).letters = letters;
        const auto exchange = [&](NodeId sinks, NodeId rises, Remark remark) {
            if (sinks != rises) {
                step.tree.exchange(sinks, rises);
            }
            add(step, remark).letters = letters;
        };
        exchange(x, a, Remark::first_exchange);
        exchange(y, b, Remark::second_exchange);
    }

    void lemma_2_in_letters(const ProofStep& merge) {
        add(first(Kind::last_bit), Remark::larger_tree).letters = merge_letters(merge);
        add(merge, Remark::smaller_tree).letters = merge_letters(merge);
    }

    [[nodiscard]] std::map<NodeId, std::string> merge_letters(const ProofStep& merge) const {
        const ProofStep::Roles& roles = merge.roles;
        return {{roles.lightest[0], letters_.x}, {roles.lightest[1], letters_.y}, {roles.node, letters_.z}};
    }

    std::span<const ProofStep> argument_;
    const Letters& letters_;
    std::size_t source_ = 0;
    std::vector<ToldStep> told_;
};

} // namespace

Letters::Letters(const Table& table) {
    const std::array lightest = free_letters<3>(table, {{"x", "y", "z"}, {"p", "q", "r"}, {"α", "β", "γ"}});
    const std::array deepest = free_letters<2>(table, {{"a", "b"}, {"u", "v"}, {"j", "k"}, {"λ", "μ"}});
    x = lightest[0];
    y = lightest[1];
    z = lightest[2];
    a = deepest[0];
    b = deepest[1];
}

std::vector<ToldStep> tell(std::span<const ProofStep> argument, const Letters& letters) {
    return Teller(argument, letters).tell();
}

} // namespace huffviz::ui::proof
