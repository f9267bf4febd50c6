#pragma once

#include "base/notice.hpp"
#include "scene/scene.hpp"
#include "text/font.hpp"

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// A letter, a digit or a punctuation key is its upper-case ASCII code: Key{'Z'}.
enum class Key : int {
    text = 0,
    space = ' ',
    left = 256,
    right,
    up,
    down,
    home,
    end,
    page_up,
    page_down,
    tab,
    enter,
    escape,
    backspace,
    del,
    insert,
    f1,
    f2,
    f5
};

struct KeyPress {
    Key key = Key::text;
    bool ctrl = false;
    bool shift = false;
    std::string text; ///< What was typed, for Key::text.
};

/// What happened since the last frame. There is at most one press or click, so that no quick tap is lost.
struct FrameInput {
    Size pixels{1600, 900};
    float display_scale = 1;   ///< What the desktop asks for.
    double time = 0;           ///< In seconds.
    Point mouse{-1e6F, -1e6F}; ///< In real pixels.
    bool mouse_down = false;
    float wheel = 0;
    std::optional<KeyPress> key;
    std::vector<std::string> dropped; ///< Paths.
    // A screen reader works a widget by its id.
    std::optional<std::uint32_t> focused;
    std::optional<std::uint32_t> pressed;
};

struct FileQuestion {
    std::string title;
    bool saving = false;
    std::filesystem::path suggested;
};

struct FileDialog {
    enum class State { open, answered, failed };
    std::atomic<State> state = State::open;
    std::filesystem::path path; ///< Once answered; empty if the user chose none.
    bool is_only_way = false;   ///< Whether the user's files cannot be browsed in any other.
};

/// What the widgets need from the window that they are drawn in.
class Host {
public:
    virtual ~Host() = default;

    [[nodiscard]] virtual std::string clipboard() = 0;
    virtual void set_clipboard(const std::string& text) = 0;
    virtual Result<void> set_clipboard_picture(const Scene& /*page*/) { return fail("export.not_copied"); }
    /// Has the clipboard pasted, as Ctrl+V does, for a user with no keyboard.
    virtual void request_paste() {}
    [[nodiscard]] virtual std::vector<std::string> monitors() = 0;
    /// Opens the system's own file dialog, which closes when the result is let go of. Null if there is none.
    virtual std::shared_ptr<const FileDialog> file_dialog(const FileQuestion& /*question*/) { return nullptr; }
    /// Said in each frame in which typing would go into a field, with its caret in real pixels. An input method gets
    /// the keys only then, and shows its candidates there.
    virtual void expect_text(Rect /*caret*/) {}

    /// A text that names keys, with others in place of those that this system keeps for itself.
    [[nodiscard]] virtual std::string key_names(std::string text) const { return text; }

    /// True once after the system has thrown the texture away.
    virtual bool lost_atlas() { return false; }
    /// Makes the one square texture that the Atlas is kept in, in place of the last, and gives its handle.
    virtual std::uintptr_t create_atlas(int side) = 0;
    virtual void upload(const Bitmap& bitmap, int x, int y) = 0;
    /// Sets a rectangle of real pixels to one colour. Called while a frame is being rendered.
    virtual void clear(Rect pixels, Colour colour) = 0;
    /// Whether textures are interpolated from here on, as they are at first. Also called while a frame is rendered.
    virtual void interpolate(bool /*on*/) {}
};

} // namespace huffviz::ui
