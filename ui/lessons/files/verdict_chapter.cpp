#include "figures/grid.hpp"
#include "lessons/files/chapter.hpp"
#include "lessons/files/code_tree.hpp"
#include "model/incoming.hpp"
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

/// How good the part's codes are, beside Huffman's for the same counts.
class CodeVerdict final : public FileChapter {
public:
    CodeVerdict(const Model& model, const ShownFile& shown)
        : FileChapter(model, shown), rules_(model.document.rules), trees_(trees_of(shown)) {
        std::erase_if(trees_, [](const CodeTree& tree) { return !tree.code.is_used(); });
        std::ranges::sort(trees_, std::greater(),
                          [](const CodeTree& tree) { return std::pair(tree.code.bits, tree.code.slot); });
        chosen_ = shown.state.code < trees_.size() ? static_cast<std::size_t>(shown.state.code) : 0;
    }

    [[nodiscard]] std::size_t last_step() const override { return 0; }

    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        std::uint64_t bits = 0;
        std::uint64_t optimal = 0;
        for (const CodeTree& tree : trees_) {
            bits += tree.code.bits;
            optimal += tree.code.optimal_bits;
        }
        const char* const key = bits == optimal                                  ? "files.verdict_optimal"
                                : shown_.is_jpeg()                               ? "files.verdict_jpeg"
                                : shown_.part().kind == inspect::PartKind::fixed ? "files.verdict_fixed"
                                                                                 : "files.verdict_dynamic";
        return say_(key, {{"bits", count_text(bits)}, {"optimal", count_text(optimal)}});
    }

    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        const auto row = [&](std::size_t i) {
            const inspect::PartCode& code = trees_[i].code;
            return GridRow{.cells = {name_of(code), count_text(code.bits), count_text(code.optimal_bits),
                                     excess_text(code.bits, code.optimal_bits, say_)},
                           .tone = i == chosen_ ? std::optional(view.theme.x) : std::nullopt};
        };
        Grid grid{.id = "verdict",
                  .headings = {say_("files.column_code"), say_("files.column_file"), say_("files.column_huffman"), ""},
                  .widest = row(0).cells,
                  .rows = trees_.size(),
                  .in_sight = {chosen_},
                  .row = row,
                  .least_pitch = 20};
        for (std::size_t i = 1; i < trees_.size(); ++i) {
            std::ranges::transform(grid.widest, row(i).cells, grid.widest.begin(), wider_text);
        }
        return beside_parts(inspect::Section::Kind::data,
                            {trees_[chosen_].figure({}, say_, view),
                             main_figure(grid_figure("verdict", grid, view).headed(say_("files.verdict_title")))},
                            view);
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        std::vector<Control> controls;
        if (trees_.size() > 1) {
            std::vector<std::string> names;
            names.reserve(trees_.size());
            for (const CodeTree& tree : trees_) {
                names.push_back(name_of(tree.code));
            }
            const auto choose = [state = shown_.state](std::size_t i) {
                FilesState changed = state;
                changed.code = i;
                return Actions{changed};
            };
            controls.push_back(Control::choice(Control::Kind::menu, "code", "", names, chosen_, choose));
        }
        controls.push_back(Control::button("build_tree", say_("files.build"), building(trees_[chosen_])));
        return controls;
    }

private:
    [[nodiscard]] std::string name_of(const inspect::PartCode& code) const {
        return code.slot == inspect::Slot::litlen ? say_("files.litlen") : code_name(code.slot, say_);
    }

    static std::string wider_text(const std::string& a, const std::string& b) {
        return text_width(a, {}) >= text_width(b, {}) ? a : b;
    }

    /// Takes a code's counts to the Build lesson.
    [[nodiscard]] Actions building(const CodeTree& tree) const {
        Source counts;
        for (std::size_t i = 0; i < tree.code.symbols.size(); ++i) {
            if (const std::uint64_t count = tree.code.symbols[i].count; count > 0) {
                counts.rows.push_back({tree.table.symbols[i], std::to_string(count)});
            }
        }
        Model binary;
        binary.document.rules = rules_;
        binary.document.rules.arity = 2;
        const std::string name = subject() + " · " + name_of(tree.code);
        return {loading(std::move(counts), name, binary), ShowLesson{"build"}, Place{}};
    }

    Rules rules_;
    std::vector<CodeTree> trees_; ///< The costliest first.
    std::size_t chosen_ = 0;
};

} // namespace

std::unique_ptr<Chapter> verdict_chapter(const Model& model, const ShownFile& shown) {
    return std::make_unique<CodeVerdict>(model, shown);
}

} // namespace huffviz::ui::files
