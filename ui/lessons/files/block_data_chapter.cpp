#include "figures/trees.hpp"
#include "inspect/excerpt.hpp"
#include "lessons/files/bit_row.hpp"
#include "lessons/files/bytes_figure.hpp"
#include "lessons/files/chapter.hpp"
#include "lessons/files/code_tree.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui::files {
namespace {

/// A token of a block, of which some bits or all have been read.
struct TokenReading {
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

/// Decodes a block's data. Step 0 has read nothing, and the two chapters differ in what each later step reads.
class BlockData : public FileChapter {
public:
    BlockData(const Model& model, const ShownFile& shown) : FileChapter(model, shown), trees_(trees_of(shown)) {}

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step == 0) {
            return say_("files.where_does_it_end");
        }
        const TokenReading& now = reading(step);
        const inspect::Token& token = now.placed().token;
        if (!now.is_whole()) {
            return unfinished_caption(now);
        }
        const char* const copy_key = token.length > token.distance ? "files.copy_of_itself" : "files.copy";
        const char* const other_key = token.symbol == inspect::end_of_block ? "files.block_end" : "files.literal";
        return say_(token.is_copy() ? copy_key : other_key,
                    {{"word", now.placed().pieces[0].digits},
                     {"symbol", symbol_label(inspect::Slot::litlen, token.symbol, shown_)},
                     {"length", token.length},
                     {"distance", count_text(token.distance)}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        using enum inspect::Slot;
        const TokenReading& now = reading(step);
        const BitRow bits = bits_of(now, view.theme);
        std::vector figures{
            main_figure(tree_in(trees_, litlen)->figure({now.path_in(litlen), view.theme.x}, say_, view))};
        if (const CodeTree* const distances = tree_in(trees_, dist);
            distances != nullptr && distances->code.is_used()) {
            const std::string path = now.path_in(dist);
            Figure figure = distances->figure({path, view.theme.y}, say_, view).named("distances");
            if (distances->code.symbols.size() > handful) {
                figure.sizes = {*figure.cramped}; // Or it would take the room of the main tree.
            }
            figures.push_back(with_need(path.empty() ? Need::welcome : Need::needed, std::move(figure)));
        }
        figures.push_back(bits.figure(say_, view));
        figures.push_back(output_figure(output_of(now), say_, view.theme));
        return beside_parts(inspect::Section::Kind::data, std::move(figures), view);
    }

protected:
    /// For a step after the first.
    [[nodiscard]] virtual TokenReading read_at(std::size_t step) const = 0;

    [[nodiscard]] TokenReading whole_token(std::uint64_t number) const {
        TokenReading now{excerpt_of(shown_.file(), shown_.part_index(), inspect::SeekBy::token, number)};
        now.read = now.token_bits();
        return now;
    }

    /// The caption, the scene and the controls of a step share one seek.
    const TokenReading& reading(std::size_t step) const {
        if (!last_ || last_->first != step) {
            last_.emplace(step, step == 0 ? TokenReading{whole_token(0).excerpt} : read_at(step));
        }
        return last_->second;
    }

private:
    [[nodiscard]] std::string unfinished_caption(const TokenReading& now) const {
        const std::vector<inspect::Piece> begun = now.begun();
        const inspect::Piece& piece = begun.back();
        if (!piece.is_codeword) {
            return say_("files.extra_bit");
        }
        if (piece.digits != now.placed().pieces[begun.size() - 1].digits) {
            return say_(piece.digits.back() == '0' ? "files.go_left" : "files.go_right", {{"word", piece.digits}});
        }
        return say_(piece.slot == inspect::Slot::dist ? "files.distance_leaf" : "files.length_leaf",
                    {{"word", piece.digits}, {"symbol", symbol_label(piece.slot, piece.value, shown_)}});
    }

    [[nodiscard]] BitRow bits_of(const TokenReading& now, const Theme& theme) const {
        const auto label = [&](const inspect::Piece& piece) {
            return piece.is_codeword ? symbol_label(piece.slot, piece.value, shown_)
                                     : "+" + std::to_string(piece.value);
        };
        BitRow row;
        const std::vector<inspect::Piece> begun = now.begun();
        for (std::size_t i = 0; i < now.excerpt.tokens.size(); ++i) {
            const std::vector<inspect::Piece>& pieces = now.excerpt.tokens[i].pieces;
            for (std::size_t j = 0; j < pieces.size(); ++j) {
                const inspect::Piece& piece = pieces[j];
                if (i < now.excerpt.current) {
                    row.add(piece.digits, label(piece), piece.is_codeword);
                } else if (i == now.excerpt.current && j < begun.size()) {
                    row.add(begun[j].digits, begun[j].digits == piece.digits ? label(piece) : "", piece.is_codeword,
                            piece.slot == inspect::Slot::dist ? theme.y : theme.x);
                    row.add_unread(piece.digits.substr(begun[j].digits.size()));
                } else {
                    row.add_unread(piece.digits);
                }
            }
        }
        return row;
    }

    [[nodiscard]] Output output_of(const TokenReading& now) const {
        const std::string written = now.is_whole() ? now.excerpt.written : "";
        return {.tail = now.excerpt.recent + written,
                .size = now.excerpt.output_size + written.size(),
                .fresh = written.size(),
                .distance = now.is_whole() ? now.placed().token.distance : 0,
                .is_text = shown_.may_be_text()};
    }

    std::vector<CodeTree> trees_;
    mutable std::optional<std::pair<std::size_t, TokenReading>> last_; ///< With its step.
};

/// The first three tokens, a copy, and the last token.
class SomeSymbols final : public BlockData {
public:
    SomeSymbols(const Model& model, const ShownFile& shown) : BlockData(model, shown) {
        constexpr std::uint32_t first_few = 3;
        const std::vector<inspect::PlacedToken> tokens = whole_token(0).excerpt.tokens;
        std::set numbers{shown.part().tokens - 1};
        for (std::uint32_t number = 0; number < std::min(first_few, shown.part().tokens); ++number) {
            numbers.insert(number);
        }
        const auto is_plain_copy = [](const inspect::PlacedToken& placed) {
            return placed.token.is_copy() && placed.token.length <= placed.token.distance;
        };
        const auto is_copy = [](const inspect::PlacedToken& placed) { return placed.token.is_copy(); };
        auto copy = std::ranges::find_if(tokens, is_plain_copy);
        copy = copy != tokens.end() ? copy : std::ranges::find_if(tokens, is_copy);
        if (copy != tokens.end()) {
            numbers.insert(static_cast<std::uint32_t>(copy - tokens.begin()));
        }
        numbers_.assign(numbers.begin(), numbers.end());
    }

    [[nodiscard]] std::size_t last_step() const override { return numbers_.size(); }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        const std::uint32_t passed = step < 2 ? 0 : numbers_[step - 1] - numbers_[step - 2] - 1;
        const std::string sentence = BlockData::caption(step);
        return passed == 0 ? sentence : say_("files.later", {{"count", count_text(passed)}, {"sentence", sentence}});
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        FilesState state = shown_.state;
        state.by_bit = false;
        const Place same{"every_symbol", step == 0 ? 0 : numbers_[step - 1] + 1};
        return {Control::button("in_full", say_("files.all_steps", {{"count", count_text(shown_.part().tokens + 1)}}),
                                {state, same})};
    }

private:
    [[nodiscard]] TokenReading read_at(std::size_t step) const override { return whole_token(numbers_[step - 1]); }

    std::vector<std::uint32_t> numbers_;
};

/// A token or a bit a step.
class EverySymbol final : public BlockData {
public:
    using BlockData::BlockData;

    [[nodiscard]] std::size_t last_step() const override {
        const inspect::Part& part = shown_.part();
        return shown_.state.by_bit ? static_cast<std::size_t>(part.end - part.data) : part.tokens;
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        const TokenReading& now = reading(step);
        const auto bit_step = static_cast<std::size_t>(now.placed().bit) + now.read;
        const std::size_t token_step = step == 0 ? 0 : now.excerpt.number + 1;
        const auto choose = [state = shown_.state, bit_step, token_step](std::size_t option) {
            FilesState changed = state;
            changed.by_bit = option == 1;
            return Actions{changed, Place{"every_symbol", changed.by_bit ? bit_step : token_step}};
        };
        return {back_button("decode"),
                Control::choice(Control::Kind::tabs, "step_by", "", {say_("files.by_symbol"), say_("files.by_bit")},
                                shown_.state.by_bit ? 1 : 0, choose)};
    }

private:
    [[nodiscard]] TokenReading read_at(std::size_t step) const override {
        if (!shown_.state.by_bit) {
            return whole_token(step - 1);
        }
        TokenReading now{excerpt_of(shown_.file(), shown_.part_index(), inspect::SeekBy::bit, step - 1)};
        now.read = step - static_cast<std::size_t>(now.placed().bit);
        return now;
    }
};

} // namespace

std::unique_ptr<Chapter> some_symbols_chapter(const Model& model, const ShownFile& shown) {
    return std::make_unique<SomeSymbols>(model, shown);
}

std::unique_ptr<Chapter> every_symbol_chapter(const Model& model, const ShownFile& shown) {
    return std::make_unique<EverySymbol>(model, shown);
}

} // namespace huffviz::ui::files
