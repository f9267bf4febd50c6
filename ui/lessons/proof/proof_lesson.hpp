#pragma once

#include "lessons/parts.hpp"
#include "lessons/proof/page.hpp"
#include "lessons/proof/state.hpp"
#include "proof/argument.hpp"

#include <cstddef>
#include <memory>
#include <vector>

namespace huffviz::ui::proof {

/// What the argument and Beat Huffman have in common.
class ProofLesson : public Chapter, public Rows, public Controls, public Clicking {
public:
    explicit ProofLesson(const Model& model)
        : Chapter(model), state_(model.states.get<ProofState>()), subject_(*problem_, say_) {}

    [[nodiscard]] bool code_is_final(std::size_t /*step*/) const override { return subject_.is_whole(); }

protected:
    /// The tabs that lead from the argument to Beat Huffman and back.
    [[nodiscard]] Control mode_tabs() const;
    /// A symbol's codeword in `tree`, in the tone of the nearest node above it that has one.
    [[nodiscard]] RowLook row_in(const CodeTree& tree, SymbolIndex symbol, const Looks& looks) const;

    ProofState state_;
    Subject subject_;
};

/// The user's own tree at first, and after each of their exchanges.
std::vector<CodeTree> own_trees(const Table& table, const ProofState& state);
/// The tree that the user chose to start from.
CodeTree chosen_tree(const Table& table, const ProofState& state);
/// The proof from that tree. Unless it is the user's own, its two lightest leaves are first set apart.
std::vector<ProofStep> argument_of(const Subject& subject, const ProofState& state);

/// See LessonKind::retellings.
void retell_with_lemmas(Model& model);

std::unique_ptr<Chapter> make_argument(const Model& model);
std::unique_ptr<Chapter> make_beat_huffman(const Model& model);

} // namespace huffviz::ui::proof
