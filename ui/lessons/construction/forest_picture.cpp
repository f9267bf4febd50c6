#include "lessons/construction/pictures.hpp"

#include "huffman/trace.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

/// More trees than any screen has room to show.
constexpr std::size_t most_roots = 300;
/// The height of a heading at the least size of text.
constexpr float heading_room = text_size::least * 1.5F;

std::vector<NodeId> queue_roots(const Stage& stage) {
    if (!stage.is_filling()) {
        std::vector<NodeId> roots = waiting_trees(stage.trace(), stage.extractions, stage.insertions, most_roots);
        if (stage.hides_order) {
            std::ranges::sort(roots);
        }
        return roots;
    }
    std::vector<NodeId> leaves;
    for (std::size_t leaf = 1; leaf <= std::min(stage.tree().leaf_count(), most_roots); ++leaf) {
        leaves.push_back(node_id(leaf));
    }
    return leaves;
}

std::string queue_heading(const Stage& stage, float width, Font font) {
    if (stage.is_filling() || stage.hides_order || stage.has_ht_table()) {
        return stage.say(stage.is_filling() ? "build.leaves" : stage.hides_order ? "build.unsorted" : "build.forest");
    }
    return stage.say(text_width(stage.say("build.queue"), font) < width ? "build.queue" : "build.queue_short");
}

Trees queued_trees(const Stage& stage, const NodeLooks& look) {
    Trees trees{stage.problem.table, stage.tree(), stage.say, queue_roots(stage)};
    trees.waiting = stage.queued() - trees.roots.size();
    trees.look = look;
    trees.weight_as_size = stage.picture == Picture::sized;
    return trees;
}

/// The workbench holds the merge under way, or waits empty for the next.
Trees with_bench(const Stage& stage, Trees trees) {
    const NodeId bench = stage.trace().merged(stage.insertions);
    trees.roots.insert(trees.roots.begin(), bench);
    trees.vacant = [&stage, bench](NodeId node) {
        return node == bench ? !stage.exists(node) : std::ranges::count(stage.taken(), node) == 0;
    };
    return trees;
}

Trees bench_alone(const Stage& stage, const NodeLooks& look) {
    return with_bench(stage, {.table = stage.problem.table, .forest = stage.tree(), .say = stage.say, .look = look});
}

/// Every picture that the stride shows of the merge on the workbench.
std::vector<Stage> stages_of_merge(const Stage& stage) {
    const std::size_t merge = stage.insertions;
    const std::size_t arity = stage.arity();
    std::vector<Stage> stages;
    for (std::size_t line = stage.stride == Stride::merge ? arity + 1 : 0; line <= arity + 1; ++line) {
        Stage& other = stages.emplace_back(stage);
        other.kind = line == 0 ? Stage::Kind::arrange : line <= arity ? Stage::Kind::extract : Stage::Kind::merge;
        other.merge = merge;
        other.merges = merge + (line > arity ? 1 : 0);
        other.extractions = merge * arity + std::min(line, arity);
        other.child = std::clamp<std::size_t>(line, 1, arity) - 1;
        other.index = stage.trace().first_operation_of(merge) + std::max<std::size_t>(line, 1) - 1;
        other.is_move = other.is_searching = false;
    }
    return stages;
}

/// The shapes in which the queue fits above the workbench.
std::vector<Size> stacked_sizes(const Stage& stage, const NodeLooks& look) {
    const Size bench = sizes_of(bench_alone(stage, look)).front();
    std::vector<Size> sizes = stage.queued() == 0 ? std::vector{Size{}} : sizes_of(queued_trees(stage, look));
    for (Size& size : sizes) {
        size = {std::max(size.w, bench.w), size.h + bench.h};
    }
    return sizes;
}

/// The shapes that hold one way of setting out the trees, at each stage of a merge.
struct MergeRoom {
    std::vector<std::vector<Size>> stages;
    float headings = 1; ///< How many stand one above another.

    /// The largest font at which every stage fits.
    [[nodiscard]] float font_size(Size room, float heading) const {
        float scale = text_size::huge / text_size::least;
        for (const std::vector<Size>& sizes : stages) {
            float best = 0;
            for (const Size size : sizes) {
                best = std::max(best, std::min(room.w / size.w, (room.h - headings * heading) / size.h));
            }
            scale = std::min(scale, best);
        }
        return std::floor(scale * text_size::least);
    }
    /// One with the queue in a row, one with it in two, and one in three.
    void add_sizes_to(std::vector<Size>& all) const {
        for (std::size_t rows = 0; rows < 3; ++rows) {
            Size& most = all.emplace_back();
            for (const std::vector<Size>& sizes : stages) {
                const Size size = sizes[std::min(rows, sizes.size() - 1)];
                most = {std::max(most.w, size.w), std::max(most.h, size.h + headings * heading_room / 2)};
            }
        }
    }
};

struct ForestPainter {
    Scene& scene;
    const Stage& stage;
    NodeLooks look;
    const View& view;
    Font heading;
    float font_size = text_size::large;

    [[nodiscard]] float heading_height() const { return heading.size * 1.5F; }

    void head(const char* id, Rect line, const std::string& words) const {
        scene.text_in(ShapeId(id) / words, line.cut_top(heading.size * line_height), words,
                      {heading, view.theme.muted});
    }
    DrawnTrees draw(Trees trees, Rect room) const {
        trees.largest = font_size;
        return draw_trees(scene, trees, room, view);
    }

    void side_by_side(Rect room) const {
        Rect line = room.cut_top(heading_height());
        const DrawnTrees drawn = draw(with_bench(stage, queued_trees(stage, look)), room);
        const float divider = drawn.bench_right;
        const std::string merging = stage.say("build.merging");
        if (stage.queued() == 0) {
            head("bench heading", line, merging);
        } else if (divider > room.x + text_width(merging, heading) + 8 && divider < room.right() - 70) {
            head("bench heading", line.cut_left(divider - room.x), merging);
            line.cut_left(drawn.font_size);
            head("queue heading", line, queue_heading(stage, line.w, heading));
            scene.line("divider", {divider, line.y}, {divider, room.bottom()}, view.theme.rule, 1.6F).dashed = true;
        }
    }

    void stacked(Rect room) const {
        if (stage.queued() > 0) {
            head("queue heading", room.cut_top(heading_height()), queue_heading(stage, room.w, heading));
            draw(queued_trees(stage, look), room.cut_top((room.h - heading_height()) * queue_share(room.w)));
        }
        head("bench heading", room.cut_top(heading_height()), stage.say("build.merging"));
        draw(bench_alone(stage, look), room);
    }

    /// Of the height, by what each needs.
    [[nodiscard]] float queue_share(float width) const {
        const float bench = sizes_of(bench_alone(stage, look)).front().h;
        const std::vector<Size> sizes = sizes_of(queued_trees(stage, look));
        const auto fits = [&](Size size) { return size.w * font_size / text_size::least <= width; };
        const auto fitting = std::ranges::find_if(sizes, fits);
        const float queue = (fitting != sizes.end() ? *fitting : sizes.back()).h;
        return stage.tree().symbol_count() > handful ? 0.5F : queue / (queue + bench);
    }
};

/// Which nodes say what row of HT they are in.
enum class RowTags { all, roots, being_merged };

NodeLooks with_row_tags(RowTags tags, const Stage& stage, const NodeLooks& look) {
    return [tags, &stage, look](NodeId node) {
        NodeLook tagged = look(node);
        const bool is_root = !stage.exists(stage.tree().parent(node));
        const bool only_gives_row = tagged.tag.starts_with('#');
        if (only_gives_row && (tags == RowTags::being_merged || (tags == RowTags::roots && !is_root))) {
            tagged.tag.clear();
        }
        return tagged;
    };
}

/// The two ways to set out some stages of a merge.
struct MergeRooms {
    MergeRoom beside{.headings = 1};
    MergeRoom above{.headings = 2};
    RowTags tags;
    bool hold_whole_merge = true;

    MergeRooms(const std::vector<Stage>& stages, const Theme& theme, RowTags tags = RowTags::all) : tags(tags) {
        for (const Stage& other : stages) {
            const NodeLooks look =
                with_row_tags(tags, other, [&](NodeId node) { return merging_look(other, node, theme); });
            beside.stages.push_back(sizes_of(with_bench(other, queued_trees(other, look))));
            above.stages.push_back(stacked_sizes(other, look));
        }
    }

    [[nodiscard]] bool fit(Size room, float heading) const {
        return std::max(beside.font_size(room, heading), above.font_size(room, heading)) >= text_size::least;
    }
};

/// Where room is short, the weights stay. The rows that HT shows too give way first, then a picture that keeps still.
MergeRooms rooms_within(Size room, float heading, const Stage& stage, const Theme& theme) {
    const std::vector<Stage> stages = stages_of_merge(stage);
    for (const RowTags tags : {RowTags::all, RowTags::roots}) {
        if (MergeRooms rooms(stages, theme, tags); rooms.fit(room, heading)) {
            return rooms;
        }
    }
    for (const RowTags tags : {RowTags::roots, RowTags::being_merged}) {
        if (MergeRooms rooms({stage}, theme, tags); rooms.fit(room, heading)) {
            rooms.hold_whole_merge = false;
            return rooms;
        }
    }
    return {stages, theme};
}

Figure workbench_figure(const Stage& stage, const NodeLooks& look, const View& view) {
    const bool is_small = stage.tree().symbol_count() <= handful;
    Figure figure{.name = "tree",
                  .sizes = large_tree_sizes,
                  .cramped = Size{250, 190},
                  .stretch = fills_room,
                  .most_zoom = is_small ? text_size::huge / text_size::least : large_tree_zoom};
    figure.draw_zoomed = [=, &stage](Scene& scene, Rect room, float zoom) {
        const float heading = std::min(std::round(text_size::least * std::sqrt(zoom)), text_size::body);
        ForestPainter painter{scene, stage, look, view, {heading, Face::bold}};
        bool stacks = room.h > room.w;
        if (is_small) {
            const MergeRooms rooms = rooms_within(room.size(), painter.heading_height(), stage, view.theme);
            painter.look = with_row_tags(rooms.tags, stage, look);
            // Changing the arrangement is a distraction, so it must gain something.
            constexpr float gain = 1.15F;
            const float wide = rooms.beside.font_size(room.size(), painter.heading_height());
            const float tall = rooms.above.font_size(room.size(), painter.heading_height());
            const bool both_fit = std::min(wide, tall) >= text_size::least;
            stacks = !both_fit ? tall >= wide : stacks ? tall * gain > wide : tall > wide * gain;
            painter.font_size = rooms.hold_whole_merge ? (stacks ? tall : wide) : text_size::least;
        }
        // The camera moves over one picture, so it cannot follow two.
        if (stacks && view.camera == Camera{}) {
            painter.stacked(room);
        } else {
            painter.side_by_side(room);
        }
    };
    return figure;
}

} // namespace

NodeLook merging_look(const Stage& stage, NodeId node, const Theme& theme) {
    NodeLook look{.tone = stage.tone(node, theme)};
    const std::span<const NodeId> taken = stage.taken();
    if (const auto found = std::ranges::find(taken, node); found != taken.end()) {
        look.tag = stage.variable(static_cast<std::size_t>(found - taken.begin()));
        look.edge = theme.z.ink;
    } else if (stage.kind == Stage::Kind::merge && node == stage.operation().node) {
        look.tag = stage.merged_variable();
    }
    if (stage.has_ht_table() && stage.exists(node)) {
        look.tag += (look.tag.empty() ? "#" : "=") + std::to_string(number(node));
    }
    const std::optional<Move> move = stage.move();
    if (move && move->kind != Move::Kind::take) {
        look.heavy = node == stage.replay.at(move->a) || node == stage.replay.at(move->b);
    }
    look.heavy = look.heavy || (stage.kind == Stage::Kind::insert && node == stage.operation().node);
    return look;
}

std::vector<Size> sizes_for_every_merge(Stage stage, const Theme& theme) {
    if (stage.tree().symbol_count() > handful || stage.trace().merge_count() == 0) {
        return large_tree_sizes;
    }
    std::vector<std::vector<Size>> merges(stage.trace().merge_count());
    std::vector<Size> all;
    for (stage.insertions = 0; stage.insertions < merges.size(); ++stage.insertions) {
        const MergeRooms rooms(stages_of_merge(stage), theme);
        rooms.beside.add_sizes_to(merges[stage.insertions]);
        rooms.above.add_sizes_to(merges[stage.insertions]);
        all.insert(all.end(), merges[stage.insertions].begin(), merges[stage.insertions].end());
    }
    // At each width, the height of the merge that needs most.
    for (Size& size : all) {
        size.h = 0;
        for (const std::vector<Size>& ways : merges) {
            float least = INFINITY;
            for (const Size way : ways) {
                least = way.w <= size.w ? std::min(least, way.h) : least;
            }
            size.h = std::max(size.h, least);
        }
    }
    std::erase_if(all, [](Size size) { return std::isinf(size.h); });
    return all;
}

Figure forest_figure(const Stage& stage, const NodeLooks& look, const View& view) {
    if (stage.is_filling()) {
        return tree_figure(queued_trees(stage, look), view).headed(stage.say("build.leaves"));
    }
    if (stage.insertions < stage.trace().merge_count()) {
        return workbench_figure(stage, look, view);
    }
    return tree_figure({.table = stage.problem.table,
                        .forest = stage.tree(),
                        .say = stage.say,
                        .roots = {stage.tree().root()},
                        .look = look,
                        .all_codewords = !view.interactive},
                       view)
        .headed(stage.say("build.finished"));
}

} // namespace huffviz::ui
