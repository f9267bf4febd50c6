#include "lessons/files/figures.hpp"
#include "text/inspection_text.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui::files {
namespace {

using inspect::Slot;

/// The steps before the runs: the question, and the code-length code.
constexpr std::size_t first_run_step = 2;

class BlockTrees final : public Stretch {
public:
    explicit BlockTrees(const Place& place)
        : Stretch(place), header_(header_of(place.file(), place.part_index())), trees_(trees_of(place)) {
        for (const inspect::Codeword& word : header_.litlen.words()) {
            if (levels_.empty() || levels_.back() != word.length) {
                levels_.push_back(word.length);
            }
        }
    }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (header_.kind == inspect::PartKind::fixed) {
            return say_("files.fixed");
        }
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

    void draw(Scene& scene, std::size_t step, Rect area, const View& view) const override {
        const CodeTree& tree = tree_at(step);
        CodeTree::Look look{.title = code_name(tree.code.slot, say_), .tone = view.theme.x};
        std::string path;
        if (step >= first_level_step() && step > 0) {
            look.level = step - first_level_step() < levels_.size() ? levels_[step - first_level_step()] : 0;
            draw_codewords(scene, tree, look.level, area, view);
        } else {
            if (step >= first_run_step) {
                const inspect::Run& run = header_.runs[step - first_run_step];
                draw_lengths(scene, run, area, view);
                path = pieces_of(run)[0].digits;
            }
            bits_at(step, view.theme).draw(scene, area, say_, view);
        }
        look.path = path;
        tree.draw(scene, look, area, say_, view);
    }

    [[nodiscard]] const inspect::PartCode* code(std::size_t step) const override { return &tree_at(step).code; }

private:
    [[nodiscard]] std::size_t first_level_step() const { return first_run_step + header_.runs.size(); }

    [[nodiscard]] const CodeTree& tree_at(std::size_t step) const {
        const bool is_last = step == first_level_step() + levels_.size() && !header_.dist.words().empty();
        return *tree_in(trees_, is_last                                 ? Slot::dist
                                : step > 0 && step < first_level_step() ? Slot::clen
                                                                        : Slot::litlen);
    }

    [[nodiscard]] std::string digits(std::uint64_t from, std::uint64_t count) const {
        return inspect::DeflateBits{place_.file().stream()}.digits(from, from + count);
    }

    /// The symbol that the length with this index belongs to.
    [[nodiscard]] std::string owner(std::size_t index) const {
        const auto i = static_cast<unsigned>(index);
        return i < header_.litlen_count
                   ? symbol_label(Slot::litlen, i, place_)
                   : say_("files.back", {{"distance", symbol_label(Slot::dist, i - header_.litlen_count, place_)}});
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
        std::uint64_t bit = place_.part().start;
        const auto add_number = [&](unsigned count, const std::string& label, bool is_new) {
            row.add({digits(bit, count)}, label, is_new ? std::optional(theme.x) : std::nullopt);
            bit += count;
        };
        add_number(3, say_("files.kind"), step == 0);
        if (header_.kind == inspect::PartKind::dynamic) {
            add_number(5, std::to_string(header_.litlen_count), step == 0);
            add_number(5, "+" + std::to_string(header_.lengths.size() - header_.litlen_count), step == 0);
        }
        if (step > 0) {
            add_number(4, std::to_string(header_.clen_count), step == 1);
        }
        for (std::size_t i = 0; step > 0 && i < header_.clen_count; ++i) {
            const unsigned length = inspect::DeflateBits{place_.file().stream(), bit}.peek(3);
            add_number(3, symbol_label(Slot::clen, inspect::clen_order[i], place_) + ":" + std::to_string(length),
                       step == 1);
        }
        for (std::size_t i = 0; i + first_run_step <= step; ++i) {
            const auto [word, extra] = pieces_of(header_.runs[i]);
            const auto tone = i + first_run_step == step ? std::optional(theme.x) : std::nullopt;
            row.add(word, symbol_label(Slot::clen, header_.runs[i].symbol, place_), tone);
            if (!extra.digits.empty()) {
                row.add(extra, "+" + std::to_string(extra.value), tone);
            }
            bit += word.digits.size() + extra.digits.size();
        }
        row.add_unread(digits(bit, std::min(ahead, place_.part().end - bit)));
        return row;
    }

    /// A run of symbols with no codeword is one label, so that the lengths stay in sight.
    void draw_lengths(Scene& scene, const inspect::Run& now, Rect& area, const View& view) const {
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
        draw_label_row(scene, say_("files.lengths_title"), labels, first, labels.size(), area, view);
    }

    void draw_codewords(Scene& scene, const CodeTree& tree, unsigned level, Rect& area, const View& view) const {
        std::vector<std::string> labels;
        std::size_t first = 0;
        for (const auto& [codeword, count] : tree.code.symbols) {
            if (level == 0 || codeword.length <= level) {
                first += codeword.length < level ? 1 : 0;
                labels.push_back(tree.table.symbols[labels.size()] + ": " + codeword.digits());
            }
        }
        draw_label_row(scene, say_("files.codewords_title"), labels, first, level == 0 ? 0 : labels.size(), area, view);
    }

    inspect::BlockHeader header_;
    std::vector<CodeTree> trees_;
    std::vector<unsigned> levels_; ///< The lengths that the literal/length codewords have.
};

} // namespace

std::size_t block_trees_steps(const Place& place) {
    const inspect::Part& part = place.part();
    return part.kind == inspect::PartKind::fixed ? 1 : first_run_step + part.runs + part.depths + 1;
}

std::unique_ptr<Stretch> block_trees_chapter(const Place& place) {
    return std::make_unique<BlockTrees>(place);
}

} // namespace huffviz::ui::files
