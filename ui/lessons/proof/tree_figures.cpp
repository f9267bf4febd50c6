#include "lessons/proof/tree_figures.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui::proof {
namespace {

/// The width of the scale of depths.
constexpr float depth_margin = 16;

/// The view with its symbols numbered as the subject numbers them. One that `tree` has merged away is not singled out,
/// since the figure would leave the tree to show it.
View view_of(const CodeTree& tree, View view, const Subject& subject) {
    const std::vector<NodeId> leaves = tree.leaves();
    for (std::optional<SymbolIndex>* symbol : {&view.lit, &view.sought}) {
        const std::optional<SymbolIndex> shown = subject.shown(*symbol);
        *symbol = shown && std::ranges::count(leaves, leaf_of(*shown)) > 0 ? shown : std::nullopt;
    }
    return view;
}

/// Gives the shapes from `first` on the user's numbers for symbols, and the CodeTree's for nodes.
void renumber_back(Scene& scene, std::size_t first, const Subject& subject, std::span<const NodeId> origins) {
    for (Shape& shape : std::span(scene.shapes).subspan(first)) {
        if (shape.symbol) {
            shape.symbol = subject.original(*shape.symbol);
        }
        if (shape.target.kind == Target::Kind::node) {
            shape.target.index = number(origins[shape.target.index]);
        }
    }
}

/// A faint line through each level in sight, with its depth at the left end. The root's says what the numbers are.
void draw_depths(Scene& scene, const Forest& tree, const DrawnTrees& drawn, const Catalogue& say, const Theme& theme) {
    const Rect room = scene.viewports.back();
    const Font font{std::max(text_size::least, 0.75F * drawn.font_size)};
    std::map<std::size_t, Rect> levels;
    float left = room.right();
    float right = room.x;
    for (const auto& [node, rect] : drawn.nodes) {
        levels[tree.depth(node)] = rect;
        left = std::min(left, rect.x);
        right = std::max(right, rect.right());
    }
    const float x = std::max(left - 5 * font.size, room.x - depth_margin / text_size::least * font.size);
    for (const auto& [depth, rect] : levels) {
        const float y = rect.centre().y;
        if (y < room.y || y > room.bottom()) {
            continue;
        }
        const ShapeId id = ShapeId("depth") / depth;
        const std::string named = say("proof.depth", {{"depth", depth}});
        const bool has_room = depth == 0 && x + text_width(named, font) + font.size < rect.x;
        const float end =
            scene.text(id, {x, y}, has_room ? named : std::to_string(depth), {font, theme.muted}).rect.right();
        scene.line(id / "line", {end + 4, y}, {std::min(right, room.right()), y}, theme.track).layer = Layer::back;
    }
}

} // namespace

Figure code_tree_figure(const Subject& subject, const CodeTree& tree, Looks looks, const View& view, NodeId follow) {
    const auto plain = std::make_shared<const CodeTree::Renumbered>(tree.renumbered());
    const auto look = [plain, &tree, looks = std::move(looks)](NodeId node) {
        const NodeId origin = plain->origins[number(node)];
        NodeLook found = looks(origin);
        found.folded = !plain->forest.is_leaf(node) && tree.is_leaf(origin);
        return found;
    };
    const auto followed = static_cast<std::size_t>(std::ranges::find(plain->origins, follow) - plain->origins.begin());
    Figure figure =
        tree_figure({.table = subject.table(),
                     .forest = plain->forest,
                     .say = subject.say(),
                     .roots = {plain->forest.root()},
                     .look = look,
                     .identity = [plain](NodeId node) { return number(plain->origins[number(node)]); },
                     .follow = node_id(followed),
                     .digits = false,
                     .mark_unused = true},
                    view_of(tree, view, subject), [plain, &subject, &view](Scene& scene, const DrawnTrees& drawn) {
                        draw_depths(scene, plain->forest, drawn, subject.say(), view.theme);
                    });
    for (Size& size : figure.sizes) {
        size.w += depth_margin;
    }
    figure.cramped->w += depth_margin;
    figure.draw_zoomed = [plain, &subject, draw = figure.draw_zoomed](Scene& scene, Rect room, float zoom) {
        const std::size_t first = scene.shapes.size();
        room.cut_left(depth_margin * zoom);
        draw(scene, room, zoom);
        renumber_back(scene, first, subject, plain->origins);
    };
    return figure;
}

Figure code_area_figure(const Subject& subject, const CodeTree& tree, std::size_t rows, Looks looks, const View& view,
                        std::function<void(Scene&, const DrawnArea&)> then) {
    const auto plain = std::make_shared<const CodeTree::Renumbered>(tree.renumbered());
    const auto look = [plain, looks = std::move(looks)](NodeId node) { return looks(plain->origins[number(node)]); };
    Figure figure = cost_area_figure({.table = subject.table(),
                                      .forest = plain->forest,
                                      .say = subject.say(),
                                      .rows = rows,
                                      .tone = [look](NodeId node) { return look(node).tone; },
                                      .plain = Tone{view.theme.text, view.theme.track},
                                      .label = [look](NodeId node) { return look(node).label; },
                                      .identity = [plain](NodeId node) { return number(plain->origins[number(node)]); },
                                      .digits = false,
                                      .axis = false},
                                     view_of(tree.unfolded(), view, subject), std::move(then));
    figure.sizes = {{210, 130}};
    figure.cramped = Size{190, 110};
    figure.draw = [plain, &subject, draw = figure.draw](Scene& scene, Rect room) {
        const std::size_t first = scene.shapes.size();
        draw(scene, room);
        renumber_back(scene, first, subject, plain->origins);
    };
    const Weight whole = tree.unfolded().cost();
    const bool is_split = tree.nodes() != tree.unfolded().nodes();
    return std::move(figure).headed(
        subject.say()(is_split ? "proof.area_split" : "proof.area", {{"cost", subject.figure(whole)},
                                                                     {"left", subject.figure(tree.cost())},
                                                                     {"aside", subject.figure(whole - tree.cost())}}));
}

void SteadyRoom::make_room_for(const Figure& tree) {
    const auto holding = [](Size a, Size b) { return Size{std::max(a.w, b.w), std::max(a.h, b.h)}; };
    whole_ = holding(whole_, tree.sizes.front());
    cramped_ = holding(cramped_, tree.cramped.value_or(tree.sizes.front()));
}

Figure SteadyRoom::given_to(Figure tree) const {
    tree.sizes = {whole_};
    tree.cramped = cramped_;
    return tree;
}

std::size_t height_of(const CodeTree& tree) {
    std::size_t height = 0;
    for (const NodeId leaf : tree.unfolded().leaves()) {
        height = std::max(height, tree.depth(leaf));
    }
    return height;
}

} // namespace huffviz::ui::proof
