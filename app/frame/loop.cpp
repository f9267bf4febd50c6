#include "frame/loop.hpp"

#include "files/user_folders.hpp"

#include <filesystem>
#include <fstream>
#include <optional>
#include <system_error>
#include <utility>

#include <nlohmann/json.hpp>

namespace huffviz::app {

Loop::Loop(Window& window, ui::Session& session)
    : window_(window), session_(session), screen_(session, window), renderer_(window), probe_(probe_file().string()) {
    if (!probe_.empty()) {
        screen_.list_drawn();
    }
}

ui::Screen::Result Loop::draw() {
    const ui::Model& model = session_.model();
    window_.set_full_screen(model.presenting && full_screen ? std::optional(model.preferences.monitor) : std::nullopt);
    ui::FrameInput input = window_.events.next_frame(window_.measure());
    pixels_ = input.pixels;
    display_scale_ = input.display_scale;
    ui::Screen::Result result = screen_.frame(input);
    // A frame that only measured a new menu or filled the label texture is drawn again before anyone sees it.
    constexpr int most_tries = 4;
    for (int tries = 1; !result.fit_to_show && tries < most_tries; ++tries) {
        input = {.pixels = input.pixels,
                 .display_scale = input.display_scale,
                 .time = input.time,
                 .mouse = input.mouse,
                 .mouse_down = input.mouse_down};
        result = screen_.frame(input);
    }
    if (result.keyboard_moves) {
        window_.events.hold_keys();
    }
    window_.render(pixels_, result.background);
    window_.set_title(session_.title());
    return result;
}

double Loop::frame() {
    const bool quiet = !window_.events.pending();
    const double redraw_in = draw().redraw_in;
    window_.show();
    // ImGui shows the effect of an event one frame after it, so it takes two still frames to come to rest.
    const bool at_rest = std::exchange(still_, redraw_in > 0) && still_ && quiet;
    // While the keyboard passes from field to field none has it, which must not interrupt an input method.
    constexpr std::uint64_t longest_handover = 4;
    if (const std::optional<ui::Rect> caret = std::exchange(window_.caret, std::nullopt); caret || !quiet) {
        caret_ = caret ? caret : caret_;
        busy_frame_ = frames_;
    } else if (at_rest || frames_ > busy_frame_ + longest_handover) {
        caret_.reset();
    }
    if (++frames_ == 1 || at_rest) {
        write_probe();
    }
    return at_rest ? redraw_in : 0;
}

void Loop::write_probe() const {
    if (probe_.empty()) {
        return;
    }
    nlohmann::json seen = nlohmann::json::array();
    for (const auto& [name, rect] : screen_.drawn()) {
        seen.push_back({name, rect.x, rect.y, rect.w, rect.h});
    }
    const nlohmann::json state{{"frames", frames_},
                               {"title", session_.title()},
                               {"pixels", {pixels_.w, pixels_.h}},
                               {"scale", display_scale_},
                               {"seen", seen}};
    std::ofstream(probe_ + ".new") << state.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
    std::error_code ignored;
    std::filesystem::rename(probe_ + ".new", probe_, ignored);
}

} // namespace huffviz::app
