#pragma once

#include "lessons/construction/pictures.hpp"
#include "lessons/parts.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

/// What the chapters on Build's timeline share: its switches, and the figures that stand around the trees.
class BuildChapter : public Chapter, public Positions, public Rows, public Strides, public Controls {
public:
    BuildChapter(const Model& model, std::string name);

    [[nodiscard]] std::size_t fine_step(std::size_t step) const override { return step; }
    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override;
    [[nodiscard]] std::vector<Control> options(std::size_t step) const override;

protected:
    /// The finished construction, without replaying its queue.
    [[nodiscard]] Stage finished() const;
    [[nodiscard]] RowLooks rows_at(std::size_t step, const Theme& theme) const {
        return [this, step, theme](SymbolIndex symbol) { return row(step, symbol, theme); };
    }
    /// Adds the figures that any step has on request: the code table and the area.
    void add_extras(std::vector<Figure>& figures, const Stage& stage, std::size_t step, const View& view) const;

    /// Switches predict mode on, from the first merge, or off.
    [[nodiscard]] virtual Actions switch_predicting(std::size_t step) const;
    /// The extraction at this step that was a tie, if one was.
    [[nodiscard]] virtual std::optional<std::size_t> tie_at(std::size_t /*step*/) const { return std::nullopt; }
    [[nodiscard]] BuildState predicting_from(std::size_t merge) const;

    std::string name_;
    BuildStyle style_;
    BuildState state_;
    Choices choices_;
    Preferences preferences_;
    mutable Replay replay_; ///< Left where it was last needed, so that the next step is near.

private:
    [[nodiscard]] Control picture_toggle(std::string name, std::string_view label, Picture picture) const;
    [[nodiscard]] Control what_if_button(std::size_t step) const;

    std::shared_ptr<const Source> before_edit_; ///< The table before a weight last changed; null if none has.
};

std::unique_ptr<Chapter> make_merging_chapter(const Model& model);
/// The same, with a question before each merge.
std::unique_ptr<Chapter> make_predicting_chapter(const Model& model);
std::unique_ptr<Chapter> make_reading_chapter(const Model& model);
std::unique_ptr<Chapter> make_canonical_chapter(const Model& model);
std::unique_ptr<Chapter> make_conclusion_chapter(const Model& model);
/// The code, and each figure that an exam asks for with its working. A step reveals one figure.
std::unique_ptr<Chapter> make_answer_chapter(const Model& model);
/// Two trees side by side: before and after a weight changed, or from both choices at a tie.
std::unique_ptr<Chapter> make_what_if_chapter(const Model& model);

} // namespace huffviz::ui
