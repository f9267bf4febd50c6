#include "widgets/features/feature.hpp"

#include "figures/race_chart.hpp"
#include "lessons/rules_controls.hpp"
#include "widgets/kit/widgets.hpp"

#include <memory>
#include <span>
#include <utility>

namespace huffviz::ui {
namespace {

/// The dialog of conventions and switches, with the chart of the queues one click away.
class RulesFeature final : public Feature {
public:
    void frame(Gui& gui, Services& /*services*/) override {
        dialog(gui, Dialog::rules, gui.say()("rules.title"), 760, [&] {
            paragraph(gui, gui.say()("rules.intro"), TextStyle{body_font, gui.theme().muted});
            for (const Control& control : rules_controls(gui.model())) {
                draw_setting(gui, control);
            }
            if (const Banner& banner = gui.model().banner; banner.is_error && !banner.notices.empty()) {
                paragraph(gui, gui.say()(banner.notices.front()), TextStyle{body_font, gui.theme().bad.ink});
            }
            const Rect row = Gui::next({0, gui.control_height()});
            shows_race_ ^= toggle(gui, "race", gui.say()("rules.ask_race"), shows_race_, row);
            Gui::skip(row);
            if (shows_race_) {
                draw_race(gui);
            }
        });
    }

private:
    /// Menus line up in a column beside their labels, where the dialog is wide enough.
    static void draw_setting(Gui& gui, Control control) {
        constexpr float label_width = 270;
        Rect row = Gui::next({0, gui.control_height()});
        Rect rest = row;
        if (control.kind == Control::Kind::menu && row.w >= 2 * label_width) {
            text_within(gui, rest.cut_left(label_width), std::exchange(control.label, {}),
                        {body_font, gui.theme().text});
        }
        row.h = controls(gui, std::span(&control, 1), rest);
        Gui::skip(row);
    }

    void draw_race(Gui& gui) {
        const ProblemPtr& problem = gui.model().problem;
        if (raced_.lock() != problem) {
            raced_ = problem;
            scores_ = race_queues(problem->table, problem->trace.rules);
        }
        constexpr float side_by_side = 600;
        const Rect area = Gui::next({0, Gui::next({0, 0}).w < side_by_side ? 400.0F : 220.0F});
        gui.paint.scene(race_chart(scores_, problem->table.size(), gui.say(), {area.size(), gui.theme()}),
                        area.origin());
        Gui::skip(area);
    }

    bool shows_race_ = false;
    std::weak_ptr<const Problem> raced_;
    QueueScores scores_;
};

} // namespace

std::unique_ptr<Feature> make_rules_feature() {
    return std::make_unique<RulesFeature>();
}

} // namespace huffviz::ui
