#include "import/work/printout.hpp"

#include "base/unicode.hpp"
#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"
#include "import/cells/vocabulary.hpp"
#include "import/tokens/tokens.hpp"

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <system_error>
#include <utility>

namespace huffviz::input {
namespace {

/// Chinese has no spaces, so 字符中的编码为 is one token. It is two phrases around the symbol 中.
void add_phrase(std::string_view phrase, std::vector<Printed>& items) {
    const std::size_t begin = prefix_length(phrase, {"字符", "字母", "汉字", "符号", "结点", "节点"});
    const std::size_t end = phrase.rfind("的");
    if (end == npos || end <= begin || !is_one_character(phrase.substr(begin, end - begin))) {
        items.push_back({'w', std::string(phrase)});
        return;
    }
    if (begin > 0) {
        items.push_back({'w', std::string(phrase.substr(0, begin))});
    }
    items.push_back({'a', std::string(phrase.substr(begin, end - begin))});
    items.push_back({'w', std::string(phrase.substr(end))});
}

} // namespace

bool Printed::is_figure() const {
    return kind == 'n' || (kind == 's' && all_digits(text));
}

bool PrintedLine::has_figure() const {
    return std::ranges::any_of(items, &Printed::is_figure);
}

std::vector<PrintedLine> printed_lines(std::string_view source) {
    Text text(source);
    text.keep(source.size());
    std::vector<PrintedLine> lines;
    bool after_gap = false;
    // A line at a time, since a bracket that is a symbol is never closed.
    for (std::size_t begin = 0, end = 0; begin < source.size(); begin = end + 1) {
        end = std::min(source.find('\n', begin), source.size());
        const Tokens tokens(text, {begin, end});
        PrintedLine line{{}, source.substr(begin, end - begin), std::exchange(after_gap, tokens.size() == 0)};
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            if (tokens.is(i, "w")) {
                add_phrase(tokens[i].text, line.items);
            } else {
                line.items.push_back({tokens[i].kind, tokens.cell(i).text});
            }
        }
        if (!line.items.empty()) {
            lines.push_back(std::move(line));
        }
    }
    return lines;
}

std::string printed_symbol(const Printed& item) {
    if (const std::optional<char> blank = named_whitespace(item.text)) {
        return {*blank};
    }
    return to_nfc(spelled_character(item.text).value_or(item.text));
}

SymbolFinder::SymbolFinder(const Table& table, Naming naming) : table_(table), naming_(naming) {
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        if (naming == Naming::by_weight) {
            unclaimed_.emplace(table.text(table.weights[symbol]), symbol);
        } else {
            names_.emplace(table.symbols[symbol], symbol);
        }
    }
}

std::optional<SymbolIndex> SymbolFinder::named(const std::string& name) const {
    const auto found = names_.find(name);
    return found == names_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<SymbolIndex> SymbolFinder::numbered(std::uint32_t character) const {
    constexpr std::uint32_t eof = 256;
    if (const auto symbol = named(character == eof ? "EOF" : numbered_character(character).value_or(""))) {
        return symbol;
    }
    for (const std::string_view digits : {"0123456789abcdef", "0123456789ABCDEF"}) {
        const std::string byte{'0', 'x', digits[character / 16 % 16], digits[character % 16]};
        if (character < eof && named(byte)) {
            return named(byte);
        }
    }
    return std::nullopt;
}

std::optional<SymbolIndex> SymbolFinder::find(const Printed& item) {
    const std::optional<std::uint32_t> number = whole_number(item.text);
    if (naming_ == Naming::by_character_number) {
        return number ? numbered(*number) : std::nullopt;
    }
    if (naming_ == Naming::from_one || naming_ == Naming::from_zero) {
        const std::size_t place = number ? *number - (naming_ == Naming::from_one ? 1U : 0U) : npos;
        return place < table_.size() ? std::optional(place) : std::nullopt;
    }
    if (naming_ == Naming::by_weight) {
        const auto [first, last] = unclaimed_.equal_range(exact_weight(item.text));
        return first == last ? std::nullopt : std::optional(unclaimed_.extract(first).mapped());
    }
    const std::string symbol = printed_symbol(item);
    std::string other_case = symbol;
    if (symbol.size() == 1 && is_letter(symbol[0])) {
        other_case[0] ^= 'a' ^ 'A';
    }
    for (const std::string& name : {item.text, symbol, other_case, has(symbol, "EOF") ? "EOF" : symbol}) {
        if (named(name)) {
            return named(name);
        }
    }
    return symbol.size() == 1 ? numbered(static_cast<unsigned char>(symbol[0])) : std::nullopt;
}

std::optional<std::uint32_t> whole_number(std::string_view text) {
    const std::size_t mark = prefix_length(text, {"0x", "0X"});
    std::uint32_t number = 0;
    const auto [end, error] =
        std::from_chars(text.data() + mark, text.data() + text.size(), number, mark > 0 ? 16 : 10);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

std::string exact_weight(std::string_view text) {
    return parse_weight(text).map([](Ratio weight) { return to_string(weight); }).value_or("");
}

} // namespace huffviz::input
