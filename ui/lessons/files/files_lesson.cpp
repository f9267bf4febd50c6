#include "base/unicode.hpp"
#include "lessons/files/figures.hpp"
#include "lessons/files/panel.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "lessons/parts.hpp"
#include "model/incoming.hpp"
#include "text/inspection_text.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui::files {
namespace {

/// How a section is told.
struct Telling {
    std::size_t steps = 1;
    std::unique_ptr<Stretch> (*make)(const Place&) = overview_chapter;
    bool has_verdict = false; ///< As one more step.
};

Telling telling_of(const Place& place) {
    if (place.section().kind == inspect::Section::Kind::trees) {
        return place.is_jpeg() ? Telling{scan_trees_steps(place), scan_trees_chapter}
                               : Telling{block_trees_steps(place), block_trees_chapter};
    }
    if (place.section().kind != inspect::Section::Kind::data || (!place.is_jpeg() && place.part().tokens == 0)) {
        return {};
    }
    const bool has_codes = !place.part().tallies.empty();
    return place.is_jpeg() ? Telling{scan_data_steps(place), scan_data_chapter, has_codes}
                           : Telling{block_data_steps(place), block_data_chapter, has_codes};
}

/// The step at which each of the first `count` sections starts, and the one after them.
std::vector<std::size_t> first_steps(Place place, std::size_t count) {
    std::vector<std::size_t> starts{0};
    for (place.index = 0; place.index < count; ++place.index) {
        const Telling telling = telling_of(place);
        starts.push_back(starts.back() + telling.steps + (telling.has_verdict ? 1 : 0));
    }
    return starts;
}

Control open_button(const Catalogue& say) {
    return Control::button("open_file", say("files.open"), {Dialog::open});
}

std::vector<Control> samples(const FilesState& state, const Catalogue& say) {
    std::vector<Control> samples{open_button(say)};
    for (std::size_t i = 0; i < sample_files.size(); ++i) {
        const std::string name(sample_files[i]);
        samples.push_back(
            Control::toggle(name, name, state.name.empty() && i == state.sample, showing({.sample = i}, say)));
    }
    return samples;
}

/// The whole file from its first bit to its last, a chapter for each section.
class FilesLesson final : public Chapter, public Subject, public Marks, public Controls, public Clicking {
public:
    FilesLesson(const Model& model, const Place& start)
        : Chapter(model), start_(start), rules_(model.document.rules),
          starts_(first_steps(start, start.file().sections.size())) {}

    [[nodiscard]] std::size_t last_step() const override { return starts_.back() - 1; }
    [[nodiscard]] std::string subject() const override { return start_.state.shown_name(); }
    [[nodiscard]] std::vector<Control> subjects() const override { return samples(start_.state, say_); }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        const auto [chapter, own_step] = chapter_at(step);
        return chapter.caption(own_step);
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const auto [chapter, own_step] = chapter_at(step);
        Scene scene{view.size};
        Rect area = view.area();
        if (view.panels.table) {
            const inspect::PartCode* const code = chapter.code(own_step);
            draw_panel(scene, place_at(step), code != nullptr && code->is_used(), area.cut_left(panel_width), view);
        }
        chapter.draw(scene, own_step, area.inset(24, 8), view);
        scene.abridged = false; // A page that unfolded these trees would leave the bits under them too small to read.
        return scene;
    }

    [[nodiscard]] std::vector<Mark> marks() const override {
        constexpr std::size_t most_marks = 24;
        const std::size_t sections = starts_.size() - 1;
        std::vector<Mark> marks;
        for (std::size_t i = 0; i < sections; i += (sections + most_marks - 1) / most_marks) {
            marks.push_back({starts_[i]});
        }
        return marks;
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        const auto [chapter, own_step] = chapter_at(step);
        std::vector<Control> controls{open_button(say_)};
        std::ranges::move(chapter.controls(own_step), std::back_inserter(controls));
        if (const Place place = place_at(step); place.section().part && !place.part().tallies.empty()) {
            const std::size_t data = place.index + (place.section().kind == inspect::Section::Kind::trees ? 1 : 0);
            if (const std::size_t verdict = starts_[data + 1] - 1; verdict != step) {
                controls.push_back(Control::button("how_good", say_("files.verdict_title"), {Seek{verdict}}));
            }
        }
        return controls;
    }

    [[nodiscard]] Actions click(std::size_t step, Target target) const override {
        if (target.group == section_rows) {
            return {Seek{starts_[std::min(target.index, starts_.size() - 1)]}};
        }
        const auto [chapter, own_step] = chapter_at(step);
        const inspect::PartCode* const code = chapter.code(own_step);
        if (target.group == build_button) {
            return code != nullptr ? building(*code) : Actions();
        }
        return chapter.click(target);
    }

private:
    [[nodiscard]] Place place_at(std::size_t step) const {
        Place place = start_;
        place.index = static_cast<std::size_t>(std::ranges::upper_bound(starts_, step) - starts_.begin()) - 1;
        return place;
    }

    /// With the step as the chapter counts it.
    [[nodiscard]] std::pair<const Stretch&, std::size_t> chapter_at(std::size_t step) const {
        if (!chapter_ || step < chapter_from_ || step >= chapter_to_) {
            const Place place = place_at(step);
            const Telling telling = telling_of(place);
            const std::size_t verdict = starts_[place.index] + telling.steps;
            chapter_ = step == verdict ? verdict_chapter(place) : telling.make(place);
            chapter_from_ = step == verdict ? verdict : starts_[place.index];
            chapter_to_ = step == verdict ? verdict + 1 : verdict;
        }
        return {*chapter_, step - chapter_from_};
    }

    [[nodiscard]] Actions building(const inspect::PartCode& code) const {
        Source counts;
        for (const auto& [codeword, count] : code.symbols) {
            if (count > 0) {
                counts.rows.push_back({symbol_label(code.slot, codeword.value, start_), std::to_string(count)});
            }
        }
        Model binary;
        binary.document.rules = rules_;
        binary.document.rules.arity = 2;
        const std::string name = subject() + " · " + code_name(code.slot, say_);
        return {loading(std::move(counts), name, binary), ShowLesson{"build"}, Seek{0}};
    }

    Place start_;
    Rules rules_;
    std::vector<std::size_t> starts_;
    mutable std::unique_ptr<Stretch> chapter_; ///< The one last asked for, which has these steps.
    mutable std::size_t chapter_from_ = 0;
    mutable std::size_t chapter_to_ = 0;
};

/// In place of a file that a saved lesson could not hold.
class MissingFile final : public Chapter, public Subject, public Controls {
public:
    explicit MissingFile(const Model& model) : Chapter(model), state_(model.states.get<FilesState>()) {}

    [[nodiscard]] std::size_t last_step() const override { return 0; }
    [[nodiscard]] std::string subject() const override { return state_.name; }
    [[nodiscard]] std::vector<Control> subjects() const override { return samples(state_, say_); }
    [[nodiscard]] std::string caption(std::size_t /*step*/) const override { return say_("files.open_again"); }
    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override { return {open_button(say_)}; }
    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        Scene scene{view.size};
        Rect area = view.area();
        area.cut_left(view.panels.table ? panel_width : 0);
        scene.paragraph("missing", area.inset(40, area.h * 0.35F),
                        say_("files.missing", {{"name", shortened(state_.name, 60)}}),
                        {{26}, view.theme.text, Align::centre});
        return scene;
    }

private:
    FilesState state_;
};

std::unique_ptr<Chapter> make_files_lesson(const Model& model) {
    const auto state = model.states.get<FilesState>();
    if (std::shared_ptr<const OpenedFile> opened = state.shown()) {
        return std::make_unique<FilesLesson>(model, Place{std::move(opened), state, model.say()});
    }
    return std::make_unique<MissingFile>(model);
}

} // namespace

Actions Place::go(const FilesState& changed, std::size_t step) const {
    const Place after{opened, changed, say, index};
    return {changed, Seek{first_steps(after, index).back() + std::min(step, telling_of(after).steps - 1)}};
}

} // namespace huffviz::ui::files

namespace huffviz::ui {

LessonKind files_lesson() {
    return {.name = files_lesson_name,
            .title = "files.title",
            .contents = one_chapter<files::make_files_lesson>,
            .keep = kept<FilesState>,
            .needs = [](const Work&) { return Needs{.table = false}; },
            .is_extra = true,
            .uses_table = false,
            .own_panel_width = files::panel_width};
}

Place old_files_place(Model& /*model*/, const OldPlace& old) {
    return {.offset = old.step};
}

} // namespace huffviz::ui
