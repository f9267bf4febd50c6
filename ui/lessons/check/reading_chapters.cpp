#include "huffman/verdict.hpp"
#include "lessons/check/code_figure.hpp"
#include "lessons/check/file_chapter.hpp"
#include "lessons/files/bit_row.hpp"
#include "lessons/files/bytes_figure.hpp"
#include "scene/layout.hpp"
#include "text/diagnosis_text.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui::checking {
namespace {

constexpr std::size_t bits_in_reach = 64;

/// The leaves in the file's order, as symbols of equal weight.
huffviz::Work work_of_leaves(const course::Leaves& leaves) {
    huffviz::Work work{.table = table_of(std::vector<std::uint64_t>(leaves.size(), 1)), .weighed = false};
    for (std::size_t i = 0; i < leaves.size(); ++i) {
        work.table.symbols[i] = course::name_of(leaves[i].symbol);
        work.code.push_back(leaves[i].word);
    }
    return work;
}

/// The same for a node however many leaves have been read.
std::uint64_t path_number(const Forest& tree, NodeId node) {
    ShapeId id;
    for (; tree.parent(node) != NodeId::none; node = tree.parent(node)) {
        id = id / tree.branch(node);
    }
    return id.value();
}

/// In postorder a node comes after all that is below it, so the last leaf stands beside the trees to its left.
std::vector<NodeId> joined_so_far(const Forest& so_far) {
    std::vector<NodeId> roots{leaf_of(so_far.symbol_count() - 1)};
    for (NodeId node = roots.front(); so_far.parent(node) != NodeId::none; node = so_far.parent(node)) {
        if (so_far.branch(node) == 1) {
            roots.insert(roots.begin(), so_far.children(so_far.parent(node)).front());
        }
    }
    return roots;
}

/// A chapter that draws the file's tree.
class FileTreeBase : public FileChapter {
public:
    FileTreeBase(const Model& model, StudyPtr study)
        : FileChapter(model, std::move(study)), head_(reading_.head), work_(work_of_leaves(head_.leaves)),
          tree_(tree_of(work_.table, work_.code)) {}

protected:
    [[nodiscard]] std::string leaf_label(std::size_t leaf) const {
        return symbol_name(work_.table.symbols[leaf], say_);
    }

    /// With the path to one leaf lit, if there is one.
    [[nodiscard]] Trees lit_trees(const Table& table, const Forest& tree, std::optional<std::size_t> leaf,
                                  Tone tone) const {
        const NodeId lit = leaf ? leaf_of(*leaf) : NodeId::none;
        const auto look = [&tree, lit, tone](NodeId node) {
            return tree.contains(node, lit) ? NodeLook{.tone = tone, .heavy = true} : NodeLook();
        };
        return {.table = table,
                .forest = tree,
                .say = say_,
                .roots = {tree.root()},
                .look = look,
                .follow = lit,
                .weights = false};
    }
    [[nodiscard]] Trees trees(std::optional<std::size_t> leaf, Tone tone) const {
        return lit_trees(work_.table, tree_, leaf, tone);
    }

    const course::Head& head_;
    huffviz::Work work_;
    Forest tree_;
};

class FileTreeChapter final : public FileTreeBase {
public:
    using FileTreeBase::FileTreeBase;

    [[nodiscard]] std::size_t last_step() const override { return grows() ? head_.leaves.size() - 1 : 0; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (!grows()) {
            return say_(study_->format == nullptr ? "check.tree_of_box"
                        : head_.leaf_ends.empty() ? "check.tree_of_counts"
                                                  : "check.tree_of_words");
        }
        const course::Field& field = study_->format->tree_field();
        const char* const first_key = field.form == course::TreeForm::shape       ? "check.first_leaf_shape"
                                      : field.form == course::TreeForm::postorder ? "check.first_leaf_postorder"
                                                                                  : "check.first_leaf_preorder";
        const char* const next_key = is_postorder() ? "check.next_leaf_postorder" : "check.next_leaf";
        const char* const later_key = step == last_step() && !head_.stop ? "check.last_leaf" : next_key;
        return say_(step == 0 ? first_key : later_key, {{"leaf", std::string{field.leaf_mark}},
                                                        {"inner", field.leaf_mark == '1' ? "0" : "1"},
                                                        {"bits", field.bits},
                                                        {"symbol", leaf_label(step)},
                                                        {"word", work_.code[step]}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& given) const override {
        const View view = apart(given);
        if (!grows()) {
            return lay_out_apart(view, {main_figure(tree_figure(trees(std::nullopt, {}), view))});
        }
        const auto read_end = head_.leaves.begin() + static_cast<std::ptrdiff_t>(step) + 1;
        const huffviz::Work read = work_of_leaves({head_.leaves.begin(), read_end});
        const Forest so_far = tree_of(read.table, read.code);
        Trees shown = lit_trees(read.table, so_far, step, view.theme.x);
        shown.mark_unused = step < 6; // Later, the open branches would only make it wider.
        shown.identity = [&](NodeId node) { return path_number(so_far, node); };
        if (is_postorder() && step < last_step()) {
            shown.roots = joined_so_far(so_far);
        }
        const files::BitRow bits = header_bits(step, view.theme);
        return lay_out_apart(view, {main_figure(tree_figure(shown, view)), main_figure(bits.figure(say_, view))});
    }

private:
    [[nodiscard]] bool grows() const {
        return study_->format != nullptr && study_->format->tree_field().form <= course::TreeForm::shape;
    }

    [[nodiscard]] bool is_postorder() const { return study_->format->tree_field().form == course::TreeForm::postorder; }

    /// Each leaf's marks as plain bits, and its symbol boxed.
    [[nodiscard]] files::BitRow header_bits(std::size_t step, const Theme& theme) const {
        const course::Format& format = *study_->format;
        const course::Field& field = format.tree_field();
        const course::Stream in =
            format.tree_file.empty() ? head_.payload : course::Stream{*state_.tree.bytes, format.low_first};
        const std::uint64_t leaf_bits = field.form == course::TreeForm::shape ? 1 : field.bits;
        files::BitRow row;
        for (std::size_t i = step - std::min<std::size_t>(step, bits_in_reach / 2); i <= step; ++i) {
            const std::uint64_t begin = i == 0 ? head_.tree_begin : head_.leaf_ends[i - 1];
            const std::uint64_t middle = head_.leaf_ends[i] - leaf_bits;
            const std::optional<Tone> tone = i == step ? std::optional(theme.x) : std::nullopt;
            if (middle > begin) {
                row.add(in.digits(begin, middle - begin), "", false, tone);
            }
            row.add(in.digits(middle, leaf_bits), leaf_label(i), true, tone);
        }
        row.add_unread(in.digits(head_.leaf_ends[step], bits_in_reach));
        return row;
    }
};

class FileDecodeChapter final : public FileTreeBase {
public:
    FileDecodeChapter(const Model& model, StudyPtr study)
        : FileTreeBase(model, std::move(study)), book_(head_.leaves), output_(reading_.original),
          one_by_one_(std::min<std::size_t>(output_.size(), 12)) {}

    [[nodiscard]] std::size_t last_step() const override { return one_by_one_; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step < one_by_one_) {
            const std::size_t leaf = leaf_with(symbol_at(step));
            return say_(step == 0 ? "check.first_symbol" : "check.next_symbol",
                        {{"word", work_.code[leaf]}, {"symbol", leaf_label(leaf)}});
        }
        if (reading_.stop) {
            return stop_text(*reading_.stop, say_);
        }
        return say_(eof_part() != nullptr ? "check.ends_at_eof" : "check.ends_at_count",
                    {{"count", count_text(output_.size())}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& given) const override {
        const View view = apart(given);
        const bool at_end = step == one_by_one_;
        const std::size_t done = at_end ? output_.size() : step + 1;
        const std::size_t first = done - std::min(done, bits_in_reach);
        std::uint64_t end = at_end ? part(course::Section::Kind::payload)->end : head_.payload_begin;
        files::BitRow bits;
        for (std::size_t i = first; i < done; ++i) {
            const std::string& word = book_.word(symbol_at(i));
            bits.add(word, leaf_label(leaf_with(symbol_at(i))), true,
                     i == step && !at_end ? std::optional(view.theme.z) : std::nullopt);
            end += at_end ? 0 : word.size();
        }
        std::optional<std::size_t> lit = at_end ? std::nullopt : std::optional(leaf_with(symbol_at(step)));
        if (at_end && eof_part() != nullptr) {
            lit = leaf_with(course::eof);
            bits.add(work_.code[*lit], leaf_label(*lit), true, view.theme.y);
            end = eof_part()->end;
        }
        bits.add_unread(head_.payload.digits(end, bits_in_reach));
        const files::Output output{
            .tail = output_.substr(first, done - first), .size = done, .fresh = at_end ? 0U : 1U};
        return lay_out_apart(view, {main_figure(tree_figure(trees(lit, at_end ? view.theme.y : view.theme.z), view)),
                                    bits.figure(say_, view), files::output_figure(output, say_, view.theme)});
    }

private:
    [[nodiscard]] course::Symbol symbol_at(std::size_t i) const { return static_cast<std::uint8_t>(output_[i]); }
    [[nodiscard]] std::size_t leaf_with(course::Symbol symbol) const {
        return static_cast<std::size_t>(std::ranges::find(head_.leaves, symbol, &course::Leaf::symbol) -
                                        head_.leaves.begin());
    }
    [[nodiscard]] const course::Section* part(course::Section::Kind kind) const {
        const auto found = std::ranges::find(reading_.sections, kind, &course::Section::kind);
        return found == reading_.sections.end() ? nullptr : &*found;
    }
    [[nodiscard]] const course::Section* eof_part() const { return part(course::Section::Kind::eof); }

    course::Codebook book_;
    const std::string& output_;
    std::size_t one_by_one_;
};

} // namespace

bool has_drawable_tree(const course::Reading& reading) {
    const course::Leaves& leaves = reading.head.leaves;
    return !leaves.empty() && std::ranges::none_of(leaves, &std::string::empty, &course::Leaf::word) &&
           prefix_clashes(work_of_leaves(leaves).code).empty();
}

std::unique_ptr<Chapter> file_tree_chapter(const Model& model, StudyPtr study) {
    return std::make_unique<FileTreeChapter>(model, std::move(study));
}

std::unique_ptr<Chapter> file_decode_chapter(const Model& model, StudyPtr study) {
    return std::make_unique<FileDecodeChapter>(model, std::move(study));
}

} // namespace huffviz::ui::checking
