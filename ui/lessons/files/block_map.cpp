#include "lessons/files/block_map.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui::files {
namespace {

constexpr std::size_t most_cells_along = 12;
constexpr std::size_t zoomed_columns = 8;
constexpr std::size_t zoomed_rows = 6;
/// The picture is a mosaic of boxes, which every export can draw.
constexpr float most_tiles_along = 64;
constexpr float least_tile = 4;

std::size_t component_in_scan(const ShownFile& shown) {
    const auto& members = shown.file().frame.scans[shown.part_index()].members;
    const auto found = std::ranges::find(members, shown.state.component, &inspect::Scan::Member::component);
    return (found == members.end() ? members.front() : *found).component;
}

std::size_t whole(double number) {
    return static_cast<std::size_t>(number);
}

} // namespace

Rect upright(Rect part, Size stored, inspect::Orientation orientation, Rect room) {
    Rect unit{part.x / stored.w, part.y / stored.h, part.w / stored.w, part.h / stored.h};
    if (orientation.swaps_axes) {
        unit = {unit.y, unit.x, unit.h, unit.w};
    }
    unit.x = orientation.mirrors_x ? 1 - unit.right() : unit.x;
    unit.y = orientation.mirrors_y ? 1 - unit.bottom() : unit.y;
    return {room.x + unit.x * room.w, room.y + unit.y * room.h, unit.w * room.w, unit.h * room.h};
}

BlockMap::BlockMap(const ShownFile& shown)
    : shown_(shown), chosen_{component_in_scan(shown)}, component_(shown.file().frame.components[chosen_.component]),
      columns_(component_.columns), rows_(component_.rows) {
    const inspect::Frame& frame = shown.file().frame;
    for (const inspect::Component& other : frame.components) {
        block_width_ = std::max<double>(block_width_, 8 * px(other.across) / px(component_.across));
        block_height_ = std::max<double>(block_height_, 8 * px(other.down) / px(component_.down));
    }
    const auto block_at = [](std::uint64_t pixel, double side, std::size_t count) {
        return whole(std::min(static_cast<double>(pixel) / side, static_cast<double>(count - 1)));
    };
    const bool is_whole = !shown.file().error; // If not, only the first block is likely to have been read.
    chosen_.x = block_at(shown.state.x.value_or(is_whole ? frame.width * 3 / 8 : 0), block_width_, columns_);
    chosen_.y = block_at(shown.state.y.value_or(is_whole ? frame.height / 2 : 0), block_height_, rows_);
    if (shown.state.zoomed && can_zoom()) {
        // In pages, so that the picture stays still while blocks in sight are chosen.
        columns_ = std::min(columns_, zoomed_columns);
        rows_ = std::min(rows_, zoomed_rows);
        left_ = std::min(chosen_.x / columns_ * columns_, component_.columns - columns_);
        top_ = std::min(chosen_.y / rows_ * rows_, component_.rows - rows_);
    }
    cell_side_ = (std::max(columns_, rows_) + most_cells_along - 1) / most_cells_along;
}

bool BlockMap::can_zoom() const {
    return std::max(component_.columns, component_.rows) > most_cells_along;
}

FilesState BlockMap::clicked(std::size_t cell) const {
    const std::size_t x = left_ + cell % cells_across() * cell_side_ + cell_side_ / 2;
    const std::size_t y = top_ + cell / cells_across() * cell_side_ + cell_side_ / 2;
    FilesState state = shown_.state;
    state.x = whole(std::ceil(static_cast<double>(x) * block_width_));
    state.y = whole(std::ceil(static_cast<double>(y) * block_height_));
    state.zoomed = can_zoom();
    return state;
}

Figure BlockMap::figure(std::string name, Painter painter, const Theme& theme) const {
    constexpr float longer_side = 150;
    const Size stored = stored_size();
    const Size shape = shown_.file().frame.orientation.swaps_axes ? Size{stored.h, stored.w} : stored;
    const auto fitted_in = [shape](Size room) {
        const float scale = std::min(room.w / shape.w, room.h / shape.h);
        return Size{shape.w * scale, shape.h * scale};
    };
    const auto draw = [this, painter, theme, fitted_in](Scene& scene, Rect room, float /*zoom*/) {
        const Size size = fitted_in(room.size());
        (this->*painter)(scene, {room.x, room.y, size.w, size.h}, theme);
    };
    return {
        .name = std::move(name), .sizes = {fitted_in({longer_side, longer_side})}, .draw_zoomed = draw, .most_zoom = 4};
}

Figure BlockMap::picture_figure(const Theme& theme) const {
    return shown_.opened->pixels.empty()
               ? costs_figure(theme).named("picture")
               : figure("picture", &BlockMap::draw_picture, theme).headed(shown_.say("files.picture_title"));
}

Figure BlockMap::costs_figure(const Theme& theme) const {
    const bool has_many_scans = shown_.file().frame.is_progressive;
    return figure("costs", &BlockMap::draw_costs, theme)
        .headed(shown_.say(has_many_scans ? "files.costs_title_all" : "files.costs_title"));
}

Rect BlockMap::cell_rect(Rect map, std::size_t cell) const {
    const std::size_t x = cell % cells_across() * cell_side_;
    const std::size_t y = cell / cells_across() * cell_side_;
    const Rect blocks{px(x), px(y), px(std::min(cell_side_, columns_ - x)), px(std::min(cell_side_, rows_ - y))};
    return upright(blocks, {px(columns_), px(rows_)}, shown_.file().frame.orientation, map);
}

std::uint64_t BlockMap::mean_bits(std::size_t cell) const {
    const std::size_t left = left_ + cell % cells_across() * cell_side_;
    const std::size_t top = top_ + cell / cells_across() * cell_side_;
    std::uint64_t bits = 0;
    std::uint64_t blocks = 0;
    for (std::size_t y = top; y < std::min(top + cell_side_, component_.rows); ++y) {
        for (std::size_t x = left; x < std::min(left + cell_side_, component_.columns); ++x, ++blocks) {
            bits += component_.bits[y * component_.columns + x];
        }
    }
    return (bits + blocks / 2) / std::max<std::uint64_t>(blocks, 1);
}

void BlockMap::draw_grid_over(Scene& scene, ShapeId id, Rect map, const Theme& theme) const {
    const std::size_t chosen = (chosen_.y - top_) / cell_side_ * cells_across() + (chosen_.x - left_) / cell_side_;
    for (std::size_t cell = 0; cell < cell_count(); ++cell) {
        Shape& box = scene.box(id / cell, cell_rect(map, cell), {faded(theme.page, 0.45F), {}}, 0, 1);
        box.layer = Layer::edge;
        box.target = {Target::Kind::item, cell, id};
    }
    scene.box(id / "halo", cell_rect(map, chosen), {theme.page, {}}, 2, 6).layer = Layer::edge;
    scene.box(id / "chosen", cell_rect(map, chosen), {theme.x.ink, {}}, 2, 3.5F).layer = Layer::edge;
}

void BlockMap::draw_picture(Scene& scene, Rect map, const Theme& theme) const {
    const Pixels& pixels = shown_.opened->pixels;
    const std::size_t left = whole(static_cast<double>(left_) * block_width_);
    const std::size_t top = whole(static_cast<double>(top_) * block_height_);
    const std::size_t width = whole(static_cast<double>(columns_) * block_width_);
    const std::size_t height = whole(static_cast<double>(rows_) * block_height_);
    const float scale = std::max(map.w, map.h) / px(std::max(width, height));
    const std::size_t side =
        whole(std::ceil(std::max(px(std::max(width, height)) / most_tiles_along, least_tile / scale)));
    for (std::size_t y = 0; y < height; y += side) {
        for (std::size_t x = 0; x < width; x += side) {
            // Each tile reaches under the next, or a seam would show between them.
            const Rect tile{px(x), px(y), px(std::min(2 * side, width - x)), px(std::min(2 * side, height - y))};
            scene.backdrop(ShapeId("tile") / side / x / y,
                           upright(tile, {px(width), px(height)}, shown_.file().frame.orientation, map),
                           pixels.mean(left + x, top + y, side));
        }
    }
    draw_grid_over(scene, "picture", map, theme);
}

void BlockMap::draw_costs(Scene& scene, Rect map, const Theme& theme) const {
    std::vector<std::uint64_t> bits(cell_count());
    for (std::size_t cell = 0; cell < bits.size(); ++cell) {
        bits[cell] = mean_bits(cell);
    }
    const std::uint64_t most = std::max<std::uint64_t>(std::ranges::max(bits), 1);
    for (std::size_t cell = 0; cell < bits.size(); ++cell) {
        const Rect rect = cell_rect(map, cell);
        const float share = px(bits[cell]) / px(most);
        scene.backdrop(ShapeId("cost") / cell, rect, mix(theme.y.fill, theme.y.ink, share));
        const Font font{std::clamp(rect.h * 0.4F, text_size::least, text_size::large), Face::medium};
        if (bits[cell] > 0 && rect.w >= text_width(std::to_string(most), font) + 4 &&
            rect.h >= font.size * line_spacing) {
            scene.text(ShapeId("cost") / cell / "bits", rect.centre(), std::to_string(bits[cell]),
                       {font, share > 0.65F ? theme.page : theme.text, Align::centre});
        }
    }
    draw_grid_over(scene, "costs", map, theme);
}

} // namespace huffviz::ui::files
