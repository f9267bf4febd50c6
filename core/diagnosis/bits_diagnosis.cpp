#include "diagnosis/bits_diagnosis.hpp"

#include "base/unicode.hpp"
#include "diagnosis/slips.hpp"
#include "huffman/match.hpp"

#include <algorithm>
#include <charconv>
#include <optional>
#include <utility>

namespace huffviz {
namespace {

constexpr std::size_t digits_in_byte = 8;

bool is_padded_form(std::string_view theirs, std::string_view right) {
    return theirs.starts_with(right) && theirs.size() - right.size() < digits_in_byte;
}

std::string each_byte_mirrored(std::string digits) {
    for (std::size_t start = 0; start < digits.size(); start += digits_in_byte) {
        std::reverse(digits.data() + start, digits.data() + std::min(start + digits_in_byte, digits.size()));
    }
    return digits;
}

/// With the zeros that fill the last byte before its bits, and not after them.
std::string last_byte_unshifted(std::string digits) {
    const std::size_t spare = digits.size() % digits_in_byte;
    return spare == 0 ? digits : digits.insert(digits.size() - spare, digits_in_byte - spare, '0');
}

/// A line of xxd or hexdump -C, without its offset and its column of characters.
std::string_view hex_part_of_line(std::string_view line) {
    constexpr std::size_t offset_digits = 8;
    if (line.size() > offset_digits && line[offset_digits] == ':') {
        line.remove_prefix(offset_digits + 1);
        return line.substr(0, line.find("  "));
    }
    const std::size_t bar = line.find('|');
    return bar != std::string_view::npos && bar > offset_digits ? line.substr(offset_digits, bar - offset_digits)
                                                                : line;
}

/// One digit alone is a byte, as %x prints it.
bool append_hex_word(std::string_view word, std::string& bits) {
    if (word.size() > 1 && word.size() % 2 != 0) {
        return false;
    }
    for (std::size_t at = 0; at < word.size(); at += 2) {
        const std::string_view pair = word.substr(at, 2);
        unsigned byte = 0;
        if (std::from_chars(pair.data(), pair.data() + pair.size(), byte, 16).ptr != pair.data() + pair.size()) {
            return false;
        }
        for (std::size_t bit = digits_in_byte; bit-- > 0;) {
            bits += (byte >> bit & 1U) != 0 ? '1' : '0';
        }
    }
    return true;
}

} // namespace

Result<std::string> bits_of_hex(std::string_view typed) {
    std::string text;
    const bool is_dump = typed.find('|') != std::string_view::npos;
    for (std::size_t start = 0, end = 0; start < typed.size(); start = end + 1) {
        end = std::min(typed.find('\n', start), typed.size());
        const std::string_view line = typed.substr(start, end - start);
        const bool is_closing_offset = is_dump && line.find('|') == std::string_view::npos;
        text.append(is_closing_offset ? "" : hex_part_of_line(line)).append(" ");
    }
    for (const std::string_view mark : {"b'", "0x", "0X", "\\x"}) {
        for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at)) {
            text.replace(at, mark.size(), mark.size(), ' ');
        }
    }
    constexpr std::string_view spacers = " \t\r,;:-_'\"[]{}";
    std::string bits;
    for (std::size_t start = text.find_first_not_of(spacers); start != std::string::npos;) {
        const std::size_t end = text.find_first_of(spacers, start);
        if (const std::string word = text.substr(start, end - start); !append_hex_word(word, bits)) {
            return fail("check.not_hex", {{"text", shortened(word, 24)}});
        }
        start = text.find_first_not_of(spacers, end);
    }
    return bits;
}

std::size_t digits_in_common(std::string_view one, std::string_view other) {
    return static_cast<std::size_t>(std::ranges::mismatch(one, other).in1 - one.begin());
}

Diagnosis diagnose_bits(const Message& message, const Code& code, std::string_view theirs) {
    const Coded right = encode(message, code);
    if (theirs == right.digits) {
        return {};
    }
    if (is_padded_form(theirs, right.digits)) {
        return {{.slip = Slip::padding, .extra = theirs.size() - right.digits.size()}};
    }
    if (right.digits.starts_with(theirs)) {
        return {{.slip = Slip::cut_short, .missing = right.digits.size() - theirs.size()}};
    }
    Diagnosis diagnosis;
    if (is_padded_form(each_byte_mirrored(std::string(theirs)), right.digits)) {
        diagnosis.push_back({Slip::bytes_mirrored});
    }
    for (const auto& [slip, slipped] : {std::pair(Slip::reversed, reversed_words(code)),
                                        {Slip::leading_digit, with_leading_digit(code, '0')},
                                        {Slip::leading_digit, with_leading_digit(code, '1')},
                                        {Slip::zeros_lost, without_leading_zeros(code)}}) {
        const std::string digits = encode(message, slipped).digits;
        const bool fills_bytes = theirs.size() % digits_in_byte == 0 || slip == Slip::reversed;
        if (theirs == digits || (fills_bytes && is_padded_form(theirs, digits))) {
            diagnosis.push_back({slip});
        }
    }
    if (!diagnosis.empty()) {
        return diagnosis;
    }
    const std::size_t agreed = digits_in_common(theirs, right.digits);
    if (agreed == right.digits.size()) {
        return {{.slip = Slip::too_long, .extra = theirs.size() - agreed},
                {.slip = Slip::wrong_bit, .bit = agreed + 1}};
    }
    if (theirs == last_byte_unshifted(right.digits)) {
        diagnosis.push_back({Slip::last_byte_unshifted});
    }
    const auto symbol = static_cast<std::size_t>(std::ranges::upper_bound(right.starts, agreed) - right.starts.begin());
    diagnosis.push_back({.slip = Slip::wrong_bit, .bit = agreed + 1, .symbol = symbol});
    return diagnosis;
}

Diagnosis diagnose_bits(const Message& message, const Code& code, std::string_view theirs, const Table& table,
                        std::size_t arity) {
    Diagnosis diagnosis = diagnose_bits(message, code, theirs);
    const auto gives_theirs = [&](const Code& other) {
        const std::string digits = encode(message, other).digits;
        return theirs == digits || (theirs.size() % digits_in_byte == 0 && is_padded_form(theirs, digits));
    };
    if (find_slip(diagnosis, Slip::wrong_bit) != nullptr &&
        find_huffman_code(table, arity, std::nullopt, gives_theirs)) {
        diagnosis.insert(diagnosis.begin(), {Slip::other_ties});
    }
    return diagnosis;
}

} // namespace huffviz
