#include "lessons/kept_picking.hpp"

#include <algorithm>
#include <utility>

namespace huffviz::ui {

void keep_picking(Archive& archive, Picking& picking) {
    archive.nodes("pick", picking.pick);
    archive.flag("hinted", picking.hinted);
    archive.flag("playing_out", picking.playing_out);
    archive.text("typed", picking.typed);
}

Picking regraded(Picking picking, const Table& table, const Forest& forest, std::span<const NodeId> roots) {
    const auto is_picked = [&](NodeId root) { return std::ranges::count(picking.pick, root) > 0; };
    const bool are_different_roots = std::cmp_equal(std::ranges::count_if(roots, is_picked), picking.pick.size());
    picking.grade.reset();
    if (are_different_roots && picking.pick.size() == forest.arity()) {
        picking.grade = grade_merge(table, forest, roots, picking.pick);
    }
    if (picking.is_wrong()) {
        return picking;
    }
    if (!are_different_roots || picking.pick.size() >= forest.arity()) {
        picking.pick.clear();
    }
    picking.grade.reset();
    picking.playing_out = false;
    return picking;
}

} // namespace huffviz::ui
