#pragma once

#include "lessons/check/state.hpp"

#include <cstddef>
#include <filesystem>
#include <span>
#include <string_view>

// How pasted text and dropped files find their way into the Check lesson.
namespace huffviz::ui {

/// The window judges files of up to this size. The command takes larger ones.
inline constexpr std::size_t most_checked_bytes = std::size_t{32} << 20;

/// Whether a text that is about to be read as a table is more likely a code, whose codewords are no weights.
bool looks_like_a_code(std::string_view text);

/// Opens the lesson at its verdict on this text.
Actions checking_text(std::string_view text, const CheckState& state);

/// Whether a file has a course's magic number, or is small and fits a course's format.
bool is_course_file(const std::filesystem::path& path);

/// Whether files that were dropped or opened are for this lesson: it is open, or one fits a course's format.
bool are_for_check(std::span<const std::filesystem::path> paths, const Model& model);

Result<HeldFile> held_file(const std::filesystem::path& path);

/// Gives each file its part, by what is in it: a printout, a format, a tree, a compressed file or its original.
/// Nothing for a lone frequency table. May take long, and runs on any thread.
Result<Actions> checking_files(std::span<const std::filesystem::path> paths, CheckState state);

} // namespace huffviz::ui
