#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "lessons/practice/practice_chapter.hpp"
#include "lessons/practice/wording.hpp"

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

constexpr const char* score_chapter_name = "score";

/// A chapter per question, then the score, on one timeline. The questions can be taken in any order.
Contents practice_contents(const Model& model) {
    const auto sitting = std::make_shared<const Sitting>(model);
    Contents contents;
    for (const Topic topic : sitting->exercise.topics) {
        const auto make = [sitting, topic](const Model& now) {
            return topic == Topic::build ? make_hand_merging(now, sitting) : make_typed_question(now, sitting, topic);
        };
        contents.push_back({.name = topic_spelling(topic), .title = topic_name(topic, model.say()), .make = make});
    }
    contents.push_back({.name = score_chapter_name,
                        .title = model.say()("practice.score"),
                        .make = [sitting](const Model& now) { return make_score(now, sitting); }});
    for (ChapterEntry& entry : contents) {
        entry.has_tab = false;
        entry.counts_on = &entry != &contents.front();
        entry.is_aside = true;
    }
    return contents;
}

} // namespace

LessonKind practice_lesson() {
    return {.name = "practice",
            .title = "window.practice",
            .contents = practice_contents,
            .keep = kept<PracticeState>,
            .is_quiz = true};
}

/// A step was the number of a question. The first release had no drills, and asked for the table HT under any rules;
/// where that question is gone, the next one opens.
Place old_practice_place(Model& model, const OldPlace& old) {
    const Table& table = model.problem->table;
    const Rules& rules = model.problem->trace.rules;
    const std::vector<Topic> now = make_exercise(table, rules).topics;
    std::vector<Topic> then = now;
    if (old.is_first_release) {
        then = make_exercise(table, {.queue = ht_queue, .arity = rules.arity}).topics;
        std::erase_if(then, is_drill);
    }
    const auto same = old.step < then.size() ? std::ranges::lower_bound(now, then[old.step]) : now.end();
    return {same == now.end() ? score_chapter_name : topic_spelling(*same)};
}

} // namespace huffviz::ui
