#pragma once

#include "base/progress.hpp"
#include "homework/homework_file.hpp"

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace huffviz::ui {

/// What is to be marked.
struct Marking {
    Homework homework;
    std::optional<Roster> roster;
    std::vector<std::filesystem::path> answers; ///< Tables, handed-in files, and folders or archives of them.
    std::string encoding;                       ///< Of the tables; detected if empty.
};

Result<Roster> open_roster(const std::filesystem::path& path, const std::string& encoding = "");
Result<HomeworkFile> open_homework(const std::filesystem::path& path);

/// The class in the key that was written with a homework file, if that is still beside it.
std::optional<Roster> roster_beside(const std::filesystem::path& homework_file);

/// A file that cannot be read is listed. Within a folder or an archive, those that the homework was set with are
/// passed over.
Result<Gradebook> mark_files(const Marking& marking, Progress& progress);

struct MarkedClass {
    Homework homework;
    bool has_roster = false;
    Gradebook book;
};

/// The same for files in any order, which are told apart by what they hold, and read from the oldest. The homework is
/// the one as it was set, or else the one that most have answered. The class is that of its key.
Result<MarkedClass> mark_dropped(std::vector<std::filesystem::path> paths, Progress& progress);

/// The marks must not replace a file that they come from.
Result<void> check_marks_path(const std::filesystem::path& marks, std::span<const std::filesystem::path> sources);

} // namespace huffviz::ui
