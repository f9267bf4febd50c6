#include "commands/commands.hpp"

#include "commands/problem.hpp"
#include "commands/progress_watch.hpp"
#include "export/export.hpp"
#include "lessons/session.hpp"
#include "save/lesson_file.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <system_error>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::app {
namespace {

/// Throws UsageError where the flags ask for what the file's format cannot hold.
ui::ExportRequest export_request(const Call& call, const std::string& path) {
    const std::optional<ui::Format> format = ui::format_of(path);
    if (!format) {
        const std::string known = fmt::format("{} {}", fmt::join(ui::format_extensions, " "), ui::lesson_extension);
        throw UsageError{{"export.unknown_format", {{"path", path}, {"extensions", known}}}};
    }
    if (call.has("--figure") && call.has("--all-steps")) {
        throw UsageError{{"export.figure_or_slides"}};
    }
    const std::vector<ui::Extent> possible = ui::extents_of(*format);
    const bool at_step = call.has("--step") && std::ranges::count(possible, ui::Extent::step) > 0;
    const bool holds_deck = std::ranges::count(possible, ui::Extent::all_steps) > 0;
    const bool is_deck = call.has("--all-steps") || (call.has("--class") && holds_deck && !at_step);
    const ui::Extent extent = call.has("--figure") ? ui::Extent::figure
                              : is_deck            ? ui::Extent::all_steps
                              : at_step            ? ui::Extent::step
                                                   : possible.front();
    if (std::ranges::count(possible, extent) == 0) {
        throw UsageError{{call.has("--figure") ? "export.no_figure" : "export.no_slides", {{"path", path}}}};
    }
    const bool side_panels = call.has("--panels") ? call.text("--panels") == "all" : extent == ui::Extent::all_steps;
    if (call.has("--blank") && possible.front() == ui::Extent::code) {
        throw UsageError{{"export.no_blank", {{"path", path}}}};
    }
    const std::string only = call.text("--only").value_or("");
    return {*format,
            extent,
            side_panels,
            {only == "heap" ? "queue" : only, call.has("--blank"), call.text("--theme") == "print"}};
}

/// The finished picture, unless --step says otherwise.
void choose_export_step(const Call& call, const ui::ExportRequest& request, ui::Model& model) {
    if (call.has("--class")) {
        return;
    }
    if (!call.has("--step") || call.text("--step") == "end") {
        ui::go_to({call.text("--chapter").value_or(model.section), ui::Place::end}, model);
        model.step = call.has("--chapter") ? model.step : SIZE_MAX;
    } else if (request.extent != ui::Extent::step) {
        call.note(call.say("export.step_unused"));
    } else if (const std::size_t last = ui::Session(model).lesson().last_step(); model.step > last) {
        call.note(call.say("export.step_past_end", {{"step", model.step}, {"last", last}}));
    }
}

/// Black on white is a look of exports, and no theme of the model's.
Call without_print_theme(Call call) {
    if (call.text("--theme") == "print") {
        call.values.erase("--theme");
    }
    return call;
}

Result<void> run_export(const Call& call) {
    const std::string path = call.text("--output").value_or("");
    if (ui::lower_case_extension(path) == ui::lesson_extension) {
        if (call.has("--blank")) {
            throw UsageError{{"export.no_blank", {{"path", path}}}};
        }
        return load_model(without_print_theme(call)).and_then([&](ui::Model model) {
            return ui::save_lesson(path, ui::saved_part(ui::Session(std::move(model)).model()));
        });
    }
    const ui::ExportRequest request = export_request(call, path);
    if (std::error_code ignored;
        std::filesystem::equivalent(path, call.text("FILE").value_or(call.text("--text-file").value_or("")), ignored)) {
        return fail("huff.same_file", {{"path", path}});
    }
    // A loop that nobody can pause should be short.
    const ui::Preferences defaults =
        request.format == ui::Format::gif ? ui::Preferences{.stride = ui::Stride::merge} : ui::Preferences{};
    return load_model(without_print_theme(call), defaults).and_then([&](ui::Model model) {
        choose_export_step(call, request, model);
        Progress progress;
        const ProgressWatch watch(progress, call.console.err);
        return ui::export_lesson(model, request, path, progress);
    });
}

} // namespace

std::vector<Command> export_commands() {
    const std::vector<Flag> own{{"-o,--output", "OUT", "export.flag_output", true},
                                {"--all-steps", "", "export.flag_all_steps"},
                                {"--figure", "", "export.flag_figure"},
                                {"--panels", "WHICH", "export.flag_panels", false, {"all", "none"}},
                                {"--only", "FIGURE", "export.flag_only"},
                                {"--blank", "", "export.flag_blank"}};
    std::vector<Flag> flags = problem_flags() + lesson_flags() + own;
    std::ranges::find(flags, "--theme", &Flag::name)->choices.emplace_back("print");
    return {{"export", "export.command", flags, run_export}};
}

} // namespace huffviz::app
