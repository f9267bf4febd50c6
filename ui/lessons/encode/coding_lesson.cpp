#include "lessons/encode/coding_lesson.hpp"

#include "base/unicode.hpp"
#include "code/typed_code.hpp"
#include "codec/message_text.hpp"
#include "figures/trees.hpp"
#include "huffman/verdict.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>

namespace huffviz::ui {
namespace {

/// The first words of the text behind the table; failing that, a greeting if the table can spell it.
std::vector<std::string> sample_message(const Problem& problem) {
    constexpr std::size_t most_bytes = 1000;
    constexpr std::size_t most_symbols = 32;
    std::vector<std::string> symbols;
    if (problem.counted) {
        const std::string_view text = problem.counted->text;
        const std::string_view rest = text.substr(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
        symbols = split_message(rest.substr(0, std::min(rest.find_first_of("\r\n"), most_bytes)), problem.table,
                                problem.counted);
        symbols.resize(std::min(symbols.size(), most_symbols));
        std::erase_if(symbols, [&](const std::string& symbol) { return !problem.table.find(symbol); });
    }
    if (!symbols.empty()) {
        return symbols;
    }
    for (const char letter : std::string_view("hello there")) {
        symbols.emplace_back(1, letter);
    }
    const bool spells =
        std::ranges::all_of(symbols, [&](const std::string& s) { return problem.table.find(s).has_value(); });
    if (!spells) {
        symbols.clear();
        for (const SymbolIndex symbol : typical_message(problem.table)) {
            symbols.push_back(problem.table.symbols[symbol]);
        }
    }
    return symbols;
}

} // namespace

CodingLesson::CodingLesson(const Model& model)
    : Chapter(model), state_(model.states.get<EncodeState>()), typed_message_(model.document.message),
      symbols_(typed_message_ ? split_message(*typed_message_, table(), problem_->counted)
                              : sample_message(*problem_)) {
    Result<Code> mine = parse_code(model.document.my_code, table(), arity());
    my_code_usable_ = mine && prefix_clashes(*mine).empty();
    if (state_.code == EncodeState::Using::fixed) {
        other_code_ = fixed_code(table().size(), arity());
    } else if (state_.code == EncodeState::Using::my_code && my_code_usable_) {
        other_code_ = std::move(*mine);
    } else {
        state_.code = EncodeState::Using::huffman;
    }
    if (!other_code_.empty()) {
        other_tree_ = tree_of(table(), other_code_, arity());
    }
    sent_ = encode(symbols_, table(), code());
}

RowLook CodingLesson::row(std::size_t step, SymbolIndex symbol, const Theme& theme) const {
    return {code()[symbol], symbol_at(step) == symbol ? std::optional(theme.x) : std::nullopt};
}

std::vector<Control> CodingLesson::controls(std::size_t /*step*/) const {
    const EncodeState state = state_;
    std::vector<std::string> codes{say_("compare.huffman"), say_("compare.fixed")};
    if (my_code_usable_) {
        codes.push_back(say_("compare.my_code"));
    }
    std::vector<Control> controls{
        Control::choice(Control::Kind::tabs, "direction", "",
                        {say_("encode.encode"), say_("encode.rebuild"), say_("encode.decode")},
                        state.decoding     ? 2
                        : state.rebuilding ? 1
                                           : 0,
                        [state](std::size_t chosen) {
                            return Actions{EncodeState{chosen == 2, state.code, chosen == 1}, Seek{0}};
                        }),
        Control::choice(Control::Kind::menu, "code", say_("encode.code"), std::move(codes),
                        static_cast<std::size_t>(state.code), [state](std::size_t chosen) {
                            return Actions{
                                EncodeState{state.decoding, static_cast<EncodeState::Using>(chosen), state.rebuilding},
                                Camera{}};
                        })};
    std::ranges::move(editors(), std::back_inserter(controls));
    controls.push_back(Control::button("compress", say_("encode.compress"), {Dialog::compress}));
    return controls;
}

std::string CodingLesson::code_name() const {
    constexpr std::array keys{"compare.huffman", "compare.fixed", "compare.my_code"};
    return say_(keys.at(static_cast<std::size_t>(state_.code)));
}

std::string CodingLesson::amount(std::size_t digits) const {
    return amount_text(count_text(digits), arity(), say_);
}

std::string CodingLesson::name_of(SymbolIndex symbol) const {
    return symbol_name(table().symbols[symbol], say_);
}

Chip CodingLesson::chip_of(SymbolIndex symbol, std::optional<Tone> tone) const {
    return {table().symbols[symbol] == " " ? "␣" : name_of(symbol), tone, symbol};
}

NodeId CodingLesson::node_at(std::string_view digits) const {
    NodeId node = tree().root();
    for (const char digit : digits) {
        node = tree().children(node)[branch_digits.find(digit)];
    }
    return node;
}

Trees CodingLesson::code_figure(NodeId marked, Tone tone) const {
    const auto look = [this, marked, tone](NodeId node) {
        NodeLook found = tree().contains(node, marked) ? NodeLook{.tone = tone, .heavy = true} : NodeLook{};
        if (const std::optional<SymbolIndex> symbol = tree().symbol(node)) {
            found.codeword = shortened(code()[*symbol], 12);
        } else if (node == tree().root()) {
            found.label = say_("encode.root");
        }
        return found;
    };
    return {.table = table(),
            .forest = tree(),
            .say = say_,
            .roots = {tree().root()},
            .look = look,
            .follow = marked,
            .mark_unused = true,
            .weights = false};
}

void CodingLesson::draw_tree(Scene& scene, const Trees& figure, Rect area, const View& view) const {
    const DrawnTrees drawn = draw_trees(scene, figure, area, view);
    const std::optional<Rect> node = drawn.rect_of(figure.follow);
    if (node && area.inset(-1, -1).contains(*node)) {
        // A leaf's outline is mark enough, and a wider ring would cover the last digit.
        const bool is_leaf = tree().is_leaf(figure.follow);
        const float margin = is_leaf ? 0 : drawn.font_size * 0.22F;
        const Rect ring = node->inset(-margin, -margin);
        const float radius = is_leaf ? drawn.font_size * 0.35F : ring.h / 2;
        scene.box("marker", ring, {figure.look(figure.follow).tone.value_or(view.theme.x).ink, {}}, radius, 2).layer =
            Layer::overlay;
    }
}

float CodingLesson::ribbon_height(const View& view) {
    return std::clamp(std::min(view.size.h * 0.115F, view.size.w * 0.057F), 40.0F, 100.0F);
}

float CodingLesson::rows_height(std::size_t ribbons, const View& view) {
    return px(ribbons) * (ribbon_height(view) + row_spacing) + chips_height(view) + row_spacing;
}

Rect CodingLesson::cut_rows(Scene& scene, Rect& area, float height, const View& view) {
    Rect rows = area.cut_bottom(height + row_spacing);
    scene.line("rows rule", {0, rows.y}, {view.size.w, rows.y}, view.theme.rule);
    rows.cut_top(2 * row_spacing);
    area = area.inset(0, 10);
    return rows;
}

Rect CodingLesson::cut_row(Scene& scene, Rect& rows, float height, ShapeId id, const std::string& name,
                           const std::string& figure, const View& view) {
    Rect row = rows.cut_top(height);
    rows.cut_top(row_spacing);
    const float line = chips_height(view);
    Rect side = row.cut_left(line * 2.9F);
    const Rect beside = side.cut_bottom(line);
    scene.text_in(id / "name", figure.empty() ? beside : side, name, {{line * 0.46F, Face::medium}, view.theme.muted});
    if (!figure.empty()) {
        scene.text_in(id / "figure", beside, figure, {{line * 0.66F, Face::bold}, view.theme.text});
    }
    return row;
}

Actions CodingLesson::flip(std::string digits, std::size_t position) const {
    if (position >= digits.size()) {
        return {};
    }
    const std::size_t value = branch_digits.find(digits[position]);
    digits[position] = branch_digits[value < arity() ? (value + 1) % arity() : 0];
    return {SetMessage{typed_message_, digits == sent_.digits ? std::nullopt : std::optional(digits)},
            EncodeState{true, state_.code}, seek_end};
}

} // namespace huffviz::ui
