#include "export/pages.hpp"

#include "lessons/parts.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

constexpr float page_margin = 16;
constexpr Size slide_size{1440, 810};
constexpr float caption_band = 120;

Scene on_paper(const Scene& content, Size size, Point offset, const Theme& theme) {
    Scene page{size};
    page.backdrop("paper", {0, 0, size.w, size.h}, theme.page);
    paste(page, content, offset);
    return page;
}

Scene with_margin(const Scene& scene, const Theme& theme) {
    const Size size{std::ceil(scene.size.w + 2 * page_margin), std::ceil(scene.size.h + 2 * page_margin)};
    return on_paper(scene, size, {page_margin, page_margin}, theme);
}

bool has_wedge(const Scene& scene) {
    return std::ranges::count(scene.shapes, Shape::Kind::wedge, &Shape::kind) > 0;
}

/// Paper is not as short of room as a screen. This is the scene on the smallest canvas, no wider than `widest`, that
/// leaves nothing out; failing that, on the smallest that needs no wedge, or on the view's own.
Scene unfolded(const Script& script, std::size_t step, const View& view, float widest) {
    std::optional<Scene> every_leaf;
    for (View roomier = view; roomier.size.w <= widest;) {
        Scene scene = script.scene(step, roomier);
        if (!scene.abridged) {
            return scene;
        }
        if (!every_leaf && !has_wedge(scene)) {
            every_leaf = std::move(scene);
        }
        roomier.size = {roomier.size.w * 1.5F, roomier.size.h * 1.3F};
    }
    return every_leaf ? *every_leaf : script.scene(step, view);
}

/// (a), (b), ... (z), (aa), (ab), ...
std::string panel_label(std::size_t index) {
    std::string letters = default_symbol(index);
    for (char& c : letters) {
        c = static_cast<char>(std::tolower(c));
    }
    return "(" + letters + ")";
}

/// Returns the height used.
float add_panel_caption(Scene& page, const Script& script, std::size_t index, std::size_t step, Rect room) {
    constexpr float size = 17;
    const ShapeId id = ShapeId("panel") / index;
    const Theme& theme = script.view.theme;
    const Point start = room.origin() + Point{0, size * line_spacing / 2};
    room.cut_left(page.text(id / "label", start, panel_label(index), {{size, Face::bold}, theme.text}).rect.w + 10);
    return page.paragraph(id, room, script.caption(step), {{size}, theme.muted});
}

Scene arrange_panels(const Script& script, std::span<const std::size_t> steps, std::span<const Scene> panels) {
    constexpr Size gap{56, 40};
    constexpr float caption_gap = 18;
    constexpr float longest_caption = 200;
    const std::size_t columns = panels.size() > 12 ? 3 : 2;
    float width = 420;
    for (const Scene& panel : panels) {
        width = std::max(width, panel.size.w);
    }
    Scene page;
    float top = 0;
    for (std::size_t first = 0; first < panels.size(); first += columns) {
        const std::span<const Scene> row = panels.subspan(first, std::min(columns, panels.size() - first));
        const float height = std::ranges::max_element(row, {}, [](const Scene& s) { return s.size.h; })->size.h;
        float caption_height = 0;
        for (std::size_t i = 0; i < row.size(); ++i) {
            const float left = px(i) * (width + gap.w);
            paste(page, row[i], {left, top});
            const Rect room{left, top + height + caption_gap, width, longest_caption};
            caption_height =
                std::max(caption_height, add_panel_caption(page, script, first + i, steps[first + i], room));
        }
        top += height + caption_gap + caption_height + gap.h;
    }
    page.size = {page.bounds().right(), top - gap.h};
    return page;
}

} // namespace

Scene Script::scene(std::size_t step, const View& canvas) const {
    Scene drawn = lesson.scene(step, canvas);
    if (exam.blank) {
        drawn = blanked(std::move(drawn), *given, view.theme, say);
    }
    return exam.black_on_white ? black_on_white(std::move(drawn)) : drawn;
}

Scene still(const Script& script, std::size_t step) {
    constexpr float widest = 15'000; // A PDF page may be 200 inches wide.
    return with_margin(cropped(unfolded(script, step, script.view, widest), script.view), script.view.theme);
}

std::vector<std::size_t> figure_steps(const Lesson& lesson) {
    std::vector<std::size_t> steps{0};
    for (const Mark& mark : lesson.ask(&Marks::marks)) {
        if (mark.kind == Mark::Kind::milestone && mark.step > steps.back()) {
            steps.push_back(mark.step);
        }
    }
    const bool marks_none = steps.size() == 1;
    while (steps.back() < lesson.last_step()) {
        steps.push_back(marks_none ? steps.back() + 1 : lesson.last_step());
    }
    return steps;
}

Result<Scene> figure(const Script& script, Progress& progress) {
    constexpr float widest = 3000;
    View view = script.view;
    if (view.bare) {
        view.size = {620, 380};
    }
    const std::vector<std::size_t> steps = figure_steps(script.lesson);
    std::vector<Scene> panels;
    for (const std::size_t step : steps) {
        if (!progress.report(panels.size(), steps.size())) {
            return cancellation();
        }
        panels.push_back(cropped(unfolded(script, step, view, widest), view));
    }
    return with_margin(arrange_panels(script, steps, panels), view.theme);
}

Scene slide_picture(const Script& script, std::size_t step) {
    View view = script.view;
    view.size = {slide_size.w, slide_size.h - caption_band};
    return script.scene(step, view);
}

Scene captioned(const Scene& picture, const Script& script, std::size_t step) {
    const Theme& theme = script.view.theme;
    Scene slide = on_paper(picture, slide_size, {}, theme);
    Rect band{0, slide_size.h - caption_band, slide_size.w, caption_band};
    const Rect bar = band.cut_top(3);
    slide.backdrop("slide track", bar, theme.rule);
    slide.backdrop("slide bar", {bar.x, bar.y, bar.w * px(step + 1) / px(script.steps()), bar.h}, theme.x.ink);
    band = band.inset(32, 8);
    slide.text_in("slide position", band.cut_right(170), script.lesson.where(step), {{19}, theme.muted, Align::right});
    band.cut_right(24);

    Scene caption;
    const float height =
        caption.paragraph("slide caption", band, script.caption(step), {{27, Face::medium}, theme.text});
    paste(slide, caption, {0, (band.h - height) / 2});
    return slide;
}

Scene shrunk(Scene page, Size room) {
    const float scale = std::min({room.w / page.size.w, room.h / page.size.h, 1.0F});
    page.size = {page.size.w * scale, page.size.h * scale};
    for (Shape& shape : page.shapes) {
        shape.magnify({}, scale);
    }
    return page;
}

} // namespace huffviz::ui
