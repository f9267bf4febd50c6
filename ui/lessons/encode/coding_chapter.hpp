#pragma once

#include "codec/message.hpp"
#include "figures/trees.hpp"
#include "lessons/encode/state.hpp"
#include "lessons/encode/stream_rows.hpp"
#include "lessons/parts.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

/// What encoding, rebuilding the tree and decoding share: the code in use, its tree, and the message that is sent.
class CodingChapter : public Chapter, public Rows, public Controls {
public:
    explicit CodingChapter(const Model& model);

    [[nodiscard]] RowLook row(std::size_t step, SymbolIndex symbol, const Theme& theme) const override;
    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override;

protected:
    /// The symbol that a step encodes or emits.
    [[nodiscard]] virtual std::optional<SymbolIndex> symbol_at(std::size_t step) const = 0;
    /// The row of controls that edits what is coded.
    [[nodiscard]] virtual std::vector<Control> editors() const = 0;

    [[nodiscard]] const Table& table() const { return problem_->table; }
    [[nodiscard]] std::size_t arity() const { return problem_->trace.rules.arity; }
    [[nodiscard]] const Code& code() const { return other_code_.empty() ? problem_->code : other_code_; }
    [[nodiscard]] const Forest& tree() const { return other_code_.empty() ? problem_->code_tree() : other_tree_; }
    [[nodiscard]] std::string code_name() const;
    [[nodiscard]] std::string amount(std::size_t digits) const;
    [[nodiscard]] std::string name_of(SymbolIndex symbol) const;
    /// With a name short enough to stand over one digit.
    [[nodiscard]] Chip chip_of(SymbolIndex symbol, std::optional<Tone> tone) const;

    /// The node that the digits lead to from the root.
    [[nodiscard]] NodeId node_at(std::string_view digits) const;
    /// The code's tree without weights, and with the way down to `marked` in a tone.
    [[nodiscard]] Trees code_tree(NodeId marked, Tone tone) const;
    /// As a figure, with a ring around the node that it follows.
    [[nodiscard]] Figure ringed(const Trees& trees, const View& view) const;
    /// The width that a digit needs for each symbol of a message to fit above its codeword.
    [[nodiscard]] float digit_width(const Message& message) const;

    /// Changes one of the digits that were received to the next, and shows what they then decode to. `unflipped` is as
    /// in EncodeState.
    [[nodiscard]] Actions flip(std::string digits, std::size_t position, std::string unflipped = "") const;

    EncodeState state_;
    std::optional<std::string> typed_message_;
    std::vector<std::string> symbols_; ///< Of the message, known to the table or not.
    Coded sent_;

private:
    bool my_code_usable_ = false;
    Code other_code_; ///< Empty while Huffman's is in use.
    Forest other_tree_;
};

std::unique_ptr<Chapter> make_encode_chapter(const Model& model);
std::unique_ptr<Chapter> make_rebuild_chapter(const Model& model);
std::unique_ptr<Chapter> make_decode_chapter(const Model& model);

} // namespace huffviz::ui
