#include "roster/answer_table.hpp"

#include "roster/headings.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <utility>

namespace huffviz {
namespace {

/// A column headed by a question's very key wins over one that only has a word of it.
std::map<Topic, std::size_t> question_columns(const TextRow& headings, const StudentColumns& students,
                                              const Homework& homework) {
    std::map<Topic, std::size_t> columns;
    for (std::size_t column = 0; column < headings.cells.size(); ++column) {
        const std::optional<Topic> topic = question_of_heading(headings[column], homework.topics);
        const bool is_taken = column == students.id || std::ranges::count(students.name, column) > 0;
        if (topic && !is_taken && (!columns.contains(*topic) || headings[column] == key_of(*topic))) {
            columns[*topic] = column;
        }
    }
    return columns;
}

Result<void> read_answer_rows(const TextRows& rows, const StudentColumns& students, const std::string& file,
                              const Homework& homework, Collected& collected) {
    const TextRow& headings = rows[students.first_row - 1];
    if (std::ranges::count(headings.cells, "out_of") > 0) {
        return fail("homework.is_gradebook");
    }
    const std::map<Topic, std::size_t> columns = question_columns(headings, students, homework);
    if (columns.empty()) {
        return fail("homework.no_question_columns", {{"questions", spell_topics(homework.topics)}});
    }
    const auto list = [&](std::size_t row, const std::string& id, Notice notice) {
        collected.irregularities.push_back({Irregularity::Kind::unreadable, {file, row}, id, std::move(notice)});
    };
    for (const Topic topic : homework.topics) {
        if (!columns.contains(topic)) {
            list(0, "", {"homework.no_column", {{"question", key_of(topic)}}});
        }
    }
    for (const TextRow& row : std::span(rows).subspan(students.first_row)) {
        HandIn hand_in{students.student(row), {}, {file, row.number}};
        for (const auto& [topic, column] : columns) {
            if (!row[column].empty()) {
                hand_in.answers[topic] = row[column];
            }
        }
        if (id_key(hand_in.student.id).empty() || hand_in.student.id.size() > longest_id) {
            list(row.number, "", {"homework.row_without_id"});
        } else if (row.cells.size() > headings.cells.size()) {
            list(row.number, hand_in.student.id, {"homework.row_too_wide"});
        } else {
            collected.hand_ins.push_back(std::move(hand_in));
        }
    }
    return {};
}

} // namespace

Result<void> read_answer_table(std::string_view bytes, const std::string& file, const std::string& encoding,
                               const Homework& homework, Collected& collected) {
    const Result<std::vector<TextRows>> sheets = read_text_rows(bytes, encoding);
    if (!sheets) {
        return fail(sheets.error());
    }
    Result<void> outcome = fail("homework.no_id_column");
    for (const TextRows& rows : *sheets) {
        if (const std::optional<StudentColumns> students = find_student_columns(rows)) {
            const Result<void> read = read_answer_rows(rows, *students, file, homework, collected);
            outcome = outcome ? outcome : read;
        }
    }
    return outcome;
}

} // namespace huffviz
