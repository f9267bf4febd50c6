#include "lessons/proof/census.hpp"
#include "lessons/proof/chapters.hpp"
#include "lessons/proof/narration.hpp"
#include "lessons/proof/pictures.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui::proof {
namespace {

/// One chapter of the proof: its claim, under it the tree beside its cost as an area, and under those an equation.
class ArgumentChapter final : public Chapter, public Rows, public Controls, public Positions, public Marks {
    using Kind = ProofStep::Kind;
    using Start = ProofState::Start;

public:
    ArgumentChapter(const Model& model, std::shared_ptr<const Argument> argument, const ChapterPlan& plan)
        : Chapter(model), argument_(std::move(argument)), plan_(plan),
          told_(std::ranges::equal_range(argument_->told, plan.part, {},
                                         [](const ToldStep& told) { return plan_of(told).part; })) {}

    [[nodiscard]] std::size_t last_step() const override { return told_.size() - 1; }
    [[nodiscard]] std::string caption(std::size_t step) const override {
        return narrate(*argument_, told_[step], Theme::of(ThemeKind::light)).caption;
    }
    [[nodiscard]] std::string position(std::size_t step) const override {
        const std::string part = say_(plan_.position);
        return last_step() == 0 ? part
                                : say_("proof.position", {{"part", part}, {"step", step + 1}, {"steps", told_.size()}});
    }

    [[nodiscard]] Scene scene(std::size_t index, const View& view) const override {
        const ToldStep& told = told_[index];
        const Narration narration = narrate(*argument_, told, view.theme);
        const Figure named_tree = steady_tree(told, view).headed(narration.tree_name);
        if (told.is_in_letters()) {
            return lay_out_with_note(subject(), view,
                                     {on_request(claim(told, view.theme)), named_tree,
                                      main_figure(formula_figure(narration.formula, view.theme))});
        }
        // The equations of these two steps only repeat their claims.
        const bool is_stated = told.step.kind == Kind::question || told.step.kind == Kind::conclusion;
        std::vector figures{with_need(is_stated ? Need::needed : Need::welcome, claim(told, view.theme)), named_tree};
        if (told.step.kind == Kind::time) {
            figures.back() = main_figure(heap_height_figure(subject(), view.theme));
        } else if (told.step.kind == Kind::conclusion && !census().empty()) {
            figures.push_back(census().figure(subject(), view.theme));
        } else if (told.step.kind != Kind::question) {
            figures.push_back(main_figure(marked_area_figure(subject(), told, argument_->rows, view)));
        }
        figures.push_back(
            with_need(is_stated ? Need::welcome : Need::needed, equation_figure(narration.equation, view.theme)));
        return lay_out_with_note(subject(), view, std::move(figures));
    }

    [[nodiscard]] std::vector<Mark> marks() const override {
        std::vector<Mark> found;
        for (std::size_t i = 0; i < told_.size(); ++i) {
            const Kind kind = told_[i].step.kind;
            const bool settles = kind == Kind::columns || kind == Kind::full || kind == Kind::siblings ||
                                 kind == Kind::merge || kind == Kind::conclusion;
            if (told_[i].remark == ToldStep::Remark::tie) {
                found.push_back({i, Mark::Kind::tie});
            } else if (settles && !told_[i].is_in_letters()) {
                found.push_back({i});
            }
        }
        return found;
    }

    [[nodiscard]] RowLook row(std::size_t step, SymbolIndex symbol, const Theme& theme) const override {
        return row_in(subject(), told_[step].step.tree, symbol, looks_of(told_[step], theme));
    }
    [[nodiscard]] bool code_is_final(std::size_t /*step*/) const override { return subject().is_whole(); }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        if (subject().table().size() == 1) {
            return {};
        }
        const ProofState& state = argument_->state;
        const Place beginning{chapter_plans.front().name};
        const auto choose = [state, beginning](std::size_t index) {
            ProofState next = state;
            next.start = static_cast<Start>(index);
            return Actions{next, beginning};
        };
        std::vector list{Control::choice(Control::Kind::menu, "start", say_("proof.start_from"),
                                         {say_("proof.tree_fixed"), say_("proof.tree_random"), say_("proof.tree_own")},
                                         static_cast<std::size_t>(state.start), choose)};
        if (state.start == Start::random) {
            ProofState next = state;
            ++next.seed;
            list.push_back(Control::button("another", say_("proof.another"), {next, beginning}));
        }
        return list;
    }

private:
    [[nodiscard]] const Subject& subject() const { return argument_->subject; }

    [[nodiscard]] const Census& census() const { return census_ ? *census_ : census_.emplace(subject().table()); }

    [[nodiscard]] Figure claim(const ToldStep& told, const Theme& theme) const {
        if (told.step.part == ProofStep::Part::question) {
            return claim_figure(say_("proof.part_question"), say_("proof.claim_question"), theme);
        }
        return claim_figure(say_(&plan_ == chapter_plans.data() ? plan_.position : plan_.title), say_(plan_.claim),
                            theme);
    }

    [[nodiscard]] Figure tree(const ToldStep& told, const View& view) const {
        const ProofStep::Roles& roles = told.step.roles;
        return code_tree_figure(subject(), told.step.tree, looks_of(told, view.theme), view,
                                roles.node != NodeId::none ? roles.node : roles.lightest[0]);
    }

    /// The steps on numbers keep one scale, and those in letters another.
    [[nodiscard]] Figure steady_tree(const ToldStep& told, const View& view) const {
        SteadyRoom room;
        for (const ToldStep& other : told_) {
            if (other.is_in_letters() == told.is_in_letters()) {
                room.make_room_for(tree(other, view));
            }
        }
        return main_figure(room.given_to(tree(told, view)));
    }

    std::shared_ptr<const Argument> argument_;
    const ChapterPlan& plan_;
    std::span<const ToldStep> told_;
    mutable std::optional<Census> census_; ///< Counted when first shown.
};

} // namespace

std::unique_ptr<Chapter> make_argument_chapter(const Model& model, std::shared_ptr<const Argument> argument,
                                               const ChapterPlan& plan) {
    return std::make_unique<ArgumentChapter>(model, std::move(argument), plan);
}

} // namespace huffviz::ui::proof
