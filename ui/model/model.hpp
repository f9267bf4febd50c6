#pragma once

#include "model/document.hpp"
#include "model/lesson_states.hpp"
#include "model/place.hpp"
#include "model/preferences.hpp"
#include "scene/view.hpp"

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {

/// Which dialog is open. What is being typed in it is the dialog's own.
enum class Dialog { none, keys, rules, type_text, open, preview, compress, export_lesson, worksheet, save };

/// A line of news under the picture.
struct Banner {
    std::vector<Notice> notices;
    bool is_error = false;
};

/// The part of the model that is saved. Cheap to copy.
struct Work {
    Document document;
    ProblemPtr problem;        ///< Of the last document that was valid; never null.
    std::vector<Fault> faults; ///< Of the present one.
    std::string lesson;        ///< Its name; empty for the first.
    LessonStates states;
    std::string section;  ///< The name of a chapter in the open section; empty for the first.
    std::size_t step = 0; ///< Within that section.
};

/// Everything that the window shows, as one value that only actions change.
struct Model : Work {
    std::vector<Document> undo;
    std::vector<Document> redo;
    /// The cell whose edits are gathering into one step of undo.
    std::optional<std::pair<std::size_t, Column>> editing;
    ProblemPtr before_editing; ///< Shown while that cell is refused.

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
    Panels presenter_panels{false, false, false};
    Dialog dialog = Dialog::none;
    Banner banner;

    [[nodiscard]] const Catalogue& say() const { return Catalogue::of(preferences.language, Voice::window); }
};

/// What the document is called in the title and the menu.
std::string document_title(const Document& document, const Catalogue& say);

} // namespace huffviz::ui
