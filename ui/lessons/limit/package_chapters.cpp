#include "lessons/limit/package_chapters.hpp"

#include "figures/pseudocode.hpp"
#include "figures/ribbon.hpp"
#include "lessons/limit/coin_rows.hpp"
#include "scene/layout.hpp"
#include "text/spelling.hpp"

#include <array>
#include <optional>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// What a step does, and to which row. Each is spelled as the letter that lights its lines of pseudocode.
struct RowStep {
    enum Kind : char { sort = 's', pair = 'p', merge = 'm', take = 't', count = 'c' };
    Kind kind = sort;
    std::size_t row = 0;

    [[nodiscard]] bool is_taking() const { return kind == take || kind == count; }
    [[nodiscard]] bool has_taken(std::size_t other) const { return is_taking() && other >= row; }
};

RowStep row_step(std::size_t step, std::size_t rows) {
    if (step < 2 * rows - 1) {
        return {step == 0 ? RowStep::sort : step % 2 == 1 ? RowStep::pair : RowStep::merge, (step + 1) / 2};
    }
    return step + 1 == 3 * rows ? RowStep{RowStep::count, 0} : RowStep{RowStep::take, 3 * rows - 2 - step};
}

/// A coin for each symbol, lightest first.
std::vector<CoinItem> bare_coins(const LimitedCode& code, bool is_faint) {
    std::vector<CoinItem> items;
    for (const Weight weight : code.run.rows.front().front) {
        const std::size_t place = items.size();
        items.push_back({.symbol = code.run.order[place], .weight = weight, .column = px(place), .is_faint = is_faint});
    }
    return items;
}

/// The packages made from the row above, each under its pair.
std::vector<CoinItem> fresh_packages(const PackageRow& above, const Theme& theme) {
    std::vector<CoinItem> items;
    for (std::size_t i = 0; 2 * i + 1 < above.front.size(); ++i) {
        items.push_back({.package = i,
                         .weight = above.front[2 * i] + above.front[2 * i + 1],
                         .column = px(2 * i) + 0.5F,
                         .tone = theme.x,
                         .shows_string = true});
    }
    return items;
}

std::vector<CoinItem> merged_items(const PackageMerge& run, std::size_t index, RowStep now, const Theme& theme) {
    const PackageRow& row = run.rows[index];
    std::vector<CoinItem> items;
    for (std::size_t i = 0, packages = 0; i < row.front.size(); ++i) {
        CoinItem item{.weight = row.front[i], .column = px(i), .is_faint = now.has_taken(index) && i >= row.taken};
        if (row.is_package[i]) {
            item.package = packages++;
            item.tone = theme.x;
            item.shows_string = now.is_taking() ? !item.is_faint && now.has_taken(index - 1) : index == now.row;
        } else {
            item.symbol = run.order[i - packages];
            item.tone = now.has_taken(index) ? std::optional(theme.z) : std::nullopt;
        }
        items.push_back(item);
    }
    return items;
}

/// How often each symbol has been taken.
Figure tally_figure(const LimitedCode& code, RowStep now, const Catalogue& say, const View& view) {
    const auto chip = [&code, &say, now, taken = view.theme.z](std::size_t place) {
        const std::vector<PackageRow>& rows = code.run.rows;
        std::size_t times = 0;
        for (std::size_t row = now.row; row < rows.size() && now.is_taking(); ++row) {
            times += place < rows[row].symbols_taken ? 1U : 0U;
        }
        const SymbolIndex symbol = code.run.order[place];
        const bool stands_out = now.kind == RowStep::count || (now.is_taking() && place < rows[now.row].symbols_taken);
        return Chip{symbol_name(code.table().symbols[symbol], say) + "×" + std::to_string(times),
                    stands_out ? std::optional(taken) : std::nullopt, symbol, times == 0};
    };
    return chips_figure("tally", code.table().size(), chip, 0, view).headed(say("limit.tally"));
}

} // namespace

std::string CoinsChapter::caption(std::size_t step) const {
    constexpr std::array keys{"limit.coins", "limit.coin_values", "limit.coins_of_tree", "limit.coin_problem"};
    const Table& table = code_.table();
    return say_(keys.at(step), {{"symbol", symbol_name(table.symbols[code_.run.order.front()], say_)},
                                {"n", example_length()},
                                {"limit", code_.limit},
                                {"symbols", count_text(table.size())},
                                {"worth", count_text(table.size() - 1)}});
}

Scene CoinsChapter::scene(std::size_t step, const View& view) const {
    const std::size_t count = code_.table().size();
    // The flattest full tree has its lightest symbols at the depth `least`, and the others one higher.
    const std::size_t higher = (std::size_t{1} << code_.least) - count;
    const auto length_at = [&](std::size_t place) -> std::size_t {
        if (step == full_tree) {
            return place + higher < count ? code_.least : code_.least - 1;
        }
        return step < full_tree && place == 0 ? example_length() : 0;
    };
    CoinRows rows{.table = code_.table(), .say = say_, .columns = count, .shows_values = step != coins};
    for (std::size_t bit = code_.limit; bit > 0; --bit) {
        std::vector<CoinItem>& row = rows.rows.emplace_back(bare_coins(code_, false));
        for (std::size_t place = 0; place < row.size(); ++place) {
            row[place].tone = bit <= length_at(place) ? std::optional(view.theme.z) : std::nullopt;
        }
    }
    return lay_out(view, {coin_rows_figure(std::move(rows), view)});
}

std::string PackageMergeChapter::caption(std::size_t step) const {
    const PackageMerge& run = code_.run;
    const Table& table = code_.table();
    const auto [kind, index] = row_step(step, run.rows.size());
    const PackageRow& row = run.rows[index];
    const Fact number("n", index + 1);
    const Fact value("value", "1/" + power_of_two_text(run.rows.size() - index));
    if (kind == RowStep::sort) {
        return say_(run.rows.size() == 1 ? "limit.sort_one_row" : "limit.sort", {value});
    }
    if (kind == RowStep::pair) {
        const PackageRow& above = run.rows[index - 1];
        return say_(above.is_package.size() % 2 == 0 ? "limit.pair" : "limit.pair_odd",
                    {{"n", index},
                     {"value", value.value},
                     {"first", weight_text(table, above.front[0])},
                     {"second", weight_text(table, above.front[1])},
                     {"sum", weight_text(table, above.front[0] + above.front[1])}});
    }
    if (kind == RowStep::merge) {
        return say_("limit.merge", {number, value});
    }
    if (kind == RowStep::count) {
        return say_("limit.count", {{"symbol", symbol_name(table.symbols[run.order.front()], say_)},
                                    {"n", run.code[run.order.front()].size()},
                                    {"limit", code_.limit}});
    }
    if (index + 1 == run.rows.size()) {
        return say_(table.size() == 1 ? "limit.take_lone" : "limit.take",
                    {{"count", count_text(row.taken)}, {"worth", count_text(table.size() - 1)}});
    }
    return say_(row.taken == 0 ? "limit.unpack_none" : "limit.unpack",
                {number, {"packages", count_text(row.taken / 2)}, {"count", count_text(row.taken)}});
}

Scene PackageMergeChapter::scene(std::size_t step, const View& view) const {
    const PackageMerge& run = code_.run;
    const RowStep now = row_step(step, run.rows.size());
    CoinRows rows{.table = code_.table(),
                  .say = say_,
                  .columns = run.rows.back().is_package.size(),
                  .heaviest = run.rows.back().front.back(),
                  .current = now.row};
    for (std::size_t i = 0; i < run.rows.size(); ++i) {
        if (!now.is_taking() && i > now.row) {
            rows.rows.push_back(bare_coins(code_, true));
        } else if (now.kind == RowStep::pair && i == now.row) {
            rows.rows.push_back(fresh_packages(run.rows[i - 1], view.theme));
        } else {
            rows.rows.push_back(merged_items(run, i, now, view.theme));
        }
    }
    const Pseudocode code = parse_pseudocode(say_("limit.pseudocode"), std::string(1, now.kind));
    return lay_out(view,
                   {main_figure(coin_rows_figure(std::move(rows), view)), if_room(pseudocode_figure(code, view.theme)),
                    tally_figure(code_, now, say_, view).in_own_row()});
}

} // namespace huffviz::ui
