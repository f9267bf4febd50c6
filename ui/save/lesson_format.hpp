#pragma once

#include "save/lesson_file.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace huffviz::ui {

/// Raised only by a change that an older program would misread; it ignores members that it does not know.
/// docs/files.md describes the format, and tests/fixtures keeps a file of each version.
inline constexpr std::uint64_t lesson_version = 1;
inline constexpr std::size_t max_lesson_bytes = 128'000'000;

/// JSON with one row of the table a line.
std::string write_lesson(const SavedLesson& saved);

/// Checks every member, and that the table and the settings give a tree.
Result<SavedLesson> read_lesson(std::string_view text);

bool begins_as_lesson(std::string_view text);

} // namespace huffviz::ui
