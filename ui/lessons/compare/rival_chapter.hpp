#pragma once

#include "figures/grid.hpp"
#include "lessons/compare/pages.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// Fano's or Shannon's code. After the question and the steps of its working come the two trees, then the two areas.
class RivalChapter : public Chapter, public Rows {
public:
    [[nodiscard]] std::size_t last_step() const final { return working_steps() + 2; }
    [[nodiscard]] std::string caption(std::size_t step) const final;
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const final;
    [[nodiscard]] bool code_is_final(std::size_t step) const final { return step >= working_steps(); }

protected:
    /// Catalogue keys: the code's name, and the captions that are not of the working.
    struct Words {
        const char* name;
        const char* ask;
        const char* trees;
        const char* equal;
        const char* worse;
    };
    RivalChapter(const Model& model, Words words, Code code);

    [[nodiscard]] virtual std::size_t working_steps() const = 0;
    /// For a step from 1 to working_steps().
    [[nodiscard]] virtual std::string working_caption(std::size_t step) const = 0;
    /// For a step from 0 to working_steps().
    [[nodiscard]] virtual std::vector<Figure> working(std::size_t step, const View& view) const = 0;

    [[nodiscard]] const Table& table() const { return problem_->table; }
    [[nodiscard]] std::string name_at(std::size_t place) const;
    /// The textbooks' table, with a row for each place. Where `whole` is too wide, `narrow` stands in for it.
    [[nodiscard]] Figure working_table(Grid whole, Grid narrow, const View& view) const;
    /// The widest of some column's first few texts.
    [[nodiscard]] std::string widest(const std::function<std::string(std::size_t place)>& text) const;

    Code code_;
    Forest tree_;
    std::vector<SymbolIndex> order_; ///< The symbol at each place.
    std::vector<Weight> before_;     ///< The weight of the places ahead of each, and then of all.

private:
    Words words_;
    Weight cost_;
};

} // namespace huffviz::ui
