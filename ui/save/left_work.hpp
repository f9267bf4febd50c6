#pragma once

#include "model/action.hpp"

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

// Each backup is a folder with one of these files.
inline constexpr std::string_view work_backup_name = "work.huffviz";
inline constexpr std::string_view draft_backup_name = "draft.txt";

/// A backup that no window is keeping up to date: its run has ended, however it ended, or has gone on to other work.
struct LeftWork {
    std::filesystem::path file;
    std::filesystem::file_time_type time;

    [[nodiscard]] std::filesystem::path folder() const { return file.parent_path(); }
    /// Whether it is a text that was typed and never counted.
    [[nodiscard]] bool is_draft() const { return file.filename() == draft_backup_name; }
};

/// Newest first. Reads no file, so it does not hold up the start.
std::vector<LeftWork> find_left_work(const std::filesystem::path& root);
void discard(const std::filesystem::path& folder);

/// Its name and first symbols, as in: My table (x, y, z).
std::string describe(const LeftWork& work, const Catalogue& say);

/// The actions that bring it back, as unsaved work.
Result<Actions> recovering(const LeftWork& work, const Model& model);

} // namespace huffviz::ui
