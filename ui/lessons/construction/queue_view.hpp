#pragma once

#include "figures/pseudocode.hpp"
#include "lessons/construction/stage.hpp"

#include <string>
#include <string_view>

namespace huffviz::ui {

/// How the Build lesson shows one kind of queue.
class QueueView {
public:
    virtual ~QueueView() = default;

    [[nodiscard]] virtual Pseudocode pseudocode(const Stage& stage) const = 0;
    /// The caption once the queue is filled.
    [[nodiscard]] virtual std::string filled_caption(const Stage& stage) const = 0;
    /// The caption of an extraction, a merge or an insertion. Empty to use the one that suits any queue.
    [[nodiscard]] virtual std::string line_caption(const Stage& /*stage*/) const { return ""; }
    /// The caption of one move. Empty to use the caption of the whole line.
    [[nodiscard]] virtual std::string move_caption(const Stage& stage, const Move& move) const = 0;
    /// Its comparisons so far, and how they grow with n.
    [[nodiscard]] virtual std::string counters(const Stage& stage) const = 0;
    /// Whether the captions of whole lines speak of its insides, which must then be in sight.
    [[nodiscard]] virtual bool has_own_captions() const { return true; }
    [[nodiscard]] virtual Figure figure(const Stage& stage, const View& view) const = 0;
};

/// The view of the queue of that name.
const QueueView& queue_view(std::string_view queue);

/// The lines of pseudocode that take the lightest trees, each by calling `take`, and merge them.
std::string merge_lines(const Stage& stage, std::string_view take);

/// The letters by which pseudocode marks the line of a step: f for the filling, x and y for the first and any later
/// extraction, z for the merge, i for the insertion and r for the return.
std::string line_letter(const Stage& stage);

/// What a tree is called in a queue's slot, and a width that holds any such label in bold at the least size.
std::string entry_label(const Stage& stage, NodeId node);
float entry_width(const Stage& stage);

/// Puts a queue's counters under its figure.
Figure with_counters(Figure figure, const std::string& counters, const Theme& theme);

} // namespace huffviz::ui
