#include "base/unicode.hpp"
#include "lessons/encode/coding_lesson.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

constexpr std::size_t most_digits_quoted = 40;

/// Builds the decoder's tree from the code table: a step per codeword, in the table's order, then the conclusion.
/// Each node stands from the first where it will end up, so only what is new moves.
class TrieLesson : public CodingLesson {
public:
    explicit TrieLesson(const Model& model) : CodingLesson(model), added_at_(tree().size() + 1, SIZE_MAX) {
        added_at_[number(tree().root())] = 0;
        for (SymbolIndex symbol = 0; symbol < count(); ++symbol) {
            for (NodeId node = leaf_of(symbol); added_at_[number(node)] == SIZE_MAX; node = tree().parent(node)) {
                added_at_[number(node)] = symbol + 1;
            }
            digits_ += std::min(code()[symbol].size(), most_digits_quoted);
        }
    }

    [[nodiscard]] std::size_t last_step() const override { return count() + 1; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        const std::optional<SymbolIndex> symbol = symbol_at(step);
        if (!symbol) {
            return say_(step == 0 ? "encode.trie_start" : "encode.trie_done");
        }
        const std::string& word = code()[*symbol];
        std::size_t known = word.size();
        for (NodeId node = leaf_of(*symbol); added_at_[number(node)] == step; node = tree().parent(node)) {
            --known;
        }
        return say_(known == 0 ? "encode.trie_new" : "encode.trie_shared",
                    {{"symbol", name_of(*symbol)},
                     {"word", shortened(word, most_digits_quoted)},
                     {"known", shortened(word.substr(0, known), most_digits_quoted)},
                     {"new", shortened(word.substr(known), most_digits_quoted)},
                     {"count", word.size() - known}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        Scene scene{.size = view.size};
        Rect area = view.area().inset(28, 10);
        draw_code_table(scene, area, step, view);

        const std::optional<SymbolIndex> symbol = symbol_at(step);
        Trees figure = code_figure(symbol ? leaf_of(*symbol) : NodeId::none, view.theme.x);
        figure.look = [&, on_path = figure.look](NodeId node) {
            NodeLook look = on_path(node);
            look.tone = look.tone && added_at_[number(node)] == step ? view.theme.z : look.tone;
            return look;
        };
        View seen = view;
        if (step < last_step()) {
            figure.absent = [&](NodeId node) { return added_at_[number(node)] > step; };
            seen.lit = view.lit < step ? view.lit : std::nullopt;
            seen.sought = view.sought < step ? view.sought : std::nullopt;
        }
        draw_tree(scene, figure, area, seen);
        if (step == 0) {
            scene.text_in("unknown", Rect::around(area.centre(), {area.w, area.h * 0.3F}), "?",
                          {{area.h * 0.25F, Face::bold}, view.theme.muted, Align::centre});
        }
        return scene;
    }

    [[nodiscard]] Actions click(std::size_t /*step*/, Target /*target*/) const override { return {}; }

private:
    [[nodiscard]] std::size_t count() const { return table().size(); }

    [[nodiscard]] std::optional<SymbolIndex> symbol_at(std::size_t step) const override {
        return step >= 1 && step <= count() ? std::optional(step - 1) : std::nullopt;
    }

    [[nodiscard]] std::vector<Control> editors() const override { return {}; }

    /// Up to four rows along the bottom of `area`; a longer table turns its pages.
    void draw_code_table(Scene& scene, Rect& area, std::size_t step, const View& view) const {
        const std::size_t most_rows = 4;
        const float height = chips_height(view) * (count() > 12 ? 0.75F : 1);
        const float usual_width = height * (2.1F + 0.39F * px(digits_) / px(count()));
        const auto fitting = static_cast<std::size_t>(std::max((area.w - 3.5F * height) / usual_width, 1.0F));
        const std::size_t lines = std::min((count() + fitting - 1) / fitting, most_rows);
        const std::size_t per_row = std::min((count() + lines - 1) / lines, fitting);
        const std::size_t cursor = std::clamp<std::size_t>(step, 1, count()) - 1;

        Rect rows = cut_rows(scene, area, px(lines) * (height + row_spacing), view);
        const Rect side = rows.cut_left(chips_height(view) * 2.6F);
        scene.text_in("code table", {side.x, side.y, side.w, height}, say_("encode.code_table"),
                      {{chips_height(view) * 0.46F, Face::medium}, view.theme.muted});
        std::size_t first = cursor - cursor % (per_row * lines);
        for (std::size_t line = 0; line < lines && first < count(); ++line, first += per_row) {
            const auto chip = [&](std::size_t i) {
                const SymbolIndex symbol = first + i;
                return Chip{name_of(symbol) + " → " + shortened(code()[symbol], most_digits_quoted),
                            symbol + 1 == step ? std::optional(view.theme.x) : std::nullopt, symbol, symbol >= step};
            };
            draw_chips(scene, ShapeId("code table") / first, std::min(per_row, count() - first), chip,
                       cursor - first < per_row ? cursor - first : 0, rows.cut_top(height), view);
            rows.cut_top(row_spacing);
        }
    }

    std::vector<std::size_t> added_at_; ///< By a node's number, the step that adds it; none adds NodeId::none.
    std::size_t digits_ = 0;            ///< In the code table as it is shown.
};

} // namespace

std::unique_ptr<Chapter> make_trie_lesson(const Model& model) {
    return std::make_unique<TrieLesson>(model);
}

} // namespace huffviz::ui
