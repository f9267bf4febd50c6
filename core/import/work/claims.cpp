#include "import/work/claims.hpp"

#include "base/unicode.hpp"
#include "code/canonical.hpp"
#include "code/kraft.hpp"
#include "code/typed_code.hpp"

#include <algorithm>
#include <compare>
#include <cstdint>
#include <iterator>
#include <optional>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::input {
namespace {

constexpr std::size_t most_of_claim_quoted = 40;

Fact quoted_claim(std::string_view name, std::string_view text) {
    return {name, shortened(text, most_of_claim_quoted)};
}

/// Fails with the first character that is no digit.
tl::expected<std::string, char32_t> codeword_digits(std::string_view text, std::size_t arity) {
    std::string digits;
    for (std::size_t at = arity == 2 && text.starts_with("0b") ? 2 : 0; at < text.size();) {
        const char32_t character = next_code_point(text, at);
        const std::optional<char> digit = typed_digit(character, arity);
        if (!digit) {
            return tl::unexpected(character);
        }
        digits += *digit;
    }
    return digits;
}

Result<Table> table_of_claims(std::span<const Claim> claims, bool weighed) {
    std::vector<Row> rows;
    std::set<std::string> named;
    for (const Claim& claim : claims) {
        rows.push_back({printed_symbol(claim.name), weighed ? claim.weight : "1"});
        if (!named.insert(rows.back().symbol).second) {
            return fail("coding.two_codewords", {quoted_claim("symbol", rows.back().symbol)});
        }
    }
    return check_table(rows, true).map_error([](const std::vector<Fault>& faults) { return faults.front().notice; });
}

/// The claim about each symbol of the table.
Result<std::vector<const Claim*>> claims_by_symbol(std::span<const Claim> claims, const Table& table) {
    std::vector<Printed> names;
    std::ranges::transform(claims, std::back_inserter(names), &Claim::name);
    SymbolFinder finder(table, best_naming(table, names).naming);
    std::vector<const Claim*> about(table.size());
    for (const Claim& claim : claims) {
        const std::optional<SymbolIndex> symbol = finder.find(claim.name);
        if (!symbol) {
            return fail("coding.code_symbol_unknown", {quoted_claim("text", claim.name.text)});
        }
        if (std::exchange(about[*symbol], &claim) != nullptr) {
            return fail("coding.two_codewords", {quoted_claim("symbol", table.symbols[*symbol])});
        }
    }
    if (const auto missing = std::ranges::find(about, nullptr); missing != about.end()) {
        const auto symbol = static_cast<SymbolIndex>(missing - about.begin());
        return fail("coding.no_codeword", {quoted_claim("symbol", table.symbols[symbol])});
    }
    return about;
}

/// For a length, that many zeros.
Result<std::string> claimed_word(const std::string& text, const Work& work, SymbolIndex symbol) {
    const Fact name = quoted_claim("symbol", work.table.symbols[symbol]);
    // The second bound keeps the code's cost within a Weight.
    const auto limit =
        static_cast<std::size_t>(std::min<Uint128>(max_typed_codeword, ~Uint128{0} / work.table.total.units()));
    if (work.form == Work::Form::lengths) {
        const std::uint32_t length = whole_number(text).value_or(0);
        if (length == 0 || length > limit) {
            return fail("check.bad_length", {name, quoted_claim("text", text), {"limit", limit}});
        }
        return std::string(length, '0');
    }
    const auto digits = codeword_digits(text, work.arity);
    if (!digits) {
        return fail("coding.codeword_digit", {name,
                                              quoted_claim("text", text),
                                              {"digit", to_utf8(digits.error())},
                                              {"last", branch_digits.substr(work.arity - 1, 1)}});
    }
    if (digits->size() > limit) {
        return fail("coding.codeword_too_long", {name, {"limit", limit}});
    }
    return digits->empty() ? fail("coding.no_codeword", {name}) : Result<std::string>(*digits);
}

} // namespace

bool is_codeword(std::string_view text, std::size_t arity) {
    return !codeword_digits(text, arity).value_or("").empty();
}

NamingFit best_naming(const Table& table, std::span<const Printed> names) {
    NamingFit best;
    for (const Naming naming :
         {Naming::by_name, Naming::by_character_number, Naming::by_weight, Naming::from_one, Naming::from_zero}) {
        SymbolFinder finder(table, naming);
        std::set<SymbolIndex> found;
        for (const Printed& name : names) {
            if (const std::optional<SymbolIndex> symbol = finder.find(name)) {
                found.insert(*symbol);
            }
        }
        best = found.size() > best.found ? NamingFit{naming, found.size()} : best;
        if (best.found == table.size()) {
            break;
        }
    }
    return best;
}

Result<Work> work_of(std::span<const Claim> claims, Work::Form form, const Table* table, std::size_t arity) {
    const bool lists_weights = std::ranges::none_of(claims, &std::string::empty, &Claim::weight);
    Result<Table> symbols = table != nullptr ? *table : table_of_claims(claims, lists_weights);
    if (!symbols) {
        return fail(symbols.error());
    }
    Work work{.form = form, .table = std::move(*symbols), .weighed = table != nullptr || lists_weights, .arity = arity};
    const auto about = table != nullptr ? claims_by_symbol(claims, *table) : std::vector<const Claim*>();
    if (!about) {
        return fail(about.error());
    }
    for (SymbolIndex symbol = 0; symbol < work.table.size(); ++symbol) {
        const Claim& claim = table != nullptr ? *(*about)[symbol] : claims[symbol];
        Result<std::string> word = claimed_word(claim.word, work, symbol);
        if (!word) {
            return fail(word.error());
        }
        work.code.push_back(std::move(*word));
        if (lists_weights && exact_weight(claim.weight) != work.table.text(work.table.weights[symbol])) {
            work.other_weights = true;
        }
    }
    if (form == Work::Form::lengths) {
        if (const KraftSum kraft = kraft_sum(work.code, arity); std::is_gt(kraft.against_one)) {
            return fail("check.impossible_lengths", {quoted_claim("sum", kraft.text)});
        }
        work.code = canonical(work.code, arity);
    }
    return work;
}

} // namespace huffviz::input
