#pragma once

#include "lessons/construction/pictures.hpp"
#include "lessons/parts.hpp"

#include <cstddef>
#include <memory>

namespace huffviz::ui {

/// A stretch of the Build lesson: the merges, reading off the codewords, or the conclusion.
class BuildChapter : public Chapter, public Positions, public Rows, public Strides {
public:
    explicit BuildChapter(const Model& model) : Chapter(model), manner_(model), replay_(problem_->trace) {}

    [[nodiscard]] std::size_t fine_step(std::size_t step) const override { return step; }
    /// How many steps it has at the finest stride.
    [[nodiscard]] virtual std::size_t fine_steps() const { return fine_step(last_step()) + 1; }

protected:
    /// The finished construction, without replaying its queue.
    [[nodiscard]] Stage finished() const {
        return {.problem = *problem_,
                .say = say_,
                .replay = replay_,
                .kind = Stage::Kind::done,
                .merges = problem_->trace.merge_count(),
                .picture = manner_.picture};
    }
    [[nodiscard]] RowLooks rows_at(std::size_t step, const Theme& theme) const {
        return [this, step, theme](SymbolIndex symbol) { return row(step, symbol, theme); };
    }

    Manner manner_;
    mutable Replay replay_; ///< Left where it was last needed, so that the next step is near.
};

std::unique_ptr<BuildChapter> make_merging_chapter(const Model& model);
std::unique_ptr<BuildChapter> make_reading_chapter(const Model& model);
std::unique_ptr<BuildChapter> make_canonical_chapter(const Model& model);

} // namespace huffviz::ui
