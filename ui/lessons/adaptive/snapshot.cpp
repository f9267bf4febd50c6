#include "lessons/adaptive/snapshot.hpp"

#include "base/unicode.hpp"
#include "figures/trees.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <array>
#include <optional>

namespace huffviz::ui {
namespace {

using UpdateKind = AdaptiveTree::Step::Kind;

constexpr float order_height = 40;

/// Blue for a path or a node that moves, orange for those that make way, and green for what is new or has gained.
std::optional<Tone> tone_in(const Snapshot& snapshot, AdaptiveTree::Node node, const Theme& theme) {
    const AdaptiveTree& tree = snapshot.tree;
    if (std::ranges::count(snapshot.nodes, node) != 0) {
        return snapshot.kind == UpdateKind::increment || snapshot.kind == UpdateKind::split ? theme.z : theme.x;
    }
    if (snapshot.kind == UpdateKind::send && tree.path(snapshot.nodes.front()).starts_with(tree.path(node))) {
        return theme.x;
    }
    if (snapshot.kind == UpdateKind::split && (node == tree.nyt() || node == tree.parent(tree.nyt()))) {
        return theme.z;
    }
    const std::size_t place = tree.place(node);
    const bool made_way = snapshot.kind == UpdateKind::swap
                              ? place == snapshot.from
                              : snapshot.kind == UpdateKind::slide && tree.place(snapshot.nodes.front()) < place &&
                                    place <= snapshot.from;
    return made_way ? std::optional(theme.y) : std::nullopt;
}

/// A split makes two nodes, so the leaves in order of arrival are 1, 3, 5 and so on, and then NYT.
SymbolIndex symbol_of(AdaptiveTree::Node leaf) {
    return leaf / 2;
}

} // namespace

AdaptiveTree::Watcher recorder(std::vector<Snapshot>& snapshots) {
    return [&snapshots](const AdaptiveTree& tree, AdaptiveTree::Step step) {
        if (step.kind == UpdateKind::increment && snapshots.back().kind == UpdateKind::increment) {
            snapshots.back().tree = tree;
            snapshots.back().nodes.push_back(step.node);
        } else {
            snapshots.push_back({tree,
                                 step.kind,
                                 {step.node},
                                 step.from,
                                 snapshots.back().sent + (step.kind == UpdateKind::send ? 1 : 0)});
        }
    };
}

std::string node_number(std::size_t place, std::size_t root_number) {
    return "#" + std::to_string(root_number - place);
}

SnapshotFigures::SnapshotFigures(const Snapshot& snapshot, std::size_t root_number, const Catalogue& say)
    : snapshot_(snapshot), root_number_(root_number), say_(say), ids_(snapshot.tree.size()),
      nodes_(snapshot.tree.size() + 1) {
    const AdaptiveTree& tree = snapshot.tree;
    const std::size_t leaves = (tree.size() + 1) / 2;
    table_ = {.symbols = std::vector<std::string>(leaves), .weights = std::vector<Weight>(leaves)};
    for (AdaptiveTree::Node node = 0; node < tree.size(); ++node) {
        if (tree.is_leaf(node)) {
            table_.symbols[symbol_of(node)] = name_of(node);
            table_.weights[symbol_of(node)] = Weight(tree.weight(node));
            ids_[node] = leaf_of(symbol_of(node));
        }
    }
    // A Forest is built from the leaves up: from the last place to the first.
    forest_ = Forest(table_.weights);
    for (std::size_t place = tree.size(); place-- > 0;) {
        const AdaptiveTree::Node node = tree.at(place);
        if (!tree.is_leaf(node)) {
            ids_[node] = forest_.merge(std::array{ids_[tree.child(node, false)], ids_[tree.child(node, true)]});
        }
        nodes_[number(ids_[node])] = node;
    }
}

std::string SnapshotFigures::name_of(AdaptiveTree::Node leaf) const {
    return leaf == snapshot_.tree.nyt() ? "NYT" : symbol_name(to_utf8(snapshot_.tree.character(leaf)), say_);
}

std::string SnapshotFigures::label_of(AdaptiveTree::Node node) const {
    const AdaptiveTree& tree = snapshot_.tree;
    const std::string weight = std::to_string(tree.weight(node));
    return node == tree.nyt() ? name_of(node) : tree.is_leaf(node) ? leaf_name(name_of(node), weight) : weight;
}

Figure SnapshotFigures::tree(const char* name, const View& view) const {
    const auto look = [this, theme = view.theme](NodeId id) {
        const AdaptiveTree& tree = snapshot_.tree;
        const AdaptiveTree::Node node = nodes_[number(id)];
        NodeLook look{.tone = tone_in(snapshot_, node, theme), .tag = node_number(tree.place(node), root_number_)};
        look.heavy = look.tone.has_value();
        const bool has_yet_to_gain = forest_.weight(id) != Weight(tree.weight(node));
        if (node == tree.nyt() || has_yet_to_gain) {
            look.label = label_of(node);
        }
        return look;
    };
    return tree_figure({.table = table_,
                        .forest = forest_,
                        .say = say_,
                        .roots = {forest_.root()},
                        .group = name,
                        .look = look,
                        .identity = [this](NodeId id) { return nodes_[number(id)]; },
                        .follow = snapshot_.nodes.empty() ? NodeId::none : ids_[snapshot_.nodes.front()]},
                       view)
        .named(name);
}

Figure SnapshotFigures::order(const View& view) const {
    constexpr std::size_t most_asked_for = 13;
    float pitch = 0;
    for (AdaptiveTree::Node node = 0; node < snapshot_.tree.size(); ++node) {
        pitch = std::max(pitch, text_width(label_of(node), {text_size::least, Face::bold}) + 6);
    }
    return {.name = "order",
            .heading = say_("adaptive.row"),
            .sizes = {{px(std::min(root_number_, most_asked_for)) * pitch, order_height}},
            .draw = [this, pitch, view](Scene& scene, Rect room) { draw_order(scene, pitch, room, view); },
            .cramped = Size{7 * pitch, order_height},
            .stretch = fills_width,
            .own_row = true};
}

void SnapshotFigures::draw_order(Scene& scene, float least_pitch, Rect room, const View& view) const {
    constexpr float ellipsis = 14;
    const AdaptiveTree& tree = snapshot_.tree;
    const Theme& theme = view.theme;
    const bool all_fit = px(root_number_) * least_pitch <= room.w + 0.01F;
    room = Rect::around(room.centre(), {all_fit ? room.w : room.w - 2 * ellipsis, order_height});
    const std::size_t slots = all_fit ? root_number_ : static_cast<std::size_t>(std::max(room.w / least_pitch, 1.0F));
    const float pitch = std::min(room.w / px(slots), 2 * least_pitch);
    const std::size_t shown = std::min(tree.size(), slots);
    const std::size_t wanted = snapshot_.nodes.empty() ? 0 : tree.place(snapshot_.nodes.front());
    const std::size_t first = std::min(wanted - std::min(wanted, shown / 2), tree.size() - shown);
    // The root is on the right, and new nodes come in on the left.
    const auto cell = [&](std::size_t place) {
        return Rect{room.x + px(slots - 1 - (place - first)) * pitch, room.y, pitch, room.h};
    };
    const TextStyle quiet{{text_size::least}, theme.muted, Align::centre};
    scene.backdrop("order", cell(first).joined(cell(first + slots - 1)), theme.panel, 5);
    for (std::size_t place = first; place < first + shown; ++place) {
        const AdaptiveTree::Node node = tree.at(place);
        const ShapeId id = ShapeId("order") / node;
        Rect box = cell(place);
        if (place % 2 == 1 && place + 1 < first + shown) {
            scene.backdrop(ShapeId("siblings") / place, box.joined(cell(place + 1)).inset(1, 0), theme.track, 5);
        }
        scene.text(ShapeId("number") / place, box.cut_top(16).centre(), node_number(place, root_number_), quiet);
        box = box.inset(2, 2);
        const bool is_leaf = tree.is_leaf(node);
        const std::optional<SymbolIndex> symbol = is_leaf ? std::optional(symbol_of(node)) : std::nullopt;
        const std::optional<Tone> tone = symbol && symbol == view.lit ? theme.lit : tone_in(snapshot_, node, theme);
        scene.box(id, box, tone.value_or(theme.plain()), is_leaf ? 4 : box.h / 2, tone ? 2 : 1).symbol = symbol;
        scene.text(id / "weight", box.centre(), label_of(node),
                   {{text_size::least, Face::bold}, theme.text, Align::centre});
    }
    if (first > 0) {
        scene.text("order after", {cell(first).right() + ellipsis / 2, room.centre().y}, "…", quiet);
    }
    if (first + shown < tree.size()) {
        scene.text("order before", {room.x - ellipsis / 2, room.centre().y}, "…", quiet);
    }
}

} // namespace huffviz::ui
