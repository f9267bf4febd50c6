#pragma once

#include "figures/picking.hpp"
#include "model/archive.hpp"
#include "model/model.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

/// How the merges are drawn: as trees, as trees whose size shows their weight, or as the reduced-source table.
enum class Picture { usual, trees, sized, reduced };
inline constexpr std::array<std::string_view, 4> picture_names{"usual", "trees", "sized", "reduced"};

struct BuildState {
    Picture picture = Picture::usual;
    bool shows_area = false;
    bool shows_all_answers = false; ///< Even those that are seldom asked for.
    Place left_at;                  ///< Where to come back to from the answer sheet, or from What if.

    std::vector<std::string> old_weights; ///< What if compares the tree with theirs,
    std::optional<std::uint64_t> tie;     ///< or with the other choice at this extraction.

    bool predicting = false;            ///< Whether the lesson waits before each merge.
    std::size_t predicted = 0;          ///< How many merges it may show.
    std::optional<std::size_t> guessed; ///< The last of them, if it was picked and not merely shown.
    Picking guess;

    [[nodiscard]] BuildState for_new_table() const {
        return {.picture = picture,
                .shows_area = shows_area,
                .shows_all_answers = shows_all_answers,
                .left_at = left_at,
                .old_weights = old_weights,
                .predicting = predicting};
    }
    [[nodiscard]] BuildState fitted_to(const Problem& problem) const;
    void keep(Archive& archive);
};

/// The trees to pick a merge from: the front of a long queue, and never in the queue's order.
std::vector<NodeId> offered_trees(const Trace& trace, std::size_t merge);

/// What if runs the algorithm again at each edit, so it leaves out a huge table.
inline constexpr std::size_t most_compared_symbols = 300;
inline bool can_compare_trees(const Problem& problem) {
    return problem.table.size() > 1 && problem.table.size() <= most_compared_symbols;
}

/// How the lesson is told, once the state has met the table and the rules.
struct BuildStyle {
    explicit BuildStyle(const Model& model);

    bool asks;       ///< Whether the class predicts each merge, so that nothing may show the queue's order.
    Stride stride;   ///< The queue's comparisons would give that order away.
    bool can_reduce; ///< Whether the reduced-source table fits, and may be shown.
    Picture picture; ///< Never `usual`.
};

/// Whether the reduced-source table is the usual picture for these rules.
bool reduces_sources(const Rules& rules);

} // namespace huffviz::ui
