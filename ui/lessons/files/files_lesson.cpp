#include "base/unicode.hpp"
#include "figures/words.hpp"
#include "lessons/files/chapter.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "scene/layout.hpp"

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

namespace huffviz::ui::files {
namespace {

/// In place of a file that a saved lesson could not hold.
class MissingFile final : public Chapter, public Subject, public Controls {
public:
    explicit MissingFile(const Model& model) : Chapter(model), state_(model.states.get<FilesState>()) {}

    [[nodiscard]] std::size_t last_step() const override { return 0; }
    [[nodiscard]] std::string subject() const override { return state_.name; }
    [[nodiscard]] std::vector<Control> subjects() const override { return files_on_offer(state_, say_); }
    [[nodiscard]] std::string caption(std::size_t /*step*/) const override { return say_("files.open_again"); }
    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override { return {open_button(say_)}; }
    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        return lay_out(view, {text_figure("sizes", say_("files.missing", {{"name", shortened(state_.name, 60)}}),
                                          {{text_size::caption}, view.theme.text, Align::centre})});
    }

private:
    FilesState state_;
};

/// One block or scan in five short chapters on one timeline, and then the detours that tell all.
Contents files_contents(const Model& model) {
    const Catalogue& say = model.say();
    const auto state = model.states.get<FilesState>();
    const std::shared_ptr<const OpenedFile> opened = state.shown();
    if (!opened) {
        return {{.name = "missing", .title = say("files.title"), .make = make_chapter<MissingFile>, .is_aside = true}};
    }
    const ShownFile shown(opened, state, say);
    Contents contents;
    using Maker = std::unique_ptr<Chapter> (*)(const Model&, const ShownFile&);
    const auto add = [&](const char* name, const char* title, Maker maker, bool is_aside = false) {
        contents.push_back({.name = name,
                            .title = say(title),
                            .make = [maker, shown](const Model& now) { return maker(now, shown); },
                            .has_tab = !is_aside,
                            .counts_on = !is_aside && !contents.empty(),
                            .is_aside = is_aside});
    };
    const bool is_jpeg = shown.is_jpeg();
    const bool decodes = shown.coded_part && has_data(shown.part());
    if (decodes) {
        add("original", "files.original_tab", is_jpeg ? original_picture_chapter : original_bytes_chapter);
        add("decode", "files.decode_tab", is_jpeg ? scan_data_chapter : some_symbols_chapter);
    }
    if (shown.coded_part) {
        add("trees", "files.trees_tab", is_jpeg ? scan_trees_chapter : trees_in_brief_chapter);
    }
    if (decodes && !shown.part().tallies.empty()) {
        add("verdict", "files.verdict_tab", verdict_chapter);
    }
    add("summary", "files.summary_tab", summary_chapter);
    add("parts", "files.parts_tab", parts_chapter, true);
    if (decodes && !is_jpeg) {
        add("every_symbol", "files.every_symbol_tab", every_symbol_chapter, true);
    }
    if (shown.coded_part && shown.part().kind == inspect::PartKind::dynamic) {
        add("every_length", "files.every_length_tab", every_length_chapter, true);
    }
    return contents;
}

/// How many steps 0.2 took over the trees or the data of a part, without the verdict on its codes.
std::size_t old_steps_of(const Place& place, const Model& model, const ShownFile& shown) {
    if (place.chapter == "every_length") {
        return every_length_steps(shown.part());
    }
    if (place.chapter == "trees" && !shown.is_jpeg()) {
        return 1;
    }
    const auto make = place.chapter == "trees" ? scan_trees_chapter : scan_data_chapter;
    const inspect::Part& part = shown.part();
    const std::size_t reads = shown.state.by_bit ? static_cast<std::size_t>(part.end - part.data) : part.tokens;
    return 1 + (shown.is_jpeg() ? make(model, shown)->last_step() : reads);
}

} // namespace
} // namespace huffviz::ui::files

namespace huffviz::ui {

LessonKind files_lesson() {
    return {.name = files_lesson_name,
            .title = "files.title",
            .contents = files::files_contents,
            .keep = kept<FilesState>,
            .needs = [](const Work&) { return Needs{.table = false}; },
            .is_extra = true,
            .uses_table = false};
}

/// The steps ran through the file's sections in order, with a verdict after the data of each part.
Place old_files_place(Model& model, const OldPlace& old) {
    const auto saved = model.states.get<FilesState>();
    const std::shared_ptr<const OpenedFile> opened = saved.shown();
    if (!opened || old.step == 0) {
        return {};
    }
    const std::vector<inspect::Section>& sections = opened->file.sections;
    std::size_t step = old.step;
    for (std::size_t i = 0; i + 1 < sections.size(); ++i) {
        FilesState state = saved;
        Place place = files::place_of_section(opened->file, i, state);
        if (place.chapter == "parts") {
            if (step-- == 0) {
                return place;
            }
            continue;
        }
        const files::ShownFile shown(opened, state, model.say());
        const std::size_t steps = files::old_steps_of(place, model, shown);
        const bool has_verdict = sections[i].kind == inspect::Section::Kind::data && !shown.part().tallies.empty();
        if (step < steps + (has_verdict ? 1 : 0)) {
            model.states.set(state);
            return step < steps ? Place{place.chapter, step} : Place{"verdict"};
        }
        step -= steps + (has_verdict ? 1 : 0);
    }
    return {"summary"};
}

} // namespace huffviz::ui
