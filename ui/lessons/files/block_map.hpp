#pragma once

#include "lessons/files/shown_file.hpp"
#include "scene/figure.hpp"

#include <cstddef>
#include <cstdint>
#include <string>

namespace huffviz::ui::files {

/// Where a part of a stored picture of that size comes to stand, when the picture is drawn upright over `room`.
Rect upright(Rect part, Size stored, inspect::Orientation orientation, Rect room);

/// A JPEG's picture under the grid of the blocks that a scan codes, with the chosen block marked. Where the blocks are
/// too many to click, a cell of the grid is several, and a click on it looks closer.
class BlockMap {
public:
    explicit BlockMap(const ShownFile& shown);

    [[nodiscard]] inspect::BlockPlace chosen() const { return chosen_; }
    [[nodiscard]] bool can_zoom() const;
    static bool is_cell(Target target) {
        return target.group == ShapeId("picture") || target.group == ShapeId("costs");
    }
    /// The state after a click on a cell.
    [[nodiscard]] FilesState clicked(std::size_t cell) const;

    /// The figure "picture". Where the pixels cannot be had, it shows the costs.
    [[nodiscard]] Figure picture_figure(const Theme& theme) const;
    /// The figure "costs", which shades each cell by the bits that a block takes in all scans.
    [[nodiscard]] Figure costs_figure(const Theme& theme) const;

private:
    using Painter = void (BlockMap::*)(Scene&, Rect, const Theme&) const;
    [[nodiscard]] Figure figure(std::string name, Painter painter, const Theme& theme) const;
    void draw_picture(Scene& scene, Rect map, const Theme& theme) const;
    void draw_costs(Scene& scene, Rect map, const Theme& theme) const;
    /// Of the blocks in sight, in pixels and as they are stored.
    [[nodiscard]] Size stored_size() const { return {px(columns_) * px(block_width_), px(rows_) * px(block_height_)}; }
    [[nodiscard]] Rect cell_rect(Rect map, std::size_t cell) const;
    [[nodiscard]] std::size_t cells_across() const { return (columns_ + cell_side_ - 1) / cell_side_; }
    [[nodiscard]] std::size_t cell_count() const { return cells_across() * ((rows_ + cell_side_ - 1) / cell_side_); }
    [[nodiscard]] std::uint64_t mean_bits(std::size_t cell) const;
    void draw_grid_over(Scene& scene, ShapeId id, Rect map, const Theme& theme) const;

    ShownFile shown_;
    inspect::BlockPlace chosen_;
    const inspect::Component& component_;
    double block_width_ = 8; ///< In pixels.
    double block_height_ = 8;
    // The blocks in sight, and how many make the side of a cell.
    std::size_t left_ = 0;
    std::size_t top_ = 0;
    std::size_t columns_ = 0;
    std::size_t rows_ = 0;
    std::size_t cell_side_ = 1;
};

} // namespace huffviz::ui::files
