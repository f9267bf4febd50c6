#pragma once

#include "scene/figure.hpp"
#include "scene/view.hpp"

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

struct GridRow {
    std::vector<std::string> cells;
    std::optional<Tone> tone;
    bool muted = false;
    std::string tag; ///< A short mark before the row, such as s1.
    std::optional<SymbolIndex> symbol;
    std::optional<std::size_t> rule_from; ///< The column at which a line above the row starts.
    std::size_t given = 1;                ///< The cells after so many are answers.
};

/// A table of text, whose rows are asked for only when they are drawn.
struct Grid {
    ShapeId id;
    std::vector<std::string> headings;
    std::vector<std::string> widest; ///< Per column, a text to leave room for beside the heading; may be shorter.
    std::size_t rows = 0;
    std::vector<std::size_t> in_sight{0}; ///< The rows to show, with their neighbours, when not all fit.
    bool tagged = false;
    std::function<GridRow(std::size_t)> row;
    float least_pitch = text_size::least * 1.25F; ///< Rows are left out rather than set closer than this.
};

/// Draws from the top of `area`. An ellipsis stands for each run of rows that is left out.
void draw_grid(Scene& scene, const Grid& grid, Rect area, const View& view);

/// A figure that asks for room for its first twenty rows, and makes do with five.
Figure grid_figure(std::string name, Grid grid, const View& view);

/// At most `room` of `count` places, in order, around those in `wanted`, which is not empty. An empty entry stands for
/// a run that is left out, and takes up a place.
std::vector<std::optional<std::size_t>> places_in_sight(std::size_t count, std::size_t room,
                                                        const std::vector<std::size_t>& wanted);

} // namespace huffviz::ui
