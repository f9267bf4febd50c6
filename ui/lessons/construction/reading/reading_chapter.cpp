#include "lessons/construction/chapter.hpp"

#include "lessons/construction/queues/ht_picture.hpp"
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

/// The digits in hand, a cell each. From a leaf upwards they fill the book's n cells from the end, before a final \0.
void draw_buffer(Scene& scene, const Problem& problem, const ReadState& state, Rect area, const View& view) {
    const bool from_end = problem.trace.rules.reading == Reading::parent_links;
    const std::size_t cells = from_end ? problem.table.size() : problem.trace.merge_count();
    const float side = std::min({std::max(area.w / px(cells), 32.0F), 1.8F * view.largest, area.h - 20});
    const std::size_t first_digit = from_end ? cells - 1 - state.digits.size() : 0;
    const std::size_t shown = std::min(cells, static_cast<std::size_t>(area.w / side));
    const std::size_t first =
        from_end ? std::min(cells - shown, first_digit) : std::max(state.digits.size(), shown) - shown;
    const bool wrote = state.step.op == ReadStep::Op::descend || state.step.op == ReadStep::Op::climb;
    for (std::size_t i = first; i < first + shown; ++i) {
        const ShapeId id = ShapeId("cd") / i;
        const Rect cell{area.x + px(i - first) * side, area.y, side - 4, side - 4};
        const bool holds = i >= first_digit && i - first_digit < state.digits.size();
        const bool is_new = wrote && i == (from_end ? first_digit : state.digits.size() - 1);
        const Tone tone = is_new || (holds && state.step.op == ReadStep::Op::record) ? view.theme.z
                          : holds                                                    ? view.theme.x
                                  : Tone{view.theme.faint, view.theme.page};
        scene.box(id, cell, tone, 6, is_new ? 3 : 1.5F).dashed = !holds;
        if (holds || (from_end && i + 1 == cells)) {
            scene.text_in(id / "digit", cell, holds ? state.digits.substr(i - first_digit, 1) : "\\0",
                          {{side / 2, Face::mono_bold}, holds ? view.theme.text : view.theme.muted, Align::centre});
        }
        scene.text_in(id / "index", {cell.x, cell.bottom() + 4, cell.w, 18}, std::to_string(i),
                      {{14}, view.theme.muted, Align::centre});
    }
}

/// One step a codeword at the coarsest stride, else one for each of the log's.
class ReadingChapter final : public BuildChapter {
public:
    explicit ReadingChapter(const Model& model)
        : BuildChapter(model), tree_(problem_->trace.tree), reading_(problem_->trace.rules.reading),
          by_word_(manner_.stride == Stride::merge),
          steps_(by_word_ ? tree_.symbol_count() : reading_step_count(tree_, reading_)) {}

    [[nodiscard]] std::size_t last_step() const override { return steps_ - 1; }
    [[nodiscard]] std::string caption(std::size_t step) const override {
        return reading_caption(*problem_, state(step), say_);
    }
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        Scene scene{view.size};
        const ReadState now = state(step);
        const Stage stage = finished();
        Surroundings sides{.code = reading_pseudocode(*problem_, now, say_), .codewords = rows_at(step, view.theme)};
        if (shows_ht_table(stage, view)) {
            sides.column = [&](Rect room) { draw_ht_table(scene, stage, pointers(now, view.theme), "", room, view); };
        } else if (view.panels.queue && !manner_.asks) {
            sides.aside = [&](Rect room) { draw_digits(scene, now, room.cut_top(std::min(room.h, 104.0F)), view); };
        }
        Rect area = draw_surroundings(scene, stage, sides, view);
        if (!sides.aside && reading_ != Reading::descent) { // A descent's digits can be read along the lit path.
            draw_digits(scene, now, area.cut_bottom(view.largest * 1.3F + 64).inset(28, 4), view);
        }
        const auto looks = [&](NodeId node) { return look(now, node, view.theme); };
        if (stage.picture == Picture::reduced) {
            draw_reduced_sources(scene, stage, looks, sides.codewords, area, view);
            return scene;
        }
        area = area.inset(28, 8);
        scene.text_in("reading heading", area.cut_top(32),
                      say_("reading.heading", {{"way", reading_name(reading_, say_)}}), view.heading());
        area.cut_top(2);
        Trees trees{problem_->table, tree_, say_, {tree_.root()}};
        trees.look = looks;
        trees.follow = now.at;
        draw_trees(scene, trees, area, view);
        return scene;
    }
    [[nodiscard]] std::string position(std::size_t step) const override {
        return say_("reading.position", {{"word", std::min(words_before(fine_step(step)) + 1, tree_.symbol_count())},
                                         {"words", tree_.symbol_count()}});
    }
    [[nodiscard]] RowLook row(std::size_t step, SymbolIndex symbol, const Theme& theme) const override {
        const bool is_read = run().readout.recorded_at[symbol] == fine_step(step);
        return {run().readout.code[symbol], is_read ? std::optional(theme.z) : std::nullopt};
    }
    [[nodiscard]] bool code_is_final(std::size_t /*step*/) const override { return !problem_->trace.rules.canonical; }
    [[nodiscard]] std::size_t fine_step(std::size_t step) const override {
        return by_word_ ? run().records[step] : step;
    }
    [[nodiscard]] std::size_t fine_steps() const override { return reading_step_count(tree_, reading_); }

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
    [[nodiscard]] ReadState state(std::size_t step) const { return state_after(run().readout, tree_, fine_step(step)); }
    [[nodiscard]] std::size_t words_before(std::size_t fine) const {
        return static_cast<std::size_t>(std::ranges::lower_bound(run().records, fine) - run().records.begin());
    }

    /// Every node keeps a tag of one width throughout, so that the tree stands still.
    [[nodiscard]] NodeLook look(const ReadState& now, NodeId node, const Theme& theme) const {
        NodeLook look{.edge = theme.text};
        const std::optional<SymbolIndex> symbol = tree_.symbol(node);
        if (node <= now.top && tree_.contains(node, now.bottom)) {
            look.tone = now.step.op == ReadStep::Op::record ? theme.z : node == now.at ? theme.y : theme.x;
            look.edge = node == now.top ? theme.text : now.step.op == ReadStep::Op::record ? theme.z.ink : theme.x.ink;
            look.heavy = node != now.top || node == tree_.root();
        }
        if (symbol) {
            look.codeword = run().readout.code[*symbol];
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

    void draw_digits(Scene& scene, const ReadState& now, Rect strip, const View& view) const {
        constexpr std::array<std::string_view, reading_names.size()> headings{"reading.path", "reading.buffer",
                                                                              "reading.buffer_marks"};
        scene.text_in("buffer heading", strip.cut_top(32),
                      say_(reading_ == Reading::marks && tree_.arity() > 2
                               ? "reading.buffer_many_marks"
                               : headings[static_cast<std::size_t>(reading_)]),
                      view.heading());
        draw_buffer(scene, *problem_, now, strip, view);
    }

    const Forest& tree_;
    Reading reading_;
    bool by_word_;
    std::size_t steps_;
    mutable std::optional<Run> run_;
};

} // namespace

std::unique_ptr<BuildChapter> make_reading_chapter(const Model& model) {
    return std::make_unique<ReadingChapter>(model);
}

} // namespace huffviz::ui
