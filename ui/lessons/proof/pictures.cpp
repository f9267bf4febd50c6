#include "lessons/proof/pictures.hpp"

#include "text/spelling.hpp"

#include <algorithm>
#include <bit>
#include <string>
#include <vector>

namespace huffviz::ui::proof {
namespace {

/// Lays rectangles over a drawn area, to its scale.
struct Marker {
    Scene& scene;
    const Subject& subject;
    const Theme& theme;
    const CodeTree& tree;
    const DrawnArea& area;

    [[nodiscard]] float width(Weight weight) const {
        return area.frame.w * px(share(weight, tree.weight(tree.root())));
    }

    /// Rows `from` up to `to` of a leaf's column.
    [[nodiscard]] Rect rows(NodeId leaf, std::size_t from, std::size_t to) const {
        Weight passed;
        for (const NodeId other : tree.leaves()) {
            if (other == leaf) {
                break;
            }
            passed += tree.weight(other);
        }
        return {area.frame.x + width(passed), area.frame.y + px(from) * area.row, width(tree.weight(leaf)),
                px(to - from) * area.row};
    }

    [[nodiscard]] Font label_font() const { return {area.font_size * 1.15F, Face::bold}; }

    /// Filled with the tone's ink where the area is there, and dashed where it is not.
    void mark(ShapeId id, Rect rect, Tone tone, bool solid, const std::string& label) const {
        if (rect.h <= 0) {
            return;
        }
        rect.w = std::max(rect.w, 2.0F);
        Shape& box = scene.box(id, rect, solid ? Tone{tone.ink, tone.ink} : tone, 0, 2.5F);
        box.dashed = !solid;
        box.layer = Layer::edge;
        if (text_width(label, {text_size::least, Face::bold}) < rect.w - 2 && rect.h > text_size::least * line_height) {
            scene.text_in(id / "label", rect.inset(1, 1), label,
                          {label_font(), solid ? theme.page : tone.ink, Align::centre});
        }
    }

    /// The rows that the heavier leaf gives up and the lighter takes, before or after they trade places.
    void mark_exchange(const ProofStep& step) const {
        const NodeId sinks = step.roles.sinks;
        const NodeId rises = step.roles.rises;
        const auto [from, to] = std::minmax({tree.depth(sinks), tree.depth(rises)});
        const std::size_t levels = to - from;
        const auto size = [&](NodeId leaf) { return subject.figure(tree.weight(leaf) * levels); };
        const bool done = step.kind == ProofStep::Kind::exchange;
        mark("gained", rows(sinks, from, to), theme.x, done, "+" + size(sinks));
        Rect lost = rows(rises, from, to);
        if (done) {
            mark("moved", lost.cut_right(width(tree.weight(sinks))), theme.x, false, size(sinks));
            const std::string saving = subject.figure(step.saving);
            const std::string words = subject.say()("proof.saved", {{"saving", saving}});
            const bool words_fit = text_width(words, label_font()) + label_font().size < lost.w;
            mark("saved", lost, theme.z, false, words_fit ? words : saving);
        } else {
            mark("lost", lost, theme.y, true, "−" + size(rises));
        }
    }

    void mark_leaves(const ProofStep& step, const Looks& in_tree) const {
        for (const NodeId leaf : tree.leaves()) {
            const ShapeId id = ShapeId("marked") / number(leaf);
            const std::size_t depth = tree.depth(leaf);
            if (step.kind == ProofStep::Kind::columns) {
                const Rect column = rows(leaf, 0, depth);
                scene.box(id / "gap", column, {{}, theme.page}).layer = Layer::edge;
                mark(id, column.inset(std::min(column.w / 12, 3.0F), 0), {theme.muted, {}}, true,
                     subject.figure(tree.weight(leaf) * depth));
            } else if (step.kind == ProofStep::Kind::splice && tree.contains(step.roles.node, leaf)) {
                mark(id, rows(leaf, depth, depth + 1), theme.z, false, "");
            } else if (in_tree(leaf).heavy && leaf != step.roles.node && std::ranges::count(step.merges, leaf) > 0) {
                // A merged leaf has no column of its own in the figure.
                scene.box(id, rows(leaf, 0, depth), in_tree(leaf).tone.value_or(theme.z), 6, 3).layer = Layer::back;
            }
        }
    }
};

} // namespace

Looks looks_of(const ToldStep& told, const Theme& theme) {
    return [&told, &theme](NodeId node) {
        using Kind = ProofStep::Kind;
        const ProofStep& step = told.step;
        const ProofStep::Roles& roles = step.roles;
        const NodeId centre = step.kind == Kind::spot ? step.tree.parent(roles.node) : roles.node;
        const auto merge = std::ranges::find(step.merges, node);
        NodeLook look;
        if (std::ranges::count(roles.lightest, node) > 0) {
            look.tone = theme.x;
        } else if (std::ranges::count(roles.deepest, node) > 0 || node == roles.rises) {
            look.tone = theme.y;
        } else if (node == centre && step.kind != Kind::splice) {
            look.tone = step.kind == Kind::spot || told.remark == ToldStep::Remark::tie ? theme.y : theme.z;
        }
        look.heavy = roles.sinks == NodeId::none ? look.tone.has_value() : node == roles.sinks || node == roles.rises;
        if (merge != step.merges.end()) {
            look.tone = look.tone.value_or(theme.z);
            if (step.kind == Kind::nodes) {
                look.label = "#" + std::to_string(merge - step.merges.begin() + 1);
            }
        }
        if (const auto letter = told.letters.find(node); letter != told.letters.end()) {
            look.tag = letter->second;
        }
        for (const NodeId named :
             {roles.lightest[0], roles.lightest[1], roles.deepest[0], roles.deepest[1], roles.rises, roles.node}) {
            look.open = look.open || (named != node && step.tree.contains(node, named));
        }
        return look;
    };
}

Figure marked_area_figure(const Subject& subject, const ToldStep& told, std::size_t rows, const View& view) {
    using Kind = ProofStep::Kind;
    const ProofStep& step = told.step;
    const Theme& theme = view.theme;
    const Looks in_tree = looks_of(told, theme);
    const bool shows_exchange = step.part == ProofStep::Part::lemma_1 && step.roles.sinks != NodeId::none;
    const bool shows_strip = step.kind == Kind::last_bit || step.kind == Kind::merge;
    const bool is_about_columns =
        step.kind == Kind::columns || (step.roles.lightest[0] != NodeId::none && !shows_strip);
    const auto look = [=, &step, &theme](NodeId node) {
        NodeLook found = in_tree(node);
        if (std::ranges::count(step.merges, node) > 0) {
            found.tone = theme.z;
        } else if ((shows_strip && node != step.roles.node) || (shows_exchange && !found.heavy)) {
            found.tone.reset(); // Its column would distract from what is marked, or hide it.
        }
        if (is_about_columns && !step.tree.is_leaf(node)) {
            found.label = "";
        }
        return found;
    };
    const auto mark = [=, &subject, &step, &theme](Scene& scene, const DrawnArea& area) {
        const Marker marker{scene, subject, theme, step.tree, area};
        if (shows_exchange) {
            marker.mark_exchange(step);
        }
        marker.mark_leaves(step, in_tree);
    };
    return code_area_figure(subject, step.tree, rows, look, view, mark);
}

Figure heap_height_figure(const Subject& subject, const Theme& theme) {
    constexpr float widest_node = 40;
    std::vector<Weight> heap = subject.table().weights;
    std::ranges::sort(heap); // A sorted array is a min-heap.
    const auto levels = static_cast<std::size_t>(std::bit_width(heap.size()));
    const auto draw = [=, &subject, &theme](Scene& scene, Rect room) {
        const auto pitch = [&](std::size_t slot) { return room.w / px(std::bit_floor(slot)); };
        const auto centre = [&](std::size_t slot) {
            return Point{room.x + (px(slot - std::bit_floor(slot)) + 0.5F) * pitch(slot),
                         room.y + (px(std::bit_width(slot)) - 0.5F) * room.h / px(levels)};
        };
        for (std::size_t slot = 1; slot <= heap.size(); ++slot) {
            const ShapeId id = ShapeId("heap") / slot;
            const bool on_way = std::has_single_bit(slot);
            const Tone tone = on_way ? theme.x : theme.plain();
            const float side = std::min({widest_node, 0.9F * pitch(slot), 0.8F * room.h / px(levels)});
            const Rect rect = Rect::around(centre(slot), {side, side});
            if (slot > 1) {
                scene.line(id / "edge", centre(slot / 2), centre(slot), tone.ink, on_way ? 3 : 1.5F);
            }
            scene.box(id, rect, tone, side / 2, 1.5F);
            const std::string weight = weight_text(subject.table(), heap[slot - 1]);
            if (text_width(weight, {text_size::least, Face::bold}) < 0.9F * side && side > 1.5F * text_size::least) {
                scene.text_in(id / "weight", rect.inset(side / 20, side / 20), weight,
                              {{text_size::body, Face::bold}, tone.ink, Align::centre});
            }
        }
    };
    return {.name = "heap_height",
            .heading = subject.say()("proof.heap"),
            .sizes = {{320, px(levels) * 50}},
            .draw = draw,
            .cramped = Size{280, px(levels) * 26},
            .stretch = {1.3F, 1.3F},
            .most_zoom = 3};
}

} // namespace huffviz::ui::proof
