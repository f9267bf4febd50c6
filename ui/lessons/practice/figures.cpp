#include "lessons/practice/figures.hpp"

#include "figures/trees.hpp"
#include "lessons/practice/tiles.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <memory>
#include <utility>

namespace huffviz::ui {
namespace {

struct Card {
    std::string name;
    std::string value;
    std::optional<SymbolIndex> symbol; ///< Of the exercise's table.
};

/// A card per symbol of a table, with its name.
std::vector<Card> symbol_cards(const Table& table, const Catalogue& say) {
    std::vector<Card> cards;
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        cards.push_back({symbol_name(table.symbols[symbol], say), table.text(table.weights[symbol]), symbol});
    }
    return cards;
}

Figure cards_figure(const std::string& name, std::vector<Card> cards, Face face, Tone tone, const View& view,
                    bool clickable = false) {
    constexpr float em = text_size::note;
    float widest = 1.6F * em;
    for (const Card& card : cards) {
        widest = std::max({widest, text_width(card.name, {em, Face::bold}), text_width(card.value, {em, face})});
    }
    const bool has_values = !cards.front().value.empty();
    const Size tile{widest + 1.3F * em, has_values ? 3.3F * em : widest + 1.3F * em};
    const std::size_t count = cards.size();
    Figure figure =
        tile_figure(name, count, tile, [=, cards = std::move(cards)](Scene& scene, std::size_t i, Rect place) {
            const ShapeId id = ShapeId("cards") / name;
            const bool lit = cards[i].symbol && cards[i].symbol == view.lit;
            Shape& box = scene.box(id / i, place.inset(2, 2), lit ? view.theme.lit : tone,
                                   has_values ? 4 : std::min(place.w, place.h) / 2 - 2, 1);
            box.symbol = cards[i].symbol;
            box.target = clickable ? Target{Target::Kind::item, i, id} : Target{};
            const Point half_line{0, has_values ? em * 0.65F : 0};
            scene.text(id / i / "name", place.centre() - half_line, cards[i].name,
                       {{em, Face::bold}, view.theme.text, Align::centre});
            if (has_values) {
                scene.text(id / i / "value", place.centre() + half_line, cards[i].value,
                           {{em, face}, view.theme.text, Align::centre});
            }
        });
    figure.most_zoom = text_size::huge / em;
    return figure;
}

/// How a drill's tree shows its answer.
NodeLook drill_look(const Drill& drill, Topic topic, NodeId node, const Code& code, const Theme& theme) {
    const Forest& tree = drill.tree;
    switch (topic) {
    case Topic::leaves:
        // Each kind of node is counted off: the leaves from the left, and the others as they were made.
        return tree.is_leaf(node)
                   ? NodeLook{.tone = theme.z,
                              .edge = theme.text,
                              .label = std::to_string(std::ranges::count_if(
                                  code, [&](const std::string& word) { return word <= code[*tree.symbol(node)]; }))}
                   : NodeLook{.tone = theme.x,
                              .edge = theme.text,
                              .label = std::to_string(number(node) - tree.leaf_count())};
    case Topic::longest: return tree.contains(node, leaf_of(0)) ? NodeLook{.tone = theme.z, .heavy = true} : NodeLook{};
    case Topic::dummies: return tree.is_dummy(node) ? NodeLook{.tone = theme.z, .heavy = true} : NodeLook{};
    default: return {.codeword = tree.is_leaf(node) ? code[*tree.symbol(node)] : ""};
    }
}

} // namespace

Figure ExerciseFigures::weights() const {
    return cards_figure("weight_cards", symbol_cards(exercise.table, say), Face::regular, outline(), view);
}

Figure ExerciseFigures::code(bool clickable) const {
    std::vector<Card> cards = symbol_cards(exercise.table, say);
    for (Card& card : cards) {
        card.value = exercise.given_code[*card.symbol];
    }
    return cards_figure("given_code", std::move(cards), Face::mono, outline(), view, clickable);
}

Figure ExerciseFigures::coded_word(const Message& word) const {
    std::vector<Card> cards;
    for (const SymbolIndex symbol : word) {
        cards.push_back({symbol_name(exercise.table.symbols[symbol], say), exercise.given_code[symbol], symbol});
    }
    Figure figure = cards_figure("word", std::move(cards), Face::mono_bold, view.theme.z, view);
    // A word of the usual length is read in one row.
    if (const Size one_row = figure.sizes.back(); one_row.w <= 25 * text_size::note) {
        figure.sizes = {one_row};
    }
    return figure;
}

Figure ExerciseFigures::code_tree(bool with_codewords) const {
    const bool spells_code = exercise.table.size() > 1 && codewords(exercise.tree) == exercise.code;
    // It lives as long as the look that reads it.
    const auto tree = std::make_shared<const Forest>(
        spells_code ? exercise.tree : tree_of(exercise.table, exercise.code, exercise.rules.arity));
    const auto look = [tree, with_codewords, &code = exercise.code](NodeId node) {
        return NodeLook{.codeword = with_codewords && tree->symbol(node) ? code[*tree->symbol(node)] : ""};
    };
    return tree_figure({.table = exercise.table, .forest = *tree, .say = say, .roots = {tree->root()}, .look = look},
                       view);
}

Figure ExerciseFigures::drill_given(Topic topic) const {
    const Drill& drill = exercise.drill(topic);
    std::vector<Card> cards =
        topic == Topic::leaves ? std::vector<Card>(drill.tree.size(), {"?"}) : symbol_cards(drill.table, say);
    for (Card& card : cards) {
        card.symbol.reset();
        card.value = topic == Topic::longest ? "?" : card.value;
    }
    return cards_figure("given " + std::to_string(static_cast<int>(topic)), std::move(cards), Face::regular, outline(),
                        view)
        .named("given");
}

Figure ExerciseFigures::drill_tree(Topic topic) const {
    const Drill& drill = exercise.drill(topic);
    const auto look = [&drill, topic, code = codewords(drill.tree), theme = view.theme](NodeId node) {
        return drill_look(drill, topic, node, code, theme);
    };
    return tree_figure({.table = drill.table,
                        .forest = drill.tree,
                        .say = say,
                        .roots = {drill.tree.root()},
                        .group = ShapeId("drill") / static_cast<std::size_t>(topic),
                        .look = look,
                        .digits = topic != Topic::leaves && topic != Topic::dummies},
                       unlit(view), [](Scene& scene, const DrawnTrees&) { forget_symbols(scene); });
}

View unlit(View view) {
    view.lit = view.sought = std::nullopt;
    return view;
}

void forget_symbols(Scene& scene) {
    for (Shape& shape : scene.shapes) {
        shape.symbol.reset();
    }
}

} // namespace huffviz::ui
