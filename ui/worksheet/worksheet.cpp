#include "worksheet/worksheet.hpp"

#include "base/file.hpp"
#include "export/export.hpp"
#include "export/pdf.hpp"
#include "lessons/practice/wording.hpp"
#include "text/rules_text.hpp"
#include "worksheet/question_bank.hpp"
#include "worksheet/sheet.hpp"

#include <algorithm>
#include <iterator>
#include <ostream>
#include <string>
#include <utility>

namespace huffviz::ui {
namespace {

/// One for each exercise; none for the teacher's own table.
std::vector<std::optional<Recipe>> recipes_of(const Worksheet& worksheet) {
    std::vector<std::optional<Recipe>> recipes(worksheet.own_table ? 1 : 0);
    for (Recipe recipe = worksheet.recipe; recipes.size() < worksheet.count; recipe.seed = next_seed(recipe.seed)) {
        recipes.emplace_back(recipe);
    }
    return recipes;
}

} // namespace

std::vector<Exercise> worksheet_exercises(const Worksheet& worksheet, Variety variety) {
    std::vector<Exercise> exercises;
    for (const std::optional<Recipe>& recipe : recipes_of(worksheet)) {
        const Table table = recipe ? seeded_table(*recipe, worksheet.rules.arity) : *worksheet.own_table;
        Exercise& exercise = exercises.emplace_back(make_exercise(table, worksheet.rules, variety));
        if (!worksheet.topics.empty()) {
            exercise.topics = worksheet.topics;
            std::erase_if(exercise.topics, [&](Topic topic) { return !can_ask(exercise, topic); });
        }
    }
    return exercises;
}

std::vector<Scene> worksheet_pages(const Worksheet& worksheet, const Catalogue& say) {
    const std::vector<Exercise> exercises = worksheet_exercises(worksheet);
    const std::vector<std::optional<Recipe>> recipes = recipes_of(worksheet);
    std::vector<Scene> pages;
    for (std::size_t i = 0; i < exercises.size(); ++i) {
        const SheetHeading heading{.title = say("practice.sheet_exercise", {{"number", i + 1}})};
        std::ranges::move(question_pages(exercises[i], heading, say), std::back_inserter(pages));
    }
    for (std::size_t i = 0; i < exercises.size(); ++i) {
        // A seed opens the answers in the window, so only the key names it.
        const SheetHeading heading{
            .title = say("practice.sheet_key", {{"number", i + 1}}),
            .notes = {recipes[i] ? recipe_text(*recipes[i], say) : "",
                      say("practice.sheet_rules", {{"rules", rules_text(worksheet.rules, say)}})}};
        std::ranges::move(answer_pages(exercises[i], heading, say), std::back_inserter(pages));
    }
    return pages;
}

std::optional<WorksheetFormat> worksheet_format_of(const std::filesystem::path& path) {
    const auto found = std::ranges::find(worksheet_extensions, lower_case_extension(path));
    if (found == worksheet_extensions.end()) {
        return std::nullopt;
    }
    return static_cast<WorksheetFormat>(found - worksheet_extensions.begin());
}

Result<void> save_worksheet(const std::filesystem::path& path, const Worksheet& worksheet, const Catalogue& say,
                            Progress& progress) {
    const WorksheetFormat format = worksheet_format_of(path).value_or(WorksheetFormat::pdf);
    if (format != WorksheetFormat::pdf) {
        const auto bytes_of = [&](const QuestionBank& bank) {
            return format == WorksheetFormat::moodle ? moodle_xml(bank) : canvas_package(bank, say);
        };
        return question_bank(worksheet, say).and_then(bytes_of).and_then([&](const std::string& bytes) {
            return write_file(path, bytes);
        });
    }
    const std::vector<Scene> pages = worksheet_pages(worksheet, say);
    const auto page = [&](std::size_t index) { return pages[index]; };
    return write_file(path, [&](std::ostream& out) {
        return write_pdf(out, pages.size(), page, say("practice.sheet_title"), progress);
    });
}

} // namespace huffviz::ui
