#pragma once

#include "widgets/screen/show_menu.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// Shows the lesson's scene, gliding from one to the next, and turns the mouse into pointing, clicks, drags and zoom.
class Canvas {
public:
    /// Gives the symbol under the mouse.
    std::optional<SymbolIndex> frame(Gui& gui, Rect area);

    [[nodiscard]] const LeftOut& left_out() const { return left_out_; }

private:
    void retarget(Gui& gui, Rect area);
    /// Makes the next step's scene and labels, while nothing moves.
    void look_ahead(Gui& gui);
    [[nodiscard]] float progress(const Gui& gui) const;
    void follow_mouse(Gui& gui, const Interaction& use, Rect area);
    void follow_keys(Gui& gui, Rect area);
    void zoom(Gui& gui, Rect viewport, Point about, float factor) const;
    void draw_drag(Gui& gui, Rect area) const;

    Scene from_;
    Scene to_;
    std::vector<Element> elements_; ///< Of to_.
    double started_ = 0;
    double duration_ = 0;
    // What to_ was made for.
    std::uint64_t revision_ = UINT64_MAX;
    std::uint64_t edition_ = 0;
    std::size_t step_ = 0;
    std::string lesson_;
    Rect area_;
    float scale_ = 0;
    View view_;
    LeftOut left_out_;
    std::optional<Scene> ahead_; ///< Of the step after to_'s, in the same view.
    bool has_rested_ = false;    ///< Whether to_ has been shown at rest.

    struct Press {
        Point at;
        Target target;
        Point pan;
        bool moved = false;
        std::optional<float> slid_to;
    };
    std::optional<Press> press_;
};

} // namespace huffviz::ui
