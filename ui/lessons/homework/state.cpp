#include "lessons/homework/state.hpp"

#include <algorithm>
#include <vector>

namespace huffviz::ui {

void HomeworkState::keep(Archive& archive) {
    archive.text("title", homework.title);
    archive.number("seed", homework.recipe.seed);
    archive.number("symbols", homework.recipe.symbols);
    archive.flag("ties", homework.recipe.ties);
    archive.number("arity", homework.arity);
    std::string questions = spell_topics(homework.topics);
    archive.text("questions", questions);
    homework.topics = parse_topics(questions).value_or(std::vector<Topic>());
    homework.recipe.symbols = std::clamp(homework.recipe.symbols, Recipe::fewest_symbols, Recipe::most_symbols);
    homework.arity = std::clamp<std::size_t>(homework.arity, 2, max_arity);

    archive.answers(student.name.empty() ? student.id : student.name, [&] {
        archive.text("id", student.id);
        archive.text("name", student.name);
        for (std::size_t i = 0; i < topic_count; ++i) {
            archive.text(std::string(topic_keys[i]).c_str(), answers[i]);
        }
        archive.number("row", row);
        archive.nodes("pick", pick);
        archive.text("typed_pick", typed_pick);
    });
}

} // namespace huffviz::ui
