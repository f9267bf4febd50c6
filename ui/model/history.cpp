#include "model/history.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

/// Forgets the oldest steps once they hold too much between them.
void trim_history(std::vector<UndoStep>& history) {
    constexpr std::size_t most_bytes = 60'000'000;
    constexpr std::size_t most_steps = 500;
    std::size_t bytes = 0;
    std::size_t kept = 0;
    while (kept < std::min(history.size(), most_steps) && bytes <= most_bytes) {
        bytes += history[history.size() - ++kept].bytes;
    }
    history.erase(history.begin(), history.end() - static_cast<std::ptrdiff_t>(kept));
}

} // namespace

UndoStep snapshot(const Model& model, UndoStep::Reach reach, std::size_t bytes) {
    UndoStep step{.work = model, .reach = reach, .bytes = bytes};
    if (model.faults.empty()) {
        step.work.problem = nullptr;
    }
    return step;
}

void begin_step(Model& model, UndoStep::Reach reach, std::size_t bytes) {
    model.undo.push_back(snapshot(model, reach, bytes));
    trim_history(model.undo);
    model.redo.clear();
    end_step(model);
}

void begin_typing(Model& model, std::string_view field, std::string_view before, std::string_view after) {
    Typing typing = model.typing && model.typing->field == field ? *model.typing : Typing{std::string(field)};
    if (typing.run.begins_step(before, after)) {
        begin_step(model, UndoStep::Reach::work, before.size());
    }
    model.typing = typing;
}

void end_step(Model& model) {
    model.editing.reset();
    model.before_editing = nullptr;
    model.typing.reset();
}

} // namespace huffviz::ui
