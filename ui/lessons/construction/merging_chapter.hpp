#pragma once

#include "lessons/construction/chapter.hpp"
#include "lessons/construction/queue_view.hpp"
#include "lessons/construction/tie_offer.hpp"
#include "lessons/construction/timeline.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// Replays the construction. It knows nothing of how Huffman's algorithm works: all comes from the log.
class MergingChapter : public BuildChapter, public Clicking, public Marks, public Merging {
public:
    explicit MergingChapter(const Model& model);

    [[nodiscard]] std::size_t last_step() const override { return timeline_.last_step(); }
    [[nodiscard]] std::string caption(std::size_t step) const override;
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override;

    [[nodiscard]] std::string position(std::size_t step) const override;
    [[nodiscard]] RowLook row(std::size_t step, SymbolIndex symbol, const Theme& theme) const override;
    [[nodiscard]] bool code_is_final(std::size_t step) const override;
    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override;
    [[nodiscard]] Actions click(std::size_t step, Target target) const override;
    [[nodiscard]] std::vector<Mark> marks() const override { return timeline_.marks(); }
    [[nodiscard]] std::size_t merges_made(std::size_t step) const override;
    [[nodiscard]] std::size_t fine_step(std::size_t step) const override { return timeline_.fine_step(step); }

    [[nodiscard]] const BuildTimeline& timeline() const { return timeline_; }

private:
    [[nodiscard]] Actions switch_predicting(std::size_t step) const override;
    [[nodiscard]] std::optional<std::size_t> tie_at(std::size_t step) const override;

    [[nodiscard]] Stage stage_at(std::size_t step) const;
    [[nodiscard]] TieOffer tie_offer(const Stage& stage) const;
    [[nodiscard]] Actions choose(const Stage& stage, const Choices& choices) const;
    [[nodiscard]] Scene opening_scene(const Stage& stage, Figure trees, const View& view) const;

    BuildTimeline timeline_;
    const QueueView& queue_;
    mutable std::vector<Size> forest_sizes_; ///< Measured at the first scene.
};

} // namespace huffviz::ui
