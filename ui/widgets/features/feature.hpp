#pragma once

#include "widgets/input/file_chooser.hpp"
#include "widgets/kit/jobs.hpp"

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace huffviz::ui {

/// What features share.
struct Services {
    Jobs jobs;
    FileChooser files;
    std::vector<std::string> to_open; ///< Paths that were dropped, or picked from the recent files.
    /// What features add to the ⋯ menu, by catalogue key.
    std::map<std::string, std::function<void(Gui&)>> menu_items;
};

/// A part of the window that has a dialog, keys or state of its own. It is called in every frame, after the page.
class Feature {
public:
    virtual ~Feature() = default;
    virtual void frame(Gui& gui, Services& services) = 0;
    /// Called after each action, with the model that it led to.
    virtual void applied(const Action& /*action*/, const Model& /*model*/) {}
    /// May cut a strip for itself off the top of the picture's area.
    virtual void strip(Gui& /*gui*/, Rect& /*area*/) {}
};

/// Pasting, dropping and opening, with the preview; and typing a text.
std::unique_ptr<Feature> make_input_feature();
std::unique_ptr<Feature> make_rules_feature();
std::unique_ptr<Feature> make_compress_feature();
std::unique_ptr<Feature> make_export_feature();

struct SaveOptions {
    bool downloads = false; ///< Nobody learns whether a download arrived, so the backup stays.
    bool resumes = false;   ///< The run goes on where another ended, so nothing is offered unasked.
};
/// Saving, and offering unsaved work back. With an empty `unsaved_work` no copies are kept.
std::unique_ptr<Feature> make_save_feature(const std::filesystem::path& unsaved_work, SaveOptions options = {});

/// Stores each change that the user makes to the preferences, which are `start` at first.
std::unique_ptr<Feature> make_settings_feature(std::filesystem::path file, Preferences start);

} // namespace huffviz::ui
