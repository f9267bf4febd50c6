#include "lessons/limit/table_decoding.hpp"

#include "code/canonical.hpp"
#include "figures/pseudocode.hpp"
#include "figures/ribbon.hpp"
#include "figures/trees.hpp"
#include "lessons/contender.hpp"
#include "scene/layout.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstdint>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

constexpr std::size_t entries_in_column = 8;
constexpr std::size_t columns_in_sight = 3;
constexpr std::size_t widest_table = 9; ///< In bits, as zlib's first table is.

std::size_t end_of(const Lookup* lookup) {
    return lookup != nullptr ? lookup->position + lookup->entry.bits : 0;
}

} // namespace

TableDecoding::TableDecoding(const Model& model, std::shared_ptr<const LimitedCode> code, Topic topic)
    : LimitChapter(model, std::move(code)), topic_(topic), words_(code_.run.code), order_(canonical_order(words_)),
      tables_(lookup_tables(words_, std::min(topic == Topic::filling ? longest() : (longest() + 1) / 2, widest_table))),
      message_(encode(Message{order_[order_.size() / 3], order_.front(), order_.back()}, words_)),
      lookups_(decode_by_table(message_.digits, tables_)),
      fills_(topic == Topic::second_level                          ? 0
             : words_.size() <= few_symbols && tables_.size() == 1 ? words_.size()
                                                                   : 1) {
    for (std::size_t i = 0; i < tables_.size(); ++i) {
        for (std::size_t first = 0; first < tables_[i].entries.size(); first += entries_in_column) {
            columns_.emplace_back(i, first);
        }
    }
}

std::string TableDecoding::name_of(SymbolIndex symbol) const {
    return symbol_name(code_.table().symbols[symbol], say_, 6);
}

const Lookup* TableDecoding::lookup_at(std::size_t step) const {
    return step > fills_ ? &lookups_[step - fills_ - 1] : nullptr;
}

std::optional<SymbolIndex> TableDecoding::filled_at(std::size_t step) const {
    return step > 0 && step <= fills_ && fills_ == order_.size() ? std::optional(order_[step - 1]) : std::nullopt;
}

std::string TableDecoding::index_text(std::size_t table, std::size_t index) const {
    return fmt::format("{:0{}b}", index, tables_[table].bits);
}

std::string TableDecoding::caption(std::size_t step) const {
    const Fact width("bits", tables_.front().bits);
    if (const Lookup* const lookup = lookup_at(step)) {
        const LookupEntry& entry = lookup->entry;
        const Fact peeked("peeked", index_text(lookup->table, lookup->index));
        if (entry.kind == LookupEntry::Kind::link) {
            return say_("limit.link", {peeked, {"n", entry.bits}, {"table", entry.value + 1}});
        }
        return say_(step == last_step() ? "limit.last_lookup" : "limit.lookup", {peeked,
                                                                                 {"symbol", name_of(entry.value)},
                                                                                 {"n", entry.bits},
                                                                                 {"lookups", lookups_.size()},
                                                                                 {"edges", message_.digits.size()}});
    }
    if (topic_ == Topic::second_level) {
        return second_level_caption();
    }
    if (const std::optional<SymbolIndex> symbol = filled_at(step)) {
        return say_("limit.fill", {{"symbol", name_of(*symbol)},
                                   {"word", words_[*symbol]},
                                   {"n", std::size_t{1} << (tables_.front().bits - words_[*symbol].size())}});
    }
    return step == 0 ? say_("limit.why", {width})
                     : say_(tables_.size() == 1 ? "limit.fill_all" : "limit.fill_linked", {width});
}

std::string TableDecoding::second_level_caption() const {
    std::size_t total = 0;
    for (const LookupTable& table : tables_) {
        total += table.entries.size();
    }
    const bool saves = total < std::uint64_t{1} << longest();
    return say_(
        tables_.size() == 1 ? "limit.no_second_level"
        : saves             ? "limit.second_level"
                            : "limit.second_level_no_gain",
        {{"bits", tables_.front().bits}, {"total", count_text(total)}, {"whole", power_of_two_text(longest())}});
}

Scene TableDecoding::scene(std::size_t step, const View& view) const {
    const Lookup* const lookup = lookup_at(step);
    const char* const lit = lookup == nullptr                               ? (step > 0 ? "f" : "")
                            : lookup->entry.kind == LookupEntry::Kind::link ? "l"
                                                                            : "s";
    std::string digits = message_.digits;
    return lay_out(view,
                   {bits_figure(step, digits, view), main_figure(tables_figure(step, view)), walk_figure(step, view),
                    if_room(pseudocode_figure(parse_pseudocode(say_("limit.decode_pseudocode"), lit), view.theme))});
}

Figure TableDecoding::bits_figure(std::size_t step, std::string& digits, const View& view) const {
    const Lookup* const lookup = lookup_at(step);
    const std::size_t from = lookup != nullptr ? lookup->position : 0;
    const std::size_t to = lookup != nullptr ? from + tables_[lookup->table].bits : 0;
    // The last peek may run past the end, where it sees zeros.
    digits.resize(std::max(digits.size(), to), '0');
    const auto group = [this, lookup, done = view.theme.z](std::size_t i) {
        return Chip{name_of(message_.message[i]),
                    message_.starts[i + 1] == end_of(lookup) ? std::optional(done) : std::nullopt, message_.message[i]};
    };
    const auto accent = [from, to, peeked = view.theme.x.ink](std::size_t i) {
        return from <= i && i < to ? std::optional(peeked) : std::nullopt;
    };
    return ribbon_figure(
               "bits",
               {.id = "bits",
                .digits = digits,
                .starts = {message_.starts.begin(), std::ranges::upper_bound(message_.starts, end_of(lookup))},
                .group = group,
                .accent = accent,
                .cursor = from,
                .longest = message_.digits.size()},
               view)
        .headed(say_("limit.message"))
        .in_own_row();
}

GridRow TableDecoding::entry_row(std::size_t step, std::size_t table, std::size_t index, const Theme& theme) const {
    const LookupEntry& entry = tables_[table].entries[index];
    const std::optional<SymbolIndex> filled = filled_at(step);
    GridRow row{.cells = {index_text(table, index)}};
    // Canonical codewords fill a table from the top down.
    if (entry.kind == LookupEntry::Kind::unused || (step == 0 && fills_ > 0) ||
        (filled && words_[entry.value] > words_[*filled])) {
        row.muted = true;
        return row;
    }
    if (entry.kind == LookupEntry::Kind::link) {
        row.cells.push_back(fmt::format("→ T{}", entry.value + 1));
        row.tone = step == 0 ? std::optional(theme.y) : std::nullopt;
    } else {
        row.cells.push_back(name_of(entry.value));
        row.symbol = entry.value;
        row.tone = row.symbol == filled ? std::optional(theme.z) : std::nullopt;
    }
    row.cells.push_back(std::to_string(entry.bits));
    if (const Lookup* const lookup = lookup_at(step);
        lookup != nullptr && lookup->table == table && lookup->index == index) {
        row.tone = theme.x;
    }
    return row;
}

Grid TableDecoding::column_grid(std::size_t step, std::size_t column, const Theme& theme) const {
    const std::size_t table = columns_[column].first;
    const std::size_t first = columns_[column].second;
    const std::string link = tables_.size() > 1 ? fmt::format("→ T{}", tables_.size()) : "";
    return {.id = ShapeId("lookup") / static_cast<std::size_t>(topic_) / column,
            .headings = {tables_.size() > 1 ? fmt::format("T{}", table + 1) : say_("limit.peek"), say_("limit.symbol"),
                         say_("limit.consume")},
            .widest = {index_text(0, 0), link},
            .rows = std::min(tables_[table].entries.size() - first, entries_in_column),
            .row = [=, this](std::size_t row) { return entry_row(step, table, first + row, theme); }};
}

std::size_t TableDecoding::column_in_sight(std::size_t step) const {
    std::pair<std::size_t, std::size_t> wanted;
    if (const Lookup* const lookup = lookup_at(step)) {
        wanted = {lookup->table, lookup->index};
    } else if (const std::optional<SymbolIndex> filled = filled_at(step)) {
        const std::vector<LookupEntry>& entries = tables_.front().entries;
        wanted.second =
            static_cast<std::size_t>(std::ranges::find(entries, *filled, &LookupEntry::value) - entries.begin());
    }
    return static_cast<std::size_t>(std::ranges::upper_bound(columns_, wanted) - columns_.begin()) - 1;
}

Figure TableDecoding::tables_figure(std::size_t step, const View& view) const {
    constexpr float gap = 8;
    const Grid first = column_grid(step, 0, view.theme); // No other is longer.
    const Size column = grid_figure("", first, view).sizes.front();
    const auto size_of = [&](std::size_t count) { return Size{px(count) * (column.w + gap) - gap, column.h}; };
    const auto draw = [=, this, rows = first.rows](Scene& scene, Rect room) {
        const auto fitting = static_cast<std::size_t>((room.w + gap) / (column.w + gap) + 0.01F);
        const std::size_t shown = std::clamp<std::size_t>(fitting, 1, columns_.size());
        const std::size_t start = std::min(column_in_sight(step) / shown * shown, columns_.size() - shown);
        const float width = (room.w + gap) / px(shown);
        for (std::size_t i = start; i < start + shown; ++i) {
            const Grid grid = column_grid(step, i, view.theme);
            const Rect own = room.cut_left(width);
            draw_grid(scene, grid, {own.x, own.y, own.w - gap, own.h * px(grid.rows + 1) / px(rows + 1)}, view);
        }
        scene.abridged = scene.abridged || shown < columns_.size();
    };
    return {.name = "lookup",
            .heading = say_("limit.table_work", {{"n", step - std::min(step, fills_)}}),
            .sizes = {size_of(std::min(columns_.size(), columns_in_sight))},
            .draw = draw,
            .cramped = size_of(std::min<std::size_t>(columns_.size(), 2)),
            .stretch = {1.2F, 1.4F}};
}

Figure TableDecoding::walk_figure(std::size_t step, const View& view) const {
    const Forest& tree = code_.tree;
    const std::size_t walked = end_of(lookup_at(step));
    const std::optional<SymbolIndex> filled = filled_at(step);
    NodeId reached = filled ? leaf_of(*filled) : NodeId::none;
    for (std::size_t i = 0; i < walked; ++i) {
        const NodeId from = i == 0 || tree.is_leaf(reached) ? tree.root() : reached;
        reached = tree.children(from)[message_.digits[i] == '1' ? 1 : 0];
    }
    const auto look = [&tree, reached, tone = filled ? view.theme.z : view.theme.y](NodeId node) {
        return tree.contains(node, reached) ? NodeLook{.tone = tone, .heavy = true} : NodeLook{};
    };
    return tree_figure({.table = code_.table(),
                        .forest = tree,
                        .say = say_,
                        .roots = {tree.root()},
                        .group = "walk",
                        .look = look,
                        .follow = reached,
                        .weights = false},
                       view)
        .headed(say_("limit.tree_work", {{"n", walked}}));
}

} // namespace huffviz::ui
