#pragma once

#include "lessons/practice/figures.hpp"
#include "lessons/practice/state.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

// Putting a question and taking its answer, with no judgement of it. Topic::build is answered by merges instead.

/// The question across the top, with a badge for the verdict if there is one.
Figure question_figure(std::string text, std::optional<Grade::Kind> verdict, const Catalogue& say, const Theme& theme);

/// What an open question shows: what it gives, and in HT, the heap and the candidates also the answer so far.
std::vector<Figure> asking_figures(const ExerciseFigures& figures, Topic topic, const Answer& answer);
/// The heap before, and after with this answer.
std::vector<Figure> heap_figures(const ExerciseFigures& figures, const AnswerLines& lines, Tone tone);

/// The line being typed,
std::string typed_line(const Answer& answer);
/// and what its field shows while it is empty.
std::string answer_placeholder(const Exercise& exercise, Topic topic, const Answer& answer, const Catalogue& say);

Answer after_typing(Answer answer, std::string line);
/// After a click on an item of asking_figures(), which types a symbol, a codeword or a letter, or goes to a row.
Answer after_item_click(Answer answer, const Exercise& exercise, Topic topic, std::size_t item);
/// The next row of the table HT that is still empty, if one is.
std::optional<std::size_t> next_empty_row(const Answer& answer, const Exercise& exercise);

} // namespace huffviz::ui
