#pragma once

#include "lessons/parts.hpp"
#include "lessons/proof/argument.hpp"
#include "lessons/proof/tree_figures.hpp"

#include <array>
#include <memory>
#include <string>
#include <vector>

namespace huffviz::ui::proof {

/// A chapter of the argument.
struct ChapterPlan {
    const char* name;
    ProofStep::Part part; ///< The last of those that it tells.
    // Catalogue keys.
    const char* title;
    const char* position; ///< The title in a word or two.
    const char* claim;
};
inline constexpr std::array chapter_plans{
    ChapterPlan{"plan", ProofStep::Part::plan, "proof.title_proof", "proof.part_plan", "proof.claim_plan"},
    ChapterPlan{"full-tree", ProofStep::Part::full_tree, "proof.part_full", "proof.part_full", "proof.claim_full"},
    ChapterPlan{"greedy-choice", ProofStep::Part::lemma_1, "proof.title_lemma_1", "proof.part_lemma_1",
                "proof.claim_lemma_1"},
    ChapterPlan{"substructure", ProofStep::Part::lemma_2, "proof.title_lemma_2", "proof.part_lemma_2",
                "proof.claim_lemma_2"},
    ChapterPlan{"induction", ProofStep::Part::repeat, "proof.part_repeat", "proof.part_repeat", "proof.claim_repeat"},
    ChapterPlan{"size-and-time", ProofStep::Part::size_and_time, "proof.part_size", "proof.part_size",
                "proof.claim_size"},
    ChapterPlan{"theorem", ProofStep::Part::conclusion, "proof.part_theorem", "proof.part_theorem",
                "proof.claim_theorem"}};
inline constexpr const char* beat_chapter = "beat";

const ChapterPlan& plan_of(const ToldStep& told);

std::unique_ptr<Chapter> make_argument_chapter(const Model& model, std::shared_ptr<const Argument> argument,
                                               const ChapterPlan& plan);
std::unique_ptr<Chapter> make_beat_huffman(const Model& model);

// What both kinds of chapter show.

/// A symbol's codeword in `tree`, in the tone of the nearest node above it that has one.
RowLook row_in(const Subject& subject, const CodeTree& tree, SymbolIndex symbol, const Looks& looks);
/// What is to be shown or done, above the other figures.
Figure claim_figure(std::string title, std::string claim, const Theme& theme);
/// Lays the figures out above the subject's note, if it has one.
Scene lay_out_with_note(const Subject& subject, const View& view, std::vector<Figure> figures);

} // namespace huffviz::ui::proof
