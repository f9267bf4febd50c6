#include "figures/cards.hpp"

#include <algorithm>
#include <utility>

namespace huffviz::ui {

Figure code_cards_figure(std::vector<CodeCard> cards, const View& view, std::size_t digits) {
    constexpr Font name_font{text_size::note, Face::bold};
    constexpr Font word_font{text_size::note, Face::mono_bold};
    constexpr float padding = 30;
    float name_width = 0;
    float word_width = text_width(std::string(digits, '0'), word_font);
    for (const CodeCard& card : cards) {
        name_width = std::max(name_width, text_width(card.name, name_font));
        word_width = std::max(word_width, text_width(card.word, word_font));
    }
    const Size pitch{name_width + word_width + padding, 28};
    const auto divided = [count = cards.size()](std::size_t parts) { return (count + parts - 1) / parts; };
    Figure figure{.name = "codes", .most_zoom = 1.9F};
    for (std::size_t rows = 1; rows <= cards.size(); ++rows) {
        if (divided(divided(rows)) == rows) {
            figure.sizes.push_back({pitch.w * px(divided(rows)) + 1, pitch.h * px(rows)});
        }
    }
    figure.draw = [=, cards = std::move(cards)](Scene& scene, Rect room) {
        const std::size_t across = std::max<std::size_t>(static_cast<std::size_t>(room.w / pitch.w), 1);
        for (std::size_t i = 0; i < cards.size(); ++i) {
            const CodeCard& card = cards[i];
            const ShapeId id = ShapeId("code card") / i;
            const bool is_lit = card.symbol && card.symbol == view.lit;
            const Tone tone = is_lit ? view.theme.lit : card.tone.value_or(Tone{view.theme.text, view.theme.panel});
            const std::size_t row = i / across;
            Rect place =
                Rect{room.x + pitch.w * px(i % across), room.y + pitch.h * px(row), pitch.w, pitch.h}.inset(2, 2);
            Shape& box = scene.box(id, place, {card.tone ? tone.ink : view.theme.faint, tone.fill}, 4, 1);
            box.layer = Layer::edge;
            box.symbol = card.symbol;
            place = place.inset(6, 0);
            scene.text_in(id / "name", place.cut_left(name_width + 4), card.name, {name_font, view.theme.text});
            scene.text_in(id / "word", place, card.word, {word_font, tone.ink, Align::right}).is_answer = true;
        }
    };
    return figure;
}

} // namespace huffviz::ui
