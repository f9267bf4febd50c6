#include "code/canonical.hpp"
#include "figures/line_chart.hpp"
#include "figures/trees.hpp"
#include "lessons/contender.hpp"
#include "lessons/limit/package_rows.hpp"
#include "lessons/limit/table_decoding.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "lessons/parts.hpp"
#include "lessons/specimen.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

struct LimitState {
    std::optional<std::uint64_t> specimen;
    std::optional<std::uint64_t> limit; ///< Until one is chosen, the lesson takes one that binds.

    [[nodiscard]] LimitState for_new_table() const { return {.limit = limit}; }
    void keep(Archive& archive) {
        archive.number("specimen", specimen);
        archive.number("limit", limit);
    }
};

/// The question, package-merge, the two trees, the slider, decoding by one table and by two levels, and the conclusion.
class LimitLesson : public Chapter, public Subject, public Controls, public Marks, public Sliding {
public:
    explicit LimitLesson(const Model& model)
        : Chapter(model), state_(model.states.get<LimitState>()),
          specimen_(model, {{"1", "1", "2", "3", "5", "8", "13", "21"}, {"1", "1", "5", "7", "10", "14"}},
                    state_.specimen),
          depth_(std::ranges::max(huffman().code, {}, &std::string::size).size()), least_(fixed_length(table().size())),
          loosest_(std::min(depth_, least_ + most_limits - 1)),
          limit_(static_cast<std::size_t>(std::clamp<std::uint64_t>(
              state_.limit.value_or(least_ + (least_ + 1 < depth_ ? 1 : 0)), least_, loosest_))),
          run_(package_merge(table(), limit_).value()), all_rows_(package_merge(table(), loosest_).value().rows),
          one_table_(table(), run_.code, widest_table, TableDecoding::Topic::filling, say_),
          ten_(problem_of({"32", "16", "4", "2", "2", "2", "2", "2", "1", "1"})),
          two_levels_(ten_->table, canonical(ten_->code), 3, TableDecoding::Topic::second_level, say_) {}

    [[nodiscard]] std::size_t last_step() const override { return second_level_step() + two_levels_.steps(); }
    [[nodiscard]] std::string subject() const override { return specimen_.name(); }
    [[nodiscard]] std::vector<Control> subjects() const override {
        return specimen_.choices([](std::size_t choice) { return LimitState{choice}; });
    }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        const bool is_free = cost_at(limit_) == huffman().cost;
        const std::vector<Fact> facts{{"limit", limit_},
                                      {"depth", depth_},
                                      {"least", least_},
                                      {"cost", figure_text(table(), cost_at(limit_))},
                                      {"best", figure_text(table(), huffman().cost)},
                                      {"extra", figure_text(table(), cost_at(limit_) - huffman().cost)},
                                      {"percent", percent_text(loss_at(limit_))},
                                      {"worst", percent_text(loss_at(least_))},
                                      {"entries", count_text(std::uint64_t{1} << limit_)}};
        if (step == 0) {
            return say_(limit_ < depth_ ? "limit.ask" : "limit.ask_loose", facts);
        }
        if (step < trees_step()) {
            return rows().caption(step - 1);
        }
        if (step == trees_step()) {
            return say_(is_free ? "limit.trees_equal" : "limit.trees", facts);
        }
        if (step == slider_step(limit_)) {
            return say_(least_ < loosest_ ? "limit.slide" : "limit.no_slide", facts);
        }
        if (step == last_step()) {
            return say_(is_free ? "limit.conclusion_free" : "limit.conclusion", facts);
        }
        return step < second_level_step() ? one_table_.caption(step - table_step())
                                          : two_levels_.caption(step - second_level_step());
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        Scene scene{.size = view.size};
        const Rect room = page_room(view);
        const Contender limited{say_("limit.name", {{"limit", limit_}}), one_table_.tree(), cost_at(limit_)};
        if (step == 0) {
            draw_question(scene, room, view);
        } else if (step < trees_step()) {
            rows().draw(scene, step - 1, room, view);
        } else if (step == trees_step()) {
            draw_tree_pair(scene, room, limited, huffman(), true, say_, view);
        } else if (step == slider_step(limit_)) {
            draw_losses(scene, room, view);
        } else if (step < second_level_step()) {
            one_table_.draw(scene, step - table_step(), room, view);
        } else if (step < last_step()) {
            two_levels_.draw(scene, step - second_level_step(), room, view);
        } else {
            draw_area_pair(scene, room, limited, huffman(), say_, view);
        }
        return scene;
    }

    [[nodiscard]] std::vector<Mark> marks() const override {
        return {{trees_step() - 1}, {trees_step()}, {slider_step(limit_)}, {table_step()}, {second_level_step()}};
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t step) const override {
        std::vector<std::string> limits;
        for (std::size_t limit = least_; limit <= loosest_; ++limit) {
            limits.push_back(std::to_string(limit));
        }
        // From the two trees on, the steps move with the number of rows.
        const auto choose_limit = [state = state_, least = least_,
                                   past_rows = step - std::min(step, trees_step() - 1)](std::size_t option) {
            return Actions{LimitState{state.specimen, least + option},
                           Seek{past_rows == 0 ? 0 : PackageRows::steps(least + option) + past_rows}};
        };
        return {chapter_tabs({say_("limit.package_merge"), say_("limit.price"), say_("limit.by_table"),
                              say_("limit.two_levels")},
                             {0, trees_step(), table_step(), second_level_step()}, step),
                Control::choice(Control::Kind::menu, "limit", say_("limit.axis"), std::move(limits), limit_ - least_,
                                choose_limit)};
    }

    [[nodiscard]] Actions slide(Target /*slider*/, float fraction) const override {
        return slid_to(least_ + static_cast<std::size_t>(std::lround(fraction * px(loosest_ - least_))));
    }
    [[nodiscard]] Actions nudge(Target /*slider*/, int direction) const override {
        return slid_to(direction > 0 ? std::min(limit_ + 1, loosest_) : std::max(limit_ - 1, least_));
    }

private:
    static constexpr std::size_t most_limits = 16;
    static constexpr std::size_t widest_table = 9; ///< In bits, as zlib's first table is.

    [[nodiscard]] const Problem& huffman() const { return *specimen_.problem(); }
    [[nodiscard]] const Table& table() const { return huffman().table; }
    [[nodiscard]] PackageRows rows() const { return {table(), run_, say_}; }
    [[nodiscard]] Weight cost_at(std::size_t limit) const { return all_rows_[limit - 1].cost; }
    [[nodiscard]] double loss_at(std::size_t limit) const {
        return share(cost_at(limit) - huffman().cost, huffman().cost);
    }

    static std::size_t slider_step(std::size_t limit) { return PackageRows::steps(limit) + 2; }
    [[nodiscard]] std::size_t trees_step() const { return slider_step(limit_) - 1; }
    [[nodiscard]] std::size_t table_step() const { return slider_step(limit_) + 1; }
    [[nodiscard]] std::size_t second_level_step() const { return table_step() + one_table_.steps(); }

    [[nodiscard]] Actions slid_to(std::size_t limit) const {
        return limit == limit_ ? Actions{} : Actions{LimitState{state_.specimen, limit}, Seek{slider_step(limit)}};
    }

    /// The area of a tree, with the limit ruled across it.
    void draw_limited_area(Scene& scene, const Forest& tree, Rect room, const View& view) const {
        CostArea area = area_of(table(), tree, say_);
        area.rows = depth_ == loosest_ ? depth_ : 0;
        area.digits = table().size() <= few_symbols;
        area.levels = {{.id = "limit",
                        .digits = static_cast<double>(limit_),
                        .title = "L = " + std::to_string(limit_),
                        .ink = view.theme.bad.ink}};
        area.margin = 3.4F * view.largest;
        area.tone = [&](NodeId node) {
            return !tree.is_leaf(node) && tree.depth(node) >= limit_ ? std::optional(view.theme.bad) : std::nullopt;
        };
        draw_cost_area(scene, area, room.inset(0, 10), view);
    }

    void draw_question(Scene& scene, Rect room, const View& view) const {
        const Forest& tree = huffman().code_tree();
        draw_trees(scene,
                   {.table = table(),
                    .forest = tree,
                    .say = say_,
                    .roots = {tree.root()},
                    .group = "huffman",
                    .look =
                        [&](NodeId node) {
                            return tree.depth(node) > limit_
                                       ? NodeLook{.tone = view.theme.bad, .edge = view.theme.bad.ink}
                                       : NodeLook();
                        }},
                   room.cut_left(0.45F * room.w), view);
        draw_limited_area(scene, tree, room, view);
    }

    void draw_losses(Scene& scene, Rect room, const View& view) const {
        const Theme& theme = view.theme;
        Rect left = room.cut_left(0.48F * room.w);
        const Rect strip = left.cut_bottom(2 * view.largest);
        Curve losses{.ink = theme.x.ink};
        for (std::size_t limit = least_; limit <= loosest_; ++limit) {
            losses.values.push_back(100 * loss_at(limit));
            losses.labels.push_back(percent_text(loss_at(limit)) + "%");
        }
        const Rect plot = draw_line_chart(scene,
                                          {.id = "losses",
                                           .title = say_("limit.losses"),
                                           .x_title = say_("limit.axis"),
                                           .first = least_,
                                           .last = loosest_,
                                           .high = std::max(losses.values.front(), 1.0),
                                           .curves = {losses},
                                           .marked = limit_},
                                          left, view);
        if (view.interactive && least_ < loosest_) {
            const float y = strip.centre().y;
            scene.backdrop("slider track", {plot.x, y - 4, plot.w, 8}, theme.faint, 4);
            const Point at{plot.x + plot.w * px(limit_ - least_) / px(loosest_ - least_), y};
            scene.box("slider", Rect::around(at, {32, 32}), {theme.page, theme.x.ink}, 16, 2).target = {
                .kind = Target::Kind::slider, .from = plot.x, .to = plot.right()};
        }
        room.cut_left(32);
        draw_limited_area(scene, one_table_.tree(), room, view);
    }

    LimitState state_;
    Specimen specimen_;
    std::size_t depth_; ///< Of Huffman's tree.
    std::size_t least_; ///< The limits on offer.
    std::size_t loosest_;
    std::size_t limit_;
    PackageMerge run_;
    std::vector<PackageRow> all_rows_; ///< At the loosest limit. They tell the cost at each of the others.
    TableDecoding one_table_;
    ProblemPtr ten_; ///< Lengths 1 2 4 5 5 5 5 5 6 6.
    TableDecoding two_levels_;
};

} // namespace

LessonKind limit_lesson() {
    return {.name = "limit",
            .title = "limit.title",
            .contents = one_chapter<make_chapter<LimitLesson>>,
            .keep = kept<LimitState>,
            .is_extra = true,
            .uses_table = false};
}

Place old_limit_place(Model& /*model*/, const OldPlace& old) {
    return {.offset = old.step};
}

} // namespace huffviz::ui
