#include "lessons/practice/practice_chapter.hpp"
#include "lessons/practice/tiles.hpp"
#include "lessons/practice/wording.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

const char* standing_key(const Attempt& attempt) {
    if (!attempt.over()) {
        return "practice.unanswered";
    }
    if (attempt.shown) {
        return "practice.was_shown";
    }
    if (attempt.mistakes > 0) {
        return "practice.after_mistakes";
    }
    return attempt.hinted ? "practice.with_help" : "practice.at_once";
}

/// A tile per question, each leading back to it.
class ScoreChapter final : public PracticeChapter {
public:
    ScoreChapter(const Model& model, SittingPtr sitting) : PracticeChapter(model, std::move(sitting), std::nullopt) {}

    [[nodiscard]] std::string title() const override {
        std::size_t points = 0;
        for (const Topic topic : exercise_.topics) {
            points += state_.answer(topic).attempt.points();
        }
        return say_(open_questions() > 0 ? "practice.total_so_far" : "practice.total",
                    {{"points", points}, {"most", exercise_.topics.size() * Attempt::full_points}});
    }

    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        return say_(open_questions() > 0 ? "practice.still_open" : "practice.conclusion",
                    {{"count", open_questions()}});
    }

    [[nodiscard]] std::vector<Figure> figures(const ExerciseFigures& figures) const override {
        float widest = 0;
        for (std::size_t i = 0; i < exercise_.topics.size(); ++i) {
            widest = std::max({widest, text_width(name(i), bold), text_width(standing(i), plain) + points_width});
        }
        Figure tiles = tile_figure("score", exercise_.topics.size(), {widest + 2 * padding + 1, 2 * line + 8},
                                   [this, theme = figures.view.theme](Scene& scene, std::size_t i, Rect place) {
                                       draw_tile(scene, i, place, theme);
                                   });
        tiles.stretch = {1.5F, 1.6F};
        return {main_figure(std::move(tiles))};
    }

    [[nodiscard]] std::vector<Control> own_controls() const override {
        return {Control::button("again", say_("practice.again"), {PracticeState{state_.settings}, question_at(0)})};
    }

    [[nodiscard]] Actions click(std::size_t /*step*/, Target target) const override {
        return {question_at(target.index)};
    }

private:
    static constexpr Font bold{text_size::least, Face::bold};
    static constexpr Font plain{text_size::least};
    static constexpr float line = 15;
    static constexpr float padding = 8;
    static constexpr float points_width = 32;

    [[nodiscard]] const Attempt& attempt(std::size_t i) const { return state_.answer(exercise_.topics[i]).attempt; }
    [[nodiscard]] Place question_at(std::size_t i) const { return {topic_spelling(exercise_.topics.at(i))}; }
    [[nodiscard]] std::ptrdiff_t open_questions() const {
        return std::ranges::count_if(exercise_.topics,
                                     [&](Topic topic) { return !state_.answer(topic).attempt.over(); });
    }
    [[nodiscard]] std::string name(std::size_t i) const {
        return std::to_string(i + 1) + ". " + topic_name(exercise_.topics[i], say_);
    }
    [[nodiscard]] std::string standing(std::size_t i) const {
        return say_(standing_key(attempt(i)), {{"count", attempt(i).mistakes}});
    }

    void draw_tile(Scene& scene, std::size_t i, Rect place, const Theme& theme) const {
        const ShapeId id = ShapeId("score") / i;
        const std::size_t points = attempt(i).points();
        const Tone tone = points == Attempt::full_points ? theme.z
                          : points > 0                   ? theme.y
                                                         : Tone{theme.muted, theme.page};
        scene.box(id, place.inset(2, 2), tone, 4, 1).target = {Target::Kind::item, i, "score"};
        Rect words = Rect::around(place.centre(), {place.w - 2 * padding, 2 * line});
        scene.text_in(id / "topic", words.cut_top(line), name(i), {bold, theme.text});
        scene.text_in(id / "points", words.cut_right(points_width),
                      std::to_string(points) + " / " + std::to_string(Attempt::full_points),
                      {bold, tone.ink, Align::right});
        scene.text_in(id / "standing", words, standing(i), {plain, tone.ink});
    }
};

} // namespace

std::unique_ptr<Chapter> make_score(const Model& model, SittingPtr sitting) {
    return std::make_unique<ScoreChapter>(model, std::move(sitting));
}

} // namespace huffviz::ui
