#include "figures/grid.hpp"
#include "lessons/files/figures.hpp"
#include "text/inspection_text.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui::files {
namespace {

class CodeVerdict final : public Stretch {
public:
    explicit CodeVerdict(const Place& place) : Stretch(place), trees_(trees_of(place)) {
        std::erase_if(trees_, [](const CodeTree& tree) { return !tree.code.is_used(); });
        std::ranges::sort(trees_, std::greater(),
                          [](const CodeTree& tree) { return std::pair(tree.code.bits, tree.code.slot); });
        chosen_ = place.state.code < trees_.size() ? static_cast<std::size_t>(place.state.code) : 0;
    }

    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        std::uint64_t bits = 0;
        std::uint64_t optimal = 0;
        for (const CodeTree& tree : trees_) {
            bits += tree.code.bits;
            optimal += tree.code.optimal_bits;
        }
        const char* const key = bits == optimal                                  ? "files.verdict_optimal"
                                : place_.is_jpeg()                               ? "files.verdict_jpeg"
                                : place_.part().kind == inspect::PartKind::fixed ? "files.verdict_fixed"
                                                                                 : "files.verdict_dynamic";
        return say_(key, {{"bits", count_text(bits)}, {"optimal", count_text(optimal)}});
    }

    void draw(Scene& scene, std::size_t /*step*/, Rect area, const View& view) const override {
        Rect below = area.cut_bottom(std::min(30 + 44 * px(trees_.size() + 1), area.h * 0.55F));
        area.cut_bottom(10);
        const CodeTree& tree = trees_[chosen_];
        tree.draw(scene, {.title = code_name(tree.code.slot, say_)}, area, say_, view);
        draw_heading(scene, "verdict", say_("files.verdict_title"), below, view);
        Grid grid{.id = "verdict",
                  .headings = {say_("files.column_code"), say_("files.column_file"), say_("files.column_huffman"), ""},
                  .widest = {say_("inspect.litlen"), "000,000,000", "000,000,000", excess_text(2000, 1000, say_)},
                  .rows = trees_.size(),
                  .in_sight = {chosen_}};
        grid.row = [&](std::size_t i) {
            const inspect::PartCode& code = trees_[i].code;
            return GridRow{.cells = {code_name(code.slot, say_), count_text(code.bits), count_text(code.optimal_bits),
                                     excess_text(code.bits, code.optimal_bits, say_)},
                           .tone = i == chosen_ ? std::optional(view.theme.x) : std::nullopt};
        };
        draw_grid(scene, grid, below, view);
    }

    [[nodiscard]] const inspect::PartCode* code(std::size_t /*step*/) const override { return &trees_[chosen_].code; }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        if (trees_.size() == 1) {
            return {};
        }
        std::vector<std::string> names;
        names.reserve(trees_.size());
        for (const CodeTree& tree : trees_) {
            names.push_back(code_name(tree.code.slot, say_));
        }
        return {Control::choice(Control::Kind::tabs, "code", "", names, chosen_, [state = place_.state](std::size_t i) {
            FilesState changed = state;
            changed.code = i;
            return Actions{changed};
        })};
    }

private:
    std::vector<CodeTree> trees_; ///< The costliest first.
    std::size_t chosen_ = 0;
};

} // namespace

std::unique_ptr<Stretch> verdict_chapter(const Place& place) {
    return std::make_unique<CodeVerdict>(place);
}

} // namespace huffviz::ui::files
