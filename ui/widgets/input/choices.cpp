#include "widgets/input/choices.hpp"

#include "base/unicode.hpp"
#include "import/decode/guess_encoding.hpp"
#include "text/spelling.hpp"
#include "widgets/kit/widgets.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// Collects controls whose choice sets something in a dialog, and so needs no action.
struct ChoiceList {
    void add(Control::Kind kind, std::string name, std::string label, std::vector<std::string> options,
             std::size_t chosen, const std::function<void(std::size_t)>& set) {
        list.push_back(
            Control::choice(kind, std::move(name), std::move(label), std::move(options), chosen, [set](std::size_t i) {
                set(i);
                return Actions();
            }));
    }

    std::vector<Control> list;
};

void add_column_choices(ChoiceList& choices, ReadOptions& options, const TableReading& reading, const Catalogue& say) {
    std::vector<std::string> columns;
    columns.reserve(reading.headings.size());
    for (const std::string& heading : reading.headings) {
        columns.push_back(std::to_string(columns.size() + 1) + (heading.empty() ? "" : " · " + shortened(heading, 16)));
    }
    if (columns.size() < 2 || options.weights_at || options.symbols_at) {
        return;
    }
    const std::size_t none = columns.size();
    choices.add(Control::Kind::menu, "symbols", say("preview.symbols"), columns, reading.symbol_column.value_or(none),
                [&options](std::size_t i) {
                    options.symbol_column = std::to_string(i + 1);
                    options.column = options.column == options.symbol_column ? "" : options.column;
                });
    choices.add(Control::Kind::menu, "weights", say("preview.weights"), columns, reading.weight_column,
                [&options](std::size_t i) {
                    options.column = std::to_string(i + 1);
                    options.symbol_column = options.symbol_column == options.column ? "" : options.symbol_column;
                });
}

bool has_marks(const TableReading& reading) {
    const std::span marks(reading.marks.data(), std::min<std::size_t>(reading.marks.size(), 400));
    return std::ranges::any_of(marks, [&](const input::Mark& mark) {
        return mark.role == input::Role::weight && mark.at.of(reading.text).find_first_of(".,") != std::string::npos;
    });
}

void add_table_choices(ChoiceList& choices, ReadOptions& options, const TableReading& reading, const Catalogue& say) {
    if (reading.sheets.size() > 1) {
        std::vector<std::string> names;
        names.reserve(reading.sheets.size());
        for (const std::string& name : reading.sheets) {
            names.push_back(shortened(name, 20));
        }
        choices.add(Control::Kind::menu, "sheet", say("preview.sheet"), names, reading.sheet,
                    [&options, &reading](std::size_t i) { options = {.sheet = reading.sheets[i]}; });
    }
    add_column_choices(choices, options, reading, say);
    const bool asked = !reading.source && reading.source.error().kind == Notice::Kind::unsure_number;
    if (options.decimal_mark || asked || has_marks(reading)) {
        choices.add(
            Control::Kind::menu, "decimal", say("preview.decimal"), {say("preview.automatic"), "1,234.5", "1.234,5"},
            options.decimal_mark ? static_cast<std::size_t>(*options.decimal_mark) + 1 : 0, [&options](std::size_t i) {
                options.decimal_mark = i == 0 ? std::nullopt : std::optional(static_cast<DecimalMark>(i - 1));
            });
    }
}

void add_encoding_choice(ChoiceList& choices, ReadOptions& options, const TableReading& reading, const Catalogue& say) {
    std::vector<std::string> names{say("preview.automatic")};
    names.insert(names.end(), input::detected_encodings.begin(), input::detected_encodings.end());
    names.insert(names.end(), {"windows-1250", "KOI8-R", "EUC-JP", "EUC-KR"});
    const auto chosen = static_cast<std::size_t>(std::ranges::find(names, options.encoding) - names.begin());
    choices.add(Control::Kind::menu, "encoding", say("preview.encoding"), names, chosen % names.size(),
                [&options, names](std::size_t i) {
                    options = {.encoding = i == 0 ? "" : names[i], .decimal_mark = options.decimal_mark};
                });
    // Nobody knows a file's encoding, but anyone can see which of two looks right.
    if (reading.guesses.size() == 2) {
        choices.add(Control::Kind::tabs, "looks", say("preview.looks_right"),
                    {reading.guesses[0].sample, reading.guesses[1].sample}, reading.guesses[1].tied ? 2 : 0,
                    [&options, &reading](std::size_t i) { options.encoding = reading.guesses[i].encoding; });
    }
}

} // namespace

void draw_rows(Gui& gui, std::span<const Row> rows, Rect room) {
    constexpr float gap = 6;
    const Theme& theme = gui.theme();
    Point at = room.origin();
    for (const Row& row : rows) {
        const std::string label = leaf_name(symbol_name(row.symbol, gui.say()), shortened(row.weight, 24));
        const float width = text_width(label, body_font) + 18;
        if (at.x + width > room.right() - 24 && at.y + 2 * chip_pitch > room.y + room.h + 1) {
            gui.paint.text({at.x, at.y, 24, chip_pitch - gap}, "…", {body_font, theme.muted});
            return;
        }
        at = at.x + width > room.right() - 24 ? Point{room.x, at.y + chip_pitch} : at;
        const Rect chip{at.x, at.y, width, chip_pitch - gap};
        gui.paint.box(chip, {theme.rule, theme.panel}, 6, 1);
        gui.paint.text(chip, label, {body_font, theme.text, Align::centre});
        at.x += width + gap;
    }
}

void count_controls(Gui& gui, CountOptions& options) {
    const Catalogue& say = gui.say();
    const auto set_unit = [&](std::size_t i) {
        options.unit = static_cast<Unit>(i);
        return Actions();
    };
    const auto set_order = [&](std::size_t i) {
        options.sorted = i == 1;
        return Actions();
    };
    controls(gui,
             {Control::choice(Control::Kind::tabs, "unit", say("preview.unit"),
                              {say("preview.by_character"), say("preview.by_byte"), say("preview.by_word")},
                              static_cast<std::size_t>(options.unit), set_unit),
              Control::choice(Control::Kind::menu, "order", say("preview.order"),
                              {say("preview.first_seen"), say("preview.sorted")}, options.sorted ? 1 : 0, set_order)});
    Flow flow(gui.control_height());
    for (const auto& [key, on] : {std::pair{"preview.fold_case", &options.fold_case},
                                  {"preview.skip_whitespace", &options.skip_whitespace},
                                  {"preview.skip_punctuation", &options.skip_punctuation}}) {
        const std::string label = say(key);
        *on = *on != toggle(gui, key, label, *on, flow.place(text_width(label, control_font) + 40));
    }
}

void reading_controls(Gui& gui, Incoming& incoming, const TableReading& reading) {
    const Catalogue& say = gui.say();
    ChoiceList choices;
    choices.add(Control::Kind::tabs, "read_as", "", {say("preview.as_table"), say("preview.as_text")},
                incoming.count_as_text ? 1 : 0, [&](std::size_t i) { incoming.count_as_text = i == 1; });
    const bool bytes = incoming.count_as_text && incoming.count.unit == Unit::byte;
    if (!incoming.text && reading.sheets.empty() && !bytes) {
        add_encoding_choice(choices, incoming.read, reading, say);
    }
    const bool as_text = incoming.count_as_text;
    if (!as_text) {
        choices.list.push_back({.kind = Control::Kind::new_row});
        add_table_choices(choices, incoming.read, reading, say);
    }
    controls(gui, choices.list);
    if (as_text) {
        count_controls(gui, incoming.count);
    }
}

} // namespace huffviz::ui
