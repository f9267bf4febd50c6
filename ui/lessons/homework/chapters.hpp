#pragma once

#include "lessons/homework/state.hpp"
#include "lessons/parts.hpp"
#include "scene/figure.hpp"

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

namespace huffviz::ui {

/// One page of the Homework lesson. None gives a hint or a verdict.
class HomeworkChapter : public Chapter, public Subject, public Positions, public Controls {
public:
    explicit HomeworkChapter(const Model& model) : Chapter(model), state_(model.states.get<HomeworkState>()) {}

    [[nodiscard]] std::size_t last_step() const override { return 0; }
    [[nodiscard]] std::string subject() const override;

protected:
    /// The question in bold, above its figures.
    [[nodiscard]] static Scene page(const View& view, std::string question, std::vector<Figure> figures);
    /// "Question 2 of 3".
    [[nodiscard]] std::string position_of(Topic topic) const;
    [[nodiscard]] Control next_button(bool stands_out) const;

    HomeworkState state_;
};

/// Before a homework is opened: how one is set, done and marked.
std::unique_ptr<Chapter> make_homework_welcome(const Model& model);
/// The tree, built by clicks or typed weights. Any merge is made, right or wrong.
std::unique_ptr<Chapter> make_homework_tree(const Model& model);
/// Any other question.
std::unique_ptr<Chapter> make_homework_question(const Model& model, Topic topic);

} // namespace huffviz::ui
