#pragma once

#include "model/document.hpp"
#include "model/lesson_states.hpp"
#include "model/place.hpp"
#include "model/preferences.hpp"
#include "model/typing.hpp"
#include "scene/view.hpp"

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {

/// Which dialog is open. What is being typed in it is the dialog's own.
enum class Dialog {
    none,
    keys,
    rules,
    type_text,
    open,
    preview,
    compress,
    export_lesson,
    worksheet,
    save,
    unsaved,
    file_changed,
    share,
    set_homework,
    mark_homework,
    hand_in,
    outline,
    classes
};

/// Which of the figures beside a lesson's main one a presenter has asked for.
struct Panels {
    bool queue = false;
    bool pseudocode = false;
    bool table = false;
};

/// A line of news under the picture.
struct Banner {
    std::vector<Notice> notices;
    bool is_error = false;
};

/// A file as it was when it was read or written.
struct FileStamp {
    std::string path; ///< Absolute.
    std::size_t hash = 0;
};

/// What this run knows about a piece of work. It is not saved.
struct Provenance {
    std::uint64_t piece = 0;   ///< Stays the same through edits. Loading or opening something starts another.
    std::uint64_t version = 0; ///< New with each edit; 0 for an example or a file as it is, which can be opened again.
    std::optional<FileStamp> file; ///< The saved lesson that it was read from.
};

/// All that the user has made or chosen. A saved file, a link, a backup and a step of undo are views of it. Cheap to
/// copy.
struct Work {
    Document document;
    ProblemPtr problem;        ///< Of the last document that was valid; never null.
    std::vector<Fault> faults; ///< Of the present one.
    std::string lesson;        ///< Its name; empty for the first.
    LessonStates states;
    std::string section;  ///< The name of a chapter in the open section; empty for the first.
    std::size_t step = 0; ///< Within that section.
    Provenance provenance;
};

/// The work as it was before a change.
struct UndoStep {
    /// Undoing a change of the table or its rules leaves the user looking at the same lesson, to see the difference.
    enum class Reach { table, work };
    Work work; ///< Its problem is null wherever the document gives it again.
    Reach reach = Reach::work;
    std::size_t bytes = 0;
};

/// Keystrokes in a field that are gathering into one step of undo.
struct Typing {
    std::string field;
    TypingRun run;
};

/// Everything that the window shows, as one value that only actions change.
struct Model : Work {
    std::vector<UndoStep> undo;
    std::vector<UndoStep> redo;
    /// The cell whose edits are gathering into one step of undo.
    std::optional<std::pair<std::size_t, Column>> editing;
    ProblemPtr before_editing; ///< Shown while that cell is refused.
    std::optional<Typing> typing;
    std::uint64_t serial = 0; ///< The last number given to a piece of work or a version.
    std::string draft;        ///< A text that has been typed and not yet counted.

    Preferences preferences;
    std::map<std::string, Place> left_at; ///< Where each other lesson was left.
    bool playing = false;
    std::size_t played = 0; ///< Steps since Play was pressed.

    Camera camera;
    std::optional<SymbolIndex> pointed;
    std::optional<SymbolIndex> sought;
    std::string spotlight; ///< The name of a figure to show alone.
    bool presenting = false;
    bool exporting = false; ///< A file cannot wait for the class to answer.
    bool blank = false;
    Panels presenter_panels;
    Dialog dialog = Dialog::none;
    Banner banner;

    [[nodiscard]] const Catalogue& say() const { return Catalogue::of(preferences.language, Voice::window); }
};

/// What the document is called in the title and the menu.
std::string document_title(const Document& document, const Catalogue& say);

} // namespace huffviz::ui
