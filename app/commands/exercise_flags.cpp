#include "commands/exercise_flags.hpp"

#include "homework/topics.hpp"

#include <cstdint>

namespace huffviz::app {

std::vector<Flag> exercise_flags() {
    return {{"--seed", "N", "practice.flag_seed"},
            {"--symbols", "N", "practice.flag_symbols"},
            {"--with-ties", "", "practice.flag_with_ties"},
            {"--questions", "LIST", "homework.flag_questions"}};
}

Recipe recipe_from(const Call& call) {
    Recipe recipe;
    recipe.seed = call.number("--seed", 0, UINT64_MAX).value_or(recipe.seed);
    recipe.symbols = call.number("--symbols", Recipe::fewest_symbols, Recipe::most_symbols).value_or(recipe.symbols);
    recipe.ties = call.has("--with-ties");
    return recipe;
}

std::vector<Topic> topics_from(const Call& call) {
    if (!call.has("--questions")) {
        return {};
    }
    const Result<std::vector<Topic>> topics = parse_topics(call.text("--questions").value());
    if (!topics) {
        throw UsageError{topics.error()};
    }
    return *topics;
}

} // namespace huffviz::app
