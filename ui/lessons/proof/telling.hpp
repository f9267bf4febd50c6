#pragma once

#include "lessons/proof/subject.hpp"
#include "proof/argument.hpp"

#include <cstddef>
#include <map>
#include <span>
#include <string>
#include <vector>

namespace huffviz::ui::proof {

/// The letters of the general argument, none of which is a symbol of the table.
struct Letters {
    explicit Letters(const Table& table);

    std::string x; ///< The two lightest leaves,
    std::string y;
    std::string z; ///< their parent,
    std::string a; ///< and two deepest siblings.
    std::string b;
};

/// A step of the lesson: one of the argument, or a remark made over the picture of one.
struct ToldStep {
    enum class Remark {
        none,
        tie,         ///< `roles.node` weighs as much as the second of the two lightest.
        more_rounds, ///< The rounds from the third up to this one, at once.
        // These are in letters.
        four_leaves,     ///< T,
        first_exchange,  ///< T′
        second_exchange, ///< and T″ of Lemma 1.
        larger_tree,     ///< T
        smaller_tree,    ///< and T′ of Lemma 2.
        induction,
    };
    ProofStep step;
    std::size_t source = 0; ///< The index of the step of the argument that it follows, or stands for.
    Remark remark = Remark::none;
    std::map<NodeId, std::string> letters;
    bool has_tie = false; ///< Whether any of more_rounds had one.

    [[nodiscard]] bool is_in_letters() const { return remark >= Remark::four_leaves; }
};

/// The argument as a teacher tells it. Each lemma is proved on the numbers and then in letters. The second round shows
/// how they are used again, and the later rounds are summed up.
std::vector<ToldStep> tell(std::span<const ProofStep> argument, const Letters& letters);

} // namespace huffviz::ui::proof
