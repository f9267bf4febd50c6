#include "figures/words.hpp"
#include "lessons/files/chapter.hpp"
#include "lessons/files/part_figures.hpp"
#include "scene/layout.hpp"
#include "text/inspection_text.hpp"
#include "text/spelling.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui::files {
namespace {

using SectionKind = inspect::Section::Kind;

/// What a file's bits are spent on.
enum Spending : std::size_t { on_wrapping, on_trees, on_data, not_coded, not_read };
constexpr std::array spending_keys{"files.share_wrapping", "files.share_trees", "files.share_data", "files.share_other",
                                   "inspect.unread"};

Spending spending_of(SectionKind kind) {
    switch (kind) {
    case SectionKind::header:
    case SectionKind::entry:
    case SectionKind::trailer: return on_wrapping;
    case SectionKind::trees: return on_trees;
    case SectionKind::data: return on_data;
    case SectionKind::unread: return not_read;
    default: return not_coded;
    }
}

/// The file's parts beside the sums of their bits.
class Overview : public FileChapter {
public:
    Overview(const Model& model, const ShownFile& shown) : FileChapter(model, shown) {
        for (const inspect::Section& section : shown.file().sections) {
            bits_[spending_of(section.kind)] += section.bits;
        }
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override { return {open_button(say_)}; }

protected:
    [[nodiscard]] Scene overview(std::optional<std::size_t> section, Spending lit, const View& view) const {
        const inspect::Inspection& file = shown_.file();
        std::vector<PartRow> rows;
        for (std::size_t i = 0; i < bits_.size(); ++i) {
            if (i < not_coded || bits_[i] > 0 || i == lit) {
                const Tone tone = i == not_read ? view.theme.bad : view.theme.x;
                rows.push_back({say_(spending_keys[i]), bits_[i], i == lit ? std::optional(tone) : std::nullopt});
            }
        }
        std::string sizes = say_(file.error ? "files.sizes_damaged" : "files.sizes",
                                 {{"before", count_text(file.output_bytes)}, {"after", count_text(file.file.size())}});
        sizes += file.file.size() > most_held_bytes ? "\n" + say_("files.not_held") : "";
        const Fact all("bits", count_text(8ULL * file.file.size()));
        return lay_out(view, {parts_list(section, view.theme),
                              main_figure(shares_figure(rows, view.theme).headed(say_("files.shares_title", {all}))),
                              text_figure("sizes", sizes, {{text_size::note, Face::medium}, view.theme.text})});
    }

    [[nodiscard]] std::string damage() const {
        return say_(printable(shown_.file().error.value_or(Notice{"inspect.unread"}), say_));
    }

    std::array<std::uint64_t, spending_keys.size()> bits_{};
};

class FileSummary final : public Overview {
public:
    using Overview::Overview;

    [[nodiscard]] std::size_t last_step() const override { return 0; }

    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        return shown_.file().error ? damage()
                                   : say_(shown_.coded_part ? "files.closing" : "files.closing_no_code",
                                          {{"all", count_text(8ULL * shown_.file().file.size())},
                                           {"trees", count_text(bits_[on_trees])},
                                           {"data", count_text(bits_[on_data])}});
    }

    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        return shown_.file().error ? overview(shown_.file().sections.size() - 1, not_read, view)
                                   : overview(std::nullopt, on_trees, view);
    }
};

/// A step for each section.
class FileParts final : public Overview {
public:
    using Overview::Overview;

    [[nodiscard]] std::size_t last_step() const override { return shown_.file().sections.size() - 1; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        const inspect::Section& section = shown_.file().sections[step];
        const std::vector<Fact> facts{{"name", section_name(shown_.file(), section, say_)},
                                      {"bits", count_text(section.bits)}};
        switch (section.kind) {
        case SectionKind::unread: return damage();
        case SectionKind::stored: return say_("files.stored", facts);
        case SectionKind::skipped: return say_("files.skipped", facts);
        case SectionKind::outside: return say_("files.outside", facts);
        case SectionKind::trees:
        case SectionKind::data: return say_("files.coded_part", facts);
        default: return say_("files.wrapping", facts);
        }
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        return overview(step, spending_of(shown_.file().sections[step].kind), view);
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        return {back_button("summary"), open_button(say_)};
    }
};

} // namespace

std::unique_ptr<Chapter> summary_chapter(const Model& model, const ShownFile& shown) {
    return std::make_unique<FileSummary>(model, shown);
}

std::unique_ptr<Chapter> parts_chapter(const Model& model, const ShownFile& shown) {
    return std::make_unique<FileParts>(model, shown);
}

} // namespace huffviz::ui::files
