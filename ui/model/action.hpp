#pragma once

#include "model/model.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace huffviz::ui {

// Changes to the work, which can all be undone. So can a LessonState whose holdings differ from the last one's.

/// Replaces the document and starts the lesson again. Its source's notes go to the banner.
struct Load {
    Document document;
};
/// Replaces all of the work, as opening a saved lesson does.
struct SetWork {
    Work work;
};
struct EditCell {
    std::size_t row = 0;
    Column column = Column::weight;
    std::string text;
};
/// The typing or the drag is over, so that the next is another step of undo. A cell may go back to what it held.
struct EndEdit {
    bool cancels = false;
};
/// Starts another piece of work, on one blank row.
struct NewTable {};
/// Appends a blank row.
struct AddRow {};
struct RemoveRow {
    std::size_t row = 0;
};
/// Replaces all rows, as sorting does.
struct SetRows {
    std::vector<Row> rows;
};
/// Refused, with a banner, where the queue cannot serve the table.
struct SetRules {
    Rules rules;
};
struct SetChoices {
    Choices choices;
};
struct SetMyCode {
    std::string text;
};
struct SetMessage {
    std::optional<std::string> message;
    std::optional<std::string> bits;
};
struct Undo {};
struct Redo {};

/// Typing in the dialog that counts a text.
struct SetDraft {
    std::string text;
};

// Moving about.

struct ShowLesson {
    std::string name;
};
/// A step past the last means the last.
struct Seek {
    std::size_t step = 0;
};
inline constexpr Seek seek_end{SIZE_MAX};
struct StepBy {
    int steps = 1;
};
struct Play {
    bool playing = true;
};
/// Playing goes on by a step.
struct Tick {};
struct PointAt {
    std::optional<SymbolIndex> symbol;
};
struct Search {
    std::optional<SymbolIndex> symbol;
};
/// Shows one figure alone, or with no name all again.
struct Spotlight {
    std::string figure;
};
struct Present {
    bool presenting = true;
};
struct Blank {
    bool blank = true;
};

/// The bare values each replace the model's member of their type.
using Action =
    std::variant<Load, SetWork, EditCell, EndEdit, NewTable, AddRow, RemoveRow, SetRows, SetRules, SetChoices,
                 SetMyCode, SetMessage, Undo, Redo, SetDraft, Seek, StepBy, Play, Tick, PointAt, Search, Spotlight,
                 Place, Present, Blank, ShowLesson, Camera, Panels, Preferences, Dialog, Banner, LessonState>;
using Actions = std::vector<Action>;

/// What an action has made out of date. `work` is the lesson too, and the model's step is already that of the new one.
enum class Change { view, lesson, work };

/// The one place where a model changes. `last_step` is that of the lesson on show.
Change update(Model& model, const Action& action, std::size_t last_step);

template <typename... Kinds>
bool is_one_of(const Action& action) {
    return (std::holds_alternative<Kinds>(action) || ...);
}

} // namespace huffviz::ui
