#pragma once

#include "scene/scene.hpp"

#include <cmath>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {

/// How much a figure matters to its step.
enum class Need {
    main,       ///< What the caption speaks of: always there, and the first to grow.
    needed,     ///< Left out only where the main figures could not be read beside it.
    welcome,    ///< There if the main figures stay large.
    on_request, ///< There only if the user asks for it.
};

/// Something to draw that knows the room it needs, and nothing of the screen. All its sizes are at zoom 1, where its
/// smallest text is text_size::least or more. A figure that asks for the same room at every step stays in its place.
struct Figure {
    /// Unique in its step, and the same in every language. The catalogue entry figure.NAME says what it is called.
    std::string name;
    std::string heading; ///< A few grey words that the layout writes above it, if any.
    /// Each shape in which it is whole, such as one row or two. `draw` gets a room that holds one of them.
    std::vector<Size> sizes;
    /// The layout magnifies what this adds to the scene.
    std::function<void(Scene&, Rect)> draw;
    /// In place of `draw`, for a figure that applies the zoom itself.
    std::function<void(Scene&, Rect, float zoom)> draw_zoomed;
    /// The smallest room that it can make do with, by folding or by leaving out rows.
    std::optional<Size> cramped;
    Size stretch{1, 1}; ///< How many times its width and its height it can make use of.
    float most_zoom = 2;
    bool own_row = false; ///< Whether nothing may stand beside it.
    Need need = Need::needed;

    [[nodiscard]] Figure headed(std::string words) && {
        heading = std::move(words);
        return std::move(*this);
    }
    [[nodiscard]] Figure named(std::string other) && {
        name = std::move(other);
        return std::move(*this);
    }
    [[nodiscard]] Figure in_own_row() && {
        own_row = true;
        return std::move(*this);
    }
};

/// For Figure::stretch.
inline constexpr Size fills_room{INFINITY, INFINITY};
inline constexpr Size fills_width{INFINITY, 1};

inline Figure with_need(Need need, Figure figure) {
    figure.need = need;
    return figure;
}
inline Figure main_figure(Figure figure) {
    return with_need(Need::main, std::move(figure));
}
inline Figure needed(Figure figure) {
    return with_need(Need::needed, std::move(figure));
}
inline Figure if_room(Figure figure) {
    return with_need(Need::welcome, std::move(figure));
}
inline Figure on_request(Figure figure) {
    return with_need(Need::on_request, std::move(figure));
}

} // namespace huffviz::ui
