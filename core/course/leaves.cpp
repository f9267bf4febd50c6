#include "course/leaves.hpp"

#include "codec/huff_header.hpp"
#include "course/stream.hpp"
#include "huffman/huffman.hpp"

#include <algorithm>
#include <utility>

namespace huffviz::course {
namespace {

void add_table_row(Table& table, Symbol symbol, std::uint64_t count) {
    table.rows.push_back(table.size());
    table.symbols.push_back(name_of(symbol));
    table.weights.emplace_back(count);
    table.total += Weight(count);
}

} // namespace

Counts counts_of(std::string_view original, const Format& format) {
    ByteCounts of_bytes{};
    count_bytes(original, of_bytes);
    Counts counts{};
    std::ranges::copy(of_bytes, counts.begin());
    counts[eof] = format.has_eof ? 1 : 0;
    return counts;
}

std::string name_of(Symbol symbol) {
    constexpr std::string_view hex = "0123456789ABCDEF";
    if (symbol == eof) {
        return "EOF";
    }
    const bool is_text = (symbol >= ' ' && symbol <= '~') || symbol == '\n' || symbol == '\t' || symbol == '\r';
    return is_text ? std::string{static_cast<char>(symbol)} : std::string{'0', 'x', hex[symbol / 16], hex[symbol % 16]};
}

Table table_of_counts(const Counts& counts) {
    Table table;
    for (Symbol symbol = 0; symbol < symbol_count; ++symbol) {
        if (counts[symbol] > 0) {
            add_table_row(table, symbol, counts[symbol]);
        }
    }
    return table;
}

Leaves huffman_leaves(const Counts& counts, const Format& format) {
    Leaves leaves;
    for (Symbol symbol = 0; symbol < symbol_count; ++symbol) {
        if (counts[symbol] > 0) {
            leaves.push_back({symbol});
        }
    }
    if (leaves.size() > 1) {
        Code code = code_of(huffman(table_of_counts(counts), {.ties = format.ties, .left = format.left}).value());
        for (std::size_t i = 0; i < code.size(); ++i) {
            leaves[i].word = std::move(code[i]);
        }
    }
    std::ranges::sort(leaves, {}, &Leaf::word);
    return leaves;
}

WeighedCode weighed(Leaves leaves, const Counts& counts) {
    std::ranges::sort(leaves, {}, [](const Leaf& leaf) { return std::pair(leaf.symbol, leaf.word.size()); });
    WeighedCode theirs;
    for (std::size_t i = 0; i < leaves.size(); ++i) {
        const bool repeats = i > 0 && leaves[i - 1].symbol == leaves[i].symbol;
        add_table_row(theirs.table, leaves[i].symbol, repeats ? 0 : counts[leaves[i].symbol]);
        theirs.code.push_back(leaves[i].word);
    }
    return theirs;
}

std::vector<Codebook::Piece> pieces_of(std::string_view digits) {
    std::vector<Codebook::Piece> pieces;
    for (const char digit : digits) {
        if (pieces.empty() || pieces.back().length == window_bits) {
            pieces.emplace_back();
        }
        pieces.back() = {2 * pieces.back().value + (digit == '1' ? 1 : 0), pieces.back().length + 1};
    }
    return pieces;
}

Codebook::Codebook(std::span<const Leaf> leaves) {
    for (const Leaf& leaf : leaves) {
        if (!std::exchange(has_[leaf.symbol], true) || leaf.word.size() < words_[leaf.symbol].size()) {
            words_[leaf.symbol] = leaf.word;
        }
    }
    for (Symbol symbol = 0; symbol < symbol_count; ++symbol) {
        pieces_[symbol] = pieces_of(words_[symbol]);
        whole_[symbol] = pieces_[symbol].size() == 1 ? pieces_[symbol].front() : Piece{0, window_bits + 1};
    }
}

std::uint64_t Codebook::bits_for(const Counts& counts) const {
    std::uint64_t bits = 0;
    for (Symbol symbol = 0; symbol < symbol_count; ++symbol) {
        bits += counts[symbol] * words_[symbol].size();
    }
    return bits;
}

} // namespace huffviz::course
