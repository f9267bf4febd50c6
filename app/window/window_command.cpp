#include "window/window_command.hpp"

#include "commands/commands.hpp"
#include "commands/problem.hpp"
#include "commands/reports.hpp"
#include "files/user_folders.hpp"
#include "model/incoming.hpp"
#include "save/settings.hpp"
#include "widgets/features/feature.hpp"
#include "window/desktop.hpp"

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <GLFW/glfw3.h>

namespace huffviz::app {
namespace {

std::optional<ui::Size> window_size(const Call& call) {
    const std::optional<std::string> text = call.text("--size");
    if (!text) {
        return std::nullopt;
    }
    constexpr int largest = 8192;
    int width = 0;
    int height = 0;
    const char* const end = text->data() + text->size();
    const char* at = std::from_chars(text->data(), end, width).ptr;
    if (at != end && (*at == 'x' || *at == 'X')) {
        at = std::from_chars(at + 1, end, height).ptr;
    }
    if (at != end || std::min(width, height) < 1 || std::max(width, height) > largest) {
        throw UsageError{{"cli.bad_size", {{"text", *text}, {"limit", largest}}}};
    }
    return ui::Size{ui::px(width), ui::px(height)};
}

/// Says which fonts to install where the language cannot be drawn, and shows English meanwhile.
void check_fonts(ui::Model& model, const Call& call) {
    if (!ui::can_draw(model.say()("window.build"))) {
        const Notice missing{"window.no_font"};
        call.note(call.say(missing));
        model.preferences.language = ui::Language::english;
        model.banner = {{missing}, true};
    }
}

/// Draws until nothing changes any more, and saves the picture.
Result<void> save_screenshot(Loop& loop, GlWindow& window, const std::filesystem::path& path) {
    do {
        glfwPollEvents();
    } while (loop.frame() <= 0 || window.events.pending());
    loop.draw();
    return window.save_png(path, loop.pixels());
}

Result<void> run_window(const Call& call) {
    const std::optional<ui::Size> size = window_size(call);
    const std::optional<std::string> screenshot = call.text("--screenshot");
    // A screenshot is the same for everyone, and leaves nothing behind.
    const std::filesystem::path settings = screenshot ? "" : settings_file();
    Result<ui::Model> model = load_model(call, ui::load_settings(settings), "clrs");
    if (!model) {
        return fail(model.error());
    }
    if (!GlWindow::connect()) {
        if (screenshot) {
            return fail("window.screenshot_needs_display");
        }
        call.note(call.say("window.no_display"));
        if (opens_files_lesson(call, true)) {
            return inspect_command().run(call);
        }
        if (!model->faults.empty()) {
            return fail(model->faults.front().notice);
        }
        print_steps(*model->problem, call.say, call.console.out);
        return {};
    }
    const Result<std::unique_ptr<GlWindow>> window = GlWindow::open(size);
    if (!window) {
        return fail(window.error());
    }
    check_fonts(*model, call);
    model->presenting = call.has("--present");
    ui::Session session(std::move(*model));
    Loop loop(**window, session);
    if (screenshot) {
        loop.full_screen = !size;
        loop.screen().hint_seconds = 0;
        return save_screenshot(loop, **window, *screenshot);
    }
    loop.screen().add(ui::make_settings_feature(settings, session.model().preferences));
    loop.screen().add(ui::make_save_feature(unsaved_work_folder()));
    drive(loop, **window);
    return {};
}

} // namespace

Command window_command() {
    return {"", "cli.window",
            problem_flags() + lesson_flags() +
                std::vector<Flag>{{"--size", "WxH", "cli.flag_size"},
                                  {"--present", "", "cli.flag_present"},
                                  {"--screenshot", "OUT.png", "cli.flag_screenshot"}},
            run_window};
}

} // namespace huffviz::app
