#pragma once

#include <optional>
#include <string_view>

namespace huffviz::input {

/// What the heading of a column says is in it.
enum class Heading {
    unknown,
    symbol,
    weight,
    label,   ///< An index or a character code: it may name the rows, but seldom weighs them.
    derived, ///< A rank, a running total, a codeword or its length: never weights.
};

Heading heading_of(std::string_view text);

/// Whether a heading says that the symbols are words.
bool names_words(std::string_view heading);

/// Whether a word of a sentence, or the name of a variable, speaks of weights: "occur", "权值分别为", "charFreq".
bool names_weights(std::string_view word);
/// Whether it speaks of codewords or their lengths instead.
bool names_codewords(std::string_view word);
/// Whether a text speaks of merging runs, files or ropes, whose lengths are then weights.
bool speaks_of_merging(std::string_view text);
/// Whether it speaks of that, of weights or of Huffman's method.
bool speaks_of_subject(std::string_view text);

/// Whether a text is too long or too punctuated to be a symbol or a heading.
bool is_sentence(std::string_view text);

/// "Total", "合计" and the like.
bool is_total_word(std::string_view text);
/// How titles and footnotes begin: "Table", "Source", "注".
bool is_remark_word(std::string_view text);
/// What programs write for a number that they lack: "NaN", "n/a", "#DIV/0!".
bool is_failed_number(std::string_view text);

/// One of those, or what starts as a number does: "12k", "-3x".
bool is_meant_as_number(std::string_view text);

/// Whether its last word is: "about 9".
bool ends_as_number(std::string_view text);

/// The whitespace that a word such as "space", "LF" or "空格" names.
std::optional<char> named_whitespace(std::string_view text);

} // namespace huffviz::input
