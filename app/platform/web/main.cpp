// What the page's scripts call. They own the loop, so there is no main().

#include "base/platform/web/page.hpp"
#include "base/unicode.hpp"
#include "commands/commands.hpp"
#include "export/svg.hpp"
#include "files/user_folders.hpp"
#include "frame/loop.hpp"
#include "platform/web/window/address.hpp"
#include "platform/web/window/canvas_window.hpp"
#include "platform/web/window/page_feature.hpp"
#include "platform/web/window/page_mirror.hpp"
#include "platform/web/window/scheduler.hpp"
#include "platform/web/window/tab_state.hpp"
#include "save/settings.hpp"

#include <cstdint>
#include <iostream>
#include <memory>
#include <optional>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include <emscripten/bind.h>
#include <nlohmann/json.hpp>

namespace huffviz::app {
namespace {

using emscripten::val;

ui::Model first_model(const std::string& address, const std::string& tab) {
    const val wishes = page("wishes");
    ui::Catalogue::speaks_to_fingers = wishes["finger"].isTrue();
    ui::Preferences preferences = ui::load_settings(
        settings_file(), {.language = ui::system_language(),
                          .theme = wishes["dark"].isTrue() ? ui::ThemeKind::dark : ui::ThemeKind::light,
                          .motion = !wishes["still"].isTrue()});
    preferences.recent.clear(); // A page cannot open a file again by itself.
    if (!tab.empty()) {
        return resume_tab(tab, preferences);
    }
    return open_address(nlohmann::json::parse(address).get<Address>(), preferences);
}

class Program {
public:
    /// `tab` is what tab_state() gave before the page was reloaded, or empty.
    Program(const std::string& address, const std::string& tab)
        : session_(first_model(address, tab)), loop_(window_, session_) {
        schedule_on_the_page();
        loop_.screen().run_in_page(page("wishes")["embedded"].isTrue());
        auto feature = std::make_unique<PageFeature>();
        feature_ = feature.get();
        loop_.screen().add(std::move(feature));
        loop_.screen().add(ui::make_settings_feature(settings_file(), session_.model().preferences));
        loop_.screen().add(ui::make_save_feature(unsaved_work_folder(), {.downloads = true, .resumes = !tab.empty()}));
    }

    /// Draws a frame, and gives the seconds until the next is due.
    double frame() {
        const double due = loop_.frame();
        mirror_.update(session_, loop_.screen(), due > 0);
        return pending() ? 0 : due;
    }
    [[nodiscard]] bool pending() const { return window_.events.pending(); }
    [[nodiscard]] std::string tab_state() const { return app::tab_state(session_.model()); }
    /// The fields of an address that opens all of the work, for the user's own other tab.
    [[nodiscard]] std::string address() const { return json_for_page(address_of(ui::saved_part(session_.model()))); }
    /// The present step as SVG, for paper.
    [[nodiscard]] std::string picture() const {
        const ui::View view{.size = {900, 640}, .interactive = false, .bare = true};
        std::ostringstream svg;
        ui::write_svg(svg, session_.scene(view), session_.title());
        return valid_utf8(svg.str());
    }
    /// Where typing would go, in pixels, or null.
    [[nodiscard]] val caret() const {
        const std::optional<ui::Rect> at = loop_.caret();
        return at ? val::array(std::vector{at->x, at->y, at->w, at->h}) : val::null();
    }

    bool press(const std::string& key, bool ctrl, bool shift, bool repeated) {
        return window_.press(key, ctrl, shift, repeated);
    }
    void type(std::string text) { window_.events.type(std::move(text)); }
    void focus(std::uint32_t widget) { window_.events.push(Events::ById{widget}); }
    void activate(std::uint32_t widget) { window_.events.push(Events::ById{widget, true}); }
    void point(float x, float y) { window_.events.push(ui::Point{x, y}); }
    void button(bool down) { window_.events.push(Events::Button{down}); }
    void wheel(float notches) { window_.events.push(Events::Wheel{notches}); }
    void drop(const emscripten::val& paths) { window_.events.push(emscripten::vecFromJSArray<std::string>(paths)); }
    void repaint() { window_.events.push(Events::Repaint{}); }
    void answer(const std::string& path) { window_.answer(path); }
    void restore() { window_.restore(); }

    void step(int steps) { feature_->post(ui::StepBy{steps}); }
    void present(bool presenting) { feature_->post(ui::Present{presenting}); }
    void complain(const std::string& key, const std::string& name) {
        feature_->post(ui::Banner{{{key, {{"name", name}}}}, true});
    }

private:
    CanvasWindow window_;
    ui::Session session_;
    Loop loop_;
    PageFeature* feature_ = nullptr;
    PageMirror mirror_;
};

/// The commands that need no window, so that tests can hold this build to the desktop's answers.
int command_line(const val& arguments) {
    return run_command_line(console_commands(), emscripten::vecFromJSArray<std::string>(arguments),
                            {std::cin, std::cout, std::cerr});
}

} // namespace

EMSCRIPTEN_BINDINGS(huffviz) {
    emscripten::function("connect", &CanvasWindow::connect);
    emscripten::function("runDelayedWork", &run_delayed_work);
    emscripten::function("commandLine", &command_line);
    emscripten::class_<Program>("Program")
        .constructor<std::string, std::string>()
        .function("frame", &Program::frame)
        .function("pending", &Program::pending)
        .function("tabState", &Program::tab_state)
        .function("caret", &Program::caret)
        .function("press", &Program::press)
        .function("type", &Program::type)
        .function("focus", &Program::focus)
        .function("activate", &Program::activate)
        .function("address", &Program::address)
        .function("picture", &Program::picture)
        .function("point", &Program::point)
        .function("button", &Program::button)
        .function("wheel", &Program::wheel)
        .function("drop", &Program::drop)
        .function("repaint", &Program::repaint)
        .function("answer", &Program::answer)
        .function("restore", &Program::restore)
        .function("step", &Program::step)
        .function("present", &Program::present)
        .function("complain", &Program::complain);
}

} // namespace huffviz::app
