#include "blocks/extension.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>

namespace huffviz {
namespace {

/// Only a lone symbol, which always has one run, can get this far.
constexpr std::size_t longest_run = 1000;

/// Of all the blocks' names together.
constexpr std::uint64_t most_name_bytes = 64'000'000;

/// Why there is no n-th extension, if there is none.
std::optional<Notice> obstacle(const Table& table, std::size_t n) {
    std::size_t runs = 1;
    for (std::size_t length = 0; length < n; ++length, runs *= table.size()) {
        if (length == longest_run) {
            return Notice{"blocks.too_long", {{"most", length}}};
        }
        if (runs > max_symbols / table.size()) {
            return Notice{"blocks.too_many",
                          {{"n", n}, {"count", table.size()}, {"limit", max_symbols}, {"most", length}}};
        }
    }
    std::uint64_t symbol_bytes = 0;
    for (const std::string& symbol : table.symbols) {
        symbol_bytes += symbol.size();
    }
    Uint128 total = 1;
    Uint128 denominator = 1;
    runs = 1;
    for (std::size_t length = 0; length < n; ++length) {
        // Each symbol stands at each place of a block once for every way to fill the other places.
        if (length > 0 && symbol_bytes * (length + 1) * runs > most_name_bytes) {
            return Notice{"blocks.names_too_long",
                          {{"n", n}, {"limit", most_name_bytes / 1'000'000}, {"most", length}}};
        }
        runs *= table.size();
        // As in any table, the total must leave room for the cost of the deepest tree.
        if (total > ~Uint128{0} / std::max<std::size_t>(runs, 256) / table.total.units() ||
            denominator > max_denominator / table.denominator) {
            return Notice{"blocks.too_precise", {{"n", n}, {"most", length}}};
        }
        total *= table.total.units();
        denominator *= table.denominator;
    }
    return std::nullopt;
}

/// Each run, followed by each symbol.
Table lengthened(const Table& runs, const Table& table, std::string_view joint) {
    Table longer{.total = Weight(runs.total.units() * table.total.units()),
                 .denominator = runs.denominator * table.denominator};
    for (SymbolIndex run = 0; run < runs.size(); ++run) {
        for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
            longer.rows.push_back(longer.size());
            longer.symbols.emplace_back(runs.symbols[run]).append(joint).append(table.symbols[symbol]);
            longer.weights.emplace_back(runs.weights[run].units() * table.weights[symbol].units());
        }
    }
    return longer;
}

} // namespace

Result<Table> extension(const Table& table, std::size_t n) {
    if (const std::optional<Notice> refusal = obstacle(table, n)) {
        return fail(*refusal);
    }
    for (const std::string_view joint : {"", " ", "·"}) {
        Table runs = table;
        for (std::size_t length = 1; length < n; ++length) {
            runs = lengthened(runs, table, joint);
        }
        if (std::unordered_set<std::string_view>(runs.symbols.begin(), runs.symbols.end()).size() == runs.size()) {
            return runs;
        }
    }
    return fail("blocks.names_clash");
}

Result<Message> into_runs(const Message& message, const Table& table, std::size_t n) {
    if (message.size() % n != 0) {
        return fail("blocks.incomplete", {{"count", message.size()}, {"n", n}, {"missing", n - message.size() % n}});
    }
    Message runs(message.size() / n);
    for (std::size_t i = 0; i < message.size(); ++i) {
        runs[i / n] = runs[i / n] * table.size() + message[i];
    }
    return runs;
}

Message out_of_runs(const Message& runs, const Table& table, std::size_t n) {
    Message message(runs.size() * n);
    for (std::size_t i = 0; i < runs.size(); ++i) {
        for (std::size_t place = n, rest = runs[i]; place-- > 0; rest /= table.size()) {
            message[i * n + place] = rest % table.size();
        }
    }
    return message;
}

} // namespace huffviz
