#pragma once

#include "course/leaves.hpp"
#include "course/sections.hpp"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::course {

/// All of a file but its payload, as digits in the order in which they are read.
struct Frame {
    std::string head;
    std::uint64_t payload_bits = 0; ///< With EOF.
    std::string tail;               ///< From the padding on.
    std::vector<Section> sections;
    std::string tree_file; ///< Its bytes.

    [[nodiscard]] std::uint64_t payload_end() const { return head.size() + payload_bits; }
    [[nodiscard]] std::uint64_t bits() const { return payload_end() + tail.size(); }
};

/// What the format puts around the payload of an original with these counts, coded with this tree. Fails if a number
/// does not fit its field.
Result<Frame> frame_of(const Format& format, const Leaves& leaves, const Counts& counts);

struct Written {
    std::string file;
    Frame frame;
};

/// The file that the format's own rules give. It refuses an input for which the course says nothing: one with fewer
/// than two symbols.
Result<Written> write(const Format& format, std::string_view original);

/// The same with any tree that has the original's symbols.
Result<Written> write(const Format& format, std::string_view original, const Leaves& leaves);

} // namespace huffviz::course
