#include "widgets/screen/bars.hpp"

#include "model/examples.hpp"
#include "save/lesson_views.hpp"
#include "text/rules_text.hpp"
#include "widgets/kit/widgets.hpp"
#include "widgets/screen/class_menu.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <filesystem>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

constexpr float bar_gap = 6;

/// A button of the top bar, or an item of its menu where there is no room.
struct BarCommand {
    const char* name;
    std::string label;
    Action action;
    ButtonStyle style;
    std::string short_label; ///< For a tight bar.
    bool offers_classes = false;
};

/// Leaves a lesson in which a new table would not be seen.
void show_table(Gui& gui) {
    if (!gui.session().kind().uses_table) {
        gui.dispatch(ShowLesson{"build"});
    }
}

constexpr std::array example_shelves{"window.from_books", "window.small_cases", "window.from_courses"};

std::size_t shelf_of(const Example& example) {
    return !example.format.empty() ? 2 : example.convention.empty() ? 1 : 0;
}

void example_items(Gui& gui) {
    const Model& model = gui.model();
    for (std::size_t shelf = 0; shelf < example_shelves.size(); ++shelf) {
        menu_divider(gui);
        menu_heading(gui, gui.say()(example_shelves[shelf]));
        for (const Example& example : examples()) {
            const ItemStyle style{.checked = example.name == model.document.example};
            if (shelf_of(example) == shelf && menu_item(gui, example.name, gui.say()(example.title), style)) {
                show_table(gui);
                gui.dispatch(choosing(example, model.document.rules));
                gui.dispatch(example_views(example, model.states));
            }
        }
    }
}

void document_menu(Gui& gui, Services& services) {
    const Catalogue& say = gui.say();
    const Model& model = gui.model();
    if (const std::vector<Control> own = gui.session().lesson().ask(&Subject::subjects); !own.empty()) {
        menu_items(gui, own);
        return;
    }
    if (menu_item(gui, "new", say("window.new_table"), {.shortcut = gui.host.key_names("Ctrl+N")})) {
        new_table(gui);
    }
    if (!model.preferences.recent.empty()) {
        menu_divider(gui);
        menu_heading(gui, say("window.recent"));
    }
    for (const std::string& path : model.preferences.recent) {
        if (menu_item(gui, path, std::filesystem::path(path).filename().string())) {
            services.to_open.push_back(path);
        }
    }
    example_items(gui);
}

void more_menu(Gui& gui, const Services& services, std::span<const BarCommand> without_buttons) {
    const Catalogue& say = gui.say();
    const Model& model = gui.model();
    const Preferences& preferences = model.preferences;
    const auto item = [&](const char* key, ItemStyle style, Action action) {
        if (menu_item(gui, key, say(key), style)) {
            gui.dispatch(std::move(action));
        }
    };
    for (const BarCommand& command : without_buttons) {
        if (menu_item(gui, command.name, command.label)) {
            gui.dispatch(command.action);
        }
        if (command.offers_classes && menu_item(gui, "classes", say("class.give") + "…")) {
            gui.dispatch(Dialog::classes);
        }
    }
    if (!without_buttons.empty()) {
        menu_divider(gui);
    }
    item("window.open", {.shortcut = "Ctrl+O"}, Dialog::open);
    item("window.save", {.shortcut = "Ctrl+S"}, Dialog::save);
    for (const auto& [key, chosen] : services.menu_items) {
        if (menu_item(gui, key, say(key))) {
            chosen(gui);
        }
    }
    item("window.compress", {}, Dialog::compress);
    menu_divider(gui);
    item("window.undo", {.shortcut = "Ctrl+Z", .enabled = !model.undo.empty()}, Undo{});
    item("window.redo", {.shortcut = "Ctrl+Y", .enabled = !model.redo.empty()}, Redo{});
    menu_divider(gui);
    const bool dark = preferences.theme == ThemeKind::dark;
    if (menu_item(gui, "dark", say("window.dark"), {.checked = dark})) {
        gui.prefer(&Preferences::theme, dark ? ThemeKind::light : ThemeKind::dark);
    }
    if (menu_item(gui, "motion", say("window.motion"), {.checked = preferences.motion})) {
        gui.prefer(&Preferences::motion, !preferences.motion);
    }
    if (const std::vector<std::string> monitors = gui.host.monitors(); monitors.size() > 1) {
        menu_heading(gui, say("window.present_on"));
        for (std::size_t i = 0; i < monitors.size(); ++i) {
            if (menu_item(gui, "monitor/" + std::to_string(i), monitors[i], {.checked = i == preferences.monitor})) {
                gui.prefer(&Preferences::monitor, i);
            }
        }
    }
    menu_divider(gui);
    item("class.outline", {.shortcut = "O"}, Dialog::outline);
    item("window.keys", {.shortcut = "F1"}, Dialog::keys);
}

std::string rules_label(const Rules& rules, const Catalogue& say) {
    const Convention* const book = convention_of(rules);
    const std::string name =
        book != nullptr && !rules.canonical ? convention_name(*book, say) : say("window.own_rules");
    return rules.arity == 2 ? name : say("window.with_arity", {{"arity", rules.arity}, {"name", name}});
}

void lessons_menu(Gui& gui, bool extra_only) {
    bool among_extra = extra_only;
    for (const LessonKind& kind : lesson_kinds()) {
        if (kind.is_extra && !std::exchange(among_extra, true)) {
            menu_divider(gui);
        }
        if ((kind.is_extra || !extra_only) &&
            menu_item(gui, kind.name, gui.say()(kind.title), {.checked = &kind == &gui.session().kind()})) {
            gui.dispatch(ShowLesson{std::string(kind.name)});
        }
    }
}

/// The extra lessons share the last tab, which takes the name of the one on show.
class LessonTabs {
public:
    explicit LessonTabs(Gui& gui)
        : gui_(gui), font_{gui.screen().w < 1400 ? text_size::note + 1 : text_size::body + 1, Face::bold},
          current_(gui.session().kind()), more_(gui.say()(current_.is_extra ? current_.title : "window.more_lessons")),
          words_(button_width(more_, more_style)) {
        for (const LessonKind& kind : tabs_) {
            words_ += text_width(gui.say()(kind.title), font_);
        }
    }

    [[nodiscard]] float least_width() const { return words_ + 12 * px(tabs_.size()); }

    void draw(Rect area) const {
        const Theme& theme = gui_.theme();
        const float padding = std::min((area.w - words_) / px(tabs_.size()), 34.0F);
        const auto underline = [&](Rect tab) {
            gui_.paint.fill(tab.inset(padding / 2 - 4, 0).cut_bottom(3), theme.text);
        };
        for (const LessonKind& kind : tabs_) {
            const std::string label = gui_.say()(kind.title);
            const Rect tab = area.cut_left(text_width(label, font_) + padding);
            const Interaction use = gui_.interact(kind.name, tab);
            const bool shown = &kind == &current_;
            gui_.expose({.role = Element::Role::choice, .id = use.id, .name = label, .rect = tab, .on = shown});
            gui_.paint.text(tab, label,
                            {{font_.size, shown ? Face::bold : Face::medium},
                             shown || use.hovered ? theme.text : theme.muted,
                             Align::centre});
            if (shown) {
                underline(tab);
            }
            if (use.focused) {
                gui_.focus_ring(tab.inset(2, 10), corner_radius);
            }
            if (use.pressed) {
                gui_.dispatch(ShowLesson{std::string(kind.name)});
            }
        }
        const Rect tab = area.cut_left(button_width(more_, more_style));
        menu(
            gui_, "more_lessons", more_, tab.inset(0, (tab.h - gui_.control_height()) / 2), 280,
            [&] { lessons_menu(gui_, true); }, more_style);
        if (current_.is_extra) {
            underline(tab);
        }
    }

private:
    static constexpr ButtonStyle more_style{.quiet = true, .icon = Icon::open_menu};

    Gui& gui_;
    Font font_;
    std::span<const LessonKind> tabs_ = lesson_kinds().first(
        static_cast<std::size_t>(std::ranges::count(lesson_kinds(), false, &LessonKind::is_extra)));
    const LessonKind& current_;
    std::string more_;
    float words_; ///< The width of all labels.
};

/// Those that keep their buttons longest come first.
std::vector<BarCommand> bar_commands(const Gui& gui) {
    const Catalogue& say = gui.say();
    Preferences translated = gui.model().preferences;
    translated.language = say.language() == Language::english ? Language::chinese : Language::english;
    std::vector<BarCommand> commands{{"present", say("window.present"), Present{}, {.primary = true}, "", true},
                                     {"language", say("window.other_language"), translated},
                                     {"export", say("window.export"), Dialog::export_lesson}};
    if (gui.session().kind().uses_table) {
        const std::string book = rules_label(gui.model().document.rules, say);
        commands.push_back(
            {"rules", say("window.convention", {{"name", book}}), Dialog::rules, {.icon = Icon::open_menu}, book});
    }
    return commands;
}

float classes_button_width(const Gui& gui, const BarCommand& command) {
    return !command.offers_classes ? 0 : gui.fit().touch ? finger_height : 30;
}

void command_button(Gui& gui, const BarCommand& command, Rect rect) {
    const Rect arrow = rect.cut_right(classes_button_width(gui, command));
    rect.w -= command.offers_classes ? 1 : 0;
    if (button(gui, command.name, command.label, rect, command.style)) {
        gui.dispatch(command.action);
    }
    if (command.offers_classes) {
        menu(gui, "classes", "", arrow, 320, [&] { present_menu(gui); }, {.primary = true, .icon = Icon::open_menu});
    }
}

/// Cuts buttons off the right of `row` while more than `kept` is left of it.
std::vector<Rect> place_commands(const Gui& gui, std::vector<BarCommand>& commands, Rect& row, float kept) {
    std::vector<Rect> places;
    for (BarCommand& command : commands) {
        const float spare = row.w - kept - bar_gap;
        constexpr float room_to_breathe = 120;
        const bool shortens =
            !command.short_label.empty() && button_width(command.label, command.style) + room_to_breathe > spare;
        const float width = button_width(shortens ? command.short_label : command.label, command.style) +
                            classes_button_width(gui, command);
        if (width > spare) {
            break;
        }
        command.label = shortens ? command.short_label : command.label;
        places.push_back(row.cut_right(width));
        row.cut_right(bar_gap);
    }
    return places;
}

/// The table where the lesson has one, and else its own examples. True if the table is asked for.
bool table_button(Gui& gui, Services& services, Rect rect, bool offers_table) {
    if (offers_table) {
        return button(gui, "table", gui.say()("window.table"), rect);
    }
    menu(gui, "examples", gui.say()("window.examples"), rect, 340, [&] { document_menu(gui, services); }, {});
    return false;
}

} // namespace

void new_table(Gui& gui) {
    show_table(gui);
    gui.dispatch(NewTable{});
}

void subject_menu(Gui& gui, Services& services, Rect rect) {
    menu(gui, "examples", subject_of(gui.session().lesson(), gui.model()), rect, 340,
         [&] { document_menu(gui, services); });
}

bool top_bar(Gui& gui, Services& services, Rect area, TopBarStyle style) {
    const Catalogue& say = gui.say();
    const bool compact = gui.fit().compact;
    gui.paint.line({area.x, area.bottom()}, area.corner(), gui.theme().rule);
    Rect row = area.inset(compact ? 8 : 12, (area.h - gui.control_height()) / 2);
    if (!compact) {
        subject_menu(gui, services, row.cut_left(area.w < 1100 ? 180 : style.side_panel_width - 24));
        row.cut_left(area.w < 1100 ? 8 : 18);
    }
    const Rect more = row.cut_right(finger_height);
    row.cut_right(bar_gap);

    const LessonTabs tabs(gui);
    const bool examples_join_lessons = area.w < 300 && !style.offers_table;
    const bool has_table_button = (compact || style.offers_table) && !examples_join_lessons;
    const float table_width =
        has_table_button ? button_width(say(style.offers_table ? "window.table" : "window.examples")) - 6 : 0;
    constexpr float lessons_menu_width = 230;
    std::vector<BarCommand> commands = bar_commands(gui);
    const std::vector<Rect> places =
        place_commands(gui, commands, row, (compact ? lessons_menu_width : tabs.least_width()) + table_width + bar_gap);
    if (compact) {
        row.w = std::min(row.w, lessons_menu_width + 60 + table_width);
    }
    const Rect table = row.cut_right(table_width);
    row.cut_right(has_table_button ? bar_gap : 0);
    if (!compact && row.w >= tabs.least_width()) {
        tabs.draw({row.x, area.y, row.w, area.h});
    } else {
        menu(gui, "lessons", say(gui.session().kind().title), row, 250, [&] {
            lessons_menu(gui, false);
            if (examples_join_lessons) {
                menu_divider(gui);
                document_menu(gui, services);
            }
        });
    }
    const bool asks_for_table = has_table_button && table_button(gui, services, table, style.offers_table);
    for (std::size_t i = places.size(); i-- > 0;) {
        command_button(gui, commands[i], places[i]);
    }
    const auto items = [&] { more_menu(gui, services, std::span(commands).subspan(places.size())); };
    menu(gui, "more", "", more, 300, items, {.icon = Icon::more});
    return asks_for_table;
}

} // namespace huffviz::ui
