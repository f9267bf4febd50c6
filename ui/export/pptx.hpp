#pragma once

#include "base/notice.hpp"
#include "base/progress.hpp"
#include "scene/scene.hpp"
#include "text/catalogue.hpp"

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>

namespace huffviz::ui {

struct Slide {
    Scene scene;
    std::string caption; ///< It goes into the notes. The lines of the scene that spell it become the slide's title.
};

/// Writes slides that are made one at a time, numbered from 0, as a 16:9 presentation (ECMA-376) of shapes and text
/// that can be edited. Shapes are named by their ids, so that the Morph transition moves them as the window does.
Result<void> write_pptx(std::ostream& out, std::size_t count, const std::function<Slide(std::size_t)>& slide,
                        std::string_view title, Language language, Progress& progress);

} // namespace huffviz::ui
