#include "widgets/kit/widgets.hpp"

#include "text/wrap.hpp"
#include "widgets/kit/imgui_port.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>

namespace huffviz::ui {
namespace {

constexpr float icon_room = 20;

void draw_icon(Painter& paint, Icon icon, Point c, Colour ink) {
    const auto arrow = [&](float x, float direction) {
        paint.polygon({{x - 6 * direction, c.y - 7 * direction},
                       {x + 6 * direction, c.y},
                       {x - 6 * direction, c.y + 7 * direction}},
                      {{}, ink});
    };
    switch (icon) {
    case Icon::none: break;
    case Icon::back: arrow(c.x - 1, -1); break;
    case Icon::forward: arrow(c.x + 1, 1); break;
    case Icon::first:
    case Icon::last: {
        const float direction = icon == Icon::last ? 1 : -1;
        arrow(c.x - 2 * direction, direction);
        paint.fill(Rect::around({c.x + 7 * direction, c.y}, {2.5F, 14}), ink);
        break;
    }
    case Icon::up:
    case Icon::down: {
        const Point tip = c + Point{0, icon == Icon::up ? -7.0F : 7.0F};
        paint.line(c + c - tip, tip, ink, 1.8F);
        for (const float side : {-5.0F, 5.0F}) {
            paint.line(tip, {c.x + side, (c.y * 3 + tip.y) / 4}, ink, 1.8F);
        }
        break;
    }
    case Icon::open_menu:
        paint.polygon({{c.x - 4.5F, c.y - 2}, {c.x + 4.5F, c.y - 2}, {c.x, c.y + 4}}, {{}, ink});
        break;
    case Icon::close:
        paint.line(c - Point{5, 5}, c + Point{5, 5}, ink, 1.8F);
        paint.line(c - Point{5, -5}, c + Point{5, -5}, ink, 1.8F);
        break;
    case Icon::more:
        for (const float dx : {-7.0F, 0.0F, 7.0F}) {
            paint.fill(Rect::around({c.x + dx, c.y}, {4, 4}), ink, 2);
        }
        break;
    case Icon::settings:
        for (const Point knob : {Point{-3, -6}, Point{4, 0}, Point{-1, 6}}) {
            paint.fill(Rect::around({c.x, c.y + knob.y}, {18, 1.6F}), ink);
            paint.fill(Rect::around(c + knob, {5, 5}), ink, 2.5F);
        }
        break;
    }
}

void draw_check(Painter& paint, Point c, Colour ink) {
    paint.line(c + Point{-5, 0}, c + Point{-1, 4.5F}, ink, 2.2F);
    paint.line(c + Point{-2, 4.5F}, c + Point{5.5F, -4.5F}, ink, 2.2F);
}

const char* icon_key(Icon icon) {
    switch (icon) {
    case Icon::first: return "access.first";
    case Icon::back: return "access.back";
    case Icon::forward: return "access.forward";
    case Icon::last: return "access.last";
    case Icon::close: return "access.close";
    case Icon::settings: return "access.settings";
    case Icon::open_menu: return "access.choices";
    default: return "access.more";
    }
}

} // namespace

float button_width(std::string_view label, ButtonStyle style) {
    return label.empty() ? 44 : text_width(label, control_font) + 28 + (style.icon == Icon::none ? 0 : icon_room);
}

bool button(Gui& gui, std::string_view name, std::string_view label, Rect rect, ButtonStyle style) {
    const Theme& theme = gui.theme();
    const Interaction use = gui.interact(name, rect, style.enabled);
    const bool opens_menu = style.icon == Icon::open_menu || style.icon == Icon::more;
    gui.expose({.role = opens_menu ? Element::Role::menu : Element::Role::button,
                .id = use.id,
                .name = label.empty() ? gui.say()(icon_key(style.icon)) : std::string(label),
                .rect = rect,
                .enabled = style.enabled});
    const bool lit = style.enabled && (use.hovered || use.held);
    Colour ink = style.enabled && !style.quiet ? theme.text : theme.muted;
    if (style.primary && style.enabled) {
        gui.paint.fill(rect, lit ? mix(theme.text, theme.page, 0.2F) : theme.text, corner_radius);
        ink = theme.page;
    } else if (!style.quiet) {
        gui.paint.box(rect,
                      {theme.rule, lit             ? theme.track
                                   : style.enabled ? theme.page
                                                   : theme.panel},
                      corner_radius, 1.2F, !style.enabled);
    } else if (lit) {
        gui.paint.fill(rect, theme.track, corner_radius);
    }
    if (use.focused) {
        gui.focus_ring(rect, corner_radius);
    }
    Rect inside = rect.inset(8, 0);
    const Point icon = label.empty() || style.icon == Icon::none ? rect.centre() : inside.cut_right(icon_room).centre();
    draw_icon(gui.paint, style.icon, icon, style.enabled ? ink : theme.faint);
    const Font font{std::max(fitted(label, control_font, inside.w).size, text_size::note), control_font.face};
    text_within(gui, inside, label, {font, ink, Align::centre});
    return use.pressed && style.enabled;
}

bool toggle(Gui& gui, std::string_view name, std::string_view label, bool on, Rect rect) {
    const Theme& theme = gui.theme();
    const Interaction use = gui.interact(name, rect);
    gui.expose({.role = Element::Role::check_box, .id = use.id, .name = std::string(label), .rect = rect, .on = on});
    if (use.focused) {
        gui.focus_ring(rect, corner_radius);
    }
    const Rect box = Rect::around(rect.cut_left(32).centre(), {19, 19});
    gui.paint.box(box, {on || use.hovered ? theme.text : theme.faint, on ? theme.text : theme.page}, 4, 1.5F);
    if (on) {
        draw_check(gui.paint, box.centre(), theme.page);
    }
    text_within(gui, rect, label, {control_font, theme.text});
    return use.pressed;
}

Rect Flow::place(float width) {
    constexpr float gap = 8;
    if (width > row_.w && row_.x > all_.x) {
        row_ = {all_.x, all_.bottom() + gap / 2, all_.w, row_.h};
        all_ = all_.joined(row_);
    }
    const Rect place = row_.cut_left(std::min(width, row_.w));
    row_.cut_left(gap);
    return place;
}

void paragraph(Gui& gui, std::string_view text, std::optional<TextStyle> style) {
    const TextStyle used = style.value_or(TextStyle{body_font, gui.theme().text});
    const std::vector<std::string_view> lines = wrap_words(text, used.font, Gui::next({}).w);
    const float pitch = used.font.size * line_spacing;
    Rect room = Gui::next({0, px(lines.size()) * pitch});
    Gui::skip(room);
    gui.expose({.name = std::string(text), .rect = room});
    for (const std::string_view line : lines) {
        gui.paint.text(room.cut_top(pitch), without_end_spaces(line), used);
    }
}

float paragraph_height(std::string_view text, Font font, float width) {
    return px(wrap_words(text, font, width).size()) * font.size * line_spacing;
}

void text_within(Gui& gui, Rect room, std::string_view text, const TextStyle& style) {
    gui.expose({.name = std::string(text), .rect = room});
    if (text.find('\n') == std::string_view::npos && text_width(text, style.font) <= room.w + 0.5F) {
        gui.paint.text(room, text, style);
        return;
    }
    TextStyle used = style;
    const auto lines_that_fit = [&] {
        return static_cast<std::size_t>(std::max((room.h + 1) / (used.font.size * line_spacing), 1.0F));
    };
    std::vector<std::string_view> lines = wrap_words(text, used.font, room.w);
    while (lines.size() > lines_that_fit() && used.font.size > text_size::least) {
        used.font.size = std::max(used.font.size - 1, text_size::least);
        lines = wrap_words(text, used.font, room.w);
    }
    if (lines.size() > lines_that_fit()) { // The last line takes the rest, which the painter cuts short.
        lines.resize(lines_that_fit());
        const std::string_view rest = text.substr(static_cast<std::size_t>(lines.back().data() - text.data()));
        lines.back() = rest.substr(0, rest.find('\n'));
    }
    const float pitch = used.font.size * line_spacing;
    room.cut_top((room.h - px(lines.size()) * pitch) / 2);
    for (const std::string_view line : lines) {
        gui.paint.text(room.cut_top(pitch), without_end_spaces(line), used);
    }
}

void menu(Gui& gui, std::string_view name, std::string_view label, Rect rect, float width,
          const std::function<void()>& fill, ButtonStyle style) {
    const WidgetId id = Gui::id_of(name);
    if (button(gui, name, label, rect, style)) {
        gui.open_menu = id;
    }
    if (gui.open_menu != id) {
        return;
    }
    const auto place = [&](float height) {
        const bool upwards = rect.y > gui.screen().h / 2;
        height = std::min(height, (upwards ? rect.y : gui.screen().h - rect.bottom()) - 14);
        return Rect{rect.x, upwards ? rect.y - 6 - height : rect.bottom() + 6, std::max(width, rect.w), height};
    };
    gui.begin_layer(name, place, 8, false);
    // Set, not pushed, since it must last until the layer has measured itself.
    const ImVec2 spacing = std::exchange(ImGui::GetStyle().ItemSpacing, {0, 0});
    fill();
    if (gui.end_layer()) {
        gui.open_menu = 0;
    }
    ImGui::GetStyle().ItemSpacing = spacing;
}

float item_height(const Gui& gui) {
    return gui.fit().touch ? finger_height : 31;
}

bool menu_item(Gui& gui, std::string_view name, std::string_view label, ItemStyle style) {
    const bool chosen = list_item(gui, name, label, Gui::next({0, item_height(gui)}), style);
    if (chosen) {
        gui.open_menu = 0;
    }
    return chosen;
}

bool list_item(Gui& gui, std::string_view name, std::string_view label, Rect rect, ItemStyle style) {
    const Theme& theme = gui.theme();
    const Interaction use = gui.interact(name, rect, style.enabled);
    gui.expose({.role = style.checked ? Element::Role::choice : Element::Role::button,
                .id = use.id,
                .name = std::string(label),
                .rect = rect,
                .enabled = style.enabled,
                .on = style.checked});
    if (style.enabled && (use.hovered || use.focused)) {
        gui.paint.box(rect, {use.focused ? theme.x.ink : Colour{}, theme.track}, 6, 2);
    }
    if (const Rect mark = rect.cut_left(30); style.checked) {
        draw_check(gui.paint, mark.centre(), theme.text);
    }
    rect.w -= 10;
    if (const Font font{text_size::note}; !gui.fit().touch) {
        gui.paint.text(rect.cut_right(text_width(style.shortcut, font) + 2), style.shortcut,
                       {font, theme.muted, Align::right});
    }
    text_within(gui, rect, label, {body_font, style.enabled ? theme.text : theme.muted});
    return use.pressed && style.enabled;
}

void menu_heading(Gui& gui, std::string_view label) {
    const Rect rect = Gui::next({0, 30});
    Gui::skip(rect);
    gui.expose({.name = std::string(label), .rect = rect});
    gui.paint.text(rect.inset(10, 0), label, {heading_font, gui.theme().muted});
}

void menu_divider(Gui& gui) {
    const Rect rect = Gui::next({0, 11});
    Gui::skip(rect);
    gui.paint.line({rect.x, rect.centre().y}, {rect.right(), rect.centre().y}, gui.theme().rule);
}

bool sheet(Gui& gui, std::string_view name, std::string_view title, float width, const std::function<void()>& fill) {
    const bool is_full = gui.fit().compact;
    const auto place = [&](float height) {
        return is_full ? gui.screen() : Rect::around(gui.screen().centre(), {width, height});
    };
    gui.begin_layer(name, place, is_full ? 12 : 22, true);
    const Rect head = Gui::next({0, gui.control_height()});
    Rect rest = head;
    const Rect corner = rest.cut_right(head.h);
    gui.expose({.role = Element::Role::heading, .name = std::string(title), .rect = rest});
    text_within(gui, rest, title, {{text_size::caption, Face::bold}, gui.theme().text});
    const bool closed = button(gui, "close", "", corner, {.quiet = true, .icon = Icon::close});
    Gui::skip(head);
    fill();
    return gui.end_layer() || closed;
}

void dialog(Gui& gui, Dialog which, std::string_view title, float width, const std::function<void()>& fill) {
    if (gui.model().dialog == which &&
        sheet(gui, "dialog" + std::to_string(static_cast<int>(which)), title, width, fill)) {
        gui.dispatch(Dialog::none);
    }
}

} // namespace huffviz::ui
