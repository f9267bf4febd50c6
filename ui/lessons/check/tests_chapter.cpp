#include "base/unicode.hpp"
#include "figures/cost_sums.hpp"
#include "lessons/check/chapter.hpp"
#include "lessons/check/code_figure.hpp"
#include "lessons/contender.hpp"
#include "scene/layout.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui::checking {
namespace {

/// Step 0 asks four questions, and the next four answer them.
class TestsChapter final : public BoxChapter, public Rows {
public:
    TestsChapter(const Model& model, JudgedPtr judged)
        : BoxChapter(model), judged_(std::move(judged)), work_(judged_->work), verdict_(*judged_->verdict),
          tree_(work_), findings_(findings_of(verdict_, work_.table, work_.code, work_.arity, say_)) {}

    [[nodiscard]] std::size_t last_step() const override { return findings_.size(); }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        return step == 0 ? say_("check.four_questions") : findings_.at(step - 1).text;
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        if (step == cost_step && judged_->on_table && verdict_.prefix_free()) {
            const Contender mine{say_("compare.my_code"), tree_.forest(), verdict_.cost};
            return lay_out(view, area_pair_figures(mine, *problem_, say_, view));
        }
        return judged_->on_table ? lay_out(view, figures(step, view)) : lay_out_apart(view, figures(step, apart(view)));
    }

    [[nodiscard]] RowLook row(std::size_t /*step*/, SymbolIndex symbol, const Theme& /*theme*/) const override {
        return {judged_->on_table ? work_.code[symbol] : ""};
    }

private:
    static constexpr std::size_t kraft_step = 2;
    static constexpr std::size_t readings_step = 3;
    static constexpr std::size_t cost_step = 4;

    [[nodiscard]] std::vector<Figure> figures(std::size_t step, const View& view) const {
        constexpr std::array keys{"check.ask_prefix", "check.ask_kraft", "check.ask_decodable", "check.ask_cost"};
        std::vector<Finding> questions;
        for (std::size_t i = 0; i < keys.size(); ++i) {
            questions.push_back({i < step ? findings_.at(i).passed : std::nullopt, say_(keys.at(i))});
        }
        const bool is_about_tree = step != 0 && step != kraft_step;
        std::vector figures{
            with_need(is_about_tree ? Need::main : Need::welcome, tree_figure(tree_.trees(say_, view), view)),
            with_need(step == 0 ? Need::main : Need::welcome, findings_figure(questions, view.theme))};
        if (step == kraft_step) {
            figures.push_back(main_figure(sums_figure({kraft_working()}, say_, view)));
        }
        if (step == readings_step && verdict_.ambiguity) {
            if (std::optional<Figure> readings = ambiguity_figure(*verdict_.ambiguity, work_, say_, view.theme)) {
                figures.insert(figures.begin() + 1, std::move(*readings));
                figures.push_back(if_room(remark(readings_twice_over(), view)));
            }
        }
        return figures;
    }

    /// The readings multiply as the message grows.
    [[nodiscard]] std::string readings_twice_over() const {
        constexpr std::size_t most_listed = 5;
        const std::string twice = verdict_.ambiguity->digits + verdict_.ambiguity->digits;
        const std::vector<Message> readings = readings_of(twice, Trie(work_.code, work_.arity), most_listed + 1);
        std::string list = message_text(readings.front(), work_.table, say_);
        for (std::size_t i = 1; i < readings.size(); ++i) {
            const std::string next = i < most_listed ? message_text(readings[i], work_.table, say_) : "…";
            list = say_("check.comma", {{"first", list}, {"second", next}});
        }
        return say_("check.twice", {{"digits", twice}, {"readings", list}});
    }

    /// 1/2 + 1/4 + 1/4 = 1.
    [[nodiscard]] CostSum kraft_working() const {
        constexpr std::size_t most_written = 64;
        constexpr std::size_t longest_multiplied_out = 10;
        const Code& code = work_.code;
        CostSum sum{.name = say_("check.kraft_sum", {{"arity", work_.arity}}),
                    .count = code.size(),
                    .total = shortened(verdict_.kraft.text, 24)};
        for (const std::string& word : std::span(code).first(std::min(code.size(), most_written))) {
            const double share = std::pow(static_cast<double>(work_.arity), static_cast<double>(word.size()));
            sum.terms.push_back(word.size() <= longest_multiplied_out
                                    ? fmt::format("1/{:.0f}", share)
                                    : fmt::format("1/{}^{}", work_.arity, word.size()));
        }
        return sum;
    }

    JudgedPtr judged_;
    const huffviz::Work& work_;
    const Verdict& verdict_;
    CodeTree tree_;
    Findings findings_;
};

} // namespace

std::unique_ptr<Chapter> tests_chapter(const Model& model, JudgedPtr judged) {
    return std::make_unique<TestsChapter>(model, std::move(judged));
}

} // namespace huffviz::ui::checking
