#include "save/lesson_file.hpp"

#include "base/file.hpp"
#include "base/unicode.hpp"
#include "export/export.hpp"
#include "lessons/list.hpp"
#include "save/json_file.hpp"
#include "save/lesson_format.hpp"
#include "save/lesson_views.hpp"

#include <array>
#include <fstream>
#include <ios>
#include <iterator>
#include <string>
#include <system_error>
#include <utility>

namespace huffviz::ui {

Result<void> save_lesson(const std::filesystem::path& path, const SavedLesson& saved) {
    const std::string text = write_lesson(saved);
    return text.size() > max_lesson_bytes ? too_large(max_lesson_bytes) : write_file(path, text);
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
    return read_at_most(path, max_lesson_bytes).and_then(read_lesson).map([&](SavedLesson saved) {
        saved.document.name = valid_utf8(path.filename().string());
        saved.document.example.clear();
        return saved;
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
    Actions actions{preferences, ShowLesson{saved.lesson}};
    if (!saved.faults.empty()) {
        actions.emplace_back(Load{document_of(*saved.problem)});
    }
    actions.emplace_back(Load{saved.document});
    std::ranges::move(read_views(Field(nlohmann::json()), saved.states), std::back_inserter(actions));
    actions.emplace_back(place_of(saved));
    return actions;
}

} // namespace huffviz::ui
