#include "figures/trees.hpp"

#include "figures/tree_painter.hpp"
#include "figures/tree_words.hpp"

#include <algorithm>
#include <cmath>

namespace huffviz::ui {
namespace {

constexpr Size minimap_size{150, 90};

NodeId leaf_in(const Trees& trees, std::optional<SymbolIndex> symbol) {
    return symbol && *symbol < trees.forest.symbol_count() ? leaf_of(*symbol) : NodeId::none;
}

bool shows(const TreePlan& plan, NodeId node) {
    return std::ranges::any_of(plan.nodes, [node](const PlannedNode& item) {
        return item.node == node && item.kind != PlannedNode::Kind::vacant;
    });
}

/// The nodes on the way from its root down to a node, without that root.
std::vector<NodeId> path_to(const Trees& trees, NodeId node) {
    std::vector<NodeId> path;
    for (const NodeId root = root_above(trees, node); node != root; node = trees.forest.parent(node)) {
        path.push_back(node);
    }
    std::ranges::reverse(path);
    return path;
}

/// Where the edges above a subtree stand, unrolled into rows across the top of the area.
struct Trail {
    static constexpr float heading = 24;
    static constexpr Size edge{1.5F, 1.9F}; ///< In font sizes.

    Trail(std::size_t edges, Size room, const View& view) {
        const float width = room.w - (view.interactive ? minimap_size.w + 10 : 0);
        for (em = text_size::note;; em *= 0.9F) {
            per_row = static_cast<std::size_t>(std::max(width / (em * edge.w) - 1, 1.0F));
            height = px((edges + per_row - 1) / per_row) * em * edge.h;
            if (height <= room.h * 0.45F || em < 1) {
                break;
            }
        }
        height += heading;
    }
    float em = 0;
    std::size_t per_row = 0;
    float height = 0;
};

/// What is shown: the overview of all the trees, or one subtree under the trail that leads to it.
struct Sight {
    TreePlan overview;
    NodeId focus = NodeId::none;
    TreePlan subtree;

    [[nodiscard]] const TreePlan& plan() const { return focus == NodeId::none ? overview : subtree; }
};

Trees only(Trees trees, NodeId root) {
    trees.roots = {root};
    trees.vacant = nullptr;
    trees.waiting = 0;
    return trees;
}

/// The subtree that the user opened; else the overview, unless the followed node cannot be read in it.
Sight sight_of(const Trees& trees, Size room, const View& view) {
    const float largest = trees.largest;
    Sight sight{plan_trees(trees, room, view, largest)};
    const auto look_at = [&](NodeId focus, std::size_t depth) {
        sight.focus = focus;
        const Size rest{room.w, std::max(room.h - Trail(depth, room, view).height, 1.0F)};
        sight.subtree = plan_trees(only(trees, focus), rest, view, largest);
    };
    const auto will_do = [&](const TreePlan& plan) {
        return shows(plan, trees.follow) && (plan.whole || plan.font_size >= text_size::least);
    };
    if (view.camera.group == trees.group && root_above(trees, view.camera.focus) != NodeId::none) {
        look_at(view.camera.focus, path_to(trees, view.camera.focus).size());
    } else if (const NodeId root = root_above(trees, trees.follow); root != NodeId::none) {
        const std::vector<NodeId> path = path_to(trees, trees.follow);
        // Cutting at every third level keeps the picture still while a marker takes a few steps down.
        for (std::size_t depth = path.empty() ? 0 : (path.size() - 1) / 3 * 3;
             depth <= path.size() && !will_do(sight.plan()); ++depth) {
            look_at(depth == 0 ? root : path[depth - 1], depth);
        }
    }
    return sight;
}

/// Shows how the focus is reached from its root, and leads back up. Cuts what it takes off the top of `area`.
void draw_trail(Scene& scene, const Trees& trees, const View& view, NodeId focus, Rect& area) {
    const std::vector<NodeId> path = path_to(trees, focus);
    const Trail trail(path.size(), area.size(), view);
    Rect rows = area.cut_top(trail.height);
    Rect strip = rows.cut_top(Trail::heading);
    strip.w -= minimap_size.w + 10;
    Shape& text =
        scene.text_in(trees.group / "breadcrumb", strip, trees.say(path.empty() ? "tree.one_tree" : "tree.below"),
                      {{text_size::note, Face::medium}, view.theme.x.ink});
    text.target = {Target::Kind::open, path.empty() ? 0 : number(trees.forest.parent(focus)), trees.group};

    const float em = trail.em;
    for (std::size_t i = 0; i < path.size(); ++i) {
        const NodeLook look = trees.look ? trees.look(path[i]) : NodeLook{};
        const bool is_lit = trees.forest.contains(path[i], leaf_in(trees, view.lit));
        const Colour ink = is_lit ? view.theme.lit.ink : look.tone.value_or(view.theme.plain()).ink;
        const ShapeId id = trees.group / (trees.identity ? trees.identity(path[i]) : number(path[i]));
        const Point cell{px(i % trail.per_row) * Trail::edge.w, px(i / trail.per_row) * Trail::edge.h};
        const Point from = rows.origin() + (cell + Point{0.3F, 1.45F}) * em;
        scene.box(id / "trail", Rect::around(from, {em / 2, em / 2}), {ink, ink}, em / 4);
        scene.line(id / "edge", from, from + Point{Trail::edge.w * em, 0}, ink, em * 0.17F);
        scene.text(id / "digit", from + Point{Trail::edge.w / 2, -0.8F} * em,
                   std::string(1, branch_digits[trees.forest.branch(path[i])]), {{em, Face::bold}, ink, Align::centre});
    }
}

/// The overview in miniature, with a mark around the part in sight. A click on it shows the whole again.
void draw_minimap(Scene& scene, const Trees& trees, const View& view, const TreePlan& overview, NodeId focus,
                  Rect area) {
    const ShapeId id = trees.group / "minimap";
    const Rect frame{area.right() - minimap_size.w, area.y, minimap_size.w, minimap_size.h};
    const std::size_t first = scene.shapes.size();
    scene.box(id, frame, {view.theme.faint, view.theme.page}, 6, 1).target = {Target::Kind::open, 0, trees.group};
    const Rect map = frame.inset(6, 6);
    const auto place = [&](Point p) {
        return map.origin() + Point{p.x / overview.size.w * map.w, p.y / overview.size.h * map.h};
    };
    const Camera& camera = view.camera;
    const Point corner{std::clamp(-camera.pan.x / area.w / camera.zoom, 0.0F, 1 - 1 / camera.zoom),
                       std::clamp(-camera.pan.y / area.h / camera.zoom, 0.0F, 1 - 1 / camera.zoom)};
    Rect seen{map.x + corner.x * map.w, map.y + corner.y * map.h, map.w / camera.zoom, map.h / camera.zoom};
    for (std::size_t i = 0; i < overview.nodes.size(); ++i) {
        const PlannedNode& item = overview.nodes[i];
        if (trees.absent && trees.absent(item.node)) {
            continue;
        }
        const Point at = place(item.centre);
        const Point from = item.parent ? place(overview.nodes[*item.parent].centre) : at - Point{0, 3};
        scene.line(id / i, from, at, view.theme.muted);
        if (trees.forest.contains(item.node, focus)) {
            seen = Rect::around(at, {10, 10});
        }
    }
    scene.box(id / "seen", seen, {view.theme.x.ink, faded(view.theme.x.ink, 0.15F)}, 3, 2);
    for (std::size_t i = first; i < scene.shapes.size(); ++i) {
        scene.shapes[i].layer = Layer::overlay;
    }
}

/// Plans for the zoomed area, so that wedges and dots open as the user zooms in, and keeps the shapes that are in
/// sight.
DrawnTrees draw_through_camera(Scene& scene, const Trees& trees, const View& view, const TreePlan& fitted, Rect area) {
    const Camera& camera = view.camera;
    const Rect world{area.x + camera.pan.x, area.y + camera.pan.y, area.w * camera.zoom, area.h * camera.zoom};
    TreePlan plan = fitted;
    if (plan.detail == Detail::full || camera.zoom == 1) {
        plan.font_size *= camera.zoom;
    } else {
        plan = plan_trees(trees, world.size(), view, std::max(trees.largest, fitted.font_size * camera.zoom));
    }
    const float slack = world.w - plan.size.w * plan.font_size;
    const Point origin = world.origin() + Point{slack / 2, std::max(world.h - plan.size.h * plan.font_size, 0.0F) / 2};
    const auto first = static_cast<std::ptrdiff_t>(scene.shapes.size());
    DrawnTrees drawn = paint_plan(scene, trees, view, plan, origin, area);
    if (world != area) {
        std::for_each(scene.shapes.begin() + first, scene.shapes.end(),
                      [&](Shape& shape) { shape.clip = area.inset(-4, -4); });
    }
    return drawn;
}

} // namespace

std::optional<Rect> DrawnTrees::rect_of(NodeId node) const {
    const auto found = std::ranges::find(nodes, node, &std::pair<NodeId, Rect>::first);
    return found == nodes.end() ? std::nullopt : std::optional(found->second);
}

DrawnTrees draw_trees(Scene& scene, const Trees& trees, Rect area, const View& view) {
    scene.viewports.push_back(area);
    if (view.interactive) {
        scene.description += describe(trees);
    }
    Trees shown = trees;
    if (const NodeId sought = leaf_in(trees, view.sought); sought != NodeId::none) {
        shown.follow = sought;
    }
    Sight sight = sight_of(shown, area.size(), view);
    // A lit leaf that is in sight changes nothing, or it would slip from under the mouse.
    if (const NodeId lit = leaf_in(trees, view.lit);
        root_above(trees, lit) != NodeId::none && !shows(sight.plan(), lit)) {
        shown.follow = lit;
        sight = sight_of(shown, area.size(), view);
    }
    DrawnTrees drawn;
    if (sight.focus == NodeId::none) {
        drawn = draw_through_camera(scene, shown, view, sight.overview, area);
    } else {
        Rect rest = area;
        draw_trail(scene, trees, view, sight.focus, rest);
        drawn = draw_through_camera(scene, only(shown, sight.focus), view, sight.subtree, rest);
        drawn.whole = false;
        drawn.bench_right = 0;
    }
    scene.abridged = scene.abridged || !drawn.whole || (trees.weights && sight.plan().detail != Detail::full);
    if (view.interactive && (sight.focus != NodeId::none || view.camera.zoom > 1)) {
        draw_minimap(scene, trees, view, sight.overview, sight.focus, area);
    }
    return drawn;
}

Figure tree_figure(Trees trees, const View& view, std::function<void(Scene&, const DrawnTrees&)> then) {
    Figure figure{.name = "tree",
                  .sizes = sizes_of(trees),
                  .cramped = cramped_size_of(trees),
                  .stretch = fills_room,
                  .most_zoom = text_size::huge / text_size::least};
    if (figure.sizes == large_tree_sizes) {
        figure.most_zoom = large_tree_zoom;
    }
    figure.draw_zoomed = [trees = std::move(trees), view, then = std::move(then)](Scene& scene, Rect room, float zoom) {
        Trees sized = trees;
        sized.largest = std::floor(text_size::least * zoom);
        const DrawnTrees drawn = draw_trees(scene, sized, room, view);
        if (then) {
            then(scene, drawn);
        }
    };
    return figure;
}

} // namespace huffviz::ui
