#include "widgets/export/marking_form.hpp"

#include "base/file.hpp"
#include "homework/assignment.hpp"
#include "homework/discussion.hpp"
#include "homework/gradebook.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <string_view>

namespace huffviz::ui {
namespace {

void marking_heading(Gui& gui, std::string_view text) {
    paragraph(gui, text, TextStyle{heading_font, gui.theme().muted});
}

} // namespace

void MarkingForm::add(Gui& gui, Services& services, const std::vector<std::string>& paths) {
    paths_.insert(paths_.end(), paths.begin(), paths.end());
    services.jobs.start(gui, gui.say()("homework.marking"),
                        [this, all = paths_, ticket = ++latest_](Progress& progress) -> Jobs::Finish {
                            auto marked = std::make_shared<const Result<MarkedClass>>(mark_dropped(all, progress));
                            return [this, ticket, marked](Gui& window) {
                                marked_ = ticket == latest_ ? marked : marked_;
                                window.redraw_in(0);
                            };
                        });
}

void MarkingForm::fill(Gui& gui, Services& services) {
    const Catalogue& say = gui.say();
    const std::shared_ptr<const Result<MarkedClass>> shown = marked_;
    if (!shown) {
        draw_preview(gui, preview_room(gui, 420), std::nullopt, say("homework.drop_answers"));
    } else if (!*shown) {
        object(gui, say(shown->error()));
    } else {
        const MarkedClass& marked = **shown;
        paragraph(gui,
                  say("homework.about_question",
                      {{"question", homework_title(marked.homework, say)}, {"text", summary_text(marked.book, say)}}),
                  TextStyle{{text_size::body, Face::bold}, gui.theme().text});
        if (!marked.has_roster) {
            explain(gui, say("homework.no_roster"));
        }
    }
    buttons(gui, services);
    if (shown && *shown) {
        slips(gui, **shown);
        irregularities(gui, (*shown)->book);
    }
}

void MarkingForm::buttons(Gui& gui, Services& services) {
    const Catalogue& say = gui.say();
    const bool has_marks = marked_ && *marked_;
    Flow flow(gui.control_height());
    if (has_marks && flow_button(gui, flow, "export/save", say("homework.save_marks"), {.primary = true})) {
        const auto write = [marked = marked_, paths = paths_, &say](const std::filesystem::path& path, Progress&) {
            return check_marks_path(path, paths).and_then([&] {
                return write_file(path, gradebook_csv((*marked)->homework, (*marked)->book, say));
            });
        };
        save_as(gui, services, {.suggested = "marks.csv", .write = write});
    }
    if (flow_button(gui, flow, "add_answers", say("homework.add_file"), {.primary = !has_marks})) {
        services.files.ask({.title = say("homework.add_file"),
                            .chosen = [this, &services](Gui& window, const std::filesystem::path& path) {
                                add(window, services, {path.string()});
                            }});
    }
    if (!paths_.empty() && flow_button(gui, flow, "mark_again", say("homework.start_again"))) {
        paths_.clear();
        marked_.reset();
        ++latest_;
        gui.redraw_in(0);
    }
}

void MarkingForm::slips(Gui& gui, const MarkedClass& marked) const {
    constexpr std::size_t most = 5;
    const Catalogue& say = gui.say();
    const std::vector<CommonSlip>& all = marked.book.slips;
    if (!all.empty()) {
        marking_heading(gui, say("homework.slips"));
    }
    for (std::size_t i = 0; i < std::min(all.size(), most); ++i) {
        const std::string label = say("homework.discuss");
        const std::string text =
            say("homework.slip", {{"count", all[i].count}, {"text", slip_text(all[i].example, say)}});
        Rect row = Gui::next({});
        const float width = button_width(label) + 12;
        row.h = std::max(paragraph_height(text, body_font, row.w - width), gui.control_height());
        Rect words = row;
        const Rect place =
            Rect::around(words.cut_right(width).centre() + Point{6, 0}, {width - 12, gui.control_height()});
        text_within(gui, words, text, {body_font, gui.theme().text});
        if (button(gui, "discuss/" + std::to_string(i), label, place)) {
            gui.dispatch(discussing(marked.homework, all[i], say));
            gui.dispatch(Dialog::none);
        }
        Gui::skip(row);
    }
}

/// Those who handed in nothing share a line, since they may be most of a class.
void MarkingForm::irregularities(Gui& gui, const Gradebook& book) {
    constexpr std::size_t at_first = 6;
    constexpr std::size_t most_ids = 40;
    const Catalogue& say = gui.say();
    std::vector<const Irregularity*> others;
    std::string ids;
    std::size_t missing = 0;
    for (const Irregularity& each : book.irregularities) {
        if (each.kind != Irregularity::Kind::missing) {
            others.push_back(&each);
        } else if (++missing <= most_ids) {
            ids += (ids.empty() ? "" : ", ") + each.id;
        }
    }
    if (!book.irregularities.empty()) {
        marking_heading(gui, say("homework.to_look_at"));
    }
    if (missing > 0) {
        paragraph(
            gui, say("homework.missing_students", {{"count", missing}, {"ids", missing > most_ids ? ids + "…" : ids}}));
    }
    const std::size_t count = std::min(others.size(), at_first + listed_);
    for (const Irregularity* each : std::span(others).first(count)) {
        Irregularity brief = *each;
        brief.whence.file.erase(0, brief.whence.file.rfind('/') + 1);
        paragraph(gui, irregularity_text(brief, say));
    }
    if (count < others.size()) {
        Flow flow(gui.control_height());
        if (flow_button(gui, flow, "more_problems",
                        say("homework.more_problems", {{"count", others.size() - count}}))) {
            listed_ += 50;
            gui.redraw_in(0);
        }
    }
}

} // namespace huffviz::ui
