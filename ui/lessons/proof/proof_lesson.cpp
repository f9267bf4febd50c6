#include "figures/words.hpp"
#include "lessons/list.hpp"
#include "lessons/proof/chapters.hpp"
#include "scene/layout.hpp"

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace proof {
namespace {

Contents proof_contents(const Model& model) {
    // The chapters are made one after another, and the first works the argument out for all.
    const auto shared = std::make_shared<std::shared_ptr<const Argument>>();
    Contents contents;
    for (const ChapterPlan& plan : chapter_plans) {
        const auto make = [shared, &plan](const Model& given) {
            if (!*shared) {
                *shared = std::make_shared<const Argument>(given);
            }
            return make_argument_chapter(given, *shared, plan);
        };
        const bool is_first = contents.empty();
        contents.push_back({.name = plan.name,
                            .title = model.say()(plan.title),
                            .make = make,
                            .has_tab = is_first,
                            .counts_on = !is_first});
        if (model.problem->table.size() == 1) { // There is nothing to prove, or to exchange.
            return contents;
        }
    }
    contents.push_back(
        {.name = beat_chapter, .title = model.say()("proof.title_beat"), .make = make_beat_huffman, .is_aside = true});
    return contents;
}

} // namespace

const ChapterPlan& plan_of(const ToldStep& told) {
    return *std::ranges::lower_bound(chapter_plans, told.step.part, {}, &ChapterPlan::part);
}

RowLook row_in(const Subject& subject, const CodeTree& tree, SymbolIndex symbol, const Looks& looks) {
    const std::optional<SymbolIndex> shown = subject.shown(symbol);
    if (!shown) {
        return {};
    }
    RowLook row{tree.path(leaf_of(*shown))};
    for (NodeId node = leaf_of(*shown); node != NodeId::none && !row.tone; node = tree.parent(node)) {
        row.tone = looks(node).tone;
    }
    return row;
}

Figure claim_figure(std::string title, std::string claim, const Theme& theme) {
    return text_figure("claim", std::move(claim), {{text_size::note, Face::medium}, theme.text})
        .headed(std::move(title))
        .in_own_row();
}

Scene lay_out_with_note(const Subject& subject, const View& view, std::vector<Figure> figures) {
    if (!subject.note().empty()) {
        const TextStyle style{{text_size::least, Face::medium}, view.theme.y.ink, Align::centre};
        figures.push_back(text_figure("note", subject.note(), style).in_own_row());
    }
    return lay_out(view, figures);
}

} // namespace proof

LessonKind proof_lesson() {
    return {.name = "proof",
            .title = "window.proof",
            .contents = proof::proof_contents,
            .keep = kept<ProofState>,
            .tabs = "mode"};
}

} // namespace huffviz::ui
