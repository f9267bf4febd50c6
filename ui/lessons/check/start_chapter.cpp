#include "codec/message.hpp"
#include "codec/message_text.hpp"
#include "course/writer.hpp"
#include "diagnosis/slips.hpp"
#include "figures/words.hpp"
#include "lessons/check/chapter.hpp"
#include "lessons/check/handing.hpp"
#include "model/formats.hpp"
#include "scene/layout.hpp"

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui::checking {
namespace {

Sample text_sample(std::string title, const std::vector<std::string>& lines, const CheckState& state) {
    return {std::move(title), lines, checking_text(fmt::format("{}", fmt::join(lines, "\n")), state)};
}

/// A file whose last byte was never written.
Sample file_sample(const CheckState& state, const Catalogue& say) {
    const std::string original = "a tall story, told at length";
    std::string file = course::write(*find_format("duke"), original).value().file;
    file.pop_back();
    CheckState with_files = state.without_files();
    with_files.compressed = {"story.hf", std::make_shared<const std::string>(std::move(file))};
    with_files.original = {"story.txt", std::make_shared<const std::string>(original)};
    return {say("check.sample_file"), {"story.hf", "story.txt"}, {with_files, Place{}}};
}

/// The table's own code, with each codeword written backwards.
Sample bits_sample(const Problem& problem, CheckState state, const Catalogue& say) {
    const Message message = typical_message(problem.table);
    state.message = join_message(message, problem.table, problem.counted);
    return {say("check.sample_bits"), {}, checking_text(encode(message, reversed_words(problem.code)).digits, state)};
}

Figure card_figure(const Sample& sample, std::size_t index, const Theme& theme) {
    constexpr Font title_font{text_size::least, Face::bold};
    constexpr Font line_font{text_size::least, Face::mono};
    constexpr float pitch = 16;
    constexpr Size size{164, 8 * pitch + 16};
    const auto draw = [=](Scene& scene, Rect room) {
        const ShapeId id = ShapeId("sample") / index;
        Shape& card = scene.box(id, room.inset(1, 1), {theme.faint, theme.panel}, 8, 1);
        card.layer = Layer::back;
        card.target = {Target::Kind::item, index, "sample"};
        room = room.inset(10, 7);
        scene.text_in(id / "title", room.cut_top(pitch), sample.title, {title_font, theme.x.ink});
        room.cut_top((room.h - px(sample.lines.size()) * pitch) / 2);
        for (std::size_t i = 0; i < sample.lines.size(); ++i) {
            scene.text_in(id / i, room.cut_top(pitch), sample.lines[i], {line_font, theme.text});
        }
    };
    constexpr std::array names{"sample_code", "sample_tree", "sample_ht", "sample_file"};
    return {.name = names.at(index), .sizes = {size}, .draw = draw, .stretch = {1.5F, 1.3F}};
}

class StartChapter final : public BoxChapter, public Clicking {
public:
    StartChapter(const Model& model, std::optional<Notice> error)
        : BoxChapter(model), error_(std::move(error)), samples_(samples_for(*problem_, state_, say_)) {}

    [[nodiscard]] std::size_t last_step() const override { return 0; }
    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        return error_ ? say_(*error_) : say_("check.start");
    }

    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        std::vector<Figure> figures;
        for (std::size_t i = 0; !samples_[i].lines.empty(); ++i) {
            figures.push_back(main_figure(card_figure(samples_[i], i, view.theme)));
            figures.back().most_zoom = 1.7F;
        }
        figures.push_back(if_room(remark(say_("check.start_remark"), view)));
        return lay_out(view, figures);
    }

    [[nodiscard]] Actions click(std::size_t /*step*/, Target target) const override {
        return target.index < samples_.size() ? samples_[target.index].actions : Actions();
    }

private:
    std::optional<Notice> error_;
    std::vector<Sample> samples_;
};

} // namespace

std::vector<Sample> samples_for(const Problem& problem, const CheckState& state, const Catalogue& say) {
    const auto unshown = [](Sample sample) {
        sample.lines.clear();
        return sample;
    };
    return {
        text_sample(say("check.sample_code"),
                    {"char freq code", "a    45   01", "b    13   111", "c    12   110", "d    16   00",
                     "e     9   101", "f     5   100"},
                    state),
        text_sample(say("check.sample_tree"), {"((((a:45, d:16),", "   b:13),", "  c:12),", " e:9)"}, state),
        text_sample(say("check.sample_ht"),
                    {"1  5 6 0 0", "2  2 5 0 0", "3  3 5 0 0", "4  9 6 0 0", "5  5 7 2 3", "6 14 7 1 4", "7 19 0 5 6"},
                    state),
        file_sample(state, say),
        unshown(text_sample(say("check.sample_reversed"),
                            {"a 45 0", "b 13 101", "c 12 001", "d 16 111", "e  9 1011", "f  5 0011"}, state)),
        unshown(text_sample(say("check.sample_ambiguous"), {"A 3 0", "B 1 00", "C 2 1", "D 1 01"}, state)),
        bits_sample(problem, state, say)};
}

std::unique_ptr<Chapter> start_chapter(const Model& model, std::optional<Notice> error) {
    return std::make_unique<StartChapter>(model, std::move(error));
}

} // namespace huffviz::ui::checking
