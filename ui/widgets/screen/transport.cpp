#include "widgets/screen/bars.hpp"

#include "lessons/clicker.hpp"
#include "widgets/kit/widgets.hpp"

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

void transport_menu(Gui& gui) {
    const Catalogue& say = gui.say();
    const Preferences& preferences = gui.model().preferences;
    if (gui.session().lesson().part<Strides>() != nullptr) {
        menu_heading(gui, say("window.stride"));
        if (const std::optional<Stride> stride = stride_items(gui, preferences.stride)) {
            gui.prefer(&Preferences::stride, *stride);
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
}

/// A form or a single picture has nothing to step through.
bool has_steps(const Gui& gui) {
    return gui.session().lesson().last_step() > 0;
}

bool can_play(const Gui& gui) {
    return has_steps(gui) && !gui.session().kind().is_quiz;
}

Control play_control(const Gui& gui) {
    const bool playing = gui.model().playing;
    Control play = Control::button("play", gui.say()(playing ? "window.pause" : "window.play"), {Play{!playing}});
    play.on = !gui.fit().compact;
    play.enabled = can_play(gui);
    return play;
}

/// Where there is no button to what comes next, this one goes on into it.
void forward_button(Gui& gui, Rect rect) {
    const bool compact = gui.fit().compact;
    if (button(gui, "forward", "", rect, {.primary = compact, .icon = Icon::forward})) {
        const std::optional<Control> next = compact ? onward_control(gui.session()) : std::nullopt;
        gui.dispatch(next ? next->actions : Actions{StepBy{1}});
    }
}

void icon_button(Gui& gui, const char* name, Icon icon, Rect rect, Action action) {
    if (button(gui, name, "", rect, {.icon = icon})) {
        gui.dispatch(std::move(action));
    }
}

std::string position_text(const Gui& gui) {
    const std::optional<Control> next = gui.fit().compact ? onward_control(gui.session()) : std::nullopt;
    return next ? next->label : has_steps(gui) ? gui.session().lesson().where(gui.model().step) : "";
}

/// The position stands beside the track where there is room, and else above it.
void track_and_position(Gui& gui, Timeline& timeline, Rect area) {
    constexpr float position_width = 160;
    if (!has_steps(gui)) {
        text_within(gui, area, position_text(gui), {control_font, gui.theme().muted, Align::centre});
        return;
    }
    const bool is_beside = area.w >= 3 * position_width;
    const Rect position = is_beside ? area.cut_right(position_width) : Rect(area).cut_top(16);
    const Font font = is_beside ? control_font : Font{text_size::note, Face::medium};
    text_within(gui, position, position_text(gui),
                {font, is_beside ? gui.theme().text : gui.theme().muted, Align::centre});
    timeline.frame(gui, area, is_beside ? area.centre().y : area.bottom() - 10);
}

std::string stride_label(const Gui& gui) {
    const Catalogue& say = gui.say();
    const Preferences& preferences = gui.model().preferences;
    return gui.session().lesson().part<Strides>() != nullptr
               ? say("window.step_by", {{"stride", stride_title(preferences.stride, say)}})
               : say("window.speed_is", {{"speed", fmt::format("{}", preferences.speed)}});
}

/// A narrow screen has one menu for all that has no button.
void narrow_menu(Gui& gui, const LeftOut& left_out, Rect rect) {
    const auto items = [&] {
        if (has_more_to_show(gui, left_out)) {
            menu_heading(gui, gui.say()("window.show"));
            show_items(gui, left_out);
            menu_divider(gui);
        }
        if (menu_item(gui, "outline", gui.say()("class.outline"))) {
            gui.dispatch(Dialog::outline);
        }
        if (can_play(gui)) {
            menu_items(gui, std::array{play_control(gui)});
            menu_divider(gui);
            transport_menu(gui);
        }
    };
    menu(gui, "stride", "", rect, 300, items, {.icon = Icon::more});
}

constexpr float transport_gap = 6;

void full_transport(Gui& gui, Timeline& timeline, const LeftOut& left_out, Rect row) {
    const auto next_place = [&](float width) {
        const Rect place = row.cut_left(width).inset(0, (row.h - gui.control_height()) / 2);
        row.cut_left(transport_gap);
        return place;
    };
    if (has_steps(gui)) {
        icon_button(gui, "first", Icon::first, next_place(finger_height), Seek{0});
        icon_button(gui, "back", Icon::back, next_place(finger_height), StepBy{-1});
        control_body(gui, play_control(gui), next_place(72));
        forward_button(gui, next_place(finger_height));
        icon_button(gui, "last", Icon::last, next_place(finger_height), seek_end);
    }
    const bool has_menu = can_play(gui);
    const float menu_width = button_width(stride_label(gui), {.icon = Icon::open_menu});
    const float margin = (row.h - gui.control_height()) / 2;
    const Rect menu_place = row.cut_right(has_menu ? menu_width : 0).inset(0, margin);
    const std::string show = gui.say()("window.show");
    const ButtonStyle show_style{.primary = !gui.model().spotlight.empty(), .icon = Icon::open_menu};
    const Rect show_place = row.cut_right(button_width(show, show_style) + transport_gap).inset(0, margin);
    track_and_position(gui, timeline, row.inset(transport_gap, 0));
    if (has_more_to_show(gui, left_out)) {
        menu(
            gui, "show_menu", show, show_place.inset(transport_gap / 2, 0).moved({-transport_gap / 2, 0}), 300,
            [&] { show_items(gui, left_out); }, show_style);
    }
    if (has_menu) {
        menu(gui, "stride", stride_label(gui), menu_place, 240, [&] { transport_menu(gui); });
    }
}

void narrow_transport(Gui& gui, Timeline& timeline, const LeftOut& left_out, Rect area) {
    const bool has_two_rows = area.h >= 2 * finger_height;
    Rect row = area.cut_bottom(finger_height);
    const Rect menu_place = row.cut_left(finger_height);
    row.cut_left(transport_gap);
    const float width = has_two_rows ? (row.w - transport_gap) / 2 : 56;
    if (button(gui, "back", "", row.cut_left(width), {.icon = Icon::back})) {
        gui.dispatch(click_back(gui.session()));
    }
    forward_button(gui, row.cut_right(width));
    track_and_position(gui, timeline, has_two_rows ? area.cut_top(finger_height) : row.inset(transport_gap, 0));
    narrow_menu(gui, left_out, menu_place);
}

} // namespace

std::string stride_title(Stride stride, const Catalogue& say) {
    constexpr std::array keys{"window.stride_merge", "window.stride_line", "window.stride_comparison"};
    return say(keys[static_cast<std::size_t>(stride)]);
}

std::optional<Stride> stride_items(Gui& gui, Stride current) {
    std::optional<Stride> chosen;
    for (std::size_t i = 0; i < stride_names.size(); ++i) {
        const auto stride = static_cast<Stride>(i);
        if (menu_item(gui, stride_names[i], stride_title(stride, gui.say()), {.checked = stride == current})) {
            chosen = stride;
        }
    }
    return chosen;
}

std::optional<Control> onward_control(const Session& session) {
    const Model& model = session.model();
    // Whoever has a mouse is also led to the quizzes, which a clicker passes by.
    const bool follows_tabs = class_title(model).empty() && !session.lesson().place_after();
    const LessonKind* const tab = follows_tabs ? session.next_lesson() : nullptr;
    const std::optional<ClassTopic> topic = follows_tabs ? std::nullopt : next_topic(session);
    const auto leading = [&](const std::string& title, Actions actions) {
        return Control::button("next_lesson", model.say()("window.next_lesson", {{"name", title}}), std::move(actions),
                               true);
    };
    if (tab != nullptr) {
        return leading(model.say()(tab->title), {ShowLesson{std::string(tab->name)}, Place{}});
    }
    if (!topic) {
        return std::nullopt;
    }
    if (topic->lesson != model.lesson) {
        return leading(model.say()(lesson_kind({.lesson = topic->lesson}).title), going_to(*topic, 0, model));
    }
    if (session.lesson().step_of({topic->chapter}) == model.step + 1) {
        return std::nullopt;
    }
    return leading(session.lesson().entry(topic->chapter)->title, going_to(*topic, 0, model));
}

void transport(Gui& gui, Timeline& timeline, const LeftOut& left_out, Rect area) {
    constexpr float least_for_all_buttons = 750;
    (area.w >= least_for_all_buttons ? full_transport : narrow_transport)(gui, timeline, left_out, area);
}

} // namespace huffviz::ui
