#pragma once

#include "import/markup/text.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace huffviz::input {

/// No exercise is longer. A longer text is data, whose symbols may be any markup.
inline constexpr std::size_t longest_exercise = 20'000;

/// With LF for every line end, and without byte-order marks, a terminal's colours or Excel's "sep=;" line.
std::string cleaned(std::string_view text);

/// Whether a text starts as only JSON or a program's data does: with brackets, then a string or more brackets.
bool is_literal(std::string_view text);

bool has_html_table(std::string_view text);
void strip_html(Text& text);

/// Blanks out of a plain text the options of a multiple-choice question, and the sample output of a judge's problem.
void hide_asides(Text& text);

/// Leaves of a judge's sample input the weights of its first case, if its counts show which those are. False if nothing
/// was hidden.
bool hide_all_but_first_case(Text& text, Span sample);

/// Writes the plain text: tables of HTML and TeX with tabs between their cells, and no quote marks, bullets, comment
/// prefixes, fonts, dollars, types of numbers or asides.
void strip_markup(Text& text);

} // namespace huffviz::input
