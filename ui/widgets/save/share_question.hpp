#pragma once

#include "save/sharing.hpp"
#include "widgets/kit/gui.hpp"

#include <functional>
#include <vector>

namespace huffviz::ui {

/// Dialog::share: names the files and answers that would go into a link or a page, before they do.
class ShareQuestion {
public:
    /// Gets what is to be shared, and a sentence on each thing that has been left out of it.
    using Share = std::function<void(Gui&, const SavedLesson&, const std::vector<Notice>& left_out)>;

    /// Shares at once where there is nothing to ask.
    void ask(Gui& gui, Share share);
    void frame(Gui& gui);

private:
    void finish(Gui& gui, Private files_and_answers);

    Share share_;
    Holdings held_;
};

} // namespace huffviz::ui
