#include "lessons/files/bit_row.hpp"
#include "lessons/files/chapter.hpp"
#include "lessons/files/code_tree.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui::files {
namespace {

using inspect::Slot;

/// The codewords of up to `level` bits, with those of that length lit; or all of them, for level 0.
Figure codewords_figure(const CodeTree& tree, unsigned level, const Catalogue& say, const View& view) {
    std::vector<std::string> labels;
    std::size_t shorter = 0;
    for (const auto& [codeword, count] : tree.code.symbols) {
        if (level == 0 || codeword.length <= level) {
            shorter += codeword.length < level ? 1 : 0;
            labels.push_back(tree.table.symbols[labels.size()] + ": " + codeword.digits());
        }
    }
    const std::size_t last = level == 0 ? 0 : labels.size();
    return labels_figure("codewords", std::move(labels), shorter, last, view).headed(say("files.codewords_title"));
}

/// The question, the lengths, the codewords that follow from them, and the code for the lengths. A block with the
/// fixed codes has only one step.
class TreesInBrief final : public FileChapter {
public:
    TreesInBrief(const Model& model, const ShownFile& shown) : FileChapter(model, shown), trees_(trees_of(shown)) {}

    [[nodiscard]] std::size_t last_step() const override { return is_fixed() ? question : length_code; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        constexpr std::array keys{"files.brief_ask", "files.brief_lengths", "files.brief_codewords",
                                  "files.brief_clen"};
        const CodeTree& tree = *tree_in(trees_, Slot::litlen);
        const inspect::Codeword& first = tree.code.symbols.front().codeword;
        return say_(is_fixed() ? "files.fixed" : keys.at(step),
                    {{"symbol", tree.table.symbols.front()},
                     {"length", first.length},
                     {"word", first.digits()},
                     {"bits", count_text(shown_.part().data - shown_.part().start)}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const CodeTree& tree = *tree_in(trees_, step == length_code ? Slot::clen : Slot::litlen);
        std::vector figures{main_figure(tree.figure({}, say_, view))};
        if (step != question) {
            figures.push_back(lengths_figure(view));
        }
        if (step == codewords) {
            figures.push_back(codewords_figure(tree, 0, say_, view));
        }
        return beside_parts(inspect::Section::Kind::trees, std::move(figures), view);
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        if (is_fixed()) {
            return {};
        }
        const Fact count("count", every_length_steps(shown_.part()));
        return {Control::button("in_full", say_("files.all_steps", {count}), {Place{"every_length"}})};
    }

private:
    enum Step : std::size_t { question, lengths, codewords, length_code };

    [[nodiscard]] bool is_fixed() const { return shown_.part().kind == inspect::PartKind::fixed; }

    [[nodiscard]] Figure lengths_figure(const View& view) const {
        const CodeTree& tree = *tree_in(trees_, Slot::litlen);
        std::vector<std::string> labels;
        labels.reserve(tree.code.symbols.size());
        for (const auto& [codeword, count] : tree.code.symbols) {
            labels.push_back(tree.table.symbols[labels.size()] + ": " + std::to_string(codeword.length));
        }
        return labels_figure("codeword_lengths", std::move(labels), 0, 0, view).headed(say_("files.lengths_title"));
    }

    std::vector<CodeTree> trees_;
};

/// The question, the code for the lengths, each run of lengths, each level of the tree, and the tree of distances.
class EveryLength final : public FileChapter {
public:
    EveryLength(const Model& model, const ShownFile& shown)
        : FileChapter(model, shown), header_(header_of(shown.file(), shown.part_index())), trees_(trees_of(shown)) {
        for (const inspect::Codeword& word : header_.litlen.words()) {
            if (levels_.empty() || levels_.back() != word.length) {
                levels_.push_back(word.length);
            }
        }
    }

    [[nodiscard]] std::size_t last_step() const override { return every_length_steps(shown_.part()) - 1; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step < first_run_step) {
            return say_(step == 0 ? "files.how_to_send" : "files.clen",
                        {{"count", step == 0 ? header_.lengths.size() : header_.clen_count}});
        }
        if (step < first_level_step()) {
            return run_caption(header_.runs[step - first_run_step]);
        }
        if (step - first_level_step() < levels_.size()) {
            return level_caption(step - first_level_step());
        }
        return say_(header_.dist.words().empty() ? "files.no_distances" : "files.distances");
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const auto about = inspect::Section::Kind::trees;
        const CodeTree& tree = tree_at(step);
        CodeTree::Look look{.tone = view.theme.x};
        if (step >= first_level_step()) {
            look.level = step - first_level_step() < levels_.size() ? levels_[step - first_level_step()] : 0;
            return beside_parts(
                about, {main_figure(tree.figure(look, say_, view)), codewords_figure(tree, look.level, say_, view)},
                view);
        }
        const BitRow bits = bits_at(step, view.theme);
        if (step < first_run_step) {
            return beside_parts(about, {main_figure(tree.figure(look, say_, view)), bits.figure(say_, view)}, view);
        }
        const inspect::Run& run = header_.runs[step - first_run_step];
        look.path = pieces_of(run)[0].digits;
        return beside_parts(
            about, {main_figure(tree.figure(look, say_, view)), bits.figure(say_, view), lengths_up_to(run, view)},
            view);
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override { return {back_button("trees")}; }

private:
    static constexpr std::size_t first_run_step = 2;

    [[nodiscard]] std::size_t first_level_step() const { return first_run_step + header_.runs.size(); }

    [[nodiscard]] const CodeTree& tree_at(std::size_t step) const {
        const bool is_last = step == first_level_step() + levels_.size() && !header_.dist.words().empty();
        return *tree_in(trees_, is_last                                 ? Slot::dist
                                : step > 0 && step < first_level_step() ? Slot::clen
                                                                        : Slot::litlen);
    }

    [[nodiscard]] std::string digits(std::uint64_t from, std::uint64_t count) const {
        return inspect::DeflateBits{shown_.file().stream()}.digits(from, from + count);
    }

    /// The symbol that the length with this index belongs to.
    [[nodiscard]] std::string owner(std::size_t index) const {
        const auto i = static_cast<unsigned>(index);
        return i < header_.litlen_count
                   ? symbol_label(Slot::litlen, i, shown_)
                   : say_("files.back", {{"distance", symbol_label(Slot::dist, i - header_.litlen_count, shown_)}});
    }

    /// Its codeword, and its extra bits, which may be none.
    [[nodiscard]] std::array<inspect::Piece, 2> pieces_of(const inspect::Run& run) const {
        const std::string word =
            std::ranges::find(header_.clen.words(), run.symbol, &inspect::Codeword::value)->digits();
        const inspect::Span span = inspect::run_span(run.symbol);
        return {{{word, true}, {digits(run.bit + word.size(), span.extra_bits), false, {}, run.count - span.least}}};
    }

    [[nodiscard]] std::string run_caption(const inspect::Run& run) const {
        const char* const key = run.symbol == 0    ? "files.run_none"
                                : run.symbol < 16  ? "files.run_length"
                                : run.symbol == 16 ? "files.run_again"
                                                   : "files.run_zeros";
        return say_(key, {{"word", pieces_of(run)[0].digits},
                          {"symbol", owner(run.first)},
                          {"length", unsigned{header_.lengths[run.first]}},
                          {"count", run.count}});
    }

    [[nodiscard]] std::string level_caption(std::size_t level) const {
        const std::vector<inspect::Codeword>& words = header_.litlen.words();
        const auto first = std::ranges::find(words, levels_[level], &inspect::Codeword::length);
        return say_(level == 0 ? "files.first_level" : "files.next_level",
                    {{"length", levels_[level]},
                     {"count", std::ranges::count(words, levels_[level], &inspect::Codeword::length)},
                     {"word", first->digits()},
                     {"before", level == 0 ? "" : (first - 1)->digits()}});
    }

    [[nodiscard]] BitRow bits_at(std::size_t step, const Theme& theme) const {
        constexpr std::uint64_t ahead = 80;
        BitRow row;
        std::uint64_t bit = shown_.part().start;
        const auto add_number = [&](unsigned count, const std::string& label, bool is_new) {
            row.add(digits(bit, count), label, false, is_new ? std::optional(theme.x) : std::nullopt);
            bit += count;
        };
        add_number(3, say_("files.kind"), step == 0);
        add_number(5, std::to_string(header_.litlen_count), step == 0);
        add_number(5, "+" + std::to_string(header_.lengths.size() - header_.litlen_count), step == 0);
        if (step > 0) {
            add_number(4, std::to_string(header_.clen_count), step == 1);
        }
        for (std::size_t i = 0; step > 0 && i < header_.clen_count; ++i) {
            const unsigned length = inspect::DeflateBits{shown_.file().stream(), bit}.peek(3);
            add_number(3, symbol_label(Slot::clen, inspect::clen_order[i], shown_) + ":" + std::to_string(length),
                       step == 1);
        }
        for (std::size_t i = 0; i + first_run_step <= step; ++i) {
            const auto [word, extra] = pieces_of(header_.runs[i]);
            const auto tone = i + first_run_step == step ? std::optional(theme.x) : std::nullopt;
            row.add(word.digits, symbol_label(Slot::clen, header_.runs[i].symbol, shown_), true, tone);
            if (!extra.digits.empty()) {
                row.add(extra.digits, "+" + std::to_string(extra.value), false, tone);
            }
            bit += word.digits.size() + extra.digits.size();
        }
        row.add_unread(digits(bit, std::min(ahead, shown_.part().end - bit)));
        return row;
    }

    /// A run of symbols with no codeword is one label, so that the lengths stay in sight.
    [[nodiscard]] Figure lengths_up_to(const inspect::Run& now, const View& view) const {
        std::vector<std::string> labels;
        std::size_t first = 0;
        for (const inspect::Run* run = header_.runs.data(); run <= &now; ++run) {
            first = labels.size();
            const unsigned length = header_.lengths[run->first];
            if (length == 0 && run->count > 1) {
                labels.push_back(owner(run->first) + " … " + owner(run->first + run->count - 1) + ": 0");
                continue;
            }
            for (std::size_t i = run->first; i < run->first + run->count; ++i) {
                labels.push_back(owner(i) + ": " + std::to_string(length));
            }
        }
        const std::size_t last = labels.size();
        return labels_figure("codeword_lengths", std::move(labels), first, last, view)
            .headed(say_("files.lengths_title"));
    }

    inspect::BlockHeader header_;
    std::vector<CodeTree> trees_;
    std::vector<unsigned> levels_; ///< The lengths that the literal/length codewords have.
};

} // namespace

std::size_t every_length_steps(const inspect::Part& part) {
    return std::size_t{3} + part.runs + part.depths;
}

std::unique_ptr<Chapter> trees_in_brief_chapter(const Model& model, const ShownFile& shown) {
    return std::make_unique<TreesInBrief>(model, shown);
}

std::unique_ptr<Chapter> every_length_chapter(const Model& model, const ShownFile& shown) {
    return std::make_unique<EveryLength>(model, shown);
}

} // namespace huffviz::ui::files
