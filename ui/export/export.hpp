#pragma once

#include "base/progress.hpp"
#include "export/exam_paper.hpp"
#include "lessons/lesson.hpp"

#include <array>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

enum class Format { svg, png, pdf, tex, dot, html, gif, csv, md, pptx };
inline constexpr std::array<std::string_view, 10> format_extensions{".svg",  ".png", ".pdf", ".tex", ".dot",
                                                                    ".html", ".gif", ".csv", ".md",  ".pptx"};

/// How much of a lesson an export shows.
enum class Extent {
    step,      ///< The model's step, cropped to its content.
    figure,    ///< The milestones as panels (a), (b), (c).
    all_steps, ///< Every step with its caption.
    code,      ///< The finished code, whatever the lesson and the step.
};

/// What a format can hold. The first is its default.
std::vector<Extent> extents_of(Format format);

std::string lower_case_extension(const std::filesystem::path& path);
std::optional<Format> format_of(const std::filesystem::path& path);

struct ExportRequest {
    Format format = Format::svg;
    Extent extent = Extent::step; ///< One of extents_of(format).
    bool side_panels = false;     ///< Whether the queue and the pseudocode stand beside the main picture.
    ExamLook exam;
    bool operator==(const ExportRequest&) const = default;
};

/// Those that the model's step has, for ExamLook::only. The finished picture may also be of one that is gone by then.
std::vector<std::string> figure_names(const Model& model);

/// The title of the class that Extent::all_steps stands for; empty where it stands for the lesson.
std::string exported_class(const Model& model);
/// How many steps that is.
std::size_t exported_steps(const Model& model);

/// Refuses an export that would be absurdly large, or of a table that is not on show, and says what to choose instead.
Result<void> check_export(const Model& model, const ExportRequest& request);

/// A page of the export, small enough for `room`. Empty where it has no pages, or they would take long to draw.
std::optional<Scene> preview_export(const Model& model, const ExportRequest& request, Size room);

/// The one page of a step or a figure.
Result<Scene> picture_of(const Model& model, const ExportRequest& request);

/// Writes the model's lesson. It makes a Lesson of its own, so it may run on any thread. After a failure or a cancel,
/// any old file is unchanged.
Result<void> export_lesson(const Model& model, const ExportRequest& request, const std::filesystem::path& path,
                           Progress& progress);

} // namespace huffviz::ui
