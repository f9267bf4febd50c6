#pragma once

#include "model/action.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {

/// A widget as data. Lessons list theirs, so that they need no ImGui and tests can work them without a window.
struct Control {
    enum class Kind {
        button,
        toggle,
        tabs,  ///< All options in sight.
        menu,  ///< The options one click away.
        field, ///< One line of text, which takes the spare width of its row.
        /// Several lines of text. With the controls listed after it, it makes a side panel, or a sheet on a phone.
        text_box,
        label,
        new_row,
    };
    Kind kind = Kind::button;
    std::string name; ///< Stays the same in every language, and is unique in its list.
    std::string label;
    bool enabled = true;
    bool on = false;                  ///< A toggle's state; for a button or a label, whether it stands out.
    Actions actions;                  ///< Of a button or a toggle; of Enter in a field.
    std::vector<std::string> options; ///< Of tabs or a menu,
    std::size_t chosen = 0;           ///< and the one in force.
    std::function<Actions(std::size_t)> choose;
    std::string text;                                ///< In a field,
    std::string hint;                                ///< and what it shows while empty.
    std::function<Actions(const std::string&)> edit; ///< Called at every keystroke.
    /// Called with what is pasted while no field has the keyboard. Empty if that is not meant for this field.
    std::function<Actions(const std::string&)> paste;
    /// An answer's field takes the keyboard at the first letter or digit, and keeps it after Enter.
    bool is_answer = false;
    /// A label that is left out where the controls are short of room.
    bool is_hint = false;
    /// A capital letter that presses a button or a toggle, even in presenter mode. keys.json lists it for F1.
    char key = 0;

    [[nodiscard]] Control on_key(char letter) && {
        key = letter;
        return std::move(*this);
    }

    static Control button(std::string name, std::string label, Actions actions, bool primary = false) {
        return {.name = std::move(name), .label = std::move(label), .on = primary, .actions = std::move(actions)};
    }
    static Control toggle(std::string name, std::string label, bool on, Actions actions) {
        return {.kind = Kind::toggle,
                .name = std::move(name),
                .label = std::move(label),
                .on = on,
                .actions = std::move(actions)};
    }
    static Control choice(Kind kind, std::string name, std::string label, std::vector<std::string> options,
                          std::size_t chosen, std::function<Actions(std::size_t)> choose) {
        return {.kind = kind,
                .name = std::move(name),
                .label = std::move(label),
                .options = std::move(options),
                .chosen = chosen,
                .choose = std::move(choose)};
    }
    static Control field(std::string name, std::string label, std::string text,
                         std::function<Actions(const std::string&)> edit) {
        return {.kind = Kind::field,
                .name = std::move(name),
                .label = std::move(label),
                .text = std::move(text),
                .edit = std::move(edit)};
    }
    static Control text_box(std::string name, std::string label, std::string text,
                            std::function<Actions(const std::string&)> edit) {
        Control box = field(std::move(name), std::move(label), std::move(text), std::move(edit));
        box.kind = Kind::text_box;
        return box;
    }
};

} // namespace huffviz::ui
