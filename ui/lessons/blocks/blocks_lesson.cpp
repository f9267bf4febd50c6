#include "blocks/extension.hpp"
#include "codec/message_text.hpp"
#include "figures/line_chart.hpp"
#include "figures/trees.hpp"
#include "huffman/huffman.hpp"
#include "lessons/blocks/narrowing.hpp"
#include "lessons/contender.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "lessons/parts.hpp"
#include "lessons/specimen.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

struct BlocksState {
    std::optional<std::uint64_t> specimen;
    bool is_typed = false; ///< Until it is, the lesson makes up a message.
    std::string message;

    [[nodiscard]] BlocksState for_new_table() const { return {}; }
    void keep(Archive& archive) {
        archive.number("specimen", specimen);
        archive.flag("is_typed", is_typed);
        archive.typing("message", message);
    }
};

/// Huffman's code for the runs of some length.
struct RunCode {
    Table runs;
    Forest tree;
    double bits_a_run = 0;
};

/// For N = 1, 2 and on to `longest`, or as far as is instant.
std::vector<RunCode> run_codes(const Table& table, std::size_t longest) {
    constexpr std::size_t most_runs = 20'000;
    std::vector<RunCode> codes;
    while (codes.size() < longest && (codes.empty() || codes.back().runs.size() <= most_runs / table.size())) {
        Result<Table> runs = extension(table, codes.size() + 1);
        if (!runs) {
            break;
        }
        const Code code = code_of(huffman(*runs).value());
        codes.push_back({*runs, tree_of(*runs, code), share(cost(*runs, code), runs->total)});
    }
    return codes;
}

double bits_a_symbol(const std::vector<RunCode>& codes, std::size_t n) {
    return codes[n - 1].bits_a_run / static_cast<double>(n);
}

/// The question, a step for each longer run, the bounds, a source where longer is worse, arithmetic coding of a worked
/// example and then of this source, and the conclusion.
class BlocksLesson : public Chapter, public Subject, public Controls, public Marks {
public:
    explicit BlocksLesson(const Model& model)
        : Chapter(model), state_(model.states.get<BlocksState>()),
          specimen_(model, {{"0.95", "0.05"}, uneven(), tenths()}, state_.specimen), entropy_(entropy(table())),
          codes_(run_codes(table(), 8)), uneven_(run_codes(problem_of(uneven())->table, 6)), typed_(read_message()),
          worked_(problem_of(tenths()), {0, 2, 3}, say_), own_(specimen_.problem(), first_of(typed_.message), say_) {}

    [[nodiscard]] std::size_t last_step() const override { return own_step() + own_.steps(); }
    [[nodiscard]] std::string subject() const override { return specimen_.name(); }
    [[nodiscard]] std::vector<Control> subjects() const override {
        return specimen_.choices([](std::size_t choice) { return BlocksState{choice}; });
    }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        const Fact bound("entropy", decimal_text(entropy_, 3));
        if (step == 0) {
            const Weight heaviest = std::ranges::max(table().weights);
            const bool dominates = heaviest * 2 > table().total;
            return say_(dominates ? "blocks.ask" : "blocks.ask_even",
                        {bound,
                         {"p", fmt::format("{:.6g}", share(heaviest, table().total))},
                         {"each", decimal_text(bits_a_symbol(codes_, 1), 3)}});
        }
        if (step < bounds_step()) {
            return say_(step == 1 ? "blocks.pairs" : "blocks.runs",
                        {{"n", step + 1},
                         {"count", count_text(codes_[step].runs.size())},
                         {"run", decimal_text(codes_[step].bits_a_run, 3)},
                         {"each", decimal_text(bits_a_symbol(codes_, step + 1), 3)}});
        }
        if (step == bounds_step()) {
            return say_(codes_.size() > 1 ? "blocks.bounds" : "blocks.bounds_only", {bound});
        }
        if (step < worked_step()) {
            return say_("blocks.uneven", {{"three", decimal_text(bits_a_symbol(uneven_, 3), 5)},
                                          {"four", decimal_text(bits_a_symbol(uneven_, 4), 5)}});
        }
        if (step < own_step()) {
            return step == worked_step() ? say_("blocks.arithmetic") : worked_.caption(step - worked_step());
        }
        if (step == own_step()) {
            return own_caption();
        }
        return step < last_step() ? own_.caption(step - own_step()) : say_("blocks.conclusion");
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        Scene scene{.size = view.size};
        Rect room = page_room(view);
        const Rect wide = room.inset(0.06F * room.w, 10);
        if (step < bounds_step()) {
            draw_runs(scene, step + 1, room.cut_left(0.42F * room.w), view);
            room.cut_left(32);
            draw_line_chart(scene, chart_to(step + 1, view.theme), room, view);
        } else if (step == bounds_step() || step == last_step()) {
            draw_line_chart(scene, bounded_chart(view.theme), wide, view);
        } else if (step < worked_step()) {
            draw_line_chart(scene, uneven_chart(view.theme), wide, view);
        } else if (step < own_step()) {
            worked_.draw(scene, step - worked_step(), room, view);
        } else {
            own_.draw(scene, step - own_step(), room, view);
        }
        return scene;
    }

    [[nodiscard]] std::vector<Mark> marks() const override {
        return {{bounds_step()}, {own_step() - 1}, {last_step() - 1}};
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        std::vector controls{
            chapter_tabs({say_("blocks.tab_runs"), say_("blocks.tab_arithmetic"), say_("blocks.tab_own")},
                         {0, worked_step(), own_step()}, step)};
        if (step >= own_step()) {
            const Problem& problem = *specimen_.problem();
            controls.push_back(Control::field(
                "message", say_("adaptive.message"),
                state_.is_typed ? state_.message : join_message(own_.message(), table(), problem.counted),
                [specimen = state_.specimen, start = own_step()](const std::string& text) {
                    return Actions{BlocksState{specimen, true, text}, Seek{start}};
                }));
        }
        return controls;
    }

private:
    static SpecimenWeights uneven() { return {"0.8", "0.02", "0.18"}; }
    static SpecimenWeights tenths() { return {"0.6", "0.2", "0.1", "0.1"}; }
    static Message first_of(Message message) {
        constexpr std::size_t longest = 40;
        message.resize(std::min(message.size(), longest));
        return message;
    }

    [[nodiscard]] const Table& table() const { return specimen_.problem()->table; }
    [[nodiscard]] std::size_t bounds_step() const { return codes_.size(); }
    [[nodiscard]] std::size_t worked_step() const { return bounds_step() + 2; }
    [[nodiscard]] std::size_t own_step() const { return worked_step() + worked_.steps(); }

    [[nodiscard]] Coded read_message() const {
        const Problem& problem = *specimen_.problem();
        return state_.is_typed ? encode(split_message(state_.message, table(), problem.counted), table(), problem.code)
                               : Coded{typical_message(table())};
    }

    [[nodiscard]] std::string own_caption() const {
        const std::size_t kept = own_.message().size();
        if (state_.is_typed && kept < typed_.message.size()) {
            return say_(table().weights[typed_.message[kept]] == Weight() ? "blocks.own_zero" : "blocks.own_cut",
                        {{"n", kept}});
        }
        return typed_.fault ? say_(with_symbol_named(typed_.fault->notice, say_)) : say_("blocks.own", {{"n", kept}});
    }

    /// As a tree while that can be read, and then as an area.
    void draw_runs(Scene& scene, std::size_t n, Rect room, const View& view) const {
        const RunCode& code = codes_[n - 1];
        scene.text_in("runs title", room.cut_top(1.5F * view.largest),
                      say_("blocks.runs_title", {{"n", n}, {"count", count_text(code.runs.size())}}),
                      {{0.9F * view.largest, Face::bold}, view.theme.text});
        View own = view;
        own.lit = view.lit < code.runs.size() ? view.lit : std::nullopt;
        if (code.runs.size() <= few_symbols) {
            draw_trees(scene,
                       {.table = code.runs,
                        .forest = code.tree,
                        .say = say_,
                        .roots = {code.tree.root()},
                        .group = ShapeId("runs") / n,
                        .weights = code.runs.size() <= few_symbols / 2},
                       room, own);
        } else {
            draw_cost_area(scene,
                           {.table = code.runs,
                            .forest = code.tree,
                            .say = say_,
                            .group = ShapeId("runs") / n,
                            .plain = view.theme.x,
                            .weights = false},
                           room.inset(0, 10), own);
        }
    }

    /// The entropy, and Huffman's bits a symbol for N from `first` to `known`.
    [[nodiscard]] LineChart chart_of(const std::vector<RunCode>& codes, std::size_t first, std::size_t known,
                                     int decimals, const Theme& theme) const {
        const double bound = entropy(codes.front().runs);
        const std::size_t last = std::max<std::size_t>(codes.size(), 2);
        Curve bits{.ink = theme.x.ink};
        for (std::size_t n = first; n <= known; ++n) {
            bits.values.push_back(bits_a_symbol(codes, n));
            bits.labels.push_back(decimal_text(bits.values.back(), decimals));
        }
        const Curve floor{.name = "H = " + decimal_text(bound, decimals),
                          .ink = theme.z.ink,
                          .values = std::vector(last - first + 1, bound),
                          .dashed = true};
        return {.id = "runs chart",
                .title = say_("blocks.bits_each"),
                .x_title = say_("blocks.axis"),
                .first = first,
                .last = last,
                .low = std::max(bound - 0.3, 0.0),
                .high = bound + 1,
                .curves = {floor, bits}};
    }

    [[nodiscard]] LineChart chart_to(std::size_t n, const Theme& theme) const {
        LineChart chart = chart_of(codes_, 1, n, 3, theme);
        chart.marked = n;
        return chart;
    }

    [[nodiscard]] LineChart bounded_chart(const Theme& theme) const {
        LineChart chart = chart_of(codes_, 1, codes_.size(), 3, theme);
        Curve ceiling{.name = "H + 1/N", .ink = theme.y.ink, .dashed = true};
        for (std::size_t n = 1; n <= chart.last; ++n) {
            ceiling.values.push_back(entropy_ + 1 / static_cast<double>(n));
        }
        chart.curves.push_back(std::move(ceiling));
        return chart;
    }

    /// Close up, so that the rise from 3 to 4 can be seen.
    [[nodiscard]] LineChart uneven_chart(const Theme& theme) const {
        LineChart chart = chart_of(uneven_, 2, uneven_.size(), 5, theme);
        chart.id = "uneven chart";
        chart.title = say_("blocks.uneven_title");
        chart.low = 0.81;
        chart.high = bits_a_symbol(uneven_, 2);
        chart.marked = 4;
        return chart;
    }

    BlocksState state_;
    Specimen specimen_;
    double entropy_;
    std::vector<RunCode> codes_;
    std::vector<RunCode> uneven_;
    Coded typed_;
    Narrowing worked_;
    Narrowing own_;
};

} // namespace

LessonKind blocks_lesson() {
    return {.name = "blocks",
            .title = "blocks.title",
            .contents = one_chapter<make_chapter<BlocksLesson>>,
            .keep = kept<BlocksState>,
            .is_extra = true,
            .uses_table = false};
}

Place old_blocks_place(Model& /*model*/, const OldPlace& old) {
    return {.offset = old.step};
}

} // namespace huffviz::ui
