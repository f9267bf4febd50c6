#pragma once

#include "lessons/parts.hpp"
#include "lessons/practice/figures.hpp"
#include "lessons/practice/state.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// An exercise with the work done on it, which all of Practice's chapters share.
struct Sitting {
    explicit Sitting(const Model& model);

    PracticeState state;
    Exercise exercise;
};
using SittingPtr = std::shared_ptr<const Sitting>;

/// A chapter of one step: a question, or with no topic the score.
class PracticeChapter : public Chapter, public Positions, public Marks, public Rows, public Controls, public Clicking {
public:
    PracticeChapter(const Model& model, SittingPtr sitting, std::optional<Topic> topic);

    [[nodiscard]] std::size_t last_step() const final { return 0; }
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const final;
    [[nodiscard]] std::string position(std::size_t step) const final;
    [[nodiscard]] std::vector<Mark> marks() const final { return {Mark{}}; }
    [[nodiscard]] std::vector<Control> controls(std::size_t step) const final;
    [[nodiscard]] std::vector<Control> options(std::size_t step) const final;

    // The table must not give the answers away.
    [[nodiscard]] RowLook row(std::size_t /*step*/, SymbolIndex /*symbol*/, const Theme& /*theme*/) const final {
        return {};
    }
    [[nodiscard]] bool code_is_final(std::size_t /*step*/) const final { return false; }

protected:
    [[nodiscard]] virtual std::string title() const;
    [[nodiscard]] virtual std::optional<Grade::Kind> verdict() const { return std::nullopt; }
    /// Those under the title.
    [[nodiscard]] virtual std::vector<Figure> figures(const ExerciseFigures& figures) const = 0;
    [[nodiscard]] virtual std::vector<Control> own_controls() const = 0;

    [[nodiscard]] Control next_button() const;
    /// A hint or a solution, on a coloured ground.
    [[nodiscard]] static Figure band_figure(const std::string& name, std::string text, Colour fill, const Theme& theme);

    SittingPtr sitting_;
    const PracticeState& state_ = sitting_->state;
    const Exercise& exercise_ = sitting_->exercise;

private:
    /// Elsewhere the button waits in the menu, and leaves a phone's bar to the answer.
    [[nodiscard]] bool offers_new_exercise() const;

    std::optional<Topic> question_;
};

std::unique_ptr<Chapter> make_hand_merging(const Model& model, SittingPtr sitting);
std::unique_ptr<Chapter> make_typed_question(const Model& model, SittingPtr sitting, Topic topic);
std::unique_ptr<Chapter> make_score(const Model& model, SittingPtr sitting);

} // namespace huffviz::ui
