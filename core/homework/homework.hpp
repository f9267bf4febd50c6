#pragma once

#include "homework/topics.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz {

/// What a teacher sets. It names no student and holds no answer.
struct Homework {
    std::string title; ///< May be empty.
    Recipe recipe;
    std::size_t arity = 2;
    std::vector<Topic> topics; ///< In the order of Topic.
    bool operator==(const Homework&) const = default;

    /// Whether every student is asked the same in both, whatever their titles.
    [[nodiscard]] bool asks_as(const Homework& other) const {
        return recipe == other.recipe && arity == other.arity && topics == other.topics;
    }
};

struct Student {
    std::string id; ///< As it was written, with its leading zeros.
    std::string name;
    bool operator==(const Student&) const = default;
};

using Roster = std::vector<Student>;

inline constexpr std::size_t most_students = 20'000;
inline constexpr std::size_t longest_id = 64; ///< In bytes.

/// What ids are compared by. Case, blanks and full-width forms make no difference; leading zeros do.
std::string id_key(std::string_view id);

/// Refuses a question that cannot be asked of such tables.
Result<void> check_homework(const Homework& homework);

/// Depends on nothing but its arguments, on every platform and in every release: marking works it out again. All
/// students' tables have as many symbols, trees of one height, and a tie or none.
Table student_table(const Homework& homework, std::string_view id);

/// The questions about that table. The rules shape only the model answers.
Exercise student_exercise(const Homework& homework, std::string_view id, Rules rules = {});

} // namespace huffviz
