#include "figures/words.hpp"
#include "lessons/practice/figures.hpp"
#include "lessons/practice/tiles.hpp"
#include "practice/candidates.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

/// The tree of a short binary code, with its fault in red: a codeword above another, or a branch that none takes.
class CandidateTree {
public:
    CandidateTree(Code code, const Grade& fault)
        : code_(std::move(code)), unused_(fault.fact("unused")), prefix_(fault.fact("prefix")), nodes_{unused_} {
        for (const std::string& word : code_) {
            depth_ = std::max(depth_, word.size());
            for (std::size_t length = 0; length <= word.size(); ++length) {
                nodes_.insert(word.substr(0, length));
            }
        }
    }

    [[nodiscard]] Size size() const {
        return {leaves_below("") * (box_of(depth_).w + 2), px(depth_ + 1) * (box_of(depth_).h + 3)};
    }

    void draw(Scene& scene, ShapeId id, Rect room, const Theme& theme) const {
        for (const std::string& path : nodes_) {
            const ShapeId node = id / path.size() / path;
            const Point at = place(path, room);
            const bool is_unused = !path.empty() && path == unused_;
            const Tone tone = is_unused || (!path.empty() && path == prefix_) ? theme.bad : theme.plain();
            if (!path.empty()) {
                const Point parent = place(path.substr(0, path.size() - 1), room);
                scene.line(node / "edge", parent, at, is_unused ? tone.ink : theme.text, 1.2F).dashed = is_unused;
            }
            if (is_unused || std::ranges::count(code_, path) != 0) {
                scene.box(node, Rect::around(at, box_of(path.size())), tone, 3, 1).dashed = is_unused;
                scene.text(node / "word", at, path, {font, tone.ink, Align::centre});
            } else {
                scene.box(node, Rect::around(at, {6, 6}), {theme.text, theme.text}, 3);
            }
        }
    }

private:
    static constexpr Font font{text_size::least, Face::mono_bold};

    static Size box_of(std::size_t digits) { return {font.size * (0.62F * px(digits) + 0.6F), font.size * 1.35F}; }

    [[nodiscard]] float leaves_where(const auto& counts) const {
        return px(std::ranges::count_if(nodes_, [&](const std::string& node) {
            return counts(node) && !nodes_.contains(node + '0') && !nodes_.contains(node + '1');
        }));
    }
    [[nodiscard]] float leaves_below(const std::string& path) const {
        return leaves_where([&](const std::string& node) { return node.starts_with(path); });
    }
    [[nodiscard]] Point place(const std::string& path, Rect room) const {
        const float before = leaves_where([&](const std::string& node) { return node < path; });
        return {room.x + room.w * (before + leaves_below(path) / 2) / leaves_below(""),
                room.y + room.h * (px(path.size()) + 0.5F) / px(depth_ + 1)};
    }

    Code code_;
    std::string unused_;
    std::string prefix_;
    std::set<std::string> nodes_; ///< Each is named by its path, so they are sorted from left to right.
    std::size_t depth_ = 0;
};

} // namespace

Figure ExerciseFigures::candidates(std::string_view chosen, std::string_view judged) const {
    constexpr Font font{text_size::least, Face::mono};
    constexpr float letter_width = 20;
    constexpr float padding = 8;
    std::vector<std::string> lines;
    std::vector<Tone> tones;
    float widest = 0;
    for (std::size_t i = 0; i < exercise.candidates.size(); ++i) {
        lines.push_back(fmt::to_string(fmt::join(exercise.candidates[i], ", ")));
        widest = std::max(widest, text_width(lines.back(), font));
        const Tone verdict = why_not_huffman(exercise.candidates[i]) ? view.theme.bad : view.theme.z;
        tones.push_back(names_candidate(judged, i) ? verdict : names_candidate(chosen, i) ? view.theme.x : outline());
    }
    const auto draw = [=, ink = view.theme.text](Scene& scene, std::size_t i, Rect place) {
        const ShapeId id = ShapeId("candidate") / i;
        scene.box(id, place.inset(2, 2), tones[i], 4, 1).target = {Target::Kind::item, i, "candidate"};
        place = place.inset(padding, 3);
        scene.text_in(id / "letter", place.cut_left(letter_width), std::string(candidate_letters.substr(i, 1)),
                      {{text_size::note, Face::bold}, tones[i].ink});
        scene.text_in(id / "code", place, lines[i], {font, ink});
    };
    Figure figure = tile_figure("candidates", lines.size(), {letter_width + widest + 2 * padding + 1, 28}, draw);
    figure.stretch = {1.3F, 2};
    return figure;
}

Figure ExerciseFigures::candidate_tree(std::size_t index) const {
    constexpr float gap = 6;
    const std::string letter(candidate_letters.substr(index, 1));
    const std::optional<Notice> fault = why_not_huffman(exercise.candidates[index]);
    const CandidateTree tree(exercise.candidates[index], {.notice = fault.value_or(Notice{})});
    const std::string why = fault ? say(*fault) : say("practice.candidate_possible");
    const Figure words =
        text_figure("why " + letter, say("practice.about_candidate", {{"letter", letter}, {"text", why}}),
                    {{text_size::least}, (fault ? view.theme.bad : view.theme.z).ink, Align::centre});
    const Size text = words.sizes.back();
    const Size beside{tree.size().w + gap + text.w, std::max(tree.size().h, text.h)};
    const Size above{std::max(tree.size().w, text.w), tree.size().h + gap + text.h};
    const auto draw = [=, theme = view.theme](Scene& scene, Rect room) {
        const bool is_above = room.h + 1 >= above.h;
        words.draw(scene, is_above ? room.cut_bottom(text.h) : room.cut_right(text.w));
        is_above ? room.cut_bottom(gap) : room.cut_right(gap);
        tree.draw(scene, ShapeId("candidate tree") / index, room, theme);
    };
    return {.name = "candidate_" + std::string(1, static_cast<char>('a' + index)),
            .sizes = {beside, above},
            .draw = draw,
            .stretch = {1.2F, 1.2F}};
}

} // namespace huffviz::ui
