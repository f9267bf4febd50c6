#include "lessons/proof/equation.hpp"

#include "scene/text_size.hpp"
#include "text/wrap.hpp"

#include <algorithm>
#include <cstddef>
#include <string_view>

namespace huffviz::ui::proof {
namespace {

constexpr Font term_words{text_size::least, Face::medium};
constexpr Font term_numbers{text_size::body, Face::bold};
constexpr float words_pitch = term_words.size * line_spacing;
constexpr float numbers_pitch = term_numbers.size * line_spacing;
constexpr float term_gap = 7;

/// Where the terms stand, from a top left corner at 0.
struct SetTerms {
    std::vector<Rect> terms;
    Size size;
};

Size size_of_term(const Term& term, float width) {
    Size size{text_width(term.words, term_words), words_pitch};
    for (const std::string_view line : wrap_text(term.numbers, term_numbers, width)) {
        size = {std::max(size.w, text_width(without_end_spaces(line), term_numbers)), size.h + numbers_pitch};
    }
    return size;
}

/// In centred rows no wider than `width`, parted before an = where that keeps the next side whole. A sum that is too
/// long for a row wraps under its words.
SetTerms set_terms(const Equation& equation, float width) {
    SetTerms set;
    Point at;
    for (std::size_t i = 0; i < equation.size(); ++i) {
        const Size size = size_of_term(equation[i], width);
        float side = size.w;
        for (std::size_t j = i + 1; equation[i].numbers == "=" && j < equation.size() && equation[j].numbers != "=";
             ++j) {
            side += term_gap + size_of_term(equation[j], width).w;
        }
        if (at.x > 0 && at.x + (side <= width ? side : size.w) > width) {
            at = {0, set.size.h};
        }
        set.terms.push_back({at.x, at.y, size.w, size.h});
        set.size = {std::max(set.size.w, at.x + size.w), std::max(set.size.h, at.y + size.h)};
        at.x += size.w + term_gap;
    }
    float spare = 0;
    for (std::size_t i = set.terms.size(); i-- > 0;) {
        const bool ends_row = i + 1 == set.terms.size() || set.terms[i + 1].y > set.terms[i].y;
        spare = ends_row ? set.size.w - set.terms[i].right() : spare;
        set.terms[i].x += spare / 2;
    }
    return set;
}

void draw_equation(Scene& scene, const Equation& equation, Rect room, Colour plain) {
    const SetTerms set = set_terms(equation, room.w);
    const Point corner = Rect::around(room.centre(), set.size).origin();
    for (std::size_t i = 0; i < equation.size(); ++i) {
        const Term& term = equation[i];
        const Colour ink = term.ink.value_or(plain);
        // Ids go by the words, so that a new formula fades in instead of sliding out of the old one.
        const ShapeId id = ShapeId("equation") / i / term.words;
        Rect rect = set.terms[i].moved(corner);
        const Rect above = rect.cut_top(words_pitch);
        if (term.words != term.numbers) {
            scene.text(id, above.centre(), term.words, {term_words, ink, Align::centre});
        }
        std::size_t row = 0;
        for (const std::string_view line : wrap_text(term.numbers, term_numbers, room.w)) {
            scene.text(id / row++ / line, rect.cut_top(numbers_pitch).centre(), std::string(without_end_spaces(line)),
                       {term_numbers, ink, Align::centre});
        }
    }
}

} // namespace

Figure equation_figure(Equation equation, const Theme& theme) {
    constexpr float rounding = 1;
    Figure figure{.name = "equation", .stretch = fills_width, .most_zoom = 1.6F, .own_row = true};
    for (const float width : {900.0F, 560.0F, 440.0F, 340.0F}) {
        const Size size = set_terms(equation, width).size;
        figure.sizes.push_back({size.w + rounding, size.h});
    }
    figure.draw = [equation = std::move(equation), plain = theme.text](Scene& scene, Rect room) {
        draw_equation(scene, equation, room, plain);
    };
    return figure;
}

Figure formula_figure(const std::string& formula, const Theme& theme) {
    constexpr float pitch = text_size::body * line_spacing;
    const std::size_t cut = formula.find('\n');
    std::vector lines{formula.substr(0, cut)};
    if (cut != std::string::npos) {
        lines.push_back(formula.substr(cut + 1));
    }
    float width = 0;
    for (const std::string& line : lines) {
        width = std::max(width, text_width(line, {text_size::least, Face::bold}) + 1);
    }
    const auto draw = [lines, ink = theme.text](Scene& scene, Rect room) {
        room = room.inset(0, (room.h - px(lines.size()) * pitch) / 2);
        for (const std::string& line : lines) {
            scene.text_in(ShapeId("formula") / line, room.cut_top(pitch), line, {term_numbers, ink, Align::centre});
        }
    };
    return {.name = "equation", .sizes = {{width, 2 * pitch}}, .draw = draw, .stretch = fills_width, .own_row = true};
}

} // namespace huffviz::ui::proof
