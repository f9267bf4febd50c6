#pragma once

#include "widgets/kit/gui.hpp"

#include <string>
#include <vector>

namespace huffviz::ui {

/// The sentence under the picture. Its band keeps one height from step to step, so that the picture does not jump.
class Caption {
public:
    void set(std::string text);

    /// Breaks it into lines, at `font_size` or as much less as `room` asks for. Gives the height of the band, which
    /// is the room's unless the sentence would then be too small to read.
    float fit(Size room, float font_size);
    /// In the middle of `band`, as last fitted.
    void draw(Gui& gui, Rect band) const;

private:
    std::string text_;
    std::vector<std::string> lines_;
    Font font_;
    // What the lines were made for.
    Size room_;
    float font_size_ = 0;
};

} // namespace huffviz::ui
