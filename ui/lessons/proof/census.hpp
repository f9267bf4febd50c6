#pragma once

#include "lessons/proof/subject.hpp"
#include "scene/figure.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui::proof {

/// The costs of all full trees, counted into the bars of a histogram. Empty if there are too many, or only one.
class Census {
public:
    explicit Census(const Table& table);

    [[nodiscard]] bool empty() const { return costs_.empty(); }

    /// With Huffman's cost marked, and that of the user's tree if there is one. Not for an empty census.
    [[nodiscard]] Figure figure(const Subject& subject, const Theme& theme, std::optional<Weight> own = {}) const;

private:
    [[nodiscard]] std::size_t bar_of(Weight cost) const;
    void draw_bars(Scene& scene, Rect plot, const Theme& theme, std::optional<Weight> own) const;
    void draw_mark(Scene& scene, ShapeId id, Rect plot, Rect strip, const std::string& label, Weight cost,
                   Colour ink) const;

    std::vector<Weight> costs_;
    Weight least_;
    Weight most_;
    Uint128 bar_width_ = 1; ///< Whole units, so that every bar spans as many possible costs.
    std::vector<std::size_t> bars_;
};

} // namespace huffviz::ui::proof
