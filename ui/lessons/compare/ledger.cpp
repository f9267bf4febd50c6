#include "lessons/compare/ledger.hpp"

#include "scene/text_size.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace huffviz::ui {
namespace {

constexpr Font ledger_names{text_size::least, Face::medium};
constexpr Font ledger_values{text_size::large, Face::bold};
constexpr float ledger_gap = 12;

float term_width(const LedgerTerm& term, float size) {
    return std::max(text_width(term.name, ledger_names), text_width(term.value, {size, Face::bold})) + ledger_gap;
}

float ledger_width(const std::vector<LedgerTerm>& terms, float size) {
    float width = 0;
    for (const LedgerTerm& term : terms) {
        width += term_width(term, size);
    }
    return width;
}

} // namespace

Figure ledger_figure(std::vector<LedgerTerm> terms) {
    constexpr float name_height = ledger_names.size * line_height;
    constexpr float height = name_height + ledger_values.size * line_height;
    Figure figure{.name = "ledger",
                  .sizes = {{ledger_width(terms, ledger_values.size), height}},
                  .cramped = Size{ledger_width(terms, text_size::least), height},
                  .own_row = true};
    figure.draw = [terms = std::move(terms)](Scene& scene, Rect room) {
        float size = ledger_values.size;
        while (size > text_size::least && ledger_width(terms, size) > room.w + 1) {
            size -= 1;
        }
        room = Rect::around(room.centre(), {ledger_width(terms, size), height});
        for (std::size_t i = 0; i < terms.size(); ++i) {
            const LedgerTerm& term = terms[i];
            const ShapeId id = ShapeId("ledger") / i;
            Rect cell = room.cut_left(term_width(term, size));
            if (term.showing != LedgerTerm::Showing::nothing) {
                scene.text(id / "name", cell.cut_top(name_height).centre(), term.name,
                           {ledger_names, term.ink, Align::centre});
                scene.text(id, cell.centre(), term.showing == LedgerTerm::Showing::value ? term.value : "?",
                           {{size, Face::bold}, term.ink, Align::centre});
            }
        }
    };
    return figure;
}

} // namespace huffviz::ui
