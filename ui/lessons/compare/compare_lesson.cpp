#include "code/shannon_fano.hpp"
#include "lessons/compare/pages.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

using Page = CompareState::Page;

bool has_page(const Problem& problem, Page page) {
    const bool binary = problem.trace.rules.arity == 2;
    return page == Page::fano ? binary : page != Page::shannon || (binary && has_shannon_code(problem.table));
}

std::unique_ptr<Chapter> make_page(const Model& model) {
    constexpr std::array makers{make_fixed_lesson, make_fano_lesson, make_shannon_lesson, make_my_code_lesson};
    const Page page = model.states.get<CompareState>().page;
    return makers.at(static_cast<std::size_t>(has_page(*model.problem, page) ? page : Page::fixed))(model);
}

/// Before the area, the steps were: the saving, the fixed length, who gains most and who loses most (where anyone
/// does), then the other codes and the entropy. My code took its cost before its readings.
void retell_as_area(Model& model) {
    if (model.states.get<CompareState>().page == Page::my_code) {
        model.step = model.step == 3 ? 4 : model.step == 4 ? 3 : model.step;
        return;
    }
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
    model.step = static_cast<std::size_t>(steps[std::min(model.step, steps.size() - 1)]);
}

} // namespace

Control page_tabs(CompareState state, const Problem& problem, const Catalogue& say) {
    constexpr std::array keys{"compare.page_fixed", "compare.page_fano", "compare.page_shannon",
                              "compare.page_my_code"};
    std::vector<Page> pages;
    std::vector<std::string> names;
    for (std::size_t i = 0; i < keys.size(); ++i) {
        if (has_page(problem, static_cast<Page>(i))) {
            pages.push_back(static_cast<Page>(i));
            names.push_back(say(keys[i]));
        }
    }
    const auto chosen = static_cast<std::size_t>(std::ranges::find(pages, state.page) - pages.begin()) % pages.size();
    return Control::choice(Control::Kind::tabs, "page", "", std::move(names), chosen, [state, pages](std::size_t tab) {
        CompareState turned = state;
        turned.page = pages[tab];
        return Actions{turned, Seek{0}, Camera{}};
    });
}

LessonKind compare_lesson() {
    const auto needs = [](const Work& work) {
        // A sorted text is counted again, to see whether the order of first appearance gives the user's code.
        const std::optional<CountedText>& counted = work.document.source->counted;
        return Needs{.text = counted && counted->options.sorted && !work.document.my_code.empty(), .my_code = true};
    };
    return {.name = "compare",
            .title = "window.compare",
            .contents = one_chapter<make_page>,
            .keep = kept<CompareState>,
            .needs = needs};
}

Place old_compare_place(Model& model, const OldPlace& old) {
    model.step = old.step;
    if (old.is_first_release) {
        retell_as_area(model);
    }
    return {.offset = model.step};
}

} // namespace huffviz::ui
