#include "widgets/export/form.hpp"

#include "base/unicode.hpp"
#include "export/export.hpp"
#include "export/pages.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

namespace huffviz::ui {
namespace {

void start_saving(Gui& gui, Services& services, Saving saving, std::filesystem::path path) {
    const std::string extension = lower_case_extension(saving.suggested);
    if (saving.keeps ? !saving.keeps(path) : lower_case_extension(path) != extension) {
        path += extension;
        if (std::error_code ignored; exists(path, ignored)) { // Nobody has yet agreed to replace this file.
            saving.suggested = path.string();
            save_as(gui, services, saving);
            return;
        }
    }
    const auto work = [saving = std::move(saving), path](Progress& progress) -> Jobs::Finish {
        const Result<void> written = saving.write(path, progress);
        const Banner news{{written ? Notice{saving.done, {{"path", path.string()}}} : written.error()},
                          !written && !progress.cancelled()};
        return [news](Gui& window) { window.dispatch(news); };
    };
    services.jobs.start_writing(gui, gui.say()("export.working", {{"name", valid_utf8(path.filename().string())}}),
                                work);
}

} // namespace

bool tick_box(Gui& gui, Flow& flow, std::string_view name, std::string_view label, bool& on) {
    const bool pressed = toggle(gui, name, label, on, flow.place(text_width(label, control_font) + 40));
    on = on != pressed;
    if (pressed) {
        gui.redraw_in(0);
    }
    return pressed;
}

bool flow_button(Gui& gui, Flow& flow, std::string_view name, std::string_view label, ButtonStyle style) {
    return button(gui, name, label, flow.place(button_width(label, style)), style);
}

Rect preview_room(const Gui& gui, float others) {
    return Gui::next({0, std::clamp(std::min(gui.screen().h - others, gui.screen().w * 0.6F), 140.0F, 380.0F)});
}

void draw_preview(Gui& gui, Rect room, const std::optional<Scene>& page, std::string_view instead) {
    Gui::skip(room);
    gui.paint.fill(room, gui.theme().track, corner_radius);
    if (page) {
        gui.paint.scene(*page, Rect::around(room.centre(), page->size).origin());
    } else {
        text_within(gui, room.inset(12, 0), instead, {body_font, gui.theme().muted, Align::centre});
    }
}

void explain(Gui& gui, std::string_view text) {
    paragraph(gui, text, TextStyle{body_font, gui.theme().muted});
}

void object(Gui& gui, std::string_view text) {
    paragraph(gui, text, TextStyle{body_font, gui.theme().bad.ink});
}

void save_as(Gui& gui, Services& services, const Saving& saving) {
    gui.dispatch(Dialog::none);
    services.files.ask({.title = gui.say()("export.title"),
                        .saving = true,
                        .suggested = saving.suggested,
                        .chosen = [saving, &services](Gui& window, const std::filesystem::path& path) {
                            start_saving(window, services, saving, path);
                        }});
}

} // namespace huffviz::ui
