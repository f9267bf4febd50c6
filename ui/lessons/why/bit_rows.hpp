#pragma once

#include "scene/figure.hpp"
#include "scene/view.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// A symbol, in a box as wide as its codeword.
struct SymbolBox {
    std::string label;
    std::size_t bits = 1;
    std::optional<Tone> tone; ///< Without one, it has not been read yet.
};
using BoxRow = std::vector<SymbolBox>;

/// "bits": a string of bits, and under it each way to part them into symbols. With no bits, only the symbols.
Figure bit_rows_figure(std::string bits, std::vector<BoxRow> rows, const Theme& theme, ShapeId group = "symbol box");

} // namespace huffviz::ui
