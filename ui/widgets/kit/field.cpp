#include "widgets/kit/field.hpp"

#include "base/unicode.hpp"
#include "text/wrap.hpp"
#include "widgets/kit/imgui_port.hpp"
#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace huffviz::ui {
namespace {

/// More bytes than a field is wide. Only this much of a long text is ever laid out on one line.
constexpr std::size_t bytes_in_sight = 900;

std::string_view head_of(std::string_view text, std::size_t bytes = bytes_in_sight) {
    return text.substr(0, code_point_start(text, bytes));
}

bool looks_like_a_table(std::string_view text) {
    return text.find_first_of("\n\t") != std::string_view::npos ||
           std::ranges::count_if(text, [](char c) { return c == ':' || c == '=' || c == ' '; }) >= 3 ||
           text.find("：") != text.rfind("：");
}

bool keyboard_is_free(const Gui& gui) {
    return gui.focused() == 0 && gui.on_top_layer();
}

void expect_text(Gui& gui, Rect caret) {
    const float scale = gui.paint.scale();
    gui.host.expect_text({caret.x * scale, caret.y * scale, caret.w * scale, caret.h * scale});
}

bool is_stray_typing(const Gui& gui) {
    const std::optional<KeyPress>& press = gui.input().key;
    if (!press || press->ctrl || !keyboard_is_free(gui)) {
        return false;
    }
    const int code =
        press->key == Key::text ? static_cast<unsigned char>(press->text[0]) : static_cast<int>(press->key);
    if (gui.model().presenting) { // Letters belong to the clicker and the panels.
        return code >= '0' && code <= '9';
    }
    return code < 0x80 ? std::isalnum(code) != 0 : press->key == Key::text;
}

/// The field that has the focus.
class ActiveField {
public:
    ActiveField(Gui& gui, Rect inside, const FieldStyle& style)
        : gui_(gui), memory_(gui.field), editor_(gui.field.editor), inside_(inside), style_(style),
          pitch_(style.multiline ? style.font.size * line_spacing : inside.h) {}

    void follow_mouse(const Interaction& use) {
        memory_.dragging = use.held && (memory_.dragging || use.clicked);
        if (memory_.dragging) {
            const float row = style_.multiline ? px(memory_.first) + (gui_.mouse().y - inside_.y) / pitch_ : 0;
            editor_.move_to(offset_in(static_cast<std::size_t>(std::max(row, 0.0F)), gui_.mouse().x - inside_.x),
                            !use.clicked);
            if (ImGui::IsMouseDoubleClicked(0)) {
                editor_.select_all();
                memory_.dragging = false;
            }
        } else if (use.hovered && style_.multiline && gui_.input().wheel != 0) {
            editor_.move_to(
                offset_in(static_cast<std::size_t>(std::max(px(caret_line()) - 3 * gui_.input().wheel, 0.0F)), 0));
        }
    }

    void take_movement() {
        const std::size_t caret = editor_.caret();
        const bool collapses = !gui_.shift() && editor_.selection_begin() != editor_.selection_end();
        for (const bool ctrl : {false, true}) {
            const bool whole = ctrl || !style_.multiline;
            if (gui_.take(Key::left, ctrl)) {
                editor_.move_to(collapses ? editor_.selection_begin() : editor_.before(caret, ctrl), gui_.shift());
            } else if (gui_.take(Key::right, ctrl)) {
                editor_.move_to(collapses ? editor_.selection_end() : editor_.after(caret, ctrl), gui_.shift());
            } else if (gui_.take(Key::home, ctrl)) {
                editor_.move_to(whole ? 0 : start_of(lines()[caret_line()]), gui_.shift());
            } else if (gui_.take(Key::end, ctrl)) {
                editor_.move_to(whole ? SIZE_MAX : start_of(lines()[caret_line()]) + lines()[caret_line()].size(),
                                gui_.shift());
            }
        }
        if (const bool up = style_.multiline && gui_.take(Key::up); up || (style_.multiline && gui_.take(Key::down))) {
            const std::size_t line = caret_line();
            editor_.move_to(
                offset_in(up ? line - std::min<std::size_t>(line, 1) : line + 1, x_of(lines()[line], caret)),
                gui_.shift());
        }
        if (gui_.take(Key{'A'}, true)) {
            editor_.select_all();
        }
    }

    /// True if the text may have changed.
    bool take_edit() {
        const bool by_word = gui_.input().key && gui_.input().key->ctrl;
        if (gui_.take(Key::text)) {
            editor_.insert(gui_.input().key->text);
        } else if (style_.multiline && gui_.take(Key::enter)) {
            editor_.insert("\n");
        } else if (gui_.take(Key::backspace, by_word)) {
            editor_.erase_to(editor_.before(editor_.caret(), by_word));
        } else if (gui_.take(Key::del)) {
            editor_.erase_to(editor_.after(editor_.caret()));
        } else if (const bool cut = gui_.take(Key{'X'}, true); cut || gui_.take(Key{'C'}, true)) {
            if (!editor_.selection().empty()) {
                gui_.host.set_clipboard(editor_.selection());
            }
            if (cut) {
                editor_.insert("");
            }
        } else if (by_word && gui_.input().key->key == Key{'V'}) {
            paste();
        } else {
            // The key that types a character comes just before the character, and must not work the transport.
            if (gui_.input().key && gui_.input().key->key < Key::left) {
                gui_.take(gui_.input().key->key);
            }
            return false;
        }
        memory_.lines.clear();
        return true;
    }

    [[nodiscard]] bool left_paste() const { return left_paste_; }

    void draw() {
        scroll_to_caret();
        const std::size_t first = style_.multiline ? memory_.first : 0;
        const std::size_t caret_at = caret_line();
        for (std::size_t i = first; i < std::min(lines().size(), first + rows()); ++i) {
            const std::string_view line = lines()[i];
            const Rect row = Rect::around({inside_.centre().x, inside_.y + (px(i - first) + 0.5F) * pitch_},
                                          {inside_.w, style_.font.size * line_height});
            if (style_.behind) {
                style_.behind(row, start_of(line), line);
            }
            const float left = x_of(line, editor_.selection_begin());
            if (!style_.hides_selection) {
                gui_.paint.fill({row.x + left, row.y - 1, x_of(line, editor_.selection_end()) - left, row.h + 2},
                                faded(gui_.theme().x.ink, 0.25F));
            }
            gui_.paint.label(row, line, style_.font, gui_.theme().text);
            if (i == caret_at) {
                const Rect caret{row.x + x_of(line, editor_.caret()) - 0.5F, row.y - 1, 1.6F, row.h + 2};
                gui_.paint.fill(caret, gui_.theme().text);
                expect_text(gui_, caret);
            }
        }
    }

private:
    void paste() {
        std::string text = valid_utf8(gui_.host.clipboard());
        if (!style_.multiline) {
            text.erase(text.find_last_not_of("\r\n") + 1);
        }
        left_paste_ = style_.cell && looks_like_a_table(text);
        if (!left_paste_ && gui_.take(Key{'V'}, true)) {
            editor_.insert(text);
        }
    }

    const std::vector<std::string_view>& lines() {
        if (!style_.multiline) {
            memory_.first = code_point_start(editor_.text(), memory_.first);
            memory_.lines = {head_of(std::string_view(editor_.text()).substr(memory_.first))};
        } else if (memory_.lines.empty()) {
            memory_.lines = wrap_text(editor_.text(), style_.font, inside_.w);
        }
        return memory_.lines;
    }
    [[nodiscard]] std::size_t rows() const { return static_cast<std::size_t>(std::max(inside_.h / pitch_, 1.0F)); }
    [[nodiscard]] std::size_t start_of(std::string_view line) const {
        return static_cast<std::size_t>(line.data() - editor_.text().data());
    }
    [[nodiscard]] float x_of(std::string_view line, std::size_t offset) const {
        return caret_x(line, style_.font,
                       std::clamp(offset, start_of(line), start_of(line) + line.size()) - start_of(line));
    }
    std::size_t caret_line() {
        const std::vector<std::string_view>& all = lines();
        const auto after =
            std::ranges::partition_point(all, [&](std::string_view line) { return start_of(line) <= editor_.caret(); });
        return static_cast<std::size_t>(std::max<std::ptrdiff_t>(after - all.begin() - 1, 0));
    }
    std::size_t offset_in(std::size_t row, float x) {
        const std::vector<std::string_view>& all = lines();
        const std::string_view line = all[std::min(row, all.size() - 1)];
        return start_of(line) + offset_at(line, style_.font, x);
    }

    void scroll_to_caret() {
        if (style_.multiline) {
            const std::size_t line = caret_line();
            memory_.first = std::clamp(memory_.first, line - std::min(line, rows() - 1), line);
            return;
        }
        const std::size_t caret = editor_.caret();
        const std::string_view text = editor_.text();
        const bool all_fits = text.size() < bytes_in_sight && text_width(text, style_.font) <= inside_.w;
        memory_.first =
            all_fits ? 0
                     : std::clamp(memory_.first, caret - std::min(caret, bytes_in_sight / 2), editor_.before(caret));
        const std::string_view line = lines().front();
        if (const float past = x_of(line, caret) - inside_.w; past > 0) {
            memory_.first = std::min(start_of(line) + offset_at(line, style_.font, past + style_.font.size), caret);
        }
    }

    Gui& gui_;
    FieldMemory& memory_;
    Editor& editor_;
    Rect inside_;
    const FieldStyle& style_;
    float pitch_;
    bool left_paste_ = false;
};

std::optional<std::string> take_undo(Gui& gui, const std::string& text) {
    if (gui.take(Key{'Y'}, true) || (gui.shift() && gui.take(Key{'Z'}, true))) {
        return gui.field.history.redo(text);
    }
    return gui.take(Key{'Z'}, true) ? gui.field.history.undo(text) : std::nullopt;
}

void draw_resting(Gui& gui, std::string_view text, Rect inside, const FieldStyle& style, Colour ink) {
    if (!style.multiline) {
        const Font font = style.cell
                              ? Font{std::max(fitted(head_of(text), style.font, inside.w).size, 13.0F), style.font.face}
                              : style.font;
        gui.paint.text(inside, head_of(text), {font, ink, style.align});
        return;
    }
    for (const std::string_view line : wrap_text(head_of(text, 8 * bytes_in_sight), style.font, inside.w)) {
        if (const float pitch = style.font.size * line_spacing; inside.h >= pitch) {
            const Rect row = inside.cut_top(pitch);
            if (style.behind) {
                style.behind(row.inset(0, (pitch - style.font.size * line_height) / 2),
                             static_cast<std::size_t>(line.data() - text.data()), line);
            }
            gui.paint.text(row, line.substr(0, line.find_last_not_of(' ') + 1), {style.font, ink});
        }
    }
}

} // namespace

FieldResult field(Gui& gui, std::string_view name, const std::string& text, Rect rect, const FieldStyle& style) {
    const Theme& theme = gui.theme();
    const WidgetId id = Gui::id_of(name);
    FieldMemory& memory = gui.field;
    const auto begin_editing = [&] {
        memory = {.owner = id};
        memory.editor.reset(text);
        memory.editor.select_all();
    };
    if (gui.focused() == id && memory.owner != id) {
        begin_editing();
    } else if (style.catches_typing && is_stray_typing(gui)) {
        gui.focus(id);
        begin_editing();
        memory.editor.move_to(SIZE_MAX);
    } else if (style.catches_typing && keyboard_is_free(gui) && !gui.model().presenting) {
        expect_text(gui, rect);
    }
    Interaction use = gui.interact(name, rect);
    if (gui.is_in_page) {
        constexpr std::size_t most_read_aloud = 100'000;
        const std::string_view label = style.label.empty() ? style.hint : style.label;
        gui.expose({.role = style.multiline ? Element::Role::text_box : Element::Role::field,
                    .id = id,
                    .name = label.empty() ? gui.say()("access.text") : std::string(label),
                    .value = text.substr(0, most_read_aloud),
                    .rect = rect,
                    .on = style.bad,
                    .is_number = style.is_number});
    }
    if (use.clicked) {
        gui.focus(id);
        use.focused = true;
        if (memory.owner != id) {
            begin_editing();
            use.clicked = !style.cell;
        }
    }
    if (use.focused || style.bad || use.hovered || !style.cell) {
        const Colour outline = style.bad     ? theme.bad.ink
                               : use.focused ? theme.x.ink
                               : style.cell  ? theme.rule
                                             : theme.faint;
        gui.paint.box(rect, {outline, style.bad ? theme.bad.fill : theme.page}, 6, use.focused || style.bad ? 2 : 1);
    }
    const Rect inside = rect.inset(style.cell ? 6 : 10, style.multiline ? 8 : 0);
    if (text.empty()) {
        draw_resting(
            gui, style.hint, inside,
            {.font = {std::min(style.font.size, body_font.size)}, .multiline = style.multiline, .cell = style.cell},
            theme.muted);
    }
    FieldResult result{.focused = use.focused};
    if (!use.focused) {
        draw_resting(gui, style.shown ? *style.shown : text, inside, style, theme.text);
        return result;
    }
    if (memory.editor.text() != text) {
        memory.editor.reset(text);
        memory.lines.clear();
    }
    ActiveField active(gui, inside, style);
    active.follow_mouse(use);
    active.take_movement();
    result.entered = gui.take(Key::enter, style.multiline);
    if (active.take_edit() && memory.editor.text() != text) {
        result.edited = memory.editor.text();
        memory.history.note(text, *result.edited);
    } else if (gui.model().dialog != Dialog::none) {
        result.edited = take_undo(gui, text);
    }
    result.left_paste = active.left_paste();
    ImGui::PushClipRect(port::vec(rect.inset(3, 0).origin()), port::vec(rect.inset(3, 0).corner()), true);
    active.draw();
    ImGui::PopClipRect();
    return result;
}

} // namespace huffviz::ui
