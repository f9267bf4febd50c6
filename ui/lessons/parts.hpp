#pragma once

#include "lessons/chapter.hpp"
#include "lessons/control.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// A point of note on the timeline.
struct Mark {
    enum class Kind { milestone, tie, chapter };
    std::size_t step = 0;
    Kind kind = Kind::milestone;
};

/// How the table shows a symbol at some step.
struct RowLook {
    std::string code;
    std::optional<Tone> tone;
};

// The parts that a Chapter may have.

/// Without it, the lesson is about the document.
struct Subject {
    /// For the title and the top bar, such as the name of a file.
    [[nodiscard]] virtual std::string subject() const = 0;
    /// Toggles and buttons that change it. They take the place of the examples in the top bar's menu.
    [[nodiscard]] virtual std::vector<Control> subjects() const { return {}; }
};

struct Positions {
    /// Such as "Merge 3 of 5".
    [[nodiscard]] virtual std::string position(std::size_t step) const = 0;
};

struct Marks {
    /// In order of step. Milestones are also the panels of a textbook-style figure.
    [[nodiscard]] virtual std::vector<Mark> marks() const = 0;
};

/// Without it, the table shows Huffman's finished code.
struct Rows {
    [[nodiscard]] virtual RowLook row(std::size_t step, SymbolIndex symbol, const Theme& theme) const = 0;
    /// Whether row() gives whole codewords at this step.
    [[nodiscard]] virtual bool code_is_final(std::size_t /*step*/) const { return true; }
};

struct Controls {
    /// Shown in a bar above the picture.
    [[nodiscard]] virtual std::vector<Control> controls(std::size_t step) const = 0;
    /// Toggles and buttons that wait in the menu beside the timeline, so as not to crowd the picture.
    [[nodiscard]] virtual std::vector<Control> options(std::size_t /*step*/) const { return {}; }
};

struct Clicking {
    [[nodiscard]] virtual Actions click(std::size_t step, Target target) const = 0;
};

/// Dragging a node carries it to another, rather than panning the picture.
struct Dragging {
    [[nodiscard]] virtual Actions drop(std::size_t step, Target from, Target to) const = 0;
};

struct Sliding {
    /// The mouse is held on a slider, this far along it from 0 to 1.
    [[nodiscard]] virtual Actions slide(Target slider, float fraction) const = 0;
    /// An arrow key was pressed on it: 1 for more, -1 for less.
    [[nodiscard]] virtual Actions nudge(Target slider, int direction) const = 0;
};

struct Waiting {
    /// The step with a question that must be answered before the lesson goes on, if there is one.
    [[nodiscard]] virtual std::optional<std::size_t> open_question() const = 0;
    /// Shows its answer, for a clicker. Empty if the user must give it.
    [[nodiscard]] virtual Actions reveal() const { return {}; }
};

/// The lesson builds Huffman's tree as it goes.
struct Merging {
    [[nodiscard]] virtual std::size_t merges_made(std::size_t step) const = 0;
};

/// The steps depend on Preferences::stride.
struct Strides {
    /// The number that a step has at the finest stride.
    [[nodiscard]] virtual std::size_t fine_step(std::size_t step) const = 0;
};

} // namespace huffviz::ui
