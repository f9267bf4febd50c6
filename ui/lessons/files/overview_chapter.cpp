#include "lessons/files/figures.hpp"
#include "text/inspection_text.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace huffviz::ui::files {
namespace {

using SectionKind = inspect::Section::Kind;

constexpr std::array share_keys{"files.share_wrapping", "files.share_trees", "files.share_data", "files.share_other",
                                "inspect.unread"};

std::size_t share_of(SectionKind kind) {
    using enum inspect::Section::Kind;
    return kind == trees ? 1 : kind == data ? 2 : kind == stored || kind == skipped ? 3 : kind == unread ? 4 : 0;
}

class Overview final : public Stretch {
public:
    using Stretch::Stretch;

    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        const inspect::Inspection& file = place_.file();
        const std::vector<Fact> facts{{"name", section_name(file, place_.section(), say_)},
                                      {"bits", count_text(place_.section().bits)},
                                      {"bytes", count_text(file.file.size())}};
        if (is_closing()) {
            const Shares bits = shares();
            return say_("files.closing", {{"all", count_text(8ULL * file.file.size())},
                                          {"trees", count_text(bits[share_of(SectionKind::trees)])},
                                          {"data", count_text(bits[share_of(SectionKind::data)])}});
        }
        switch (place_.section().kind) {
        case SectionKind::unread: return say_(printable(file.error.value_or(Notice{"inspect.unread"}), say_));
        case SectionKind::stored: return say_("files.stored", facts);
        case SectionKind::skipped: return say_("files.skipped", facts);
        default: return say_(place_.index == 0 ? "files.opening" : "files.wrapping", facts);
        }
    }

    void draw(Scene& scene, std::size_t /*step*/, Rect area, const View& view) const override {
        const Shares bits = shares();
        const std::size_t own = share_of(is_closing() ? SectionKind::trees : place_.section().kind);
        const std::uint64_t most = std::max<std::uint64_t>(std::ranges::max(bits), 1);
        draw_heading(scene, "shares",
                     say_("files.shares_title", {{"bits", count_text(8ULL * place_.file().file.size())}}), area, view);
        const float pitch = std::min(area.h / px(bits.size()), 120.0F);
        area.cut_top(pitch / 4);
        for (std::size_t i = 0; i < bits.size(); ++i) {
            if (i > 2 && bits[i] == 0 && i != own) {
                continue;
            }
            const ShapeId id = ShapeId("share") / i;
            Rect row = area.cut_top(pitch * 0.95F).inset(0, pitch * 0.08F);
            const Colour ink = i != own ? view.theme.text : i == 4 ? view.theme.bad.ink : view.theme.x.ink;
            scene.text_in(id / "name", row.cut_top(row.h / 2), say_(share_keys[i]), {{pitch * 0.22F, Face::bold}, ink});
            const Rect bar = row.cut_left(std::max((row.w - 190) * px(bits[i]) / px(most), 3.0F));
            scene.backdrop(id, bar, i == own ? ink : view.theme.faint, std::min(bar.w / 2, 5.0F));
            scene.text_in(id / "bits", row.inset(10, 0), count_text(bits[i]), {{pitch * 0.22F, Face::medium}, ink});
        }
    }

private:
    using Shares = std::array<std::uint64_t, share_keys.size()>;

    [[nodiscard]] Shares shares() const {
        Shares bits{};
        for (const inspect::Section& section : place_.file().sections) {
            bits[share_of(section.kind)] += section.bits;
        }
        return bits;
    }

    [[nodiscard]] bool is_closing() const {
        return place_.index > 0 && place_.index + 1 == place_.file().sections.size() &&
               share_of(place_.section().kind) == 0;
    }
};

} // namespace

std::unique_ptr<Stretch> overview_chapter(const Place& place) {
    return std::make_unique<Overview>(place);
}

} // namespace huffviz::ui::files
