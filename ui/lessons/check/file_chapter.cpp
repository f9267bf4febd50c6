#include "lessons/check/file_chapter.hpp"

#include "base/unicode.hpp"
#include "figures/words.hpp"
#include "scene/layout.hpp"
#include "text/diagnosis_text.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

namespace huffviz::ui::checking {
namespace {

using PartKind = course::Section::Kind;

constexpr std::size_t longest_file_name = 28;

Tone tone_of_part(PartKind kind, const Theme& theme) {
    switch (kind) {
    case PartKind::tree: return theme.x;
    case PartKind::payload: return theme.z;
    case PartKind::eof: return theme.y;
    case PartKind::magic:
    case PartKind::number: return theme.lit;
    case PartKind::padding: return {theme.muted, theme.panel};
    default: return theme.bad;
    }
}

Control format_menu(const FileStudy& study, const Catalogue& say) {
    std::vector<std::string> options{say("check.any_format")};
    std::vector<std::string> names{""};
    std::size_t chosen = 0;
    for (const course::Format& format : study.formats) {
        chosen = &format == study.format ? names.size() : chosen;
        names.push_back(format.name);
        const bool fits = std::ranges::count(study.fitting, &format) > 0;
        options.push_back(fits ? say("check.format_fits", {{"format", format.name}}) : format.name);
    }
    return Control::choice(Control::Kind::menu, "format", say("check.format"), std::move(options), chosen,
                           [state = study.state, names](std::size_t option) {
                               CheckState changed = state;
                               changed.format = names[option];
                               return Actions{changed, Place{}};
                           });
}

/// The verdict, or what is still needed for one, and then the first wrong bit.
class FileVerdictChapter final : public FileChapter {
public:
    using FileChapter::FileChapter;

    [[nodiscard]] std::size_t last_step() const override { return has_wrong_bit() ? 1 : 0; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (study_->obstacle) {
            return say_(*study_->obstacle);
        }
        if (study_->verdict) {
            return step == 0 ? headline_of(*study_->verdict, say_) : wrong_bit_text(*study_->verdict, say_);
        }
        return reading_.stop ? stop_text(*reading_.stop, say_)
                             : say_("check.file_reads", {{"format", study_->format->name},
                                                         {"count", count_text(reading_.original.size())}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        std::vector<Figure> figures;
        if (study_->obstacle) {
            return lay_out(view, {main_figure(needs_figure(view))});
        }
        if (step > 0) {
            figures = {main_figure(difference_figure(columns(), say_, view.theme))};
        } else {
            figures = {main_figure(parts(std::nullopt, view)), if_room(findings_figure(findings(), view.theme))};
        }
        if (study_->verdict && !study_->verdict->diagnosis.empty()) {
            const Mistake& first = study_->verdict->diagnosis.front();
            if (step > 0 || is_cause(first)) {
                figures.push_back(remark(bits_slip_text(first, say_), view));
            }
        }
        if (study_->found && step == 0) {
            figures.push_back(if_room(remark(found_payload_text(*study_->found, say_), view).named("found")));
        }
        return lay_out(view, figures);
    }

private:
    [[nodiscard]] bool has_wrong_bit() const {
        return study_->verdict && study_->verdict->wrong_bit && !study_->verdict->around.empty();
    }

    /// What has been handed in, and what has not.
    [[nodiscard]] Figure needs_figure(const View& view) const {
        const auto held = [&](const HeldFile& file, const char* has, const char* lacks) {
            return file.bytes ? Finding{true, say_(has, {{"name", shortened(file.name, longest_file_name)}})}
                              : Finding{std::nullopt, say_(lacks)};
        };
        Figure figure = findings_figure({held(state_.compressed, "check.compressed_is", "check.no_compressed"),
                                         held(state_.original, "check.original_is", "check.no_original"),
                                         {std::nullopt, say_("check.no_format_yet")}},
                                        view.theme);
        figure.most_zoom = 3;
        return figure;
    }

    [[nodiscard]] std::vector<Finding> findings() const {
        std::vector<Finding> list;
        if (study_->format != nullptr) {
            list.push_back({!reading_.head.stop, say_(reading_.head.stop ? "check.header_unread" : "check.header_read",
                                                      {{"format", study_->format->name}})});
        }
        if (!study_->verdict) {
            list.push_back({std::nullopt, say_("check.no_original")});
            return list;
        }
        const course::FileVerdict& verdict = *study_->verdict;
        if (verdict.tree) {
            const bool optimal = std::ranges::none_of(verdict.diagnosis, is_in_code);
            list.push_back({optimal, say_(optimal ? "check.tree_optimal" : "check.tree_not_optimal")});
        }
        list.push_back({verdict.decodes, say_(verdict.decodes ? "check.gives_back" : "check.gives_not_back")});
        if (verdict.decodes && study_->format != nullptr && study_->format->fixes_ties) {
            list.push_back({verdict.identical, say_(verdict.identical ? "check.same_bytes" : "check.other_bytes")});
        }
        return list;
    }

    [[nodiscard]] std::vector<BitColumn> columns() const {
        const course::FileVerdict& verdict = *study_->verdict;
        const course::Stream& in = reading_.head.payload;
        std::vector<BitColumn> list;
        for (const auto& [section, symbol, digits] : verdict.around) {
            const std::string label = symbol ? symbol_name(course::name_of(*symbol), say_)
                                             : say_("check.byte_n", {{"n", section.begin / 8 + 1}});
            const bool is_before = section.end <= *verdict.wrong_bit;
            list.push_back({label, digits, is_before ? digits : in.digits(section.begin, digits.size())});
            // A trailer is no part of the payload, though it stands where the rest of that should.
            if (const std::uint64_t limit = reading_.head.payload_limit;
                symbol && !is_before && !reading_.head.trailer.empty()) {
                list.back().theirs.resize(std::min(list.back().theirs.size(),
                                                   static_cast<std::size_t>(limit - std::min(limit, section.begin))));
            }
        }
        if (const std::uint64_t end = verdict.around.back().section.end; *verdict.wrong_bit >= end) {
            list.push_back({say_("check.more_bits"), "", in.digits(end, 16)});
        }
        return list;
    }

    [[nodiscard]] std::vector<Control> buttons(std::size_t step) const override {
        if (step == 0 && has_wrong_bit()) {
            return {Control::button("where", say_("check.show_where"), {Place{"file", 1}}, true)};
        }
        const bool tree_is_wrong =
            study_->verdict && study_->verdict->tree && std::ranges::any_of(study_->verdict->diagnosis, is_in_code);
        return tree_is_wrong ? std::vector{Control::button("where", say_("check.show_where"), {Place{"code"}}, true)}
                             : std::vector<Control>();
    }
};

/// A step for each part of the file.
class FilePartsChapter final : public FileChapter {
public:
    using FileChapter::FileChapter;

    [[nodiscard]] std::size_t last_step() const override { return reading_.sections.size() - 1; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        constexpr std::array keys{"check.part_magic",     "check.part_number", "check.part_tree",
                                  "check.part_payload",   "check.part_eof",    "check.part_padding",
                                  "check.part_left_over", "check.part_unread"};
        const course::Section& section = reading_.sections[step];
        if (section.kind == PartKind::unread && reading_.stop) {
            return stop_text(*reading_.stop, say_);
        }
        return say_(keys.at(static_cast<std::size_t>(section.kind)),
                    {{"count", count_text(section.end - section.begin)}, {"part", section_text(section, say_)}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        return lay_out(view, {main_figure(parts(step, view))});
    }
};

template <typename Kind>
std::unique_ptr<Chapter> make_file_chapter(const Model& model, StudyPtr study) {
    return std::make_unique<Kind>(model, std::move(study));
}

} // namespace

FileChapter::FileChapter(const Model& model, StudyPtr study)
    : BoxChapter(model), study_(std::move(study)), reading_(study_->reading) {}

std::string FileChapter::subject() const {
    const HeldFile& first = !state_.compressed.name.empty() ? state_.compressed : state_.original;
    return first.name.empty() ? state_.tree.name : first.name;
}

Actions FileChapter::click(std::size_t /*step*/, Target target) const {
    return target.kind == Target::Kind::item ? Actions{Place{"parts", target.index}} : Actions();
}

std::vector<Control> FileChapter::panel(std::size_t /*step*/) const {
    std::vector<Control> list;
    for (const auto& [file, key] : {std::pair(&state_.compressed, "check.compressed_is"),
                                    {&state_.original, "check.original_is"},
                                    {&state_.tree, "check.tree_is"}}) {
        if (!file->name.empty()) {
            list.push_back({.kind = Control::Kind::label,
                            .name = key,
                            .label = say_(key, {{"name", shortened(file->name, longest_file_name)}})});
            list.push_back({.kind = Control::Kind::new_row, .name = std::string(key) + "/end"});
        }
    }
    list.push_back(format_menu(*study_, say_));
    list.push_back({.kind = Control::Kind::new_row, .name = "under-format"});
    CheckState swapped = state_;
    std::swap(swapped.compressed, swapped.original);
    list.push_back(Control::button("swap", say_("check.swap"), {swapped, Place{}}));
    list.push_back(Control::button("close", say_("check.close"), {state_.without_files(), Place{}}));
    return list;
}

Figure FileChapter::parts(std::optional<std::size_t> lit, const View& view) const {
    constexpr std::uint64_t most_digits = 20;
    std::vector<FilePart> list;
    for (const course::Section& section : reading_.sections) {
        const std::uint64_t bits = section.end - section.begin;
        const bool is_whole = bits <= most_digits;
        list.push_back(
            {section_text(section, say_), amount_text(count_text(bits), 2, say_),
             reading_.head.payload.digits(section.begin, is_whole ? bits : most_digits - 4) + (is_whole ? "" : "…"),
             tone_of_part(section.kind, view.theme)});
    }
    return file_parts_figure(list, lit, view.theme);
}

Contents file_contents(const Model& model) {
    const Catalogue& say = model.say();
    const StudyPtr study = std::make_shared<const FileStudy>(model);
    const auto entry = [&](const char* name, const char* title,
                           std::unique_ptr<Chapter> (*make)(const Model&, StudyPtr)) {
        return ChapterEntry{name, say(title), [=](const Model& now) { return make(now, study); }};
    };
    Contents contents{entry("file", "check.verdict", make_file_chapter<FileVerdictChapter>)};
    if (study->verdict && study->verdict->tree && std::ranges::any_of(study->verdict->diagnosis, is_in_code)) {
        const course::WeighedCode& tree = *study->verdict->tree;
        const auto judged = std::make_shared<const JudgedCode>(
            JudgedCode{judge(huffviz::Work{.table = tree.table, .code = tree.code}, {})});
        if (!judged->is_right()) {
            contents.push_back({"code", say("check.tab_merges"),
                                [judged](const Model& now) { return code_chapter(now, judged, false); }});
        }
    }
    if (!study->reading.sections.empty()) {
        contents.push_back(entry("parts", "check.tab_parts", make_file_chapter<FilePartsChapter>));
    }
    if (has_drawable_tree(study->reading)) {
        contents.push_back(entry("tree", "check.tab_tree", file_tree_chapter));
        if (!study->reading.original.empty()) {
            contents.push_back(entry("decode", "check.tab_decode", file_decode_chapter));
        }
    }
    return contents;
}

} // namespace huffviz::ui::checking
