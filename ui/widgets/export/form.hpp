#pragma once

#include "widgets/features/feature.hpp"
#include "widgets/kit/widgets.hpp"

#include <cstddef>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace huffviz::ui {

// What the pages of the Export dialog share.

/// For Control::choose: keeps the index in a form's own member.
inline std::function<Actions(std::size_t)> keep_index_in(std::size_t& member) {
    return [&member](std::size_t chosen) {
        member = chosen;
        return Actions{};
    };
}

/// A check box for a form's own member. True when it changes.
bool tick_box(Gui& gui, Flow& flow, std::string_view name, std::string_view label, bool& on);
bool flow_button(Gui& gui, Flow& flow, std::string_view name, std::string_view label, ButtonStyle style = {});

/// At the cursor, as tall as the window allows if the rest of the page takes `others`.
Rect preview_room(const Gui& gui, float others);
/// The frame is there even with nothing to show, so that the tabs stay under the mouse.
void draw_preview(Gui& gui, Rect room, const std::optional<Scene>& page, std::string_view instead);

void explain(Gui& gui, std::string_view text);
void object(Gui& gui, std::string_view text);

struct Saving {
    std::string suggested; ///< Its extension is added to a chosen name that `keeps` does not hold of.
    std::function<bool(const std::filesystem::path&)> keeps;
    /// Runs in the background, so it must own copies of all that it reads.
    std::function<Result<void>(const std::filesystem::path&, Progress&)> write;
    std::string done = "export.done"; ///< The key of the news, which names the path.
};

/// Asks where a file should go, writes it, and says in the banner what happened.
void save_as(Gui& gui, Services& services, const Saving& saving);

} // namespace huffviz::ui
