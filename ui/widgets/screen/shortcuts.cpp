#include "widgets/screen/bars.hpp"

#include "lessons/clicker.hpp"
#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace huffviz::ui {
namespace {

void presenter_shortcuts(Gui& gui) {
    const Model& model = gui.model();
    if (gui.take(Key{'B'}) || gui.take(Key{'.'})) {
        gui.dispatch(Blank{!model.blank});
    }
    for (const auto& [key, panel] :
         {std::pair('C', &Panels::pseudocode), {'H', &Panels::queue}, {'T', &Panels::table}}) {
        if (gui.take(Key{key})) {
            Panels panels = model.presenter_panels;
            panels.*panel = !(panels.*panel);
            gui.dispatch(panels);
        }
    }
}

void lesson_shortcuts(Gui& gui) {
    if (!gui.input().key || gui.model().blank) {
        return;
    }
    for (const auto list : {&Controls::controls, &Controls::options}) {
        for (const Control& control : gui.session().lesson().ask(list, gui.model().step)) {
            if (control.key != 0 && control.enabled && gui.take(Key{control.key})) {
                gui.dispatch(control.actions);
            }
        }
    }
}

void escape(Gui& gui) {
    const Model& model = gui.model();
    if (gui.focused() != 0) {
        gui.focus(0);
    } else if (!model.spotlight.empty()) {
        gui.dispatch(Spotlight{});
    } else if (model.presenting) {
        gui.dispatch(Present{false});
    } else {
        gui.dispatch({Banner{}, Search{}});
    }
}

} // namespace

void shortcuts(Gui& gui, const LeftOut& left_out) {
    const Model& model = gui.model();
    const auto bind = [&](Key key, bool ctrl, auto action) {
        if (gui.take(key, ctrl)) {
            // A blank screen first comes back, so that the class misses no step.
            gui.dispatch(model.blank ? Action(Blank{false}) : Action(std::move(action)));
        }
    };
    bind(Key::right, false, StepBy{1});
    bind(Key::left, false, StepBy{-1});
    for (const auto& [key, click] : {std::pair(Key::page_down, &click_forward), {Key::page_up, &click_back}}) {
        if (gui.take(key)) {
            gui.dispatch(model.blank ? Actions{Blank{false}} : click(gui.session()));
        }
    }
    bind(Key::home, false, Seek{0});
    bind(Key::end, false, seek_end);
    bind(Key::space, false, Play{!model.playing});
    bind(Key::f1, false, Dialog::keys);
    bind(Key::f5, false, Present{true}); // Some clickers send it again and again, so it never leaves.
    bind(Key{'O'}, true, Dialog::open);
    bind(Key{'S'}, true, Dialog::save);
    bind(Key{'E'}, true, Dialog::export_lesson);
    bind(Key{'T'}, true, Dialog::type_text);
    if (gui.take(Key{'N'}, true)) {
        model.blank ? gui.dispatch(Blank{false}) : new_table(gui);
    }
    bind(Key{'Y'}, true, Redo{});
    if (gui.shift()) {
        bind(Key{'Z'}, true, Redo{});
    }
    bind(Key{'Z'}, true, Undo{});
    for (int digit = '1'; const LessonKind& kind : lesson_kinds()) {
        bind(Key{digit++}, true, ShowLesson{std::string(kind.name)});
    }
    lesson_shortcuts(gui);
    bind(Key{'O'}, false, Dialog::outline);
    bind(Key{'V'}, false, next_spotlight(model, left_out));
    constexpr float notch = 1.1F;
    if (const bool larger = gui.take(Key{'='}, true); larger || gui.take(Key{'-'}, true)) {
        gui.prefer(&Preferences::scale, model.preferences.scale * (larger ? notch : 1 / notch));
    } else if (gui.take(Key{'0'}, true)) {
        gui.prefer(&Preferences::scale, 1.0F);
    } else if (gui.take(Key::escape)) {
        escape(gui);
    } else if (model.presenting) {
        presenter_shortcuts(gui);
    } else if (gui.take(Key{'H'})) {
        gui.prefer(&Preferences::show_queue, !model.preferences.show_queue);
    }
}

std::string presenter_hint(std::span<const Control> controls, const Catalogue& say) {
    std::string hint = say("window.presenter_hint");
    for (const Control& control : controls) {
        if (control.key != 0) {
            hint.append(" · ").append(1, control.key).append(" ").append(control.label);
        }
    }
    return hint;
}

void keys_dialog(Gui& gui) {
    if (gui.model().dialog != Dialog::keys) {
        return;
    }
    const Catalogue& say = gui.say();
    // Each entry is a heading, then lines of keys and their meaning with a tab between.
    const auto column = [&](Rect room, std::initializer_list<const char*> groups) {
        const float top = room.y;
        const float keys_width = std::min(room.w * 0.42F, 180.0F);
        for (const char* group : groups) {
            const std::string text = gui.host.key_names(say(group));
            for (std::string_view rest = text; !rest.empty();) {
                const std::string_view line = rest.substr(0, rest.find('\n'));
                rest.remove_prefix(std::min(line.size() + 1, rest.size()));
                const std::size_t tab = line.find('\t');
                if (tab == std::string_view::npos) {
                    gui.paint.text(room.cut_top(26), line, {heading_font, gui.theme().muted});
                    continue;
                }
                const std::string_view meaning = line.substr(tab + 1);
                Rect row = room.cut_top(paragraph_height(meaning, body_font, room.w - keys_width - 8) + 4);
                text_within(gui, row.cut_left(keys_width), line.substr(0, tab), {control_font, gui.theme().text});
                text_within(gui, row.inset(4, 0), meaning, {body_font, gui.theme().text});
            }
            room.cut_top(10);
        }
        return room.y - top;
    };
    dialog(gui, Dialog::keys, say("window.keys"), 1000, [&] {
        Rect room = Gui::next({});
        const bool side_by_side = room.w >= 760;
        const float width = side_by_side ? room.w / 2 : room.w;
        const float first = column({room.x, room.y, width, 0}, {"keys.stepping", "keys.presenting", "keys.view"});
        const Point start = side_by_side ? Point{width, 0} : Point{0, first};
        const float second = column(Rect{room.x, room.y, width, 0}.moved(start), {"keys.table", "keys.general"});
        room.h = std::max(first, start.y + second);
        Gui::skip(room);
        if (gui.take(Key::f1)) {
            gui.dispatch(Dialog::none);
        }
    });
}

} // namespace huffviz::ui
