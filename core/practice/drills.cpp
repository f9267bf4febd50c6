#include "practice/drills.hpp"

#include "huffman/huffman.hpp"
#include "practice/hand_build.hpp"
#include "practice/typed_numbers.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <numeric>
#include <string>

namespace huffviz {
namespace {

Drill drill_on(const std::vector<std::uint64_t>& weights, std::size_t arity = 2) {
    Drill drill{.table = table_of(weights)};
    drill.tree = huffman(drill.table, {.arity = arity}).value().tree;
    return drill;
}

/// Weights of which none is twice another, so that their tree is shallow.
std::vector<std::uint64_t> even_weights(Random& random, std::size_t count) {
    std::vector<std::uint64_t> weights(count);
    std::ranges::generate(weights, [&] { return random.between(10, 19); });
    return weights;
}

/// Weights whose tree is a chain.
std::vector<std::uint64_t> fibonacci_weights(std::size_t count) {
    std::vector<std::uint64_t> weights{1, 1};
    while (weights.size() < count) {
        weights.push_back(weights.back() + weights[weights.size() - 2]);
    }
    return weights;
}

/// A drill whose answer is a count.
Drill counting(Drill drill, std::size_t answer, std::initializer_list<std::pair<const char*, std::size_t>> slips,
               std::vector<Fact> facts) {
    drill.answer = static_cast<double>(answer);
    for (const auto& [key, count] : slips) {
        drill.slips.emplace_back(key, static_cast<double>(count));
    }
    drill.facts = std::move(facts);
    drill.facts.emplace_back("answer", answer);
    return drill;
}

/// Five probabilities in twentieths or hundredths, from the largest down. The answer is the mean length.
Drill source_drill(Random& random, Variety variety) {
    const std::uint64_t parts = variety == Variety::wide ? 100 : 20;
    const std::size_t largest = variety == Variety::wide ? 50 : 11;
    std::vector<std::uint64_t> weights(5);
    while (std::accumulate(weights.begin(), weights.end(), std::uint64_t{0}) != parts) {
        std::ranges::generate(weights, [&] { return random.between(1, largest); });
    }
    std::ranges::sort(weights, std::greater());
    Drill drill = drill_on(weights);
    drill.table.denominator = parts;
    const Code code = codewords(drill.tree);
    const Weight mean = cost(drill.table, code);
    drill.answer = drill.table.value(mean);
    drill.facts = {{"working", cost_working(drill.table, code)}, {"mean", drill.table.text(mean)}};
    return drill;
}

/// Such as 2.120 for 2.1204 and three decimals.
std::string with_decimals(double value, std::size_t decimals) {
    std::string digits = std::to_string(std::lround(value * std::pow(10.0, static_cast<double>(decimals))));
    return digits.insert(digits.size() - decimals, ".");
}

} // namespace

std::vector<Drill> random_drills(Random& random, Variety variety) {
    std::vector<Drill> drills{leaves_drill(random, variety), longest_drill(random, variety),
                              dummies_drill(random, variety), mean_length_drill(random, variety)};
    drills.push_back(efficiency_drill(random, drills.back().answer, variety));
    return drills;
}

Drill leaves_drill(Random& random, Variety variety) {
    const bool wide = variety == Variety::wide;
    const std::size_t n = wide ? random.between(51, 999) : random.between(10, 16);
    const std::size_t nodes = 2 * n - 1;
    return counting(wide ? Drill{} : drill_on(even_weights(random, n)), n,
                    {{"practice.slip_inner_nodes", n - 1},
                     {"practice.slip_all_nodes", nodes},
                     {"practice.slip_all_nodes", nodes - 1},
                     {"practice.slip_nodes_for_leaves", 2 * nodes - 1}},
                    {{"count", n}, {"nodes", nodes}, {"inner", n - 1}});
}

Drill longest_drill(Random& random, Variety variety) {
    const bool wide = variety == Variety::wide;
    const std::size_t n = wide ? random.between(20, 999) : random.between(5, 7);
    return counting(wide ? Drill{} : drill_on(fibonacci_weights(n)), n - 1,
                    {{"practice.slip_levels", n}, {"practice.slip_balanced", fixed_length(n)}}, {{"count", n}});
}

Drill dummies_drill(Random& random, Variety variety) {
    const bool wide = variety == Variety::wide;
    for (;;) {
        const std::size_t k = random.between(4, wide ? max_arity : 6);
        const std::size_t n = random.between(k + 2, wide ? 200 : 12);
        const std::size_t dummies = dummy_count(n, k);
        const std::size_t remainder = (n - 1) % (k - 1);
        const std::size_t to_multiple = (k - n % k) % k;
        // No slip may come out right by luck.
        if (dummies != 0 && dummies != remainder && dummies != to_multiple) {
            return counting(wide ? Drill{} : drill_on(even_weights(random, n), k), dummies,
                            {{"practice.slip_no_dummies", 0},
                             {"practice.slip_remainder", remainder},
                             {"practice.slip_multiple", to_multiple}},
                            {{"count", n}, {"arity", k}, {"fewer", k - 1}, {"remainder", remainder}});
        }
    }
}

Drill mean_length_drill(Random& random, Variety variety) {
    Drill drill = source_drill(random, variety);
    const Table& table = drill.table;
    double digits = 0;
    for (const std::string& word : codewords(drill.tree)) {
        digits += static_cast<double>(word.size());
    }
    drill.slips = {{"practice.slip_unweighted", digits / static_cast<double>(table.size())},
                   {"practice.slip_mean_fixed", static_cast<double>(fixed_length(table.size()))},
                   {"practice.slip_levels", drill.answer + 1},
                   {"practice.slip_entropy", entropy(table)}};
    drill.facts.emplace_back("answer", table.text(optimal_cost(table)));
    return drill;
}

Drill efficiency_drill(Random& random, double other_mean, Variety variety) {
    Drill drill = source_drill(random, variety);
    while (drill.answer == other_mean) {
        drill = source_drill(random, variety);
    }
    const double mean = drill.answer;
    // The student divides the entropy as it is printed.
    const double bound = std::round(1000 * entropy(drill.table)) / 1000;
    drill.answer = 100 * bound / mean;
    drill.is_percentage = true;
    drill.slips = {{"practice.slip_upside_down", 100 * mean / bound},
                   {"practice.slip_mean_fixed", 100 * bound / static_cast<double>(fixed_length(drill.table.size()))},
                   {"practice.slip_only_mean", mean},
                   {"practice.slip_redundancy", 100 - drill.answer}};
    drill.facts.insert(drill.facts.end(),
                       {{"entropy", with_decimals(bound, 3)}, {"answer", with_decimals(drill.answer, 1) + "%"}});
    return drill;
}

Grade grade_drill(const Drill& drill, std::string_view typed) {
    const Result<Ratio> number = typed_number(typed);
    if (!number) {
        return Grade::unreadable("practice.type_number");
    }
    const double value = share(Weight(number->numerator), Weight(number->denominator));
    const auto is_within = [&](double margin, double wanted) {
        return std::abs(value - wanted) < margin || (drill.is_percentage && std::abs(100 * value - wanted) < margin);
    };
    const double rounding = drill.is_percentage ? 0.1 : 0.005;
    if (is_within(drill.is_percentage ? rounding : 1e-9, drill.answer)) {
        return Grade::right("practice.drill_right", drill.facts);
    }
    for (const auto& [slip, result] : drill.slips) {
        if (is_within(rounding, result)) {
            return Grade::wrong(slip, drill.facts);
        }
    }
    if (drill.is_percentage && is_within(0.51, drill.answer)) {
        return Grade::unreadable("practice.one_decimal");
    }
    const bool is_share = drill.is_percentage && value <= 1;
    return Grade::wrong((is_share ? 100 * value : value) < drill.answer ? "practice.drill_low" : "practice.drill_high");
}

} // namespace huffviz
