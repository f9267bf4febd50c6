#pragma once

#include "figures/trees.hpp"
#include "practice/hand_build.hpp"

#include <optional>
#include <span>
#include <string>

namespace huffviz::ui {

/// The choosing of one merge, in Practice and in the Build lesson's predict mode.
struct Picking {
    Pick pick;
    std::optional<Grade> grade; ///< Of the last whole pick. A wrong one stays in `pick` until the next click.
    bool hinted = false;
    bool playing_out = false;
    std::string typed;
    bool operator==(const Picking&) const = default;

    [[nodiscard]] bool is_wrong() const { return grade && grade->kind == Grade::Kind::wrong; }
};

/// After a click on one of the roots, which takes it or puts it back. A pick is graded as soon as it is whole.
Picking after_click(Picking picking, NodeId root, const Table& table, const Forest& forest,
                    std::span<const NodeId> roots);

/// How a root looks while trees are being picked.
NodeLook picking_look(const Picking& picking, NodeId root, const Theme& theme);

/// The view for trees that are being picked: with no light from the pointer to hide what is picked.
View picking_view(View view);

/// The grade of the last pick, or else what to do next.
std::string picking_text(const Picking& picking, const Table& table, const Forest& forest, const Catalogue& say);

} // namespace huffviz::ui
