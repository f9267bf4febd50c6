#include "homework/collecting.hpp"

#include "base/paths.hpp"
#include "base/unicode.hpp"
#include "homework/assignment.hpp"
#include "import/cells/strings.hpp"
#include "import/read_table.hpp"
#include "roster/answer_table.hpp"
#include "roster/roster.hpp"
#include "save/json_file.hpp"
#include "zip/zip_files.hpp"

#include <set>
#include <string_view>
#include <system_error>
#include <utility>

namespace huffviz::ui {
namespace {

namespace fs = std::filesystem;

/// The key, a sheet, or what a system keeps for itself.
bool is_no_students_file(const fs::path& path) {
    const std::string name = path.filename().string();
    const bool is_sheet = input::suffix_length(name, {".pdf", ".html"}) > 0 &&
                          (path.stem() == "questions" || path.parent_path().filename() == sheets_folder_name);
    return name == key_file_name || is_sheet || input::prefix_length(name, {".", "~$", "Thumbs.db"}) > 0;
}

std::vector<fs::path> files_oldest_first(const fs::path& folder, std::error_code& error) {
    std::set<std::pair<fs::file_time_type, fs::path>> by_time;
    for (fs::recursive_directory_iterator entry(folder, error); !error && entry != end(entry); entry.increment(error)) {
        if (std::error_code ignored; entry->is_regular_file(ignored) && !is_no_students_file(entry->path())) {
            by_time.emplace(entry->last_write_time(ignored), entry->path());
        }
    }
    std::vector<fs::path> files;
    files.reserve(by_time.size());
    for (const auto& [time, path] : by_time) {
        files.push_back(path);
    }
    return files;
}

/// Gathers the hand-ins of many files.
class Collector {
public:
    explicit Collector(const Marking& marking) : marking_(marking) {}

    Collected collected;

    void take_path(const fs::path& path) {
        std::error_code error;
        if (!is_directory(path, error)) {
            take_file(path, Found::named);
            return;
        }
        for (const fs::path& file : files_oldest_first(path, error)) {
            take_file(file, Found::among_others);
        }
        if (error) {
            list(path.string(), {"file.read_failed", {{"path", path.string()}, {"reason", error.message()}}});
        }
    }

private:
    enum class Found { named, among_others };

    void take_file(const fs::path& path, Found found) {
        // A file that is named, and is in a folder that is named too, was still handed in only once.
        if (!taken_.insert(full_path(path)).second) {
            return;
        }
        const std::string name = valid_utf8(path.string());
        const Result<std::string> bytes = read_at_most(path, max_table_bytes);
        if (!bytes) {
            list(name, bytes.error());
        } else if (input::lower_case(name).ends_with(".zip")) {
            take_archive(name, *bytes);
        } else {
            take_bytes(name, *bytes, found);
        }
    }

    void take_archive(const std::string& name, std::string_view bytes) {
        const std::optional<std::vector<NamedFile>> files = unzipped(bytes, max_table_bytes);
        if (!files) {
            list(name, {"homework.broken_zip"});
            return;
        }
        for (const NamedFile& file : *files) {
            if (const std::string inner = valid_utf8(file.name); !is_no_students_file(inner)) {
                take_bytes(name + "/" + inner, file.bytes, Found::among_others);
            }
        }
    }

    void take_bytes(const std::string& name, std::string_view bytes, Found found) {
        const bool is_saved = name.ends_with(".huffviz") || input::has(bytes.substr(0, 64), "\"huffviz\"");
        const Result<void> read = is_saved
                                      ? take_hand_in(name, bytes, found)
                                      : read_answer_table(bytes, name, marking_.encoding, marking_.homework, collected);
        if (!read) {
            list(name, read.error());
        }
    }

    Result<void> take_hand_in(const std::string& name, std::string_view bytes, Found found) {
        Result<HomeworkFile> file = read_homework_file(bytes);
        if (!file) {
            return fail(file.error());
        }
        const std::string& id = file->hand_in.student.id;
        if (id_key(id).empty()) {
            const bool is_as_set = found == Found::among_others && name.ends_with(homework_file_name);
            return is_as_set ? Result<void>() : fail("homework.file_without_id");
        }
        if (!file->homework.asks_as(marking_.homework)) {
            collected.irregularities.push_back(
                {Irregularity::Kind::other_homework, {name}, id, {"homework.other_homework"}});
            return {};
        }
        file->hand_in.whence = {name};
        collected.hand_ins.push_back(std::move(file->hand_in));
        return {};
    }

    void list(const std::string& file, Notice notice) {
        collected.irregularities.push_back({Irregularity::Kind::unreadable, {file}, "", std::move(notice)});
    }

    const Marking& marking_;
    std::set<fs::path> taken_;
};

} // namespace

Result<Roster> open_roster(const fs::path& path, const std::string& encoding) {
    return read_at_most(path, max_table_bytes).and_then([&](const std::string& bytes) {
        return read_roster(bytes, encoding);
    });
}

Result<HomeworkFile> open_homework(const fs::path& path) {
    return read_at_most(path, max_table_bytes).and_then(read_homework_file);
}

std::optional<Roster> roster_beside(const fs::path& homework_file) {
    Result<Roster> roster = open_roster(homework_file.parent_path() / key_file_name);
    return roster ? std::optional(std::move(*roster)) : std::nullopt;
}

Result<Gradebook> mark_files(const Marking& marking, Progress& progress) {
    Collector collector(marking);
    for (const fs::path& path : marking.answers) {
        collector.take_path(path);
    }
    const Collected& found = collector.collected;
    Result<Gradebook> book = mark_class(marking.homework, marking.roster, found.hand_ins, progress);
    if (book) {
        book->irregularities.insert(book->irregularities.begin(), found.irregularities.begin(),
                                    found.irregularities.end());
    }
    return book;
}

} // namespace huffviz::ui
