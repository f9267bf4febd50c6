#include "import/cells/number.hpp"

#include "base/unicode.hpp"
#include "import/cells/strings.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <string>

namespace huffviz::input {
namespace {

/// The same in ASCII, with a space for every mark that can only group digits. Empty if no number has such characters.
std::string ascii_number(std::string_view text) {
    text = trim(text);
    text.remove_suffix(suffix_length(text, {"次", "个", "個", "回"}));
    std::string ascii;
    for (std::size_t at = 0; at < text.size();) {
        char32_t c = is_ascii(text[at]) ? static_cast<char32_t>(text[at++]) : next_code_point(text, at);
        c = c >= U'！' && c <= U'～' ? c - U'！' + U'!' : c;
        const auto among = [c](std::u32string_view some) { return some.find(c) != std::u32string_view::npos; };
        if (among(U"0123456789.,eE+-/% ")) {
            ascii += static_cast<char>(c);
        } else if (among(U"\u00A0\u2009\u202F'’_")) {
            ascii += ' ';
        } else if (among(U"·⋅∙") && !ascii.empty() && at < text.size()) { // A raised decimal point.
            ascii += '.';
        } else if (among(U"−⁄")) {
            ascii += c == U'−' ? '-' : '/';
        } else if (const std::size_t i = std::u32string_view(U"½⅓⅔¼¾⅕⅙⅛⅜").find(c); i != npos && ascii.empty()) {
            ascii = std::string_view("1/21/32/31/43/41/51/61/83/8").substr(3 * i, 3);
        } else {
            return "";
        }
    }
    return ascii.starts_with(' ') || text.ends_with('\'') || text.ends_with('_') ? "" : ascii;
}

/// 1234567 from 1,234,567, if every group is as long as it should be.
std::optional<std::string> ungrouped(std::string_view whole, char separator) {
    const std::size_t first = whole.find_first_not_of("0123456789");
    if (first == npos) {
        return std::string(whole);
    }
    if (first == 0 || first > 3 || whole[0] == '0' || (whole[first] != separator && whole[first] != ' ')) {
        return std::nullopt;
    }
    std::string digits(whole.substr(0, first));
    for (std::size_t at = first; at < whole.size(); at += 4) {
        const std::string_view group = whole.substr(at + 1, 3);
        if (whole[at] != whole[first] || group.size() != 3 || !all_digits(group)) {
            return std::nullopt;
        }
        digits += group;
    }
    return digits;
}

std::optional<std::string> plain_decimal(std::string_view text, DecimalMark mark) {
    const std::string_view sign = text.substr(0, prefix_length(text, {"+", "-"}));
    text.remove_prefix(sign.size());
    const std::string_view mantissa = text.substr(0, text.find_first_of("eE"));
    const std::string_view exponent = text.substr(mantissa.size());
    const std::size_t point = mantissa.find(mark == DecimalMark::point ? '.' : ',');
    const std::string_view decimals = point == npos ? "" : mantissa.substr(point + 1);
    const std::optional<std::string> whole =
        ungrouped(mantissa.substr(0, point), mark == DecimalMark::point ? ',' : '.');
    const bool bare_comma = mark == DecimalMark::comma && point != npos && (point == 0 || decimals.empty());
    if (!whole || bare_comma || !all_digits(*whole + std::string(decimals)) ||
        (!exponent.empty() && !all_digits(exponent.substr(1 + prefix_length(exponent.substr(1), {"+", "-"}))))) {
        return std::nullopt;
    }
    return std::string(sign).append(*whole).append(point == npos ? "" : ".").append(decimals).append(exponent);
}

/// As parse_weight reads it, if the text is a number with this decimal mark.
std::optional<std::string> plain_number(std::string_view ascii, DecimalMark mark) {
    const bool percent = ascii.ends_with('%');
    ascii.remove_suffix(percent ? 1 : 0);
    const std::size_t slash = ascii.find('/');
    std::optional<std::string> plain = plain_decimal(trim(ascii.substr(0, slash)), mark);
    if (plain && slash != npos) {
        const std::optional<std::string> bottom = plain_decimal(trim(ascii.substr(slash + 1)), mark);
        plain = bottom ? std::optional(*plain + "/" + *bottom) : std::nullopt;
    }
    return plain && percent ? *plain + "%" : plain;
}

struct Readings {
    explicit Readings(std::string_view text) {
        if (const std::string ascii = ascii_number(text); has_digit(ascii)) {
            point = plain_number(ascii, DecimalMark::point);
            comma = plain_number(ascii, DecimalMark::comma);
        }
    }
    [[nodiscard]] bool ambiguous() const { return point && comma && point != comma; }
    [[nodiscard]] const std::optional<std::string>& with(DecimalMark mark) const {
        return mark == DecimalMark::point ? point : comma;
    }

    std::optional<std::string> point;
    std::optional<std::string> comma;
};

/// Digits with at most one point: nearly every number, and quick to tell.
bool is_plain_decimal(std::string_view text) {
    const std::size_t point = text.find('.');
    return all_digits(text.substr(0, point)) && (point == npos || all_digits(text.substr(point + 1)));
}

/// One that cannot be thousands grouped by a point, and so needs no rewriting.
bool is_sure_decimal(std::string_view text) {
    const std::size_t point = text.find('.');
    return point != npos && is_plain_decimal(text) && (text[0] == '0' || point > 3 || text.size() != point + 4);
}

/// Not by from_chars, which some standard libraries lack for doubles, nor by strtod, which obeys the locale.
double value_of_plain(std::string_view plain) {
    if (all_digits(plain)) {
        return std::accumulate(plain.begin(), plain.end(), 0.0,
                               [](double sum, char c) { return 10 * sum + (c - '0'); });
    }
    const Result<Ratio> number = parse_weight(plain);
    return number ? static_cast<double>(number->numerator) / static_cast<double>(number->denominator) : 0;
}

/// What a column of weights says about its decimal mark.
struct MarkEvidence {
    bool point = false; ///< Some weight makes sense only with a decimal point.
    bool comma = false;
    bool whole = false; ///< Some weight other than 0 has neither mark.
    const Row* ambiguous = nullptr;
    double sum_with_comma = 0;
};

MarkEvidence mark_evidence(std::span<const Row> rows, const std::vector<bool>& stored) {
    MarkEvidence seen;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Row& row = rows[i];
        if (stored[i]) {
            continue;
        }
        if (all_digits(row.weight)) {
            seen.whole = seen.whole || row.weight != "0";
            continue;
        }
        if (is_sure_decimal(row.weight)) {
            seen.point = true;
            continue;
        }
        const Readings readings(row.weight);
        seen.point = seen.point || (readings.point && !readings.comma);
        seen.comma = seen.comma || (readings.comma && !readings.point);
        seen.ambiguous = seen.ambiguous == nullptr && readings.ambiguous() ? &row : seen.ambiguous;
        seen.sum_with_comma += value_of_plain(readings.comma.value_or("0"));
    }
    return seen;
}

Result<DecimalMark> choose_mark(const MarkEvidence& seen, bool semicolon_separated) {
    if (seen.ambiguous == nullptr || seen.point != seen.comma) {
        return seen.comma && !seen.point ? DecimalMark::comma : DecimalMark::point;
    }
    const std::string& text = seen.ambiguous->weight;
    if (seen.point || (semicolon_separated && seen.whole)) {
        return fail({"input.unsure_number", {{"text", text}}, seen.ambiguous->line, Notice::Kind::unsure_number});
    }
    // Where all weights have three digits after the mark, both readings give the same tree.
    const bool shares = text.ends_with('%') || (!seen.whole && std::abs(seen.sum_with_comma - 100) < 0.5);
    return has(text, ",") && (shares || semicolon_separated) ? DecimalMark::comma : DecimalMark::point;
}

std::optional<Notice> mixed_percent_note(std::span<const Row> rows) {
    const auto is_percent = [](const Row& row) { return row.weight.ends_with('%'); };
    const auto percent = std::ranges::find_if(rows, is_percent);
    if (percent == rows.end() ||
        std::ranges::all_of(rows, [&](const Row& row) { return is_percent(row) || rough_value(row.weight) == 0; })) {
        return std::nullopt;
    }
    return Notice{"input.mixed_percent", {{"text", percent->weight}}, percent->line};
}

} // namespace

bool is_number(std::string_view text) {
    if (text.empty() || is_letter(text[0])) {
        return false;
    }
    if (is_plain_decimal(text)) {
        return true;
    }
    const Readings readings(text);
    return readings.point || readings.comma;
}

double rough_value(std::string_view text) {
    if (is_plain_decimal(text)) {
        return value_of_plain(text);
    }
    const Readings readings(text);
    return value_of_plain(readings.point.value_or(readings.comma.value_or("0")));
}

bool counts_up(std::span<const Cell> cells) {
    std::size_t next = !cells.empty() && cells[0].text == "0" ? 0 : 1;
    return std::ranges::all_of(cells, [&](const Cell& cell) { return cell.text == std::to_string(next++); });
}

Result<std::vector<Notice>> normalize_weights(std::span<Row> rows, std::optional<DecimalMark> mark,
                                              bool semicolon_separated, const std::vector<bool>& stored) {
    const MarkEvidence seen = mark ? MarkEvidence{} : mark_evidence(rows, stored);
    const Result<DecimalMark> chosen = mark ? *mark : choose_mark(seen, semicolon_separated);
    if (!chosen) {
        return fail(chosen.error());
    }
    const bool doubtful = seen.ambiguous != nullptr && seen.whole && !seen.point;
    std::vector<Notice> notes;
    const bool mixed = mixed_percent_note(rows).has_value();
    for (std::size_t i = 0; i < rows.size(); ++i) {
        Row& row = rows[i];
        if (stored[i] && mixed && row.weight.ends_with('%')) {
            const Result<Ratio> share = parse_weight(row.weight.substr(0, row.weight.size() - 1) + "e-2");
            row.weight = share ? to_string(*share) : row.weight;
        }
        if (stored[i] || all_digits(row.weight) || (mark != DecimalMark::comma && is_sure_decimal(row.weight))) {
            continue;
        }
        const Readings readings(row.weight);
        std::optional<std::string> plain = readings.with(*chosen);
        if (!plain && !mark) {
            plain = readings.point ? readings.point : readings.comma;
        }
        if (!plain && (readings.point || readings.comma)) {
            return fail("input.other_mark", {{"text", row.weight}}, row.line);
        }
        const bool regrouped = plain && (ascii_number(row.weight).find_first_of(", ") < plain->size() - 1 ||
                                         (has(row.weight, ".") && !has(*plain, ".")));
        const bool remarkable = regrouped || (readings.ambiguous() && (doubtful || *chosen == DecimalMark::comma));
        if (plain && remarkable && !mark && notes.empty()) {
            notes.push_back({"input.chose_number", {{"text", row.weight}, {"value", *plain}}});
        }
        row.weight = plain.value_or(row.weight);
    }
    if (const std::optional<Notice> note = mixed_percent_note(rows)) {
        notes.push_back(*note);
    }
    return notes;
}

} // namespace huffviz::input
