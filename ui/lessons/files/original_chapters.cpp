#include "figures/words.hpp"
#include "inspect/excerpt.hpp"
#include "lessons/files/block_figures.hpp"
#include "lessons/files/block_map.hpp"
#include "lessons/files/bytes_figure.hpp"
#include "lessons/files/chapter.hpp"
#include "lessons/files/code_tree.hpp"
#include "scene/layout.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <vector>

namespace huffviz::ui::files {
namespace {

/// The first bytes that a block stands for, and the copies among them.
struct BlockStart {
    struct Copy {
        std::size_t at = 0;
        std::size_t length = 0;
        std::size_t distance = 0;
    };
    std::string bytes;
    std::vector<Copy> copies;
};

BlockStart start_of_block(const ShownFile& shown) {
    constexpr std::size_t most_bytes = 132;
    BlockStart start;
    for (std::uint32_t number = 0; number < shown.part().tokens && start.bytes.size() < most_bytes;) {
        const inspect::Excerpt excerpt = excerpt_of(shown.file(), shown.part_index(), inspect::SeekBy::token, number);
        std::string output = excerpt.recent;
        for (const inspect::PlacedToken& placed : std::span(excerpt.tokens).subspan(excerpt.current)) {
            const inspect::Token& token = placed.token;
            const std::size_t at = start.bytes.size() + output.size() - excerpt.recent.size();
            if (token.symbol < inspect::end_of_block) {
                output += static_cast<char>(token.symbol);
            } else if (token.is_copy() && at < most_bytes) {
                start.copies.push_back({at, token.length, token.distance});
            }
            for (unsigned i = 0; i < token.length; ++i) {
                output += output[output.size() - token.distance];
            }
            ++number;
        }
        start.bytes += output.substr(excerpt.recent.size());
    }
    start.bytes.resize(std::min(start.bytes.size(), most_bytes));
    return start;
}

/// What was packed, one copy, all the copies, and the tree for the symbols that remain.
class OriginalBytes final : public FileChapter {
public:
    OriginalBytes(const Model& model, const ShownFile& shown)
        : FileChapter(model, shown), start_(start_of_block(shown)), trees_(trees_of(shown)) {
        // The clearest copy is a long one that is all in sight, and does not run into itself.
        const auto clarity = [&](const BlockStart::Copy& copy) {
            return std::tuple(copy.distance <= copy.at, copy.length <= copy.distance,
                              copy.at + copy.length <= start_.bytes.size(), copy.length);
        };
        const auto clearest = std::ranges::max_element(start_.copies, {}, clarity);
        if (clearest != start_.copies.end() && clearest->distance <= clearest->at) {
            copy_ = *clearest;
        }
        if (!start_.bytes.empty()) {
            steps_ = copy_ ? std::vector{Step::bytes, Step::one_copy, Step::all_copies}
                           : std::vector{Step::bytes, Step::all_copies};
        }
        steps_.push_back(Step::tree);
    }

    [[nodiscard]] std::size_t last_step() const override { return steps_.size() - 1; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        const inspect::Inspection& file = shown_.file();
        switch (steps_[step]) {
        case Step::bytes: {
            const bool is_all = start_.bytes.size() == file.output_bytes && !file.error;
            return say_(is_all ? "files.original" : "files.original_start",
                        {{"count", start_.bytes.size()}, {"after", count_text(file.file.size())}});
        }
        case Step::one_copy: return say_("files.a_copy", {{"length", copy_->length}, {"distance", copy_->distance}});
        case Step::all_copies:
            return say_(start_.copies.empty() ? "files.no_copies" : "files.all_copies",
                        {{"count", start_.copies.size()}});
        case Step::tree: break;
        }
        return say_(shown_.part().kind == inspect::PartKind::fixed ? "files.fixed_tree" : "files.own_tree");
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        if (steps_[step] == Step::tree) {
            const CodeTree& tree = *tree_in(trees_, inspect::Slot::litlen);
            return beside_parts(inspect::Section::Kind::trees, {main_figure(tree.figure({}, say_, view))}, view);
        }
        const bool is_text = shown_.may_be_text();
        std::vector figures{
            main_figure(page_figure(start_.bytes, tones_at(steps_[step], view.theme), is_text, view.theme)
                            .headed(say_(is_text ? "files.original_title" : "files.pixels_title")))};
        if (const std::string words = hidden_text(start_.bytes, say_); is_text && !words.empty()) {
            figures.push_back(text_figure("spelled", words, {{text_size::note}, view.theme.text}));
        }
        return lay_out(view, figures);
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override { return {open_button(say_)}; }

private:
    enum class Step { bytes, one_copy, all_copies, tree };

    [[nodiscard]] std::vector<std::optional<Tone>> tones_at(Step step, const Theme& theme) const {
        std::vector<std::optional<Tone>> tones(start_.bytes.size());
        const auto light = [&](std::size_t from, std::size_t count, Tone tone) {
            std::ranges::fill(std::span(tones).subspan(from, std::min(count, tones.size() - from)), tone);
        };
        if (step == Step::one_copy) {
            light(copy_->at - copy_->distance, copy_->length, theme.y);
            light(copy_->at, copy_->length, theme.x);
        }
        // Two tones in turn keep neighbouring copies apart.
        for (std::size_t i = 0; step == Step::all_copies && i < start_.copies.size(); ++i) {
            light(start_.copies[i].at, start_.copies[i].length, i % 2 == 0 ? theme.x : theme.z);
        }
        return tones;
    }

    BlockStart start_;
    std::vector<CodeTree> trees_;
    std::optional<BlockStart::Copy> copy_;
    std::vector<Step> steps_;
};

/// The picture, and the coefficients of one of its blocks.
class OriginalPicture final : public FileChapter {
public:
    OriginalPicture(const Model& model, const ShownFile& shown)
        : FileChapter(model, shown), frame_(shown.file().frame), map_(shown) {
        std::size_t last_scan = frame_.scans.size() - 1;
        while (std::ranges::count(frame_.scans[last_scan].members, map_.chosen().component,
                                  &inspect::Scan::Member::component) == 0) {
            --last_scan;
        }
        const inspect::BlockStory story = story_of(frame_, last_scan, map_.chosen());
        if (!story.steps.empty()) {
            block_ = story.steps.back().after;
        }
    }

    [[nodiscard]] std::size_t last_step() const override { return block_ ? 1 : 0; }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step == 1) {
            return say_("files.coefficients", {{"zeros", std::ranges::count(*block_, 0)}});
        }
        const bool is_turned = frame_.orientation.swaps_axes;
        return say_("files.picture", {{"width", is_turned ? frame_.height : frame_.width},
                                      {"height", is_turned ? frame_.width : frame_.height},
                                      {"bytes", count_text(shown_.file().file.size())}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        if (step == 0) {
            return lay_out(view, {map_.picture_figure(view.theme)});
        }
        const inspect::BlockStep whole{.from = 64, .to = 64, .after = *block_};
        return lay_out(view,
                       {if_room(map_.picture_figure(view.theme)),
                        samples_figure(*block_, frame_, map_.chosen().component).headed(say_("files.block_title")),
                        main_figure(zigzag_figure(whole, 0, *block_, say_, view.theme))});
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override { return {open_button(say_)}; }

    [[nodiscard]] Actions click(std::size_t step, Target target) const override {
        if (!BlockMap::is_cell(target)) {
            return FileChapter::click(step, target);
        }
        return {map_.clicked(target.index), Place{"original", 1}};
    }

private:
    const inspect::Frame& frame_;
    BlockMap map_;
    std::optional<inspect::Coefficients> block_; ///< Empty if it lies beyond damage.
};

} // namespace

std::unique_ptr<Chapter> original_bytes_chapter(const Model& model, const ShownFile& shown) {
    return std::make_unique<OriginalBytes>(model, shown);
}

std::unique_ptr<Chapter> original_picture_chapter(const Model& model, const ShownFile& shown) {
    return std::make_unique<OriginalPicture>(model, shown);
}

} // namespace huffviz::ui::files
