#include "lessons/files/block_map.hpp"
#include "lessons/files/figures.hpp"
#include "text/inspection_text.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui::files {
namespace {

std::string scan_tree_title(inspect::Slot slot, const Catalogue& say) {
    return say(slot >= inspect::Slot::ac0 ? "files.ac_title" : "files.dc_title", {{"name", code_name(slot, say)}});
}

/// One tree a step.
class ScanTrees final : public Stretch {
public:
    explicit ScanTrees(const Place& place) : Stretch(place), trees_(trees_of(place)) {}

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (trees_.empty()) {
            return say_("files.no_trees");
        }
        const inspect::PartCode& code = trees_[step].code;
        return say_(code.slot >= inspect::Slot::ac0 ? "files.ac_tree" : "files.dc_tree",
                    {{"name", code_name(code.slot, say_)}, {"count", code.symbols.size()}});
    }

    void draw(Scene& scene, std::size_t step, Rect area, const View& view) const override {
        if (trees_.empty()) {
            overview_chapter(place_)->draw(scene, 0, area, view);
            return;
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
        draw_label_row(scene, say_("files.counts_title"), labels, 0, 0, area, view);
        tree.draw(scene, {.title = scan_tree_title(tree.code.slot, say_)}, area, say_, view);
    }

    [[nodiscard]] const inspect::PartCode* code(std::size_t step) const override {
        return trees_.empty() ? nullptr : &trees_[step].code;
    }

private:
    std::vector<CodeTree> trees_;
};

/// Step 0 chooses a block, and each later one reads a symbol of it.
class ScanData final : public Stretch {
public:
    explicit ScanData(const Place& place)
        : Stretch(place), frame_(place.file().frame), scan_(frame_.scans[place.part_index()]), map_(place),
          story_(story_of(frame_, place.part_index(), map_.chosen())), trees_(trees_of(place)) {}

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step == 0) {
            return say_(story_.steps.empty()                      ? "files.block_unread"
                        : map_.can_zoom() && !place_.state.zoomed ? "files.choose_area"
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

    void draw(Scene& scene, std::size_t step, Rect area, const View& view) const override {
        const bool has_picture = !place_.opened->pixels.empty();
        if (step == 0) {
            if (has_picture) {
                Rect left = area.cut_left(area.w / 2 - 12);
                area.cut_left(24);
                draw_heading(scene, "picture", say_("files.picture_title"), left, view);
                map_.draw_picture(scene, left, view);
            }
            draw_heading(scene, "costs", say_(frame_.is_progressive ? "files.costs_title_all" : "files.costs_title"),
                         area, view);
            map_.draw_costs(scene, area, view);
            return;
        }
        const inspect::BlockStep& now = story_.steps[step - 1];
        bits_at(step, view.theme).draw(scene, area, say_, view);
        Rect side = area.cut_right(area.w * 0.17F);
        Rect above = side.cut_top(std::min(side.h / 2, side.w + 40));
        draw_heading(scene, "samples", say_("files.samples_title"), above, view);
        draw_samples(scene, now.after, above.inset(0, 2));
        draw_heading(scene, "picture", say_(has_picture ? "files.picture_title" : "files.costs_title"), side, view);
        map_.draw_picture(scene, side, view);
        area.cut_right(20);
        draw_zigzag(scene, now, area.cut_right(std::min(area.w * 0.4F, area.h - 30)), view);
        area.cut_right(20);
        if (const CodeTree* const tree = tree_at(step)) {
            const inspect::Piece* const word = codeword_of(now);
            const std::string path = word != nullptr ? word->digits : "";
            tree->draw(scene, {scan_tree_title(tree->code.slot, say_), path, view.theme.x}, area, say_, view);
        }
    }

    [[nodiscard]] const inspect::PartCode* code(std::size_t step) const override {
        const CodeTree* const tree = step > 0 ? tree_at(step) : nullptr;
        return tree != nullptr ? &tree->code : nullptr;
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        std::vector<Control> controls;
        std::vector<std::string> names;
        std::vector<std::size_t> components;
        for (const inspect::Scan::Member& member : scan_.members) {
            names.push_back(component_name(member.component));
            components.push_back(member.component);
        }
        const auto choose = [place = place_, components](std::size_t i) {
            FilesState changed = place.state;
            changed.component = components[i];
            return place.go(changed, 0);
        };
        const auto chosen = std::ranges::find(components, map_.chosen().component) - components.begin();
        controls.push_back(names.size() == 1
                               ? Control{.kind = Control::Kind::label, .name = "component", .label = names[0]}
                               : Control::choice(Control::Kind::tabs, "component", "", names,
                                                 static_cast<std::size_t>(chosen), choose));
        if (map_.can_zoom()) {
            FilesState changed = place_.state;
            changed.zoomed = !changed.zoomed;
            controls.push_back(Control::toggle("zoom", say_("files.zoom"), place_.state.zoomed, {changed}));
        }
        return controls;
    }

    /// A click on a cell of many blocks only looks closer.
    [[nodiscard]] Actions click(Target target) const override {
        const FilesState changed = map_.clicked(target.index);
        return place_.go(changed, changed.zoomed && !place_.state.zoomed ? 0 : 1);
    }

private:
    static const inspect::Piece* codeword_of(const inspect::BlockStep& step) {
        return !step.pieces.empty() && step.pieces[0].is_codeword ? step.pieces.data() : nullptr;
    }

    static std::string signed_text(int number) {
        return number < 0 ? "−" + std::to_string(-number) : std::to_string(number);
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
                const std::string label = piece.is_codeword ? symbol_label(piece.slot, piece.value, place_)
                                          : !is_value       ? ""
                                          : read.from == 0  ? signed_text(difference_of(read))
                                                            : signed_text(read.after[read.to - 1]);
                row.add(piece, label, i + 1 == step ? std::optional(theme.x) : std::nullopt);
            }
        }
        return row;
    }

    void draw_zigzag(Scene& scene, const inspect::BlockStep& now, Rect area, const View& view) const {
        draw_heading(scene, "zigzag", say_("files.zigzag_title"), area, view);
        const float side = std::min(area.w, area.h) / 8;
        const auto cell = [&](std::size_t k) {
            const std::size_t row = inspect::zigzag[k] / 8;
            return Rect{area.x + px(inspect::zigzag[k] % 8) * side, area.y + px(row) * side, side, side};
        };
        for (std::size_t k = 0; k < inspect::zigzag.size(); ++k) {
            const ShapeId id = ShapeId("zigzag") / k;
            const bool is_new = k >= now.from && k < now.to;
            const bool is_known = (k >= scan_.first && k < now.to) || now.after[k] != 0;
            scene.backdrop(id, cell(k).inset(1, 1), is_new ? view.theme.x.fill : view.theme.panel, 4);
            // Between the numbers, and not through them. Beside one, a level stroke would pass for a minus sign.
            if (k > 0 && (cell(k).y != cell(k - 1).y || !is_known)) {
                const Point from = cell(k - 1).centre();
                const Point run = cell(k).centre() - from;
                scene.line(id / "path", from + run * 0.34F, from + run * 0.66F,
                           is_new ? view.theme.x.ink : view.theme.faint, 1.5F);
            }
            if (is_known) {
                const bool is_zero = now.after[k] == 0;
                scene.text_in(id / "value", cell(k).inset(2, 2), signed_text(now.after[k]),
                              {{side * 0.44F, is_zero ? Face::regular : Face::bold},
                               is_new    ? view.theme.x.ink
                               : is_zero ? view.theme.muted
                                         : view.theme.text,
                               Align::centre});
            }
        }
    }

    void draw_samples(Scene& scene, const inspect::Coefficients& block, Rect area) const {
        const float side = std::min(area.w, area.h) / 8;
        const std::array samples = samples_of(block, frame_.components[map_.chosen().component], frame_.precision);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const std::size_t row = i / 8;
            scene.backdrop(ShapeId("sample") / i,
                           {area.x + px(i % 8) * side, area.y + px(row) * side, side + 0.5F, side + 0.5F},
                           mix({0, 0, 0, 255}, {255, 255, 255, 255}, samples[i]));
        }
    }

    const inspect::Frame& frame_;
    const inspect::Scan& scan_;
    BlockMap map_;
    inspect::BlockStory story_;
    std::vector<CodeTree> trees_;
};

} // namespace

std::size_t scan_trees_steps(const Place& place) {
    return std::max<std::size_t>(codes_of(place.file(), place.part_index()).size(), 1);
}

std::unique_ptr<Stretch> scan_trees_chapter(const Place& place) {
    return std::make_unique<ScanTrees>(place);
}

std::size_t scan_data_steps(const Place& place) {
    return 1 + story_of(place.file().frame, place.part_index(), BlockMap(place).chosen()).steps.size();
}

std::unique_ptr<Stretch> scan_data_chapter(const Place& place) {
    return std::make_unique<ScanData>(place);
}

} // namespace huffviz::ui::files
