#include "lessons/proof/census.hpp"
#include "lessons/proof/narration.hpp"
#include "lessons/proof/pictures.hpp"
#include "lessons/proof/proof_lesson.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui::proof {
namespace {

/// The proof, a step at a time.
class ArgumentLesson final : public ProofLesson, public Marks {
    using Kind = ProofStep::Kind;
    using Part = ProofStep::Part;
    using Start = ProofState::Start;

public:
    explicit ArgumentLesson(const Model& model)
        : ProofLesson(model), steps_(argument_of(subject_, state_)), census_(subject_.table()) {
        for (const ProofStep& step : steps_) {
            rows_ = std::max(rows_, height_of(step.tree));
        }
    }

    [[nodiscard]] std::size_t last_step() const override { return steps_.size() - 1; }
    [[nodiscard]] std::string caption(std::size_t step) const override {
        return narrate(subject_, Theme::of(ThemeKind::light), steps_, step).caption;
    }

    [[nodiscard]] Scene scene(std::size_t index, const View& view) const override {
        const ProofStep& step = steps_[index];
        Page page(subject_, view);
        if (last_step() > 0 && view.panels.pseudocode) {
            draw_parts(page, step.part);
        }
        page.state(part_title(step.part, say_), part_statement(step.part, say_));
        page.write(narrate(subject_, view.theme, steps_, index).equation);
        const bool is_huffmans = index == 0 || step.kind >= Kind::rebuilt;
        page.draw_tree(say_(is_huffmans           ? "proof.huffmans"
                            : step.merges.empty() ? "proof.rivals"
                                                  : "proof.rivals_rest"),
                       step.tree, looks_of(step, view.theme),
                       step.roles.node != NodeId::none ? step.roles.node : step.roles.lightest[0]);
        if (step.kind == Kind::time) {
            draw_heap_height(page);
        } else if (step.kind == Kind::conclusion && !census_.empty() && !page.is_picture_only()) {
            census_.draw(page, page.room);
        } else {
            draw_marked_area(page, step, rows_);
        }
        return std::move(page.scene);
    }

    [[nodiscard]] std::vector<Mark> marks() const override {
        std::vector<Mark> found;
        for (std::size_t i = 0; i < steps_.size(); ++i) {
            const Kind kind = steps_[i].kind;
            if (kind == Kind::columns || kind == Kind::full || kind == Kind::siblings || kind == Kind::merge ||
                kind == Kind::conclusion) {
                found.push_back({i});
            }
        }
        return found;
    }

    [[nodiscard]] RowLook row(std::size_t index, SymbolIndex symbol, const Theme& theme) const override {
        return row_in(steps_[index].tree, symbol, looks_of(steps_[index], theme));
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        if (last_step() == 0) {
            return {};
        }
        const auto choose = [state = state_](std::size_t index) {
            ProofState next = state;
            next.start = static_cast<Start>(index);
            return Actions{next, Seek{0}};
        };
        std::vector list{mode_tabs(),
                         Control::choice(Control::Kind::menu, "start", say_("proof.start_from"),
                                         {say_("proof.tree_fixed"), say_("proof.tree_random"), say_("proof.tree_own")},
                                         static_cast<std::size_t>(state_.start), choose)};
        if (state_.start == Start::random) {
            ProofState next = state_;
            ++next.seed;
            list.push_back(Control::button("another", say_("proof.another"), {next, Seek{0}}));
        }
        return list;
    }

    [[nodiscard]] Actions click(std::size_t /*step*/, Target target) const override {
        const auto first = std::ranges::find(steps_, static_cast<Part>(target.index), &ProofStep::part);
        if (target.kind != Target::Kind::item || first == steps_.end()) {
            return {};
        }
        return {Seek{static_cast<std::size_t>(first - steps_.begin())}};
    }

private:
    /// The parts in a row, to show where the argument stands and to jump to any of them.
    void draw_parts(Page& page, Part current) const {
        constexpr std::array parts{Part::plan,   Part::full_tree,     Part::lemma_1,   Part::lemma_2,
                                   Part::repeat, Part::size_and_time, Part::conclusion};
        const Theme& theme = page.theme;
        Rect strip = page.room.cut_top(28 * page.unit).inset(-3 * page.unit, 0);
        page.room.cut_top(8 * page.unit);
        const float width = strip.w / px(parts.size());
        for (const Part part : parts) {
            const auto index = static_cast<std::size_t>(part);
            const ShapeId id = ShapeId("part") / index;
            const Rect rect = strip.cut_left(width).inset(3 * page.unit, 0);
            const Tone tone = part == current ? Tone{theme.page, theme.text} : theme.plain();
            page.scene.box(id, rect, {theme.muted, tone.fill}, rect.h / 2, 1).target = {Target::Kind::item, index,
                                                                                        "part"};
            page.scene.text_in(id / "title", rect.inset(8 * page.unit, 0), part_title(part, say_),
                               page.style(16, tone.ink, Face::medium, Align::centre));
        }
    }

    std::vector<ProofStep> steps_;
    std::size_t rows_ = 3; ///< Of the area, so that every step is to one scale.
    Census census_;
};

} // namespace

std::unique_ptr<Chapter> make_argument(const Model& model) {
    return std::make_unique<ArgumentLesson>(model);
}

} // namespace huffviz::ui::proof
