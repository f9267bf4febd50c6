#include "widgets/screen/bars.hpp"

#include "widgets/kit/widgets.hpp"

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

constexpr std::array stride_keys{"window.stride_merge", "window.stride_line", "window.stride_comparison"};

void transport_menu(Gui& gui) {
    const Catalogue& say = gui.say();
    const Preferences& preferences = gui.model().preferences;
    if (gui.session().lesson().part<Strides>() != nullptr) {
        menu_heading(gui, say("window.stride"));
        for (std::size_t i = 0; i < stride_keys.size(); ++i) {
            if (menu_item(gui, stride_names[i], say(stride_keys[i]),
                          {.checked = preferences.stride == static_cast<Stride>(i)})) {
                gui.prefer(&Preferences::stride, static_cast<Stride>(i));
            }
        }
        menu_divider(gui);
    }
    menu_heading(gui, say("window.speed"));
    for (const float speed : {0.5F, 1.0F, 2.0F, 4.0F, max_speed}) {
        const std::string label = fmt::format("{}×", speed);
        if (menu_item(gui, label, label, {.checked = preferences.speed == speed})) {
            gui.prefer(&Preferences::speed, speed);
        }
    }
    const std::vector<Control> options = gui.session().lesson().ask(&Controls::options, gui.model().step);
    if (!options.empty()) {
        menu_divider(gui);
    }
    menu_items(gui, options);
}

Control play_control(const Gui& gui) {
    const bool playing = gui.model().playing;
    Control play = Control::button("play", gui.say()(playing ? "window.pause" : "window.play"), {Play{!playing}});
    play.on = !gui.fit().compact;
    play.enabled = !gui.session().kind().is_quiz;
    return play;
}

/// Where there is no button to the next lesson, this one goes on into it.
void forward_button(Gui& gui, Rect rect) {
    const bool compact = gui.fit().compact;
    if (button(gui, "forward", "", rect, {.primary = compact, .icon = Icon::forward})) {
        const std::optional<Control> next = compact ? next_lesson_control(gui.session()) : std::nullopt;
        gui.dispatch(next ? next->actions : Actions{StepBy{1}});
    }
}

void icon_button(Gui& gui, const char* name, Icon icon, Rect rect, Action action) {
    if (button(gui, name, "", rect, {.icon = icon})) {
        gui.dispatch(std::move(action));
    }
}

std::string position_text(const Gui& gui) {
    const std::optional<Control> next = gui.fit().compact ? next_lesson_control(gui.session()) : std::nullopt;
    return next ? next->label : gui.session().lesson().where(gui.model().step);
}

/// The position stands beside the track where there is room, and else above it.
void track_and_position(Gui& gui, Timeline& timeline, Rect area) {
    constexpr float position_width = 160;
    const bool is_beside = area.w >= 3 * position_width;
    const Rect position = is_beside ? area.cut_right(position_width) : Rect(area).cut_top(16);
    const Font font = is_beside ? control_font : Font{text_size::note, Face::medium};
    text_within(gui, position, position_text(gui),
                {font, is_beside ? gui.theme().text : gui.theme().muted, Align::centre});
    timeline.frame(gui, area, is_beside ? area.centre().y : area.bottom() - 10);
}

void stride_menu(Gui& gui, Rect rect, bool holds_play) {
    const Catalogue& say = gui.say();
    const Preferences& preferences = gui.model().preferences;
    const auto items = [&] {
        if (holds_play) {
            menu_items(gui, std::array{play_control(gui)});
            menu_divider(gui);
        }
        transport_menu(gui);
    };
    if (rect.w <= 2 * finger_height) {
        menu(gui, "stride", "", rect, 300, items, {.icon = Icon::more});
    } else if (gui.session().lesson().part<Strides>() != nullptr) {
        const std::string stride = say(stride_keys[static_cast<std::size_t>(preferences.stride)]);
        menu(gui, "stride", say("window.step_by", {{"stride", stride}}), rect, 300, items);
    } else {
        menu(gui, "stride", say("window.speed_is", {{"speed", fmt::format("{}", preferences.speed)}}), rect, 300,
             items);
    }
}

constexpr float transport_gap = 6;

void full_transport(Gui& gui, Timeline& timeline, Rect row) {
    const auto next_place = [&](float width) {
        const Rect place = row.cut_left(width).inset(0, (row.h - gui.control_height()) / 2);
        row.cut_left(transport_gap);
        return place;
    };
    icon_button(gui, "first", Icon::first, next_place(finger_height), Seek{0});
    icon_button(gui, "back", Icon::back, next_place(finger_height), StepBy{-1});
    control_body(gui, play_control(gui), next_place(72));
    forward_button(gui, next_place(finger_height));
    icon_button(gui, "last", Icon::last, next_place(finger_height), seek_end);
    const bool has_menu = !gui.session().kind().is_quiz;
    const float menu_width = gui.session().lesson().part<Strides>() != nullptr ? 190 : 130;
    const Rect menu_place = row.cut_right(has_menu ? menu_width : 0).inset(0, (row.h - gui.control_height()) / 2);
    track_and_position(gui, timeline, row.inset(transport_gap, 0));
    if (has_menu) {
        stride_menu(gui, menu_place, false);
    }
}

void narrow_transport(Gui& gui, Timeline& timeline, Rect area) {
    const bool has_two_rows = area.h >= 2 * finger_height;
    const bool has_menu = !gui.session().kind().is_quiz;
    Rect row = area.cut_bottom(finger_height);
    const Rect menu_place = row.cut_left(has_menu ? finger_height : 0);
    row.cut_left(has_menu ? transport_gap : 0);
    const float width = has_two_rows ? (row.w - transport_gap) / 2 : 56;
    icon_button(gui, "back", Icon::back, row.cut_left(width), StepBy{-1});
    forward_button(gui, row.cut_right(width));
    track_and_position(gui, timeline, has_two_rows ? area.cut_top(finger_height) : row.inset(transport_gap, 0));
    if (has_menu) {
        stride_menu(gui, menu_place, true);
    }
}

} // namespace

std::optional<Control> next_lesson_control(const Session& session) {
    const LessonKind* const next = session.next_lesson();
    if (next == nullptr) {
        return std::nullopt;
    }
    const Catalogue& say = session.model().say();
    return Control::button("next_lesson", say("window.next_lesson", {{"name", say(next->title)}}),
                           {ShowLesson{std::string(next->name)}, Seek{0}}, true);
}

void transport(Gui& gui, Timeline& timeline, Rect area) {
    constexpr float least_for_all_buttons = 640;
    (area.w >= least_for_all_buttons ? full_transport : narrow_transport)(gui, timeline, area);
}

} // namespace huffviz::ui
