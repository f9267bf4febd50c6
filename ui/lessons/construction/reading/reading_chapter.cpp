#include "lessons/construction/chapter.hpp"

#include "lessons/construction/ht_picture.hpp"
#include "lessons/construction/reading/reading_script.hpp"
#include "text/rules_text.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

constexpr float buffer_cell = 26;

/// The digits in hand, a cell each. From a leaf upwards they fill the book's n cells from the end, before a final \0.
void draw_buffer(Scene& scene, const Problem& problem, const ReadState& state, Rect area, const View& view) {
    const bool from_end = problem.trace.rules.reading == Reading::parent_links;
    const std::size_t cells = from_end ? problem.table.size() : problem.trace.merge_count();
    const float side = buffer_cell;
    const std::size_t first_digit = from_end ? cells - 1 - state.digits.size() : 0;
    const std::size_t shown = std::min(cells, static_cast<std::size_t>(area.w / side));
    const std::size_t first =
        from_end ? std::min(cells - shown, first_digit) : std::max(state.digits.size(), shown) - shown;
    const bool wrote = state.step.op == ReadStep::Op::descend || state.step.op == ReadStep::Op::climb;
    for (std::size_t i = first; i < first + shown; ++i) {
        const ShapeId id = ShapeId("cd") / i;
        const Rect cell{area.x + px(i - first) * side, area.y, side - 3, side - 3};
        const bool holds = i >= first_digit && i - first_digit < state.digits.size();
        const bool is_new = wrote && i == (from_end ? first_digit : state.digits.size() - 1);
        const Tone tone = is_new || (holds && state.step.op == ReadStep::Op::record) ? view.theme.z
                          : holds                                                    ? view.theme.x
                                  : Tone{view.theme.faint, view.theme.page};
        scene.box(id, cell, tone, 4, is_new ? 2.4F : 1.2F).dashed = !holds;
        if (holds || (from_end && i + 1 == cells)) {
            scene.text_in(
                id / "digit", cell, holds ? state.digits.substr(i - first_digit, 1) : "\\0",
                {{text_size::note, Face::mono_bold}, holds ? view.theme.text : view.theme.muted, Align::centre});
        }
        scene.text_in(id / "index", {cell.x, cell.bottom() + 1, cell.w, 15}, std::to_string(i),
                      {{text_size::least}, view.theme.muted, Align::centre});
    }
}

/// One step a codeword at the coarsest stride, else one for each of the log's.
class ReadingChapter final : public BuildChapter {
public:
    explicit ReadingChapter(const Model& model)
        : BuildChapter(model, "read"), tree_(problem_->trace.tree), reading_(problem_->trace.rules.reading),
          by_word_(style_.stride == Stride::merge),
          steps_(by_word_ ? tree_.symbol_count() : reading_step_count(tree_, reading_)) {}

    [[nodiscard]] std::size_t last_step() const override { return steps_ - 1; }
    [[nodiscard]] std::string caption(std::size_t step) const override {
        return reading_caption(*problem_, state(step), say_);
    }
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const ReadState now = state(step);
        const Stage stage = finished();
        const NodeLooks looks = [&](NodeId node) { return look(now, log_step(step), node, view.theme); };
        Trees trees{problem_->table, tree_, say_, {tree_.root()}};
        trees.look = looks;
        trees.follow = now.at;
        std::vector figures{main_figure(
            tree_figure(trees, view).headed(say_("reading.heading", {{"way", reading_name(reading_, say_)}})))};
        if (stage.picture == Picture::reduced) {
            figures.front() = reduced_figure(stage, looks, rows_at(step, view.theme), figures.front(), view);
        }
        const bool follows_rows = stage.has_ht_table() && reading_ != Reading::descent && !by_word_;
        if (stage.has_ht_table()) {
            figures.push_back(with_need(follows_rows ? Need::needed : Need::welcome,
                                        ht_figure(stage, pointers(now, view.theme), view)));
        }
        // A descent's digits can be read along the lit path.
        const Need need = reading_ == Reading::descent ? Need::on_request : Need::needed;
        figures.push_back(with_need(need, buffer_figure(now, view)));
        figures.push_back(if_room(pseudocode_figure(reading_pseudocode(*problem_, now, say_), view.theme)));
        add_extras(figures, stage, step, view);
        return lay_out(view, figures);
    }
    [[nodiscard]] std::string position(std::size_t step) const override {
        return say_("reading.position", {{"word", std::min(words_before(log_step(step)) + 1, tree_.symbol_count())},
                                         {"words", tree_.symbol_count()}});
    }
    [[nodiscard]] RowLook row(std::size_t step, SymbolIndex symbol, const Theme& theme) const override {
        const bool is_new = run().readout.recorded_at[symbol] == log_step(step);
        return {word_so_far(symbol, log_step(step)), is_new ? std::optional(theme.z) : std::nullopt};
    }
    [[nodiscard]] bool code_is_final(std::size_t step) const override {
        return !problem_->trace.rules.canonical && log_step(step) >= run().records.back();
    }
    [[nodiscard]] std::size_t fine_step(std::size_t step) const override {
        return step == last_step() ? reading_step_count(tree_, reading_) - 1 : log_step(step);
    }

private:
    struct Run {
        Readout readout;
        std::vector<std::size_t> records; ///< The steps of the log that record a codeword, in order.
    };

    /// The reading runs only once somebody looks, so that editing a large table stays cheap.
    [[nodiscard]] const Run& run() const {
        if (!run_) {
            run_ = Run{read_codewords(tree_, reading_)};
            run_->records = run_->readout.recorded_at;
            std::ranges::sort(run_->records);
        }
        return *run_;
    }
    [[nodiscard]] std::size_t log_step(std::size_t step) const { return by_word_ ? run().records[step] : step; }
    [[nodiscard]] ReadState state(std::size_t step) const { return state_after(run().readout, tree_, log_step(step)); }
    /// Until it is read, a dot stands for each digit.
    [[nodiscard]] std::string word_so_far(SymbolIndex symbol, std::size_t logged) const {
        const std::string& word = run().readout.code[symbol];
        return run().readout.recorded_at[symbol] <= logged ? word : std::string(word.size(), '.');
    }
    [[nodiscard]] std::size_t words_before(std::size_t fine) const {
        return static_cast<std::size_t>(std::ranges::lower_bound(run().records, fine) - run().records.begin());
    }

    /// Every node keeps a tag of one width throughout, so that the tree stands still.
    [[nodiscard]] NodeLook look(const ReadState& now, std::size_t logged, NodeId node, const Theme& theme) const {
        NodeLook look{.edge = theme.text};
        const std::optional<SymbolIndex> symbol = tree_.symbol(node);
        if (node <= now.top && tree_.contains(node, now.bottom)) {
            look.tone = now.step.op == ReadStep::Op::record ? theme.z : node == now.at ? theme.y : theme.x;
            look.edge = node == now.top ? theme.text : now.step.op == ReadStep::Op::record ? theme.z.ink : theme.x.ink;
            look.heavy = node != now.top || node == tree_.root();
        }
        if (symbol) {
            look.codeword = word_so_far(*symbol, logged);
        }
        if (reading_ == Reading::marks) {
            look.tag = fmt::format("#{}[{}]", number(node), mark_of(now, tree_, node));
        } else if (reading_ == Reading::parent_links) {
            look.tag = fmt::format("#{}", number(node));
        }
        return look;
    }

    [[nodiscard]] std::vector<HtPointer> pointers(const ReadState& now, const Theme& theme) const {
        if (now.step.op == ReadStep::Op::climb) {
            return {{now.step.node, "c", theme.x}, {now.at, "f", theme.y}};
        }
        if (reading_ == Reading::parent_links) {
            return {{now.bottom, "i", now.step.op == ReadStep::Op::record ? theme.z : theme.y}};
        }
        return now.at == NodeId::none ? std::vector<HtPointer>{} : std::vector<HtPointer>{{now.at, "p", theme.y}};
    }

    [[nodiscard]] Figure buffer_figure(const ReadState& now, const View& view) const {
        constexpr std::size_t most_cells = 12;
        constexpr std::array<std::string_view, reading_names.size()> headings{"reading.path", "reading.buffer",
                                                                              "reading.buffer_marks"};
        const bool counts_branches = reading_ == Reading::marks && tree_.arity() > 2;
        return {.name = "buffer",
                .heading =
                    say_(counts_branches ? "reading.buffer_many_marks" : headings[static_cast<std::size_t>(reading_)]),
                .sizes = {{px(std::min(problem_->table.size(), most_cells)) * buffer_cell + 1, buffer_cell + 14}},
                .draw = [&](Scene& scene, Rect room) { draw_buffer(scene, *problem_, now, room, view); },
                .most_zoom = 1.5F};
    }

    const Forest& tree_;
    Reading reading_;
    bool by_word_;
    std::size_t steps_;
    mutable std::optional<Run> run_;
};

} // namespace

std::unique_ptr<Chapter> make_reading_chapter(const Model& model) {
    return std::make_unique<ReadingChapter>(model);
}

} // namespace huffviz::ui
