#pragma once

#include "figures/cost_area.hpp"
#include "figures/trees.hpp"
#include "lessons/proof/subject.hpp"

#include <cstddef>
#include <functional>

namespace huffviz::ui::proof {

/// By a CodeTree's own numbers.
using Looks = std::function<NodeLook(NodeId)>;

/// The tree beside a scale of depths. Its targets go by the CodeTree's numbers, and `follow` is as in Trees.
Figure code_tree_figure(const Subject& subject, const CodeTree& tree, Looks looks, const View& view,
                        NodeId follow = NodeId::none);

/// The cost of the tree with nothing folded, in each look's tone and with its label. Equal `rows` give one scale.
Figure code_area_figure(const Subject& subject, const CodeTree& tree, std::size_t rows, Looks looks, const View& view,
                        std::function<void(Scene&, const DrawnArea&)> then = {});

/// The room that suits each of several trees, so that one can follow another at one scale.
class SteadyRoom {
public:
    void make_room_for(const Figure& tree);
    [[nodiscard]] Figure given_to(Figure tree) const;

private:
    Size whole_;
    Size cramped_;
};

/// The depth of the deepest symbol.
std::size_t height_of(const CodeTree& tree);

} // namespace huffviz::ui::proof
