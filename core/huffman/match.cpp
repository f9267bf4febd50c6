#include "huffman/match.hpp"

#include "code/canonical.hpp"
#include "huffman/within_limits.hpp"
#include "text/count_text.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <string>
#include <utility>

namespace huffviz {
namespace {

/// A table and the code to be matched, with their rows in one order.
struct Listing {
    Table table;
    Code code;
    std::optional<bool> sorted;
};

Listing reordered(const Listing& listing, std::span<const SymbolIndex> order) {
    Listing other = listing;
    other.sorted = !*listing.sorted;
    for (SymbolIndex i = 0; i < order.size(); ++i) {
        other.table.symbols[i] = listing.table.symbols[order[i]];
        other.table.weights[i] = listing.table.weights[order[i]];
        other.code[i] = listing.code[order[i]];
    }
    return other;
}

/// UTF-8 sorts by code point when it is sorted by byte.
std::vector<SymbolIndex> code_point_order(const Table& table) {
    std::vector<SymbolIndex> order(table.size());
    std::iota(order.begin(), order.end(), SymbolIndex{0});
    std::ranges::sort(order, {}, [&](SymbolIndex symbol) -> const std::string& { return table.symbols[symbol]; });
    return order;
}

/// For a sorted table. Empty where the text was not kept, or is not this table's.
std::vector<SymbolIndex> first_seen_order(const Table& table, const CountedText& counted) {
    CountOptions options = counted.options;
    options.sorted = false;
    std::vector<SymbolIndex> order;
    for (const Row& row : count_text(counted.text, options).value_or(Source{}).rows) {
        const auto found = std::ranges::lower_bound(table.symbols, row.symbol);
        if (found == table.symbols.end() || *found != row.symbol) {
            return {};
        }
        order.push_back(static_cast<SymbolIndex>(found - table.symbols.begin()));
    }
    return order;
}

/// Adds the rules under the name of each book that has them, or else unnamed.
void add_match(const Rules& rules, std::optional<bool> sorted, std::vector<Match>& matches) {
    const std::size_t before = matches.size();
    for (const Convention& book : conventions()) {
        if (book.rules.ties == rules.ties && (rules.canonical || book.rules.left == rules.left) &&
            sorted.value_or(book.sorts_text) == book.sorts_text) {
            Match& match = matches.emplace_back(Match{book.rules, &book, sorted});
            match.rules.arity = rules.arity;
            match.rules.canonical = rules.canonical;
        }
    }
    if (matches.size() == before) {
        matches.push_back({rules, nullptr, sorted});
    }
}

void add_matches(const Listing& listing, std::size_t arity, std::vector<Match>& matches) {
    const auto code_under = [&](const Rules& rules) {
        return huffman_within_limits(listing.table, rules).map(code_of).value_or(Code());
    };
    for (std::size_t ties = 0; ties < ties_names.size(); ++ties) {
        Rules rules{.ties = static_cast<Ties>(ties), .arity = arity};
        // The tie rule alone settles the lengths.
        const Code plain = code_under(rules);
        if (!std::ranges::equal(plain, listing.code, {}, &std::string::size, &std::string::size)) {
            continue;
        }
        if (canonical(plain, arity) == listing.code) {
            add_match({.ties = rules.ties, .arity = arity, .canonical = true}, listing.sorted, matches);
        }
        for (std::size_t left = 0; left < left_names.size(); ++left) {
            rules.left = static_cast<Left>(left);
            if (code_under(rules) == listing.code) {
                add_match(rules, listing.sorted, matches);
            }
        }
    }
}

/// The symbols of a counted text in the order that its table does not have. Empty if there is none.
std::vector<SymbolIndex> other_order(const Table& table, const std::optional<CountedText>& counted) {
    if (!counted) {
        return {};
    }
    const auto order = counted->options.sorted ? first_seen_order(table, *counted) : code_point_order(table);
    return order.size() == table.size() ? order : std::vector<SymbolIndex>();
}

/// Runs every setting on the rows in this order, and tests the codes in the table's own.
std::optional<Code> find_code_in_order(const Table& table, std::span<const SymbolIndex> order, std::size_t arity,
                                       const std::function<bool(const Code&)>& passes) {
    Table listed = table;
    std::ranges::transform(order, listed.weights.begin(), [&](SymbolIndex symbol) { return table.weights[symbol]; });
    for (std::size_t ties = 0; ties < ties_names.size(); ++ties) {
        for (Rules rules : {Rules{}, {.left = Left::heavier}, {.left = Left::index}, {.canonical = true}}) {
            rules.ties = static_cast<Ties>(ties);
            rules.arity = arity;
            Code words = huffman_within_limits(listed, rules).map(code_of).value_or(Code());
            if (words.empty()) {
                continue;
            }
            Code code(table.size());
            for (std::size_t i = 0; i < order.size(); ++i) {
                code[order[i]] = std::move(words[i]);
            }
            if (passes(code)) {
                return code;
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Code> find_huffman_code(const Table& table, std::size_t arity, const std::optional<CountedText>& counted,
                                      const std::function<bool(const Code&)>& passes) {
    std::vector<SymbolIndex> order(table.size());
    std::iota(order.begin(), order.end(), SymbolIndex{0});
    if (std::optional<Code> code = find_code_in_order(table, order, arity, passes)) {
        return code;
    }
    order = other_order(table, counted);
    return order.empty() ? std::nullopt : find_code_in_order(table, order, arity, passes);
}

std::vector<Match> matching_settings(const Table& table, const Code& code, std::size_t arity,
                                     const std::optional<CountedText>& counted) {
    std::vector<Match> matches;
    if (code.size() != table.size()) {
        return matches;
    }
    const Listing given{table, code, counted ? std::optional(counted->options.sorted) : std::nullopt};
    add_matches(given, arity, matches);
    if (const std::vector<SymbolIndex> order = other_order(table, counted); !order.empty()) {
        add_matches(reordered(given, order), arity, matches);
    }
    std::ranges::stable_sort(
        matches, {}, [](const Match& match) { return std::pair(match.rules.canonical, match.convention == nullptr); });
    return matches;
}

} // namespace huffviz
