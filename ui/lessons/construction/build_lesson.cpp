#include "lessons/construction/chapter.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "text/answer_text.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

namespace huffviz::ui {
namespace {

Contents build_contents(const Model& model) {
    const Catalogue& say = model.say();
    const Problem& problem = *model.problem;
    Contents contents{
        {"merge", say("build.part_1"), BuildStyle(model).asks ? make_predicting_chapter : make_merging_chapter}};
    if (problem.table.size() > 1) { // Else there is no path to read.
        const bool is_canonical = problem.trace.rules.canonical;
        contents.push_back(
            {.name = "read", .title = say("build.part_2"), .make = make_reading_chapter, .counts_on = true});
        contents.push_back({.name = "conclusion",
                            .title = say(is_canonical ? "reading.canonical" : "reading.at_end"),
                            .make = is_canonical ? make_canonical_chapter : make_conclusion_chapter,
                            .has_tab = false,
                            .counts_on = true});
    }
    if (can_compare_trees(problem)) {
        contents.push_back({.name = "what-if",
                            .title = say("what_if.title"),
                            .make = make_what_if_chapter,
                            .has_tab = false,
                            .is_aside = true});
    }
    contents.push_back({.name = "answers",
                        .title = say("answer.title"),
                        .make = make_answer_chapter,
                        .has_tab = false,
                        .is_aside = true});
    return contents;
}

} // namespace

LessonKind build_lesson() {
    LessonKind kind{"build", "window.build", build_contents, kept<BuildState>};
    kind.tabs = "part";
    kind.needs = [](const Work& work) { return Needs{.message = work.section == "answers"}; };
    return kind;
}

/// The steps keep their numbers. The answer sheet had fewer lines, in another order.
Place old_build_place(Model& model, const OldPlace& old) {
    bool was_on_answers = false;
    old.view.flag("answers", was_on_answers);
    if (!was_on_answers) {
        return {.offset = old.step};
    }
    const Problem& problem = *model.problem;
    const std::vector<AnswerLine> lines = answer_lines(problem.table, problem.code, problem.trace.tree, model.say());
    std::size_t step = 0;
    for (const Asked topic : {Asked::cost, Asked::mean, Asked::entropy, Asked::efficiency, Asked::variance,
                              Asked::saving, Asked::nodes, Asked::dummies, Asked::transfers, Asked::comparisons}) {
        const auto line = std::ranges::find(lines, topic, &AnswerLine::topic);
        if (line != lines.end() && ++step == old.step) {
            auto state = model.states.get<BuildState>();
            state.shows_all_answers = is_seldom_asked(topic);
            model.states.set(state);
            return {"answers", static_cast<std::size_t>(line - lines.begin()) + 1};
        }
    }
    return {"answers", old.step == 0 ? 0 : Place::end};
}

} // namespace huffviz::ui
