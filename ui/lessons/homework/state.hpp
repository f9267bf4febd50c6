#pragma once

#include "homework/homework.hpp"
#include "model/archive.hpp"
#include "practice/hand_build.hpp"

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

namespace huffviz::ui {

inline constexpr std::string_view homework_lesson_name = "homework";

/// A student's work on a homework. Its members are kept under the names that a handed-in file has.
struct HomeworkState {
    Homework homework; ///< It has no questions until one is opened.
    Student student;
    std::array<std::string, topic_count> answers; ///< As written_answers.hpp spells them.
    std::size_t row = 0;                          ///< Of the table HT, being typed.
    Pick pick;                                    ///< The trees clicked so far for the next merge,
    std::string typed_pick;                       ///< or their weights as they are being typed.
    bool operator==(const HomeworkState&) const = default;

    [[nodiscard]] HomeworkState for_new_table() const { return *this; }
    [[nodiscard]] std::string& answer(Topic topic) { return answers[static_cast<std::size_t>(topic)]; }
    [[nodiscard]] const std::string& answer(Topic topic) const { return answers[static_cast<std::size_t>(topic)]; }
    [[nodiscard]] bool has_id() const { return !id_key(student.id).empty() && student.id.size() <= longest_id; }

    void keep(Archive& archive);
};

} // namespace huffviz::ui
