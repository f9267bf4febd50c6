#include "base/unicode.hpp"
#include "import/cells/number.hpp"
#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"
#include "import/cells/vocabulary.hpp"
#include "import/propose/reading.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

namespace huffviz::input {
namespace {

/// The entries run from the first row with a weight to the last, and on over neighbours that look like entries.
/// Between those, only comments and repeated headers are passed over.
class EntryFinder {
public:
    EntryFinder(Reading& reading, const Text& text)
        : reading_(reading), text_(text), rows_(reading.grid.records), border_(reading.grid.border),
          width_(reading.grid.usual_width()), end_(rows_.size()) {}

    void find() {
        doubt_header();
        const std::size_t top = reading_.header ? *reading_.header + 1 : 0;
        for (std::size_t i = top; i < rows_.size(); ++i) {
            if (has_weight(rows_[i]) || border_ == Border::key ||
                std::ranges::count(reading_.number_columns, reading_.weight_column) == 0) {
                weighed_.push_back(i);
            }
        }
        if (weighed_.empty()) {
            return;
        }
        if (border_ != Border::key && reading_.symbol_column) {
            drop_second_table();
            drop_remarks();
        } else if (border_ != Border::key) {
            drop_count();
        }
        add_entries(top);
        if (reading_.symbol_column) {
            find_totals();
            note_slips();
        }
        find_ragged();
        find_broken_row();
    }

private:
    [[nodiscard]] const Cell& symbol(const Record& row) const { return reading_.symbol(row); }
    [[nodiscard]] const Cell& weight(const Record& row) const { return reading_.weight(row); }
    [[nodiscard]] double value(std::size_t i) const { return rough_value(weight(rows_[i]).text); }

    Notice about(const char* key, const Record& row) const {
        return {key, {{"text", row.excerpt()}}, text_.line(row.offset())};
    }

    /// "# 5" and "#tag,5" are entries; "# made in,2024" is a comment.
    [[nodiscard]] bool has_weight(const Record& row) const {
        return weight(row).number && (!row.comment || (row[0].text.size() == 1 && reading_.symbol_column == 0));
    }

    /// Whether a symbol is a word in a table of characters.
    [[nodiscard]] bool is_odd(const Record& row) const {
        return reading_.characters && !symbol(row).blank() && !symbol(row).number &&
               !is_one_character(symbol(row).text);
    }

    /// Only a symbol has one, whatever its name.
    [[nodiscard]] bool has_codeword(const Record& row) const {
        return all_digits(row[reading_.weight_column + 1].text) && reading_.lists_a_code();
    }

    [[nodiscard]] bool gap_before(std::size_t k) const {
        return rows_[weighed_[k]].after_gap || weighed_[k] != weighed_[k - 1] + 1;
    }

    /// An unknown "header" may be a first entry whose weight is bad.
    void doubt_header() {
        if (!reading_.header) {
            return;
        }
        const Record& header = rows_[*reading_.header];
        const Heading over_symbols = heading_of(symbol(header).text);
        const bool vouched = heading_of(weight(header).text) != Heading::unknown || header.comment || is_odd(header) ||
                             (over_symbols != Heading::unknown && !is_one_character(symbol(header).text)) ||
                             (reading_.symbol_column && symbol(header).blank());
        const bool title = border_ == Border::blanks && width_ > 0 && header.width() > 2 * width_ + 1;
        if (title || (!vouched && reading_.characters && reading_.number_columns.size() == 1 &&
                      over_symbols != Heading::symbol)) {
            reading_.header.reset();
        } else if (!vouched || (is_digit(weight(header).text[0]) && weight(header).text != "0")) {
            reading_.notes.push_back(about("input.chose_header", header));
        }
    }

    /// Programs often list the same symbols again, with their codewords.
    void drop_second_table() {
        std::unordered_set<std::string_view> symbols;
        for (std::size_t k = 2; 2 * k <= weighed_.size(); ++k) {
            if (!gap_before(k)) {
                continue;
            }
            for (std::size_t i = symbols.size(); i < k; ++i) {
                symbols.insert(symbol(rows_[weighed_[i]]).text);
            }
            if (std::ranges::all_of(std::span(weighed_).subspan(k, k),
                                    [&](std::size_t i) { return symbols.contains(symbol(rows_[i]).text); })) {
                end_ = weighed_[k];
                weighed_.resize(k);
            }
        }
    }

    /// "Table 1" above, "Entropy: 2.2" below and a question that ends in a number have the shape of entries.
    void drop_remarks() {
        const bool names = (reading_.characters || is_short_name(symbol(rows_[weighed_[weighed_.size() / 2]]).text)) &&
                           !(reading_.grid.plain && reading_.has_words);
        const auto is_remark = [&](std::size_t i, bool apart) {
            const std::string& name = symbol(rows_[i]).text;
            return weighed_.size() > 2 && names && !is_short_name(name) && !symbol(rows_[i]).blank() &&
                   !is_total_word(name) && !has_codeword(rows_[i]) &&
                   (apart || is_sentence(name) || is_remark_word(name) || has(name, ":"));
        };
        for (int i = 0; i < 8 && is_remark(weighed_[0], weighed_.size() > 3 && gap_before(1)); ++i) {
            weighed_.erase(weighed_.begin());
        }
        while (is_remark(weighed_.back(), false)) {
            weighed_.pop_back();
        }
    }

    /// Programming exercises say first how many weights follow. In a short or sorted list that may be chance.
    void drop_count() {
        const std::size_t count = weighed_.size() - 1;
        const auto by_value = [this](std::size_t i) { return value(i); };
        if (weight(rows_[weighed_[0]]).text != std::to_string(count) || count < 2 ||
            text_.aside(Aside::Kind::count) != nullptr) {
            return;
        }
        const double least = value(std::ranges::min(std::span(weighed_).subspan(1), {}, by_value));
        const bool unlike = least > 10 * value(weighed_[0]) || value(weighed_[1]) < 1;
        if (unlike || text_.aside(Aside::Kind::output) != nullptr ||
            (count >= 10 && !std::ranges::is_sorted(weighed_, {}, by_value))) {
            weighed_.erase(weighed_.begin());
        } else {
            reading_.notes.push_back(about("input.kept_length", rows_[weighed_[0]]));
        }
    }

    /// Of a row with no weight, beyond either end of those that have one.
    [[nodiscard]] bool is_bad_entry(const Record& row, bool touches, bool under_header) const {
        const std::string& name = symbol(row).text;
        const std::string& cell = weight(row).text;
        const bool near_number =
            weight(row).origin == Cell::Origin::date || is_meant_as_number(cell) || ends_as_number(cell);
        if (row.comment || weight(row).number || is_remark_word(row[0].text) || is_total_word(name) ||
            (row.width() == 1 && row[0].number && &row == rows_.data()) || is_sentence(cell)) {
            return false;
        }
        if (!reading_.symbol_column) {
            return touches && !has(cell, " ") && (near_number || (under_header && !cell.empty()));
        }
        const bool unit = prefix_length(cell, {"(", "[", "%", "（"}) > 0 || heading_of(cell) == Heading::weight;
        if (symbol(row).blank()) {
            return touches && (near_number || (reading_.across && !weight(row).blank() && !unit));
        }
        if (reading_.characters && is_one_character(name)) {
            const bool punctuation = name.size() == 1 && !is_letter(name[0]) && !is_digit(name[0]);
            const bool remark =
                punctuation && (row.width() == 1 ? has_any(name, "{}[]().=") : name == "*" && !near_number);
            return !remark && row.width() <= width_ + (touches && (under_header || row.holds_number()) ? 1 : 0);
        }
        const bool phrase =
            is_sentence(name) || (has(name, " ") && (row.width() < width_ || border_ == Border::blanks));
        return touches && !unit && !phrase && row.width() <= width_ + (row.holds_number() ? 1 : 0) &&
               (near_number || under_header);
    }

    void add_entries(std::size_t top) {
        std::vector<std::size_t>& entries = reading_.entries;
        const Record& header = rows_[reading_.header.value_or(0)];
        for (std::size_t i = top; i < end_; ++i) {
            const Record& row = rows_[i];
            const bool repeat = !weight(row).number && reading_.header && weight(row).text == weight(header).text;
            const bool elsewhere = reading_.symbol_column && symbol(row).blank() && weight(row).blank();
            bool entry = has_weight(row) || !(row.comment || elsewhere);
            if (reading_.listed && border_ == Border::colon && !weight(row).number) {
                entry = true;
            } else if (i < weighed_.front()) {
                const bool touches = i + 1 == weighed_.front() || (reading_.header && !reading_.characters);
                entry = is_bad_entry(row, touches && !rows_[i + 1].after_gap, reading_.header && !is_odd(row));
            } else if (i > weighed_.back()) {
                entry = is_bad_entry(row, !entries.empty() && entries.back() == i - 1 && !row.after_gap, true);
            }
            entries.insert(entries.end(), entry && !repeat ? 1 : 0, i);
        }
    }

    void find_totals() {
        double sum = 0;
        double largest_within = 0;
        for (const std::size_t i : weighed_) {
            const double part = value(i);
            sum += part;
            largest_within = std::max(largest_within, i == weighed_.front() || i == weighed_.back() ? 0 : part);
        }
        for (const std::size_t i : {weighed_.back(), weighed_.front()}) {
            const Record& row = rows_[i];
            const Cell& name = symbol(row);
            const bool last = i == weighed_.back();
            const double rest = sum - value(i);
            const bool exact = std::abs(value(i) - rest) <= 1e-9 * rest;
            const bool adds_up =
                exact || (std::abs(value(i) - rest) < 0.01 * rest && (value(i) == 1 || value(i) == 100));
            const bool sign = is_one_character(name.text); // Σ and 计 may be symbols.
            const bool named = is_total_word(name.text) || (name.blank() && is_total_word(row[0].text));
            const bool formula = weight(row).origin == Cell::Origin::formula;
            const bool apart =
                !sign &&
                (is_odd(row) || formula ||
                 (last && value(i) > largest_within && largest_within > 0 && lower_case(name.text) != name.text));
            const bool unnamed = last && weighed_.size() > 3 && exact && (name.blank() || is_odd(row));
            if (weighed_.size() > 1 && !has_codeword(row) &&
                ((named && ((adds_up && (last || !sign)) || apart)) || unnamed)) {
                reading_.totals.push_back(i);
                reading_.notes.push_back(
                    about(adds_up || formula ? "input.left_total" : "input.left_other_total", row));
                break;
            }
        }
        find_subtotals();
        std::erase_if(reading_.entries, [&](std::size_t i) { return std::ranges::count(reading_.totals, i) > 0; });
        // Weights that double from row to row end in the sum of the rest too, but not so far above them.
        const double last = value(weighed_.back());
        note_odd_symbols(reading_.totals.empty() && sum == 2 * last &&
                         last > 5 * std::max(largest_within, value(weighed_[0])));
    }

    /// Between characters, a row that is named as a total and is the sum of those above, or of those since the last.
    void find_subtotals() {
        constexpr std::size_t most_totals = 100;
        double all = 0;
        double since = 0;
        for (const std::size_t i : weighed_) {
            const Record& row = rows_[i];
            const auto is_sum = [&](double sum) { return std::abs(value(i) - sum) <= 1e-9 * sum; };
            if (!(is_sum(all) || is_sum(since)) || !is_odd(row) || !is_total_word(symbol(row).text) ||
                has_codeword(row)) {
                all += value(i);
                since += value(i);
            } else if (std::ranges::count(reading_.totals, i) == 0 && reading_.totals.size() < most_totals) {
                reading_.totals.push_back(i);
                reading_.notes.push_back(about("input.left_total", row));
                since = 0;
            }
        }
    }

    /// In a table that may have been typed, the only symbol with a separator at its end or a number in it may be a
    /// slip.
    void note_slips() {
        using Test = bool (*)(std::string_view);
        const Test ends_in_mark = [](std::string_view text) {
            return separator_at_start(text) + separator_at_end(text) > 0;
        };
        const Test runs_on = [](std::string_view text) {
            return has_digit(text) && (has_any(text, " \t%.,;:=") || is_digit(text[0]));
        };
        const Test holds_number = [](std::string_view text) { return std::ranges::count_if(text, is_digit) > 1; };
        constexpr std::size_t most_typed = 100;
        const std::vector<std::size_t>& entries = reading_.entries;
        for (const Test test : {runs_on, holds_number, ends_in_mark}) {
            const auto is_suspect = [&](std::size_t i) {
                const Cell& cell = symbol(rows_[i]);
                return test(cell.text) && !cell.quoted() && !is_one_character(cell.text) && !has_codeword(rows_[i]);
            };
            if (entries.size() > most_typed || entries.size() < 2 || std::ranges::count_if(entries, is_suspect) != 1) {
                continue;
            }
            const Record& row = rows_[*std::ranges::find_if(entries, is_suspect)];
            if (!symbol(row).number || (!reading_.characters && reading_.has_words)) {
                reading_.notes.push_back(
                    {"input.kept_whole", {{"text", shortened(symbol(row).text, 40)}}, text_.line(row.offset())});
            }
            return;
        }
    }

    /// A first or last entry that might be a header, a title or a total after all.
    void note_odd_symbols(bool ends_in_sum) {
        const std::vector<std::size_t>& entries = reading_.entries;
        for (std::size_t k = 0; entries.size() > 2 && k < entries.size(); k += entries.size() - 1) {
            const Record& row = rows_[entries[k]];
            const std::string& name = symbol(row).text;
            const bool suspect = k > 0 ? is_total_word(name) : heading_of(name) == Heading::symbol;
            const bool wordy =
                reading_.characters ? is_odd(row) && (has(name, " ") || row.after_gap) : is_remark_word(name);
            if (((!is_one_character(name) && (suspect || wordy)) || (k > 0 && ends_in_sum)) && !has_codeword(row)) {
                reading_.notes.push_back(about("input.kept_odd", row));
            }
        }
    }

    /// A weight may run on into the next cell. And between blanks an empty cell leaves no trace.
    void find_ragged() {
        const bool commas = border_ == Border::comma;
        const std::size_t next = std::max(reading_.weight_column, reading_.symbol_column.value_or(0)) + 1;
        if (reading_.objection || (commas ? next != reading_.weight_column + 1 : border_ != Border::blanks)) {
            return;
        }
        std::size_t narrowest = commas && reading_.header ? rows_[*reading_.header].cells.size() : npos;
        std::size_t wider = 0;
        bool ends_in_numbers = width_ > 2;
        for (const std::size_t i : weighed_) {
            narrowest = std::min(narrowest, rows_[i].cells.size());
            wider += rows_[i].width() > next ? 1 : 0;
            ends_in_numbers = ends_in_numbers && (rows_[i].width() < width_ || rows_[i][width_ - 1].number);
        }
        for (const std::size_t i : reading_.entries) {
            const Record& row = rows_[i];
            const bool extra = row.cells.size() > narrowest && (commas || narrowest == next);
            const bool digits = row[next].number && !row[next].quoted();
            const bool words =
                !commas && 2 * wider <= weighed_.size() && prefix_length(row[next].text, {"#", "//", "("}) == 0;
            if (weight(row).number &&
                ((extra && (digits || words)) || (!commas && ends_in_numbers && row.width() < width_))) {
                reading_.objection = about("input.ragged", row);
                return;
            }
        }
    }

    /// Rows of numbers that together are as long as the header are the pieces of one row, not entries. And a lone row
    /// with numbers inside its other cells is several entries.
    void find_broken_row() {
        if (reading_.objection || reading_.entries.empty() || reading_.known_header || !reading_.symbol_column) {
            return;
        }
        const Record& first = rows_[reading_.entries[0]];
        std::size_t cells = 0;
        for (const std::size_t i : reading_.entries) {
            cells += rows_[i].width();
        }
        const auto hides_number = [&](const Cell& cell) {
            return &cell != &symbol(first) && !cell.number && !cell.quoted() && is_digit(cell.text[0]);
        };
        if (reading_.entries.size() == 1
                ? std::ranges::any_of(first.cells, hides_number)
                : reading_.header && symbol(first).number && cells == rows_[*reading_.header].width()) {
            reading_.objection = about("input.ragged", first);
        }
    }

    Reading& reading_;
    const Text& text_;
    const std::vector<Record>& rows_;
    Border border_;
    std::size_t width_;                ///< Of a typical entry.
    std::size_t end_;                  ///< Where a second table starts.
    std::vector<std::size_t> weighed_; ///< The rows that have a weight.
};

} // namespace

void find_entries(Reading& reading, const Text& text) {
    EntryFinder(reading, text).find();
}

} // namespace huffviz::input
