#include "widgets/input/text_dialog.hpp"

#include "base/unicode.hpp"
#include "text/count_text.hpp"
#include "text/spelling.hpp"
#include "widgets/input/choices.hpp"
#include "widgets/kit/field.hpp"
#include "widgets/kit/widgets.hpp"

#include <cstddef>
#include <utility>

namespace huffviz::ui {
namespace {

constexpr std::size_t most_bytes_counted_live = 200'000;

} // namespace

void TextDialog::open(const Model& model) {
    const std::shared_ptr<const Source>& source = model.document.source;
    if (std::exchange(seen_, source).lock() != source) {
        options_ = usual_count_options(model);
        if (source->counted && source->counted->text.size() <= most_bytes_counted_live) {
            text_ = valid_utf8(source->counted->text);
        }
    }
    text_ = model.draft.empty() ? text_ : model.draft;
    recount();
}

void TextDialog::recount() {
    counts_ =
        text_.size() <= most_bytes_counted_live ? std::optional(huffviz::count_text(text_, options_)) : std::nullopt;
}

void TextDialog::draw_counts(Gui& gui) const {
    const Rect room = Gui::next({0, 2 * chip_pitch});
    Gui::skip(room);
    if (!counts_ || !*counts_) {
        const std::string why = !counts_        ? gui.say()("preview.long_text")
                                : text_.empty() ? ""
                                                : gui.say()(counts_->error());
        text_within(gui, room, why, {body_font, gui.theme().muted});
        return;
    }
    draw_rows(gui, (*counts_)->rows, room);
}

std::optional<Incoming> TextDialog::frame(Gui& gui) {
    const bool is_open = gui.model().dialog == Dialog::type_text;
    const bool just_opened = !std::exchange(was_open_, is_open) && is_open;
    if (just_opened) {
        open(gui.model());
    }
    const Catalogue& say = gui.say();
    bool wanted = false;
    dialog(gui, Dialog::type_text, say("preview.type_title"), 760, [&] {
        if (just_opened) {
            gui.focus(Gui::id_of("text"));
        }
        const std::string hint = say("preview.type_hint");
        const FieldResult typed = field(gui, "text", text_, Gui::next({0, 150}),
                                        {.hint = hint, .font = {text_size::caption}, .multiline = true});
        const CountOptions before = options_;
        count_controls(gui, options_);
        if (typed.edited) {
            gui.dispatch(SetDraft{*typed.edited});
        }
        if (typed.edited || options_ != before) {
            text_ = typed.edited.value_or(text_);
            recount();
            gui.redraw_in(0);
        }
        draw_counts(gui);
        const bool usable = !counts_ || counts_->has_value();
        const std::string label = say("preview.build");
        Rect row = Gui::next({0, gui.control_height()});
        wanted = button(gui, "load", label, row.cut_left(button_width(label)), {.primary = true, .enabled = usable}) ||
                 (typed.entered && usable);
        gui.paint.text(row.inset(12, 0), gui.fit().touch ? "" : "Ctrl+Enter", {{text_size::note}, gui.theme().muted});
        if (counts_ && *counts_) {
            gui.paint.text(row, say("preview.symbol_count", {{"count", count_text((*counts_)->rows.size())}}),
                           {body_font, gui.theme().muted, Align::right});
        }
    });
    if (!wanted) {
        return std::nullopt;
    }
    gui.dispatch(SetDraft{});
    return Incoming{.text = std::make_shared<const std::string>(text_), .count_as_text = true, .count = options_};
}

} // namespace huffviz::ui
