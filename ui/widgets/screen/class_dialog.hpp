#pragma once

#include "lessons/running_order.hpp"
#include "widgets/kit/gui.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace huffviz::ui {

/// One list of all chapters, in which a teacher ticks those of a class and puts them in order. Any change makes the
/// class the teacher's own.
class ClassDialog {
public:
    void frame(Gui& gui);

private:
    struct Line {
        ClassTopic topic;
        std::string title;
        bool ticked = false;
        bool has_strides = false;
    };

    void refresh(const Model& model);
    [[nodiscard]] ClassTopics ticked_topics() const;
    void head(Gui& gui) const;
    /// True if the class has changed.
    bool line(Gui& gui, std::size_t index);
    /// Swaps a line with the next ticked one up or down the list. False if there is none.
    bool move(std::size_t index, std::ptrdiff_t direction);

    std::vector<Line> lines_; ///< A line stays in its place as it is ticked or unticked.
    std::string name_;        ///< Of the class in the list.
    std::size_t clicks_ = 0;
    std::uint64_t edition_ = UINT64_MAX;
};

} // namespace huffviz::ui
