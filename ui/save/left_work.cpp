#include "save/left_work.hpp"

#include "base/unicode.hpp"
#include "lessons/list.hpp"
#include "save/folder_lock.hpp"
#include "save/json_file.hpp"
#include "save/lesson_format.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <system_error>
#include <tuple>

#include <nlohmann/json.hpp>

namespace huffviz::ui {
namespace {

std::string first_symbols(const std::vector<Field>& rows, const Catalogue& say) {
    constexpr std::size_t most = 5;
    std::string symbols;
    for (std::size_t i = 0; i < std::min(rows.size(), most); ++i) {
        const std::vector<Field> cells = rows[i].items(2);
        rows[i].require(cells.size() == 2);
        symbols += (i > 0 ? "  " : "") + symbol_name(cells[0].text(), say, 8) + ":" + shortened(cells[1].numeral(), 8);
    }
    return valid_utf8(symbols) + (rows.size() > most ? " …" : "");
}

/// From the members alone: building the tree of each backup would hold up the window.
std::string describe_lesson(const Field& file, const Catalogue& say) {
    Work work;
    file["name"].read(work.document.name);
    file["example"].read(work.document.example);
    file["lesson"].read(work.lesson);
    if (file["text"]) {
        work.document.source = std::make_shared<const Source>(Source{.counted = CountedText()});
    }
    return say("save.described", {{"name", shortened(document_title(work.document, say), 40)},
                                  {"lesson", say(lesson_kind(work).title)},
                                  {"symbols", first_symbols(file["table"].items(SIZE_MAX), say)}});
}

} // namespace

std::vector<LeftWork> find_left_work(const std::filesystem::path& root) {
    namespace fs = std::filesystem;
    std::vector<LeftWork> found;
    std::error_code error;
    for (fs::directory_iterator each(root, error); !error && each != fs::directory_iterator(); each.increment(error)) {
        for (const std::string_view name : {work_backup_name, draft_backup_name}) {
            std::error_code absent;
            const fs::file_time_type time = fs::last_write_time(each->path() / name, absent);
            if (!absent && !FolderLock(each->path()).held_elsewhere()) {
                found.push_back({each->path() / name, time});
            }
        }
    }
    std::ranges::sort(found, std::greater(), [](const LeftWork& work) { return std::tie(work.time, work.file); });
    return found;
}

void discard(const std::filesystem::path& folder) {
    std::error_code ignored;
    std::filesystem::remove_all(folder, ignored);
}

std::string describe(const LeftWork& work, const Catalogue& say) {
    constexpr std::size_t most_bytes_read = 8'000'000;
    const Result<std::string> text = read_at_most(work.file, most_bytes_read);
    if (text && work.is_draft()) {
        std::string start = shortened(valid_utf8(text->substr(0, 400)), 40);
        std::ranges::replace_if(
            start, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
        return say("save.described_draft", {{"text", start}});
    }
    try {
        const Result<nlohmann::json> lesson = text.and_then(parse_bounded);
        return lesson ? describe_lesson(Field(*lesson), say) : say("save.undescribed");
    } catch (const Field::Wrong&) {
        return say("save.undescribed");
    }
}

Result<Actions> recovering(const LeftWork& work, const Model& model) {
    const Result<std::string> text = read_at_most(work.file, max_lesson_bytes);
    if (text && work.is_draft()) {
        return Actions{SetDraft{valid_utf8(*text)}, Dialog::type_text};
    }
    return text.and_then(read_lesson).map([&](SavedLesson saved) {
        saved.provenance.version = 1;
        return restoring(saved, model);
    });
}

} // namespace huffviz::ui
