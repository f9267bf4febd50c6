#include "base/unicode.hpp"
#include "import/cells/number.hpp"
#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"
#include "import/cells/vocabulary.hpp"
#include "import/propose/reading.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <iterator>
#include <numeric>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_set>
#include <vector>

namespace huffviz::input {
namespace {

constexpr std::size_t most_columns = 64;

/// What a column holds, judged by its first few hundred cells.
struct Profile {
    Profile(std::span<const Record* const> body, std::size_t column, Heading heading) : heading(heading) {
        std::unordered_set<std::string_view> seen;
        for (const Record* row : body.first(std::min<std::size_t>(body.size(), 300))) {
            const Cell& cell = cells.emplace_back((*row)[column]);
            values.push_back(rough_value(cell.text));
            filled += cell.blank() ? 0 : 1;
            numbers += cell.number ? 1 : 0;
            characters += !cell.blank() && is_one_character(cell.text) ? 1 : 0;
            distinct += !cell.blank() && seen.insert((*row)[column].text).second ? 1 : 0;
            whole = whole && (!cell.number || all_digits(cell.text));
            // The last row may be a total, which follows no rule.
            bits = bits && (cell.text.find_first_not_of("01") == npos || (row == body.back() && cell.blank()));
        }
    }
    [[nodiscard]] bool falls() const { return std::ranges::is_sorted(values, std::greater()); }

    /// Strings of bits, some with a leading zero, which no weight has, or with the lengths of a full code.
    [[nodiscard]] bool holds_codewords() const {
        double kraft_sum = 0;
        for (const Cell& cell : cells) {
            kraft_sum += std::exp2(-static_cast<double>(cell.text.size()));
        }
        const bool padded =
            std::ranges::any_of(cells, [](const Cell& c) { return c.text.size() > 1 && c.text[0] == '0'; });
        return bits && ((numbers > 1 && padded) || (numbers > 2 && kraft_sum == 1 && std::ranges::min(values) == 0));
    }

    /// A character's number and its codeword on lines in turn, as courses save a code.
    [[nodiscard]] bool alternates_with_codewords() const {
        std::vector<std::string_view> words;
        for (std::size_t i = 1; i < cells.size(); i += 2) {
            words.push_back(cells[i].text);
        }
        std::ranges::sort(words);
        const auto is_bits = [](std::string_view word) { return word.find_first_not_of("01") == npos; };
        const auto is_prefix = [](std::string_view a, std::string_view b) { return b.starts_with(a); };
        return whole && !bits && cells.size() % 2 == 0 && words.size() > 1 && words[0].starts_with('0') &&
               std::ranges::all_of(words, is_bits) && std::ranges::adjacent_find(words, is_prefix) == words.end();
    }

    /// The places 1 to n in any order, or rising from 1 with ties.
    [[nodiscard]] bool holds_ranks(std::size_t rows) const {
        const std::span places = std::span(values).first(values.size() - (values.size() > 3 ? 1 : 0));
        const bool rising = std::ranges::is_sorted(places) && places[0] == 1 && 2 * distinct > filled;
        const auto is_place = [&](double value) {
            return value == std::floor(value) && value <= static_cast<double>(rows);
        };
        return filled > 1 && std::ranges::all_of(places, is_place) && (distinct >= places.size() || rising);
    }

    /// Whether it holds another column's running totals, in any unit, or the lengths or character codes of its cells.
    [[nodiscard]] bool follows_from(const Profile& other) const {
        const std::size_t count = cells.size() - (cells.size() > 3 ? 1 : 0);
        const double sum = std::accumulate(other.values.begin(), other.values.begin() + std::ptrdiff_t(count), 0.0);
        bool totals = count > 1;
        bool lengths = other.bits;
        bool codes = other.numbers < other.filled;
        double so_far = 0;
        for (std::size_t i = 0; i < count; ++i) {
            const std::string& text = other.cells[i].text;
            std::size_t end = 0;
            so_far += other.values[i];
            totals = totals && std::abs(values[i] / values[count - 1] - so_far / sum) < 0.01;
            lengths = lengths && values[i] == static_cast<double>(text.size());
            codes = codes && is_one_character(text) && (values[i] == next_code_point(text, end) || end < text.size());
        }
        return &other != this && (totals || lengths || codes);
    }

    Heading heading;
    std::vector<Cell> cells;
    std::vector<double> values;
    std::size_t filled = 0;
    std::size_t numbers = 0;
    std::size_t characters = 0;
    std::size_t distinct = 0;
    bool whole = true;
    bool bits = true;
};

class ColumnFinder {
public:
    explicit ColumnFinder(Reading& reading)
        : reading_(reading), rows_(reading.grid.records), border_(reading.grid.border),
          usual_width_(reading.grid.usual_width()) {}

    bool find(const ReadOptions& options) {
        if (!find_body()) {
            return find_weightless();
        }
        std::vector<std::size_t>& numbers = reading_.number_columns;
        const std::optional<std::size_t> symbols = asked_column(options.symbol_column);
        const std::optional<std::size_t> weights = asked_column(options.column);
        reading_.symbol_column = symbols ? symbols : likely_symbols(weights);
        std::erase(numbers, reading_.symbol_column);
        if (weights ? weights == reading_.symbol_column : numbers.empty()) {
            reading_.objection = {"input.same_column"};
        }
        reading_.weight_column = weights ? *weights : numbers.empty() ? fullest_ : likely_weights();
        if (reading_.symbol_column) {
            describe_symbols(symbols.has_value());
        }
        if (!weights && !reading_.objection) {
            describe_weights();
        }
        return true;
    }

private:
    [[nodiscard]] bool is_body(const Record& row) const {
        return !row.comment && row[fullest_].number && (border_ != Border::blanks || row.width() <= usual_width_ + 1);
    }

    /// The column with most numbers shows where the table is. False if there is none.
    bool find_body() {
        for (const Record& row : rows_) {
            for (std::size_t column = 0; column < std::min(row.comment ? 0 : row.width(), most_columns); ++column) {
                counts_.resize(std::max(counts_.size(), column + 1));
                counts_[column] += row[column].number ? 1 : 0;
            }
        }
        fullest_ = static_cast<std::size_t>(std::ranges::max_element(counts_) - counts_.begin());
        const auto first = static_cast<std::size_t>(
            std::ranges::find_if(rows_, [&](const Record& row) { return is_body(row); }) - rows_.begin());
        reading_.header =
            border_ == Border::key || reading_.listed || first == rows_.size() ? std::nullopt : find_header(first);
        for (const Record& row : std::span(rows_).subspan(reading_.header ? *reading_.header + 1 : first)) {
            body_.insert(body_.end(), is_body(row) ? 1 : 0, &row);
        }
        for (std::size_t column = 0; column < counts_.size() && !body_.empty(); ++column) {
            const Profile& found = profiles_.emplace_back(body_, column, heading_of(reading_.heading(column)));
            if (found.numbers > 0 && (2 * found.numbers >= found.cells.size() || found.heading == Heading::weight)) {
                reading_.number_columns.push_back(column);
            }
        }
        return !body_.empty();
    }

    /// Text with no number at all is prose, unless it is plainly a table whose weights are all bad or missing.
    bool find_weightless() {
        const Record& top = rows_[0];
        reading_.characters = is_one_character(top[0].text);
        reading_.known_header = heading_of(top[0].text) == Heading::symbol &&
                                heading_of(top[1].text) == Heading::weight && !has_digit(top[1].text);
        reading_.header = reading_.known_header ? std::optional<std::size_t>(0) : std::nullopt;
        reading_.symbol_column = 0;
        reading_.weight_column = 1;
        return (reading_.known_header || border_ == Border::key ||
                (reading_.characters && border_ != Border::blanks)) &&
               std::ranges::all_of(rows_, [](const Record& row) { return row.cells.size() == 2; });
    }

    /// 2 for headings over both symbols and weights, 1 for one over the weights, else 0.
    [[nodiscard]] int header_strength(const Record& row) const {
        bool symbols = false;
        bool weights = false;
        for (std::size_t column = 0; column < std::min(row.width(), counts_.size()); ++column) {
            const Heading heading = is_sentence(row[column].text) ? Heading::unknown : heading_of(row[column].text);
            symbols = symbols || heading == Heading::symbol;
            weights = weights || (heading == Heading::weight && counts_[column] > 0);
        }
        return row[fullest_].number || !weights || (row.width() == 1 && usual_width_ > 1) ? 0 : symbols ? 2 : 1;
    }

    /// As in "Letter,2019,2020", or the ",0" that pandas writes. Above words, "symbol,40" is one more of them.
    [[nodiscard]] bool has_numbers_for_headings(std::size_t first) const {
        const Record& top = rows_[first];
        const std::span below =
            std::span(rows_).subspan(first + 1).first(std::min<std::size_t>(rows_.size() - first - 1, 50));
        if (below.empty() || top[0].text.empty()) {
            return !below.empty() && top[1].text == "0" && border_ != Border::blanks;
        }
        const auto characters =
            std::ranges::count_if(below, [](const Record& row) { return is_one_character(row[0].text); });
        return heading_of(top[0].text) == Heading::symbol && !is_one_character(top[0].text) &&
               is_one_character(below[0][0].text) && 2 * characters > std::ssize(below);
    }

    /// The row near the first numbers that names the weights. In a language that is not known, the one just above.
    [[nodiscard]] std::optional<std::size_t> find_header(std::size_t first) const {
        constexpr std::size_t reach = 10;
        std::optional<std::size_t> header;
        // Numbers may be details of an export above the header, until one is beside a character.
        for (std::size_t i = first - std::min(first, reach);
             i + 1 < std::min(rows_.size(), first + reach) &&
             !(is_body(rows_[i]) && is_one_character(rows_[i][fullest_ == 0 ? 1 : 0].text));
             ++i) {
            const int strength = header_strength(rows_[i]);
            const bool stands_out = strength == 2 || rows_[i].after_gap || is_one_character(rows_[i + 1][0].text);
            const int best = header ? header_strength(rows_[*header]) : 0;
            header = strength > 0 && (i < first ? strength >= best : strength > best && stands_out) ? i : header;
        }
        const Record& top = rows_[first];
        if (header || has_numbers_for_headings(first)) {
            return header.value_or(first);
        }
        const Record& above = rows_[first - std::min<std::size_t>(first, 1)];
        const std::string& name = above[fullest_].text;
        const bool fits =
            border_ == Border::blanks || top.width() == 1 ? above.width() == top.width() : above.width() > 1;
        const bool bad_entry =
            is_meant_as_number(name) ||
            (ends_as_number(name) && heading_of(above[0].text) != Heading::symbol && usual_width_ == 2);
        return fits && !above[fullest_].blank() && !above[fullest_].number && !bad_entry && !is_sentence(name)
                   ? std::optional(first - 1)
                   : std::nullopt;
    }

    std::optional<std::size_t> asked_column(const std::string& asked) {
        std::string names;
        std::optional<std::size_t> found;
        for (std::size_t column = 0; !asked.empty() && column < profiles_.size(); ++column) {
            const bool named =
                !found && lower_case(to_nfc(reading_.heading(column))) == lower_case(to_nfc(trim(asked)));
            found = named || std::to_string(column + 1) == asked ? column : found;
            names += (column > 0 ? ", " : "") + column_name(column);
        }
        if (!asked.empty() && !found) {
            reading_.objection = {"input.no_such_column", {{"name", asked}, {"columns", names}}};
        }
        return found;
    }

    [[nodiscard]] std::string column_name(std::size_t column) const {
        const std::string name = reading_.heading(column);
        return std::to_string(column + 1) + (name.empty() ? "" : " (" + shortened(name, 24) + ")");
    }

    /// Digits may be among the symbols, but a column of weights with one bad cell is not text.
    [[nodiscard]] bool is_text(std::size_t column) const {
        const Profile& it = profiles_[column];
        const bool digits_among_letters =
            it.characters == it.filled && it.distinct == it.filled && (column == 0 || !counts_up(profiles_[0].cells));
        return it.numbers < it.filled && (2 * it.numbers <= it.filled || digits_among_letters) &&
               (it.distinct > 1 || body_.size() == 1 || reading_.number_columns.size() == 1);
    }

    /// The column that is headed so; else the first of text, preferring one with few repeats, then one of characters.
    /// Of two tables side by side, it is in the one whose weights were asked for.
    [[nodiscard]] std::optional<std::size_t> likely_symbols(std::optional<std::size_t> weights) const {
        if (counts_.size() == 2 && (border_ == Border::key || (border_ == Border::colon && fullest_ == 1))) {
            return 0;
        }
        std::vector<std::size_t> able;
        for (std::size_t column = 0; column < profiles_.size(); ++column) {
            const Profile& it = profiles_[column];
            if (column != weights && reading_.number_columns != std::vector{column} &&
                (it.heading == Heading::symbol || is_text(column)) &&
                (it.heading != Heading::weight || it.numbers == 0)) {
                const bool next_table = !able.empty() && column < weights.value_or(0) &&
                                        (profiles_[column - 1].filled == 0 ||
                                         (reading_.header && reading_.heading(column) == reading_.heading(able[0])));
                able.resize(next_table ? 0 : able.size());
                able.push_back(column);
            }
        }
        const auto preference = [&](std::size_t column) {
            const Profile& it = profiles_[column];
            return std::tuple(it.heading == Heading::symbol, 8 * it.distinct >= 7 * it.cells.size(), it.distinct > 1,
                              2 * it.characters > it.filled);
        };
        return able.empty() ? numbered_symbols(weights) : std::ranges::max(able, {}, preference);
    }

    /// Whether a first column of fractions or signed numbers holds the values of a variable: the next is said to
    /// weigh them, or adds up to 1, or they cannot be weights.
    [[nodiscard]] bool holds_levels(std::size_t column) const {
        if (column != 0 || profiles_.size() < 2 || profiles_[0].distinct < profiles_[0].filled) {
            return false;
        }
        const std::vector<double>& next = profiles_[1].values;
        const bool is_signed = std::ranges::any_of(profiles_[0].cells, [](const Cell& cell) {
            return prefix_length(cell.text, {"-", "−"}) > 0;
        });
        const bool rises = std::ranges::is_sorted(profiles_[0].values);
        return profiles_[1].heading == Heading::weight || (rises && profiles_.back().heading == Heading::weight) ||
               (is_signed && profiles_.size() == 2) ||
               (profiles_.size() == 2 && std::abs(std::accumulate(next.begin(), next.end(), -1.0)) < 1e-9 && rises &&
                std::ranges::max(profiles_[0].values) >= 1);
    }

    /// Where all columns are numbers, the one that names the rows.
    [[nodiscard]] std::optional<std::size_t> numbered_symbols(std::optional<std::size_t> weights) const {
        const std::vector<std::size_t>& columns = reading_.number_columns;
        const auto is_able = [&](std::size_t column) {
            const Profile& it = profiles_[column];
            return column != weights && it.heading != Heading::weight && (it.whole || holds_levels(column)) &&
                   (reading_.header || it.distinct == it.filled);
        };
        const auto able = std::ranges::find_if(columns, is_able);
        if (columns.size() < 2 || able == columns.end() || (body_.size() < 2 && !reading_.header)) {
            return std::nullopt;
        }
        const Profile& left = profiles_[columns[0]];
        const Profile& right = profiles_[columns[1]];
        const bool pair = columns.size() == 2;
        if ((reading_.header && !rows_[*reading_.header].comment) || !profiles_[*able].whole ||
            (able == columns.begin() && (pair ? std::ranges::is_sorted(left.values) : counts_up(left.cells)))) {
            return *able;
        }
        const bool digits_right = right.characters == right.filled && left.characters < left.filled;
        if (pair && is_able(columns[1]) && border_ != Border::comma &&
            (able != columns.begin() || counts_up(right.cells) || ((left.falls() || digits_right) && !right.falls()))) {
            return columns[1];
        }
        // Falling numbers before a comma are more likely 12,7 and 9,1.
        return pair && able == columns.begin() && (border_ != Border::comma || !left.falls()) ? std::optional(*able)
                                                                                              : std::nullopt;
    }

    /// The first that is headed so; else the first after the symbols that does not follow from the others.
    [[nodiscard]] std::size_t likely_weights() const {
        return std::ranges::min(reading_.number_columns, {}, [&](std::size_t column) {
            const Profile& it = profiles_[column];
            const bool unknown = it.heading == Heading::unknown;
            const bool derived = it.bits || it.holds_ranks(body_.size()) ||
                                 std::ranges::any_of(profiles_, std::bind_front(&Profile::follows_from, &it));
            return std::tuple(it.heading != Heading::weight, it.heading == Heading::derived, !unknown,
                              unknown && derived, unknown && column < reading_.symbol_column.value_or(npos));
        });
    }

    void describe_symbols(bool asked) {
        const std::size_t symbols = *reading_.symbol_column;
        const Profile& it = profiles_[symbols];
        // A list of Chinese words starts with single characters too, so the profile's first rows cannot tell.
        const auto is_word = [&](const Record* row) {
            return !(*row)[symbols].blank() && !is_one_character((*row)[symbols].text);
        };
        const auto is_real_word = [&](const Record* row) {
            const std::string& text = (*row)[symbols].text;
            return is_word(row) && !is_short_name(text) && !(*row)[symbols].number && !is_total_word(text) &&
                   !is_remark_word(text);
        };
        const std::span first = std::span(body_).first(it.cells.size());
        const auto words = std::ranges::count_if(first, is_real_word);
        const bool said_to_be_words = names_words(reading_.heading(symbols)) && it.characters < it.filled;
        const auto others =
            std::ranges::count_if(first, [&](const Record* row) { return !named_whitespace((*row)[symbols].text); });
        reading_.has_words = words > 0 || names_words(reading_.heading(symbols));
        reading_.characters = 2 * it.characters >= it.filled && !said_to_be_words &&
                              (!reading_.grid.plain || 3 * words <= others) &&
                              2 * std::ranges::count_if(body_, is_word) <= std::ssize(body_);
        reading_.known_header =
            it.heading == Heading::symbol && profiles_[reading_.weight_column].heading == Heading::weight;
        bool rivalled =
            it.numbers == it.filled && !reading_.header && border_ != Border::key && border_ != Border::colon;
        for (std::size_t column = 0; column < profiles_.size(); ++column) {
            rivalled = rivalled || (column != symbols && profiles_[column].distinct > 1 && is_text(column));
        }
        if (!asked && it.heading != Heading::symbol && rivalled) {
            reading_.notes.push_back({"input.chose_symbols", {{"column", column_name(symbols)}}});
        }
    }

    void describe_weights() {
        const std::size_t weights = reading_.weight_column;
        const std::size_t count = reading_.number_columns.size();
        const Profile& it = profiles_[weights];
        if (it.heading == Heading::derived || (it.heading != Heading::weight && it.holds_codewords())) {
            reading_.objection = {"input.not_weights", {{"column", column_name(weights)}, {"number", weights + 1}}};
        } else if (!reading_.symbol_column && !reading_.listed && count == 1 && it.alternates_with_codewords()) {
            reading_.objection = {"input.holds_a_code"};
        } else if (count > 1 && !reading_.symbol_column && it.heading != Heading::weight) {
            reading_.objection = {"input.only_numbers"};
        } else if (count > 1) {
            reading_.notes.push_back({"input.chose_column", {{"column", column_name(weights)}, {"count", count}}});
        }
    }

    Reading& reading_;
    const std::vector<Record>& rows_;
    Border border_;
    std::size_t usual_width_;
    std::vector<std::size_t> counts_; ///< Of the numbers in each column.
    std::size_t fullest_ = 0;
    std::vector<const Record*> body_;
    std::vector<Profile> profiles_;
};

} // namespace

bool find_columns(Reading& reading, const ReadOptions& options) {
    return ColumnFinder(reading).find(options);
}

} // namespace huffviz::input
