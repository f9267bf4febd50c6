#include "base/unicode.hpp"
#include "lessons/encode/coding_chapter.hpp"
#include "scene/layout.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

constexpr std::size_t most_digits_quoted = 40;

/// Builds the decoder's tree from the code table: a step per codeword, in the table's order, then the conclusion.
/// Each node stands from the first where it will end up, so only what is new moves.
class RebuildChapter : public CodingChapter {
public:
    explicit RebuildChapter(const Model& model) : CodingChapter(model), added_at_(tree().size() + 1, SIZE_MAX) {
        added_at_[number(tree().root())] = 0;
        for (SymbolIndex symbol = 0; symbol < count(); ++symbol) {
            for (NodeId node = leaf_of(symbol); added_at_[number(node)] == SIZE_MAX; node = tree().parent(node)) {
                added_at_[number(node)] = symbol + 1;
            }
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
        const std::optional<SymbolIndex> symbol = symbol_at(step);
        Trees figure = code_tree(symbol ? leaf_of(*symbol) : NodeId::none, view.theme.x);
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
        Figure grown = ringed(figure, seen);
        // The panel shows how much of the tree is still to come.
        grown.draw_zoomed = [&, draw = grown.draw_zoomed](Scene& scene, Rect room, float zoom) {
            scene.backdrop("receiver", room.inset(-4, -4), view.theme.panel, 8);
            draw(scene, room, zoom);
            if (step == 0) {
                scene
                    .text("unknown", room.centre(), "?",
                          {{text_size::huge, Face::bold}, view.theme.muted, Align::centre})
                    .layer = Layer::edge;
            }
        };
        return lay_out(view, {main_figure(code_table(step, view)), main_figure(std::move(grown))});
    }

private:
    [[nodiscard]] std::size_t count() const { return table().size(); }

    [[nodiscard]] std::optional<SymbolIndex> symbol_at(std::size_t step) const override {
        return step >= 1 && step <= count() ? std::optional(step - 1) : std::nullopt;
    }

    [[nodiscard]] std::vector<Control> editors() const override { return {}; }

    [[nodiscard]] std::string entry_of(SymbolIndex symbol) const {
        constexpr std::size_t most_digits = 24;
        return name_of(symbol) + " → " + shortened(code()[symbol], most_digits);
    }

    /// In as many columns as fit. A long table turns its pages.
    [[nodiscard]] Figure code_table(std::size_t step, const View& view) const {
        constexpr std::size_t most_shown = 32;
        constexpr std::size_t most_asked = 12;
        constexpr float pitch = chips_height + 4;
        const std::size_t cursor = std::clamp<std::size_t>(step, 1, count()) - 1;
        const std::size_t page = cursor - cursor % most_shown;
        const std::size_t entries = std::min(count() - page, most_shown);
        float width = 0;
        for (SymbolIndex symbol = page; symbol < page + entries; ++symbol) {
            width = std::max(width, text_width(entry_of(symbol), {text_size::note, Face::bold}) + 12);
        }
        Figure figure{.name = "code_table", .heading = say_("encode.code_table"), .cramped = Size{width, 2 * pitch}};
        const std::size_t asked = std::min(entries, most_asked);
        for (std::size_t rows = 1; rows <= asked; ++rows) {
            const std::size_t columns = (asked + rows - 1) / rows;
            figure.sizes.push_back({px(columns) * width, px(rows) * pitch});
        }
        figure.stretch = asked < entries ? fills_room : figure.stretch;
        figure.draw = [=, this, &view](Scene& scene, Rect room) {
            const auto fitting = [](float length, float each) {
                return static_cast<std::size_t>(std::max(length / each + 0.01F, 1.0F));
            };
            const std::size_t columns = fitting(room.w, width);
            const std::size_t shown = columns * fitting(room.h, pitch);
            const std::size_t first = cursor - (cursor - page) % shown;
            scene.abridged = scene.abridged || std::min(shown, entries) < count();
            for (SymbolIndex symbol = first; symbol < std::min(first + shown, page + entries); ++symbol) {
                const std::size_t i = symbol - first;
                const Rect cell{room.x + px(i % columns) * width, room.y + px(i / columns) * pitch, width, pitch};
                const Chip chip{entry_of(symbol), symbol + 1 == step ? std::optional(view.theme.x) : std::nullopt,
                                symbol, symbol >= step};
                draw_chip(scene, ShapeId("code table") / symbol, cell.inset(2, 2), chip, view);
            }
        };
        return figure;
    }

    std::vector<std::size_t> added_at_; ///< By a node's number, the step that adds it; none adds NodeId::none.
};

} // namespace

std::unique_ptr<Chapter> make_rebuild_chapter(const Model& model) {
    return std::make_unique<RebuildChapter>(model);
}

} // namespace huffviz::ui
