#pragma once

#include "save/autosave.hpp"
#include "widgets/kit/gui.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// Offers unsaved work back: the newest in a strip, which takes no key so that the lesson can start without it, and all
/// of it in Dialog::unsaved.
class Recovery {
public:
    Recovery(Autosave& autosave, bool shows_strip);

    /// Cuts itself off the top of `area`, if there is anything to offer.
    void strip(Gui& gui, Rect& area);
    void list(Gui& gui);

private:
    struct Offer {
        LeftWork work;
        std::string description;
        std::optional<Language> language; ///< Of the description, once there is one.
    };

    void look_again();
    const std::string& description(Gui& gui, std::size_t index);
    void restore(Gui& gui, std::size_t index);
    void discard_offer(Gui& gui, std::size_t index);

    Autosave& autosave_;
    std::vector<Offer> offers_;
    bool shows_strip_;
    bool list_was_open_ = false;
};

} // namespace huffviz::ui
