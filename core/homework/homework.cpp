#include "homework/homework.hpp"

#include "base/random.hpp"
#include "base/unicode.hpp"
#include "huffman/huffman.hpp"
#include "practice/typed_numbers.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>

namespace huffviz {
namespace {

/// FNV-1a, which unlike std::hash is the same everywhere.
std::uint64_t student_seed(std::uint64_t seed, std::string_view id) {
    std::uint64_t hash = 0xCBF29CE484222325U;
    for (const char c : std::to_string(seed) + " " + id_key(id)) {
        hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3U;
    }
    return hash;
}

std::size_t longest_codeword(const Trace& trace) {
    return trace.tree.depth(trace.extracted.front());
}

} // namespace

std::string id_key(std::string_view id) {
    std::string key = half_width(to_nfc(valid_utf8(id)));
    std::erase(key, ' ');
    for (char& c : key) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return key;
}

Result<void> check_homework(const Homework& homework) {
    const Exercise sample = student_exercise(homework, "");
    for (const Topic topic : homework.topics) {
        if (!can_ask(sample, topic)) {
            return fail("homework.cannot_ask", {{"question", key_of(topic)}, {"arity", homework.arity}});
        }
    }
    return {};
}

Table student_table(const Homework& homework, std::string_view id) {
    const Recipe& recipe = homework.recipe;
    const Rules rules{.arity = homework.arity};
    std::vector<std::uint64_t> weights(std::clamp(recipe.symbols, Recipe::fewest_symbols, Recipe::most_symbols));
    // Evenly spread weights give a height that random ones often have.
    std::iota(weights.begin(), weights.end(), 1);
    const std::size_t height = longest_codeword(huffman(table_of(weights), rules).value());

    Random random(student_seed(recipe.seed, id));
    for (;;) {
        std::ranges::generate(weights, [&] { return random.between(2, 79); });
        Table table = lettered_table(weights);
        const Trace trace = huffman(table, rules).value();
        if (fits_recipe(trace, recipe.ties) && longest_codeword(trace) == height) {
            return table;
        }
    }
}

Exercise student_exercise(const Homework& homework, std::string_view id, Rules rules) {
    rules.arity = homework.arity;
    Exercise exercise = make_exercise(student_table(homework, id), rules, Variety::wide);
    exercise.topics = homework.topics;
    return exercise;
}

} // namespace huffviz
