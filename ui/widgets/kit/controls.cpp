#include "text/wrap.hpp"
#include "widgets/kit/field.hpp"
#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {
namespace {

constexpr float control_gap = 8;
constexpr float narrowest_field = 110;
constexpr float text_box_height = 150;
constexpr float label_pitch = body_font.size * line_spacing;

/// Where a control's label and its working part go.
struct Placement {
    Rect label;
    Rect body;
};

std::string_view chosen_option(const Control& control) {
    return control.chosen < control.options.size() ? std::string_view(control.options[control.chosen]) : "";
}

float tabs_width(const Control& control) {
    float width = 0;
    for (const std::string& option : control.options) {
        width += button_width(option);
    }
    return width;
}

/// Tabs that are wider than `room` become a menu.
float body_width(const Control& control, float room) {
    const auto as_menu = [&] { return button_width(chosen_option(control), {.icon = Icon::open_menu}); };
    switch (control.kind) {
    case Control::Kind::button: return button_width(control.label);
    case Control::Kind::toggle: return text_width(control.label, control_font) + 40;
    case Control::Kind::tabs: return tabs_width(control) <= room ? tabs_width(control) : as_menu();
    case Control::Kind::menu: return as_menu();
    case Control::Kind::field: return narrowest_field;
    case Control::Kind::text_box: return room;
    case Control::Kind::label:
    case Control::Kind::new_row: break;
    }
    return 0;
}

Font label_font(const Control& control) {
    return control.on ? control_font : body_font;
}

/// One that begins with a tick or a cross takes its colour.
Colour label_ink(const Control& control, const Theme& theme) {
    if (control.label.starts_with("✓") || control.label.starts_with("✗")) {
        return control.label.starts_with("✓") ? theme.z.ink : theme.bad.ink;
    }
    return control.on ? theme.text : theme.muted;
}

/// Of a label that stands outside the working part.
float label_width(const Control& control) {
    const bool is_inside = control.kind == Control::Kind::button || control.kind == Control::Kind::toggle;
    return is_inside || control.label.empty() ? 0 : text_width(control.label, label_font(control)) + control_gap;
}

/// Places controls as words are placed in a paragraph.
class ControlRows {
public:
    ControlRows(std::span<const Control> list, Rect room, float row_height)
        : room_(room), row_height_(row_height), y_(room.y) {
        for (const Control& control : list) {
            add(control);
        }
        end_row();
    }

    /// One for each control.
    [[nodiscard]] const std::vector<Placement>& placements() const { return placements_; }
    [[nodiscard]] float height() const { return std::max(y_ - room_.y - control_gap, 0.0F); }

private:
    void add(const Control& control) {
        const float body = std::min(body_width(control, room_.w), room_.w);
        float label = label_width(control);
        if (control.kind == Control::Kind::new_row || used_ + label + body > room_.w) {
            end_row();
        }
        Placement placement{.label = {room_.x + used_, y_, label, row_height_}};
        if (label + body > room_.w) { // The label goes above, on as many lines as it needs.
            const std::size_t lines = wrap_words(control.label, label_font(control), room_.w).size();
            placement.label = {room_.x, y_, room_.w, px(lines) * label_pitch};
            y_ += placement.label.h + (body > 0 ? 2 : control_gap);
            label = 0;
        }
        const float height = control.kind == Control::Kind::text_box ? text_box_height : row_height_;
        placement.body = {room_.x + used_ + label, y_, body, height};
        if (control.kind == Control::Kind::field) {
            fields_.push_back(placements_.size());
        }
        placements_.push_back(placement);
        if (label + body > 0) {
            used_ += label + body + control_gap;
            tallest_ = std::max(tallest_, height);
        }
    }

    /// The row's fields share its spare width.
    void end_row() {
        for (const std::size_t field : fields_) {
            const float share = (room_.w - used_ + control_gap) / px(fields_.size());
            placements_[field].body.w += share;
            for (Placement& later : std::span(placements_).subspan(field + 1)) {
                later.label.x += share;
                later.body.x += share;
            }
        }
        y_ += used_ > 0 ? tallest_ + control_gap : 0;
        used_ = tallest_ = 0;
        fields_.clear();
    }

    Rect room_;
    float row_height_;
    std::vector<Placement> placements_;
    // Of the row being filled.
    float y_;
    float used_ = 0;
    float tallest_ = 0;
    std::vector<std::size_t> fields_;
};

void draw_tabs(Gui& gui, const Control& control, Rect rect) {
    const Theme& theme = gui.theme();
    gui.paint.fill(rect, theme.track, corner_radius);
    for (std::size_t i = 0; i < control.options.size(); ++i) {
        const Rect tab = rect.cut_left(button_width(control.options[i]));
        const Interaction use = gui.interact(control.name + "/" + std::to_string(i), tab, control.enabled);
        const bool chosen = i == control.chosen;
        gui.expose({.role = Element::Role::choice,
                    .id = use.id,
                    .name = control.options[i],
                    .rect = tab,
                    .enabled = control.enabled,
                    .on = chosen});
        if (chosen) {
            gui.paint.box(tab.inset(3, 3), {theme.faint, theme.page}, 6, 1);
        }
        if (use.focused) {
            gui.focus_ring(tab.inset(3, 3), 6);
        }
        gui.paint.text(tab, control.options[i],
                       {{control_font.size, chosen ? Face::bold : Face::medium},
                        chosen || use.hovered ? theme.text : theme.muted,
                        Align::centre});
        if (use.pressed && control.enabled) {
            gui.dispatch(control.choose(i));
        }
    }
}

void draw_menu(Gui& gui, const Control& control, Rect rect) {
    float width = 0;
    for (const std::string& option : control.options) {
        width = std::max(width, text_width(option, body_font) + 80);
    }
    const auto items = [&] {
        for (std::size_t i = 0; i < control.options.size(); ++i) {
            if (menu_item(gui, control.name + "/" + std::to_string(i), control.options[i],
                          {.checked = i == control.chosen})) {
                gui.dispatch(control.choose(i));
            }
        }
    };
    menu(gui, control.name, chosen_option(control), rect, width, items,
         {.enabled = control.enabled, .icon = Icon::open_menu});
}

void draw_field(Gui& gui, const Control& control, Rect rect) {
    const bool is_box = control.kind == Control::Kind::text_box;
    const FieldResult result = field(gui, control.name, control.text, rect,
                                     {.hint = control.hint,
                                      .font = {body_font.size, is_box ? Face::mono : Face::regular},
                                      .multiline = is_box,
                                      .catches_typing = control.is_answer,
                                      .label = control.label});
    if (result.edited) {
        gui.dispatch(control.edit(*result.edited));
    } else if (result.entered) {
        gui.dispatch(control.actions);
        gui.focus(control.is_answer ? gui.focused() : 0);
    }
}

} // namespace

void control_body(Gui& gui, const Control& control, Rect rect) {
    switch (control.kind) {
    case Control::Kind::button:
        if (button(gui, control.name, control.label, rect, {.primary = control.on, .enabled = control.enabled})) {
            gui.dispatch(control.actions);
        }
        break;
    case Control::Kind::toggle:
        if (toggle(gui, control.name, control.label, control.on, rect) && control.enabled) {
            gui.dispatch(control.actions);
        }
        break;
    case Control::Kind::tabs: (tabs_width(control) <= rect.w ? draw_tabs : draw_menu)(gui, control, rect); break;
    case Control::Kind::menu: draw_menu(gui, control, rect); break;
    case Control::Kind::field:
    case Control::Kind::text_box: draw_field(gui, control, rect); break;
    case Control::Kind::label:
    case Control::Kind::new_row: break;
    }
}

float controls_height(const Gui& gui, std::span<const Control> list, float width) {
    return ControlRows(list, {0, 0, width, 0}, gui.control_height()).height();
}

float controls(Gui& gui, std::span<const Control> list, Rect room) {
    const ControlRows rows(list, room, gui.control_height());
    for (std::size_t i = 0; i < list.size(); ++i) {
        const Control& control = list[i];
        const Placement& placement = rows.placements()[i];
        if (placement.label.w > 0) {
            text_within(gui, placement.label, control.label, {label_font(control), label_ink(control, gui.theme())});
        }
        control_body(gui, control, placement.body);
    }
    return rows.height();
}

void controls(Gui& gui, const std::vector<Control>& list) {
    Rect room = Gui::next({});
    room.h = controls(gui, list, room);
    Gui::skip(room);
}

void menu_items(Gui& gui, std::span<const Control> list) {
    for (const Control& item : list) {
        const bool checked = item.kind == Control::Kind::toggle && item.on;
        const std::string_view key(&item.key, item.key != 0 ? 1 : 0);
        if (menu_item(gui, item.name, item.label, {.checked = checked, .shortcut = key, .enabled = item.enabled})) {
            gui.dispatch(item.actions);
        }
    }
}

} // namespace huffviz::ui
