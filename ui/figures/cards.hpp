#pragma once

#include "scene/figure.hpp"
#include "scene/view.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// A symbol beside its codeword.
struct CodeCard {
    std::string name;
    std::string word;
    std::optional<Tone> tone;
    std::optional<SymbolIndex> symbol;
};

/// The figure "codes": the cards in as many rows as suit the room. Each has room for `digits` digits, at least.
Figure code_cards_figure(std::vector<CodeCard> cards, const View& view, std::size_t digits = 0);

} // namespace huffviz::ui
