#pragma once

#include "base/notice.hpp"
#include "table/table.hpp"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

// What the readers of listings, brackets and HT share.
namespace huffviz::input {

/// A token of the table reader, with the quotes of a string taken off.
struct Printed {
    char kind = 'o'; ///< As Token::kind.
    std::string text;

    [[nodiscard]] bool is_mark() const { return std::string_view("naws").find(kind) == std::string_view::npos; }
    /// A number, or a string of digits.
    [[nodiscard]] bool is_figure() const;
    bool operator==(const Printed&) const = default;
};

/// A line of a program's output, or the part of one that is about one symbol.
struct PrintedLine {
    std::vector<Printed> items;
    std::string_view text; ///< The whole line.
    bool after_gap = false;

    [[nodiscard]] bool has_figure() const;
};

/// The lines that are not blank. The text must outlive them.
std::vector<PrintedLine> printed_lines(std::string_view source);

/// The symbol that an item spells or names: "space" and \n as well as a.
std::string printed_symbol(const Printed& item);

/// How a program refers to the symbols of a table.
enum class Naming : std::uint8_t { by_name, by_character_number, by_weight, from_one, from_zero };

/// Finds the symbols that items refer to. Equal weights go to their symbols in table order.
class SymbolFinder {
public:
    SymbolFinder(const Table& table, Naming naming);
    std::optional<SymbolIndex> find(const Printed& item);

private:
    [[nodiscard]] std::optional<SymbolIndex> named(const std::string& name) const;
    [[nodiscard]] std::optional<SymbolIndex> numbered(std::uint32_t character) const;

    const Table& table_;
    Naming naming_;
    std::unordered_map<std::string_view, SymbolIndex> names_;
    std::multimap<std::string, SymbolIndex> unclaimed_; ///< By weight.
};

/// In decimal, or in hex after 0x.
std::optional<std::uint32_t> whole_number(std::string_view text);

/// A weight as Table::text spells it. Empty for what is none.
std::string exact_weight(std::string_view text);

} // namespace huffviz::input
