#pragma once

#include "base/progress.hpp"
#include "practice/exercise.hpp"
#include "scene/scene.hpp"
#include "text/catalogue.hpp"

#include <array>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <string_view>
#include <vector>

namespace huffviz::ui {

struct Worksheet {
    static constexpr std::size_t most_exercises = 200;

    Recipe recipe; ///< Of the first seeded exercise; each of the others takes the next_seed.
    std::size_t count = 3;
    Rules rules;
    std::optional<Table> own_table; ///< For the first exercise, in place of a seeded one.
    std::vector<Topic> topics;      ///< If empty, all that the rules' book would ask.
};

/// Its exercises, each with those of the questions that make sense for its table.
std::vector<Exercise> worksheet_exercises(const Worksheet& worksheet, Variety variety = Variety::drawable);

/// The questions of each exercise on A4 pages, then their answers. Only the answers name the seeds.
std::vector<Scene> worksheet_pages(const Worksheet& worksheet, const Catalogue& say);

enum class WorksheetFormat { pdf, moodle, canvas };
inline constexpr std::array<std::string_view, 3> worksheet_extensions{".pdf", ".xml", ".zip"};
std::optional<WorksheetFormat> worksheet_format_of(const std::filesystem::path& path);

/// Writes those pages as a PDF, or a question bank if the name's extension is one of theirs.
Result<void> save_worksheet(const std::filesystem::path& path, const Worksheet& worksheet, const Catalogue& say,
                            Progress& progress);

} // namespace huffviz::ui
