#include "save/lesson_file.hpp"

#include "base/file.hpp"
#include "base/paths.hpp"
#include "base/unicode.hpp"
#include "export/export.hpp"
#include "save/json_file.hpp"
#include "save/lesson_format.hpp"

#include <array>
#include <fstream>
#include <functional>
#include <ios>
#include <string>
#include <system_error>

namespace huffviz::ui {

namespace {

FileStamp stamp_of(const std::filesystem::path& path, std::string_view content) {
    return {stamped_path(path), std::hash<std::string_view>()(content)};
}

} // namespace

Result<void> save_lesson(const std::filesystem::path& path, const SavedLesson& saved) {
    return save_and_stamp(path, saved).map([](const FileStamp&) {});
}

Result<FileStamp> save_and_stamp(const std::filesystem::path& path, const SavedLesson& saved) {
    const std::string text = write_lesson(saved);
    if (text.size() > max_lesson_bytes) {
        return too_large(max_lesson_bytes);
    }
    return write_file(path, text).map([&] { return stamp_of(path, text); });
}

std::string stamped_path(const std::filesystem::path& path) {
    return real_path(path).string();
}

bool has_changed(const FileStamp& stamp) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(stamp.path, ignored)) {
        return false;
    }
    const Result<std::string> text = read_at_most(stamp.path, max_lesson_bytes);
    return !text || stamp_of(stamp.path, *text).hash != stamp.hash;
}

bool is_lesson_file(const std::filesystem::path& path) {
    if (lower_case_extension(path) == lesson_extension) {
        return true;
    }
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(path, ignored)) { // Looking into a pipe would use up its start.
        return false;
    }
    std::array<char, 128> start{};
    std::ifstream(path, std::ios::binary).read(start.data(), start.size());
    return begins_as_lesson({start.data(), start.size()});
}

Result<SavedLesson> open_lesson(const std::filesystem::path& path) {
    return read_at_most(path, max_lesson_bytes).and_then([&](const std::string& text) {
        return read_lesson(text).map([&](SavedLesson saved) {
            saved.document.name = valid_utf8(path.filename().string());
            saved.provenance.file = stamp_of(path, text);
            return saved;
        });
    });
}

Place place_of(const SavedLesson& saved) {
    Model model;
    restore(saved, model);
    return lesson_kind(model).make(model)->place_of(model.step);
}

Actions restoring(const SavedLesson& saved, const Model& model) {
    Preferences preferences = model.preferences;
    preferences.stride = saved.stride;
    return {preferences, SetWork{saved}};
}

} // namespace huffviz::ui
