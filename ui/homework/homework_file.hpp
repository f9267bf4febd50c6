#pragma once

#include "homework/marking.hpp"

#include <string>
#include <string_view>

namespace huffviz::ui {

inline constexpr std::string_view homework_file_name = "homework.huffviz";

/// What homework.huffviz holds, and what a student hands in: the same, with an id and answers. Never a score.
struct HomeworkFile {
    Homework homework;
    HandIn hand_in;
};

/// A saved lesson that opens on the homework.
std::string write_homework_file(const HomeworkFile& file);
Result<HomeworkFile> read_homework_file(std::string_view text);

/// A name for a file of this student's, without its extension. It is safe on every system, and ids that differ get
/// names that differ.
std::string student_file_stem(std::string_view id);

} // namespace huffviz::ui
