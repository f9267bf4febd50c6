#include "export/export.hpp"
#include "widgets/export/worksheet_form.hpp"
#include "widgets/features/feature.hpp"
#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

struct OfferedFormat {
    Format format;
    std::string_view name;
    std::string_view about; ///< A catalogue key.
};

/// One of the dialog's tabs.
struct ExportOffer {
    std::string_view title; ///< A catalogue key.
    Extent extent;
    bool at_end; ///< Whether it shows the last step in place of the present one.
    std::vector<OfferedFormat> formats;
};

const std::vector<ExportOffer>& export_offers() {
    static const std::vector<OfferedFormat> pictures{{Format::png, "PNG", "export.about_png"},
                                                     {Format::svg, "SVG", "export.about_svg"},
                                                     {Format::pdf, "PDF", "export.about_pdf"},
                                                     {Format::tex, "TikZ", "export.about_tex"}};
    static const std::vector<ExportOffer> offers{{"export.finished", Extent::step, true, pictures},
                                                 {"export.this_step", Extent::step, false, pictures},
                                                 {"export.figure", Extent::figure, false, pictures},
                                                 {"export.whole_lesson",
                                                  Extent::all_steps,
                                                  false,
                                                  {{Format::html, "HTML", "export.about_html"},
                                                   {Format::pdf, "PDF", "export.about_slides"},
                                                   {Format::gif, "GIF", "export.about_gif"}}},
                                                 {"export.code",
                                                  Extent::code,
                                                  false,
                                                  {{Format::csv, "CSV", "export.about_csv"},
                                                   {Format::md, "Markdown", "export.about_md"},
                                                   {Format::dot, "Graphviz", "export.about_dot"}}}};
    return offers;
}

std::string_view extension_of(Format format) {
    return format_extensions[static_cast<std::size_t>(format)];
}

/// Such as clrs-build.png, which cannot be the name of the file that the table came from.
std::string suggested_export_name(const Model& model, Format format) {
    const Document& document = model.document;
    const std::string stem = !lesson_kind(model).uses_table ? "huffman"
                             : !document.example.empty()    ? document.example
                             : !document.name.empty()       ? std::filesystem::path(document.name).stem().string()
                                                            : "huffman";
    const bool is_code = extents_of(format).front() == Extent::code;
    return stem + "-" + std::string(is_code ? "code" : model.lesson) + std::string(extension_of(format));
}

class ExportFeature final : public Feature {
public:
    void frame(Gui& gui, Services& services) override {
        if (gui.model().dialog == Dialog::worksheet) {
            on_worksheet_ = true;
            gui.dispatch(Dialog::export_lesson);
        }
        dialog(gui, Dialog::export_lesson, gui.say()("export.title"), 880, [&] {
            controls(gui, {tabs(gui.say())});
            if (on_worksheet_) {
                fill_worksheet(gui, services);
            } else {
                fill(gui, services);
            }
        });
    }

private:
    [[nodiscard]] const ExportOffer& offer() const { return export_offers()[offer_]; }
    [[nodiscard]] ExportRequest request() const {
        return {offer().formats[format_].format, offer().extent, side_panels_};
    }

    /// A copy that another thread may keep.
    [[nodiscard]] Model subject(const Gui& gui) const {
        Model model = gui.model();
        model.step = offer().at_end ? seek_end.step : model.step;
        return model;
    }

    void fill(Gui& gui, Services& services) {
        const Catalogue& say = gui.say();
        controls(gui, choices(say));
        if (std::exchange(shown_revision_, gui.session().revision()) != gui.session().revision() || !verdict_) {
            verdict_ = check_export(gui.model(), request());
            preview_ = preview_export(subject(gui), request(), preview_room(gui).inset(12, 12).size());
        }
        draw_preview(gui, preview_room(gui), preview_);
        const Result<void>& verdict = *verdict_;
        const std::string length = offer().extent == Extent::all_steps
                                       ? " " + say("export.steps", {{"count", gui.session().lesson().last_step() + 1}})
                                       : "";
        paragraph(gui, verdict ? say(offer().formats[format_].about) + length : say(verdict.error()),
                  TextStyle{body_font, verdict ? gui.theme().muted : gui.theme().bad.ink});
        if (save_button(gui, verdict.has_value())) {
            ask_for_path(gui, services, suggested_export_name(gui.model(), request().format));
        }
    }

    void fill_worksheet(Gui& gui, Services& services) {
        const std::optional<Worksheet> sheet = form_.worksheet(gui.model());
        controls(gui, form_.choices(gui.model()));
        Rect room = preview_room(gui);
        room.h -= gui.control_height() + 10; // For the second row of choices.
        if (const SheetKey key{gui.session().revision(), sheet && sheet->own_table};
            std::exchange(shown_sheet_, key) != key) {
            sheet_preview_ = sheet ? preview_worksheet(*sheet, gui.say(), room.inset(12, 12).size()) : Scene{};
        }
        draw_preview(gui, room, sheet_preview_);
        paragraph(gui, gui.say()("practice.sheet_about"), TextStyle{body_font, gui.theme().muted});
        if (save_button(gui, sheet.has_value()) && sheet) {
            ask_to_save_worksheet(gui, services, *sheet);
        }
    }

    /// Closes the dialog when it is pressed.
    static bool save_button(Gui& gui, bool enabled) {
        const std::string label = gui.say()("export.save_as");
        const bool pressed = button(gui, "export/save", label, Gui::next({button_width(label), gui.control_height()}),
                                    {.primary = true, .enabled = enabled});
        if (pressed) {
            gui.dispatch(Dialog::none);
        }
        return pressed;
    }

    /// One for each offer, then one for worksheets.
    Control tabs(const Catalogue& say) {
        std::vector<std::string> titles;
        for (const ExportOffer& each : export_offers()) {
            titles.push_back(say(each.title));
        }
        titles.push_back(say("practice.sheet_dialog"));
        const auto choose_offer = [this](std::size_t i) {
            on_worksheet_ = i == export_offers().size();
            return on_worksheet_ ? Actions{} : choose(i, 0, export_offers()[i].extent == Extent::all_steps);
        };
        return Control::choice(Control::Kind::tabs, "export/what", "", titles,
                               on_worksheet_ ? export_offers().size() : offer_, choose_offer);
    }

    std::vector<Control> choices(const Catalogue& say) {
        std::vector<std::string> formats;
        for (const OfferedFormat& each : offer().formats) {
            formats.emplace_back(each.name);
        }
        const auto choose_format = [this](std::size_t i) {
            return choose(offer_, std::min(i, offer().formats.size() - 1), side_panels_);
        };
        const auto choose_panels = [this](std::size_t i) { return choose(offer_, format_, i == 1); };
        std::vector<Control> list{
            Control::choice(Control::Kind::tabs, "export/format", "", formats, format_, choose_format)};
        if (offer().extent != Extent::code) {
            list.push_back(Control::choice(Control::Kind::tabs, "export/panels", "",
                                           {say("export.picture_only"), say("export.with_panels")},
                                           side_panels_ ? 1 : 0, choose_panels));
        }
        return list;
    }

    Actions choose(std::size_t offer, std::size_t format, bool side_panels) {
        offer_ = offer;
        format_ = format;
        side_panels_ = side_panels;
        verdict_.reset();
        return {};
    }

    static Rect preview_room(const Gui& gui) {
        return Gui::next({0, std::clamp(gui.screen().h - 400, 100.0F, 380.0F)});
    }

    /// The frame is there even when empty, so that the tabs stay under the mouse.
    void draw_preview(Gui& gui, Rect room, const std::optional<Scene>& preview) const {
        Gui::skip(room);
        gui.paint.fill(room, gui.theme().track, corner_radius);
        if (preview) {
            gui.paint.scene(*preview, Rect::around(room.centre(), preview->size).origin());
        } else {
            const bool is_code = offer().extent == Extent::code && gui.session().kind().uses_table;
            text_within(gui, room.inset(12, 0),
                        gui.say()(is_code ? "export.all_symbols" : "export.no_preview",
                                  {{"count", gui.model().problem->table.size()}}),
                        {body_font, gui.theme().muted, Align::centre});
        }
    }

    void ask_for_path(Gui& gui, Services& services, std::string suggested) {
        services.files.ask({.title = gui.say()("export.title"),
                            .saving = true,
                            .suggested = std::move(suggested),
                            .chosen = [this, &services](Gui& window, const std::filesystem::path& path) {
                                start(window, services, path);
                            }});
    }

    /// A typed extension overrules the chosen format where it can. Otherwise the format's own is added.
    void start(Gui& gui, Services& services, std::filesystem::path path) {
        ExportRequest wanted = request();
        const std::optional<Format> typed = format_of(path);
        if (typed && std::ranges::count(extents_of(*typed), wanted.extent) > 0) {
            wanted.format = *typed;
        } else {
            path += extension_of(wanted.format);
            if (std::error_code ignored; exists(path, ignored)) {
                ask_for_path(gui, services, path.string()); // Nobody has yet agreed to replace this file.
                return;
            }
        }
        services.jobs.start_writing(gui, gui.say()("export.working", {{"name", path.filename().string()}}),
                                    [model = subject(gui), wanted, path](Progress& progress) -> Jobs::Finish {
                                        const Result<void> done = export_lesson(model, wanted, path, progress);
                                        const Banner news{
                                            {done ? Notice{"export.done", {{"path", path.string()}}} : done.error()},
                                            !done && !progress.cancelled()};
                                        return [news](Gui& window) { window.dispatch(news); };
                                    });
    }

    std::size_t offer_ = 0;
    std::size_t format_ = 0;
    bool side_panels_ = false;
    bool on_worksheet_ = false;
    WorksheetForm form_;

    // Worked out again when the choices or the model change.
    std::uint64_t shown_revision_ = 0;
    std::optional<Result<void>> verdict_;
    std::optional<Scene> preview_;
    using SheetKey = std::pair<std::uint64_t, bool>; ///< The model's revision, and whether its table comes first.
    std::optional<SheetKey> shown_sheet_;
    std::optional<Scene> sheet_preview_;
};

} // namespace

std::unique_ptr<Feature> make_export_feature() {
    return std::make_unique<ExportFeature>();
}

} // namespace huffviz::ui
