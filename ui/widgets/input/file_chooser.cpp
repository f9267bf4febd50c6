#include "widgets/input/file_chooser.hpp"

#include "base/unicode.hpp"
#include "widgets/kit/field.hpp"
#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <system_error>
#include <utility>
#include <vector>

namespace huffviz::ui {

void FileChooser::ask(Request request) {
    is_new_ = true;
    request_ = std::move(request);
}

void FileChooser::frame(Gui& gui) {
    if (std::exchange(is_new_, false)) {
        desktop_ = gui.host.file_dialog({request_->title, request_->saving, request_->suggested});
        is_browsing_ = false;
    }
    if (desktop_) {
        await_desktop(gui);
    }
    if (request_ && !desktop_ && !is_new_) {
        browse(gui);
    }
}

void FileChooser::await_desktop(Gui& gui) {
    if (desktop_->state != FileDialog::State::open) {
        if (const auto dialog = std::exchange(desktop_, nullptr); dialog->state == FileDialog::State::answered) {
            finish(gui, dialog->path);
        }
        return;
    }
    gui.redraw_in(0.1);
    bool by_hand = false;
    const bool closed = sheet(gui, "desktop", request_->title, 520, [&] {
        paragraph(gui, gui.say()("chooser.waiting"));
        const std::string label = gui.say()("chooser.browse_instead");
        by_hand = !desktop_->is_only_way &&
                  button(gui, "browse", label, Gui::next({button_width(label), gui.control_height()}));
    });
    if (closed || by_hand) {
        desktop_.reset();
    }
    if (closed) {
        finish(gui, "");
    }
}

bool FileChooser::accepts(const std::filesystem::path& path) {
    const std::vector<Fact> facts{{"path", valid_utf8(path.string())}};
    const bool confirmed = objection_ && objection_->kind == Notice::Kind::exists;
    std::error_code ignored;
    const bool exists = std::filesystem::exists(path, ignored);
    objection_.reset();
    if (!request_->saving && !exists) {
        objection_ = {"file.missing", facts};
    } else if (request_->saving && path.has_parent_path() && !std::filesystem::exists(path.parent_path(), ignored)) {
        objection_ = {"file.no_folder", facts};
    } else if (request_->saving && exists && !confirmed) {
        objection_ = {"chooser.exists", facts, 0, Notice::Kind::exists};
    }
    return !objection_;
}

std::filesystem::path FileChooser::named_path() const {
    return view_.folder() / (picked_ ? std::filesystem::path(*picked_) : typed_path(name_));
}

void FileChooser::enter(const std::filesystem::path& folder) {
    view_.show(std::filesystem::path(folder)); // A copy, since it may be the view's own.
    const bool suggests = !std::exchange(is_browsing_, true) || request_->saving;
    name_ = suggests ? valid_utf8(std::filesystem::path(request_->suggested).filename().string()) : "";
    picked_.reset();
    objection_.reset();
    wants_focus_ = true;
}

void FileChooser::folder_bar(Gui& gui) {
    const Rect bar = Gui::next({0, gui.control_height()});
    Rect rest = bar;
    const std::filesystem::path here = view_.folder();
    for (const auto& [key, folder] :
         {std::pair("chooser.home", typed_path("~/")), {"chooser.up", here.parent_path()}}) {
        const std::string label = gui.say()(key);
        if (button(gui, key, label, rest.cut_right(button_width(label)), {.enabled = folder != here})) {
            enter(folder);
        }
        rest.cut_right(8);
    }
    // The end of a long path says the most.
    std::string shown = valid_utf8(here.string());
    for (std::filesystem::path tail = here; text_width(shown, control_font) > rest.w && tail.has_parent_path();) {
        tail = tail.lexically_relative(*tail.begin());
        shown = valid_utf8(("…" / tail).string());
    }
    gui.paint.text(rest, shown, {control_font, gui.theme().text});
    Gui::skip(bar);
}

bool FileChooser::name_bar(Gui& gui) {
    const Catalogue& say = gui.say();
    if (std::exchange(wants_focus_, false)) {
        gui.focus(Gui::id_of("path"));
        gui.field.owner = 0; // The field starts afresh, with its text selected.
    }
    std::error_code ignored;
    const bool opens = !request_->saving || (picked_ && is_directory(named_path(), ignored));
    const bool replacing = objection_ && objection_->kind == Notice::Kind::exists;
    const std::string label = say(replacing ? "chooser.replace" : opens ? "chooser.open" : "chooser.save");
    Rect bar = Gui::next({0, gui.control_height()});
    const Rect button_rect = bar.cut_right(std::max(button_width(label), 100.0F));
    bar.cut_right(8);
    const std::string hint = say("chooser.hint");
    const FieldResult result = field(gui, "path", name_, bar, {.hint = hint, .bad = objection_.has_value()});
    if (result.edited) {
        name_ = *result.edited;
        picked_.reset();
        objection_.reset();
    }
    return button(gui, "choose", label, button_rect, {.primary = true, .enabled = !name_.empty()}) || result.entered;
}

void FileChooser::browse(Gui& gui) {
    std::error_code ignored;
    if (!is_browsing_) {
        const std::filesystem::path wanted = std::filesystem::path(request_->suggested).parent_path();
        enter(is_directory(wanted, ignored) ? wanted : is_directory(view_.folder(), ignored) ? view_.folder() : ".");
    }
    bool confirmed = false;
    const bool closed = sheet(gui, "path", request_->title, 720, [&] {
        folder_bar(gui);
        if (const std::optional<FolderView::Pick> pick =
                view_.frame(gui, std::clamp(gui.screen().h - 200, 100.0F, gui.fit().compact ? 600.0F : 296.0F))) {
            confirmed = pick->confirmed;
            picked_ = pick->name;
            name_ = valid_utf8(pick->name);
            objection_.reset();
            wants_focus_ = true;
        }
        confirmed = name_bar(gui) || confirmed;
        if (objection_) {
            paragraph(gui, gui.say()(*objection_), TextStyle{body_font, gui.theme().bad.ink});
        }
    });
    if (closed) {
        finish(gui, "");
    } else if (confirmed && !name_.empty()) {
        gui.redraw_in(0);
        if (const std::filesystem::path path = named_path(); is_directory(path, ignored)) {
            enter(path);
        } else if (accepts(path)) {
            finish(gui, path);
        }
    }
}

void FileChooser::finish(Gui& gui, const std::filesystem::path& path) {
    const Request request = *std::exchange(request_, std::nullopt);
    gui.redraw_in(0);
    if (!path.empty()) {
        request.chosen(gui, path);
    }
}

} // namespace huffviz::ui
