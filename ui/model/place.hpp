#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

namespace huffviz::ui {

/// A step of a lesson, named so that it outlasts changes to the other chapters. As an action, it goes there.
struct Place {
    std::string chapter;    ///< If empty, or not among the lesson's, `offset` counts from the lesson's first step.
    std::size_t offset = 0; ///< One past the chapter's last step means its last.
    bool operator==(const Place&) const = default;

    static constexpr std::size_t end = SIZE_MAX;
};

} // namespace huffviz::ui
