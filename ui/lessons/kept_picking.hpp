#pragma once

#include "figures/picking.hpp"
#include "model/archive.hpp"

#include <span>

namespace huffviz::ui {

/// Keeps the trees that are picked, but not their grade, which regraded() works out again.
void keep_picking(Archive& archive, Picking& picking);

/// With only a pick that can stand among these roots: an unfinished one, or a wrong one with its grade.
Picking regraded(Picking picking, const Table& table, const Forest& forest, std::span<const NodeId> roots);

} // namespace huffviz::ui
