#pragma once

#include "homework/homework.hpp"
#include "roster/text_rows.hpp"

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace huffviz {

/// Where a table has its students.
struct StudentColumns {
    std::size_t first_row = 0; ///< The index of the row below the headings.
    std::size_t id = 0;
    std::vector<std::size_t> name; ///< The whole name, or the given name and then the family name.

    [[nodiscard]] Student student(const TextRow& row) const;
};

/// Looks for a heading such as "Student ID" or 学号 in the first rows, so a title may stand above it.
std::optional<StudentColumns> find_student_columns(const TextRows& rows);

/// The question that a heading names: by its key, by a word of it, as in "What is the WPL?", or as "Q2" or 第2题.
std::optional<Topic> question_of_heading(std::string_view heading, std::span<const Topic> asked);

} // namespace huffviz
