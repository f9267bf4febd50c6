#include "widgets/input/marked_text.hpp"

#include "widgets/kit/field.hpp"
#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <span>
#include <utility>

namespace huffviz::ui {
namespace {

using input::Role;

constexpr Font marked_font{20};
constexpr std::string_view marked_field = "pasted";

/// In the order of Role.
constexpr std::array role_keys{"preview.role_weight",   "preview.role_symbol",   "preview.role_count",
                               "preview.role_column",   "preview.role_question", "preview.role_note",
                               "preview.role_left_over"};

void draw_role(Gui& gui, Rect rect, Role role) {
    const Theme& theme = gui.theme();
    const std::array<Tone, role_keys.size()> tones{
        theme.z, theme.x, theme.lit, theme.y, {theme.muted, theme.page}, {theme.faint, theme.track}, theme.bad};
    gui.paint.box(rect, tones.at(static_cast<std::size_t>(role)), 4, role == Role::left_over ? 2.5F : 1,
                  role == Role::question);
}

void draw_legend(Gui& gui, std::span<const input::Mark> marks) {
    constexpr Font font{15};
    Rect row = Gui::next({0, 24});
    Gui::skip(row);
    for (std::size_t i = 0; i < role_keys.size(); ++i) {
        if (std::ranges::find(marks, static_cast<Role>(i), &input::Mark::role) != marks.end()) {
            const std::string label = gui.say()(role_keys.at(i));
            const Rect chip = row.cut_left(text_width(label, font) + 22).inset(3, 0);
            draw_role(gui, chip, static_cast<Role>(i));
            gui.paint.text(chip, label, {font, gui.theme().text, Align::centre});
        }
    }
}

/// The marks that end after an offset.
std::span<const input::Mark> marks_from(const TableReading& reading, std::size_t offset) {
    return {std::ranges::partition_point(reading.marks, [&](const input::Mark& mark) { return mark.at.end <= offset; }),
            reading.marks.end()};
}

} // namespace

void MarkedText::show(Gui& gui, const TableReading& reading, bool is_new) {
    constexpr std::size_t most_shown = 6000;
    const std::string_view text = reading.text;
    edited_ = false;
    if (!is_new && before_.size() + shown_.size() + after_.size() == text.size() &&
        text.substr(before_.size()).starts_with(shown_)) {
        return;
    }
    std::size_t fault = 0;
    for (std::size_t line = 1; !reading.source && line < reading.source.error().line; ++line) {
        fault = std::min(text.find('\n', fault), text.size() - 1) + 1;
    }
    const std::size_t begin = text.size() <= most_shown || fault < 100 ? 0 : text.rfind('\n', fault - 100) + 1;
    const std::size_t end = code_point_start(text, begin + most_shown);
    before_ = text.substr(0, begin);
    shown_ = text.substr(begin, end - begin);
    after_ = text.substr(end);
    selection_.reset();
    column_.clear();
    if (is_new && !reading.source && reading.source.error().kind != Notice::Kind::not_a_table && !text.empty()) {
        selection_ = {fault, fault};
        wants_focus_ = true;
        gui.redraw_in(0);
    }
}

void MarkedText::draw_marks(Gui& gui, const TableReading& reading, Rect row, std::size_t offset,
                            std::string_view line) const {
    const std::size_t start = before_.size() + offset;
    const auto x_of = [&](std::size_t place) {
        return caret_x(line, marked_font, std::clamp(place, start, start + line.size()) - start);
    };
    const auto box_of = [&](Span at) {
        return Rect{row.x + x_of(at.begin) - 1, row.y - 1, x_of(at.end) - x_of(at.begin) + 2, row.h + 2};
    };
    for (const input::Mark& mark : edited_ ? std::span<const input::Mark>() : marks_from(reading, start)) {
        if (mark.at.begin >= start + line.size()) {
            break;
        }
        draw_role(gui, box_of(mark.at), mark.role);
    }
    for (const Span cell : column_) {
        if (cell.end > start && cell.begin < start + line.size()) {
            gui.paint.box(box_of(cell), {gui.theme().x.ink, faded(gui.theme().x.ink, 0.25F)}, 2, 2);
        }
    }
}

void MarkedText::follow_selection(Gui& gui, const TableReading& reading) {
    Editor& editor = gui.field.editor;
    const auto selected = [&] {
        return Span{before_.size() + editor.selection_begin(), before_.size() + editor.selection_end()};
    };
    if (std::exchange(in_editor_, selected()) != selected() || !selection_) {
        selection_ = selected();
        column_.clear();
        if (const auto drag = gui.field.dragging && !edited_
                                  ? input::dragged_column(reading.columns, reading.text, selected())
                                  : std::nullopt) {
            const std::span cells = std::span(reading.columns[drag->column]).first(drag->last + 1).subspan(drag->first);
            column_.assign(cells.begin(), cells.end());
        }
        gui.redraw_in(0);
    }
    if (!column_.empty() && !gui.field.dragging) { // Or a key would erase the other columns, which look unselected.
        editor.move_to(editor.caret());
        in_editor_ = selected();
    }
}

void MarkedText::draw_pointers(Gui& gui, ReadOptions& options) {
    Flow flow(gui.control_height());
    const auto pressed = [&](const char* key, bool enabled) {
        const std::string label = gui.say()(key);
        return button(gui, key, label, flow.place(button_width(label)), {.enabled = enabled});
    };
    for (const auto& [key, place] :
         {std::pair{"preview.these_weights", &options.weights_at}, {"preview.these_symbols", &options.symbols_at}}) {
        if (pressed(key, selection_.has_value())) {
            *place = selection_;
            wants_focus_ = true;
            gui.redraw_in(0);
        }
    }
    if (!options.weights_at && !options.symbols_at) {
        const std::string hint = gui.say()("preview.pointing_hint");
        text_within(gui, flow.place(text_width(hint, {text_size::note})), hint, {{text_size::note}, gui.theme().muted});
    } else if (pressed("preview.unpoint", true)) {
        options.weights_at = options.symbols_at = std::nullopt;
    }
}

void MarkedText::draw(Gui& gui, const TableReading& reading, float height, Incoming& incoming) {
    if (std::exchange(wants_focus_, false) && selection_) {
        gui.focus(Gui::id_of(marked_field));
        gui.field = {.owner = Gui::id_of(marked_field)};
        gui.field.editor.reset(shown_);
        gui.field.editor.move_to(selection_->begin - before_.size());
        gui.field.editor.move_to(selection_->end - before_.size(), true);
        in_editor_ = *selection_;
    }
    const auto behind = [&](Rect row, std::size_t offset, std::string_view line) {
        draw_marks(gui, reading, row, offset, line);
    };
    const FieldResult typed =
        field(gui, marked_field, shown_, Gui::next({0, height}),
              {.font = marked_font, .multiline = true, .hides_selection = !column_.empty(), .behind = behind});
    if (typed.focused) {
        follow_selection(gui, reading);
    }
    if (typed.edited) {
        shown_ = *typed.edited;
        edited_ = true;
        column_.clear();
        incoming.text = std::make_shared<const std::string>(before_ + shown_ + after_);
        incoming.read.encoding = "UTF-8";
        incoming.read.weights_at = incoming.read.symbols_at = std::nullopt;
    }
    const std::span<const input::Mark> marks = marks_from(reading, before_.size());
    draw_legend(gui, marks.first(std::min(marks.size(), shown_.size())));
    draw_pointers(gui, incoming.read);
}

} // namespace huffviz::ui
