#include "lessons/construction/queue_view.hpp"

#include "figures/trees.hpp"
#include "queue/queue_list.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

namespace huffviz::ui {

namespace {

constexpr Font entry_font{text_size::least, Face::bold};
constexpr float widest_entry_name = 48;

} // namespace

#define DECLARE_VIEW(name) const QueueView& name##_view();
HUFFVIZ_EACH_QUEUE(DECLARE_VIEW)

const QueueView& queue_view(std::string_view queue) {
#define LIST_VIEW(name) &name##_view(),
    static const std::array views{HUFFVIZ_EACH_QUEUE(LIST_VIEW)};
    return *views.at(static_cast<std::size_t>(find_queue(queue) - queue_kinds().data()));
}

std::string merge_lines(const Stage& stage, std::string_view take) {
    constexpr std::array links{"build.link_lighter", "build.link_heavier", "build.link_index"};
    return stage.say(stage.arity() == 2 ? "build.merge_lines" : "build.merge_lines_k",
                     {{"take", take},
                      {"link", stage.say(links[static_cast<std::size_t>(stage.trace().rules.left)])},
                      {"k", stage.arity()}});
}

std::string line_letter(const Stage& stage) {
    switch (stage.kind) {
    case Stage::Kind::arrange: return "f";
    case Stage::Kind::extract: return stage.child == 0 ? "x" : "y";
    case Stage::Kind::merge: return "z";
    case Stage::Kind::insert: return "i";
    case Stage::Kind::done: return "r";
    case Stage::Kind::start: break;
    }
    return "-";
}

std::string entry_label(const Stage& stage, NodeId node) {
    const std::string name = stage.name(node);
    const bool fits = stage.tree().symbol_count() <= handful && text_width(name, entry_font) <= widest_entry_name;
    return fits ? name : weight_text(stage.problem.table, stage.tree().weight(node));
}

float entry_width(const Stage& stage) {
    const Forest& tree = stage.tree();
    float width = text_width(entry_label(stage, tree.root()), entry_font);
    for (std::size_t node = 1; node <= std::min(tree.size(), 4 * handful); ++node) {
        width = std::max(width, text_width(entry_label(stage, node_id(node)), entry_font));
    }
    return std::max(width + 9, 26.0F);
}

Figure with_counters(Figure figure, const std::string& counters, const Theme& theme) {
    constexpr float width = 250;
    const float height = px(std::ranges::count(counters, '\n') + 1) * text_size::least * line_spacing + 1;
    for (Size& size : figure.sizes) {
        size = {std::max(size.w, width), size.h + height + 4};
    }
    figure.draw = [=, draw = std::move(figure.draw)](Scene& scene, Rect room) {
        scene.paragraph("queue counters", room.cut_bottom(height), counters,
                        {{text_size::least}, theme.muted, Align::centre});
        room.cut_bottom(4);
        draw(scene, room);
    };
    return figure;
}

} // namespace huffviz::ui
