#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "lessons/parts.hpp"
#include "lessons/practice/figures.hpp"
#include "lessons/practice/page.hpp"
#include "lessons/practice/seed_controls.hpp"
#include "lessons/practice/wording.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// A step per question, then the score. The questions can be taken in any order.
class PracticeLesson final : public Chapter,
                             public Positions,
                             public Marks,
                             public Rows,
                             public Controls,
                             public Clicking {
public:
    explicit PracticeLesson(const Model& model)
        : Chapter(model), state_(model.states.get<PracticeState>()),
          exercise_(with_own_tree(make_exercise(problem_->table, problem_->trace.rules), state_.merges)) {
        for (const Topic topic : exercise_.topics) {
            pages_.push_back(topic == Topic::build ? make_merging_page(exercise_, state_, say_)
                                                   : make_question_page(topic, exercise_, state_, say_));
        }
        pages_.push_back(make_score_page(exercise_, state_, say_));
    }

    [[nodiscard]] std::size_t last_step() const override { return exercise_.topics.size(); }
    [[nodiscard]] std::string caption(std::size_t step) const override { return pages_[step]->caption(); }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        Scene scene{view.size};
        const Rect area = draw_frame(scene, step, view);
        if (exercise_.shortened) {
            draw_apart(scene, view, [&](const View& unlit) { pages_[step]->draw(scene, area, unlit); });
        } else {
            pages_[step]->draw(scene, area, view);
        }
        return scene;
    }

    [[nodiscard]] std::string position(std::size_t step) const override {
        return step == last_step() ? say_("practice.score")
                                   : say_("practice.position", {{"number", step + 1}, {"count", last_step()}});
    }

    [[nodiscard]] std::vector<Mark> marks() const override {
        std::vector<Mark> marks;
        for (std::size_t step = 0; step <= last_step(); ++step) {
            marks.push_back({step});
        }
        return marks;
    }

    // The table must not give the answers away.
    [[nodiscard]] RowLook row(std::size_t /*step*/, SymbolIndex /*symbol*/, const Theme& /*theme*/) const override {
        return {};
    }
    [[nodiscard]] bool code_is_final(std::size_t /*step*/) const override { return false; }

    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        std::vector<Control> controls = pages_[step]->controls();
        std::ranges::move(seed_controls(state_, problem_->trace.rules, say_), std::back_inserter(controls));
        return controls;
    }

    [[nodiscard]] Actions click(std::size_t step, Target target) const override { return pages_[step]->click(target); }

private:
    /// Draws the question, the verdict and the hint, and returns the room that is left for the page.
    Rect draw_frame(Scene& scene, std::size_t step, const View& view) const {
        const Theme& theme = view.theme;
        const PracticePage::Frame frame = pages_[step]->frame();
        Rect area = view.area().inset(28, 16);
        const float em = std::min({view.largest * 0.95F, area.h / 16, area.w / 45});
        // The verdict's place is kept free, so that the question does not move when it comes.
        Rect top{area.x, area.y, area.w, em * 2 * line_spacing + 1};
        const Rect badge = top.cut_right(em * 5.6F).cut_top(em * 1.45F);
        if (frame.verdict && frame.verdict != Grade::Kind::unreadable) {
            const bool right = frame.verdict == Grade::Kind::right;
            const Tone tone = right ? theme.z : theme.bad;
            scene.box("verdict", badge, tone, badge.h / 2, 1.5F).grows = true;
            scene.text_in("verdict text", badge.inset(12, 0), say_(right ? "practice.right" : "practice.wrong"),
                          {{em * 0.8F, Face::bold}, tone.ink, Align::centre});
        }
        top.cut_right(16);
        area.cut_top(scene.paragraph(ShapeId("question") / step, top, frame.title, {{em, Face::bold}, theme.text}) + 4);
        const bool is_about_table = step == last_step() || !is_drill(exercise_.topics[step]);
        if (const std::string note = table_note(exercise_, say_); is_about_table && !note.empty()) {
            scene.text_in("note", area.cut_top(em * 1.1F), note, {{em * 0.72F}, theme.muted});
        }
        area.cut_top(14);
        if (!frame.hint.empty()) {
            draw_band(scene, "hint", area, frame.hint, theme.y.fill, view);
        }
        return area;
    }

    PracticeState state_;
    Exercise exercise_;
    std::vector<std::unique_ptr<PracticePage>> pages_;
};

/// The first telling had no drills, and asked for the table HT under any rules. Where that question is gone, the next
/// one opens.
void retell_with_drills(Model& model) {
    const Table& table = model.problem->table;
    const Rules& rules = model.problem->trace.rules;
    std::vector<Topic> before = make_exercise(table, {.queue = ht_queue, .arity = rules.arity}).topics;
    std::erase_if(before, is_drill);
    const std::vector<Topic> now = make_exercise(table, rules).topics;
    const auto same = model.step < before.size() ? std::ranges::lower_bound(now, before[model.step]) : now.end();
    model.step = static_cast<std::size_t>(same - now.begin());
}

} // namespace

LessonKind practice_lesson() {
    return {.name = "practice",
            .title = "window.practice",
            .contents = one_chapter<make_chapter<PracticeLesson>>,
            .keep = kept<PracticeState>,
            .is_quiz = true};
}

Place old_practice_place(Model& model, const OldPlace& old) {
    model.step = old.step;
    if (old.is_first_release) {
        retell_with_drills(model);
    }
    return {.offset = model.step};
}

} // namespace huffviz::ui
