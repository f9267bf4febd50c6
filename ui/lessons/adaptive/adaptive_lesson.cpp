#include "base/unicode.hpp"
#include "figures/line_chart.hpp"
#include "huffman/huffman.hpp"
#include "lessons/adaptive/sending.hpp"
#include "lessons/adaptive/state.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "scene/layout.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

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

/// What all the chapters share: the message, and the field that changes it.
class AdaptiveChapter : public Chapter, public Subject, public Controls {
public:
    /// Typing goes to the chapter `start`.
    AdaptiveChapter(const Model& model, const char* start)
        : Chapter(model), state_(model.states.get<AdaptiveState>()), start_(start) {
        const bool has_text = problem_->counted && !problem_->counted->text.empty();
        const std::string_view given = state_.is_typed ? std::string_view(state_.message)
                                       : has_text      ? std::string_view(problem_->counted->text)
                                                       : "abracadabra";
        std::size_t offset = 0;
        while (offset < given.size() && characters_.size() < longest_message) {
            characters_ += next_code_point(given, offset);
        }
        is_cut_ = offset < given.size();
    }

    [[nodiscard]] std::string subject() const override {
        return characters_.empty() ? say_("adaptive.title") : symbol_name(utf8_of(characters_), say_, 24);
    }

    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override {
        const auto edit = [start = start_](const std::string& text) {
            return Actions{AdaptiveState{true, text}, Place{start}};
        };
        std::vector controls{Control::field("message", say_("adaptive.message"),
                                            state_.is_typed ? state_.message : utf8_of(characters_), edit)};
        if (is_cut_) {
            controls.push_back(
                {.kind = Control::Kind::label, .name = "cut", .label = say_("adaptive.cut", {{"n", longest_message}})});
        }
        return controls;
    }

protected:
    [[nodiscard]] std::vector<std::size_t> bits_by(Adaptation adaptation) const {
        return adaptive_encode(utf8_of(characters_), adaptation)->starts;
    }

    /// The bits sent so far by FGK and by a static code, and by Vitter's algorithm once it is known.
    [[nodiscard]] Scene chart_scene(bool with_vitter, const View& view) const {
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
        if (with_vitter) {
            add("Vitter", view.theme.y.ink, bits_by(Adaptation::vitter), 0, false);
        }
        return lay_out(view, {line_chart_figure(std::move(chart), view.theme)});
    }

    std::u32string characters_;

private:
    static constexpr std::size_t longest_message = 120;

    AdaptiveState state_;
    const char* start_;
    bool is_cut_ = false;
};

class AdaptiveQuestion final : public AdaptiveChapter {
public:
    explicit AdaptiveQuestion(const Model& model)
        : AdaptiveChapter(model, "question"), sending_(characters_, Adaptation::fgk, say_) {}

    [[nodiscard]] std::size_t last_step() const override { return 0; }
    [[nodiscard]] std::string caption(std::size_t /*step*/) const override {
        return say_(characters_.empty() ? "adaptive.ask_empty" : "adaptive.ask");
    }
    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override { return sending_.scene(0, view); }

private:
    Sending sending_;
};

/// Introduces an algorithm and runs it. Vitter's, which is a detour, ends with a chart of its own.
template <Adaptation adaptation>
class AdaptiveRun final : public AdaptiveChapter, public Marks, public Positions {
public:
    explicit AdaptiveRun(const Model& model)
        : AdaptiveChapter(model, is_vitter ? "vitter" : "question"), sending_(characters_, adaptation, say_) {}

    [[nodiscard]] std::size_t last_step() const override { return sending_.last_step() + (is_vitter ? 1 : 0); }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step > sending_.last_step()) {
            return say_("adaptive.vitter_chart",
                        {{"fgk", bits_by(Adaptation::fgk).back()}, {"vitter", bits_by(Adaptation::vitter).back()}});
        }
        return step > 0 ? sending_.caption(step) : say_(is_vitter ? "adaptive.vitter_start" : "adaptive.fgk_start");
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        return step > sending_.last_step() ? chart_scene(true, view) : sending_.scene(step, view);
    }

    [[nodiscard]] std::string position(std::size_t step) const override {
        const std::size_t sent = sending_.characters_sent(std::min(step, sending_.last_step()));
        return sent == 0 ? "" : say_("adaptive.position", {{"n", sent}, {"count", characters_.size()}});
    }

    [[nodiscard]] std::vector<Mark> marks() const override {
        std::vector<Mark> marks;
        for (std::size_t step = 1; step <= sending_.last_step(); ++step) {
            if (sending_.is_settled(step)) {
                marks.push_back({step});
            }
        }
        return marks;
    }

private:
    static constexpr bool is_vitter = adaptation == Adaptation::vitter;

    Sending sending_;
};

/// FGK's bits beside a static code's, and the conclusion.
class AdaptiveChart final : public AdaptiveChapter {
public:
    explicit AdaptiveChart(const Model& model) : AdaptiveChapter(model, "question") {}

    [[nodiscard]] std::size_t last_step() const override { return 1; }
    [[nodiscard]] std::string caption(std::size_t step) const override {
        const StaticBits fixed = static_bits(characters_);
        return say_(
            step == 0 ? "adaptive.chart" : "adaptive.conclusion",
            {{"fgk", bits_by(Adaptation::fgk).back()}, {"static", fixed.so_far.back()}, {"table", fixed.table}});
    }
    [[nodiscard]] Scene scene(std::size_t /*step*/, const View& view) const override {
        return chart_scene(false, view);
    }
};

Contents adaptive_contents(const Model& model) {
    const Catalogue& say = model.say();
    const ChapterEntry question{
        .name = "question", .title = say("adaptive.question"), .make = make_chapter<AdaptiveQuestion>};
    if (const auto state = model.states.get<AdaptiveState>(); state.is_typed && state.message.empty()) {
        return {question};
    }
    return {
        question,
        {.name = "fgk", .title = "FGK", .make = make_chapter<AdaptiveRun<Adaptation::fgk>>, .counts_on = true},
        {.name = "chart", .title = say("adaptive.chart_tab"), .make = make_chapter<AdaptiveChart>, .counts_on = true},
        {.name = "vitter",
         .title = say("adaptive.vitter_tab"),
         .make = make_chapter<AdaptiveRun<Adaptation::vitter>>,
         .is_aside = true}};
}

} // namespace

LessonKind adaptive_lesson() {
    const auto needs = [](const Work& work) {
        const bool sends_text = work.problem->counted && !work.states.get<AdaptiveState>().is_typed;
        return Needs{.table = sends_text, .text = sends_text};
    };
    return {.name = "adaptive",
            .title = "adaptive.title",
            .contents = adaptive_contents,
            .keep = kept<AdaptiveState>,
            .needs = needs,
            .is_extra = true,
            .uses_table = false};
}

/// The steps were the question, the run of the chosen algorithm, the chart and the conclusion.
Place old_adaptive_place(Model& model, const OldPlace& old) {
    Adaptation adaptation = Adaptation::fgk;
    old.view.choice("adaptation", adaptation, {adaptation_names[0], adaptation_names[1]});
    if (adaptation == Adaptation::vitter) {
        const bool is_conclusion = old.step > AdaptiveRun<Adaptation::vitter>(model).last_step();
        return is_conclusion ? Place{"chart", 1} : Place{"vitter", old.step};
    }
    const std::size_t last_of_run = AdaptiveRun<Adaptation::fgk>(model).last_step();
    if (old.step > last_of_run) {
        return {"chart", old.step - last_of_run - 1};
    }
    return old.step == 0 ? Place{"question"} : Place{"fgk", old.step};
}

} // namespace huffviz::ui
