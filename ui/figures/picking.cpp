#include "figures/picking.hpp"

#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>

namespace huffviz::ui {

Picking after_click(Picking picking, NodeId root, const Table& table, const Forest& forest,
                    std::span<const NodeId> roots) {
    if (std::ranges::count(roots, root) == 0) {
        return picking;
    }
    // The trees on offer can change under an unfinished pick, when an earlier tie is settled anew.
    std::erase_if(picking.pick, [&](NodeId picked) { return std::ranges::count(roots, picked) == 0; });
    if (picking.grade) {
        picking = {.hinted = picking.hinted};
    }
    if (std::erase(picking.pick, root) == 0) {
        picking.pick.push_back(root);
    }
    if (picking.pick.size() == forest.arity()) {
        picking.grade = grade_merge(table, forest, roots, picking.pick);
    }
    return picking;
}

NodeLook picking_look(const Picking& picking, NodeId root, const Theme& theme) {
    if (std::ranges::count(picking.pick, root) == 0) {
        return {.clickable = true};
    }
    return {.tone = picking.is_wrong() ? theme.bad : theme.x, .heavy = true, .clickable = true};
}

View picking_view(View view) {
    view.lit = view.sought;
    return view;
}

std::string picking_text(const Picking& picking, const Table& table, const Forest& forest, const Catalogue& say) {
    if (picking.grade) {
        return say(picking.grade->notice);
    }
    const std::size_t missing = forest.arity() - picking.pick.size();
    return picking.pick.empty()
               ? say("practice.pick", {{"count", missing}})
               : say("practice.pick_more",
                     {{"tree", node_name(table, forest, picking.pick.back(), say)}, {"count", missing}});
}

} // namespace huffviz::ui
