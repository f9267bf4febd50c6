#pragma once

#include "model/action.hpp"

#include <filesystem>
#include <string>
#include <string_view>

namespace huffviz::ui {

inline constexpr std::string_view lesson_extension = ".huffviz";

/// What a .huffviz file holds.
struct SavedLesson : Work {
    Stride stride = Stride::line;
};

inline SavedLesson saved_part(const Model& model) {
    return {model, model.preferences.stride};
}

/// Goes through a temporary file, so a failure leaves an old file whole.
Result<void> save_lesson(const std::filesystem::path& path, const SavedLesson& saved);
Result<FileStamp> save_and_stamp(const std::filesystem::path& path, const SavedLesson& saved);

/// The one spelling of a file's path that stamps have.
std::string stamped_path(const std::filesystem::path& path);
/// Whether the file now holds something else. A file that is gone has nothing to lose, and does not count.
bool has_changed(const FileStamp& stamp);

/// Whether a file is meant to be a saved lesson, by its extension or else by how it begins.
bool is_lesson_file(const std::filesystem::path& path);

/// The lesson in a file, named after it. An error about the content does not name the file.
Result<SavedLesson> open_lesson(const std::filesystem::path& path);

/// Puts a saved lesson into a model that has no history yet.
inline void restore(const SavedLesson& saved, Model& model) {
    static_cast<Work&>(model) = saved;
    model.preferences.stride = saved.stride;
}
/// Where in its lesson it stands.
Place place_of(const SavedLesson& saved);
/// The actions that put it into a running session, whose earlier work Undo then brings back.
Actions restoring(const SavedLesson& saved, const Model& model);

} // namespace huffviz::ui
