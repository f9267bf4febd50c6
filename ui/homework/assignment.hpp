#pragma once

#include "base/progress.hpp"
#include "homework/homework.hpp"
#include "scene/scene.hpp"
#include "text/catalogue.hpp"

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

inline constexpr std::string_view key_file_name = "key.csv";
inline constexpr std::string_view answers_file_name = "answers.csv";
inline constexpr std::string_view sheets_folder_name = "students";

/// A homework as it is set for one class.
struct Assignment {
    Homework homework;
    Rules rules; ///< Those that the key follows.
    Roster roster;
};

std::string homework_title(const Homework& homework, const Catalogue& say);

/// The pages of one student's sheet.
std::vector<Scene> student_sheet(const Homework& homework, const Student& student, const Catalogue& say);

/// Writes the sheets, homework.huffviz, the key and an empty table of answers into a folder, which is made if need be,
/// or into one archive if the name ends in .zip. Refuses a folder whose table has been filled in.
Result<void> save_assignment(const std::filesystem::path& path, const Assignment& assignment, const Catalogue& say,
                             Progress& progress);

} // namespace huffviz::ui
