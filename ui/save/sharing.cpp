#include "save/sharing.hpp"

#include "lessons/list.hpp"
#include "lessons/running_order.hpp"
#include "model/examples.hpp"
#include "save/lesson_views.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// The lessons that somebody who opens the link is meant to see.
std::vector<const LessonKind*> lessons_shared(const Work& work) {
    const ClassTopics topics = class_topics(Model{work});
    std::vector<const LessonKind*> kinds;
    for (const LessonKind& kind : lesson_kinds()) {
        if (&kind == &lesson_kind(work) || std::ranges::count(topics, kind.name, &ClassTopic::lesson) > 0) {
            kinds.push_back(&kind);
        }
    }
    return kinds;
}

Needs needs_of(const Work& work) {
    Needs all{.table = false};
    for (const LessonKind* const kind : lessons_shared(work)) {
        const Needs one = kind->needs != nullptr ? kind->needs(work) : Needs{};
        all = {all.table || one.table, all.text || one.text, all.my_code || one.my_code, all.message || one.message};
    }
    return all;
}

bool has_text_of_a_file(const Work& work) {
    const std::optional<CountedText>& counted = work.problem->counted;
    return !work.document.name.empty() && work.document.example.empty() && counted && !counted->text.empty();
}

/// With the counts, and the size of what was counted.
Document without_text(Document document) {
    if (document.source->counted) {
        Source source = *document.source;
        source.counted->text.clear();
        document.source = std::make_shared<const Source>(std::move(source));
    }
    return document;
}

void leave_out_text(Work& work) {
    work.document = without_text(std::move(work.document));
    if (work.problem->counted) {
        work.problem = solve(without_text(work.problem->solved)).value();
    }
}

std::string holding_name(const Holding& holding, const Catalogue& say) {
    const Fact name("name", shortened(holding.name, 60));
    if (holding.kind == Holding::Kind::file) {
        return say("save.held_file", {name});
    }
    return holding.name.empty() ? say("save.held_own_answers") : say("save.held_answers", {name});
}

} // namespace

SavedLesson shared_part(const Model& model, Private files_and_answers) {
    const bool withholds = files_and_answers == Private::left_out;
    const Needs needs = needs_of(model);
    SavedLesson shared = saved_part(model);
    Document& document = shared.document;
    if (!needs.table) {
        document = open_example(examples().front());
        shared.problem = solve(document).value();
        shared.faults.clear();
    }
    // An example's text and code are nobody's secret, and keep its link short.
    const Example* const example = find_example(document.example);
    if (example == nullptr && (!needs.text || (withholds && has_text_of_a_file(model)))) {
        leave_out_text(shared);
    }
    if (!needs.my_code) {
        document.my_code = example != nullptr ? example->my_code : "";
    }
    if (!needs.message) {
        document.message = document.bits = std::nullopt;
    }
    document.name.clear();

    shared.states = {};
    const auto order = model.states.get<RunningOrder>();
    shared.states.set(order.name == RunningOrder::own_name ? order : RunningOrder{order.name});
    for (const LessonKind* const kind : lessons_shared(model)) {
        if (kind->keep == nullptr) {
            continue;
        }
        const LessonState state = state_of(*kind, model.states);
        if (!withholds || std::ranges::none_of(state.holdings(), &Holding::is_private)) {
            shared.states.set(state);
        }
    }
    return shared;
}

Holdings private_holdings(const Model& model) {
    Holdings held = shared_part(model).states.holdings();
    std::erase_if(held, [](const Holding& one) { return !one.is_private(); });
    if (needs_of(model).text && has_text_of_a_file(model)) {
        held.push_back({.kind = Holding::Kind::file, .name = model.document.name});
    }
    return held;
}

std::string names_of(const Holdings& holdings, const Catalogue& say) {
    constexpr std::size_t most_named = 8;
    std::string names = holding_name(holdings.front(), say);
    for (std::size_t i = 1; i < std::min(holdings.size(), most_named); ++i) {
        names = say("save.held_next", {{"things", names}, {"next", holding_name(holdings[i], say)}});
    }
    if (holdings.size() > most_named) {
        return say("save.held_more", {{"things", names}, {"count", holdings.size() - most_named}});
    }
    return names;
}

Notice too_large_to_go_along(const Holding& file) {
    return {"save.file_stays", {{"name", shortened(file.name, 60)}, {"limit", most_held_bytes / 1'000'000}}};
}

} // namespace huffviz::ui
