#pragma once

#include "model/action.hpp"
#include "model/archive.hpp"

#include <string>
#include <string_view>

namespace huffviz::ui {

inline constexpr std::string_view check_lesson_name = "check";

/// What the user has handed to the Check lesson, besides the text in its box, which is Document::my_code.
struct CheckState {
    std::string message;
    std::string bits; ///< Of the message, where the box holds their code.
    HeldFile compressed;
    HeldFile original;
    HeldFile tree;
    HeldFile description; ///< Of a format.
    std::string format;   ///< The one that the user chose. If empty, the lesson chooses.
    bool operator==(const CheckState&) const = default;

    [[nodiscard]] CheckState for_new_table() const { return *this; }
    [[nodiscard]] bool has_files() const {
        return !compressed.name.empty() || !original.name.empty() || !tree.name.empty();
    }
    [[nodiscard]] CheckState without_files() const {
        return {.message = message, .bits = bits, .description = description};
    }

    void keep(Archive& archive) {
        archive.typing("message", message);
        archive.typing("bits", bits);
        const auto keep_file = [](Archive& members, HeldFile& file) { members.file(file); };
        archive.group("compressed", compressed, keep_file);
        archive.group("original", original, keep_file);
        archive.group("tree", tree, keep_file);
        archive.group("description", description, keep_file);
        archive.text("format", format);
    }
};

} // namespace huffviz::ui
