#include "lessons/check/code_figure.hpp"

#include "diagnosis/code_diagnosis.hpp"
#include "text/spelling.hpp"

#include <cstddef>
#include <iterator>

namespace huffviz::ui::checking {

CodeTree::CodeTree(const huffviz::Work& work) : work_(work), tree_(tree_of(work.table, work.code, work.arity)) {
    const Code& code = work.code;
    for (const auto [prefix, word] : prefix_clashes(code)) {
        NodeId node = tree_.root();
        for (std::size_t depth = 1; depth <= code[word].size(); ++depth) {
            node = tree_.children(node)[branch_digits.find(code[word][depth - 1])];
            if (depth == code[prefix].size()) {
                clashing_[node].insert(prefix);
            } else if (depth > code[prefix].size()) {
                below_prefix_.insert(node);
            }
        }
        clashing_[node].insert(word);
        first_fault_ = first_fault_.value_or(node);
    }
    if (clashing_.empty() && code.size() > 1) {
        first_fault_ = node_with_one_child(tree_);
    }
}

Trees CodeTree::trees(const Catalogue& say, const View& view) const {
    const auto look = [this, &say, theme = view.theme](NodeId node) {
        NodeLook look{.edge = theme.text};
        if (below_prefix_.contains(node)) {
            look = {.edge = theme.bad.ink, .heavy = true};
        }
        if (node == first_fault_) {
            look.tone = theme.bad;
        }
        if (const auto found = clashing_.find(node); found != clashing_.end()) {
            const std::set<SymbolIndex>& symbols = found->second;
            look.tone = theme.bad;
            look.label = symbol_name(work_.table.symbols[*symbols.begin()], say, 8);
            if (symbols.size() > 1) {
                *look.label += ", " + symbol_name(work_.table.symbols[*std::next(symbols.begin())], say, 8) +
                               (symbols.size() > 2 ? "…" : "");
            }
        }
        return look;
    };
    // An inner node's weight means nothing once symbols sit on inner nodes too.
    return {.table = work_.table,
            .forest = tree_,
            .say = say,
            .roots = {tree_.root()},
            .group = "my tree",
            .look = look,
            .follow = first_fault_.value_or(NodeId::none),
            .mark_unused = true,
            .weights = work_.weighed && clashing_.empty()};
}

std::optional<Figure> ambiguity_figure(const Ambiguity& ambiguity, const huffviz::Work& work, const Catalogue& say,
                                       const Theme& theme) {
    constexpr std::size_t most_digits = 14;
    constexpr Size cell{24, 24};
    if (ambiguity.digits.size() > most_digits) {
        return std::nullopt;
    }
    const Size size{cell.w * px(ambiguity.digits.size()), 3 * cell.h};
    const auto draw = [=, &work, &say](Scene& scene, Rect room) {
        room = Rect::around(room.centre(), size);
        for (std::size_t i = 0; i < ambiguity.digits.size(); ++i) {
            scene.text(ShapeId("witness") / i, {room.x + cell.w * (px(i) + 0.5F), room.centre().y},
                       ambiguity.digits.substr(i, 1), {{text_size::body, Face::mono_bold}, theme.text, Align::centre});
        }
        for (std::size_t side = 0; side < ambiguity.readings.size(); ++side) {
            const Tone tone = side == 0 ? theme.x : theme.y;
            Rect strip{room.x, room.y + 2 * cell.h * px(side), room.w, cell.h};
            for (std::size_t i = 0; i < ambiguity.readings[side].size(); ++i) {
                const SymbolIndex symbol = ambiguity.readings[side][i];
                const ShapeId id = ShapeId("reading") / side / i;
                const Rect box = strip.cut_left(cell.w * px(work.code[symbol].size())).inset(1, 1);
                const Font font{text_size::least, Face::bold};
                scene.box(id, box, tone, 4, 1.2F).symbol = symbol;
                scene.text_in(id / "name", box, ellipsized(symbol_name(work.table.symbols[symbol], say), font, box.w),
                              {font, tone.ink, Align::centre});
            }
        }
    };
    return Figure{.name = "readings", .sizes = {size}, .draw = draw, .most_zoom = 3};
}

} // namespace huffviz::ui::checking
