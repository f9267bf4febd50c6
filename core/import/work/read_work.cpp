#include "import/work/read_work.hpp"

#include "base/unicode.hpp"
#include "code/typed_code.hpp"
#include "import/cells/symbol.hpp"
#include "import/markup/markup.hpp"
#include "import/work/shapes.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz {
namespace {

/// The form a=0,b=10,c=11, in which any punctuation can be a symbol.
Result<Work> read_typed_work(std::string_view text, const Table* table, std::size_t arity) {
    return (table != nullptr ? *table : symbols_of_code(text)).and_then([&](Table symbols) {
        return parse_code(text, symbols, arity).map([&](Code code) {
            return Work{.table = symbols, .weighed = table != nullptr, .code = std::move(code), .arity = arity};
        });
    });
}

std::optional<Result<Work>> read_printed_work(std::string_view text, const input::WorkOptions& options) {
    const std::string clean = input::cleaned(text);
    const std::vector<input::PrintedLine> lines = input::printed_lines(clean);
    if (options.lengths) {
        return input::read_listing(lines, options);
    }
    if (std::optional<Result<Work>> ht = input::read_ht(lines, options)) {
        return ht;
    }
    if (std::optional<Result<Work>> tree = input::read_brackets(lines, options, 2)) {
        return tree;
    }
    // One pair of brackets is a tree only if it is no listing.
    std::optional<Result<Work>> listing = input::read_listing(lines, options);
    std::optional<Result<Work>> tree = input::read_brackets(lines, options, 1);
    return (listing && *listing) || !tree ? listing : tree;
}

/// To the typed form, all of "a (45)" or "code of a" is the symbol.
bool sees_more(const Work& printed, const Work& typed) {
    const auto is_wordy = [](const std::string& symbol) { return characters(symbol).size() > 4; };
    const bool drops_words = std::ranges::all_of(printed.table.symbols, input::is_one_character) &&
                             std::ranges::all_of(typed.table.symbols, is_wordy);
    return printed.code == typed.code && (printed.weighed || drops_words);
}

tl::unexpected<Notice> work_too_long() {
    return fail("check.too_long", {{"limit", max_work_bytes >> 20U}});
}

} // namespace

Result<Work> read_work(std::string_view utf8, const Table* table, std::size_t arity) {
    Result<Work> typed = read_typed_work(utf8, table, arity);
    if (utf8.size() > max_work_bytes) {
        return typed ? std::move(typed) : work_too_long();
    }
    if (typed && table != nullptr) {
        return typed;
    }
    std::optional<Result<Work>> printed = read_printed_work(utf8, {table, arity});
    if (typed) {
        return printed && *printed && sees_more(**printed, *typed) ? std::move(*printed) : std::move(typed);
    }
    const bool looks_typed = utf8.find_first_of("\n>({[") == std::string_view::npos &&
                             (utf8.find('=') != std::string_view::npos || !printed);
    if (printed && (*printed || !looks_typed)) {
        return std::move(*printed);
    }
    return looks_typed ? std::move(typed) : fail("check.no_code");
}

Result<Code> read_code(std::string_view utf8, const Table& table, std::size_t arity) {
    return read_work(utf8, &table, arity).and_then([](Work work) {
        return work.code.empty() ? fail("check.wrong_no_tree") : Result<Code>(std::move(work.code));
    });
}

Result<Work> read_lengths(std::string_view utf8, const Table* table, std::size_t arity) {
    if (utf8.size() > max_work_bytes) {
        return work_too_long();
    }
    return read_printed_work(utf8, {table, arity, true}).value_or(fail("check.no_lengths"));
}

} // namespace huffviz
