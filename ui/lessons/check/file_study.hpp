#pragma once

#include "course/check.hpp"
#include "course/reader.hpp"
#include "lessons/check/state.hpp"

#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui::checking {

/// The user's own description first, if there is one, and then the courses'.
std::vector<course::Format> formats_known_to(const CheckState& state);

/// All that is known of the files that were handed in. It looks into itself, and so cannot be copied.
struct FileStudy {
    explicit FileStudy(const Model& model);
    FileStudy(const FileStudy&) = delete;
    FileStudy& operator=(const FileStudy&) = delete;

    CheckState state;
    std::vector<course::Format> formats;
    std::vector<const course::Format*> fitting;
    const course::Format* format = nullptr;    ///< The one that is read.
    std::optional<course::FoundPayload> found; ///< Where there is none, and the box has the code.
    std::optional<Notice> obstacle;            ///< Why there is neither.
    course::Reading reading;
    std::optional<course::FileVerdict> verdict; ///< With the original.

private:
    void read_as_format();
    void read_with_code(const std::string& text);
};

} // namespace huffviz::ui::checking
