#pragma once

#include "practice/answers.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace huffviz {

// An answer that is handed in is one text, so that it fits a cell of a table or a field of a form. A tree is written
// as its merges, "5 + 9 = 14; 12 + 13 = 25", and the rows of the table HT are parted by semicolons or new lines.

inline constexpr std::size_t longest_answer = 4000; ///< In bytes.

/// One right answer, as the key gives it.
std::string written_answer(const Exercise& exercise, Topic topic);

/// Works the answer out again, so any optimal code or tree is right.
Grade grade_written(const Exercise& exercise, Topic topic, std::string_view text);

/// The parts of a text between semicolons and line ends, empty ones included.
AnswerLines written_lines(std::string_view text);
std::string joined_lines(const AnswerLines& lines);

/// "5 + 9 = 14" for each merged node, in the order of their making.
AnswerLines merge_lines(const Table& table, const Forest& forest);

/// An answer to the question on HT with the cells that were given too, a line a row.
std::string whole_ht_table(const Exercise& exercise, std::string_view text);

/// Makes the merges that a text lists, wise or not. They need not finish the tree.
Result<HandBuild> written_merges(const Table& table, std::size_t arity, std::string_view text);

} // namespace huffviz
