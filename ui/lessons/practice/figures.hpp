#pragma once

#include "practice/answers.hpp"
#include "scene/figure.hpp"
#include "scene/view.hpp"
#include "text/catalogue.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

/// What the questions give and ask for, on the screen and on paper alike. The exercise must outlive its figures.
struct ExerciseFigures {
    const Exercise& exercise;
    const Catalogue& say;
    View view;

    [[nodiscard]] Tone outline() const { return {view.theme.muted, view.theme.page}; }

    /// The symbols above their weights.
    [[nodiscard]] Figure weights() const;
    /// The symbols above the codewords to encode with. Where `clickable`, each is the item of its SymbolIndex.
    [[nodiscard]] Figure code(bool clickable = false) const;
    /// A word's symbols above their codewords.
    [[nodiscard]] Figure coded_word(const Message& word) const;
    /// The tree whose paths spell the exercise's code.
    [[nodiscard]] Figure code_tree(bool with_codewords = false) const;

    /// Each is the item of its index. Those whose letters `chosen` has are marked, and those of `judged` coloured.
    [[nodiscard]] Figure candidates(std::string_view chosen, std::string_view judged) const;
    /// One candidate's tree, with why it could or could not be Huffman's.
    [[nodiscard]] Figure candidate_tree(std::size_t index) const;

    /// What a drill starts from,
    [[nodiscard]] Figure drill_given(Topic topic) const;
    /// and the tree in which its answer can be seen.
    [[nodiscard]] Figure drill_tree(Topic topic) const;

    /// Where a row is `selected`, each is the item of its index.
    [[nodiscard]] Figure ht_table(const AnswerLines& lines, std::optional<std::size_t> selected = std::nullopt) const;

    /// An array with numbered slots, of which those past the `labels` are empty,
    [[nodiscard]] Figure heap_array(const std::string& name, std::vector<std::string> labels, std::size_t slots,
                                    Tone tone) const;
    /// and the same above its tree, which a cramped figure leaves out.
    [[nodiscard]] Figure heap(const std::string& name, std::vector<std::string> labels, std::size_t slots,
                              Tone tone) const;
};

/// For symbols that are numbered apart from those of the table on show, so that neither lights the other.
View unlit(View view);
void forget_symbols(Scene& scene);

/// The weights of the heap that the question gives.
std::vector<std::string> heap_labels(const Exercise& exercise);

} // namespace huffviz::ui
