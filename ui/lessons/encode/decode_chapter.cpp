#include "base/unicode.hpp"
#include "figures/words.hpp"
#include "lessons/encode/coding_chapter.hpp"
#include "scene/layout.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// A step per digit that the tree can follow, then one that gives the result or explains the fault.
class DecodeChapter : public CodingChapter, public Marks, public Clicking {
public:
    explicit DecodeChapter(const Model& model)
        : CodingChapter(model), typed_(model.document.bits),
          received_(decode(typed_.value_or(sent_.digits), code(), arity())) {
        // Digits that were flipped by a click are a damaged copy however many they are. Typed ones count as a damaged
        // copy of the message's if few enough differ.
        const bool was_typed =
            typed_ && !received_.digits.empty() && state_.unflipped.size() == received_.digits.size();
        if (!was_typed) {
            state_.unflipped.clear();
        }
        original_ = was_typed ? decode(state_.unflipped, code(), arity()) : sent_;
        for (std::size_t i = 0; received_.digits.size() == original_.digits.size() && i < original_.digits.size();
             ++i) {
            flips_ += received_.digits[i] != original_.digits[i] ? 1U : 0U;
        }
        if (flips_ > 0 && (was_typed || flips_ <= std::max<std::size_t>(3, original_.digits.size() / 4))) {
            damage_ = damage_between(original_, received_);
        }
    }

    [[nodiscard]] std::size_t last_step() const override {
        return received_.digits.empty() ? 0 : received_.followed + 1;
    }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step == 0) {
            return received_.digits.empty()
                       ? say_("encode.no_bits")
                       : say_("encode.decode_start", {{"length", amount(received_.digits.size())}});
        }
        if (step == last_step()) {
            return closing_caption();
        }
        const char digit = received_.digits[step - 1];
        const std::string turn = say_(arity() > 2    ? "encode.take_branch"
                                      : digit == '0' ? "encode.go_left"
                                                     : "encode.go_right",
                                      {{"digit", std::string(1, digit)}});
        const std::string move = path_at(step).size() == 1 ? say_("encode.from_root", {{"move", turn}}) : turn;
        const Fact path{"path", shortened(path_at(step), 40)};
        const std::optional<SymbolIndex> symbol = symbol_at(step);
        return symbol ? say_("encode.at_leaf", {{"move", move}, path, {"symbol", name_of(*symbol)}})
                      : say_("encode.at_fork", {{"move", move}, path});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        const bool closing = step > received_.followed;
        const Tone tone = closing && received_.fault ? view.theme.bad : view.theme.x;
        const NodeId marked = closing && !received_.fault ? NodeId::none : node_at(path_at(step));
        // The last step looks back at where things went wrong.
        const bool looks_back = closing && damage_ && !received_.fault;
        const std::size_t cursor = looks_back ? received_.starts[damage_->first + damage_->added] : step;
        std::vector<StreamRow> rows;
        if (damage_) {
            rows.push_back(sent_row(cursor, view));
        }
        rows.push_back(received_row(step, cursor, tone, view));
        rows.push_back(decoded_row(step, cursor, view));
        const float length = px(received_.digits.size()) * digit_width(received_.message) + 2 * ellipsis_width;
        std::vector figures{main_figure(ringed(code_tree(marked, tone), view)),
                            main_figure(streams_figure(std::move(rows), length, damage_ ? 2 : 1, view.theme))};
        if (closing && !damage_ && !received_.fault && view.interactive) {
            const TextStyle style{{text_size::least, Face::medium}, view.theme.x.ink, Align::centre};
            figures.push_back(if_room(text_figure("hint", say_("encode.flip_hint"), style).in_own_row()));
        }
        return lay_out(view, figures);
    }

    [[nodiscard]] std::vector<Mark> marks() const override {
        std::vector<Mark> marks;
        for (const std::size_t end : std::span(received_.starts).subspan(1)) {
            marks.push_back({end});
        }
        return marks;
    }

    [[nodiscard]] Actions click(std::size_t /*step*/, Target target) const override {
        if (target.kind != Target::Kind::item) {
            return {};
        }
        const bool is_own = !damage_ && received_.digits != sent_.digits;
        return flip(received_.digits, target.index, is_own ? received_.digits : state_.unflipped);
    }

private:
    /// How many symbols the first digits give.
    [[nodiscard]] std::size_t emitted_by(std::size_t digits) const {
        return static_cast<std::size_t>(std::ranges::upper_bound(received_.starts, digits) - received_.starts.begin()) -
               1;
    }

    /// The digits from the root to the marker. It rests on a leaf for the step that emits it.
    [[nodiscard]] std::string_view path_at(std::size_t step) const {
        const std::size_t start = received_.starts[emitted_by(step - std::min<std::size_t>(step, 1))];
        return std::string_view(received_.digits).substr(start, std::min(step, received_.followed) - start);
    }

    [[nodiscard]] std::optional<SymbolIndex> symbol_at(std::size_t step) const override {
        const std::size_t emitted = emitted_by(step);
        return step > 0 && received_.starts[emitted] == step ? std::optional(received_.message[emitted - 1])
                                                             : std::nullopt;
    }

    [[nodiscard]] std::optional<Tone> tone_of(std::size_t index, std::size_t step, const View& view) const {
        if (damage_ && index >= damage_->first && index < damage_->first + damage_->added) {
            return view.theme.y;
        }
        return received_.starts[index + 1] == step ? std::optional(view.theme.x) : std::nullopt;
    }

    /// As message_text, except that a space does not set every letter apart: hello␣there.
    [[nodiscard]] std::string spelled(const Message& message, std::size_t most) const {
        std::string letters;
        const std::size_t shown = std::min(message.size(), most);
        for (const SymbolIndex symbol : std::span(message).first(shown)) {
            letters += chip_of(symbol, std::nullopt).label;
        }
        const bool reads_well = shown > 0 && characters(letters).size() == shown;
        return reads_well ? letters + (shown < message.size() ? "…" : "") : message_text(message, table(), say_, most);
    }

    [[nodiscard]] std::string closing_caption() const {
        if (received_.fault) {
            const std::string fault = say_(with_symbol_named(received_.fault->notice, say_));
            return damage_ ? say_("encode.damage_fault", {{"flips", amount(flips_)}, {"fault", fault}}) : fault;
        }
        if (!damage_ || original_.fault) {
            return say_("encode.decode_done",
                        {{"length", amount(received_.digits.size())}, {"message", spelled(received_.message, 24)}});
        }
        const auto part = [&](const Coded& coded, std::size_t count) {
            const auto symbols = std::span(coded.message).subspan(damage_->first, count);
            return spelled({symbols.begin(), symbols.end()}, 12);
        };
        const bool at_end = damage_->first + damage_->removed == original_.message.size();
        return say_(at_end ? "encode.damage_to_end" : "encode.damage_heals",
                    {{"flips", amount(flips_)},
                     {"sent", part(original_, damage_->removed)},
                     {"received", part(received_, damage_->added)}});
    }

    [[nodiscard]] std::vector<Control> editors() const override {
        const auto receive = [message = typed_message_, state = state_](const std::optional<std::string>& digits) {
            Actions actions{SetMessage{message, digits}, seek_end};
            if (!state.unflipped.empty()) {
                actions.insert(actions.begin(), EncodeState{state.code});
            }
            return actions;
        };
        // First the flips are undone, and then the typing.
        const bool undoes_flips = damage_ && !state_.unflipped.empty();
        Control restore = Control::button("restore", say_("encode.restore"),
                                          receive(undoes_flips ? std::optional(state_.unflipped) : std::nullopt));
        restore.enabled = typed_.has_value();
        return {Control::field("bits", say_(arity() == 2 ? "encode.bits" : "encode.digits"),
                               typed_.value_or(sent_.digits), receive),
                restore};
    }

    [[nodiscard]] StreamRow sent_row(std::size_t cursor, const View& view) const {
        const Ribbon ribbon{.id = "sent",
                            .digits = original_.digits,
                            .starts = original_.starts,
                            .group = [this](std::size_t i) { return chip_of(original_.message[i], std::nullopt); },
                            .cursor = cursor,
                            .longest = original_.digits.size(),
                            .least_pitch = digit_width(received_.message)};
        return {"sent", say_("encode.sent"), amount(original_.digits.size()),
                [ribbon, &view](Scene& scene, Rect room) { draw_ribbon(scene, ribbon, room, view); }};
    }

    [[nodiscard]] StreamRow received_row(std::size_t step, std::size_t cursor, Tone tone, const View& view) const {
        const auto draw = [=, this, &view](Scene& scene, Rect room) {
            const std::size_t read = std::min(step, received_.fault ? received_.fault->last : received_.followed);
            const std::size_t emitted = emitted_by(read);
            std::vector<std::size_t> starts(received_.starts.begin(),
                                            received_.starts.begin() + static_cast<std::ptrdiff_t>(emitted) + 1);
            if (read > received_.starts[emitted]) {
                starts.push_back(read);
            }
            const auto group = [&](std::size_t i) {
                return i < emitted ? chip_of(received_.message[i], tone_of(i, step, view))
                                   : Chip{step == last_step() ? "✗" : "?", tone};
            };
            const auto accent = [&](std::size_t i) -> std::optional<Colour> {
                if (damage_ && received_.digits[i] != original_.digits[i]) {
                    return view.theme.bad.ink;
                }
                return i + 1 == step ? std::optional(tone.ink) : std::nullopt;
            };
            draw_ribbon(scene,
                        {.id = "stream",
                         .digits = received_.digits,
                         .starts = starts,
                         .group = group,
                         .accent = accent,
                         .cursor = cursor,
                         .longest = received_.digits.size(),
                         .clickable = true,
                         .least_pitch = digit_width(received_.message)},
                        room, view);
        };
        return {"stream", say_("encode.received"), amount(received_.digits.size()), draw};
    }

    [[nodiscard]] StreamRow decoded_row(std::size_t step, std::size_t cursor, const View& view) const {
        const auto draw = [=, this, &view](Scene& scene, Rect room) {
            const auto chip = [&](std::size_t i) {
                return Chip{name_of(received_.message[i]), tone_of(i, step, view), received_.message[i]};
            };
            draw_chips(scene, "decoded", emitted_by(std::min(step, received_.followed)), chip, emitted_by(cursor), room,
                       view);
            if (step == 0 && !received_.digits.empty()) {
                const auto unknown = [](std::size_t) { return Chip{.label = "?", .waiting = true}; };
                draw_chips(scene, "unknown", 1, unknown, 0, room, view);
            }
        };
        return {"decoded", say_("encode.decoded"), "", draw};
    }

    std::optional<std::string> typed_;
    Coded received_;
    Coded original_; ///< What the received digits are held against.
    std::size_t flips_ = 0;
    std::optional<Damage> damage_;
};

} // namespace

std::unique_ptr<Chapter> make_decode_chapter(const Model& model) {
    return std::make_unique<DecodeChapter>(model);
}

} // namespace huffviz::ui
