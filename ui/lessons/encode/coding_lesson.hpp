#pragma once

#include "codec/message.hpp"
#include "figures/ribbon.hpp"
#include "figures/trees.hpp"
#include "lessons/encode/state.hpp"
#include "lessons/parts.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

/// What encoding, rebuilding the tree and decoding share: the code in use, the message that is sent, and a tree above
/// labelled rows.
class CodingLesson : public Chapter, public Rows, public Controls, public Clicking {
public:
    explicit CodingLesson(const Model& model);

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
    [[nodiscard]] Trees code_figure(NodeId marked, Tone tone) const;
    /// Draws it, with a ring around the node that it follows.
    void draw_tree(Scene& scene, const Trees& figure, Rect area, const View& view) const;

    static constexpr float row_spacing = 8;
    [[nodiscard]] static float ribbon_height(const View& view);
    [[nodiscard]] static float chips_height(const View& view) { return ribbon_height(view) * ribbon_digit_share; }
    /// Of some ribbons and one row of chips.
    [[nodiscard]] static float rows_height(std::size_t ribbons, const View& view);
    /// Takes the strip for the rows off the bottom of `area`.
    static Rect cut_rows(Scene& scene, Rect& area, float height, const View& view);
    /// Takes a row off the top of `rows`, writes its name and figure on the left, and gives the rest of it.
    static Rect cut_row(Scene& scene, Rect& rows, float height, ShapeId id, const std::string& name,
                        const std::string& figure, const View& view);

    /// Changes one digit of `digits` to the next, and shows what that decodes to.
    [[nodiscard]] Actions flip(std::string digits, std::size_t position) const;

    EncodeState state_;
    std::optional<std::string> typed_message_;
    std::vector<std::string> symbols_; ///< Of the message, known to the table or not.
    Coded sent_;

private:
    bool my_code_usable_ = false;
    Code other_code_; ///< Empty while Huffman's is in use.
    Forest other_tree_;
};

std::unique_ptr<Chapter> make_trie_lesson(const Model& model);
std::unique_ptr<Chapter> make_decode_lesson(const Model& model);

} // namespace huffviz::ui
