#include "lessons/construction/chapters.hpp"

#include "lessons/construction/captions.hpp"

#include <string>

namespace huffviz::ui {
namespace {

/// The finished tree once more, with what the lesson comes to.
class Conclusion final : public BuildChapter, public Clicking {
public:
    Conclusion(const Model& model, const BuildChapter& build) : BuildChapter(model), build_(build) {}

    [[nodiscard]] std::size_t last_step() const override { return 0; }
    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        const Weight fixed = fixed_cost(problem_->table, problem_->trace.rules.arity);
        return say_(
            fixed == problem_->cost ? "reading.conclusion_same" : "reading.conclusion",
            {{"cost", cost_text(*problem_, problem_->cost, say_)}, {"fixed", figure_text(problem_->table, fixed)}});
    }
    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        return build_.scene(build_.last_step(), view);
    }
    [[nodiscard]] std::string position(std::size_t /*step*/) const override { return say_("reading.at_end"); }
    [[nodiscard]] RowLook row(std::size_t /*step*/, SymbolIndex symbol, const Theme& /*theme*/) const override {
        return {problem_->code[symbol]};
    }
    [[nodiscard]] Actions click(std::size_t /*step*/, Target target) const override {
        return build_.ask(&Clicking::click, build_.last_step(), target);
    }

private:
    const BuildChapter& build_;
};

} // namespace

Chapters::Chapters(const Model& model) {
    chapters_.push_back(make_merging_chapter(model));
    if (model.problem->table.size() > 1) { // Else there is no path to read.
        chapters_.push_back(make_reading_chapter(model));
        chapters_.push_back(model.problem->trace.rules.canonical
                                ? make_canonical_chapter(model)
                                : std::make_unique<Conclusion>(model, *chapters_.front()));
    }
}

Chapters::Page Chapters::at(std::size_t step) const {
    auto chapter = chapters_.begin();
    for (; chapter + 1 != chapters_.end() && step > (*chapter)->last_step(); ++chapter) {
        step -= (*chapter)->last_step() + 1;
    }
    return {**chapter, step};
}

std::size_t Chapters::last_step() const {
    std::size_t steps = 0;
    for (const auto& chapter : chapters_) {
        steps += chapter->last_step() + 1;
    }
    return steps - 1;
}

std::size_t Chapters::fine_step(std::size_t step) const {
    const Page page = at(step);
    std::size_t fine = page.chapter.fine_step(page.step);
    for (auto before = chapters_.begin(); before->get() != &page.chapter; ++before) {
        fine += (*before)->fine_steps();
    }
    return fine;
}

} // namespace huffviz::ui
