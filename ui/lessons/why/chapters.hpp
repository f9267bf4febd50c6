#pragma once

#include "codec/message.hpp"
#include "figures/trees.hpp"
#include "lessons/parts.hpp"
#include "lessons/why/bit_rows.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {

/// A chapter of Why is a short list of slides about the message ABACCDA, with which Yan Weimin's book opens.
class WhyChapter : public Chapter, public Rows {
public:
    explicit WhyChapter(const Model& model);

    [[nodiscard]] std::size_t last_step() const final { return slides_.size() - 1; }
    [[nodiscard]] std::string caption(std::size_t step) const final { return slides_[step].caption; }
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const final;
    /// The user's table has no code yet.
    [[nodiscard]] RowLook row(std::size_t /*step*/, SymbolIndex /*symbol*/, const Theme& /*theme*/) const final {
        return {};
    }
    [[nodiscard]] bool code_is_final(std::size_t /*step*/) const final { return false; }

protected:
    using Figures = std::vector<Figure>;
    void add(std::string caption, std::function<Figures(const View&)> figures) {
        slides_.push_back({std::move(caption), std::move(figures)});
    }

    [[nodiscard]] const Table& letters() const { return sample_->table; }
    /// The cards of a code for the message's letters, each in its letter's colour.
    [[nodiscard]] Figure cards(const Code& code, const View& view) const;
    /// Symbols in boxes as wide as their codewords.
    [[nodiscard]] BoxRow boxes(const Message& symbols, const Code& code, const Theme& theme) const;
    /// The message's bits in a code, above the first `known` of its symbols.
    [[nodiscard]] Figure sent(const Code& code, const View& view, std::size_t known = SIZE_MAX) const;
    /// A tree with nothing in its internal nodes, and the path to one leaf lit.
    [[nodiscard]] Trees bare_tree(const Table& table, const Forest& tree, const Theme& theme,
                                  NodeId lit = NodeId::none) const;

    ProblemPtr sample_; ///< The message's letters with their counts, and their Huffman code.
    Message message_;

private:
    struct Slide {
        std::string caption;
        std::function<Figures(const View&)> figures;
    };
    std::vector<Slide> slides_;
};

std::unique_ptr<Chapter> make_fixed_chapter(const Model& model);
std::unique_ptr<Chapter> make_ambiguous_chapter(const Model& model);
std::unique_ptr<Chapter> make_prefix_chapter(const Model& model);
std::unique_ptr<Chapter> make_tree_cost_chapter(const Model& model);
std::unique_ptr<Chapter> make_path_length_chapter(const Model& model);

} // namespace huffviz::ui
