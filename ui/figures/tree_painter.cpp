#include "figures/tree_painter.hpp"

#include <algorithm>
#include <cmath>
#include <string>

namespace huffviz::ui {
namespace {

class TreePainter {
public:
    TreePainter(Scene& scene, const Trees& trees, const View& view, const TreePlan& plan, Point origin)
        : scene_(scene), trees_(trees), view_(view), plan_(plan), origin_(origin), em_(plan.font_size) {
        for (const PlannedNode& item : plan.nodes) {
            tallest_root_ = std::max(tallest_root_, item.parent ? 0 : item.size.h);
        }
    }

    [[nodiscard]] Point place(Point planned) const { return origin_ + planned * em_; }
    [[nodiscard]] Rect rect_of(const PlannedNode& item) const {
        return Rect::around(place(item.centre), {item.size.w * em_, item.size.h * em_});
    }

    void draw(const PlannedNode& item) {
        if ((item.kind == PlannedNode::Kind::unused && !trees_.mark_unused) ||
            (trees_.absent && trees_.absent(item.node))) {
            return;
        }
        if (item.parent) {
            draw_edge(plan_.nodes[*item.parent], item);
        }
        if (item.kind == PlannedNode::Kind::unused) {
            if (!item.label.empty()) {
                scene_.text(id_of(item), place(item.centre), item.label, style(view_.theme.y.ink));
            }
        } else if (item.kind == PlannedNode::Kind::vacant) {
            Shape& place = scene_.box(id_of(item), rect_of(item), {view_.theme.faint, view_.theme.page},
                                      em_ * item.size.h / 2, stroke(false) * 0.7F);
            place.dashed = true;
        } else {
            draw_node(item);
        }
        draw_tag(item);
        draw_block(item);
    }

private:
    [[nodiscard]] ShapeId id_of(const PlannedNode& item) const {
        const auto known_as = [&](NodeId node) { return trees_.identity ? trees_.identity(node) : number(node); };
        if (item.kind == PlannedNode::Kind::vacant) {
            return trees_.group / "vacant" / item.level / item.branch;
        }
        if (item.kind == PlannedNode::Kind::unused) {
            return trees_.group / "unused" / known_as(plan_.nodes[*item.parent].node) / item.branch;
        }
        return trees_.group / known_as(item.node);
    }

    [[nodiscard]] bool is_lit(const PlannedNode& item) const {
        return view_.lit && item.kind != PlannedNode::Kind::vacant && *view_.lit < trees_.forest.symbol_count() &&
               trees_.forest.contains(item.node, leaf_of(*view_.lit));
    }
    [[nodiscard]] Tone tone_of(const PlannedNode& item) const {
        return is_lit(item) ? view_.theme.lit : item.look.tone.value_or(view_.theme.plain());
    }
    [[nodiscard]] float stroke(bool heavy) const {
        return std::max(em_ * (heavy ? 0.19F : 0.095F), heavy ? 2.4F : 1.2F);
    }
    [[nodiscard]] TextStyle style(Colour ink, Face face = Face::bold) const {
        return {{em_, face}, ink, Align::centre};
    }

    [[nodiscard]] bool is_crowded(const PlannedNode& child) const {
        return trees_.forest.arity() >= crowded_arity && trees_.digits && (child.has_digit || !view_.interactive);
    }

    /// In font sizes. Among more than two branches, an edge to the middle of a leaf would pass behind its sibling.
    [[nodiscard]] Point edge_end(const PlannedNode& child) const {
        if (is_crowded(child)) {
            return child.centre - Point{0, child.size.h / 2 + line_height};
        }
        const bool at_top = trees_.forest.arity() > 2 && child.kind == PlannedNode::Kind::leaf;
        return child.centre - Point{0, at_top ? child.size.h / 2 : 0};
    }

    void draw_edge(const PlannedNode& parent, const PlannedNode& child) {
        const Point from = place(parent.centre);
        const Point to = place(edge_end(child));
        if (child.kind == PlannedNode::Kind::unused) {
            scene_.line(id_of(child) / "edge", from, from + (to - from) * 0.8F, view_.theme.y.ink, stroke(false))
                .dashed = true;
            return;
        }
        if (parent.kind == PlannedNode::Kind::vacant) {
            scene_.line(trees_.group / "vacant edge" / child.branch, from, to, view_.theme.faint, stroke(false) * 0.7F)
                .dashed = true;
            return;
        }
        const bool lit = is_lit(child);
        const Colour plain = child.has_digit ? view_.theme.text : view_.theme.muted;
        const Colour ink =
            lit ? view_.theme.lit.ink
                : child.look.edge.value_or(child.look.tone && parent.look.tone ? child.look.tone->ink : plain);
        scene_.line(id_of(child) / "edge", from, to, ink, stroke(lit || child.look.heavy));
        if (trees_.digits && (child.has_digit || lit || !view_.interactive)) {
            scene_
                .text(id_of(child) / "digit", place(digit_place(parent, child)),
                      std::string(1, branch_digits[child.branch]), style(ink))
                .is_answer = true;
        }
    }

    /// In font sizes.
    [[nodiscard]] Point digit_place(const PlannedNode& parent, const PlannedNode& child) const {
        const Point run = child.centre - parent.centre;
        const Point middle = parent.centre + run * 0.5F;
        const float side = run.x < 0 ? -1 : 1;
        if (is_crowded(child)) {
            return edge_end(child) + Point{0, line_height / 2 - 0.05F};
        }
        if (plan_.detail == Detail::full) {
            // Far enough outwards to clear the edge however flat it runs.
            const float slope = run.x / (edge_end(child).y - parent.centre.y);
            return {parent.centre.x + slope * run.y / 2 + side * 0.5F * (1 + std::abs(slope)), middle.y};
        }
        const float tag_height = child.look.tag.empty() ? 0 : 1 + line_height;
        const float lowest = child.centre.y - (std::max(child.size.h, tag_height) + line_height) / 2;
        if (trees_.forest.arity() > 2) {
            return {child.centre.x + side * 0.45F, lowest};
        }
        // Above the middle of the edge, or beside the parent where the edge is too short for that.
        Point at = middle + Point{side * run.y, -std::abs(run.x)} * (0.72F / std::hypot(run.x, run.y));
        at.y = std::min(at.y, lowest);
        if (at.y - parent.centre.y < (parent.size.h + line_height) / 2) {
            at.x = parent.centre.x + side * std::max(std::abs(at.x - parent.centre.x), parent.reach(side < 0) + 0.42F);
        }
        return at;
    }

    void draw_dot(const PlannedNode& item, Colour ink) {
        const Rect rect = rect_of(item);
        scene_.box(id_of(item), rect, {ink, ink}, rect.h / 2).grows = true;
        if (item.look.clickable) {
            scene_.backdrop(id_of(item) / "target", rect.inset(-0.4F * em_, -0.4F * em_), {}).target = {
                Target::Kind::node, number(item.node), trees_.group};
        }
    }

    void draw_node(const PlannedNode& item) {
        const ShapeId id = id_of(item);
        const Tone tone = tone_of(item);
        const bool is_leaf = item.kind == PlannedNode::Kind::leaf;
        const Rect rect = rect_of(item);
        if (item.kind == PlannedNode::Kind::wedge) {
            draw_wedge(item, tone);
        }
        if (item.is_dot) {
            draw_dot(item, tone.ink);
            return;
        }
        Shape& body =
            scene_.box(id, rect, tone, is_leaf ? em_ * 0.35F : rect.h / 2, stroke(is_lit(item) || item.look.heavy));
        body.dashed = trees_.forest.is_dummy(item.node);
        body.grows = !is_leaf;
        body.symbol = trees_.forest.symbol(item.node);
        if (item.look.clickable) {
            body.target = {Target::Kind::node, number(item.node), trees_.group};
        }
        const bool stacked = is_leaf && !item.second_label.empty();
        const Point shift{0, stacked ? em_ * line_height / 2 : 0};
        Shape& label = scene_.text(id / "label", rect.centre() - shift, item.label, style(view_.theme.text));
        label.grows = label.is_answer = !is_leaf;
        if (stacked) {
            scene_
                .text(id / "weight", rect.centre() + shift, item.second_label,
                      item.shows_codeword() ? style(view_.theme.z.ink, Face::mono_bold)
                                            : style(view_.theme.text, Face::regular))
                .is_answer = item.shows_codeword();
        }
    }

    /// A triangle under the node, holding the number of its leaves.
    void draw_wedge(const PlannedNode& item, Tone tone) {
        const Rect top = rect_of(item);
        const float width = wedge_width(item) * em_;
        Rect rect{top.centre().x - width / 2, top.centre().y, width, top.h / 2 + em_ * wedge_height};
        const Rect under = rect.cut_bottom(em_ * line_height);
        const bool plain = !is_lit(item) && !item.look.tone;
        Shape& wedge =
            scene_.box(id_of(item) / "wedge", rect, plain ? Tone{view_.theme.muted, view_.theme.panel} : tone, 0, 1);
        wedge.kind = Shape::Kind::wedge;
        wedge.layer = Layer::edge;
        wedge.target = {Target::Kind::open, number(item.node), trees_.group};
        if (trees_.absent) { // The count would include leaves that are not there yet.
            return;
        }
        scene_.text_in(id_of(item) / "unit", under, trees_.say("tree.leaves", {{"count", item.second_label}}),
                       style(view_.theme.muted, Face::regular));
        scene_.text(id_of(item) / "leaves", {rect.centre().x, rect.bottom() - em_ * 0.7F}, item.second_label,
                    style(view_.theme.text, Face::regular));
    }

    /// The blocks of a row stand on one line, so that their heights compare.
    void draw_block(const PlannedNode& item) {
        if (item.block_height <= 0) {
            return;
        }
        const float height = std::max(item.block_height * em_, 1.5F);
        const Point foot = place(item.centre - Point{0, tallest_root_ / 2 + block_gap});
        scene_
            .box(id_of(item) / "block", {foot.x - 0.7F * em_, foot.y - height, 1.4F * em_, height},
                 {{}, item.look.tone || is_lit(item) ? tone_of(item).ink : view_.theme.muted})
            .grows = true;
    }

    void draw_tag(const PlannedNode& item) {
        if (item.look.tag.empty()) {
            return;
        }
        const Rect rect = rect_of(item).inset(-0.4F * em_, 0);
        const bool on_left = item.tag_is_left();
        const Colour ink = item.kind == PlannedNode::Kind::vacant ? view_.theme.muted : tone_of(item).ink;
        scene_.text(id_of(item) / "tag", {on_left ? rect.x : rect.right(), rect.centre().y - em_ * 0.5F}, item.look.tag,
                    {{em_, Face::bold}, ink, on_left ? Align::right : Align::left});
    }

    Scene& scene_;
    const Trees& trees_;
    const View& view_;
    const TreePlan& plan_;
    Point origin_;
    float em_;
    float tallest_root_ = 0;
};

} // namespace

DrawnTrees paint_plan(Scene& scene, const Trees& trees, const View& view, const TreePlan& plan, Point origin,
                      Rect area) {
    TreePainter painter(scene, trees, view, plan, origin);
    DrawnTrees drawn{
        .font_size = plan.font_size, .bench_right = painter.place({plan.bench_right, 0}).x, .whole = plan.whole};
    for (const PlannedNode& item : plan.nodes) {
        const Rect rect = painter.rect_of(item);
        const Rect reach = item.parent ? rect.joined(painter.rect_of(plan.nodes[*item.parent])) : rect;
        if (reach.inset(-2 * plan.font_size, -2 * plan.font_size).meets(area)) {
            painter.draw(item);
        }
        if (item.kind != PlannedNode::Kind::vacant && item.node != NodeId::none && rect.meets(area)) {
            drawn.nodes.emplace_back(item.node, rect);
        }
    }
    if (!plan.rest.empty()) {
        scene.text(trees.group / "rest", painter.place(plan.rest_centre), plan.rest,
                   {{plan.font_size, Face::medium}, view.theme.muted, Align::centre});
    }
    return drawn;
}

} // namespace huffviz::ui
