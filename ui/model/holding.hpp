#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

namespace huffviz::ui {

/// A saved lesson, a link or a backup takes along a file of up to so many bytes.
inline constexpr std::size_t most_held_bytes = 1'000'000;

/// A file that the user handed to a lesson. Cheap to copy.
struct HeldFile {
    std::string name;                         ///< Empty for no file.
    std::shared_ptr<const std::string> bytes; ///< Null where the file was too large to be saved with the lesson.
    bool operator==(const HeldFile&) const = default;
};

/// Something of the user's own that a lesson's state holds, as opposed to a mere choice of what to look at. Changing it
/// is a step of undo. Handiwork and answers are backed up, and a file or answers go into a link only by name.
struct Holding {
    enum class Kind { handiwork, file, answers };
    Kind kind = Kind::handiwork;
    std::string name;      ///< Of the file, or of whoever gave the answers; empty for the user's own answers.
    std::string content;   ///< What was made or answered, in a spelling that changes when it does.
    std::size_t bytes = 0; ///< Of the file.
    bool operator==(const Holding&) const = default;

    [[nodiscard]] bool is_private() const { return kind != Kind::handiwork; }
    [[nodiscard]] bool is_too_large() const { return bytes > most_held_bytes; }
};

using Holdings = std::vector<Holding>;

} // namespace huffviz::ui
