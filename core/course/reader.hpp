#pragma once

#include "course/head.hpp"

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace huffviz::course {

/// All that could be read of a file.
struct Reading {
    Head head;
    std::string original;          ///< After a stop, its beginning.
    std::vector<Section> sections; ///< They cover the file, and none is empty.
    std::optional<Stop> stop;

    /// Whether the file was read to its last bit, with only zeros to spare.
    [[nodiscard]] bool fits() const;
};

/// After a false claim in the head, no more than this is decoded.
inline constexpr std::size_t shown_after_false_claim = 1024;

/// The reading looks into the files, which must outlive it.
Reading read(const Format& format, const Files& files);

/// The one whose magic number the file has, or else all that fit it.
std::vector<const Format*> formats_for(std::span<const Format> formats, const Files& files);

} // namespace huffviz::course
