#include "lessons/files/bit_row.hpp"
#include "lessons/files/block_figures.hpp"
#include "lessons/files/block_map.hpp"
#include "lessons/files/chapter.hpp"
#include "lessons/files/code_tree.hpp"
#include "text/inspection_text.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui::files {
namespace {

/// One tree a step.
class ScanTrees final : public FileChapter {
public:
    ScanTrees(const Model& model, const ShownFile& shown) : FileChapter(model, shown), trees_(trees_of(shown)) {}

    [[nodiscard]] std::size_t last_step() const override { return std::max<std::size_t>(trees_.size(), 1) - 1; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (trees_.empty()) {
            return say_("files.no_trees");
        }
        const inspect::PartCode& code = trees_[step].code;
        return say_(code.slot >= inspect::Slot::ac0 ? "files.ac_tree" : "files.dc_tree",
                    {{"name", code_name(code.slot, say_)}, {"count", code.symbols.size()}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const auto about = inspect::Section::Kind::trees;
        if (trees_.empty()) {
            const BlockMap map(shown_);
            return beside_parts(about, {main_figure(map.picture_figure(view.theme))}, view);
        }
        const CodeTree& tree = trees_[step];
        std::map<unsigned, std::size_t> counts;
        for (const auto& symbol : tree.code.symbols) {
            ++counts[symbol.codeword.length];
        }
        std::vector<std::string> labels;
        labels.reserve(counts.size());
        for (const auto& [length, count] : counts) {
            labels.push_back(say_("files.of_length", {{"count", count}, {"length", length}}));
        }
        return beside_parts(
            about,
            {main_figure(tree.figure({}, say_, view)),
             labels_figure("codeword_lengths", std::move(labels), 0, 0, view).headed(say_("files.counts_title"))},
            view);
    }

private:
    std::vector<CodeTree> trees_;
};

/// Step 0 chooses a block, and each later one reads a symbol of it.
class ScanData final : public FileChapter {
public:
    ScanData(const Model& model, const ShownFile& shown)
        : FileChapter(model, shown), frame_(shown.file().frame), scan_(frame_.scans[shown.part_index()]), map_(shown),
          story_(story_of(frame_, shown.part_index(), map_.chosen())), trees_(trees_of(shown)) {}

    [[nodiscard]] std::size_t last_step() const override { return story_.steps.size(); }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step == 0) {
            return say_(story_.steps.empty()                      ? "files.block_unread"
                        : map_.can_zoom() && !shown_.state.zoomed ? "files.choose_area"
                        : !frame_.is_progressive                  ? "files.choose_block"
                        : scan_.last == 0                         ? "files.choose_mean"
                        : scan_.refines                           ? "files.choose_refined"
                                                                  : "files.choose_band",
                        {{"first", scan_.first}, {"last", scan_.last}});
        }
        const inspect::BlockStep& now = story_.steps[step - 1];
        const inspect::Piece* const word = codeword_of(now);
        if (word == nullptr) {
            return say_(now.from == 0 ? "files.dc_bit" : now.pieces.empty() ? "files.in_empty_run" : "files.only_bits");
        }
        const unsigned run = word->value / 16;
        const unsigned size = word->value % 16;
        const char* const key = now.from == 0           ? (size == 0 ? "files.dc_same" : "files.dc")
                                : size > 0              ? (scan_.refines ? "files.ac_new" : "files.ac")
                                : run == 15             ? "files.sixteen_zeros"
                                : frame_.is_progressive ? (run > 0 ? "files.bands_end" : "files.band_end")
                                                        : "files.all_zeros";
        return say_(key, {{"word", word->digits},
                          {"run", run},
                          {"size", size},
                          {"value", signed_text(now.after[now.to - 1])},
                          {"before", signed_text(now.after[0] - difference_of(now))},
                          {"difference", signed_text(difference_of(now))}}) +
               value_hint(now);
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const auto about = inspect::Section::Kind::data;
        const Theme& theme = view.theme;
        std::vector<Figure> figures;
        if (step == 0) {
            if (!shown_.opened->pixels.empty()) {
                figures.push_back(main_figure(map_.picture_figure(theme)));
            }
            figures.push_back(main_figure(map_.costs_figure(theme)));
            return beside_parts(about, std::move(figures), view);
        }
        const inspect::BlockStep& now = story_.steps[step - 1];
        const BitRow bits = bits_at(step, theme);
        if (const CodeTree* const tree = tree_at(step)) {
            const inspect::Piece* const word = codeword_of(now);
            figures.push_back(main_figure(tree->figure({word != nullptr ? word->digits : "", theme.x}, say_, view)));
            figures.back().sizes = {{300, 190}}; // The same for every tree, which unfolds only along the path.
        }
        figures.push_back(main_figure(zigzag_figure(now, scan_.first, story_.steps.back().after, say_, theme)));
        figures.push_back(
            if_room(samples_figure(now.after, frame_, map_.chosen().component).headed(say_("files.samples_title"))));
        figures.push_back(if_room(map_.picture_figure(theme)));
        figures.push_back(bits.figure(say_, view));
        return beside_parts(about, std::move(figures), view);
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        std::vector<Control> controls;
        std::vector<std::string> names;
        std::vector<std::size_t> components;
        for (const inspect::Scan::Member& member : scan_.members) {
            names.push_back(component_name(member.component));
            components.push_back(member.component);
        }
        const auto choose = [state = shown_.state, components](std::size_t i) {
            FilesState changed = state;
            changed.component = components[i];
            return Actions{changed, Place{"decode"}};
        };
        const auto chosen = std::ranges::find(components, map_.chosen().component) - components.begin();
        controls.push_back(names.size() == 1
                               ? Control{.kind = Control::Kind::label, .name = "component", .label = names[0]}
                               : Control::choice(Control::Kind::menu, "component", "", names,
                                                 static_cast<std::size_t>(chosen), choose));
        if (map_.can_zoom()) {
            FilesState changed = shown_.state;
            changed.zoomed = !changed.zoomed;
            controls.push_back(Control::toggle("zoom", say_("files.zoom"), shown_.state.zoomed, {changed}));
        }
        return controls;
    }

    /// A click on a cell of many blocks only looks closer.
    [[nodiscard]] Actions click(std::size_t step, Target target) const override {
        if (!BlockMap::is_cell(target)) {
            return FileChapter::click(step, target);
        }
        const FilesState changed = map_.clicked(target.index);
        return {changed, Place{"decode", changed.zoomed && !shown_.state.zoomed ? 0U : 1U}};
    }

private:
    static const inspect::Piece* codeword_of(const inspect::BlockStep& step) {
        return !step.pieces.empty() && step.pieces[0].is_codeword ? step.pieces.data() : nullptr;
    }

    /// What the plain bits after a DC codeword say.
    [[nodiscard]] int difference_of(const inspect::BlockStep& step) const {
        if (step.from > 0 || step.pieces.size() < 2) {
            return 0;
        }
        return inspect::signed_bits(step.pieces[1].value, step.pieces[0].value) * (1 << scan_.shift);
    }

    /// Why the plain bits do not read as the value in the caption, where they do not.
    [[nodiscard]] std::string value_hint(const inspect::BlockStep& step) const {
        if (scan_.refines || step.pieces.size() < 2 || step.pieces[0].value % 16 == 0) {
            return "";
        }
        return scan_.shift > 0                          ? " " + say_("files.scaled", {{"step", 1U << scan_.shift}})
               : step.pieces[1].digits.starts_with('0') ? " " + say_("files.negative")
                                                        : "";
    }

    [[nodiscard]] std::string component_name(std::size_t i) const {
        const bool is_usual = frame_.components.size() % 2 == 1 && frame_.components[0].id != 'R';
        return is_usual ? say_(std::array{"files.brightness", "files.blueness", "files.redness"}[i])
                        : say_("files.component", {{"number", i + 1}});
    }

    [[nodiscard]] const CodeTree* tree_at(std::size_t step) const {
        const auto member =
            std::ranges::find(scan_.members, map_.chosen().component, &inspect::Scan::Member::component);
        return tree_in(trees_, story_.steps[step - 1].from == 0 ? member->dc : member->ac);
    }

    [[nodiscard]] BitRow bits_at(std::size_t step, const Theme& theme) const {
        BitRow row;
        for (std::size_t i = 0; i < story_.steps.size(); ++i) {
            const inspect::BlockStep& read = story_.steps[i];
            for (const inspect::Piece& piece : read.pieces) {
                if (i >= step) {
                    row.add_unread(piece.digits);
                    continue;
                }
                const bool is_value = !scan_.refines && read.pieces[0].value % 16 > 0;
                const std::string label = piece.is_codeword ? symbol_label(piece.slot, piece.value, shown_)
                                          : !is_value       ? ""
                                          : read.from == 0  ? signed_text(difference_of(read))
                                                            : signed_text(read.after[read.to - 1]);
                row.add(piece.digits, label, piece.is_codeword, i + 1 == step ? std::optional(theme.x) : std::nullopt);
            }
        }
        return row;
    }

    const inspect::Frame& frame_;
    const inspect::Scan& scan_;
    BlockMap map_;
    inspect::BlockStory story_;
    std::vector<CodeTree> trees_;
};

} // namespace

std::unique_ptr<Chapter> scan_trees_chapter(const Model& model, const ShownFile& shown) {
    return std::make_unique<ScanTrees>(model, shown);
}

std::unique_ptr<Chapter> scan_data_chapter(const Model& model, const ShownFile& shown) {
    return std::make_unique<ScanData>(model, shown);
}

} // namespace huffviz::ui::files
