#include "export/export.hpp"

#include "base/file.hpp"
#include "export/code_table.hpp"
#include "export/pages.hpp"
#include "export/pdf.hpp"
#include "export/pptx.hpp"
#include "export/svg.hpp"
#include "export/writers.hpp"
#include "lessons/deck.hpp"
#include "lessons/list.hpp"
#include "lessons/parts.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <ostream>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

constexpr std::size_t most_panels = 60;
constexpr std::size_t most_animated_steps = 300;
constexpr std::size_t most_steps = 2000;

Result<void> write_picture(std::ostream& out, const Scene& scene, Format format, const Script& script) {
    if (format == Format::png) {
        return write_png(out, scene);
    }
    if (format == Format::pdf) {
        return write_pdf(out, {&scene, 1}, script.title);
    }
    if (format == Format::tex) {
        return write_tikz(out, scene, script.say);
    }
    write_svg(out, scene, script.title);
    return {};
}

Result<void> write_all_steps(std::ostream& out, const Script& script, Format format, Progress& progress) {
    if (format == Format::html) {
        return write_html(out, script, progress);
    }
    if (format == Format::gif) {
        return write_gif(out, script, progress);
    }
    const auto slide = [&](std::size_t step) { return captioned(slide_picture(script, step), script, step); };
    return write_pdf(out, script.steps(), slide, script.title, progress);
}

Result<void> write_deck(std::ostream& out, const Script& script, std::size_t first, std::size_t count,
                        Progress& progress) {
    const auto slide = [&](std::size_t index) {
        const std::size_t step = first + index;
        return Slide{captioned(slide_picture(script, step), script, step), script.caption(step)};
    };
    return write_pptx(out, count, slide, script.title, script.say.language(), progress);
}

bool exports_class(const Model& model, Extent extent) {
    return extent == Extent::all_steps && is_in_class(model);
}

std::unique_ptr<Lesson> lesson_to_export(Model model, Extent extent) {
    model.exporting = true;
    return exports_class(model, extent) ? deck_of(class_topics(model), model) : lesson_kind(model).make(model);
}

Script script_for(const Model& model, const Lesson& lesson, const ExportRequest& request) {
    const bool sides = request.side_panels;
    return {lesson,
            model.say(),
            exports_class(model, request.extent) ? class_title(model) : subject_of(lesson, model),
            {.theme = request.exam.black_on_white ? print_theme() : Theme::of(model.preferences.theme),
             .sought = model.sought,
             .interactive = false,
             .only = request.exam.only,
             .bare = !sides},
            lesson_kind(model).uses_table && !lesson_kind(model).is_quiz && !request.exam.blank ? model.problem
                                                                                                : nullptr,
            request.exam,
            &model.problem->table};
}

/// The scenes that a figure is looked for in, by step. For the finished picture of a short lesson, that is all of them.
std::map<std::size_t, Scene> scenes_to_search(const Lesson& lesson, std::size_t step) {
    constexpr std::size_t most_searched = 120;
    const std::size_t last = std::min(step, lesson.last_step());
    std::map<std::size_t, Scene> scenes;
    for (std::size_t i = step == SIZE_MAX && last < most_searched ? 0 : last; i <= last; ++i) {
        scenes[i] = lesson.scene(i, {});
    }
    return scenes;
}

/// A figure that is gone by the end, such as the heap, is taken from the last step at which it holds most.
std::size_t step_with_figure(const Script& script, std::size_t step) {
    const std::size_t last = std::min(step, script.lesson.last_step());
    std::pair<std::ptrdiff_t, std::size_t> best{0, last};
    for (const auto& [at, scene] : scenes_to_search(script.lesson, step)) {
        if (std::ranges::count(scene.figures, script.exam.only, &PlacedFigure::name) > 0) {
            const auto answers = std::ranges::count_if(script.lesson.scene(at, script.view).shapes, &Shape::is_answer);
            best = at == last ? std::pair(answers, at) : std::max(best, {answers + 1, at});
        }
    }
    return best.second;
}

/// The one page of an export, or the page of `step` where it has many.
Result<Scene> page_of(const Script& script, Extent extent, std::size_t step, Progress& progress) {
    step = script.exam.only.empty() ? std::min(step, script.lesson.last_step()) : step_with_figure(script, step);
    if (extent == Extent::figure) {
        return figure(script, progress);
    }
    return extent == Extent::step ? still(script, step) : captioned(slide_picture(script, step), script, step);
}

Result<void> write_export(std::ostream& out, const Model& model, const Lesson& lesson, const ExportRequest& request,
                          Progress& progress) {
    if (request.format == Format::dot) {
        const bool is_midway = request.extent == Extent::step && lesson.part<Merging>() != nullptr;
        const std::size_t step = std::min(model.step, lesson.last_step());
        write_dot(out, *model.problem, is_midway ? lesson.ask(&Merging::merges_made, step) : SIZE_MAX, model.say());
        return {};
    }
    if (request.extent == Extent::code) {
        (request.format == Format::csv ? write_csv : write_markdown)(out, *model.problem, model.say());
        return {};
    }
    const Script script = script_for(model, lesson, request);
    if (request.format == Format::pptx) {
        return request.extent == Extent::step
                   ? write_deck(out, script, std::min(model.step, lesson.last_step()), 1, progress)
                   : write_deck(out, script, 0, script.steps(), progress);
    }
    if (request.extent == Extent::all_steps) {
        return write_all_steps(out, script, request.format, progress);
    }
    return page_of(script, request.extent, model.step, progress).and_then([&](const Scene& page) {
        return write_picture(out, page, request.format, script);
    });
}

/// As much of a text file as fits in the room.
Scene first_lines(std::string_view text, Size room, const Theme& theme) {
    constexpr Font font{text_size::note, Face::mono};
    constexpr std::string_view byte_order_mark = "\uFEFF";
    text.remove_prefix(text.starts_with(byte_order_mark) ? byte_order_mark.size() : 0);
    Scene scene{room};
    Rect rest{0, 0, room.w, room.h};
    for (std::size_t line = 0; !text.empty() && rest.h >= font.size * line_spacing; ++line) {
        scene.text_in(ShapeId("line") / line, rest.cut_top(font.size * line_spacing),
                      std::string(text.substr(0, text.find_first_of("\r\n"))), {font, theme.text});
        text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
    }
    return scene;
}

} // namespace

std::vector<Extent> extents_of(Format format) {
    switch (format) {
    case Format::svg:
    case Format::png:
    case Format::tex: return {Extent::step, Extent::figure};
    case Format::pdf: return {Extent::step, Extent::figure, Extent::all_steps};
    case Format::pptx: return {Extent::all_steps, Extent::step};
    case Format::html:
    case Format::gif: return {Extent::all_steps};
    case Format::dot: return {Extent::code, Extent::step};
    case Format::csv:
    case Format::md: break;
    }
    return {Extent::code};
}

std::string lower_case_extension(const std::filesystem::path& path) {
    std::string extension = path.extension().string();
    for (char& c : extension) {
        c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    }
    return extension;
}

std::optional<Format> format_of(const std::filesystem::path& path) {
    const auto found = std::ranges::find(format_extensions, lower_case_extension(path));
    if (found == format_extensions.end()) {
        return std::nullopt;
    }
    return static_cast<Format>(found - format_extensions.begin());
}

std::string exported_class(const Model& model) {
    return is_in_class(model) ? class_title(model) : "";
}

std::size_t exported_steps(const Model& model) {
    return lesson_to_export(model, Extent::all_steps)->last_step() + 1;
}

std::vector<std::string> figure_names(const Model& model) {
    const std::unique_ptr<Lesson> lesson = lesson_to_export(model, Extent::step);
    std::vector<std::string> names;
    for (const auto& [step, scene] : scenes_to_search(*lesson, model.step)) {
        for (const PlacedFigure& figure : scene.figures) {
            if (std::ranges::count(names, figure.name) == 0) {
                names.push_back(figure.name);
            }
        }
    }
    return names;
}

Result<void> check_export(const Model& model, const ExportRequest& request) {
    if (const std::string& only = request.exam.only; !only.empty() && request.extent == Extent::step) {
        if (const std::vector<std::string> names = figure_names(model); std::ranges::count(names, only) == 0) {
            return fail("export.no_such_figure", {{"name", only}, {"names", fmt::to_string(fmt::join(names, ", "))}});
        }
    }
    if (extents_of(request.format).front() == Extent::code && !lesson_kind(model).uses_table) {
        return fail("export.no_code");
    }
    if (request.extent == Extent::step || request.extent == Extent::code) {
        return {};
    }
    const bool is_figure = request.extent == Extent::figure;
    const std::size_t most = is_figure ? most_panels : request.format == Format::gif ? most_animated_steps : most_steps;
    const auto size_at = [&](Stride stride) {
        Model variant = model;
        variant.preferences.stride = stride;
        const std::unique_ptr<Lesson> lesson = lesson_to_export(std::move(variant), request.extent);
        return is_figure ? figure_steps(*lesson).size() : lesson->last_step() + 1;
    };
    const std::size_t size = size_at(model.preferences.stride);
    if (size <= most) {
        return {};
    }
    const char* const refusal = is_figure                        ? "export.too_many_panels"
                                : size_at(Stride::merge) <= most ? "export.stride_too_fine"
                                                                 : "export.too_many_steps";
    return fail(refusal, {{"count", count_text(size)}, {"most", count_text(most)}});
}

std::optional<Scene> preview_export(const Model& model, const ExportRequest& request, Size room) {
    constexpr std::size_t most_symbols = 64;
    if (model.problem->table.size() > most_symbols || !check_export(model, request)) {
        return std::nullopt;
    }
    if (request.extent == Extent::code) {
        std::ostringstream text;
        Progress unwatched;
        const Result<void> written =
            write_export(text, model, *lesson_to_export(model, request.extent), request, unwatched);
        return written ? std::optional(first_lines(text.str(), room, Theme::of(model.preferences.theme)))
                       : std::nullopt;
    }
    return shrunk(*picture_of(model, request), room);
}

Result<Scene> picture_of(const Model& model, const ExportRequest& request) {
    const std::unique_ptr<Lesson> lesson = lesson_to_export(model, request.extent);
    Progress unwatched;
    return page_of(script_for(model, *lesson, request), request.extent, model.step, unwatched);
}

Result<void> export_lesson(const Model& model, const ExportRequest& request, const std::filesystem::path& path,
                           Progress& progress) {
    const std::unique_ptr<Lesson> lesson = lesson_to_export(model, request.extent);
    return check_export(model, request).and_then([&] {
        return write_file(path, [&](std::ostream& out) -> Result<void> {
            Result<void> written = write_export(out, model, *lesson, request, progress);
            return progress.report(1, 1) ? written : cancellation();
        });
    });
}

} // namespace huffviz::ui
