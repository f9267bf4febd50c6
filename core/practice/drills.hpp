#pragma once

#include "base/random.hpp"
#include "practice/grade.hpp"
#include "tree/forest.hpp"

#include <string_view>
#include <utility>
#include <vector>

namespace huffviz {

/// A short exam question that is answered by one number. It brings its own data, so that it neither needs nor gives
/// away anything about the exercise's table.
struct Drill {
    double answer = 0;
    bool is_percentage = false; ///< Then one decimal is enough, and 0.965 stands for 96.5.
    /// The catalogue key of each usual slip, with the number that it leads to.
    std::vector<std::pair<const char*, double>> slips;
    std::vector<Fact> facts; ///< For its sentences; "answer" is among them.
    Table table;
    Forest tree; ///< The table's Huffman tree, in which the answer can be seen.
};

/// A drill that is worked on the screen is small enough for its tree to be drawn, and so has few variants. One that is
/// marked has enough to go round a class; if it counts nodes, it then comes with no table or tree.
enum class Variety { drawable, wide };

/// One of each kind below, in that order.
std::vector<Drill> random_drills(Random& random, Variety variety);

/// How many leaves has a Huffman tree of so many nodes?
Drill leaves_drill(Random& random, Variety variety = Variety::drawable);
/// How long can a codeword be among so many symbols?
Drill longest_drill(Random& random, Variety variety = Variety::drawable);
/// How many dummy runs does a K-way merge of so many runs need?
Drill dummies_drill(Random& random, Variety variety = Variety::drawable);
/// The mean length of a source's Huffman code.
Drill mean_length_drill(Random& random, Variety variety = Variety::drawable);
/// Entropy over mean length, for a source whose mean length is not `other_mean`.
Drill efficiency_drill(Random& random, double other_mean, Variety variety = Variety::drawable);

Grade grade_drill(const Drill& drill, std::string_view typed);

} // namespace huffviz
