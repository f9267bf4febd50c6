#pragma once

#include "code/ambiguity.hpp"
#include "practice/drills.hpp"
#include "practice/hand_build.hpp"

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace huffviz {

/// What it takes to make up a table. The same recipe gives the same table on every platform.
struct Recipe {
    static constexpr std::size_t fewest_symbols = 3;
    static constexpr std::size_t most_symbols = 12;

    std::uint64_t seed = 1;
    std::size_t symbols = 6;
    bool ties = false; ///< Whether some merge leaves a choice of trees; if not, no two nodes weigh the same.
    bool operator==(const Recipe&) const = default;
};

/// Whether a run has the ties that Recipe::ties asks for.
bool fits_recipe(const Trace& trace, bool ties);

/// Names the weights a, b, c, ...
Table lettered_table(std::span<const std::uint64_t> weights);

/// The symbols a, b, c, ... with small whole weights.
Table seeded_table(const Recipe& recipe, std::size_t arity = 2);

/// The seed of the exercise that follows. Neighbouring seeds lead apart, so that two worksheets do not overlap.
std::uint64_t next_seed(std::uint64_t seed);

enum class Topic : std::uint8_t {
    build,
    codewords,
    cost,
    encode,
    decode,
    candidates,
    ht_table,
    heap,
    leaves,
    longest,
    dummies,
    mean_length,
    efficiency
};
inline constexpr std::size_t topic_count = static_cast<std::size_t>(Topic::efficiency) + 1;

constexpr bool is_drill(Topic topic) {
    return topic >= Topic::leaves;
}

/// The queue of Yan's conventions. Only under it is the table HT asked for.
inline constexpr const char* ht_queue = "array";

/// A set of questions about one table, small enough to do by hand.
struct Exercise {
    Table table;
    bool shortened = false; ///< Whether only the heaviest symbols of a large table were kept,
    bool rounded = false;   ///< and whether long weights were turned into whole parts per thousand.
    Rules rules;
    Forest tree; ///< The Huffman tree that the worked answers are about.
    Code code;
    Weight cost;

    std::vector<Topic> topics; ///< Those that make sense for this table, in the order they are asked.
    /// To encode and decode with: never an optimal code, which would be a crib.
    Code given_code;
    Message to_encode;
    Message to_decode;
    std::vector<Code> candidates; ///< Binary codes, of which some could be Huffman codes and some could not.
    std::vector<Weight> heap;     ///< The queue's array before an extraction.
    std::vector<Drill> drills;    ///< In the order of their topics.

    [[nodiscard]] const Drill& drill(Topic topic) const {
        return drills.at(static_cast<std::size_t>(topic) - static_cast<std::size_t>(Topic::leaves));
    }
};

/// Depends on nothing but its arguments, so everyone who has the table is asked the same.
Exercise make_exercise(const Table& table, const Rules& rules = {}, Variety variety = Variety::drawable);

/// Whether a question makes sense for the exercise's table, whatever its book asks.
bool can_ask(const Exercise& exercise, Topic topic);

/// The exercise about the tree that starts with a student's merges, all of them right. From there on the tree follows
/// the rules as far as it can.
Exercise with_own_tree(Exercise exercise, std::span<const Pick> merges);

} // namespace huffviz
