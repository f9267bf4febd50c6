#include "bench/figures/measure.hpp"
#include "frame/loop.hpp"
#include "lessons/construction/timeline.hpp"
#include "support/scenes.hpp"
#include "window/gl_window.hpp"

#include <algorithm>
#include <cstddef>
#include <limits>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <imgui.h>

namespace huffviz::bench {
namespace {

constexpr ui::Size full_hd{1920, 1080};

double empty_frame(app::GlWindow& window) {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().DisplaySize = {full_hd.w, full_hd.h};
    double time = 0;
    {
        const app::GlRenderer renderer(window);
        time = median_time(61, [&] {
            glfwPollEvents();
            ImGui::NewFrame();
            ImGui::Render();
            window.render(full_hd, {255, 255, 255, 255});
            glfwSwapBuffers(window.handle());
        });
    }
    ImGui::DestroyContext();
    return time;
}

/// The mean frame while stepping on from the middle of the merges, a step every eight frames, so that the cost of
/// making scenes and labels is in it and the picture never comes to rest.
double moving_frame(app::GlWindow& window, const ui::Document& document) {
    constexpr int steps = 8;
    constexpr int frames_per_step = 8;
    ui::Session session = test::session_of(document);
    app::Loop loop(window, session);
    const Trace& trace = session.model().problem->trace;
    const ui::BuildTimeline timeline(trace, session.model().preferences.stride);
    session.apply(ui::Seek{timeline.step_before_merge(trace.merge_count() / 2)});
    loop.frame();
    const double time = milliseconds([&] {
        for (int frame = 0; frame < steps * frames_per_step; ++frame) {
            if (frame % frames_per_step == 0) {
                session.apply(ui::StepBy{1});
            }
            glfwPollEvents();
            loop.frame();
        }
    });
    return time / (steps * frames_per_step);
}

/// With motion off, the first frame after an edit is the finished one.
double edit_to_frame(app::GlWindow& window, const ui::Document& document) {
    ui::Session session = test::session_of(document);
    session.apply({ui::Preferences{.motion = false}, ui::seek_end});
    app::Loop loop(window, session);
    loop.frame();
    int weight = 0;
    return median_time(9, [&] {
        session.apply(ui::EditCell{3, Column::weight, std::to_string(weight += 137)});
        loop.frame();
    });
}

/// From the key to its first frame, for each of a lesson's first steps. No label is drawn yet at the start.
std::vector<double> step_times(app::GlWindow& window, const ui::LessonKind& kind) {
    constexpr std::size_t most_steps = 100;
    constexpr int most_frames_to_rest = 6; // In these the next step is made ready.
    ui::Session session = test::session_of(test::example("english"), std::string(kind.name));
    app::Loop loop(window, session);
    loop.frame();
    std::vector<double> times(std::clamp<std::size_t>(session.lesson().last_step(), 1, most_steps));
    for (double& time : times) {
        session.apply(ui::Preferences{.motion = false}); // Brings the motion to its end, as waiting would.
        loop.frame();
        session.apply(ui::Preferences{});
        for (int frames = 0; frames < most_frames_to_rest && loop.frame() < 0.2; ++frames) {
        }
        time = milliseconds([&] {
            session.apply(ui::StepBy{1});
            loop.frame();
        });
    }
    return times;
}

/// Each step counts with its best pass, or the slowest of so many would be a measure of the machine's noise.
void report_slowest_step(app::GlWindow& window, const ui::LessonKind& kind, const Measure& frame) {
    std::vector<double> best;
    const auto pass = [&] {
        const std::vector<double> times = step_times(window, kind);
        best.resize(times.size(), std::numeric_limits<double>::infinity());
        std::ranges::transform(best, times, best.begin(), std::ranges::min);
        return std::ranges::max(best);
    };
    const double baseline = in_turns(3, pass, frame).baseline;
    const auto slowest = std::ranges::max_element(best);
    report(fmt::format("The slowest step of {}, number {}", kind.name, slowest - best.begin() + 1),
           {*slowest, baseline, *slowest / baseline}, {1.5, 3.5});
}

} // namespace

void measure_frames() {
    if (!app::GlWindow::connect()) {
        throw std::runtime_error("no display");
    }
    const std::unique_ptr<app::GlWindow> window = std::move(app::GlWindow::open(full_hd).value());
    glfwSwapInterval(0);
    const auto moving = [&](const ui::Document& document) {
        return [&, document] { return moving_frame(*window, document); };
    };
    report("A moving frame, six symbols",
           in_turns(7, moving(test::example("clrs")), [&] { return empty_frame(*window); }), {3.5, 6.5});
    const Measure letters = moving(test::example("english"));
    for (const std::size_t symbols : {12'000U, 120'000U}) {
        report(fmt::format("A moving frame, {} symbols", symbols),
               in_turns(5, moving(test::large_document(symbols)), letters), {1.2, 1.6});
    }
    report("From an edit to its frame, 4096 symbols",
           in_turns(
               5, [&] { return edit_to_frame(*window, test::large_document(4096)); }, letters),
           {3, 2.5});
    for (const ui::LessonKind& kind : ui::lesson_kinds()) {
        report_slowest_step(*window, kind, letters);
    }
}

} // namespace huffviz::bench
