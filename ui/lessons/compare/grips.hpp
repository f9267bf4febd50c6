#pragma once

#include "figures/cost_area.hpp"
#include "model/action.hpp"

namespace huffviz::ui {

/// Makes the whole right edge of each column a slider, numbered by its symbol. How far along it the mouse is says what
/// share of the total that symbol should have. The grips of thin columns are moved apart, so that each can be taken;
/// in a large table only the wide columns have one.
void draw_grips(Scene& scene, const CostArea& area, const DrawnArea& drawn, const View& view);

/// The round weight that gives a symbol about that share, the others staying as they are.
EditCell weight_for_share(const Table& table, SymbolIndex symbol, float share);
/// About a tenth more or less.
EditCell nudged_weight(const Table& table, SymbolIndex symbol, int direction);

} // namespace huffviz::ui
