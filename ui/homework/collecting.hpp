#pragma once

#include "base/progress.hpp"
#include "homework/homework_file.hpp"
#include "text/catalogue.hpp"

#include <filesystem>
#include <optional>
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

/// Reads the files in the order given, and those of a folder from the oldest. One that cannot be read is listed.
/// Within a folder or an archive, the files that the homework was set with are passed over.
Result<Gradebook> mark_files(const Marking& marking, Progress& progress);

} // namespace huffviz::ui
