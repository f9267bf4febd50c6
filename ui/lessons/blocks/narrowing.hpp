#pragma once

#include "blocks/arithmetic.hpp"
#include "model/document.hpp"
#include "scene/figure.hpp"
#include "scene/view.hpp"
#include "text/catalogue.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace huffviz::ui {

/// The steps of arithmetic coding: [0, 1), a narrowing for each symbol, and the bits beside Huffman's.
class Narrowing {
public:
    /// Takes as much of the message as can be coded exactly.
    Narrowing(ProblemPtr problem, Message message, const Catalogue& say);

    [[nodiscard]] const Message& message() const { return huffman_.message; }
    [[nodiscard]] std::size_t last_step() const { return intervals_.size(); }
    /// For a step after the first.
    [[nodiscard]] std::string caption(std::size_t step) const;
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const;

private:
    [[nodiscard]] std::string name_of(SymbolIndex symbol) const;
    /// A symbol's share of a bar.
    [[nodiscard]] Rect part_of(Rect bar, SymbolIndex symbol) const;
    /// The figure "intervals": the last few, each magnified to the width of a bar.
    [[nodiscard]] Figure intervals_figure(std::size_t step, const Theme& theme) const;
    void draw_intervals(Scene& scene, std::size_t step, Rect room, const Theme& theme) const;
    void draw_bar(Scene& scene, std::size_t index, std::size_t step, Rect bar, const Theme& theme) const;

    ProblemPtr problem_;
    const Catalogue& say_;
    std::vector<Interval> intervals_;
    Coded huffman_;
    std::string bits_;
    float ends_width_ = 0;          ///< Of the margins that hold the bars' ends.
    std::vector<Weight> before_;    ///< The weight of the symbols ahead of each.
    std::vector<SymbolIndex> wide_; ///< Those whose share can be seen.
};

} // namespace huffviz::ui
