#include "widgets/save/recovery_strip.hpp"

#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <ctime>
#include <filesystem>
#include <string>
#include <string_view>

namespace huffviz::ui {
namespace {

std::string local_time_text(std::filesystem::file_time_type time) {
    using std::chrono::system_clock;
    const auto age = std::chrono::duration_cast<system_clock::duration>(std::chrono::file_clock::now() - time);
    const std::time_t seconds = system_clock::to_time_t(system_clock::now() - age);
    const std::tm* const local = std::localtime(&seconds);
    std::array<char, 32> text{};
    return {text.data(), local != nullptr ? std::strftime(text.data(), text.size(), "%Y-%m-%d %H:%M", local) : 0};
}

} // namespace

void RecoveryStrip::frame(Gui& gui, Rect& area, Autosave& autosave) {
    if (left_.empty() || gui.model().presenting) {
        return;
    }
    const Catalogue& say = gui.say();
    const Tone tone = gui.theme().x;
    constexpr float least_for_one_row = 720;
    constexpr float words_height = 40;
    const bool has_two_rows = area.w < least_for_one_row;
    const Rect strip = area.cut_top(gui.control_height() + 12 + (has_two_rows ? words_height : 0));
    gui.paint.fill(strip, tone.fill);
    Rect room = strip.inset(8, 6);
    const Rect above = room.cut_top(has_two_rows ? words_height : 0);
    const auto pressed = [&](std::string_view name, const std::string& label, ButtonStyle style) {
        const Rect place = room.cut_right(label.empty() ? gui.control_height() : button_width(label, style));
        room.cut_right(8);
        return button(gui, name, label, place, style);
    };
    const bool later = pressed("restore_later", "", {.quiet = true, .icon = Icon::close});
    const bool all = left_.size() > 1 && pressed("discard_all", say("save.discard_all", {{"count", left_.size()}}), {});
    const bool one = pressed("discard", say("save.discard"), {});
    const bool restore = pressed("restore", say("save.restore"), {.primary = true});

    const std::string offer = say("save.offer", {{"time", local_time_text(left_.front().time)}});
    text_within(gui, (has_two_rows ? above : room).inset(8, 0), offer, {control_font, tone.ink});

    if (restore) {
        restore_newest(gui, autosave);
    } else if (one || all) {
        discard_newest(all ? left_.size() : 1);
    } else if (later) {
        left_.clear();
    } else {
        return;
    }
    gui.redraw_in(0);
}

void RecoveryStrip::restore_newest(Gui& gui, Autosave& autosave) {
    if (const Result<SavedLesson> work = autosave.recover(left_.front())) {
        gui.dispatch(restoring(*work, gui.model()));
        left_.clear();
    } else {
        const std::vector<Fact> facts{{"path", left_.front().folder.string()}, {"message", gui.say()(work.error())}};
        gui.dispatch(Banner{{{"file.in_file", facts}}, true});
    }
}

void RecoveryStrip::discard_newest(std::size_t count) {
    const auto end = left_.begin() + static_cast<std::ptrdiff_t>(count);
    std::for_each(left_.begin(), end, discard);
    left_.erase(left_.begin(), end);
}

} // namespace huffviz::ui
