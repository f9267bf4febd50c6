#include "homework/gathering.hpp"

#include "base/paths.hpp"
#include "base/unicode.hpp"
#include "homework/assignment.hpp"
#include "import/cells/strings.hpp"
#include "import/read_table.hpp"
#include "save/json_file.hpp"
#include "zip/zip_files.hpp"

#include <cstddef>
#include <optional>
#include <set>
#include <system_error>
#include <utility>

namespace huffviz::ui {
namespace {

bool is_sheet_or_litter(const std::filesystem::path& path) {
    const std::string name = path.filename().string();
    const bool is_sheet = input::suffix_length(name, {".pdf", ".html"}) > 0 &&
                          (path.stem() == "questions" || path.parent_path().filename() == sheets_folder_name);
    return is_sheet || input::prefix_length(name, {".", "~$", "Thumbs.db"}) > 0;
}

class Gatherer {
public:
    Gathered gathered;

    void take_path(const std::filesystem::path& path) {
        std::error_code error;
        if (!is_directory(path, error)) {
            take_file(path, true);
            return;
        }
        std::set<std::pair<std::filesystem::file_time_type, std::filesystem::path>> by_time;
        for (std::filesystem::recursive_directory_iterator entry(path, error); !error && entry != end(entry);
             entry.increment(error)) {
            if (std::error_code ignored; entry->is_regular_file(ignored) && !is_sheet_or_litter(entry->path())) {
                by_time.emplace(entry->last_write_time(ignored), entry->path());
            }
        }
        for (const auto& [time, file] : by_time) {
            take_file(file, false);
        }
        if (error) {
            list(path.string(), {"file.read_failed", {{"path", path.string()}, {"reason", error.message()}}});
        }
    }

private:
    void take_file(const std::filesystem::path& path, bool is_named) {
        if (!taken_.insert(full_path(path)).second) {
            return;
        }
        const std::string name = valid_utf8(path.generic_string());
        Result<std::string> bytes = read_at_most(path, max_table_bytes);
        if (!bytes) {
            list(name, bytes.error());
        } else if (input::lower_case(name).ends_with(".zip")) {
            take_archive(name, *bytes);
        } else {
            gathered.files.push_back({name, std::move(*bytes), is_named});
        }
    }

    void take_archive(const std::string& name, std::string_view bytes) {
        std::optional<std::vector<NamedFile>> files = unzipped(bytes, max_table_bytes);
        if (!files) {
            list(name, {"homework.broken_zip"});
            return;
        }
        for (NamedFile& file : *files) {
            if (const std::string inner = valid_utf8(file.name); !is_sheet_or_litter(inner)) {
                gathered.files.push_back({std::string(name).append("/").append(inner), std::move(file.bytes)});
            }
        }
    }

    void list(const std::string& file, Notice notice) {
        gathered.unreadable.push_back({Irregularity::Kind::unreadable, {file}, "", std::move(notice)});
    }

    std::set<std::filesystem::path> taken_;
};

} // namespace

bool GatheredFile::is_called(std::string_view file_name) const {
    return std::string_view(name).substr(name.rfind('/') + 1) == file_name;
}

bool GatheredFile::is_saved_lesson() const {
    constexpr std::size_t beginning = 64;
    return name.ends_with(".huffviz") || input::has(std::string_view(bytes).substr(0, beginning), "\"huffviz\"");
}

Gathered gather_files(std::span<const std::filesystem::path> paths) {
    Gatherer gatherer;
    for (const std::filesystem::path& path : paths) {
        gatherer.take_path(path);
    }
    return std::move(gatherer.gathered);
}

} // namespace huffviz::ui
