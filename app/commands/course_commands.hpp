#pragma once

#include "cli/command.hpp"
#include "course/sections.hpp"

#include <optional>
#include <string>
#include <vector>

// What compress, decompress, inspect and check do with a course's file.
namespace huffviz::app {

/// --format and --tree.
std::vector<Flag> course_flags();

/// A compressed file, with what the call's flags say of it.
struct CourseInput {
    std::string path;
    std::string file;
    std::string tree;
    std::optional<course::Format> format; ///< If one is named.

    [[nodiscard]] course::Files files() const { return {file, tree}; }
};

Result<CourseInput> read_course_input(const Call& call, const std::string& path);

/// Whether the flags or FILE's first bytes say that it is a course's.
bool is_course_call(const Call& call);

Result<void> compress_for_course(const Call& call);
Result<void> decompress_for_course(const Call& call);
Result<void> inspect_for_course(const Call& call);

/// The error for a file of no format of our own, with the courses' formats that fit it if any do.
Notice with_fitting_formats(const Call& call, const Notice& error);

} // namespace huffviz::app
