#pragma once

#include "scene/figure.hpp"

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui::proof {

/// One column of an equation: a few words, standing above their numbers.
struct Term {
    /// A sign, which needs no words.
    Term(const char* sign) : words(sign), numbers(sign) {}
    Term(std::string words, std::string numbers, std::optional<Colour> ink = {})
        : words(std::move(words)), numbers(std::move(numbers)), ink(ink) {}

    std::string words;
    std::string numbers;
    std::optional<Colour> ink;
};
using Equation = std::vector<Term>;

/// The figure "equation". Its terms run on in further rows where one is too short.
Figure equation_figure(Equation equation, const Theme& theme);

/// The figure "equation" for one or two lines in letters. Neither is ever broken.
Figure formula_figure(const std::string& formula, const Theme& theme);

} // namespace huffviz::ui::proof
