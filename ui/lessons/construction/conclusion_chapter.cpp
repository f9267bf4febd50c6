#include "lessons/construction/chapter.hpp"

#include "figures/words.hpp"
#include "huffman/choices.hpp"
#include "lessons/construction/captions.hpp"
#include "lessons/construction/ht_picture.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {
namespace {

/// The finished tree with its codewords, and what the lesson comes to.
class ConclusionChapter final : public BuildChapter, public Clicking {
public:
    explicit ConclusionChapter(const Model& model) : BuildChapter(model, "conclusion") {}

    [[nodiscard]] std::size_t last_step() const override { return 0; }
    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        const Weight fixed = fixed_cost(problem_->table, problem_->trace.rules.arity);
        return say_(
            fixed == problem_->cost ? "reading.conclusion_same" : "reading.conclusion",
            {{"cost", cost_text(*problem_, problem_->cost, say_)}, {"fixed", figure_text(problem_->table, fixed)}});
    }
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        constexpr std::size_t fewest_for_histogram = 33;
        const Stage stage = finished();
        const NodeLooks look = [&](NodeId node) {
            const std::optional<SymbolIndex> symbol = stage.tree().symbol(node);
            return NodeLook{.codeword = symbol ? problem_->code[*symbol] : "",
                            .clickable = !stage.tree().is_leaf(node)};
        };
        std::vector figures{forest_figure(stage, look, view)};
        if (stage.picture == Picture::reduced) {
            figures.front() = reduced_figure(stage, look, rows_at(step, view.theme), figures.front(), view);
        }
        if (stage.has_ht_table()) {
            figures.push_back(if_room(ht_figure(stage, {}, view)));
        }
        if (problem_->table.size() >= fewest_for_histogram) {
            figures.push_back(if_room(length_histogram_figure(stage, view)));
        }
        add_extras(figures, stage, step, view);
        const Table& table = problem_->table;
        const Theme& theme = view.theme;
        figures.push_back(
            result_figure("cost", say_("build.cost_final"), figure_text(table, problem_->cost), theme.z.ink, theme));
        figures.push_back(result_figure("fixed", say_("figure.fixed"),
                                        figure_text(table, fixed_cost(table, stage.arity())), theme.text, theme));
        return lay_out(view, figures);
    }
    [[nodiscard]] std::string position(std::size_t /*step*/) const override { return say_("reading.at_end"); }
    [[nodiscard]] RowLook row(std::size_t /*step*/, SymbolIndex symbol, const Theme& /*theme*/) const override {
        return {problem_->code[symbol]};
    }
    [[nodiscard]] Actions click(std::size_t /*step*/, Target target) const override {
        const NodeId node = node_id(target.index);
        const bool is_merged = target.kind == Target::Kind::node && !problem_->trace.tree.is_leaf(node);
        return is_merged ? Actions{SetChoices{with_mirrored(choices_, node)}} : Actions{};
    }
};

} // namespace

std::unique_ptr<Chapter> make_conclusion_chapter(const Model& model) {
    return std::make_unique<ConclusionChapter>(model);
}

} // namespace huffviz::ui
