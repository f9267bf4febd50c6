#include "commands/commands.hpp"
#include "commands/exercise_flags.hpp"
#include "commands/input.hpp"
#include "commands/problem.hpp"
#include "worksheet/worksheet.hpp"

#include <cstddef>
#include <filesystem>
#include <optional>
#include <vector>

namespace huffviz::app {
namespace {

Result<void> run_worksheet(const Call& call) {
    ui::Worksheet worksheet{.recipe = recipe_from(call), .topics = topics_from(call)};
    const std::filesystem::path path = call.text("--output").value();
    const std::optional<ui::WorksheetFormat> format = ui::worksheet_format_of(path);
    if (!format) {
        throw UsageError{{"practice.not_pdf", {{"path", path.string()}}}};
    }
    constexpr std::size_t usual_variants = 20;
    worksheet.count = call.number("--count", 1, ui::Worksheet::most_exercises)
                          .value_or(format == ui::WorksheetFormat::pdf ? worksheet.count : usual_variants);
    // Without an INPUT, the example only carries the rules.
    const Result<ui::Model> model = load_model(call, {}, "clrs");
    if (!model) {
        return fail(model.error());
    }
    worksheet.rules = model->document.rules;
    if (has_input(call)) {
        worksheet.own_table = model->problem->table;
    }
    Progress unwatched;
    return save_worksheet(path, worksheet, call.say, unwatched);
}

} // namespace

std::vector<Command> practice_commands() {
    const std::vector<Flag> flags{{"--count", "N", "practice.flag_count"},
                                  {"-o,--output", "OUT", "practice.flag_output", true}};
    return {{"worksheet", "practice.help_worksheet", flags + exercise_flags() + problem_flags(), run_worksheet}};
}

} // namespace huffviz::app
