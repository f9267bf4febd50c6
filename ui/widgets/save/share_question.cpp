#include "widgets/save/share_question.hpp"

#include "widgets/kit/widgets.hpp"
#include "widgets/save/question.hpp"

#include <cstddef>
#include <optional>
#include <utility>

namespace huffviz::ui {

void ShareQuestion::ask(Gui& gui, Share share) {
    share_ = std::move(share);
    held_ = private_holdings(gui.model());
    if (held_.empty()) {
        finish(gui, Private::included);
    } else {
        gui.dispatch(Dialog::share);
    }
}

void ShareQuestion::frame(Gui& gui) {
    const Catalogue& say = gui.say();
    dialog(gui, Dialog::share, say("save.share_title"), 600, [&] {
        Holdings fitting;
        for (const Holding& held : held_) {
            if (held.is_too_large()) {
                paragraph(gui, say(too_large_to_go_along(held)));
            } else {
                fitting.push_back(held);
            }
        }
        std::vector<Reply> choices{{"share_without", say("save.share_without")}};
        if (!fitting.empty()) {
            paragraph(gui, say("save.would_share", {{"things", names_of(fitting, say)}}));
            choices.push_back({"share_with", say("save.share_with")});
        }
        if (const std::optional<std::size_t> reply = replies(gui, choices)) {
            gui.dispatch(Dialog::none);
            finish(gui, *reply == 0 ? Private::left_out : Private::included);
        }
    });
}

void ShareQuestion::finish(Gui& gui, Private files_and_answers) {
    std::vector<Notice> notices;
    Holdings withheld;
    for (const Holding& held : held_) {
        if (held.is_too_large()) {
            notices.push_back(too_large_to_go_along(held));
        } else if (files_and_answers == Private::left_out) {
            withheld.push_back(held);
        }
    }
    if (!withheld.empty()) {
        notices.push_back({"save.left_out", {{"things", names_of(withheld, gui.say())}}});
    }
    share_(gui, shared_part(gui.model(), files_and_answers), notices);
}

} // namespace huffviz::ui
