#include "base/unicode.hpp"
#include "codec/message_text.hpp"
#include "diagnosis/bits_diagnosis.hpp"
#include "lessons/check/chapter.hpp"
#include "lessons/check/code_figure.hpp"
#include "scene/layout.hpp"
#include "text/diagnosis_text.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui::checking {
namespace {

/// The verdict on a message's bits, and then their first difference beside the tree.
class BitsChapter final : public BoxChapter, public Rows {
public:
    BitsChapter(const Model& model, const JudgedPtr& judged)
        : BoxChapter(model), in_box_(!judged), on_table_(!judged || judged->on_table),
          work_(judged ? judged->work
                       : huffviz::Work{.table = problem_->table,
                                       .code = problem_->code,
                                       .arity = problem_->trace.rules.arity}),
          tree_(work_) {
        const std::optional<CountedText> counted = on_table_ ? problem_->counted : std::nullopt;
        usual_message_ = on_table_ ? document_.message.value_or(counted ? counted->text : "") : "";
        const std::string& message = state_.message.empty() ? usual_message_ : state_.message;
        right_ = encode(split_message(message, work_.table, counted), work_.table, work_.code);
        const Result<std::string> theirs = digits_of(in_box_ ? document_.my_code : state_.bits, work_.arity);
        if (right_.fault || !theirs) {
            obstacle_ = with_symbol_named(right_.fault ? right_.fault->notice : theirs.error(), say_);
        } else if (right_.message.empty() || theirs->empty()) {
            obstacle_ = {right_.message.empty() ? "check.needs_message" : "check.needs_bits"};
        } else {
            theirs_ = *theirs;
            diagnosis_ = in_box_ ? diagnose_bits(right_.message, work_.code, theirs_, work_.table, work_.arity)
                                 : diagnose_bits(right_.message, work_.code, theirs_);
        }
    }

    [[nodiscard]] std::size_t last_step() const override { return diagnosis_.empty() ? 0 : 1; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (obstacle_) {
            return say_(*obstacle_);
        }
        if (step == 0) {
            return headline_of_bits(diagnosis_, say_);
        }
        const std::size_t place = wrong_symbol();
        if (place == right_.message.size()) {
            return say_("check.bits_after_end", {{"bit", count_text(right_.digits.size())}});
        }
        const BitColumn column = column_at(place);
        return say_(theirs_.size() == agreed() ? "check.bits_end_in" : "check.bits_differ",
                    {{"bit", count_text(agreed() + 1)},
                     {"place", count_text(place + 1)},
                     {"symbol", column.label},
                     {"right", shortened(column.right, 24)},
                     {"theirs", shortened(column.theirs, 24)}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        return on_table_ ? lay_out(view, figures(step, view)) : lay_out_apart(view, figures(step, apart(view)));
    }

    [[nodiscard]] RowLook row(std::size_t /*step*/, SymbolIndex symbol, const Theme& /*theme*/) const override {
        return {on_table_ ? work_.code[symbol] : ""};
    }

private:
    [[nodiscard]] std::size_t agreed() const { return digits_in_common(right_.digits, theirs_); }
    /// The place in the message of the first difference; its length if there is none.
    [[nodiscard]] std::size_t wrong_symbol() const {
        return static_cast<std::size_t>(std::ranges::upper_bound(right_.starts, agreed()) - right_.starts.begin()) - 1;
    }

    [[nodiscard]] BitColumn column_at(std::size_t place) const {
        const SymbolIndex symbol = right_.message[place];
        const std::string& word = work_.code[symbol];
        return {symbol_name(work_.table.symbols[symbol], say_), word,
                theirs_.substr(std::min(right_.starts[place], theirs_.size()), word.size())};
    }

    [[nodiscard]] std::vector<BitColumn> columns() const {
        constexpr std::size_t reach = 24;
        const std::size_t middle = diagnosis_.empty() ? 0 : wrong_symbol();
        std::vector<BitColumn> list;
        for (std::size_t i = middle - std::min(middle, reach); i < std::min(middle + reach, right_.message.size());
             ++i) {
            list.push_back(column_at(i));
        }
        if (theirs_.size() > right_.digits.size() && middle + reach >= right_.message.size()) {
            list.push_back({say_("check.more_bits"), "", theirs_.substr(right_.digits.size(), 16)});
        }
        return list;
    }

    [[nodiscard]] std::vector<Figure> figures(std::size_t step, const View& view) const {
        Trees trees = tree_.trees(say_, view);
        trees.weights = false;
        if (step > 0 && wrong_symbol() < right_.message.size()) {
            const NodeId leaf = leaf_of(right_.message[wrong_symbol()]);
            trees.follow = tree_.forest().parent(leaf) != NodeId::none ? leaf : NodeId::none;
            trees.look = [this, leaf, usual = trees.look, tone = view.theme.z](NodeId node) {
                return tree_.forest().contains(node, leaf) ? NodeLook{.tone = tone, .heavy = true} : usual(node);
            };
        }
        Figure tree = tree_figure(trees, view).headed(say_(in_box_ ? "check.tables_code" : "check.your_tree"));
        if (obstacle_) {
            return {main_figure(std::move(tree))};
        }
        std::vector figures{main_figure(difference_figure(columns(), say_, view.theme)), if_room(std::move(tree))};
        if (!diagnosis_.empty()) {
            figures.push_back(remark(bits_slip_text(diagnosis_.front(), say_), view));
        }
        return figures;
    }

    [[nodiscard]] std::vector<Control> buttons(std::size_t /*step*/) const override {
        const auto setting = [state = state_](std::string CheckState::*member) {
            return [state, member](const std::string& text) {
                CheckState changed = state;
                changed.*member = text;
                return Actions{changed};
            };
        };
        std::vector list{
            Control::field("message", say_("check.message"), state_.message, setting(&CheckState::message))};
        list.back().hint = shortened(usual_message_, 40);
        if (!in_box_) {
            list.push_back(Control::field("bits", say_("check.your_bits"), state_.bits, setting(&CheckState::bits)));
            list.back().hint = say_("check.bits_hint");
        }
        return list;
    }

    bool in_box_; ///< Whether the bits are, and the code is the table's.
    bool on_table_;
    huffviz::Work work_;
    CodeTree tree_;
    std::string usual_message_; ///< Until one is typed.
    Coded right_;
    std::string theirs_;
    Diagnosis diagnosis_;
    std::optional<Notice> obstacle_; ///< Why there is nothing to compare yet.
};

} // namespace

std::unique_ptr<Chapter> bits_chapter(const Model& model, const JudgedPtr& judged) {
    return std::make_unique<BitsChapter>(model, judged);
}

} // namespace huffviz::ui::checking
