#pragma once

#include "lessons/chosen_table.hpp"
#include "lessons/parts.hpp"
#include "limit/package_merge.hpp"
#include "model/archive.hpp"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {

struct LimitState {
    std::optional<std::uint64_t> table; ///< See ChosenTable.
    std::optional<std::uint64_t> limit; ///< Until one is chosen, the lesson takes one that binds.

    [[nodiscard]] LimitState for_new_table() const { return {.limit = limit}; }
    void keep(Archive& archive) {
        archive.number("specimen", table);
        archive.number("limit", limit);
    }
};

/// The lesson's one example: a table, a limit, and the cheapest code within it.
struct LimitedCode {
    explicit LimitedCode(const Model& model);

    LimitState state;
    ChosenTable chosen;
    std::size_t depth; ///< Of Huffman's tree.
    std::size_t least; ///< The limits on offer.
    std::size_t loosest;
    std::size_t limit;
    PackageMerge run;
    Forest tree;
    std::vector<PackageRow> all_rows; ///< At the loosest limit. They tell the cost at each of the others.

    [[nodiscard]] const Problem& huffman() const { return *chosen.problem(); }
    [[nodiscard]] const Table& table() const { return huffman().table; }
    [[nodiscard]] Weight cost_at(std::size_t bits) const { return all_rows[bits - 1].cost; }
    /// As a share of Huffman's cost.
    [[nodiscard]] double loss_at(std::size_t bits) const {
        return share(cost_at(bits) - huffman().cost, huffman().cost);
    }
    [[nodiscard]] bool is_free() const { return cost_at(limit) == huffman().cost; }
};

/// 2 to that power: 128, or 2^40 where the digits would be too many to read.
std::string power_of_two_text(std::size_t exponent);

/// What all the chapters share: the example, and the menus that change it.
class LimitChapter : public Chapter, public Subject, public Controls {
public:
    LimitChapter(const Model& model, std::shared_ptr<const LimitedCode> code)
        : Chapter(model), owner_(std::move(code)), code_(*owner_) {}

    [[nodiscard]] std::string subject() const override { return code_.chosen.name(); }
    [[nodiscard]] std::vector<Control> subjects() const override;
    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override;

private:
    std::shared_ptr<const LimitedCode> owner_;

protected:
    const LimitedCode& code_;
};

} // namespace huffviz::ui
