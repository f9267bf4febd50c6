#include "lessons/encode/coding_chapter.hpp"

#include "base/unicode.hpp"
#include "codec/message_text.hpp"
#include "figures/trees.hpp"
#include "huffman/verdict.hpp"
#include "import/work/read_work.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <span>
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

CodingChapter::CodingChapter(const Model& model)
    : Chapter(model), state_(model.states.get<EncodeState>()), typed_message_(model.document.message),
      symbols_(typed_message_ ? split_message(*typed_message_, table(), problem_->counted)
                              : sample_message(*problem_)) {
    Result<Code> mine = read_code(model.document.my_code, table(), arity());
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

RowLook CodingChapter::row(std::size_t step, SymbolIndex symbol, const Theme& theme) const {
    return {code()[symbol], symbol_at(step) == symbol ? std::optional(theme.x) : std::nullopt};
}

std::vector<Control> CodingChapter::controls(std::size_t /*step*/) const {
    std::vector<std::string> codes{say_("compare.huffman"), say_("compare.fixed")};
    if (my_code_usable_) {
        codes.push_back(say_("compare.my_code"));
    }
    const auto use = [state = state_](std::size_t chosen) {
        return Actions{EncodeState{static_cast<EncodeState::Using>(chosen), state.unflipped}, Camera{}};
    };
    std::vector controls{Control::choice(Control::Kind::menu, "code", say_("encode.code"), std::move(codes),
                                         static_cast<std::size_t>(state_.code), use)};
    std::ranges::move(editors(), std::back_inserter(controls));
    controls.push_back(Control::button("compress", say_("encode.compress"), {Dialog::compress}));
    return controls;
}

std::string CodingChapter::code_name() const {
    constexpr std::array keys{"compare.huffman", "compare.fixed", "compare.my_code"};
    return say_(keys.at(static_cast<std::size_t>(state_.code)));
}

std::string CodingChapter::amount(std::size_t digits) const {
    return amount_text(count_text(digits), arity(), say_);
}

std::string CodingChapter::name_of(SymbolIndex symbol) const {
    return symbol_name(table().symbols[symbol], say_);
}

Chip CodingChapter::chip_of(SymbolIndex symbol, std::optional<Tone> tone) const {
    return {table().symbols[symbol] == " " ? "␣" : name_of(symbol), tone, symbol};
}

NodeId CodingChapter::node_at(std::string_view digits) const {
    NodeId node = tree().root();
    for (const char digit : digits) {
        node = tree().children(node)[branch_digits.find(digit)];
    }
    return node;
}

Trees CodingChapter::code_tree(NodeId marked, Tone tone) const {
    // A word in the root makes every level taller, which a deep tree cannot afford.
    constexpr std::size_t most_levels = 5;
    const bool names_root =
        table().size() > handful || std::ranges::max(code(), {}, &std::string::size).size() <= most_levels;
    const auto look = [this, marked, tone, names_root](NodeId node) {
        NodeLook found = tree().contains(node, marked) ? NodeLook{.tone = tone, .heavy = true} : NodeLook{};
        if (const std::optional<SymbolIndex> symbol = tree().symbol(node)) {
            found.codeword = shortened(code()[*symbol], 12);
        } else if (node == tree().root() && names_root) {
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

Figure CodingChapter::ringed(const Trees& trees, const View& view) const {
    const NodeId marked = trees.follow;
    const Colour ink = marked == NodeId::none ? Colour{} : trees.look(marked).tone.value_or(view.theme.x).ink;
    return tree_figure(trees, view, [this, marked, ink](Scene& scene, const DrawnTrees& drawn) {
        const std::optional<Rect> node = drawn.rect_of(marked);
        if (node && scene.viewports.back().inset(-1, -1).contains(*node)) {
            // A leaf's outline is mark enough, and a wider ring would cover the last digit.
            const bool is_leaf = tree().is_leaf(marked);
            const float margin = is_leaf ? 0 : drawn.font_size * 0.22F;
            const Rect ring = node->inset(-margin, -margin);
            const float radius = is_leaf ? drawn.font_size * 0.35F : ring.h / 2;
            scene.box("marker", ring, {ink, {}}, radius, 2).layer = Layer::overlay;
        }
    });
}

float CodingChapter::digit_width(const Message& message) const {
    constexpr std::size_t most_measured = 64;
    constexpr float narrowest = 10;
    constexpr float widest = 14;
    float width = narrowest;
    for (const SymbolIndex symbol : std::span(message).first(std::min(message.size(), most_measured))) {
        const float label = text_width(chip_of(symbol, std::nullopt).label, {text_size::least, Face::bold});
        width = std::max(width, label / px(code()[symbol].size()));
    }
    return std::min(width, widest);
}

Actions CodingChapter::flip(std::string digits, std::size_t position, std::string unflipped) const {
    if (position >= digits.size()) {
        return {};
    }
    const std::size_t value = branch_digits.find(digits[position]);
    digits[position] = branch_digits[value < arity() ? (value + 1) % arity() : 0];
    const bool is_as_sent = unflipped.empty() && digits == sent_.digits;
    return {EncodeState{state_.code, std::move(unflipped)},
            SetMessage{typed_message_, is_as_sent ? std::nullopt : std::optional(digits)}, Place{"decode", Place::end}};
}

} // namespace huffviz::ui
