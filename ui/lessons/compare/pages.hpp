#pragma once

#include "lessons/compare/state.hpp"
#include "lessons/parts.hpp"

#include <cstddef>
#include <memory>

namespace huffviz::ui {

std::unique_ptr<Chapter> make_saving_chapter(const Model& model);
std::unique_ptr<Chapter> make_entropy_chapter(const Model& model);
std::unique_ptr<Chapter> make_fano_chapter(const Model& model);
std::unique_ptr<Chapter> make_shannon_chapter(const Model& model);

/// The steps against the fixed length, and from `floor` on against the entropy. Every table has them all, so a drag
/// never moves the lesson on.
enum class FixedStep : std::size_t { ask, rectangle, reshaped, saved, paid, total, trees, floor, ranking, conclusion };

} // namespace huffviz::ui
