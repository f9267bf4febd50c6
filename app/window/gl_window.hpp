#pragma once

#include "base/notice.hpp"
#include "frame/window.hpp"

#include <array>
#include <cstddef>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

struct GLFWwindow;
struct GLFWcursor;

namespace huffviz::app {

/// The one GLFW window and its OpenGL context.
class GlWindow final : public Window {
public:
    /// Whether there is a display to open a window on. Call it first.
    static bool connect();
    /// Without a size it takes most of the screen.
    static Result<std::unique_ptr<GlWindow>> open(std::optional<ui::Size> size);

    explicit GlWindow(GLFWwindow* window);
    ~GlWindow() override;

    [[nodiscard]] GLFWwindow* handle() const { return window_; }
    Events::Measures measure() override;
    void set_title(const std::string& title) override;
    void set_full_screen(std::optional<std::size_t> monitor) override;
    [[nodiscard]] const char* shader_version() const override { return "#version 330 core"; }
    void show() override;
    /// Saves what was last rendered.
    Result<void> save_png(const std::filesystem::path& path, ui::Size pixels);

    std::string clipboard() override;
    void set_clipboard(const std::string& text) override;
    Result<void> set_clipboard_picture(const ui::Scene& scene) override;
    std::vector<std::string> monitors() override;
    std::shared_ptr<const ui::FileDialog> file_dialog(const ui::FileQuestion& question) override;

private:
    GLFWwindow* window_;
    GLFWcursor* hand_;
    bool shows_hand_ = false;
    std::string title_;
    bool full_screen_ = false;
    std::array<int, 4> windowed_{}; ///< x, y, width and height to go back to.
};

} // namespace huffviz::app
