#include "widgets/screen/screen.hpp"

#include "widgets/kit/widgets.hpp"
#include "widgets/screen/class_menu.hpp"

#include <algorithm>
#include <cstddef>
#include <string>

namespace huffviz::ui {

Screen::Screen(Session& session, Host& host) : session_(session), gui_(session, host) {
    // Export comes first, since it takes dropped rosters and homework for itself.
    for (const auto make : {make_export_feature, make_input_feature, make_rules_feature, make_compress_feature}) {
        add(make());
    }
}

Screen::Result Screen::frame(const FrameInput& input) {
    const Model& model = session_.model();
    gui_.begin_frame(input);
    const Colour background = model.blank ? Colour{0, 0, 0, 255} : gui_.theme().page;
    if (std::exchange(revision_, session_.revision()) != session_.revision()) {
        controls_.set(session_.lesson().ask(&Controls::controls, model.step));
        caption_.set(session_.caption());
    }
    if (!model.blank) {
        page();
    }
    services_.to_open.insert(services_.to_open.end(), input.dropped.begin(), input.dropped.end());
    keys_dialog(gui_);
    outline_dialog(gui_);
    class_dialog_.frame(gui_);
    for (const std::unique_ptr<Feature>& feature : features_) {
        feature->frame(gui_, services_);
    }
    services_.files.frame(gui_);
    services_.jobs.frame(gui_);
    shortcuts(gui_, canvas_.left_out());
    keep_time();
    const Actions actions = gui_.end_frame();
    const Dialog dialog = model.dialog;
    for (const Action& action : actions) {
        session_.apply(action);
        for (const std::unique_ptr<Feature>& feature : features_) {
            feature->applied(action, model);
        }
    }
    return {.background = background,
            .fit_to_show = !gui_.provisional(),
            .redraw_in = actions.empty() && !gui_.provisional() ? gui_.next_redraw() : 0,
            .keyboard_moves = model.dialog != dialog || gui_.top_layer_was_used()};
}

void Screen::page() {
    const Model& model = session_.model();
    const Rect area = gui_.screen();
    const bool has_table = session_.kind().uses_table && !model.presenting;
    const bool table_is_hidden = has_table && (gui_.fit().compact || controls_.has_panel());
    const bool table_is_new = !std::exchange(awaited_table_, awaits_table()) && awaited_table_;
    shows_table_sheet_ = table_is_hidden && (shows_table_sheet_ || table_is_new || gui_.take(Key::f2));
    hints_end_ = model.presenting ? std::optional(hints_end_.value_or(gui_.input().time + hint_seconds)) : std::nullopt;
    pointed_.reset();

    constexpr float least_height_to_stack = 500;
    if (model.presenting) {
        presentation(area);
    } else if (is_embedded_) {
        embedded(area);
    } else if (shows_table_sheet_) {
        table_sheet(area);
    } else if (!gui_.fit().compact) {
        with_side_panel(area);
    } else if (area.h < least_height_to_stack && area.w > area.h * 1.5F) {
        with_side_column(area);
    } else {
        stacked(area);
    }
    controls_.overlay(gui_);
    if (pointed_ != model.pointed) {
        gui_.dispatch(PointAt{pointed_});
    }
}

void Screen::with_side_panel(Rect area) {
    constexpr std::size_t most_with_short_codewords = 256;
    const bool is_roomy = area.w >= 1400;
    const bool is_long = session_.model().problem->table.size() > most_with_short_codewords;
    const float table_width = (is_roomy ? 262.0F : 236.0F) + (is_long ? 46.0F : 0.0F);
    bar(area, table_width);
    if (controls_.has_panel()) {
        controls_.panel(gui_, area.cut_left(is_roomy ? 340 : 290));
        area.cut_left(1);
    } else if (session_.kind().uses_table) {
        pointed_ = table_.frame(gui_, area.cut_left(table_width));
        area.cut_left(1);
    }
    const Rect bottom = area.cut_bottom(58);
    // The button to what comes next stands beside the caption.
    const std::optional<Control> next = awaits_table() ? std::nullopt : onward_control(session_);
    const Rect corner = area.cut_right(next ? button_width(next->label) + 16 : 0);
    caption(area, {24, 6}, 72, is_roomy ? text_size::large - 2 : text_size::caption);
    area.w += corner.w;
    if (next) {
        control_body(gui_, *next, {corner.x, (area.bottom() + corner.bottom()) / 2 - 20, corner.w - 16, 40});
    }
    gui_.paint.line({area.x, area.bottom()}, area.corner(), gui_.theme().rule);
    lesson(area);
    transport(gui_, timeline_, canvas_.left_out(), bottom.inset(16, 0).cut_top(finger_height));
}

void Screen::stacked(Rect area) {
    bar(area);
    const Rect bottom = area.cut_bottom(finger_height + 8);
    const bool is_narrow = area.w < 600;
    caption(area, {10, 5}, is_narrow ? 78 : 60, is_narrow ? text_size::body + 1 : text_size::caption);
    gui_.paint.line({area.x, area.bottom()}, area.corner(), gui_.theme().rule);
    lesson(area);
    transport(gui_, timeline_, canvas_.left_out(), bottom.inset(8, 0).cut_top(finger_height));
}

void Screen::with_side_column(Rect area) {
    Rect column = area.cut_right(264);
    gui_.paint.line(column.origin(), {column.x, column.bottom()}, gui_.theme().rule);
    bar(column);
    const Rect bottom = column.cut_bottom(2 * finger_height + 10);
    caption(column, {10, 4}, column.h, text_size::body + 1);
    lesson(area);
    transport(gui_, timeline_, canvas_.left_out(), bottom.inset(8, 0).cut_top(2 * finger_height + 4));
}

void Screen::presentation(Rect area) {
    presenter_line(area.cut_bottom(gui_.fit().touch ? finger_height : 14));
    caption(area, {20, 0}, area.w < area.h ? 94 : 66, text_size::caption);
    if (session_.kind().uses_table && session_.model().presenter_panels.table) {
        pointed_ = table_.frame(gui_, area.cut_left(190));
        area.cut_left(1);
    } else if (session_.kind().uses_table) {
        warn_of_bad_cell(gui_, area);
    }
    lesson(area);
}

void Screen::embedded(Rect area) {
    Rect row = area.cut_bottom(finger_height + 12).inset(8, 6);
    caption(area, {10, 5}, area.w < 600 ? 78 : 60, area.w < 600 ? text_size::body + 1 : text_size::caption);
    lesson(area);
    constexpr float width = 88;
    if (button(gui_, "back", "", row.cut_left(width), {.icon = Icon::back})) {
        gui_.dispatch(StepBy{-1});
    }
    if (button(gui_, "forward", "", row.cut_right(width), {.primary = true, .icon = Icon::forward})) {
        gui_.dispatch(StepBy{1});
    }
    text_within(gui_, row, session_.lesson().where(session_.model().step),
                {control_font, gui_.theme().muted, Align::centre});
}

void Screen::table_sheet(Rect area) {
    const Catalogue& say = gui_.say();
    constexpr float widest = 560;
    gui_.paint.fill(area, gui_.theme().panel);
    area = area.inset(std::max((area.w - widest) / 2, 0.0F), 0);
    Rect head = area.cut_top(gui_.control_height() + 12).inset(12, 6);
    const Rect done = head.cut_right(button_width(say("window.done")) + 16);
    head.cut_right(8);
    subject_menu(gui_, services_, head);
    const bool closed = button(gui_, "done", say("window.done"), done, {.primary = true});
    banner(area);
    table_.frame(gui_, area);
    if (closed || (gui_.focused() == 0 && gui_.take(Key::escape))) {
        shows_table_sheet_ = false;
        gui_.redraw_in(0);
    }
}

void Screen::bar(Rect& area, float side_panel_width) {
    const bool offers_table = session_.kind().uses_table && (gui_.fit().compact || controls_.has_panel());
    const Rect strip = area.cut_top(gui_.fit().compact ? finger_height + 12 : 54);
    area.cut_top(1);
    if (top_bar(gui_, services_, strip, {side_panel_width, offers_table})) {
        shows_table_sheet_ = true;
        gui_.redraw_in(0);
    }
}

void Screen::caption(Rect& area, Size margins, float height, float font_size) {
    const float used = caption_.fit({area.w - 2 * margins.w, height - 2 * margins.h}, font_size);
    const Rect band = area.cut_bottom(std::min(used + 2 * margins.h, area.h));
    if (!awaits_table()) {
        caption_.draw(gui_, band);
    }
}

void Screen::banner(Rect& area) {
    const Banner& news = session_.model().banner;
    if (news.notices.empty()) {
        return;
    }
    std::string text;
    for (const Notice& notice : news.notices) {
        text += (text.empty() ? "" : "  ") + gui_.say()(notice);
    }
    const Tone tone = news.is_error ? gui_.theme().bad : gui_.theme().x;
    const TextStyle style{{gui_.fit().compact ? text_size::note : text_size::body, Face::medium}, tone.ink};
    const float width = area.w - finger_height - 20;
    const float height = std::min(paragraph_height(text, style.font, width) + 16, area.h * 0.4F);
    Rect strip = area.cut_top(std::max(height, finger_height));
    gui_.paint.fill(strip, tone.fill);
    gui_.expose({.role = Element::Role::alert, .name = text, .rect = strip});
    text_within(gui_, {strip.x + 16, strip.y + 4, width, strip.h - 8}, text, style);
    const Rect cross =
        Rect::around(strip.cut_right(finger_height + 4).centre(), {finger_height, gui_.control_height()});
    if (button(gui_, "dismiss", "", cross, {.quiet = true, .icon = Icon::close})) {
        gui_.dispatch(Banner{});
    }
}

void Screen::lesson(Rect area) {
    const Model& model = session_.model();
    if (!model.presenting) {
        banner(area);
        for (const std::unique_ptr<Feature>& feature : features_) {
            feature->strip(gui_, area);
        }
    }
    if (awaits_table()) {
        const char* const prompt = gui_.fit().compact ? "window.empty_table" : "window.new_table_prompt";
        text_within(gui_, area.inset(24, 0), gui_.say()(prompt),
                    {{text_size::caption, Face::medium}, gui_.theme().muted, Align::centre});
        return;
    }
    // A presenter sees controls only where the lesson cannot go on without them.
    if (!(model.presenting || is_embedded_) || session_.kind().is_quiz ||
        session_.lesson().ask(&Waiting::open_question)) {
        controls_.frame(gui_, area);
    }
    if (const std::optional<SymbolIndex> on_canvas = canvas_.frame(gui_, area)) {
        pointed_ = on_canvas;
    }
}

void Screen::presenter_line(Rect line) {
    const Colour ink = gui_.theme().muted;
    if (gui_.fit().touch) {
        if (button(gui_, "leave", "", line.cut_left(finger_height), {.quiet = true, .icon = Icon::close})) {
            gui_.dispatch(Present{false});
        }
    } else {
        line = line.moved({0, -2});
    }
    line = line.inset(8, 0);
    const std::string counter = session_.lesson().where(session_.model().step);
    const Font counter_font{gui_.fit().touch ? text_size::least : text_size::least - 2};
    const Rect corner = line.cut_right(text_width(counter, counter_font) + 8);
    gui_.paint.text(corner, counter, {counter_font, ink, Align::right});
    if (gui_.interact("outline", corner, false).pressed) {
        gui_.dispatch(Dialog::outline);
    }
    if (const double left = hints_end_.value_or(0) - gui_.input().time; left > 0 && !gui_.fit().touch) {
        gui_.paint.text(line, presenter_hint(controls_.above_picture(), gui_.say()), {{text_size::least}, ink});
        gui_.redraw_in(left);
    }
}

bool Screen::awaits_table() const {
    const Model& model = session_.model();
    return session_.kind().uses_table && !model.faults.empty() &&
           std::ranges::all_of(model.document.source->rows, &std::string::empty, &Row::weight);
}

void Screen::keep_time() {
    constexpr double tick_seconds = 1.5;
    const Model& model = session_.model();
    const double now = gui_.input().time;
    if (!model.playing || model.blank) {
        next_tick_.reset();
        return;
    }
    if (!next_tick_) {
        next_tick_ = now + 0.3;
    } else if (now >= *next_tick_) {
        gui_.dispatch(Tick{});
        next_tick_ = now + tick_seconds / session_.pace();
    }
    gui_.redraw_in(*next_tick_ - now);
}

} // namespace huffviz::ui
