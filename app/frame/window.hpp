#pragma once

#include "frame/events.hpp"
#include "scene/theme.hpp"
#include "widgets/host.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

namespace huffviz::app {

/// Something to draw on with OpenGL: a window of the desktop, or a canvas in a browser.
class Window : public ui::Host {
public:
    virtual Events::Measures measure() = 0;
    virtual void set_title(const std::string& title) = 0;
    /// Fills the monitor with that index, or the first while that one is unplugged, or goes back to being a window.
    virtual void set_full_screen(std::optional<std::size_t> monitor) = 0;
    /// The first line of a shader.
    [[nodiscard]] virtual const char* shader_version() const = 0;

    /// Draws ImGui's last frame over a plain background, without showing it yet.
    void render(ui::Size pixels, ui::Colour background);
    /// Shows what was rendered, with the cursor that ImGui asked for.
    virtual void show() = 0;

    void request_paste() override { events.push(ui::KeyPress{ui::Key{'V'}, true}); }
    void expect_text(ui::Rect at) override { caret = at; }
    std::uintptr_t create_atlas(int side) override;
    void upload(const ui::Bitmap& bitmap, int x, int y) override;
    void clear(ui::Rect pixels, ui::Colour colour) override;
    void interpolate(bool on) override;

    Events events;
    /// Where the last frame expected text, if it did.
    std::optional<ui::Rect> caret;

private:
    unsigned atlas_ = 0;
    unsigned nearest_texel_ = 0; ///< A sampler.
    float height_ = 0;           ///< Of the frame being rendered.
};

/// Joins the present ImGui context to OpenGL for as long as it lives.
struct GlRenderer {
    explicit GlRenderer(const Window& window);
    GlRenderer(const GlRenderer&) = delete;
    GlRenderer& operator=(const GlRenderer&) = delete;
    ~GlRenderer();
};

} // namespace huffviz::app
