#pragma once

#include "base/progress.hpp"
#include "export/exam_paper.hpp"
#include "lessons/lesson.hpp"
#include "scene/view.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace huffviz::ui {

// A lesson's scenes, made into pages. Every page begins with its paper, a box of the theme's page colour.

/// A lesson as an export sees it.
struct Script {
    const Lesson& lesson;
    const Catalogue& say;
    std::string title;
    View view;          ///< Each kind of page sets its own size.
    ProblemPtr problem; ///< Whose code goes with the pages; null if none does.
    ExamLook exam;
    const Table* given = nullptr; ///< The table whose symbols and weights a blank version keeps.

    /// The lesson's, as the exam look has them. A blank version has no captions, which would give answers.
    [[nodiscard]] Scene scene(std::size_t step, const View& canvas) const;
    [[nodiscard]] std::string caption(std::size_t step) const { return exam.blank ? "" : lesson.caption(step); }
    [[nodiscard]] std::size_t steps() const { return lesson.last_step() + 1; }
};

/// One step, cropped to its content. The canvas grows if that lets a tree be drawn whole.
Scene still(const Script& script, std::size_t step);

/// The first step, the milestones and the last; every step where the lesson marks none.
std::vector<std::size_t> figure_steps(const Lesson& lesson);
/// Those steps as panels (a), (b), (c), each above its caption.
Result<Scene> figure(const Script& script, Progress& progress);

/// The part of a slide that moves, and the whole 16:9 slide with the step's caption and position under that.
Scene slide_picture(const Script& script, std::size_t step);
Scene captioned(const Scene& picture, const Script& script, std::size_t step);

/// The page scaled down until it fits.
Scene shrunk(Scene page, Size room);

/// Copies the shapes of `part` onto a page, moved by `offset`.
void paste(Scene& page, const Scene& part, Point offset);

/// The scene without what only served to fill a screen: margins, wide empty bands, the ends of dividers and backdrops
/// that reach beyond the content, and a heading that has no other to be told from.
Scene cropped(Scene scene, const View& view);

} // namespace huffviz::ui
