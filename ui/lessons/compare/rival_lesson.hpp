#pragma once

#include "figures/grid.hpp"
#include "lessons/compare/pages.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace huffviz::ui {

/// Fano's or Shannon's code. After the question and the steps of its working come the two trees, then the two areas.
class RivalLesson : public Chapter, public Rows, public Controls {
public:
    [[nodiscard]] std::size_t last_step() const final { return working_steps() + 2; }
    [[nodiscard]] std::string caption(std::size_t step) const final;
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const final;
    [[nodiscard]] bool code_is_final(std::size_t step) const final { return step >= working_steps(); }
    [[nodiscard]] std::vector<Control> controls(std::size_t step) const final;

protected:
    /// Catalogue keys: the code's name, and the captions that are not of the working.
    struct Words {
        const char* name;
        const char* ask;
        const char* trees;
        const char* equal;
        const char* worse;
    };
    RivalLesson(const Model& model, Words words, Code code);

    [[nodiscard]] virtual std::size_t working_steps() const = 0;
    /// For a step from 1 to working_steps().
    [[nodiscard]] virtual std::string working_caption(std::size_t step) const = 0;
    /// For a step from 0 to working_steps().
    virtual void draw_working(Scene& scene, Rect room, std::size_t step, const View& view) const = 0;

    [[nodiscard]] const Table& table() const { return problem_->table; }
    [[nodiscard]] std::string name_at(std::size_t place) const;
    /// Draws a grid with a row for each place, large enough to fill the room.
    void draw_places(Scene& scene, Grid grid, Rect room, View view) const;

    Code code_;
    Forest tree_;
    std::vector<SymbolIndex> order_; ///< The symbol at each place.
    std::vector<Weight> before_;     ///< The weight of the places ahead of each, and then of all.

private:
    CompareState state_;
    Words words_;
    Weight cost_;
};

} // namespace huffviz::ui
