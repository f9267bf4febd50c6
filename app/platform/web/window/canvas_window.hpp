#pragma once

#include "frame/window.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::app {

/// The page's canvas and its WebGL context.
class CanvasWindow final : public Window {
public:
    /// Makes the context current. False if the browser has no WebGL 2.
    static bool connect();

    /// Queues a key by the name that the browser gives it. False if the program has no use for such a key.
    bool press(const std::string& name, bool ctrl, bool shift, bool repeated);
    /// Ends the open file dialog. An empty path cancels it.
    void answer(const std::string& path);
    /// Makes again what was lost with the context.
    void restore();

    Events::Measures measure() override;
    void set_title(const std::string& title) override;
    void set_full_screen(std::optional<std::size_t> monitor) override;
    [[nodiscard]] const char* shader_version() const override { return "#version 300 es"; }
    void show() override;

    std::string clipboard() override;
    void request_paste() override;
    void set_clipboard(const std::string& text) override;
    Result<void> set_clipboard_picture(const ui::Scene& scene) override;
    std::vector<std::string> monitors() override { return {}; }
    std::shared_ptr<const ui::FileDialog> file_dialog(const ui::FileQuestion& question) override;
    [[nodiscard]] std::string key_names(std::string text) const override;
    bool lost_atlas() override { return std::exchange(lost_atlas_, false); }

private:
    std::weak_ptr<ui::FileDialog> dialog_;
    bool lost_atlas_ = false;
};

} // namespace huffviz::app
