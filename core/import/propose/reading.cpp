#include "import/propose/reading.hpp"

#include "import/cells/number.hpp"
#include "import/cells/strings.hpp"
#include "import/cells/symbol.hpp"
#include "import/cells/vocabulary.hpp"

#include <algorithm>
#include <string_view>
#include <unordered_set>

namespace huffviz::input {
namespace {

/// Whether a symbol or a label seems to be several cells that were not cut apart.
bool seems_uncut(const Cell& cell, Border border) {
    const std::string_view text = cell.text;
    if (cell.quoted() || all_digits(text) || border == Border::key || text.empty() || is_one_character(text)) {
        return false;
    }
    const std::string_view first = text.substr(0, text.find(' '));
    const std::string_view stem = text.substr(0, text.find_last_not_of("0123456789") + 1);
    const bool ends_in_number =
        stem != text && (suffix_length(stem, {" ", ":", "=", "：", "，", "、"}) > 0 || text.ends_with("-0"));
    if (has(text, "\t") || prefix_length(text, {"// ", "/* ", "# "}) > 0 || suffix_length(text, {":", "=", "："}) > 0 ||
        (first.ends_with('.') && is_number(first))) {
        return true;
    }
    if (border != Border::blanks && border != Border::colon) {
        return border != Border::firm && (ends_in_number || has_any(text, "{[") || (first != text && is_number(first)));
    }
    return ends_in_number || has_one_of(text, {"{", "[", ":", "=", ",", ";", "|", "：", "，", "、", "  "}) ||
           (first != text && (is_one_character(first) || has_digit(text) || closing_quote(first) == "\""));
}

/// How many of a reading's first entries are of each sort.
struct Census {
    explicit Census(const Reading& reading) {
        std::unordered_set<std::string_view> seen;
        for (const Record& row : reading.first_entries(300)) {
            const Cell& symbol = reading.symbol(row);
            const Cell& weight = reading.weight(row);
            // Cut at a decimal comma, every weight is 0.
            const bool halved =
                weight.text == "0" && reading.cut_at == Border::comma && row.width() == 2 && reading.weight_column == 0;
            ++(weight.number && !halved &&
                       (!reading.symbol_column || (seen.insert(symbol.text).second && !symbol.text.empty()))
                   ? good
                   : bad);
            uncut +=
                seems_uncut(symbol, reading.grid.border) || (!reading.symbol_column && has(weight.text, " ")) ? 1 : 0;
            const bool word = good < 8 && !is_one_character(symbol.text);
            headings += word && (is_remark_word(symbol.text) ||
                                 (!has_digit(symbol.text) && heading_of(symbol.text) != Heading::unknown))
                            ? 1
                            : 0;
            prose += (!symbol.quoted() && is_sentence(symbol.text)) || weight.text == std::to_string(good + bad) + "."
                         ? 1
                         : 0;
            uneven = uneven || row.width() != reading.row(reading.entries[0]).width();
            wordy = wordy || row.width() > 3 || (has(symbol.text, " ") && symbol.text != " ");
        }
    }
    [[nodiscard]] bool most(std::size_t count) const { return 2 * count >= good + bad; }

    std::size_t good = 0;
    std::size_t bad = 0;
    std::size_t uncut = 0;
    std::size_t headings = 0;
    std::size_t prose = 0; ///< Its "symbol" is a sentence, or its "weight" the number of a question.
    bool wordy = false;
    bool uneven = false;
};

/// Prose has numbers too. It shows in how few of its lines are entries.
bool is_prose(const Reading& reading, const Census& count) {
    const bool phrases = reading.grid.border == Border::blanks && count.wordy;
    const auto lines = static_cast<std::size_t>(std::ranges::count(reading.grid.records, false, &Record::comment));
    const std::size_t around = lines - std::min(lines, reading.entries.size() + reading.totals.size());
    const bool plain = reading.characters || !reading.symbol_column;
    if (reading.one_line ? count.bad > (reading.across && !reading.known_header ? 0 : count.good)
                         : count.bad > count.good + 2 && count.good > 0) {
        return true;
    }
    return heading_of(reading.heading(reading.weight_column)) != Heading::weight &&
           ((count.most(count.prose) && reading.cut_at != Border::firm) ||
            (count.most(count.bad) && count.wordy && !plain) ||
            (reading.entries.size() == 1
                 ? phrases || (around > 0 && !reading.characters) || (count.wordy && !reading.header)
             : plain ? count.bad > 0 && around > 5 * count.good + 4
                     : around > 5 * reading.entries.size() + 4 ||
                           (phrases && 2 * around + (count.uneven ? 5 : 0) > count.good + 2)));
}

/// A table that runs down can also be read across, with its headings for symbols and its symbols for labels.
bool seems_turned_wrongly(const Reading& reading) {
    const std::string label = reading.heading(reading.weight_column);
    const bool names = is_short_name(reading.symbol(reading.row(reading.entries.back())).text);
    const bool weights = heading_of(label) == Heading::weight;
    const bool hides_number = reading.cut_at != Border::firm && has_digit(label) && ends_as_number(label) &&
                              (!all_digits(label) || reading.number_columns.size() <= 1);
    if (reading.number_columns.size() == 1) {
        return hides_number || (!weights && !names && is_one_character(label));
    }
    return hides_number || label.empty() || (names && names_words(reading.heading(0))) ||
           (is_one_character(label) ? !weights || !names : !weights && !names);
}

/// A table that runs across can also be read down, with its labels for symbols. Its symbols are then headings.
bool seems_to_run_across(const Reading& reading) {
    if (reading.across || reading.listed || !reading.header || reading.symbol_column != 0 || reading.characters) {
        return false;
    }
    const Record& top = reading.row(*reading.header);
    const std::size_t count = std::max<std::size_t>(top.width(), 1) - 1;
    const bool said = heading_of(top[0].text) == Heading::symbol;
    return !names_words(top[0].text) && !is_short_name(reading.symbol(reading.row(reading.entries[0])).text) &&
           count > 2 && (said || count > reading.entries.size()) &&
           std::ranges::all_of(std::span(top.cells).subspan(1, count),
                               [](const Cell& cell) { return is_short_name(cell.text); });
}

/// Between blanks, words next to the symbols are more likely the rest of a phrase.
bool splits_phrases(const Reading& reading) {
    const std::size_t next = reading.symbol_column.value_or(0) + 1;
    const Cell& first = reading.row(reading.entries.front())[next];
    const Cell& last = reading.row(reading.entries.back())[next];
    return reading.grid.border == Border::blanks && !reading.characters && !first.number && !last.number &&
           first.text != last.text && next != reading.weight_column;
}

} // namespace

std::vector<std::reference_wrapper<const Record>> Reading::first_entries(std::size_t count) const {
    std::vector<std::reference_wrapper<const Record>> rows;
    for (std::size_t k = 0; k < std::min(count, entries.size()); ++k) {
        rows.emplace_back(row(entries[k]));
    }
    return rows;
}

std::size_t Reading::good_entries() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(entries, [&](std::size_t i) { return weight(row(i)).number; }));
}

bool Reading::lists_a_code() const {
    return known_header && is_one_of(lower_case(heading(weight_column + 1)), {"codeword", "码字", "编码"});
}

std::string Reading::heading(std::size_t column) const {
    if (!header) {
        return "";
    }
    const Record& names = row(*header);
    const Record& below = row(std::min(*header + 1, grid.records.size() - 1));
    // Between blanks, a comment mark, a missing heading or one of two words shifts the rest.
    if (grid.border == Border::blanks && names.width() > below.width()) {
        column = names.comment && names.width() == below.width() + 1 ? column + 1 : npos;
    } else if (const Heading first = heading_of(names[0].text);
               grid.border == Border::blanks && names.width() + 1 == below.width()) {
        column -= first < Heading::label && (below[0].number || first != Heading::symbol) ? 1 : 0;
    }
    std::string_view text = names[column].text;
    text.remove_prefix(names.comment && text != "#" ? prefix_length(text, {"#", "//", "/*", "% "}) : 0);
    text.remove_suffix(names.comment ? suffix_length(text, {"*/"}) : 0);
    return std::string(trim(text));
}

Reading zipped(std::span<const Cell> weights, std::span<const Cell> symbols, const Text& text) {
    Reading reading({.border = Border::key});
    reading.listed = true;
    const bool named = symbols.size() == weights.size();
    for (std::size_t i = 0; i < weights.size(); ++i) {
        reading.grid.add({.cells = named ? std::vector{symbols[i], weights[i]} : std::vector{weights[i]}});
    }
    if (!named && !symbols.empty() && !weights.empty()) {
        const std::size_t line = text.line(weights[0].at.begin);
        reading.shape_fault = {"input.uneven_lists", {{"symbols", symbols.size()}, {"weights", weights.size()}}, line};
    }
    return reading;
}

bool lay_out(Reading& reading, const Text& text, const ReadOptions& options) {
    static_cast<Layout&>(reading) = {};
    if (reading.grid.records.empty() || !find_columns(reading, options)) {
        return false;
    }
    find_entries(reading, text);
    const Census count(reading);
    const Border border = reading.grid.border;
    reading.strained = reading.entries.size() < (reading.lists_a_code() ? 1U : 2U) ||
                       (reading.across ? seems_turned_wrongly(reading) : seems_to_run_across(reading));
    const bool plain = reading.grid.plain && border != Border::blanks && !reading.across && reading.symbol_column &&
                       heading_of(reading.heading(reading.weight_column)) == Heading::weight;
    if (reading.entries.empty() || border == Border::key || plain || (reading.known_header && !reading.one_line)) {
        reading.strained = reading.strained ||
                           (reading.across ? count.most(count.bad) : border == Border::key && count.bad > count.good);
        return reading.known_header || !reading.entries.empty();
    }
    const std::size_t width = reading.grid.usual_width();
    const bool uncut = count.most(count.uncut) &&
                       (!reading.header || border != Border::comma || has_one_of(reading.heading(0), {":", "：", "="}));
    reading.strained = reading.strained || count.most(count.bad) || uncut || count.most(count.headings) ||
                       splits_phrases(reading) || (reading.one_line && count.bad + count.uncut > 0) ||
                       (width > 1 && !reading.symbol_column) ||
                       (reading.entries.size() == 2 && !reading.header && (width > 4 || (count.uneven && count.wordy)));
    // Among characters, "b about" before a 3 is a bad weight in disguise.
    const bool disguises =
        reading.characters ? count.uncut > 0 : uncut && has_digit(reading.symbol(reading.row(reading.entries[0])).text);
    return (border != Border::blanks || !disguises) && (border != Border::colon || width <= 2) &&
           !is_prose(reading, count);
}

} // namespace huffviz::input
