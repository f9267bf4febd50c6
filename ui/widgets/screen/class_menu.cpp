#include "widgets/screen/class_menu.hpp"

#include "lessons/deck.hpp"
#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

struct OutlineRow {
    std::string name;
    std::string label;
    Actions actions;
    bool is_here = false;
    bool is_indented = false;
};

std::vector<OutlineRow> outline_rows(const Session& session) {
    const Model& model = session.model();
    const std::string here = ClassTopic{model.lesson, session.place().chapter}.name();
    std::vector<OutlineRow> rows;
    for (const ClassTopic& topic : class_topics(model)) {
        rows.push_back({topic.name(), topic_title(topic, model), going_to(topic, 0, model), topic.name() == here});
    }
    if (!rows.empty()) {
        return rows;
    }
    for (const LessonKind& kind : lesson_kinds()) {
        const std::string lesson(kind.name);
        const bool is_open = lesson == model.lesson;
        const bool unfolds = is_open && session.lesson().contents().size() > 1;
        rows.push_back({lesson, model.say()(kind.title), {ShowLesson{lesson}, Place{}}, is_open && !unfolds});
        for (const ChapterEntry& entry : unfolds ? session.lesson().contents() : Contents{}) {
            const std::string name = ClassTopic{lesson, entry.name}.name();
            rows.push_back({name, entry.title, {Place{entry.name}}, name == here, true});
        }
    }
    return rows;
}

/// The keyboard starts on the present chapter, and a clicker's buttons move it.
void steer_outline(Gui& gui, const std::vector<OutlineRow>& rows) {
    const auto id = [](const OutlineRow& row) { return Gui::id_of("go/" + row.name); };
    const auto focused = std::ranges::find(rows, gui.focused(), id);
    if (gui.focused() == 0 && !gui.fit().touch && !gui.input().mouse_down && gui.on_top_layer()) {
        const auto here = std::ranges::find(rows, true, &OutlineRow::is_here);
        gui.focus(id(here != rows.end() ? *here : rows.front()));
    } else if (gui.take(Key::page_down) && rows.end() - focused > 1) {
        gui.focus(id(focused[1]));
    } else if (gui.take(Key::page_up) && focused != rows.begin()) {
        gui.focus(id(focused[-1]));
    }
}

void outline_columns(Gui& gui, const std::vector<OutlineRow>& rows) {
    constexpr float least_column = 270;
    constexpr float heads_height = 130;
    Rect room = Gui::next({});
    const float pitch = item_height(gui);
    const bool splits = px(rows.size()) * pitch > gui.screen().h - heads_height && room.w >= 2 * least_column;
    const std::size_t per_column = splits ? (rows.size() + 1) / 2 : rows.size();
    const float width = splits ? room.w / 2 : room.w;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const OutlineRow& row = rows[i];
        Rect place{room.x + px(i / per_column) * width, room.y + px(i % per_column) * pitch, width, pitch};
        place.cut_left(row.is_indented ? 22 : 0);
        if (list_item(gui, "go/" + row.name, row.label, place, {.checked = row.is_here})) {
            gui.dispatch(row.actions);
            gui.dispatch(Dialog::none);
        }
    }
    room.h = px(per_column) * pitch;
    Gui::skip(room);
}

/// `then` follows the choice. With no class, the user stays where they are.
void classes_to_start(Gui& gui, const Action& then) {
    const std::string current = gui.model().states.get<RunningOrder>().name;
    const auto start = [&](std::string_view name) {
        gui.dispatch(starting_class(name, gui.model()));
        gui.dispatch(then);
    };
    if (menu_item(gui, "class/none", gui.say()("class.none"), {.checked = current.empty()})) {
        start("");
    }
    class_items(gui, current, start);
}

} // namespace

void class_items(Gui& gui, std::string_view current, const std::function<void(std::string_view)>& choose) {
    const auto item = [&](std::string_view name, std::string_view title) {
        if (menu_item(gui, "class/" + std::string(name), gui.say()(title), {.checked = name == current})) {
            choose(name);
        }
    };
    for (const ShippedClass& shipped : shipped_classes()) {
        item(shipped.name, shipped.title);
    }
    if (!gui.model().states.get<RunningOrder>().own.empty()) {
        item(RunningOrder::own_name, "class.own");
    }
}

void present_menu(Gui& gui) {
    menu_heading(gui, gui.say()("class.give"));
    classes_to_start(gui, Present{});
    menu_divider(gui);
    if (menu_item(gui, "arrange", gui.say()("class.arrange"))) {
        gui.dispatch(Dialog::classes);
    }
}

void outline_dialog(Gui& gui) {
    dialog(gui, Dialog::outline, gui.say()("class.outline"), 680, [&] {
        const std::vector<OutlineRow> rows = outline_rows(gui.session());
        const std::string title = class_title(gui.model());
        const Rect row = Gui::next({0, gui.control_height()});
        menu(gui, "class", title.empty() ? gui.say()("class.give") : title, row, 320,
             [&] { classes_to_start(gui, Dialog::none); });
        Gui::skip(row);
        steer_outline(gui, rows);
        outline_columns(gui, rows);
        if (gui.take(Key{'O'})) {
            gui.dispatch(Dialog::none);
        }
    });
}

} // namespace huffviz::ui
