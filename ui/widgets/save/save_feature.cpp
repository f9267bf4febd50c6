#include "base/paths.hpp"
#include "base/unicode.hpp"
#include "model/action.hpp"
#include "model/incoming.hpp"
#include "save/sharing.hpp"
#include "widgets/features/feature.hpp"
#include "widgets/kit/widgets.hpp"
#include "widgets/save/question.hpp"
#include "widgets/save/recovery.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <system_error>
#include <utility>
#include <variant>
#include <vector>

namespace huffviz::ui {
namespace {

namespace fs = std::filesystem;

/// Beside the file that the document came from, where that is among the recent ones.
fs::path suggested_lesson_path(const Model& model) {
    const Document& document = model.document;
    const bool shows_example = !document.example.empty() && lesson_kind(model).uses_table;
    fs::path path = !document.name.empty() ? document.name : shows_example ? document.example : "lesson";
    const std::vector<std::string>& recent = model.preferences.recent;
    const auto origin = std::ranges::find(recent, path, [](const fs::path& file) { return file.filename(); });
    return (origin != recent.end() ? fs::path(*origin) : path.filename()).replace_extension(lesson_extension);
}

/// NAME-2.huffviz, or the next number that is free.
fs::path unused_name_beside(const fs::path& path) {
    fs::path other = path;
    std::error_code ignored;
    for (int number = 2; fs::exists(other, ignored); ++number) {
        other.replace_filename((path.stem() += "-" + std::to_string(number)) += lesson_extension);
    }
    return other;
}

class SaveFeature : public Feature {
public:
    SaveFeature(const fs::path& unsaved_work, SaveOptions options)
        : keeps_copies_(!unsaved_work.empty()), options_(options), autosave_(unsaved_work),
          recovery_(autosave_, !options.resumes) {}

    void applied(const Action& action, const Model& model) override {
        if (keeps_copies_) {
            autosave_.follow(action, model);
        }
        if (std::holds_alternative<SetWork>(action)) {
            note_reading(model);
        }
    }

    void strip(Gui& gui, Rect& area) override { recovery_.strip(gui, area); }

    void frame(Gui& gui, Services& services) override {
        const Model& model = gui.model();
        if (!std::exchange(has_begun_, true)) {
            begin(model, services);
        }
        const auto own_file = saved_as_.find(model.provenance.piece);
        if (own_file != saved_as_.end() && !gui.shift() && gui.take(Key{'S'}, true)) {
            save_unless_changed(gui, own_file->second);
        } else if (model.dialog == Dialog::save) {
            gui.dispatch(Dialog::none);
            ask(gui, services.files, own_file != saved_as_.end() ? own_file->second : suggested_lesson_path(model));
        }
        ask_about_change(gui, services.files);
        recovery_.list(gui);
        if (std::optional<Notice> failure = autosave_.take_failure()) {
            gui.dispatch(Banner{{{"save.no_autosave"}, std::move(*failure)}, true});
        }
    }

private:
    void begin(const Model& model, Services& services) {
        note_reading(model);
        if (keeps_copies_) {
            services.menu_items["save.unsaved"] = [](Gui& gui) { gui.dispatch(Dialog::unsaved); };
        }
        if (keeps_copies_ && options_.resumes) {
            autosave_.resume(model);
        }
    }

    void note_reading(const Model& model) {
        if (const std::optional<FileStamp>& file = model.provenance.file) {
            stamps_[file->path] = *file;
        }
    }

    void ask(Gui& gui, FileChooser& files, const fs::path& suggested) {
        files.ask({.title = gui.say()("save.title"),
                   .saving = true,
                   .suggested = suggested.string(),
                   .chosen = [this, &files](Gui& window, const fs::path& path) { chosen(window, files, path); }});
    }

    void chosen(Gui& gui, FileChooser& files, const fs::path& path) {
        const fs::path named = path.extension() == lesson_extension ? path : fs::path(path) += lesson_extension;
        std::error_code ignored;
        if (named != path && fs::exists(named, ignored)) {
            ask(gui, files, named); // Nobody has agreed to replace that one yet.
        } else {
            save_unless_changed(gui, full_path(named));
        }
    }

    void save_unless_changed(Gui& gui, const fs::path& path) {
        if (const auto known = stamps_.find(stamped_path(path)); known != stamps_.end() && has_changed(known->second)) {
            changed_ = path;
            gui.dispatch(Dialog::file_changed);
        } else {
            save(gui, path);
        }
    }

    void ask_about_change(Gui& gui, FileChooser& files) {
        const Catalogue& say = gui.say();
        dialog(gui, Dialog::file_changed, say("save.changed_title"), 600, [&] {
            paragraph(gui, say("save.changed", {{"name", valid_utf8(changed_.filename().string())}}));
            const std::optional<std::size_t> reply =
                replies(gui, {{"save_copy", say("save.save_copy")}, {"overwrite", say("save.overwrite")}});
            if (reply) {
                gui.dispatch(Dialog::none);
                *reply == 0 ? ask(gui, files, unused_name_beside(changed_)) : save(gui, changed_);
            }
        });
    }

    void save(Gui& gui, const fs::path& path) {
        const Model& model = gui.model();
        const Result<FileStamp> stamp = save_and_stamp(path, saved_part(model));
        if (!stamp) {
            gui.dispatch(Banner{{stamp.error()}, true});
            return;
        }
        stamps_[stamp->path] = *stamp;
        const std::uint64_t piece = model.provenance.piece;
        saved_as_[piece] = path;
        std::erase_if(saved_as_, [&](const auto& other) { return other.first != piece && other.second == path; });
        if (keeps_copies_ && !options_.downloads) {
            autosave_.saved(model);
        }
        Banner news{{{"save.saved", {{"path", path.string()}}}}};
        for (const Holding& held : model.states.holdings()) {
            if (held.is_too_large()) {
                news.notices.push_back(too_large_to_go_along(held));
            }
        }
        gui.dispatch(news);
        gui.dispatch(with_recent(model.preferences, path));
    }

    bool keeps_copies_;
    SaveOptions options_;
    Autosave autosave_;
    Recovery recovery_;
    bool has_begun_ = false;
    std::map<std::uint64_t, fs::path> saved_as_; ///< By piece of work, so that Ctrl+S never writes over another's file.
    std::map<std::string, FileStamp> stamps_;    ///< By path: what this window last read or wrote there.
    fs::path changed_;                           ///< The file that Dialog::file_changed is about.
};

} // namespace

std::unique_ptr<Feature> make_save_feature(const fs::path& unsaved_work, SaveOptions options) {
    return std::make_unique<SaveFeature>(unsaved_work, options);
}

} // namespace huffviz::ui
