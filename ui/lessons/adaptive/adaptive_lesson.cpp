#include "adaptive/adaptive_code.hpp"
#include "base/unicode.hpp"
#include "figures/line_chart.hpp"
#include "figures/pseudocode.hpp"
#include "figures/ribbon.hpp"
#include "huffman/huffman.hpp"
#include "lessons/adaptive/beat.hpp"
#include "lessons/contender.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "lessons/parts.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

struct AdaptiveState {
    Adaptation adaptation = Adaptation::fgk;
    bool is_typed = false; ///< Until it is, the message is the text that was counted, or an example.
    std::string message;

    [[nodiscard]] AdaptiveState for_new_table() const { return *this; }
    void keep(Archive& archive) {
        archive.choice("adaptation", adaptation, {adaptation_names[0], adaptation_names[1]});
        archive.flag("is_typed", is_typed);
        archive.typing("message", message);
    }
};

/// The bits after each character, from none, under a Huffman code made for the whole message.
struct StaticBits {
    std::vector<std::size_t> so_far{0};
    std::size_t table = 0; ///< A bit for each node of the tree, to say whether it is a leaf, and each leaf's UTF-8.
};

StaticBits static_bits(const std::u32string& message) {
    std::u32string distinct;
    std::vector<std::uint64_t> counts;
    StaticBits bits;
    for (const char32_t character : message) {
        if (distinct.find(character) == std::u32string::npos) {
            distinct += character;
            counts.push_back(static_cast<std::uint64_t>(std::ranges::count(message, character)));
            bits.table += 8 * to_utf8(character).size();
        }
    }
    bits.table += 2 * distinct.size() - 1;
    const Code code = code_of(huffman(table_of(counts)).value());
    for (const char32_t character : message) {
        bits.so_far.push_back(bits.so_far.back() + code[distinct.find(character)].size());
    }
    return bits;
}

/// The letters that light a beat's lines of pseudocode.
const char* lines_lit(const Beat& beat) {
    constexpr std::array by_kind{"s", "n", "w", "l", "i"};
    return beat.nodes.front() == beat.tree.nyt() ? "su" : by_kind.at(static_cast<std::size_t>(beat.kind));
}

/// The question, the beats of each character, the chart and the conclusion. The receiver's trees grow from the bits
/// alone.
class AdaptiveLesson : public Chapter, public Subject, public Controls, public Marks, public Positions {
public:
    explicit AdaptiveLesson(const Model& model) : Chapter(model), state_(model.states.get<AdaptiveState>()) {
        const bool has_text = problem_->counted && !problem_->counted->text.empty();
        const std::string_view given = state_.is_typed ? std::string_view(state_.message)
                                       : has_text      ? std::string_view(problem_->counted->text)
                                                       : "abracadabra";
        std::string message;
        std::size_t offset = 0;
        while (offset < given.size() && characters_.size() < longest_message) {
            characters_ += next_code_point(given, offset);
            message += to_utf8(characters_.back());
        }
        is_cut_ = offset < given.size();
        sender_ = receiver_ = {Beat{AdaptiveTree(state_.adaptation)}};
        sent_ = adaptive_encode(message, state_.adaptation, {}, recorder(sender_)).value();
        adaptive_decode(sent_.bits, state_.adaptation, {}, recorder(receiver_)).value();
    }

    [[nodiscard]] std::size_t last_step() const override { return characters_.empty() ? 0 : chart_step() + 1; }
    [[nodiscard]] std::string subject() const override {
        return characters_.empty() ? say_("adaptive.title") : symbol_name(sent_.message, say_, 24);
    }
    [[nodiscard]] std::string position(std::size_t step) const override {
        return say_("adaptive.position", {{"n", beat_at(sender_, step).sent}, {"count", characters_.size()}});
    }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step == 0) {
            return say_(characters_.empty() ? "adaptive.ask_empty" : "adaptive.ask");
        }
        if (step == chart_step()) {
            const StaticBits fixed = static_bits(characters_);
            return say_("adaptive.chart", {{"fgk", bits_by(Adaptation::fgk).back()},
                                           {"vitter", bits_by(Adaptation::vitter).back()},
                                           {"static", fixed.so_far.back()},
                                           {"table", fixed.table}});
        }
        return step < chart_step() ? beat_caption(step) : say_("adaptive.conclusion");
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        Scene scene{.size = view.size};
        Rect room = page_room(view);
        if (step == chart_step()) {
            draw_chart(scene, room.inset(0.06F * room.w, 10), view);
            return scene;
        }
        const float line = std::min(view.largest, room.h / 24);
        draw_channel(scene, beat_at(sender_, step), room.cut_top(3.7F * line), view);
        figure(beat_at(sender_, step)).draw_row(scene, room.cut_bottom(2.3F * line), view);
        scene.text_in("row title", room.cut_bottom(1.1F * line), say_("adaptive.row"),
                      {view.heading().font, view.theme.muted, Align::centre});
        room.cut_top(8);
        const char* const lit = step == 0 || step == last_step() ? "" : lines_lit(sender_[step]);
        cut_pseudocode(
            scene, parse_pseudocode(say_(is_vitter() ? "adaptive.vitter_pseudocode" : "adaptive.fgk_pseudocode"), lit),
            room, view);
        scene.line("sides", {room.centre().x, room.y + 8}, {room.centre().x, room.bottom() - 8}, view.theme.rule);
        const auto draw_side = [&](const char* key, const std::vector<Beat>& beats, Rect side) {
            scene.text_in(ShapeId(key) / "title", side.cut_top(1.1F * line), say_(key),
                          {{0.85F * view.largest, Face::bold}, view.theme.text});
            figure(beat_at(beats, step)).draw_tree(scene, key, side, view);
        };
        draw_side("adaptive.sender", sender_, room.cut_left(room.w / 2 - 12));
        room.cut_left(24);
        draw_side("adaptive.receiver", receiver_, room);
        return scene;
    }

    [[nodiscard]] std::vector<Mark> marks() const override {
        std::vector<Mark> marks;
        for (std::size_t step = 1; step < chart_step(); ++step) {
            if (is_settled(step)) {
                marks.push_back({step});
            }
        }
        return marks;
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        const auto adapt = [state = state_](std::size_t tab) {
            return Actions{AdaptiveState{static_cast<Adaptation>(tab), state.is_typed, state.message}, Seek{0}};
        };
        const auto edit = [state = state_](const std::string& text) {
            return Actions{AdaptiveState{state.adaptation, true, text}, Seek{0}};
        };
        std::vector controls{Control::choice(Control::Kind::tabs, "adaptation", "", {"FGK", "Vitter"},
                                             static_cast<std::size_t>(state_.adaptation), adapt),
                             Control::field("message", say_("adaptive.message"),
                                            state_.is_typed ? state_.message : sent_.message, edit)};
        if (is_cut_) {
            controls.push_back(
                {.kind = Control::Kind::label, .name = "cut", .label = say_("adaptive.cut", {{"n", longest_message}})});
        }
        return controls;
    }

private:
    using Kind = AdaptiveTree::Step::Kind;
    static constexpr std::size_t longest_message = 120;

    static const Beat& beat_at(const std::vector<Beat>& beats, std::size_t step) {
        return beats[std::min(step, beats.size() - 1)];
    }
    [[nodiscard]] BeatFigure figure(const Beat& beat) const { return {beat, sender_.back().tree.size(), say_}; }
    [[nodiscard]] std::size_t chart_step() const { return sender_.size(); }
    [[nodiscard]] bool is_vitter() const { return state_.adaptation == Adaptation::vitter; }
    [[nodiscard]] bool is_settled(std::size_t step) const {
        return step + 1 == chart_step() || sender_[step + 1].kind == Kind::send;
    }
    [[nodiscard]] std::string name_at(std::size_t position) const {
        return symbol_name(to_utf8(characters_[position]), say_);
    }
    [[nodiscard]] std::vector<std::size_t> bits_by(Adaptation adaptation) const {
        return adaptive_encode(sent_.message, adaptation)->starts;
    }

    [[nodiscard]] std::string beat_caption(std::size_t step) const {
        const Beat& beat = sender_[step];
        const AdaptiveTree& tree = beat.tree;
        const AdaptiveTree::Node node = beat.nodes.front();
        const Fact symbol("symbol", name_at(beat.sent - 1));
        const std::vector<Fact> move{{"from", figure(beat).number_at(beat.from)},
                                     {"to", figure(beat).number_at(tree.place(node))},
                                     {"weight", tree.weight(node)},
                                     {"more", tree.weight(node) + 1}};
        switch (beat.kind) {
        case Kind::send:
            return say_(step == 1            ? "adaptive.send_first"
                        : node == tree.nyt() ? "adaptive.send_new"
                                             : "adaptive.send",
                        {symbol, {"path", tree.path(node)}});
        case Kind::split: return say_("adaptive.split", {symbol});
        case Kind::swap: return say_(is_vitter() ? "adaptive.swap_leaves" : "adaptive.swap", move);
        case Kind::slide: return say_(tree.is_leaf(node) ? "adaptive.slide_leaf" : "adaptive.slide_merged", move);
        case Kind::increment: break;
        }
        std::string numbers;
        for (const AdaptiveTree::Node gained : beat.nodes) {
            numbers += (numbers.empty() ? "" : say_("adaptive.comma")) + figure(beat).number_at(tree.place(gained));
        }
        return say_(is_settled(step) ? "adaptive.settled" : "adaptive.gain", {{"nodes", numbers}});
    }

    /// The message, and under it the bits sent so far. Those that spell a new character stand out.
    void draw_channel(Scene& scene, const Beat& beat, Rect room, const View& view) const {
        const auto chip = [&](std::size_t i) {
            return Chip{.label = name_at(i),
                        .tone = i + 1 == beat.sent ? std::optional(view.theme.x) : std::nullopt,
                        .waiting = i >= beat.sent};
        };
        draw_chips(scene, "message", characters_.size(), chip, beat.sent - std::min<std::size_t>(beat.sent, 1),
                   room.cut_top(0.35F * room.h), view);
        const auto accent = [&](std::size_t bit) {
            const auto i =
                static_cast<std::size_t>(std::ranges::upper_bound(sent_.starts, bit) - sent_.starts.begin()) - 1;
            const bool spells = characters_.find(characters_[i]) == i &&
                                bit + 8 * to_utf8(characters_[i]).size() >= sent_.starts[i + 1];
            return spells ? std::optional(view.theme.y.ink) : std::nullopt;
        };
        room.cut_top(4);
        draw_ribbon(scene,
                    {.id = "bits",
                     .digits = std::string_view(sent_.bits).substr(0, sent_.starts[beat.sent]),
                     .starts = std::span(sent_.starts).first(beat.sent + 1),
                     .group = chip,
                     .accent = accent,
                     .cursor = sent_.starts[beat.sent],
                     .longest = sent_.bits.size()},
                    room, view);
    }

    void draw_chart(Scene& scene, Rect room, const View& view) const {
        LineChart chart{.id = "bits so far",
                        .title = say_("adaptive.bits_so_far"),
                        .x_title = say_("adaptive.characters"),
                        .last = characters_.size()};
        const auto add = [&](const std::string& name, Colour ink, const std::vector<std::size_t>& bits,
                             std::size_t ahead, bool dashed) {
            Curve curve{.name = name + "  " + std::to_string(ahead + bits.back()), .ink = ink, .dashed = dashed};
            for (const std::size_t count : bits) {
                curve.values.push_back(static_cast<double>(ahead + count));
            }
            chart.high = std::max(chart.high, curve.values.back());
            chart.curves.push_back(std::move(curve));
        };
        const StaticBits fixed = static_bits(characters_);
        add(say_("adaptive.static_alone"), view.theme.muted, fixed.so_far, 0, true);
        add(say_("adaptive.static_with_table"), view.theme.z.ink, fixed.so_far, fixed.table, true);
        add("FGK", view.theme.x.ink, bits_by(Adaptation::fgk), 0, false);
        add("Vitter", view.theme.y.ink, bits_by(Adaptation::vitter), 0, false);
        draw_line_chart(scene, chart, room, view);
    }

    AdaptiveState state_;
    std::u32string characters_;
    bool is_cut_ = false;
    Transmission sent_;
    std::vector<Beat> sender_; ///< By step.
    std::vector<Beat> receiver_;
};

} // namespace

LessonKind adaptive_lesson() {
    const auto needs = [](const Work& work) {
        const bool sends_text = work.problem->counted && !work.states.get<AdaptiveState>().is_typed;
        return Needs{.table = sends_text, .text = sends_text};
    };
    return {.name = "adaptive",
            .title = "adaptive.title",
            .contents = one_chapter<make_chapter<AdaptiveLesson>>,
            .keep = kept<AdaptiveState>,
            .needs = needs,
            .is_extra = true,
            .uses_table = false};
}

Place old_adaptive_place(Model& /*model*/, const OldPlace& old) {
    return {.offset = old.step};
}

} // namespace huffviz::ui
