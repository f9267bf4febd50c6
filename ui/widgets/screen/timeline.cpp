#include "widgets/screen/timeline.hpp"

#include "scene/text_size.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

namespace huffviz::ui {
namespace {

/// Places steps along the bar. Those after the last milestone get at most a quarter of it, so that reading off the
/// codewords does not squeeze the merges.
class Ruler {
public:
    Ruler(Rect area, std::size_t last_milestone, std::size_t last_step)
        : area_(area), last_(static_cast<double>(std::max<std::size_t>(last_step, 1))),
          knee_(last_milestone > 0 ? static_cast<double>(last_milestone) : last_),
          share_(std::max(knee_ / last_, 0.75)) {}

    [[nodiscard]] float x_of(std::size_t step) const {
        const auto at = static_cast<double>(step);
        return area_.x +
               area_.w * px(at <= knee_ ? share_ * at / knee_ : std::lerp(share_, 1.0, (at - knee_) / (last_ - knee_)));
    }
    [[nodiscard]] std::size_t step_at(float x) const {
        const double along = std::clamp((x - area_.x) / std::max(area_.w, 1.0F), 0.0F, 1.0F);
        return static_cast<std::size_t>(std::llround(
            along <= share_ ? knee_ * along / share_ : std::lerp(knee_, last_, (along - share_) / (1 - share_))));
    }

private:
    Rect area_;
    double last_;
    double knee_;
    double share_; ///< Of the bar, up to the knee.
};

} // namespace

void Timeline::frame(Gui& gui, Rect area, float y) {
    constexpr float knob = 20;
    const Rect grip = std::exchange(area, area.inset(knob / 2 + 2, 0));
    const Theme& theme = gui.theme();
    const Session& session = gui.session();
    if (std::exchange(edition_, session.edition()) != session.edition()) {
        milestones_.clear();
        ties_.clear();
        chapters_.clear();
        for (const Mark& mark : session.lesson().marks()) {
            switch (mark.kind) {
            case Mark::Kind::milestone: milestones_.push_back(mark.step); break;
            case Mark::Kind::tie: ties_.push_back(mark.step); break;
            case Mark::Kind::chapter: chapters_.push_back(mark.step); break;
            }
        }
    }
    const std::size_t step = gui.model().step;
    const Ruler ruler(area, milestones_.empty() ? 0 : milestones_.back(), session.lesson().last_step());
    const Interaction use = gui.interact("timeline", grip, false);
    if (gui.is_in_page) {
        gui.expose({.role = Element::Role::slider,
                    .id = use.id,
                    .name = gui.say()("access.timeline"),
                    .value = session.lesson().where(step),
                    .rect = grip,
                    .fraction = (ruler.x_of(step) - area.x) / std::max(area.w, 1.0F)});
    }
    if (use.held && ruler.step_at(gui.mouse().x) != step) {
        gui.dispatch(Seek{ruler.step_at(gui.mouse().x)});
    }
    gui.paint.fill({area.x, y - 3, area.w, 6}, theme.rule, 3);
    gui.paint.fill({area.x, y - 3, ruler.x_of(step) - area.x, 6}, theme.text, 3);
    if (const float room = milestones_.empty() ? 0 : area.w * 0.75F / px(milestones_.size()); room > 8) {
        const float side = std::min(room - 2, 10.0F);
        for (const std::size_t milestone : milestones_) {
            gui.paint.fill(Rect::around({ruler.x_of(milestone), y}, {side, side}),
                           milestone <= step ? theme.text : theme.faint, side / 2);
        }
    }
    for (const std::size_t chapter : chapters_) {
        gui.paint.fill(Rect::around({ruler.x_of(chapter), y}, {2.5F, 18}), chapter <= step ? theme.text : theme.faint);
    }
    const auto diamond = [&](Point at) {
        gui.paint.polygon({{at.x, at.y - 5}, {at.x + 4.5F, at.y}, {at.x, at.y + 5}, {at.x - 4.5F, at.y}},
                          {{}, theme.y.ink});
    };
    if (!ties_.empty() && !gui.fit().compact) {
        diamond({area.x + 5, area.bottom() + 4});
        gui.paint.text({area.x + 16, area.bottom() - 6, area.w - 4, 20}, gui.say()("window.tie_legend"),
                       {{text_size::least + 1}, theme.y.ink});
    }
    // Ties too close to tell apart are skipped by search and run into a band, so a long lesson costs no more.
    for (auto tie = ties_.begin(); tie != ties_.end();) {
        const float x = ruler.x_of(*tie);
        diamond({x, y - 11});
        tie = std::lower_bound(tie + 1, ties_.end(), ruler.step_at(x + 4));
    }
    gui.paint.box(Rect::around({ruler.x_of(step), y}, {knob, knob}), theme.plain(), knob / 2, 2.6F);
}

} // namespace huffviz::ui
