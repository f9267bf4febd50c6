#pragma once

#include "scene/figure.hpp"
#include "text/catalogue.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui::files {

/// Some of a file's bits.
struct PartRow {
    std::string name;
    std::uint64_t bits = 0;
    std::optional<Tone> tone;
};

/// The parts of a file in order, of which there may be very many.
struct PartList {
    std::size_t count = 0;
    std::function<PartRow(std::size_t)> row;
    std::size_t in_sight = 0;
};

// The groups of the list's targets: its rows, and the arrows that stand for those left out. The index is a part's.
inline constexpr ShapeId part_rows = "parts";
inline constexpr ShapeId part_arrows = "more parts";

/// The figure "parts": a list to click in.
Figure parts_figure(PartList list, const Catalogue& say, const Theme& theme);

/// The figure "shares": a bar for each row, as long as its bits.
Figure shares_figure(std::vector<PartRow> rows, const Theme& theme);

} // namespace huffviz::ui::files
