#pragma once

#include "codec/message.hpp"
#include "figures/grid.hpp"
#include "lessons/limit/limited_code.hpp"
#include "limit/lookup_tables.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {

/// Decodes a short message with the lookup tables of the limited code, beside the walk down its tree.
class TableDecoding : public LimitChapter {
public:
    [[nodiscard]] std::size_t last_step() const override { return fills_ + lookups_.size(); }
    [[nodiscard]] std::string caption(std::size_t step) const override;
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override;

protected:
    /// Whether the tables start empty, or are full from the start so as to show their second level.
    enum class Topic { filling, second_level };
    TableDecoding(const Model& model, std::shared_ptr<const LimitedCode> code, Topic topic);

private:
    [[nodiscard]] std::string name_of(SymbolIndex symbol) const;
    [[nodiscard]] std::size_t longest() const { return words_[order_.back()].size(); }
    /// Null until decoding starts.
    [[nodiscard]] const Lookup* lookup_at(std::size_t step) const;
    /// The symbol whose entries are filled at this step, if there is just one.
    [[nodiscard]] std::optional<SymbolIndex> filled_at(std::size_t step) const;
    [[nodiscard]] std::string index_text(std::size_t table, std::size_t index) const;
    [[nodiscard]] GridRow entry_row(std::size_t step, std::size_t table, std::size_t index, const Theme& theme) const;
    [[nodiscard]] std::string second_level_caption() const;

    /// `digits` are the message's, and must outlive the figure.
    [[nodiscard]] Figure bits_figure(std::size_t step, std::string& digits, const View& view) const;
    [[nodiscard]] Figure tables_figure(std::size_t step, const View& view) const;
    [[nodiscard]] Figure walk_figure(std::size_t step, const View& view) const;
    /// One of the columns that the tables are cut into.
    [[nodiscard]] Grid column_grid(std::size_t step, std::size_t column, const Theme& theme) const;
    [[nodiscard]] std::size_t column_in_sight(std::size_t step) const;

    Topic topic_;
    const Code& words_;
    std::vector<SymbolIndex> order_; ///< Canonical.
    std::vector<LookupTable> tables_;
    Coded message_;
    std::vector<Lookup> lookups_;
    std::size_t fills_; ///< Steps: one for each symbol, one for all, or none.
    /// A table and its first entry, for each column.
    std::vector<std::pair<std::size_t, std::size_t>> columns_;
};

class OneTableChapter final : public TableDecoding {
public:
    OneTableChapter(const Model& model, std::shared_ptr<const LimitedCode> code)
        : TableDecoding(model, std::move(code), Topic::filling) {}
};

/// The same code, with a first table of half as many bits.
class TwoLevelsChapter final : public TableDecoding {
public:
    TwoLevelsChapter(const Model& model, std::shared_ptr<const LimitedCode> code)
        : TableDecoding(model, std::move(code), Topic::second_level) {}
};

} // namespace huffviz::ui
