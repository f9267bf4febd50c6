#pragma once

#include "model/document.hpp"
#include "proof/code_tree.hpp"
#include "text/catalogue.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui::proof {

/// The table that the lesson argues about, always with a binary code. It is the user's, unless that has too many
/// symbols to follow by eye; then it is their heaviest few.
class Subject {
public:
    static constexpr std::size_t most_symbols = 32;
    /// Not a power of two, so that the fixed-length tree has a node to splice out.
    static constexpr std::size_t sample_size = 6;

    Subject(const Problem& problem, const Catalogue& say);

    [[nodiscard]] const Table& table() const { return table_; }
    [[nodiscard]] const Catalogue& say() const { return say_; }
    [[nodiscard]] const Forest& huffman_tree() const { return huffman_tree_; }
    [[nodiscard]] Weight optimum() const { return optimum_; }
    [[nodiscard]] bool is_whole() const { return is_whole_; }
    /// Says how this differs from the user's problem; empty if it does not.
    [[nodiscard]] const std::string& note() const { return note_; }

    /// From an index in the user's table to one in this, and back.
    [[nodiscard]] std::optional<SymbolIndex> shown(std::optional<SymbolIndex> original) const;
    [[nodiscard]] SymbolIndex original(SymbolIndex shown) const { return originals_[shown]; }

    /// A node as captions call it: d:16 for a symbol, and by its weight for any other.
    [[nodiscard]] std::string name(const CodeTree& tree, NodeId node) const;
    [[nodiscard]] std::string figure(Weight weight) const;
    /// a − b, with a minus sign if it is negative.
    [[nodiscard]] std::string difference(Weight a, Weight b) const;

private:
    const Catalogue& say_;
    std::vector<SymbolIndex> originals_;
    Table table_;
    Forest huffman_tree_;
    Weight optimum_;
    bool is_whole_;
    std::string note_;
};

} // namespace huffviz::ui::proof
