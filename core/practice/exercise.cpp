#include "practice/exercise.hpp"

#include "base/random.hpp"
#include "base/unicode.hpp"
#include "huffman/huffman.hpp"
#include "huffman/replay.hpp"
#include "practice/candidates.hpp"
#include "table/part.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <string_view>

namespace huffviz {
namespace {

/// Whether the last tree that some merge takes could have been another. A lone merge takes all, so any tie counts.
bool leaves_a_choice(const Trace& trace) {
    for (std::size_t extraction = 0; extraction < trace.extracted.size(); ++extraction) {
        if (trace.is_tie(extraction) && ((extraction + 1) % trace.rules.arity == 0 || trace.merge_count() == 1)) {
            return true;
        }
    }
    return false;
}

bool has_no_tie(const Trace& trace) {
    for (std::size_t extraction = 0; extraction < trace.extracted.size(); ++extraction) {
        if (trace.is_tie(extraction)) {
            return false;
        }
    }
    return true;
}

bool has_long_weights(const Table& table) {
    constexpr std::size_t longest = 7;
    const Forest tree = huffman(table).value().tree;
    for (std::size_t node = 1; node <= tree.size(); ++node) {
        if (table.text(tree.weight(node_id(node))).size() > longest) {
            return true;
        }
    }
    return false;
}

Table per_thousand(const Table& table) {
    Table rounded{.symbols = table.symbols, .rows = table.rows};
    for (const Weight weight : table.weights) {
        const auto parts = static_cast<Uint128>(std::lround(1000 * share(weight, table.total)));
        rounded.total += rounded.weights.emplace_back(std::max<Uint128>(parts, weight == Weight() ? 0 : 1));
    }
    return rounded;
}

bool is_easy_to_type(std::string_view symbol) {
    constexpr std::size_t longest = 12;
    for (std::size_t offset = 0; offset < symbol.size();) {
        if (is_invisible(next_code_point(symbol, offset))) {
            return false;
        }
    }
    return characters(symbol).size() <= longest;
}

/// Symbols that are easy to type, with as few repeats as their number allows. Empty if there are none.
Message random_word(Random& random, const Table& table, std::size_t length) {
    Message pool;
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        if (is_easy_to_type(table.symbols[symbol])) {
            pool.push_back(symbol);
        }
    }
    Message word;
    while (!pool.empty() && word.size() < length) {
        random.shuffle(pool);
        word.insert(word.end(), pool.begin(), pool.end());
    }
    word.resize(std::min(word.size(), length));
    return word;
}

/// The binary heap of the table's construction, at the first moment that it is small enough to draw.
std::vector<Weight> heap_of(const Table& table) {
    constexpr std::size_t most_slots = 12;
    const std::size_t size = std::min(table.size(), most_slots);
    const Trace trace = huffman(table).value();
    Replay replay(trace);
    replay.seek({trace.first_operation_of(table.size() - size)});
    std::vector<Weight> heap;
    for (const NodeId node : replay.slots().first(size)) {
        heap.push_back(trace.tree.weight(node));
    }
    return heap;
}

/// The code of other weights, made one digit longer if it happens to suit these too.
Code unrelated_code(Random& random, const Exercise& exercise) {
    const Table& table = exercise.table;
    std::vector<std::uint64_t> weights(table.size());
    std::ranges::generate(weights, [&] { return random.between(1, 9); });
    Code code = code_of(huffman(table_of(weights), {.arity = exercise.rules.arity}).value());
    if (cost(table, code) == exercise.cost) {
        code[heaviest_symbols(table, 1).front()] += '0';
    }
    return code;
}

std::vector<Topic> topics_of(const Exercise& exercise) {
    std::vector<Topic> topics;
    for (std::size_t i = 0; i < topic_count; ++i) {
        const auto topic = static_cast<Topic>(i);
        const bool in_book = topic != Topic::ht_table || exercise.rules.queue == ht_queue;
        if (in_book && can_ask(exercise, topic)) {
            topics.push_back(topic);
        }
    }
    return topics;
}

} // namespace

bool fits_recipe(const Trace& trace, bool ties) {
    return ties ? leaves_a_choice(trace) : has_no_tie(trace);
}

Table lettered_table(std::span<const std::uint64_t> weights) {
    Table table = table_of(weights);
    std::ranges::generate(table.symbols, [letter = 'a']() mutable { return std::string(1, letter++); });
    return table;
}

Table seeded_table(const Recipe& recipe, std::size_t arity) {
    Random random(recipe.seed);
    std::vector<std::uint64_t> weights(std::clamp(recipe.symbols, Recipe::fewest_symbols, Recipe::most_symbols));
    const std::size_t heaviest = weights.size() * (recipe.ties ? 3 : 6);
    for (;;) {
        std::ranges::generate(weights, [&] { return random.between(2, heaviest); });
        Table table = lettered_table(weights);
        if (fits_recipe(huffman(table, {.arity = arity}).value(), recipe.ties)) {
            return table;
        }
    }
}

std::uint64_t next_seed(std::uint64_t seed) {
    // A linear congruential step of full period: no seed comes back within 100,000 exercises.
    constexpr std::uint64_t period = 100'000;
    return (seed % period * 4'021 + 31'337) % period;
}

bool can_ask(const Exercise& exercise, Topic topic) {
    constexpr std::size_t most_ht_rows = 24;
    constexpr std::size_t most_ht_children = 4;
    const bool merges = exercise.table.size() > 1;
    switch (topic) {
    case Topic::build:
    case Topic::cost: return merges;
    case Topic::encode: return !exercise.to_encode.empty();
    case Topic::decode: return !exercise.to_decode.empty();
    case Topic::ht_table:
        return merges && exercise.tree.size() <= most_ht_rows && exercise.tree.arity() <= most_ht_children;
    case Topic::heap: return exercise.heap.size() > 2;
    default: return true;
    }
}

Exercise make_exercise(const Table& table, const Rules& rules, Variety variety) {
    constexpr std::size_t most_by_hand = 30;
    constexpr std::size_t kept_of_more = 8;
    Exercise exercise{.shortened = table.size() > most_by_hand, .rules = rules};
    exercise.table = exercise.shortened ? part_of(table, heaviest_symbols(table, kept_of_more)) : table;
    exercise.rounded = has_long_weights(exercise.table);
    if (exercise.rounded) {
        exercise.table = per_thousand(exercise.table);
    }
    const Trace trace = huffman(exercise.table, rules).value();
    exercise.tree = trace.tree;
    exercise.code = code_of(trace);
    exercise.cost = cost(exercise.table, exercise.code);

    std::uint64_t seed = 0;
    for (const Weight weight : exercise.table.weights) {
        seed = seed * 131 + static_cast<std::uint64_t>(weight.units());
    }
    Random random(seed);
    exercise.to_encode = random_word(random, exercise.table, 4);
    exercise.to_decode = random_word(random, exercise.table, 5);
    exercise.candidates = random_candidates(random);
    exercise.given_code = unrelated_code(random, exercise);
    exercise.drills = random_drills(random, variety);
    exercise.heap = heap_of(exercise.table);
    exercise.topics = topics_of(exercise);
    return exercise;
}

Exercise with_own_tree(Exercise exercise, std::span<const Pick> merges) {
    if (merges.empty()) {
        return exercise;
    }
    HandBuild build(exercise.table, exercise.rules.arity);
    for (const Pick& pick : merges) {
        build.merge(pick);
    }
    while (!build.finished()) {
        const Pick by_rules = build.next_merge_of(exercise.tree);
        const bool fits = build.can_merge(by_rules) &&
                          grade_merge(exercise.table, build.forest(), build.roots(), by_rules).is_right();
        build.merge(fits ? by_rules : build.lightest());
    }
    exercise.tree = build.forest();
    exercise.code = codewords(exercise.tree);
    return exercise;
}

} // namespace huffviz
