#pragma once

#include "scene/text_size.hpp"
#include "widgets/kit/gui.hpp"

#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace huffviz::ui {

// A widget's `name` is its id, and so is the same in every language.

inline constexpr float control_height = 38;
inline constexpr float corner_radius = 8;
inline constexpr Font control_font{text_size::body, Face::medium};
inline constexpr Font body_font{text_size::body};
inline constexpr Font heading_font{text_size::note, Face::bold};

enum class Icon { none, first, back, forward, last, up, down, open_menu, close, more, settings };

struct ButtonStyle {
    bool primary = false;
    bool quiet = false; ///< With no outline.
    bool enabled = true;
    Icon icon = Icon::none;
};

float button_width(std::string_view label, ButtonStyle style = {});
bool button(Gui& gui, std::string_view name, std::string_view label, Rect rect, ButtonStyle style = {});
/// A check box. True when pressed.
bool toggle(Gui& gui, std::string_view name, std::string_view label, bool on, Rect rect);

/// Rows of widgets at the cursor, which wrap. The cursor moves below them when this ends.
class Flow {
public:
    explicit Flow(float row_height) : row_(Gui::next({0, row_height})), all_(row_) {}
    Flow(const Flow&) = delete;
    Flow& operator=(const Flow&) = delete;
    ~Flow() { Gui::skip(all_); }

    /// On the next row if this one has less room left.
    Rect place(float width);

private:
    Rect row_; ///< What is left of the last.
    Rect all_;
};

/// Wrapped text at the cursor.
void paragraph(Gui& gui, std::string_view text, std::optional<TextStyle> style = std::nullopt);

float paragraph_height(std::string_view text, Font font, float width);
/// Text halfway down `room`. It wraps, then shrinks, and at the least size is cut short.
void text_within(Gui& gui, Rect room, std::string_view text, const TextStyle& style);

/// Lays controls out from the top of `room`, wrapping into rows, dispatches what they ask for, and gives the height
/// used. Their callbacks may also change a dialog's own state and return no actions.
float controls(Gui& gui, std::span<const Control> list, Rect room);
/// The same at the cursor.
void controls(Gui& gui, const std::vector<Control>& list);
float controls_height(const Gui& gui, std::span<const Control> list, float width);
/// One control, without a label that would stand beside it.
void control_body(Gui& gui, const Control& control, Rect rect);
/// Toggles and buttons as the items of an open menu.
void menu_items(Gui& gui, std::span<const Control> list);

/// A button that opens a menu, whose items `fill` then draws.
void menu(Gui& gui, std::string_view name, std::string_view label, Rect rect, float width,
          const std::function<void()>& fill, ButtonStyle style = {.icon = Icon::open_menu});

struct ItemStyle {
    bool checked = false;
    std::string_view shortcut;
    bool enabled = true;
};
/// True when chosen, which closes the menu.
bool menu_item(Gui& gui, std::string_view name, std::string_view label, ItemStyle style = {});
/// The same in a place of its own.
bool list_item(Gui& gui, std::string_view name, std::string_view label, Rect rect, ItemStyle style = {});
float item_height(const Gui& gui);
void menu_heading(Gui& gui, std::string_view label);
void menu_divider(Gui& gui);

/// A sheet in the middle of the window, as tall as what `fill` draws at the cursor; it fills a compact window. True
/// when the user closes it.
bool sheet(Gui& gui, std::string_view name, std::string_view title, float width, const std::function<void()>& fill);
/// The same, drawn only while the model has this dialog open, and closing it when asked to.
void dialog(Gui& gui, Dialog which, std::string_view title, float width, const std::function<void()>& fill);

} // namespace huffviz::ui
