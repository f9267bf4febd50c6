#include "platform/web/window/canvas_window.hpp"

#include "base/platform/web/page.hpp"
#include "base/unicode.hpp"
#include "export/writers.hpp"

#include <cstdint>
#include <filesystem>
#include <map>
#include <sstream>
#include <string_view>

#include <backends/imgui_impl_opengl3.h>
#include <emscripten/html5.h>
#include <imgui.h>

namespace huffviz::app {

bool CanvasWindow::connect() {
    EmscriptenWebGLContextAttributes attributes;
    emscripten_webgl_init_context_attributes(&attributes);
    attributes.majorVersion = 2;
    attributes.alpha = attributes.depth = attributes.antialias = attributes.enableExtensionsByDefault = false;
    const auto context = emscripten_webgl_create_context("#canvas", &attributes);
    return context != 0 && emscripten_webgl_make_context_current(context) == EMSCRIPTEN_RESULT_SUCCESS;
}

bool CanvasWindow::press(const std::string& name, bool ctrl, bool shift, bool repeated) {
    using ui::Key;
    static const std::map<std::string_view, Key> named{
        {"ArrowLeft", Key::left}, {"ArrowRight", Key::right}, {"ArrowUp", Key::up},     {"ArrowDown", Key::down},
        {"Home", Key::home},      {"End", Key::end},          {"PageUp", Key::page_up}, {"PageDown", Key::page_down},
        {"Tab", Key::tab},        {"Enter", Key::enter},      {"Escape", Key::escape},  {"Backspace", Key::backspace},
        {"Delete", Key::del},     {"Insert", Key::insert},    {"F1", Key::f1},          {"F2", Key::f2},
        {"F5", Key::f5}};
    const auto found = named.find(name);
    if (found == named.end() && name.size() != 1) {
        return false;
    }
    if (!repeated || !events.backlogged()) {
        events.push(ui::KeyPress{found != named.end() ? found->second : Key{name[0]}, ctrl, shift});
    }
    return true;
}

void CanvasWindow::answer(const std::string& path) {
    if (const std::shared_ptr<ui::FileDialog> dialog = std::exchange(dialog_, {}).lock()) {
        dialog->path = path;
        dialog->state = ui::FileDialog::State::answered;
    }
}

void CanvasWindow::restore() {
    ImGui_ImplOpenGL3_DestroyDeviceObjects();
    ImGui_ImplOpenGL3_CreateDeviceObjects();
    lost_atlas_ = true;
}

Events::Measures CanvasWindow::measure() {
    const auto now = page("view").call<emscripten::val>("measure");
    return {{now["width"].as<float>(), now["height"].as<float>()},
            now["cssWidth"].as<float>(),
            now["scale"].as<float>(),
            now["time"].as<double>()};
}

void CanvasWindow::set_title(const std::string& title) {
    page("view").call<void>("setTitle", valid_utf8(title));
}

void CanvasWindow::set_full_screen(std::optional<std::size_t> monitor) {
    page("view").call<void>("setPresenting", monitor.has_value());
}

void CanvasWindow::show() {
    page("view").call<void>("setHand", ImGui::GetMouseCursor() == ImGuiMouseCursor_Hand);
}

std::string CanvasWindow::clipboard() {
    return page("clipboard")["text"].as<std::string>();
}

void CanvasWindow::request_paste() {
    page("clipboard").call<void>("read");
}

void CanvasWindow::set_clipboard(const std::string& text) {
    page("clipboard").call<void>("copy", valid_utf8(text));
}

Result<void> CanvasWindow::set_clipboard_picture(const ui::Scene& scene) {
    std::ostringstream out;
    return ui::write_png(out, scene).map([&] {
        const std::string png = std::move(out).str();
        const auto* const bytes = reinterpret_cast<const std::uint8_t*>(png.data());
        page("clipboard").call<void>("copyPicture", emscripten::val(emscripten::typed_memory_view(png.size(), bytes)));
    });
}

std::shared_ptr<const ui::FileDialog> CanvasWindow::file_dialog(const ui::FileQuestion& question) {
    const auto dialog = std::make_shared<ui::FileDialog>();
    dialog->is_only_way = true;
    dialog_ = dialog;
    if (question.saving) { // What is written in the working folder is downloaded, and the browser asks where to.
        const std::filesystem::path name = question.suggested.filename();
        answer(name.empty() || name == "." || name == ".." ? "huffviz" : name.string());
    } else {
        page("files").call<void>("pick");
    }
    return dialog;
}

std::string CanvasWindow::key_names(std::string text) const {
    for (const std::string_view kept : {"Ctrl+N", "Ctrl+T"}) {
        if (const std::size_t at = text.find(kept); at != std::string::npos) {
            text.replace(at, kept.find('+'), "Alt");
        }
    }
    if (page("wishes")["mac"].isTrue()) {
        for (const auto& [pc, mac] :
             {std::pair<std::string_view, std::string_view>("Ctrl+", "⌘"), {"Ctrl", "⌘"}, {"Alt+", "⌥"}}) {
            for (std::size_t at = text.find(pc); at != std::string::npos; at = text.find(pc, at)) {
                text.replace(at, pc.size(), mac);
            }
        }
    }
    return text;
}

} // namespace huffviz::app
