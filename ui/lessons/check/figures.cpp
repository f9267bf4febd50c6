#include "lessons/check/figures.hpp"

#include "base/unicode.hpp"
#include "diagnosis/bits_diagnosis.hpp"
#include "figures/grid.hpp"
#include "text/wrap.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

namespace huffviz::ui::checking {
namespace {

constexpr Font finding_font{text_size::note, Face::medium};
constexpr float finding_mark_width = 24;
constexpr float finding_gap = 9;

float finding_height(const Finding& finding, float width) {
    const std::size_t lines = wrap_words(finding.text, finding_font, width - finding_mark_width).size();
    return px(lines) * finding_font.size * line_spacing + 1;
}

/// Where each of some boxes of one height goes, as words go in a paragraph.
std::vector<Rect> flowed(std::span<const float> widths, float height, Point origin, float room) {
    std::vector<Rect> places;
    Point at;
    for (const float width : widths) {
        if (at.x > 0 && at.x + width > room + 0.5F) {
            at = {0, at.y + height};
        }
        places.push_back({origin.x + at.x, origin.y + at.y, width, height});
        at.x += width;
    }
    return places;
}

Size extent_of(std::span<const Rect> places) {
    Rect all;
    for (const Rect& place : places) {
        all = all.joined(place);
    }
    return all.size();
}

/// Flows into the fewest rows that the room's width allows, and centres them in it.
std::vector<Rect> flowed_in(std::span<const float> widths, float height, Rect room) {
    const Size size = extent_of(flowed(widths, height, {}, room.w));
    return flowed(widths, height, Rect::around(room.centre(), size).origin(), room.w);
}

constexpr Font bit_font{text_size::body, Face::mono};
constexpr Font bit_label_font{text_size::least, Face::bold};
constexpr float bit_width = 11;
constexpr float bit_line = 24;
constexpr float bit_label_line = 17;
constexpr float bit_column_height = bit_label_line + 2 * bit_line + 12;
constexpr std::size_t widest_bit_column = 20;

bool differs(const BitColumn& column) {
    return column.right != column.theirs || column.right.empty();
}

std::size_t digits_in(const BitColumn& column) {
    return std::max({column.right.size(), column.theirs.size(), std::size_t{1}});
}

/// Long codewords are cut down to their digits around the first difference.
BitColumn abridged(BitColumn column) {
    const std::size_t agreed = digits_in_common(column.right, column.theirs);
    const std::size_t first = differs(column) ? agreed - std::min(agreed, widest_bit_column - 4) : 0;
    for (std::string* digits : {&column.right, &column.theirs}) {
        *digits = digits->substr(std::min(first, digits->size()), widest_bit_column);
    }
    column.label = ellipsized(column.label, bit_label_font, std::max(px(digits_in(column)) * bit_width, 56.0F));
    return column;
}

/// As many as can be taken in at a glance, most of them before the one at `place`.
std::vector<BitColumn> columns_around(const std::vector<BitColumn>& all, std::size_t place) {
    constexpr std::size_t digits_before = 28;
    constexpr std::size_t digits_in_all = 44;
    const auto room_for = [&](std::size_t i) {
        return std::clamp<std::size_t>(digits_in(all[i]), 3, widest_bit_column);
    };
    std::size_t first = place;
    std::size_t last = place + 1;
    std::size_t used = room_for(place);
    while (first > 0 && used + room_for(first - 1) <= digits_before) {
        used += room_for(--first);
    }
    while (last < all.size() && used + room_for(last) <= digits_in_all) {
        used += room_for(last++);
    }
    while (first > 0 && used + room_for(first - 1) <= digits_in_all) {
        used += room_for(--first);
    }
    std::vector<BitColumn> shown(first > 0 ? 1 : 0, {"", "…", "…"});
    for (std::size_t i = first; i < last; ++i) {
        shown.push_back(abridged(all[i]));
    }
    if (last < all.size()) {
        shown.push_back({"", "…", "…"});
    }
    return shown;
}

enum class BitPlace { before, wrong, after };

void draw_bit_column(Scene& scene, ShapeId id, const BitColumn& column, BitPlace place, Rect cell, const Theme& theme) {
    cell = cell.inset(2, 0);
    const Colour ink = place == BitPlace::after ? theme.muted : theme.text;
    scene.text_in(id / "label", cell.cut_top(bit_label_line), column.label,
                  {bit_label_font, place == BitPlace::wrong ? theme.bad.ink : ink, Align::centre});
    const std::size_t agreed = digits_in_common(column.right, column.theirs);
    for (const bool is_theirs : {false, true}) {
        const Rect box = cell.cut_top(bit_line).inset(0, 1);
        const std::string& digits = is_theirs ? column.theirs : column.right;
        if (digits == "…") {
            scene.text_in(id / is_theirs, box, digits, {bit_label_font, theme.muted, Align::centre});
            continue;
        }
        const Tone tone = place != BitPlace::wrong ? Tone{theme.faint, theme.page} : is_theirs ? theme.bad : theme.z;
        Shape& outline = scene.box(id / is_theirs, box, tone, 4, place == BitPlace::wrong ? 2 : 1);
        outline.layer = Layer::back;
        outline.dashed = digits.size() < digits_in(column);
        Rect row = Rect::around(box.centre(), {px(digits_in(column)) * bit_width, box.h});
        for (std::size_t i = 0; i < digits.size(); ++i) {
            const bool is_first_wrong = place == BitPlace::wrong && i == agreed;
            const Rect spot = row.cut_left(bit_width);
            scene.text(id / is_theirs / i, spot.centre(), digits.substr(i, 1),
                       {{bit_font.size, is_first_wrong ? Face::mono_bold : Face::mono},
                        is_first_wrong ? tone.ink : ink,
                        Align::centre});
        }
        if (place == BitPlace::wrong && is_theirs) {
            const float x = box.centre().x + (px(agreed) + 0.5F - px(digits_in(column)) / 2) * bit_width;
            Shape& pointer =
                scene.box(id / "pointer", Rect::around({x, box.bottom() + 7}, {10, 8}), {theme.bad.ink, theme.bad.ink});
            pointer.kind = Shape::Kind::wedge;
        }
    }
}

} // namespace

Figure findings_figure(const std::vector<Finding>& findings, const Theme& theme) {
    float widest = 0;
    for (const Finding& finding : findings) {
        widest = std::max(widest, text_width(finding.text, finding_font) + finding_mark_width + 1);
    }
    const auto size_at = [findings](float width) {
        Size size{width, -finding_gap};
        for (const Finding& finding : findings) {
            size.h += finding_height(finding, width) + finding_gap;
        }
        return size;
    };
    const auto draw = [=](Scene& scene, Rect room) {
        room = Rect::around(room.centre(), size_at(std::min(room.w, widest)));
        for (std::size_t i = 0; i < findings.size(); ++i) {
            const std::optional<bool> passed = findings[i].passed;
            const Colour ink = !passed ? theme.muted : *passed ? theme.z.ink : theme.bad.ink;
            Rect row = room.cut_top(finding_height(findings[i], room.w));
            room.cut_top(finding_gap);
            const ShapeId id = ShapeId("finding") / i;
            scene.text_in(id / "mark", row.cut_left(finding_mark_width).cut_top(finding_font.size * line_spacing),
                          !passed   ? "?"
                          : *passed ? "✓"
                                    : "✗",
                          {{finding_font.size, Face::bold}, ink});
            scene.paragraph(id, row, findings[i].text, {finding_font, passed ? theme.text : theme.muted});
        }
    };
    return {.name = "findings",
            .sizes = {size_at(std::min(widest, 330.0F)), size_at(std::min(widest, 190.0F))},
            .draw = draw};
}

Figure waiting_figure(std::vector<Queued> trees, std::size_t more, const Theme& theme) {
    constexpr Font font{text_size::least, Face::bold};
    constexpr float box_height = 24;
    constexpr float note_height = 18;
    if (more > 0) {
        trees.push_back({.label = "+" + std::to_string(more), .tone = Tone{theme.faint, theme.page}});
    }
    std::vector<float> widths;
    widths.reserve(trees.size());
    for (const Queued& tree : trees) {
        widths.push_back(std::max(text_width(tree.label, font) + 14, text_width(tree.note, font)) + 10);
    }
    Figure figure{.name = "waiting", .stretch = {1.3F, 1.3F}, .most_zoom = 2.4F};
    for (const float room : {330.0F, 170.0F}) {
        figure.sizes.push_back(extent_of(flowed(widths, box_height + note_height, {}, room)));
    }
    figure.draw = [=](Scene& scene, Rect room) {
        const std::vector<Rect> places = flowed_in(widths, box_height + note_height, room);
        for (std::size_t i = 0; i < trees.size(); ++i) {
            const ShapeId id = ShapeId("waiting") / number(trees[i].node);
            Rect cell = places[i];
            const Rect box =
                Rect::around(cell.cut_top(box_height).centre(),
                             {std::max(text_width(trees[i].label, font) + 14, box_height), box_height - 2});
            const Tone tone = trees[i].tone.value_or(theme.plain());
            scene.box(id, box, tone, trees[i].is_leaf ? 3 : box.h / 2, 1.2F).layer = Layer::back;
            scene.text_in(id / "label", box, trees[i].label, {font, theme.text, Align::centre});
            if (!trees[i].note.empty()) {
                scene.text_in(id / "note", cell, trees[i].note, {font, tone.ink, Align::centre});
            }
        }
    };
    return figure;
}

Figure difference_figure(std::vector<BitColumn> columns, const Catalogue& say, const Theme& theme) {
    const auto first_wrong = [](const std::vector<BitColumn>& list) {
        return static_cast<std::size_t>(std::ranges::find_if(list, differs) - list.begin());
    };
    columns = columns_around(columns, first_wrong(columns) % columns.size());
    const std::size_t wrong = first_wrong(columns);
    const std::array names{say("check.row_right"), say("check.row_yours")};
    const float margin = std::max(text_width(names[0], bit_label_font), text_width(names[1], bit_label_font)) + 8;
    std::vector<float> widths;
    for (const BitColumn& column : columns) {
        const float digits = column.right == "…" ? bit_width : px(digits_in(column)) * bit_width + 4;
        widths.push_back(std::max(digits, text_width(column.label, bit_label_font) + 1) + 8);
    }
    Figure figure{.name = "difference", .stretch = {1.1F, 1.2F}, .most_zoom = 2.2F};
    for (const float room : {720.0F, 520.0F, 400.0F, 300.0F}) {
        const Size size = extent_of(flowed(widths, bit_column_height, {}, room));
        figure.sizes.push_back({size.w + margin, size.h});
    }
    figure.draw = [=](Scene& scene, Rect room) {
        room.cut_left(margin);
        const std::vector<Rect> places = flowed_in(widths, bit_column_height, room);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const BitPlace place = i < wrong ? BitPlace::before : i == wrong ? BitPlace::wrong : BitPlace::after;
            draw_bit_column(scene, ShapeId("column") / i, columns[i], place, places[i], theme);
            for (std::size_t line = 0; line < names.size() && places[i].x == places[0].x; ++line) {
                const Rect name{places[i].x - margin, places[i].y + bit_label_line + px(line) * bit_line, margin - 6,
                                bit_line};
                scene.text_in(ShapeId("row name") / i / line, name, names.at(line),
                              {bit_label_font, theme.muted, Align::right});
            }
        }
    };
    return figure;
}

Figure file_parts_figure(const std::vector<FilePart>& parts, std::optional<std::size_t> lit, const Theme& theme) {
    constexpr Font digit_font{text_size::least, Face::mono};
    constexpr Font size_font{text_size::least};
    constexpr float height = 2 * bit_label_line + bit_line + 6;
    std::vector<float> widths;
    widths.reserve(parts.size());
    for (const FilePart& part : parts) {
        widths.push_back(std::max({text_width(part.name, bit_label_font), text_width(part.size, size_font),
                                   text_width(part.digits, digit_font) + 12}) +
                         8);
    }
    Figure figure{.name = "file_parts", .stretch = {1.1F, 1.3F}, .most_zoom = 2.6F};
    for (const float room : {760.0F, 560.0F, 460.0F, 340.0F}) {
        figure.sizes.push_back(extent_of(flowed(widths, height, {}, room)));
    }
    figure.draw = [=](Scene& scene, Rect room) {
        const std::vector<Rect> places = flowed_in(widths, height, room);
        for (std::size_t i = 0; i < parts.size(); ++i) {
            const ShapeId id = ShapeId("file part") / i;
            const Tone tone = !lit || lit == i ? parts[i].tone : Tone{theme.muted, theme.page};
            Rect cell = places[i].inset(3, 3);
            scene.text_in(id / "name", cell.cut_top(bit_label_line), parts[i].name, {bit_label_font, tone.ink});
            const Rect box = cell.cut_top(bit_line);
            Shape& outline = scene.box(id, box, tone, 4, lit == i ? 2 : 1);
            outline.layer = Layer::back;
            outline.target = {Target::Kind::item, i, "file part"};
            scene.text_in(id / "digits", box.inset(5, 0), parts[i].digits, {digit_font, theme.text});
            scene.text_in(id / "size", cell, parts[i].size, {size_font, theme.muted});
        }
    };
    return figure;
}

Figure written_ht_figure(const WrittenHt& ht, const std::optional<WrongCell>& wrong, const View& view) {
    constexpr std::size_t longest_cell = 10;
    Grid grid{.id = "written ht", .headings = {""}, .rows = ht.rows.size(), .in_sight = {wrong ? wrong->row : 0}};
    grid.headings.insert(grid.headings.end(), ht_column_names.begin(), ht_column_names.end());
    grid.widest = {std::to_string(ht.rows.size()), shortened(ht.rows.back().cells.front(), longest_cell)};
    grid.row = [&ht, wrong](std::size_t i) {
        GridRow row{.cells = {std::to_string(i + ht.first_number)}};
        for (const std::string& cell : ht.rows[i].cells) {
            row.cells.push_back(shortened(cell, longest_cell));
        }
        return row;
    };
    const ShapeId cells = grid.id / "row";
    Figure figure = grid_figure("ht", std::move(grid), view);
    figure.draw = [=, draw = std::move(figure.draw), tone = view.theme.bad](Scene& scene, Rect room) {
        draw(scene, room);
        const Shape* const cell =
            wrong ? scene.find(cells / wrong->row / (static_cast<std::size_t>(wrong->column) + 1)) : nullptr;
        if (cell != nullptr) {
            scene.box("wrong cell", cell->rect.inset(-10, -1), tone, 4, 1.5F).layer = Layer::edge;
        }
    };
    return figure;
}

} // namespace huffviz::ui::checking
