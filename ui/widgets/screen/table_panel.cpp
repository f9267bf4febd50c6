#include "widgets/screen/table_panel.hpp"

#include "import/cells/typed.hpp"
#include "text/spelling.hpp"
#include "text/wrap.hpp"
#include "widgets/kit/field.hpp"
#include "widgets/kit/imgui_port.hpp"
#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

constexpr float footer_height = 140;

std::string cell_name(std::size_t row, Column column) {
    return (column == Column::symbol ? "symbol/" : "weight/") + std::to_string(row);
}

bool is_blank(const Row& row) {
    return row.symbol.empty() && row.weight.empty();
}

/// On two lines where one would be too small to read.
void draw_codeword(Gui& gui, Rect room, std::string_view word, float size, Colour ink) {
    constexpr float readable = 13;
    constexpr float smallest = 9;
    Font font = fitted(word, {size, Face::mono_bold}, room.w);
    if (font.size < readable) {
        const std::string_view first = word.substr(0, (word.size() + 1 + (word.starts_with("…") ? 2 : 0)) / 2);
        font.size = std::max(fitted(first, {readable, font.face}, room.w).size, smallest);
        gui.paint.text(room.cut_top(room.h / 2), first, {font, ink, Align::right});
        word.remove_prefix(first.size());
    }
    gui.paint.text(room, word, {font, ink, Align::right});
}

/// A, B, C and so on, for the rows that have just been added, passing over the names that are taken.
void name_new_rows(std::vector<Row>& rows, std::size_t first_new) {
    std::set<std::string> taken;
    for (std::size_t i = 0; i < first_new; ++i) {
        taken.insert(rows[i].symbol);
    }
    std::size_t next = 0;
    for (Row& row : std::span(rows).subspan(first_new)) {
        while (row.symbol.empty() || taken.contains(row.symbol)) {
            row.symbol = default_symbol(next++);
        }
    }
}

void copy_table(Gui& gui, std::span<const std::size_t> order) {
    gui.host.set_clipboard(table_for_spreadsheet(gui.model(), order));
    gui.dispatch(Banner{{{"window.copied"}}});
}

} // namespace

std::optional<SymbolIndex> TablePanel::frame(Gui& gui, Rect area) {
    const Model& model = gui.model();
    follow_model(model);
    pointed_.reset();
    gui.paint.fill(area, gui.theme().panel);
    gui.paint.line({area.right(), area.y}, area.corner(), gui.theme().rule);
    area = area.inset(12, 10);
    const std::size_t count = source_->rows.size();
    if (const std::optional<std::size_t> found = head_.frame(gui, area)) {
        to_reveal_ = found;
    }

    // The fault of the cell being edited matters most.
    const auto is_due = [&](const Fault& f) { return !is_yet_to_come(f); };
    auto worst = std::ranges::find_if(
        model.faults, [&](const Fault& f) { return model.editing && f.row == model.editing->first && is_due(f); });
    if (worst == model.faults.end()) {
        worst = std::ranges::find_if(model.faults, is_due);
    }
    const std::string fault = worst == model.faults.end() ? "" : gui.say()(worst->notice);
    const Font fault_font{15, Face::medium};
    const std::vector<std::string_view> reason =
        fault.empty() ? std::vector<std::string_view>{} : wrap_words(fault, fault_font, area.w - 20);
    const float reason_height = fault.empty() ? 0 : px(reason.size()) * 21 + 20;

    const float room = std::max(area.h - reason_height -
                                    (model.presenting  ? 0
                                     : gui.fit().touch ? 2 * finger_height + 8
                                                       : footer_height),
                                40.0F);
    const float pitch =
        std::floor(std::clamp(room / px(std::max<std::size_t>(count, 1)), gui.fit().touch ? 50.0F : 36.0F, 52.0F));
    list(gui, area.cut_top(std::min(std::max(pitch * px(count), 1.0F), room)), pitch);
    if (typing_ && !std::exchange(typing_->has_caret, false)) {
        typing_.reset();
        gui.dispatch(EndEdit{});
    }
    if (!fault.empty()) {
        Rect box = area.cut_top(reason_height).inset(0, 3);
        gui.expose({.role = Element::Role::alert, .name = fault, .rect = box});
        gui.paint.box(box, gui.theme().bad, 6, 1);
        box = box.inset(10, 7);
        for (const std::string_view line : reason) {
            gui.paint.text(box.cut_top(21), line.substr(0, line.find_last_not_of(' ') + 1),
                           {fault_font, gui.theme().bad.ink});
        }
    }
    if (!model.presenting) {
        footer(gui, area);
    }
    if (gui.take(Key::f2) && count > 0) {
        to_focus_ = Cell{};
    } else if (gui.take(Key::insert)) {
        add_row(gui);
    } else if (gui.take(Key{'C'}, true)) {
        copy_table(gui, head_.order());
    }
    return pointed_;
}

bool TablePanel::is_yet_to_come(const Fault& fault) const {
    const std::vector<Row>& rows = source_->rows;
    if (!fault.row) {
        return std::ranges::all_of(rows, [](const Row& row) { return row.weight.empty(); });
    }
    return adding_ && *fault.row + 1 == rows.size() && fault.column == Column::weight && rows.back().weight.empty();
}

void TablePanel::follow_model(const Model& model) {
    if (std::exchange(problem_, model.problem) != model.problem) {
        heaviest_ = std::ranges::max(problem_->table.weights);
    }
    const bool was_typing = typing_.has_value();
    if (typing_ && model.editing != typing_->cell) {
        typing_.reset();
    }
    if (std::exchange(source_, model.document.source) == model.document.source ||
        ((model.editing || was_typing) && head_.order().size() == source_->rows.size())) {
        return;
    }
    head_ = {};
    if (!model.editing && source_->rows.size() == 1 && is_blank(source_->rows.front())) { // A new table.
        to_focus_ = Cell{};
        adding_ = true;
    }
}

void TablePanel::list(Gui& gui, Rect area, float pitch) {
    const std::size_t count = source_->rows.size();
    ImGui::SetCursorScreenPos(port::vec(area.origin() - Point{2, 0}));
    ImGui::BeginChild("rows", {area.w + 14, area.h});
    gui.scroll_by_finger();
    // A phone's keyboard must not cover the row in use.
    if (const bool has_shrunk = area.h < std::exchange(list_height_, area.h); has_shrunk && row_in_use_) {
        to_reveal_ = row_in_use_;
    }
    row_in_use_.reset();
    if (to_focus_ && to_focus_->place < count) {
        gui.focus(Gui::id_of(cell_name(head_.row_at(to_focus_->place), to_focus_->column)));
        to_reveal_ = to_focus_->place;
    }
    to_focus_.reset();
    float scroll = ImGui::GetScrollY();
    Gui::skip({area.x, area.y - scroll, 1, pitch * px(count)});
    if (const std::optional<std::size_t> place = std::exchange(to_reveal_, std::nullopt)) {
        const float top = pitch * px(*place);
        const float wanted = std::max(std::min(std::max(scroll, top + pitch - area.h), top), 0.0F);
        if (wanted != scroll) {
            ImGui::SetScrollY(wanted);
            scroll = wanted;
            gui.redraw_in(0);
        }
    }
    // One row more at each end, so that Tab can reach it and scroll.
    const auto first = static_cast<std::size_t>(std::max(scroll / pitch - 1, 0.0F));
    const std::size_t end = std::min(first + static_cast<std::size_t>(area.h / pitch) + 4, count);
    for (std::size_t place = first; place < end; ++place) {
        const double top = static_cast<double>(pitch) * static_cast<double>(place) - scroll;
        row(gui, place, Rect{area.x, area.y + px(top), area.w, pitch}.inset(0, pitch > 44 ? 3 : 1.5F));
    }
    ImGui::EndChild();
}

void TablePanel::row(Gui& gui, std::size_t place, Rect area) {
    const Model& model = gui.model();
    const Theme& theme = gui.theme();
    const Table& table = problem_->table;
    const std::size_t index = head_.row_at(place);
    // While a cell is bad the tree is an older table's, whose rows may have moved.
    std::optional<SymbolIndex> symbol = table.symbol_of_row(index);
    if (symbol && table.symbols[*symbol] != source_->rows[index].symbol) {
        symbol.reset();
    }
    const Rows* const rows = gui.session().lesson().part<Rows>();
    const RowLook look = !symbol           ? RowLook{"–"}
                         : rows != nullptr ? rows->row(model.step, *symbol, theme)
                                           : RowLook{problem_->code[*symbol]};
    const bool lit = symbol && (symbol == model.pointed || symbol == model.sought);
    const Tone tone = lit ? theme.lit : look.tone.value_or(theme.plain());
    gui.paint.box(area, {lit ? tone.ink : theme.rule, tone.fill}, corner_radius, lit ? 2 : 1.2F);
    const std::array<Rect, 3> columns = table_columns(area.inset(4, gui.fit().touch ? 0 : 3));
    if (symbol) {
        const float width = (columns[0].w + columns[1].w - 12) * px(share(table.weights[*symbol], heaviest_));
        gui.paint.fill({columns[0].x + 6, area.bottom() - (area.h > 40 ? 7.0F : 5.0F), std::max(width, 2.0F), 3},
                       look.tone ? tone.ink : theme.x.ink, 1.5F);
    }
    const float size = area.h > 40 ? 20 : 17;
    cell(gui, {place, Column::symbol}, columns[0], size);
    cell(gui, {place, Column::weight}, columns[1], size);

    Rect code = columns[2].inset(6, 0);
    const bool hovered =
        ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) && area.contains(gui.mouse());
    if (hovered) {
        pointed_ = symbol;
    }
    gui.expose({.name = gui.say()("access.codeword", {{"word", look.code}}), .rect = code});
    if (hovered || row_in_use_ == place) {
        const float side = gui.fit().touch ? finger_height : 22;
        remove_button(gui, index, Rect::around(code.cut_left(side - 2).centre(), {side, side}));
    }
    draw_codeword(gui, code, look.code, size - 1, tone.ink);
}

void TablePanel::remove_button(Gui& gui, std::size_t index, Rect area) {
    constexpr double double_click_seconds = 0.45;
    const Interaction use = gui.interact("remove/" + std::to_string(index), area, false);
    gui.expose({.role = Element::Role::button,
                .id = use.id,
                .name = gui.say()("access.remove", {{"row", index + 1}}),
                .rect = area});
    const Colour ink = use.hovered ? gui.theme().bad.ink : gui.theme().muted;
    const Rect cross = Rect::around(area.centre(), {10, 10});
    gui.paint.line(cross.origin(), cross.corner(), ink, 1.8F);
    gui.paint.line({cross.x, cross.bottom()}, {cross.right(), cross.y}, ink, 1.8F);
    // The next row moves under the mouse, and would get the second half of a double click.
    if (use.pressed && gui.input().time - removed_at_ > double_click_seconds) {
        removed_at_ = gui.input().time;
        gui.dispatch(RemoveRow{index});
    }
}

void TablePanel::cell(Gui& gui, Cell at, Rect area, float font_size) {
    const std::size_t index = head_.row_at(at.place);
    const Row& row = source_->rows[index];
    const bool is_symbol = at.column == Column::symbol;
    const std::vector<Fault>& faults = gui.model().faults;
    const auto here = std::ranges::equal_range(faults, std::optional(index), {}, &Fault::row);
    const std::string hint = gui.say()(is_symbol ? "window.symbol" : "window.weight");
    FieldStyle style{
        .hint = hint,
        .font = {font_size, is_symbol ? Face::bold : Face::regular},
        .bad = std::ranges::any_of(here, [&](const Fault& f) { return f.column == at.column && !is_yet_to_come(f); }),
        .cell = true,
        .align = is_symbol ? Align::left : Align::right};
    const std::string label = gui.say()(is_symbol ? "access.symbol" : "access.weight",
                                        {{"row", index + 1}, {"symbol", symbol_name(row.symbol, gui.say())}});
    style.label = label;
    style.is_number = !is_symbol;
    if (is_symbol) {
        style.shown = symbol_name(row.symbol, gui.say());
    }
    const std::pair here_cell{index, at.column};
    const bool is_typed_in = typing_ && typing_->cell == here_cell;
    const std::string text = is_typed_in ? typing_->text : is_symbol ? to_cell(row.symbol) : row.weight;
    const FieldResult result = field(gui, cell_name(index, at.column), text, area, style);
    if (result.edited) {
        typing_ = {here_cell, *result.edited};
        gui.dispatch(
            EditCell{index, at.column, is_symbol ? from_cell(*result.edited) : input::typed_weight(*result.edited)});
    } else if (is_typed_in) {
        typing_->has_caret = result.focused;
    }
    if (result.focused) {
        row_in_use_ = at.place;
        cell_keys(gui, at, result);
    }
}

void TablePanel::cell_keys(Gui& gui, Cell at, const FieldResult& result) {
    const bool entered = result.entered;
    const std::size_t index = head_.row_at(at.place);
    const std::size_t last = source_->rows.size() - 1;
    const bool at_end_of_new = adding_ && at.place == last && at.column == Column::weight;
    if (entered && is_blank(source_->rows[index]) && last > 0) {
        gui.dispatch(RemoveRow{index});
        gui.focus(0);
        adding_ = false;
    } else if (at_end_of_new && (entered || (!gui.shift() && gui.take(Key::tab)))) {
        add_row(gui);
    } else if (entered && at.column == Column::symbol && source_->rows[index].weight.empty()) {
        to_focus_ = Cell{at.place, Column::weight};
    } else if (entered) {
        gui.focus(0);
    } else if (typing_ && gui.take(Key::escape)) {
        gui.dispatch(EndEdit{.cancels = true});
        gui.focus(0);
    } else if (result.left_paste) {
        paste(gui, at);
    } else if (gui.take(Key::down)) {
        to_focus_ = Cell{std::min(at.place + 1, last), at.column};
    } else if (gui.take(Key::up)) {
        to_focus_ = Cell{at.place - std::min<std::size_t>(at.place, 1), at.column};
    } else if (gui.take(Key::del, true)) {
        gui.dispatch(RemoveRow{index});
        gui.focus(0);
        to_focus_ = Cell{std::min(at.place, last - 1), at.column};
    }
    adding_ = adding_ && at.place == last;
}

void TablePanel::paste(Gui& gui, Cell at) {
    gui.focus(0);
    const auto weights = at.column == Column::weight ? input::column_of_weights(gui.host.clipboard()) : std::nullopt;
    if (!weights || !gui.take(Key{'V'}, true)) { // The window reads it as a table.
        return;
    }
    std::vector<Row> rows = source_->rows;
    const std::size_t count = rows.size();
    for (std::size_t i = 0; i < weights->size(); ++i) {
        Row& row = at.place + i < count ? rows[head_.row_at(at.place + i)] : rows.emplace_back();
        row.weight = (*weights)[i];
    }
    name_new_rows(rows, is_blank(source_->rows.back()) && at.place + weights->size() >= count ? count - 1 : count);
    gui.dispatch(SetRows{std::move(rows)});
}

void TablePanel::add_row(Gui& gui) {
    gui.dispatch(AddRow{});
    gui.focus(0);
    to_focus_ = Cell{source_->rows.size()};
    adding_ = true;
}

void TablePanel::footer(Gui& gui, Rect area) {
    const Catalogue& say = gui.say();
    Rect first = area.cut_top(50).inset(0, gui.fit().touch ? 3 : 7);
    const std::string add = say("window.add_symbol");
    if (button(gui, "add", add, first.cut_left(button_width(add) - 8), {.quiet = true})) {
        add_row(gui);
    }
    const std::string copy = say("window.copy");
    if (button(gui, "copy", copy, first.cut_right(button_width(copy) - 8), {.quiet = true})) {
        copy_table(gui, head_.order());
    }
    const std::string paste = say("table.paste");
    if (gui.fit().touch && button(gui, "paste", paste, first.cut_right(button_width(paste)), {.quiet = true})) {
        gui.host.request_paste();
    }
    Rect buttons = area.cut_top(gui.control_height());
    const float half = buttons.w / 2 - 4;
    if (button(gui, "type_text", say("window.type_text"), buttons.cut_left(half))) {
        gui.dispatch(Dialog::type_text);
    }
    if (button(gui, "open", say("window.open"), buttons.cut_right(half))) {
        gui.dispatch(Dialog::open);
    }
    if (gui.fit().touch) {
        return;
    }
    const std::string hint = say("window.paste_hint");
    gui.paint.text(area.cut_top(46), hint, {fitted(hint, {15}, area.w), gui.theme().muted, Align::centre});
}

void warn_of_bad_cell(Gui& gui, Rect& area) {
    const std::vector<Fault>& faults = gui.model().faults;
    if (faults.empty()) {
        return;
    }
    const std::string text = gui.say()("table.bad_cell", {{"fault", gui.say()(faults.front().notice)}});
    Scene words;
    const float height = words.paragraph("bad_cell", {0, 0, area.w - 48, 110}, text,
                                         {{text_size::body, Face::medium}, gui.theme().bad.ink});
    const Rect strip = area.cut_top(height + 12);
    gui.paint.fill(strip, gui.theme().bad.fill);
    gui.paint.scene(words, strip.origin() + Point{24, 6});
}

} // namespace huffviz::ui
