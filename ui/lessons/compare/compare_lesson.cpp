#include "code/shannon_fano.hpp"
#include "code/total_length.hpp"
#include "lessons/compare/pages.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "model/examples.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

Contents compare_contents(const Model& model) {
    const Catalogue& say = model.say();
    const Table& table = model.problem->table;
    const bool is_binary = model.problem->trace.rules.arity == 2;
    Contents contents{{"fixed", say("compare.page_fixed"), make_saving_chapter},
                      {"entropy", say("compare.page_entropy"), make_entropy_chapter, false, true}};
    if (is_binary && fano_total_length(table) <= max_digits) {
        contents.push_back(
            {.name = "fano", .title = say("compare.page_fano"), .make = make_fano_chapter, .is_aside = true});
    }
    if (is_binary && has_shannon_code(table)) {
        contents.push_back(
            {.name = "shannon", .title = say("compare.page_shannon"), .make = make_shannon_chapter, .is_aside = true});
    }
    return contents;
}

/// The steps of 0.1 were: the saving, the fixed length, who gains most and who loses most (where anyone does), then
/// the other codes and the entropy.
FixedStep step_of_first_release(const Model& model, std::size_t step) {
    const Problem& problem = *model.problem;
    const std::size_t fixed = fixed_length(problem.table.size(), problem.trace.rules.arity);
    const auto [shortest, longest] = std::ranges::minmax(problem.code, {}, &std::string::size);
    std::vector steps{FixedStep::ask, FixedStep::rectangle};
    if (shortest.size() < fixed) {
        steps.push_back(FixedStep::saved);
    }
    if (longest.size() > fixed) {
        steps.push_back(FixedStep::paid);
    }
    const auto state = model.states.get<CompareState>();
    steps.push_back(state.fano || state.utf8 || state.my_code ? FixedStep::ranking : FixedStep::floor);
    return steps[std::min(step, steps.size() - 1)];
}

} // namespace

LessonKind compare_lesson() {
    const auto needs = [](const Work& work) {
        // A sorted text is counted again, to see whether the order of first appearance gives the user's code.
        const std::optional<CountedText>& counted = work.document.source->counted;
        return Needs{.text = counted && counted->options.sorted && !work.document.my_code.empty(), .my_code = true};
    };
    return {.name = "compare",
            .title = "window.compare",
            .contents = compare_contents,
            .keep = kept<CompareState>,
            .needs = needs,
            .tabs = "page"};
}

Place old_compare_place(Model& model, const OldPlace& old) {
    // The last two were pages of 0.1, which became the first.
    enum class Page { fixed, fano, shannon, my_code, trees, symbols };
    Page page = opening_chapter(model.document) == "fano" ? Page::fano : Page::fixed;
    old.view.choice("page", page, {"fixed", "fano", "shannon", "my-code", "trees", "symbols"});
    if (page == Page::fano || page == Page::shannon) {
        return {page == Page::fano ? "fano" : "shannon", old.step};
    }
    if (page == Page::my_code) {
        // That page is now the Check lesson. 0.1 took a code's cost before its readings.
        const bool is_exchanged = old.is_first_release && (old.step == 3 || old.step == 4);
        const bool is_on_a_test = old.step >= 1 && old.step <= 4;
        model.lesson = "check";
        return is_on_a_test ? Place{"tests", is_exchanged ? 7 - old.step : old.step} : Place{"code"};
    }
    const auto step =
        old.is_first_release ? static_cast<std::size_t>(step_of_first_release(model, old.step)) : old.step;
    constexpr auto floor = static_cast<std::size_t>(FixedStep::floor);
    return step < floor ? Place{"fixed", step} : Place{"entropy", step - floor};
}

} // namespace huffviz::ui
