#include "huffman/verdict.hpp"
#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"
#include "import/cells/vocabulary.hpp"
#include "import/read_table.hpp"
#include "import/work/claims.hpp"
#include "import/work/entries.hpp"
#include "import/work/shapes.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace huffviz::input {
namespace {

using ItemRow = std::vector<Printed>;

bool heads_lengths(std::string_view heading) {
    return has_one_of(lower_case(heading), {"len", "depth", "码长", "长度", "深度", "位数"});
}

bool heads_codewords(std::string_view heading) {
    return !heads_lengths(heading) && (has(lower_case(heading), "code") || heading_of(heading) == Heading::derived);
}

/// Decides what each column of a listing holds.
class ListingReader {
public:
    ListingReader(EntryColumns columns, const WorkOptions& options)
        : rows_(std::move(columns.rows)), headings_(std::move(columns.headings)), options_(options) {
        choose_symbol_column();
        drop_remarks();
        add_blank_symbols(columns.short_rows);
    }

    /// Figures count as symbols only where the entries are plain to see.
    [[nodiscard]] std::size_t different_symbols(bool with_figures) const {
        std::set<std::string_view> names;
        for (const ItemRow& row : rows_) {
            if (with_figures || !row[symbol_column_].is_figure()) {
                names.insert(row[symbol_column_].text);
            }
        }
        return names.size();
    }

    /// Nothing if no column holds codewords or lengths.
    [[nodiscard]] std::optional<Result<Work>> read(bool speaks_of_lengths) const {
        const std::optional<std::size_t> words = options_.lengths ? std::nullopt : codeword_column();
        const std::optional<std::size_t> lengths = length_column(speaks_of_lengths);
        const bool has_words = words && (!lengths || (words != lengths && count_codewords(*words) == rows_.size()) ||
                                         (count_codewords(*words) == rows_.size() && !speaks_of_lengths));
        if (rows_.empty() || (!has_words && !lengths)) {
            return std::nullopt;
        }
        const std::size_t word_column = has_words ? *words : *lengths;
        const std::optional<std::size_t> weights = weight_column(word_column);
        std::vector<Claim> claims;
        for (const ItemRow& row : rows_) {
            const bool unnamed = weights == symbol_column_ && options_.table == nullptr;
            claims.push_back({unnamed ? Printed{'a', default_symbol(claims.size())} : row[symbol_column_],
                              weights ? row[*weights].text : "", row[word_column].text});
        }
        return work_of(claims, has_words ? Work::Form::codewords : Work::Form::lengths, options_.table, options_.arity);
    }

private:
    template <typename Test>
    [[nodiscard]] std::size_t count(std::size_t column, Test test) const {
        return static_cast<std::size_t>(
            std::ranges::count_if(rows_, [&](const ItemRow& row) { return test(row[column]); }));
    }
    [[nodiscard]] std::size_t count_codewords(std::size_t column) const {
        return count(column, [&](const Printed& item) { return is_codeword(item.text, options_.arity); });
    }
    [[nodiscard]] ItemRow column_of(std::size_t column) const {
        ItemRow items;
        for (const ItemRow& row : rows_) {
            items.push_back(row[column]);
        }
        return items;
    }

    /// The one that names most of the table's symbols, or else has the most that are no figures. Of equals, the first.
    void choose_symbol_column() {
        std::tuple<std::size_t, std::size_t, bool> best;
        for (std::size_t column = 0; column < headings_.size(); ++column) {
            const NamingFit fit =
                options_.table != nullptr ? best_naming(*options_.table, column_of(column)) : NamingFit();
            const std::size_t names = count(column, [](const Printed& item) { return !item.is_figure(); });
            // Weights and places stand in for names only where no column has any.
            const bool stands_in = fit.naming >= Naming::by_weight;
            const bool headed = heading_of(headings_[column]) == Heading::symbol;
            const std::tuple score(stands_in ? fit.found / 2 : fit.found, names, headed);
            if (column == 0 || score > best) {
                best = score;
                symbol_column_ = column;
                naming_ = fit.naming;
            }
        }
    }

    /// A line such as "WPL = 224" or "Encoded: 0101" looks like an entry, but names a word that is no symbol.
    void drop_remarks() {
        const auto is_short = [](const Printed& name) { return name.kind != 'w' || has(name.text, "EOF"); };
        if (options_.table != nullptr) {
            SymbolFinder finder(*options_.table, naming_);
            std::erase_if(rows_, [&](const ItemRow& row) {
                return !finder.find(row[symbol_column_]) && !is_short(row[symbol_column_]);
            });
        } else if (2 * count(symbol_column_, is_short) > rows_.size()) {
            std::erase_if(rows_, [&](const ItemRow& row) { return !is_short(row[symbol_column_]); });
        }
    }

    /// A line end that is printed as it is leaves a blank line above the rest of its entry.
    void add_blank_symbols(std::vector<PrintedLine>& short_rows) {
        std::erase_if(short_rows,
                      [](const PrintedLine& row) { return !std::ranges::all_of(row.items, &Printed::is_figure); });
        const auto has_symbol = [&](const Printed& name) {
            return options_.table == nullptr || SymbolFinder(*options_.table, Naming::by_name).find(name);
        };
        std::vector<Printed> blanks{{'s', " "}, {'s', "\n"}, {'s', "\t"}};
        std::erase_if(blanks, [&](const Printed& name) { return !has_symbol(name); });
        std::ranges::stable_sort(short_rows, {}, &PrintedLine::after_gap);
        for (std::size_t i = 0; i < std::min(short_rows.size(), blanks.size()); ++i) {
            ItemRow& row = rows_.emplace_back(short_rows[i].items);
            row.insert(row.begin() + static_cast<std::ptrdiff_t>(symbol_column_), blanks[i]);
        }
    }

    /// Counts of 1 and 10, or bytes in binary, look like codewords too. Of equals, the last.
    [[nodiscard]] std::optional<std::size_t> codeword_column() const {
        std::optional<std::size_t> chosen;
        std::tuple<bool, std::size_t, bool, bool> best;
        for (std::size_t column = 0; column < headings_.size() && !rows_.empty(); ++column) {
            const std::size_t words = count_codewords(column);
            const std::size_t length = rows_.front()[column].text.size();
            const std::tuple score(heads_codewords(headings_[column]), words,
                                   count(column, [](const Printed& item) { return item.text.starts_with('0'); }) > 0,
                                   count(column, [&](const Printed& item) { return item.text.size() != length; }) > 0);
            const bool may_be = column != symbol_column_ && heading_of(headings_[column]) != Heading::weight;
            if (may_be && 2 * words >= rows_.size() && score >= best) {
                best = score;
                chosen = column;
            }
        }
        return chosen;
    }

    /// No tree with two children at every node is as deep as it has leaves.
    [[nodiscard]] std::optional<std::size_t> length_column(bool speaks_of_lengths) const {
        const bool known = speaks_of_lengths || options_.lengths;
        const auto is_length = [&](const Printed& item) {
            const std::size_t length = whole_number(item.text).value_or(0);
            return options_.lengths || (length > 0 && !item.text.starts_with('0') && (known || length < rows_.size()));
        };
        for (std::size_t column = headings_.size(); column-- > 0;) {
            const bool may_be = column != symbol_column_ && heading_of(headings_[column]) != Heading::weight;
            if (may_be && count(column, is_length) == rows_.size()) {
                return column;
            }
        }
        return std::nullopt;
    }

    /// Whether a column only repeats what the row's place, symbol or codeword says.
    [[nodiscard]] bool follows_from_others(std::size_t column, std::size_t word_column) const {
        bool counts_up = column < symbol_column_;
        bool is_length = true;
        bool is_character = true;
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const std::size_t number = whole_number(rows_[i][column].text).value_or(0);
            counts_up = counts_up && number == whole_number(rows_[0][column].text).value_or(0) + i;
            is_length = is_length && number == rows_[i][word_column].text.size();
            is_character = is_character && numbered_character(static_cast<char32_t>(number)) ==
                                               printed_symbol(rows_[i][symbol_column_]);
        }
        return counts_up || is_length || is_character;
    }

    [[nodiscard]] std::optional<std::size_t> weight_column(std::size_t word_column) const {
        std::optional<std::size_t> chosen;
        for (std::size_t column = headings_.size(); column-- > 0;) {
            const auto is_weight = [](const Printed& item) { return !exact_weight(item.text).empty(); };
            if (column == word_column || count(column, is_weight) < rows_.size()) {
                continue;
            }
            const Heading heading = heading_of(headings_[column]);
            if (heading == Heading::weight || (column == symbol_column_ && names_weights(headings_[column]))) {
                return column;
            }
            const bool has_other_use = column == symbol_column_ || heading == Heading::label ||
                                       heading == Heading::derived || follows_from_others(column, word_column);
            chosen = has_other_use ? chosen : column;
        }
        return chosen;
    }

    std::vector<ItemRow> rows_;
    std::vector<std::string> headings_;
    const WorkOptions& options_;
    std::size_t symbol_column_ = 0;
    Naming naming_ = Naming::by_name;
};

using Section = std::span<const PrintedLine>;

/// All the lines, and then each run of entries with its heading: programs print the counts, then the code.
std::vector<Section> sections_of(Section lines) {
    constexpr std::size_t most_sections = 8;
    std::vector<Section> sections{lines};
    std::size_t begin = 0;
    for (std::size_t end = 1; end <= lines.size() && sections.size() <= most_sections; ++end) {
        const bool starts_another = end == lines.size() || !lines[end].has_figure() || lines[end].after_gap ||
                                    has_any(lines[end - 1].text.substr(lines[end - 1].text.size() - 1), "}]");
        if (starts_another && lines[end - 1].has_figure() && end - begin < lines.size()) {
            sections.push_back(lines.subspan(begin, end - begin));
            begin = end;
        }
    }
    return sections;
}

/// Takes the weights of a code that lists none from another section, if that has just its symbols.
void weigh_from_sections(Work& work, std::span<const Section> sections, Section own) {
    for (const Section section : sections) {
        const char* const end = section.back().text.data() + section.back().text.size();
        const Result<Source> source =
            section.data() == own.data() ? fail("") : read_table({section.front().text.data(), end});
        const Result<Table> table = source.and_then([](const Source& read) { return make_table(read.rows); });
        if (!table || table->size() != work.table.size()) {
            continue;
        }
        std::vector<Claim> claims;
        for (SymbolIndex symbol = 0; symbol < work.code.size(); ++symbol) {
            claims.push_back({{'s', work.table.symbols[symbol]}, "", work.code[symbol]});
        }
        if (Result<Work> weighed = work_of(claims, Work::Form::codewords, &*table, work.arity)) {
            weighed->form = work.form;
            work = std::move(*weighed);
            return;
        }
    }
}

/// Codewords or lengths with no symbols, in table order.
std::optional<Result<Work>> read_bare(Section lines, const WorkOptions& options, bool speaks_of_lengths) {
    EntryColumns columns{.headings = {"", ""}};
    for (const PrintedLine& line : lines) {
        for (const Printed& item : line.items) {
            const std::size_t place = columns.rows.size();
            const bool is_name =
                item.kind == 'a' || (item.kind == 's' && !item.is_figure() && is_one_character(item.text));
            if (is_name || (item.is_figure() && options.table != nullptr && place == options.table->size())) {
                return std::nullopt;
            }
            if (item.is_figure()) {
                const std::string name = options.table ? options.table->symbols[place] : default_symbol(place);
                columns.rows.push_back({{'s', name}, item});
            }
        }
    }
    return ListingReader(std::move(columns), options).read(speaks_of_lengths);
}

/// Any listing can be read down its columns, so what is wrong with that reading says little.
bool is_transposed(const std::vector<PrintedLine>& entries) {
    return entries.empty() || entries.front().text.empty();
}

/// More symbols are better; then codewords rather than lengths, a prefix code, and symbols that are no figures.
std::tuple<std::size_t, bool, bool, bool> merit_of(const Work& work) {
    return {work.code.size(), work.form == Work::Form::codewords, prefix_clashes(work.code).empty(),
            !std::ranges::all_of(work.table.symbols, all_digits)};
}

} // namespace

std::optional<Result<Work>> read_listing(Section lines, const WorkOptions& options) {
    const std::vector<Section> sections = sections_of(lines);
    const bool of_lengths = std::ranges::any_of(lines, [](const PrintedLine& line) {
        return (!line.has_figure() || line.items.front().kind == 'w') && heads_lengths(line.text);
    });
    std::optional<Work> best;
    Section best_section;
    std::optional<Notice> error; // Of the reading that names the most symbols.
    std::size_t most_named = 0;
    for (const Section section : sections) {
        for (const std::vector<PrintedLine>& entries : ways_to_divide(section)) {
            const ListingReader reader(columns_of(entries), options);
            std::optional<Result<Work>> work = reader.read(of_lengths);
            const std::size_t named =
                is_transposed(entries) ? 0 : reader.different_symbols(entries.size() == section.size());
            if (work && *work && (!best || merit_of(**work) > merit_of(*best))) {
                best = std::move(**work);
                best_section = section;
            } else if (work && !*work && named > most_named) {
                most_named = named;
                error = work->error();
            }
        }
    }
    // With no table to count against, a part that can be read must not hide the fault of the whole.
    if (best && options.table == nullptr && most_named > best->code.size()) {
        best.reset();
    }
    if (!best || best->code.size() < 2) {
        if (std::optional<Result<Work>> bare = read_bare(lines, options, of_lengths); bare && (*bare || !error)) {
            return bare;
        }
    }
    if (!best) {
        return error ? std::optional<Result<Work>>(fail(*error)) : std::nullopt;
    }
    if (!best->weighed) {
        weigh_from_sections(*best, std::span(sections).subspan(1), best_section);
    }
    return std::move(*best);
}

} // namespace huffviz::input
