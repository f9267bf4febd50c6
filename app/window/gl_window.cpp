#include "window/gl_window.hpp"

#include "base/file.hpp"
#include "export/cairo_painter.hpp"
#include "window/desktop.hpp"
#include "window/listen.hpp"

#include <algorithm>
#include <ostream>
#include <span>
#include <utility>

#include <GLFW/glfw3.h>
#include <cairo.h>
#include <glad/gl.h>
#include <imgui.h>

namespace huffviz::app {
namespace {

std::span<GLFWmonitor*> all_monitors() {
    int count = 0;
    GLFWmonitor** const monitors = glfwGetMonitors(&count);
    return {monitors, static_cast<std::size_t>(count)};
}

/// In pixels.
ui::Size default_size() {
    ui::Size size{1600, 900};
    if (GLFWmonitor* const monitor = glfwGetPrimaryMonitor()) {
        int width = 0;
        int height = 0;
        float scale = 1;
        glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &width, &height);
        glfwGetMonitorContentScale(monitor, &scale, nullptr);
        if (width > 0 && height > 0) {
            size = {std::min(size.w * scale, ui::px(width) * 0.96F), std::min(size.h * scale, ui::px(height) * 0.92F)};
        }
    }
    return size;
}

} // namespace

bool GlWindow::connect() {
    prepare_desktop();
    return glfwInit() == GLFW_TRUE;
}

Result<std::unique_ptr<GlWindow>> GlWindow::open(std::optional<ui::Size> size) {
    // Below 3.2, ImGui's renderer cannot draw a frame of more than 65,536 vertices.
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_ALPHA_BITS, 0);
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE); // A presentation stays up while the teacher uses another screen.
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "huffviz");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "huffviz");
    const ui::Size pixels = size ? *size : default_size();
    const float unit = pixels_per_unit(glfwGetPrimaryMonitor());
    const auto units = [unit](float length) { return std::max(static_cast<int>(length / unit), 1); };
    GLFWwindow* const window = glfwCreateWindow(units(pixels.w), units(pixels.h), "huffviz", nullptr, nullptr);
    if (window != nullptr) {
        glfwMakeContextCurrent(window);
        if (gladLoadGL(glfwGetProcAddress) != 0) {
            return std::make_unique<GlWindow>(window);
        }
    }
    const char* reason = nullptr;
    glfwGetError(&reason);
    Notice error{"window.no_opengl", {{"reason", reason != nullptr ? reason : "gladLoadGL"}}};
    glfwTerminate();
    return fail(std::move(error));
}

GlWindow::GlWindow(GLFWwindow* window) : window_(window), hand_(glfwCreateStandardCursor(GLFW_HAND_CURSOR)) {
    glfwSwapInterval(1);
    listen(window, events);
}

GlWindow::~GlWindow() {
    glfwSetMonitorCallback(nullptr);
    glfwTerminate();
}

void GlWindow::set_title(const std::string& title) {
    if (std::exchange(title_, title) != title) {
        glfwSetWindowTitle(window_, title.c_str());
    }
}

void GlWindow::set_full_screen(std::optional<std::size_t> monitor) {
    auto& [x, y, width, height] = windowed_;
    if (std::exchange(full_screen_, monitor.has_value()) != monitor.has_value()) {
        if (monitor) {
            glfwGetWindowPos(window_, &x, &y);
            glfwGetWindowSize(window_, &width, &height);
        } else {
            glfwSetWindowMonitor(window_, nullptr, x, y, width, height, GLFW_DONT_CARE);
        }
    }
    const std::span<GLFWmonitor*> monitors = all_monitors();
    if (!monitor || monitors.empty()) {
        return;
    }
    // GLFW takes the window off a monitor that is unplugged, so it is asked where the window is.
    GLFWmonitor* const chosen = monitors[*monitor < monitors.size() ? *monitor : 0];
    if (const GLFWvidmode* const mode = chosen != glfwGetWindowMonitor(window_) ? glfwGetVideoMode(chosen) : nullptr) {
        glfwSetWindowMonitor(window_, chosen, 0, 0, mode->width, mode->height, mode->refreshRate);
    }
}

Events::Measures GlWindow::measure() {
    int width = 0;
    int height = 0;
    int window_width = 0;
    float scale = 1;
    glfwGetFramebufferSize(window_, &width, &height);
    glfwGetWindowSize(window_, &window_width, nullptr);
    glfwGetWindowContentScale(window_, &scale, nullptr);
    return {{ui::px(width), ui::px(height)}, ui::px(window_width), scale, glfwGetTime()};
}

void GlWindow::show() {
    if (const bool hand = ImGui::GetMouseCursor() == ImGuiMouseCursor_Hand; std::exchange(shows_hand_, hand) != hand) {
        glfwSetCursor(window_, hand ? hand_ : nullptr);
    }
    glfwSwapBuffers(window_);
}

Result<void> GlWindow::save_png(const std::filesystem::path& path, ui::Size pixels) {
    const auto width = static_cast<int>(pixels.w);
    const auto height = static_cast<int>(pixels.h);
    const ui::Surface image(cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height), cairo_surface_destroy);
    unsigned char* row = cairo_image_surface_get_data(image.get());
    if (row == nullptr) {
        return fail("cli.out_of_memory");
    }
    for (int y = height; y-- > 0; row += cairo_image_surface_get_stride(image.get())) { // OpenGL counts rows upwards.
        glReadPixels(0, y, width, 1, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, row);
    }
    cairo_surface_mark_dirty(image.get());
    return write_file(path, [&](std::ostream& out) {
        return ui::result_of(cairo_surface_write_to_png_stream(image.get(), ui::write_to_stream, &out));
    });
}

std::string GlWindow::clipboard() {
    const char* const text = glfwGetClipboardString(window_);
    return text != nullptr ? text : "";
}

void GlWindow::set_clipboard(const std::string& text) {
    glfwSetClipboardString(window_, with_native_line_ends(text).c_str());
}

Result<void> GlWindow::set_clipboard_picture(const ui::Scene& scene) {
    return copy_picture(window_, scene);
}

std::vector<std::string> GlWindow::monitors() {
    std::vector<std::string> names;
    for (GLFWmonitor* const monitor : all_monitors()) {
        names.emplace_back(glfwGetMonitorName(monitor));
    }
    return names;
}

std::shared_ptr<const ui::FileDialog> GlWindow::file_dialog(const ui::FileQuestion& question) {
    return open_file_dialog(window_, question);
}

} // namespace huffviz::app
