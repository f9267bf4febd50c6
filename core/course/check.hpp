#pragma once

#include "course/follow.hpp"
#include "course/sections.hpp"
#include "diagnosis/mistake.hpp"
#include "diagnosis/work.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::course {

/// Some bits as they should be: a codeword, or a part of a field.
struct Expected {
    Section section;
    std::optional<Symbol> symbol;
    std::string digits; ///< Empty for a symbol that the tree lacks.
};

struct FileVerdict {
    bool decodes = false;   ///< To the original.
    bool identical = false; ///< To the file that the format's own rules give.
    Diagnosis diagnosis;
    std::optional<WeighedCode> tree; ///< The file's, with the original's counts, if it is the original's tree at all.
    std::size_t symbols_right = 0;
    std::optional<std::uint64_t> wrong_bit; ///< The first, from 0.
    std::vector<Expected> around;           ///< What should stand before, at and after it.
};

/// Judges a compressed file against its original. No slip is named unless undoing it makes the file right.
FileVerdict check(const Format& format, const Files& files, std::string_view original);

/// The format under which most of the file is explained, if any explains more than chance would.
const Format* likeliest_format(std::span<const Format> formats, const Files& files, std::string_view original);

/// Judges a payload that find_payload found. Whatever is around it counts as right.
FileVerdict check_payload(const FoundPayload& found, std::string_view file, const Leaves& leaves,
                          std::string_view original);

/// The leaves of the code that `read` gives for the original's table: with EOF if it can, and else without.
Result<Leaves> leaves_of(std::string_view original, const std::function<Result<Work>(const Table&)>& read);

} // namespace huffviz::course
