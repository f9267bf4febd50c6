#include "widgets/export/lesson_form.hpp"

#include <algorithm>
#include <filesystem>

namespace huffviz::ui {
namespace {

/// Such as clrs-build.png, which cannot be the name of the file that the table came from.
std::string suggested_export_name(const Model& model, Format format) {
    const Document& document = model.document;
    const std::string stem = !lesson_kind(model).uses_table ? "huffman"
                             : !document.example.empty()    ? document.example
                             : !document.name.empty()       ? std::filesystem::path(document.name).stem().string()
                                                            : "huffman";
    const bool is_code = extents_of(format).front() == Extent::code;
    return stem + "-" + (is_code ? "code" : model.lesson) +
           std::string(format_extensions[static_cast<std::size_t>(format)]);
}

std::string deck_length(const Model& model) {
    return model.say()(exported_class(model).empty() ? "export.steps" : "export.class_steps",
                       {{"count", exported_steps(model)}});
}

bool can_hold(std::optional<Format> format, Extent extent) {
    return format && std::ranges::count(extents_of(*format), extent) > 0;
}

} // namespace

LessonForm::LessonForm(Purpose purpose) : purpose_(purpose), side_panels_(purpose == Purpose::slides) {
    if (purpose == Purpose::picture) {
        formats_ = {{Format::png, "PNG", "export.about_png"},
                    {Format::svg, "SVG", "export.about_svg"},
                    {Format::pdf, "PDF", "export.about_pdf"},
                    {Format::tex, "TikZ", "export.about_tex"}};
    } else if (purpose == Purpose::slides) {
        formats_ = {{Format::pptx, "PowerPoint", "export.about_pptx"},
                    {Format::pdf, "PDF", "export.about_slides"},
                    {Format::html, "HTML", "export.about_html"},
                    {Format::gif, "GIF", "export.about_gif"}};
    } else {
        formats_ = {{Format::csv, "CSV", "export.about_csv"},
                    {Format::md, "Markdown", "export.about_md"},
                    {Format::dot, "Graphviz", "export.about_dot"}};
    }
}

void LessonForm::fill(Gui& gui, Services& services) {
    const Catalogue& say = gui.say();
    choices(gui);
    const Rect room = preview_room(gui, 420);
    refresh(gui, room.inset(12, 12).size());
    draw_preview(gui, room, preview_, verdict_ ? say("export.no_preview") : "");
    if (verdict_) {
        explain(gui, say(formats_[format_].about) + length_);
    } else {
        object(gui, say(verdict_.error()));
    }
    Flow buttons(gui.control_height());
    if (flow_button(gui, buttons, "export/save", say("export.save_as"),
                    {.primary = true, .enabled = verdict_.has_value()})) {
        save(gui, services);
    }
    if (purpose_ == Purpose::picture &&
        flow_button(gui, buttons, "export/copy", say("export.copy_picture"), {.enabled = verdict_.has_value()})) {
        gui.dispatch(Dialog::none);
        copy_step_picture(gui, subject(gui), request());
    }
}

std::vector<LessonForm::OfferedExtent> LessonForm::extents() const {
    if (purpose_ == Purpose::picture) {
        return {{Extent::step, "export.finished", true},
                {Extent::step, "export.this_step"},
                {Extent::figure, "export.figure"}};
    }
    if (purpose_ == Purpose::data) {
        return {{Extent::code, "export.code"}};
    }
    std::vector<OfferedExtent> offered{{Extent::all_steps, "export.whole_lesson"}};
    if (formats_[format_].format == Format::pptx) {
        offered.push_back({Extent::step, "export.this_step"});
    }
    return offered;
}

ExportRequest LessonForm::request() const {
    return {formats_[format_].format, extents()[extent_].extent, side_panels_, exam_};
}

Model LessonForm::subject(const Gui& gui) const {
    Model model = gui.model();
    model.step = extents()[extent_].at_end ? seek_end.step : model.step;
    return model;
}

void LessonForm::choices(Gui& gui) {
    const Catalogue& say = gui.say();
    std::vector<std::string> formats;
    formats.reserve(formats_.size());
    for (const OfferedFormat& each : formats_) {
        formats.push_back(each.name);
    }
    std::vector<std::string> titles;
    for (const OfferedExtent& each : extents()) {
        const std::string of_class = each.extent == Extent::all_steps ? exported_class(gui.model()) : "";
        titles.push_back(of_class.empty() ? say(each.title) : of_class);
    }
    std::vector<Control> list{
        Control::choice(Control::Kind::tabs, "export/format", "", formats, format_, keep_index_in(format_))};
    if (titles.size() > 1) {
        list.push_back(
            Control::choice(Control::Kind::menu, "export/extent", "", titles, extent_, keep_index_in(extent_)));
    }
    if (purpose_ != Purpose::data) {
        list.push_back(content_menu(say));
    }
    controls(gui, list);
    extent_ = extent_ < extents().size() ? extent_ : 0;
    if (purpose_ == Purpose::picture) {
        Flow ticks(gui.control_height());
        tick_box(gui, ticks, "export/print", say("export.black_on_white"), exam_.black_on_white);
        tick_box(gui, ticks, "export/blank", say("export.blank"), exam_.blank);
    }
}

/// The picture, the picture with its side panels, or any one figure of a picture.
Control LessonForm::content_menu(const Catalogue& say) {
    constexpr std::size_t first_figure = 2;
    std::vector<std::string> options{say("export.picture_only"), say("export.with_panels")};
    std::size_t chosen = side_panels_ ? 1 : 0;
    for (const std::string& name : figures_) {
        chosen = name == exam_.only ? options.size() : chosen;
        options.push_back(say("export.alone", {{"figure", say("figure." + name)}}));
    }
    return Control::choice(Control::Kind::menu, "export/panels", "", options, chosen, [this](std::size_t i) {
        side_panels_ = i == 1;
        exam_.only = i < first_figure ? "" : figures_[i - first_figure];
        return Actions{};
    });
}

void LessonForm::refresh(const Gui& gui, Size room) {
    if (shown_ == Shown{gui.session().revision(), room, extent_, request()}) {
        return;
    }
    const Model model = subject(gui);
    if (purpose_ == Purpose::picture &&
        (!shown_ || shown_->revision != gui.session().revision() || shown_->extent != extent_)) {
        figures_ = figure_names(model);
    }
    if (std::ranges::count(figures_, exam_.only) == 0) {
        exam_.only.clear();
    }
    shown_ = {gui.session().revision(), room, extent_, request()};
    length_ = request().extent == Extent::all_steps ? " " + deck_length(model) : "";
    verdict_ = check_export(model, request());
    preview_ = preview_export(model, request(), room);
}

/// A typed extension overrules the chosen format where it can.
void LessonForm::save(Gui& gui, Services& services) const {
    const ExportRequest chosen = request();
    save_as(gui, services,
            {.suggested = suggested_export_name(gui.model(), chosen.format),
             .keeps = [chosen](const std::filesystem::path& path) { return can_hold(format_of(path), chosen.extent); },
             .write =
                 [chosen, model = subject(gui)](const std::filesystem::path& path, Progress& progress) {
                     ExportRequest wanted = chosen;
                     wanted.format = format_of(path).value_or(chosen.format);
                     return export_lesson(model, wanted, path, progress);
                 }});
}

void copy_step_picture(Gui& gui, const Model& model, const ExportRequest& request) {
    const Result<void> copied =
        picture_of(model, request).and_then([&](const Scene& page) { return gui.host.set_clipboard_picture(page); });
    gui.dispatch(Banner{{copied ? Notice{"export.copied"} : copied.error()}, !copied});
}

} // namespace huffviz::ui
