#include "homework/assignment.hpp"

#include "base/file.hpp"
#include "base/paths.hpp"
#include "export/export.hpp"
#include "export/printable.hpp"
#include "homework/homework_file.hpp"
#include "homework/written_answers.hpp"
#include "import/read_table.hpp"
#include "roster/answer_table.hpp"
#include "save/json_file.hpp"
#include "text/spreadsheet.hpp"
#include "worksheet/sheet.hpp"
#include "zip/zip_files.hpp"

#include <algorithm>
#include <cstddef>
#include <sstream>
#include <system_error>
#include <utility>

namespace huffviz::ui {
namespace {

enum class Answers { filled_in, empty };

std::string class_table(const Assignment& assignment, Answers answers) {
    const Homework& homework = assignment.homework;
    std::vector<std::vector<std::string>> rows{{"id", "name"}};
    for (const Topic topic : homework.topics) {
        rows[0].emplace_back(key_of(topic));
    }
    for (const Student& student : assignment.roster) {
        std::vector<std::string> row{student.id, student.name};
        if (answers == Answers::filled_in) {
            const Exercise exercise = student_exercise(homework, student.id, assignment.rules);
            for (const Topic topic : homework.topics) {
                row.push_back(written_answer(exercise, topic));
            }
        }
        row.resize(rows[0].size());
        rows.push_back(std::move(row));
    }
    return csv_file(rows);
}

/// All are made before any is written, so that a cancel changes nothing.
Result<std::vector<NamedFile>> class_files(const Assignment& assignment, const Catalogue& say, Progress& progress) {
    std::vector<NamedFile> files;
    const auto add_printable = [&](const std::string& stem, const std::vector<Scene>& pages) {
        std::ostringstream out;
        return write_printable(out, pages, homework_title(assignment.homework, say)).map([&] {
            files.push_back({stem + std::string(printable_extension()), std::move(out).str()});
        });
    };
    std::vector<Scene> all_pages;
    for (std::size_t i = 0; i < assignment.roster.size(); ++i) {
        if (!progress.report(i, assignment.roster.size())) {
            return cancellation();
        }
        const Student& student = assignment.roster[i];
        const std::vector<Scene> pages = student_sheet(assignment.homework, student, say);
        const std::string stem = std::string(sheets_folder_name) + "/" + student_file_stem(student.id);
        if (const Result<void> added = add_printable(stem, pages); !added) {
            return fail(added.error());
        }
        all_pages.insert(all_pages.end(), pages.begin(), pages.end());
    }
    files.push_back({std::string(key_file_name), class_table(assignment, Answers::filled_in)});
    files.push_back({std::string(answers_file_name), class_table(assignment, Answers::empty)});
    files.push_back({std::string(homework_file_name), write_homework_file({assignment.homework})});
    return add_printable("questions", all_pages).map([&] { return std::move(files); });
}

bool holds_answers(const std::filesystem::path& table) {
    Homework any_question;
    for (std::size_t i = 0; i < topic_count; ++i) {
        any_question.topics.push_back(static_cast<Topic>(i));
    }
    Collected found;
    const Result<void> read = read_at_most(table, max_table_bytes).and_then([&](const std::string& bytes) {
        return read_answer_table(bytes, "", "", any_question, found);
    });
    return read && std::ranges::any_of(found.hand_ins, [](const HandIn& row) { return !row.answers.empty(); });
}

Result<void> write_class_folder(const std::filesystem::path& folder, const std::vector<NamedFile>& files) {
    std::error_code error;
    make_folders(folder / sheets_folder_name, error);
    if (error) {
        return fail("homework.no_folder", {{"path", folder.string()}, {"reason", error.message()}});
    }
    for (const NamedFile& file : files) {
        if (Result<void> written = write_file(folder / file.name, file.bytes); !written) {
            return written;
        }
    }
    return {};
}

} // namespace

std::string homework_title(const Homework& homework, const Catalogue& say) {
    return homework.title.empty() ? say("homework.sheet_title") : homework.title;
}

std::vector<Scene> student_sheet(const Homework& homework, const Student& student, const Catalogue& say) {
    const SheetHeading heading{.title = homework_title(homework, say), .student = student};
    return question_pages(student_exercise(homework, student.id), heading, say);
}

Result<void> save_assignment(const std::filesystem::path& path, const Assignment& assignment, const Catalogue& say,
                             Progress& progress) {
    const bool as_zip = lower_case_extension(path) == ".zip";
    if (!as_zip && holds_answers(path / answers_file_name)) {
        return fail("homework.folder_has_answers", {{"path", (path / answers_file_name).string()}});
    }
    const Result<std::vector<NamedFile>> files =
        check_homework(assignment.homework).and_then([&] { return class_files(assignment, say, progress); });
    if (!files) {
        return fail(files.error());
    }
    if (!as_zip) {
        return write_class_folder(path, *files);
    }
    return zipped(*files).and_then([&](const std::string& bytes) { return write_file(path, bytes); });
}

} // namespace huffviz::ui
