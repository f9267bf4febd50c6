#include "lessons/why/chapters.hpp"

#include "figures/cards.hpp"
#include "lessons/list.hpp"
#include "model/examples.hpp"
#include "scene/layout.hpp"
#include "text/count_text.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

Tone letter_tone(SymbolIndex letter, const Theme& theme) {
    return std::array{theme.x, theme.y, theme.z, Tone{theme.text, theme.track}}[letter % 4];
}

Contents why_contents(const Model& model) {
    const Catalogue& say = model.say();
    return {
        {.name = "fixed", .title = say("why.part_fixed"), .make = make_fixed_chapter},
        {.name = "ambiguous", .title = say("why.part_ambiguous"), .make = make_ambiguous_chapter, .counts_on = true},
        {.name = "prefix", .title = say("why.part_prefix"), .make = make_prefix_chapter, .counts_on = true},
        {.name = "cost", .title = say("why.part_cost"), .make = make_tree_cost_chapter, .counts_on = true},
        {.name = "path-length",
         .title = say("why.part_path_length"),
         .make = make_path_length_chapter,
         .has_tab = false,
         .is_aside = true}};
}

} // namespace

WhyChapter::WhyChapter(const Model& model)
    : Chapter(model), sample_(solve(open_example(*find_example("abaccda"))).value()),
      message_(encode(split_text(sample_->counted->text), sample_->table, sample_->code).message) {}

Scene WhyChapter::scene(std::size_t step, const View& view) const {
    // The pointer lights a row of the user's table, which most of these pictures are not about.
    View unlit = view;
    unlit.lit = unlit.sought = std::nullopt;
    Scene scene = lay_out(unlit, slides_[step].figures(unlit));
    for (Shape& shape : scene.shapes) {
        shape.symbol.reset();
    }
    return scene;
}

Figure WhyChapter::cards(const Code& code, const View& view) const {
    std::vector<CodeCard> list;
    for (SymbolIndex letter = 0; letter < letters().size(); ++letter) {
        list.push_back({letters().symbols[letter], code[letter], letter_tone(letter, view.theme)});
    }
    return code_cards_figure(std::move(list), view, 3);
}

BoxRow WhyChapter::boxes(const Message& symbols, const Code& code, const Theme& theme) const {
    BoxRow row;
    for (const SymbolIndex letter : symbols) {
        row.push_back({letters().symbols[letter], code[letter].size(), letter_tone(letter, theme)});
    }
    return row;
}

Figure WhyChapter::sent(const Code& code, const View& view, std::size_t known) const {
    BoxRow row = boxes(message_, code, view.theme);
    row.resize(std::min(known, row.size()));
    return bit_rows_figure(encode(message_, code).digits, {row}, view.theme);
}

Trees WhyChapter::bare_tree(const Table& table, const Forest& tree, const Theme& theme, NodeId lit) const {
    const auto look = [&tree, lit, z = theme.z](NodeId node) {
        const bool is_on_path = tree.contains(node, lit);
        return NodeLook{.tone = is_on_path ? std::optional(z) : std::nullopt,
                        .heavy = is_on_path,
                        .label = tree.is_leaf(node) ? std::nullopt : std::optional<std::string>("")};
    };
    return {.table = table, .forest = tree, .say = say_, .roots = {tree.root()}, .look = look};
}

LessonKind why_lesson() {
    return {.name = "why", .title = "why.title", .contents = why_contents};
}

} // namespace huffviz::ui
