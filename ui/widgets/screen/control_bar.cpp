#include "widgets/screen/control_bar.hpp"

#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <iterator>
#include <span>
#include <string>

namespace huffviz::ui {
namespace {

constexpr float fold_button_room = 52;

/// What the user is asked to read, to fill in or to press next is never folded away.
bool may_fold(const Control& control) {
    const bool is_main_button = control.kind == Control::Kind::button && control.on;
    return !is_main_button && control.kind != Control::Kind::field && control.kind != Control::Kind::label;
}

bool suits_a_menu(const Control& control) {
    return control.kind == Control::Kind::button || control.kind == Control::Kind::toggle;
}

} // namespace

void ControlBar::set(std::vector<Control> list) {
    const auto box = std::ranges::find(list, Control::Kind::text_box, &Control::kind);
    panel_.assign(box, list.end());
    list.erase(box, list.end());
    bar_ = std::move(list);
    room_.reset();
}

void ControlBar::fold(const Gui& gui, Size room) {
    shown_ = bar_;
    folded_.clear();
    const auto fits = [&] {
        return controls_height(gui, shown_, room.w - (folded_.empty() ? 0 : fold_button_room)) <= room.h;
    };
    if (fits()) {
        return;
    }
    std::erase_if(shown_,
                  [](const Control& control) { return control.kind == Control::Kind::new_row || control.is_hint; });
    for (Control& control : shown_) {
        if (control.kind == Control::Kind::tabs && !fits()) {
            control.kind = Control::Kind::menu;
        }
    }
    for (auto at = shown_.end(); at != shown_.begin() && !fits();) {
        if (may_fold(*--at)) {
            folded_.insert(folded_.begin(), std::move(*at));
            at = shown_.erase(at);
        }
    }
}

void ControlBar::frame(Gui& gui, Rect& area) {
    const float margin = gui.fit().compact ? 8 : 16;
    const auto open = [&](Open what) {
        open_ = what;
        opened_at_ = {gui.session().edition(), gui.model().step};
    };
    if (has_panel() && gui.fit().compact) {
        area.cut_top(margin);
        const Control& box = panel_.front();
        const Rect row = area.cut_top(gui.control_height()).inset(margin, 0);
        if (button(gui, box.name + "/open", box.label + "…", row, {.primary = box.text.empty()})) {
            open(Open::panel);
        }
    }
    if (bar_.empty()) {
        return;
    }
    area.cut_top(gui.fit().compact ? margin : 12);
    const float share = gui.session().kind().is_quiz || !gui.fit().compact ? 0.3F : 0; // Else one row.
    Rect room{area.x + margin, area.y, area.w - 2 * margin, std::max(area.h * share, gui.control_height())};
    if (std::exchange(room_, room.size()) != room.size()) {
        fold(gui, room.size());
    }
    const Rect corner = room.cut_right(folded_.empty() ? 0 : fold_button_room);
    area.cut_top(std::max(controls(gui, shown_, room), gui.control_height()));
    if (folded_.empty()) {
        return;
    }
    const Rect place{corner.right() - finger_height, corner.y, finger_height, gui.control_height()};
    if (std::ranges::all_of(folded_, suits_a_menu)) {
        menu(gui, "more_controls", "", place, 280, [&] { menu_items(gui, folded_); }, {.icon = Icon::settings});
    } else if (button(gui, "more_controls", "", place, {.icon = Icon::settings})) {
        open(Open::folded_controls);
    }
}

void ControlBar::overlay(Gui& gui) {
    bool closed = true;
    if (open_ == Open::folded_controls && !folded_.empty()) {
        // It gives way as soon as a choice is made, so that the effect is seen.
        const bool chosen = opened_at_ != std::pair(gui.session().edition(), gui.model().step);
        closed = chosen || gui.model().dialog != Dialog::none ||
                 sheet(gui, "more_controls", gui.say()("window.options"), 520, [&] { controls(gui, folded_); });
    } else if (open_ == Open::panel && has_panel() && gui.fit().compact) {
        closed = sheet(gui, "panel", panel_.front().label, 520, [&] {
            const Rect box = Gui::next({0, gui.screen().h * 0.42F});
            control_body(gui, panel_.front(), box);
            Gui::skip(box);
            controls(gui, {std::next(panel_.begin()), panel_.end()});
        });
    }
    if (closed) {
        open_ = Open::nothing;
    }
}

void ControlBar::panel(Gui& gui, Rect area) const {
    gui.paint.fill(area, gui.theme().panel);
    gui.paint.line({area.right(), area.y}, area.corner(), gui.theme().rule);
    area = area.inset(12, 10);
    text_within(gui, area.cut_top(34), panel_.front().label, {heading_font, gui.theme().muted});
    const std::span<const Control> rest = std::span(panel_).subspan(1);
    const float spare = area.h - controls_height(gui, rest, area.w) - 12;
    control_body(gui, panel_.front(), area.cut_top(std::max(std::min(spare, area.h * 0.5F), 90.0F)));
    area.cut_top(12);
    controls(gui, rest, area);
}

} // namespace huffviz::ui
