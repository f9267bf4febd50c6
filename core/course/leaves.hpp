#pragma once

#include "code/code.hpp"
#include "course/format.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::course {

/// A byte, or EOF.
using Symbol = std::size_t;
inline constexpr Symbol eof = 256;
inline constexpr std::size_t symbol_count = 257;

using Counts = std::array<std::uint64_t, symbol_count>;

struct Leaf {
    Symbol symbol = 0;
    std::string word;
    bool operator==(const Leaf&) const = default;
};

/// A tree is its leaves, from left to right. The codeword of a lone leaf is empty.
using Leaves = std::vector<Leaf>;

/// With 1 for EOF, where the format has it.
Counts counts_of(std::string_view original, const Format& format);

/// The tree that the format's rules give.
Leaves huffman_leaves(const Counts& counts, const Format& format);

/// What tables call a symbol: a, 0xE4 or EOF.
std::string name_of(Symbol symbol);

/// The symbols that occur, in rising order. There must be one.
Table table_of_counts(const Counts& counts);

/// A tree as a table and its code, in rising order of symbol. A symbol's second leaf weighs 0.
struct WeighedCode {
    Table table;
    Code code;
};
WeighedCode weighed(Leaves leaves, const Counts& counts);

/// The codewords by symbol, ready to be packed or compared many bits at a time.
class Codebook {
public:
    /// Up to window_bits of a codeword, as a number.
    struct Piece {
        std::uint64_t value = 0;
        unsigned length = 0;
    };

    /// A symbol with two leaves gets the shorter codeword.
    explicit Codebook(std::span<const Leaf> leaves);

    [[nodiscard]] bool has(Symbol symbol) const { return has_[symbol]; }
    [[nodiscard]] const std::string& word(Symbol symbol) const { return words_[symbol]; }
    [[nodiscard]] std::span<const Piece> pieces(Symbol symbol) const { return pieces_[symbol]; }
    /// Σ count × length.
    [[nodiscard]] std::uint64_t bits_for(const Counts& counts) const;

    static constexpr std::size_t run = 6;
    /// The codewords of the next `run` bytes. If they are longer than window_bits, or one is missing, so is the length.
    [[nodiscard]] Piece joined(const char* bytes) const {
        Piece all;
#pragma GCC unroll 6
        for (std::size_t i = 0; i < run; ++i) {
            const Piece& piece = whole_[static_cast<std::uint8_t>(bytes[i])];
            all = {all.value << piece.length | piece.value, all.length + piece.length};
        }
        return all;
    }

private:
    std::array<bool, symbol_count> has_{};
    std::array<std::string, symbol_count> words_;
    std::array<std::vector<Piece>, symbol_count> pieces_;
    std::array<Piece, symbol_count> whole_{};
};

/// Digits as pieces.
std::vector<Codebook::Piece> pieces_of(std::string_view digits);

} // namespace huffviz::course
