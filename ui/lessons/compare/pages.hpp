#pragma once

#include "lessons/compare/state.hpp"
#include "lessons/parts.hpp"

#include <cstddef>
#include <memory>

namespace huffviz::ui {

// Each page of Compare is a lesson with steps of its own.

std::unique_ptr<Chapter> make_fixed_lesson(const Model& model);
std::unique_ptr<Chapter> make_fano_lesson(const Model& model);
std::unique_ptr<Chapter> make_shannon_lesson(const Model& model);
std::unique_ptr<Chapter> make_my_code_lesson(const Model& model);

/// The steps against the fixed length. Every table has them all, so a drag never moves the lesson on.
enum class FixedStep : std::size_t { ask, rectangle, reshaped, saved, paid, total, trees, floor, ranking, conclusion };

/// The tabs that lead from the state's page to the others that this problem has.
Control page_tabs(CompareState state, const Problem& problem, const Catalogue& say);

} // namespace huffviz::ui
