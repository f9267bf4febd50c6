#pragma once

#include "course/follow.hpp"
#include "course/head.hpp"
#include "diagnosis/mistake.hpp"

#include <optional>
#include <string_view>

namespace huffviz::course {

/// One way to read a file, held against the original.
struct Attempt {
    Head head;
    Followed followed;
    bool spells_original = false; ///< Its payload begins with all of the original's codewords.
    bool decodes = false;         ///< And a reader would stop there.
};

Attempt attempt(const Format& format, const Files& files, std::string_view original);

/// For a file that does not decode: the slip in writing it, if reading it with that slip undone gives the original.
std::optional<Slip> slip_that_explains(const Format& format, const Files& files, std::string_view original,
                                       const Attempt& plain);

} // namespace huffviz::course
