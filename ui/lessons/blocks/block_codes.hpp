#pragma once

#include "figures/line_chart.hpp"
#include "lessons/chosen_table.hpp"
#include "lessons/parts.hpp"
#include "model/archive.hpp"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {

struct BlocksState {
    std::optional<std::uint64_t> table; ///< See ChosenTable.
    bool is_typed = false;              ///< Until it is, the lesson makes up a message.
    std::string message;

    [[nodiscard]] BlocksState for_new_table() const { return {}; }
    void keep(Archive& archive) {
        archive.number("specimen", table);
        archive.flag("is_typed", is_typed);
        archive.typing("message", message);
    }
};

/// Huffman's code for the blocks of some length.
struct BlockCode {
    Table blocks;
    Forest tree;
    double bits_a_block = 0;
};

/// The lesson's one source, and its codes for blocks of N = 1, 2 and on to 8, or as far as is instant.
struct BlockCodes {
    explicit BlockCodes(const Model& model);

    // The lesson's own tables, after the first, as ChosenTable numbers them.
    static constexpr std::uint64_t uneven_table = 2;
    static constexpr std::uint64_t tenths_table = 3;

    BlocksState state;
    ChosenTable chosen;
    double bound; ///< The entropy.
    std::vector<BlockCode> codes;

    [[nodiscard]] const Table& table() const { return chosen.problem()->table; }
    [[nodiscard]] double bits_a_symbol(std::size_t n) const {
        return codes[n - 1].bits_a_block / static_cast<double>(n);
    }
    /// The first N that does worse than the one before, by enough to show in three decimals.
    [[nodiscard]] std::optional<std::size_t> first_setback() const;
    /// The entropy, and the bits a symbol for N up to `known`.
    [[nodiscard]] LineChart chart(std::size_t known, const Catalogue& say, const Theme& theme) const;
};

/// What all the chapters share: the source, and the menu that changes it.
class BlocksChapter : public Chapter, public Subject {
public:
    BlocksChapter(const Model& model, std::shared_ptr<const BlockCodes> source)
        : Chapter(model), owner_(std::move(source)), source_(*owner_) {}

    [[nodiscard]] std::string subject() const override { return source_.chosen.name(); }
    [[nodiscard]] std::vector<Control> subjects() const override {
        return source_.chosen.choices([](std::size_t choice) { return BlocksState{choice}; });
    }

private:
    std::shared_ptr<const BlockCodes> owner_;

protected:
    const BlockCodes& source_;
};

} // namespace huffviz::ui
