#include "widgets/save/recovery.hpp"

#include "widgets/kit/widgets.hpp"
#include "widgets/save/question.hpp"

#include <array>
#include <chrono>
#include <ctime>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>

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

Recovery::Recovery(Autosave& autosave, bool shows_strip) : autosave_(autosave), shows_strip_(shows_strip) {
    look_again();
}

void Recovery::look_again() {
    offers_.clear();
    for (const LeftWork& work : autosave_.left_work()) {
        offers_.push_back({work});
    }
    shows_strip_ = shows_strip_ && !offers_.empty();
}

const std::string& Recovery::description(Gui& gui, std::size_t index) {
    Offer& offer = offers_[index];
    if (const Language language = gui.model().preferences.language;
        std::exchange(offer.language, language) != language) {
        offer.description = describe(offer.work, gui.say());
    }
    return offer.description;
}

void Recovery::strip(Gui& gui, Rect& area) {
    if (!shows_strip_ || gui.model().presenting) {
        return;
    }
    constexpr float least_width_for_one_row = 900;
    constexpr float line = 24;
    const Catalogue& say = gui.say();
    const Tone tone = gui.theme().x;
    const bool has_two_rows = area.w < least_width_for_one_row;
    const Rect strip = area.cut_top(has_two_rows ? gui.control_height() + 2 * line + 20 : 2 * line + 12);
    gui.paint.fill(strip, tone.fill);
    Rect words = strip.inset(8, 6);
    Rect buttons = has_two_rows ? words.cut_bottom(gui.control_height() + 2) : words;
    buttons = Rect::around(buttons.centre(), {buttons.w, gui.control_height()});
    const auto pressed = [&](std::string_view name, const std::string& label, ButtonStyle style) {
        const Rect place = buttons.cut_right(label.empty() ? gui.control_height() : button_width(label, style));
        buttons.cut_right(8);
        return button(gui, name, label, place, style);
    };
    const bool later = pressed("restore_later", "", {.quiet = true, .icon = Icon::close});
    const bool all =
        offers_.size() > 1 && pressed("all_unsaved", say("save.show_all", {{"count", offers_.size()}}), {});
    const bool discards = pressed("discard", say("save.discard"), {});
    const bool restores = pressed("restore", say("save.restore"), {.primary = true});

    words.w = has_two_rows ? words.w : buttons.w;
    words.cut_left(8);
    gui.paint.text(words.cut_top(line), say("save.offer", {{"time", local_time_text(offers_.front().work.time)}}),
                   {{text_size::note}, tone.ink});
    gui.paint.text(words.cut_top(line), description(gui, 0), {{text_size::body, Face::bold}, tone.ink});

    if (restores) {
        restore(gui, 0);
    } else if (discards) {
        discard_offer(gui, 0);
    } else if (all) {
        gui.dispatch(Dialog::unsaved);
    } else if (later) {
        shows_strip_ = false;
        gui.redraw_in(0);
    }
}

void Recovery::list(Gui& gui) {
    const bool is_open = gui.model().dialog == Dialog::unsaved;
    if (!std::exchange(list_was_open_, is_open) && is_open) {
        autosave_.flush();
        look_again();
    }
    const Catalogue& say = gui.say();
    dialog(gui, Dialog::unsaved, say("save.unsaved_title"), 640, [&] {
        paragraph(gui, say(offers_.empty() ? "save.none_unsaved" : "save.about_unsaved", {{"count", most_backups}}),
                  TextStyle{{text_size::note}, gui.theme().muted});
        for (std::size_t i = 0; i < offers_.size(); ++i) {
            menu_divider(gui);
            paragraph(gui, description(gui, i) + "\n" + local_time_text(offers_[i].work.time));
            const std::string number = "/" + std::to_string(i);
            const std::optional<std::size_t> reply =
                replies(gui, {{"restore" + number, say("save.restore")}, {"discard" + number, say("save.discard")}});
            if (reply) {
                *reply == 0 ? restore(gui, i) : discard_offer(gui, i);
                return;
            }
        }
    });
}

void Recovery::restore(Gui& gui, std::size_t index) {
    const LeftWork& work = offers_[index].work;
    gui.dispatch(Dialog::none);
    if (const Result<Actions> actions = autosave_.recover(work, gui.model())) {
        gui.dispatch(*actions);
        shows_strip_ = false;
    } else {
        const std::vector<Fact> facts{{"path", work.file.string()}, {"message", gui.say()(actions.error())}};
        gui.dispatch(Banner{{{"file.in_file", facts}}, true});
    }
}

void Recovery::discard_offer(Gui& gui, std::size_t index) {
    // Another window may have gone back to it since the offer was made.
    if (const std::filesystem::path folder = offers_[index].work.folder(); !FolderLock(folder).held_elsewhere()) {
        discard(folder);
    }
    offers_.erase(offers_.begin() + static_cast<std::ptrdiff_t>(index));
    shows_strip_ = shows_strip_ && !offers_.empty();
    gui.redraw_in(0);
}

} // namespace huffviz::ui
