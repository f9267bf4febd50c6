#include "lessons/why/chapters.hpp"

#include "figures/cards.hpp"
#include "figures/words.hpp"
#include "model/examples.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

Figure bit_count_figure(const std::string& label, const std::string& count, const Theme& theme) {
    return result_figure("total", label, count, theme.text, theme).in_own_row();
}

/// A message must be sent in bits, and codewords of one length do it.
class FixedCodeChapter final : public WhyChapter {
public:
    explicit FixedCodeChapter(const Model& model) : WhyChapter(model), counted_(table_to_count()) {
        const std::vector<Fact> facts{{"symbols", letters().size()},
                                      {"length", fixed_.front().size()},
                                      {"count", message_.size()},
                                      {"bits", encode(message_, fixed_).digits.size()}};
        add(say_("why.message"), [this](const View& view) { return Figures{plain_message(view), two_digits(view)}; });
        add(say_("why.codewords", facts), [this](const View& view) {
            return Figures{plain_message(view), main_figure(cards(fixed_, view).headed(say_("why.code")))};
        });
        add(say_("why.fixed", facts), [this, facts](const View& view) {
            return Figures{main_figure(sent(fixed_, view)), cards(fixed_, view).headed(say_("why.code")),
                           bit_count_figure(say_("figure.fixed"), say_("why.fixed_sum", facts), view.theme)};
        });
        const Table& table = counted_->table;
        const std::vector<Fact> totals{{"symbols", table.size()},
                                       {"length", fixed_length(table.size())},
                                       {"count", figure_text(table, table.total)},
                                       {"bits", figure_text(table, fixed_cost(table))}};
        add(say_("why.weights", totals), [this, totals](const View& view) {
            return Figures{main_figure(weights_figure(view)),
                           bit_count_figure(say_("figure.fixed"), say_("why.fixed_sum", totals), view.theme)};
        });
    }

private:
    /// The user's, if its weights are uneven counts and it fits on a screen.
    [[nodiscard]] ProblemPtr table_to_count() const {
        const Table& table = problem_->table;
        const bool serves = table.denominator == 1 && table.size() <= 8 && problem_->trace.rules.arity == 2 &&
                            problem_->cost < fixed_cost(table);
        return serves ? problem_ : solve(open_example(*find_example("clrs-file"))).value();
    }

    [[nodiscard]] Figure plain_message(const View& view) const {
        return main_figure(
            bit_rows_figure("", {boxes(message_, fixed_, view.theme)}, view.theme).headed(say_("why.the_message")));
    }
    [[nodiscard]] Figure two_digits(const View& view) const {
        const Tone tone = view.theme.plain();
        return bit_rows_figure("", {{{"0", 1, tone}, {"1", 1, tone}}}, view.theme, "digit box")
            .named("digits")
            .headed(say_("figure.digits"));
    }

    /// A column a symbol, as tall as its weight, over its fixed-length codeword.
    [[nodiscard]] Figure weights_figure(const View& view) const {
        constexpr Font font{text_size::least, Face::bold};
        const Table& table = counted_->table;
        float pitch = 38;
        for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
            pitch = std::max({pitch, text_width(figure_text(table, table.weights[symbol]), font) + 6,
                              text_width(symbol_name(table.symbols[symbol], say_, 4), font) + 6});
        }
        const auto draw = [=, this, &table, theme = view.theme](Scene& scene, Rect room) {
            const Code code = fixed_code(table.size());
            const Weight heaviest = std::ranges::max(table.weights);
            const float width = room.w / px(table.size());
            for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
                const ShapeId id = ShapeId("weight column") / symbol;
                Rect column = room.cut_left(width);
                const auto write = [&](const char* part, const std::string& text, Face face, Colour ink) {
                    scene.text_in(id / part, column.cut_bottom(17), text, {{font.size, face}, ink, Align::centre});
                };
                write("word", code[symbol], Face::mono_bold, theme.z.ink);
                write("name", symbol_name(table.symbols[symbol], say_, 4), Face::bold, theme.text);
                const float height = (column.h - 17) * px(share(table.weights[symbol], heaviest));
                scene.box(id, column.cut_bottom(std::max(height, 1.0F)).inset(5, 0), theme.x, 2, 1);
                write("weight", figure_text(table, table.weights[symbol]), Face::bold, theme.text);
            }
        };
        return {.name = "weights",
                .heading = say_("figure.weights"),
                .sizes = {{pitch * px(table.size()), 120}},
                .draw = draw,
                .stretch = {1.4F, 2.5F},
                .most_zoom = 2.4F};
    }

    Code fixed_ = fixed_code(letters().size());
    ProblemPtr counted_;
};

/// The shortest codewords go to the commonest letters, with no further thought.
const Code careless_code{"0", "00", "1", "01"};

/// Shorter codewords for common symbols save bits, but may read in more than one way.
class AmbiguousChapter final : public WhyChapter {
public:
    explicit AmbiguousChapter(const Model& model) : WhyChapter(model) {
        const std::string digits = encode(message_, careless_code).digits;
        const std::string start = digits.substr(0, digits.find('1'));
        const std::vector<Message> all = readings_of(start, Trie(careless_code, 2), start.size() * start.size());
        const std::vector<Message> some{all.front(), all[all.size() / 2], all.back()};
        const std::vector<Fact> facts{{"bits", digits.size()},
                                      {"fixed", encode(message_, fixed_code(letters().size())).digits.size()},
                                      {"digits", start},
                                      {"first", spelled_out(some[0])},
                                      {"second", spelled_out(some[1])},
                                      {"third", spelled_out(some[2])}};
        const auto with_code = [this](Figure bits, const View& view) {
            return Figures{cards(careless_code, view).in_own_row(), main_figure(std::move(bits))};
        };
        add(say_("why.shorter", facts), [=, this](const View& view) {
            Figures figures = with_code(sent(careless_code, view), view);
            figures.push_back(bit_count_figure(say_("figure.total"), say_("why.bits", facts), view.theme));
            return figures;
        });
        add(say_("why.receiver", facts), [=](const View& view) {
            return with_code(bit_rows_figure(start, {{{"", start.size()}}}, view.theme), view);
        });
        add(say_("why.readings", facts), [=, this](const View& view) {
            std::vector<BoxRow> rows(some.size());
            std::ranges::transform(some, rows.begin(),
                                   [&](const Message& one) { return boxes(one, careless_code, view.theme); });
            return with_code(bit_rows_figure(start, std::move(rows), view.theme), view);
        });
    }

private:
    [[nodiscard]] std::string spelled_out(const Message& symbols) const {
        std::string text;
        for (const SymbolIndex letter : symbols) {
            text += letters().symbols[letter];
        }
        return text;
    }
};

/// So no codeword may begin another. Such a code is a tree, and decoding is a walk.
class PrefixChapter final : public WhyChapter {
public:
    explicit PrefixChapter(const Model& model) : WhyChapter(model) {
        const Code& code = sample_->code;
        add(say_("why.begins"), [this](const View& view) {
            const std::vector rows{boxes({0}, careless_code, view.theme), boxes({1}, careless_code, view.theme)};
            return Figures{cards(careless_code, view).in_own_row(),
                           main_figure(bit_rows_figure(careless_code[1], rows, view.theme))};
        });
        const std::vector<Fact> facts{{"bits", encode(message_, code).digits.size()}};
        add(say_("why.prefix_code", facts), [&, facts](const View& view) {
            return Figures{main_figure(cards(code, view).in_own_row()), main_figure(sent(code, view)),
                           bit_count_figure(say_("figure.total"), say_("why.bits", facts), view.theme)};
        });
        const SymbolIndex deep = message_[1];
        add(say_("why.tree"), [&](const View& view) { return Figures{tree(NodeId::none, view), cards(code, view)}; });
        add(say_("why.path", letter_facts(deep)), [&, deep](const View& view) {
            return Figures{tree(leaf_of(deep), view), cards(code, view)};
        });
        for (std::size_t i = 0; i < 2; ++i) {
            add(say_(i == 0 ? "why.walk" : "why.walk_again", letter_facts(message_[i])), [&, i](const View& view) {
                return Figures{tree(leaf_of(message_[i]), view), sent(code, view, i + 1)};
            });
        }
        add(say_("why.walked"), [&](const View& view) { return Figures{tree(NodeId::none, view), sent(code, view)}; });
    }

private:
    [[nodiscard]] std::vector<Fact> letter_facts(SymbolIndex letter) const {
        return {{"symbol", letters().symbols[letter]}, {"word", sample_->code[letter]}};
    }
    [[nodiscard]] Figure tree(NodeId lit, const View& view) const {
        Trees trees = bare_tree(letters(), sample_->trace.tree, view.theme, lit);
        trees.weights = false;
        return main_figure(tree_figure(std::move(trees), view));
    }
};

} // namespace

std::unique_ptr<Chapter> make_fixed_chapter(const Model& model) {
    return std::make_unique<FixedCodeChapter>(model);
}
std::unique_ptr<Chapter> make_ambiguous_chapter(const Model& model) {
    return std::make_unique<AmbiguousChapter>(model);
}
std::unique_ptr<Chapter> make_prefix_chapter(const Model& model) {
    return std::make_unique<PrefixChapter>(model);
}

} // namespace huffviz::ui
