#pragma once

#include "adaptive/adaptive_tree.hpp"
#include "scene/figure.hpp"
#include "scene/view.hpp"
#include "text/catalogue.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace huffviz::ui {

/// One side's tree after a step of the lesson: a step of the algorithm, or several increments in a row.
struct Snapshot {
    AdaptiveTree tree;
    AdaptiveTree::Step::Kind kind = AdaptiveTree::Step::Kind::increment;
    std::vector<AdaptiveTree::Node> nodes; ///< That it happened to; only increments have more than one.
    std::size_t from = 0;
    std::size_t sent = 0; ///< How many characters have gone over, its own included.
};

/// Appends to `snapshots` what it is told.
AdaptiveTree::Watcher recorder(std::vector<Snapshot>& snapshots);

/// Such as #7. `root_number` is high enough for the last NYT to be number 1.
std::string node_number(std::size_t place, std::size_t root_number);

/// Makes the figures of a snapshot, and must outlive them.
class SnapshotFigures {
public:
    SnapshotFigures(const Snapshot& snapshot, std::size_t root_number, const Catalogue& say);

    [[nodiscard]] Figure tree(const char* name, const View& view) const;
    /// The figure "order": the nodes by rising number, siblings together.
    [[nodiscard]] Figure order(const View& view) const;

private:
    [[nodiscard]] std::string name_of(AdaptiveTree::Node leaf) const;
    [[nodiscard]] std::string label_of(AdaptiveTree::Node node) const;
    void draw_order(Scene& scene, float least_pitch, Rect room, const View& view) const;

    const Snapshot& snapshot_;
    std::size_t root_number_;
    const Catalogue& say_;
    // The same tree as a Forest, and each one's names for the other's nodes.
    Table table_;
    Forest forest_;
    std::vector<NodeId> ids_;
    std::vector<AdaptiveTree::Node> nodes_;
};

} // namespace huffviz::ui
