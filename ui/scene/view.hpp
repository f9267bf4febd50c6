#pragma once

#include "scene/scene.hpp"
#include "scene/text_size.hpp"
#include "tree/forest.hpp"

#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// Where the user has moved to within the trees. The default fits them whole.
struct Camera {
    float zoom = 1;
    Point pan;                   ///< Of the zoomed picture's top left corner, from its viewport's.
    NodeId focus = NodeId::none; ///< The subtree that was opened,
    ShapeId group;               ///< and in which tree.
    bool operator==(const Camera&) const = default;
};

/// How a scene is looked at, as opposed to what it shows. A scene fills `size`, from about 360×220 up.
struct View {
    Size size{1310, 690};
    Theme theme = Theme::of(ThemeKind::light);
    Camera camera;
    std::optional<SymbolIndex> lit;    ///< The symbol pointed at or searched for.
    std::optional<SymbolIndex> sought; ///< The symbol searched for, which trees unfold to show.
    bool interactive = true;           ///< False in an export, which has nothing to click.

    // Figures by name.
    std::vector<std::string> asked;    ///< To be shown though their step does not need them.
    std::vector<std::string> declined; ///< To be left out unless it does.
    std::string only;                  ///< To be shown alone, at any step that has it.
    bool bare = false;                 ///< Whether all that are not needed or asked for are declined.

    bool operator==(const View&) const = default;

    [[nodiscard]] Rect area() const { return {0, 0, size.w, size.h}; }
    /// The small grey title of a picture.
    [[nodiscard]] TextStyle heading() const { return {{text_size::note, Face::bold}, theme.muted}; }
};

} // namespace huffviz::ui
