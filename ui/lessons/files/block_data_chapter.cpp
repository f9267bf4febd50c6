#include "base/unicode.hpp"
#include "figures/grid.hpp"
#include "inspect/excerpt.hpp"
#include "lessons/files/figures.hpp"
#include "text/inspection_text.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::ui::files {
namespace {

/// A bow that hangs from two points, made of short lines.
void draw_arc(Scene& scene, Point from, Point to, float depth, Colour ink) {
    constexpr std::size_t lines = 24;
    const auto at = [&](std::size_t i) {
        const float t = px(i) / lines;
        return from + (to - from) * t + Point{0, 4 * t * (1 - t) * depth};
    };
    for (std::size_t i = 0; i < lines; ++i) {
        scene.line(ShapeId("arc") / i, at(i), at(i + 1), ink, 2.5F);
    }
}

/// Step 0 has read nothing. Each later one reads a token, or a bit.
class BlockData final : public Stretch {
public:
    explicit BlockData(const Place& place) : Stretch(place), trees_(trees_of(place)) {}

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step == 0) {
            return say_("files.where_does_it_end");
        }
        const Reading& now = reading(step);
        const inspect::PlacedToken& placed = now.placed();
        const inspect::Token& token = placed.token;
        if (!now.is_whole()) {
            return unfinished_caption(now);
        }
        return say_(token.is_copy()                         ? "files.copy"
                    : token.symbol == inspect::end_of_block ? "files.block_end"
                                                            : "files.literal",
                    {{"word", placed.pieces[0].digits},
                     {"symbol", symbol_label(inspect::Slot::litlen, token.symbol, place_)},
                     {"length", token.length},
                     {"distance", count_text(token.distance)}});
    }

    void draw(Scene& scene, std::size_t step, Rect area, const View& view) const override {
        const Reading& now = reading(step);
        draw_output(scene, now, area.cut_bottom(std::min(104.0F, area.h * 0.24F)), view);
        area.cut_bottom(8);
        bits_of(now, view.theme).draw(scene, area, say_, view);
        if (const CodeTree* const distances = tree_in(trees_, inspect::Slot::dist);
            distances != nullptr && distances->code.is_used()) {
            const std::string path = now.path_in(inspect::Slot::dist);
            distances->draw(scene, {say_("inspect.dist"), path, view.theme.y}, area.cut_right(area.w * 0.32F), say_,
                            view);
            area.cut_right(16);
        }
        const std::string path = now.path_in(inspect::Slot::litlen);
        tree_in(trees_, inspect::Slot::litlen)
            ->draw(scene, {say_("inspect.litlen"), path, view.theme.x}, area, say_, view);
    }

    [[nodiscard]] const inspect::PartCode* code(std::size_t /*step*/) const override {
        return &tree_in(trees_, inspect::Slot::litlen)->code;
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        const Reading& now = reading(step);
        const auto bit_step = static_cast<std::size_t>(now.placed().bit) + now.read;
        const std::size_t token_step = step == 0 ? 0 : now.excerpt.number + 1;
        const auto choose = [place = place_, bit_step, token_step](std::size_t option) {
            FilesState changed = place.state;
            changed.by_bit = option == 1;
            return place.go(changed, changed.by_bit ? bit_step : token_step);
        };
        return {Control::choice(Control::Kind::tabs, "step_by", "", {say_("files.by_symbol"), say_("files.by_bit")},
                                place_.state.by_bit ? 1 : 0, choose)};
    }

private:
    struct Reading {
        std::size_t step = 0;
        inspect::Excerpt excerpt;
        std::size_t read = 0; ///< Bits of the current token.

        [[nodiscard]] const inspect::PlacedToken& placed() const { return excerpt.tokens[excerpt.current]; }
        [[nodiscard]] std::size_t token_bits() const {
            std::size_t bits = 0;
            for (const inspect::Piece& piece : placed().pieces) {
                bits += piece.digits.size();
            }
            return bits;
        }
        [[nodiscard]] bool is_whole() const { return read == token_bits(); }
        /// The pieces of the current token, cut off after the last bit read.
        [[nodiscard]] std::vector<inspect::Piece> begun() const {
            std::vector<inspect::Piece> pieces;
            for (std::size_t left = read; left > 0; left -= pieces.back().digits.size()) {
                pieces.push_back(placed().pieces[pieces.size()]);
                pieces.back().digits.resize(std::min(left, pieces.back().digits.size()));
            }
            return pieces;
        }
        [[nodiscard]] std::string path_in(inspect::Slot slot) const {
            for (const inspect::Piece& piece : begun()) {
                if (piece.is_codeword && piece.slot == slot) {
                    return piece.digits;
                }
            }
            return "";
        }
    };

    /// The caption, the scene and the controls of a step share one seek.
    const Reading& reading(std::size_t step) const {
        if (!last_ || last_->step != step) {
            const bool by_bit = place_.state.by_bit;
            Reading now{step,
                        excerpt_of(place_.file(), place_.part_index(),
                                   by_bit ? inspect::SeekBy::bit : inspect::SeekBy::token, step == 0 ? 0 : step - 1)};
            now.read = step == 0 ? 0 : by_bit ? step - static_cast<std::size_t>(now.placed().bit) : now.token_bits();
            last_ = std::move(now);
        }
        return *last_;
    }

    [[nodiscard]] std::string unfinished_caption(const Reading& now) const {
        const std::vector<inspect::Piece> begun = now.begun();
        const inspect::Piece& piece = begun.back();
        if (!piece.is_codeword) {
            return say_("files.extra_bit");
        }
        if (piece.digits != now.placed().pieces[begun.size() - 1].digits) {
            return say_(piece.digits.back() == '0' ? "files.go_left" : "files.go_right", {{"word", piece.digits}});
        }
        return say_(piece.slot == inspect::Slot::dist ? "files.distance_leaf" : "files.length_leaf",
                    {{"word", piece.digits}, {"symbol", symbol_label(piece.slot, piece.value, place_)}});
    }

    [[nodiscard]] BitRow bits_of(const Reading& now, const Theme& theme) const {
        const auto label = [&](const inspect::Piece& piece) {
            return piece.is_codeword ? symbol_label(piece.slot, piece.value, place_)
                                     : "+" + std::to_string(piece.value);
        };
        BitRow row;
        const std::vector<inspect::Piece> begun = now.begun();
        for (std::size_t i = 0; i < now.excerpt.tokens.size(); ++i) {
            const std::vector<inspect::Piece>& pieces = now.excerpt.tokens[i].pieces;
            for (std::size_t j = 0; j < pieces.size(); ++j) {
                const inspect::Piece& piece = pieces[j];
                if (i < now.excerpt.current) {
                    row.add(piece, label(piece));
                } else if (i == now.excerpt.current && j < begun.size()) {
                    row.add(begun[j], begun[j].digits == piece.digits ? label(piece) : "",
                            piece.slot == inspect::Slot::dist ? theme.y : theme.x);
                    row.add_unread(piece.digits.substr(begun[j].digits.size()));
                } else {
                    row.add_unread(piece.digits);
                }
            }
        }
        return row;
    }

    /// The end of a text that its bytes in hexadecimal would hide, such as a Chinese one. Empty for any other output.
    [[nodiscard]] std::string last_words(std::string_view bytes) const {
        constexpr std::size_t most_bytes = 60;
        const auto is_ascii = [](char byte) { return static_cast<std::uint8_t>(byte) < 0x80; };
        bytes.remove_prefix(bytes.size() - std::min(bytes.size(), most_bytes));
        // Up to three bytes at either end may be part of a character.
        for (std::size_t cut = 0; cut < 16 && cut / 4 + cut % 4 < bytes.size(); ++cut) {
            const std::string_view text = bytes.substr(cut / 4, bytes.size() - cut / 4 - cut % 4);
            if (valid_utf8(text) == text) {
                return std::ranges::all_of(text, is_ascii) ? "" : "  ·  …" + symbol_name(text, say_, most_bytes);
            }
        }
        return "";
    }

    void draw_output(Scene& scene, const Reading& now, Rect area, const View& view) const {
        const std::string bytes = now.excerpt.recent + (now.is_whole() ? now.excerpt.written : "");
        const std::size_t fresh = now.excerpt.recent.size();
        const std::string title =
            say_("files.output_title", {{"count", count_text(now.excerpt.output_size + bytes.size() - fresh)}});
        draw_heading(scene, "output", title + last_words(bytes), area, view);
        if (bytes.empty()) {
            return;
        }
        const inspect::Token& token = now.placed().token;
        const std::size_t copied = now.is_whole() ? token.length : 0;
        const std::size_t source = copied > 0 ? fresh - token.distance : 0;
        const Rect row = area.cut_top(area.h * 0.58F);
        const float pitch = row.h * 0.92F;
        std::vector<std::size_t> wanted{bytes.size() - 1};
        if (copied > 0) {
            const std::size_t middle = std::min<std::size_t>(copied / 2, 3);
            wanted = {source + middle, fresh + middle};
        }
        std::optional<Rect> from;
        std::optional<Rect> to;
        float x = row.x;
        for (const auto at : places_in_sight(bytes.size(), static_cast<std::size_t>(row.w / pitch), wanted)) {
            const Rect cell = Rect{x, row.y, pitch, row.h}.inset(1.5F, 0);
            x += pitch;
            const TextStyle style{{row.h * 0.55F, Face::bold}, view.theme.text, Align::centre};
            if (!at) {
                scene.text_in(ShapeId("gap") / static_cast<std::uint64_t>(x), cell, "…", style);
                continue;
            }
            const bool is_source = *at >= source && *at < std::min(source + copied, fresh);
            const ShapeId id = ShapeId("output") / (now.excerpt.output_size + *at - fresh);
            const Tone tone = *at >= fresh ? view.theme.x : is_source ? view.theme.y : Tone{{}, view.theme.panel};
            scene.box(id, cell, tone, 5, *at >= fresh || is_source ? 2.0F : 0.0F);
            scene.text_in(id / "byte", cell.inset(3, 0), byte_label(static_cast<std::uint8_t>(bytes[*at]), place_),
                          style);
            if (*at >= fresh || is_source) {
                std::optional<Rect>& end = is_source ? from : to;
                end = end.value_or(cell).joined(cell);
            }
        }
        if (from && to) {
            draw_arc(scene, {from->centre().x, row.bottom() + 2}, {to->centre().x, row.bottom() + 2}, area.h - 6,
                     view.theme.y.ink);
        }
    }

    std::vector<CodeTree> trees_;
    mutable std::optional<Reading> last_;
};

} // namespace

std::size_t block_data_steps(const Place& place) {
    const inspect::Part& part = place.part();
    return 1 + (place.state.by_bit ? static_cast<std::size_t>(part.end - part.data) : part.tokens);
}

std::unique_ptr<Stretch> block_data_chapter(const Place& place) {
    return std::make_unique<BlockData>(place);
}

} // namespace huffviz::ui::files
