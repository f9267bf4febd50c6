#include "base/paths.hpp"
#include "base/unicode.hpp"
#include "lessons/check/handing.hpp"
#include "lessons/files/state.hpp"
#include "save/lesson_file.hpp"
#include "text/spelling.hpp"
#include "widgets/features/feature.hpp"
#include "widgets/input/choices.hpp"
#include "widgets/input/marked_text.hpp"
#include "widgets/input/text_dialog.hpp"
#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <system_error>
#include <utility>
#include <variant>
#include <vector>

namespace huffviz::ui {
namespace {

void report_unreadable(Gui& gui, const std::string& name, const Notice& error) {
    const bool cancelled = error.kind == Notice::Kind::cancelled;
    const bool names_file = cancelled || error.kind == Notice::Kind::file || name.empty();
    gui.dispatch(Banner{{names_file ? error : Notice{"file.in_file", {{"path", name}, {"message", gui.say()(error)}}}},
                        !cancelled});
}

void open_saved_lesson(Gui& gui, Services& services, const std::filesystem::path& path) {
    services.jobs.start(gui, gui.say()("preview.reading"), [path](Progress& progress) -> Jobs::Finish {
        Result<SavedLesson> saved = open_lesson(path);
        return [path, saved = progress.cancelled() ? cancellation() : std::move(saved)](Gui& window) {
            if (!saved) {
                report_unreadable(window, valid_utf8(path.filename().string()), saved.error());
                return;
            }
            for (const Action& action : restoring(*saved, window.model())) {
                const Preferences* const preferences = std::get_if<Preferences>(&action);
                window.dispatch(preferences != nullptr ? with_recent(*preferences, path) : action);
            }
            window.dispatch(Dialog::none);
        };
    });
}

void look_inside(Gui& gui, Services& services, const std::filesystem::path& path) {
    services.jobs.start(gui, gui.say()("preview.reading"), [path](Progress& progress) -> Jobs::Finish {
        return [path, state = open_in_files_lesson(path, &progress)](Gui& window) {
            if (!state) {
                report_unreadable(window, valid_utf8(path.filename().string()), state.error());
                return;
            }
            window.dispatch(with_recent(window.model().preferences, path));
            window.dispatch(showing(*state, window.say()));
            window.dispatch(Dialog::none);
        };
    });
}

/// Every way in. What is clean loads at once; what involved a choice, or failed, is shown in the preview first.
class InputFeature final : public Feature {
public:
    void frame(Gui& gui, Services& services) override {
        if (gui.model().dialog == Dialog::open) {
            choose_file(gui, services);
        }
        // The dialog for compressing takes dropped files for itself.
        if (!services.to_open.empty() && gui.model().dialog != Dialog::compress) {
            const std::vector<std::string> paths = std::exchange(services.to_open, {});
            open_all(gui, services, {paths.begin(), paths.end()});
        }
        if (gui.take(Key{'V'}, true)) {
            paste(gui, services);
        }
        if (const std::optional<Incoming> typed = text_dialog_.frame(gui)) {
            read(gui, services, *typed, false);
        }
        if (!reading_) {
            return;
        }
        const std::string name = incoming_.path.empty() ? gui.say()("preview.pasted") : shortened(incoming_.name(), 50);
        dialog(gui, Dialog::preview, name, 920, [&] { preview(gui, services); });
    }

private:
    static void choose_file(Gui& gui, Services& services) {
        gui.dispatch(Dialog::none);
        services.files.ask({.title = gui.say()("preview.open_title"),
                            .chosen = [&services](Gui& /*window*/, const std::filesystem::path& path) {
                                services.to_open.push_back(path.string());
                            }});
    }

    /// Only the Check lesson takes several at once.
    void open_all(Gui& gui, Services& services, const std::vector<std::filesystem::path>& paths) {
        if (is_lesson_file(paths.front()) || !are_for_check(paths, gui.model())) {
            open(gui, services, paths.front());
            return;
        }
        const auto state = gui.model().states.get<CheckState>();
        services.jobs.start(gui, gui.say()("preview.reading"),
                            [=, this, &services](Progress& /*progress*/) -> Jobs::Finish {
                                return [=, this, &services, actions = checking_files(paths, state)](Gui& window) {
                                    if (!actions) {
                                        report_unreadable(window, "", actions.error());
                                    } else if (actions->empty()) {
                                        open(window, services, paths.front());
                                    } else {
                                        window.dispatch(*actions);
                                        window.dispatch(Dialog::none);
                                    }
                                };
                            });
    }

    void open(Gui& gui, Services& services, const std::filesystem::path& path) {
        if (is_lesson_file(path)) {
            open_saved_lesson(gui, services, path);
        } else if (is_for_files_lesson(path, gui.model().lesson == files_lesson_name)) {
            look_inside(gui, services, path);
        } else {
            read(gui, services, {.path = path, .count = usual_count_options(gui.model())}, false);
        }
    }

    void paste(Gui& gui, Services& services) {
        constexpr std::size_t longest_path = 4096;
        auto text = std::make_shared<const std::string>(gui.host.clipboard());
        for (const Control& control : gui.session().lesson().ask(&Controls::controls, gui.model().step)) {
            if (const Actions taken =
                    control.paste && gui.model().dialog == Dialog::none ? control.paste(*text) : Actions{};
                !taken.empty()) {
                gui.dispatch(taken);
                return;
            }
        }
        // A file that was copied in a file manager arrives as its path.
        const std::filesystem::path path = text->size() < longest_path ? typed_path(*text) : "";
        std::error_code ignored;
        if (text->empty()) {
            gui.dispatch(Banner{{{"preview.nothing_to_paste"}}, true});
        } else if (is_full_path(path) && std::filesystem::is_regular_file(path, ignored)) {
            open_all(gui, services, {path});
        } else {
            read(gui, services, {.text = std::move(text), .count = usual_count_options(gui.model())}, false);
        }
    }

    void read(Gui& gui, Services& services, const Incoming& incoming, bool in_preview) {
        // The marks of a short text follow each keystroke.
        constexpr std::size_t most_bytes_read_live = 20'000;
        if (Progress progress; in_preview && incoming.text && incoming.text->size() < most_bytes_read_live) {
            ++latest_;
            receive(gui, incoming, std::make_shared<TableReading>(read_incoming(incoming, progress)), true);
            gui.redraw_in(0);
            return;
        }
        services.jobs.start(gui, gui.say()("preview.reading"), [=, this, ticket = ++latest_](Progress& progress) {
            auto reading = std::make_shared<TableReading>(read_incoming(incoming, progress));
            return [=, this](Gui& window) {
                if (ticket == latest_ && (!in_preview || window.model().dialog == Dialog::preview)) {
                    receive(window, incoming, reading, in_preview);
                }
            };
        });
    }

    void receive(Gui& gui, const Incoming& incoming, std::shared_ptr<TableReading> reading, bool in_preview) {
        if (!reading->source && is_beyond_preview(reading->source.error())) {
            report_unreadable(gui, incoming.name(), reading->source.error());
            return;
        }
        incoming_ = incoming;
        reading_ = std::move(reading);
        offers_check_ = !incoming.count_as_text && looks_like_a_code(offered_text());
        if (!in_preview && !offers_check_ && reading_->source && reading_->source->notes.empty()) {
            load(gui);
        } else {
            marked_text_.show(gui, *reading_, !in_preview);
            wants_focus_ =
                !in_preview || (gui.focused() == 0 && !incoming.read.weights_at && !incoming.read.symbols_at);
            gui.dispatch(Dialog::preview);
        }
    }

    [[nodiscard]] const std::string& offered_text() const { return incoming_.text ? *incoming_.text : reading_->text; }

    /// A code's words must not pass for weights unasked.
    void offer_check(Gui& gui) {
        paragraph(gui, gui.say()("check.offer"));
        if (std::exchange(wants_focus_, false)) {
            gui.focus(Gui::id_of("check"));
        }
        const std::string label = gui.say()("check.offer_button");
        Rect row = Gui::next({0, gui.control_height()});
        Gui::skip(row);
        if (button(gui, "check", label, row.cut_left(button_width(label)), {.primary = true})) {
            gui.dispatch(checking_text(offered_text(), gui.model().states.get<CheckState>()));
            gui.dispatch(Dialog::none);
        }
    }

    void load(Gui& gui) {
        if (!incoming_.text) {
            gui.dispatch(with_recent(gui.model().preferences, incoming_.path));
        }
        gui.dispatch(loading(std::move(*std::exchange(reading_, nullptr)->source), incoming_.name(), gui.model()));
        if (gui.model().lesson == files_lesson_name) { // The table would not be seen there.
            gui.dispatch(ShowLesson{std::string(lesson_kind({}).name)});
        }
        gui.dispatch(Dialog::none);
    }

    void preview(Gui& gui, Services& services) {
        if (offers_check_) {
            offer_check(gui);
        }
        Incoming changed = incoming_;
        reading_controls(gui, changed, *reading_);
        if (!incoming_.count_as_text && (incoming_.text || !reading_->text.empty())) {
            marked_text_.draw(gui, *reading_, std::clamp(gui.screen().h - 520, 120.0F, 300.0F), changed);
        }
        if (reading_->source) {
            const Rect room = Gui::next({0, (incoming_.count_as_text ? 4.0F : 1.0F) * chip_pitch});
            Gui::skip(room);
            draw_rows(gui, reading_->source->rows, room);
        }
        draw_notes(gui);
        const bool pressed = main_button(gui);
        changed.count_as_text = changed.count_as_text || (pressed && !reading_->source);
        if (gui.take(Key{'V'}, true)) {
            paste(gui, services);
        } else if (changed != incoming_) {
            read(gui, services, changed, true);
        } else if (pressed && reading_->source) {
            load(gui);
        }
    }

    void draw_notes(Gui& gui) const {
        const Result<Source>& source = reading_->source;
        if (!source) {
            paragraph(gui, gui.say()(source.error()), TextStyle{control_font, gui.theme().bad.ink});
            return;
        }
        std::string notes;
        for (const Notice& note : source->notes) {
            notes += (notes.empty() ? "• " : "\n• ") + gui.say()(note);
        }
        if (!notes.empty()) {
            paragraph(gui, notes);
        }
    }

    /// It loads, or where there seems to be no table, counts the text instead.
    bool main_button(Gui& gui) {
        const Result<Source>& source = reading_->source;
        const bool offers_count =
            !source && !incoming_.count_as_text && source.error().kind == Notice::Kind::not_a_table;
        const std::string label = gui.say()(offers_count ? "preview.count_instead" : "preview.build");
        if (std::exchange(wants_focus_, false) && (source || offers_count)) {
            gui.focus(Gui::id_of("load"));
        }
        Rect row = Gui::next({0, gui.control_height()});
        const bool pressed = button(gui, "load", label, row.cut_left(button_width(label)),
                                    {.primary = !offers_check_, .enabled = source || offers_count});
        if (source) {
            gui.paint.text(row, gui.say()("preview.row_count", {{"count", count_text(source->rows.size())}}),
                           {body_font, gui.theme().muted, Align::right});
        }
        return pressed;
    }

    TextDialog text_dialog_;
    MarkedText marked_text_;
    Incoming incoming_;
    std::shared_ptr<TableReading> reading_; ///< Of incoming_, while it is previewed.
    std::size_t latest_ = 0;                ///< Only the last reading asked for is wanted.
    bool wants_focus_ = false;
    bool offers_check_ = false;
};

} // namespace

std::unique_ptr<Feature> make_input_feature() {
    return std::make_unique<InputFeature>();
}

} // namespace huffviz::ui
