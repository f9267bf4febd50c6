#include "base/unicode.hpp"
#include "codec/message_text.hpp"
#include "lessons/encode/coding_lesson.hpp"
#include "lessons/list.hpp"
#include "lessons/old_places.hpp"
#include "text/spelling.hpp"
#include "text/verdict_text.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

constexpr std::size_t byte_bits = 8;

/// A step per symbol, one that packs the bits into bytes, and one that concludes or explains the fault.
class EncodeLesson : public CodingLesson {
public:
    explicit EncodeLesson(const Model& model)
        : CodingLesson(model), fixed_(encode(sent_.message, fixed_code(table().size(), arity()))) {
        if (arity() == 2 && !sent_.fault) {
            padded_ = sent_.digits + std::string((byte_bits - sent_.digits.size() % byte_bits) % byte_bits, '0');
            for (std::size_t start = 0; start <= padded_.size(); start += byte_bits) {
                byte_starts_.push_back(start);
            }
        }
    }

    [[nodiscard]] std::size_t last_step() const override {
        return symbols_.empty() ? 0 : count() + (padded_.empty() ? 1 : 2);
    }

    [[nodiscard]] std::string caption(std::size_t step) const override {
        if (step == 0) {
            return say_(symbols_.empty() ? "encode.no_message" : is_fixed() ? "encode.start_fixed" : "encode.start");
        }
        if (const std::optional<SymbolIndex> symbol = symbol_at(step)) {
            return say_("encode.symbol", {{"symbol", name_of(*symbol)},
                                          {"word", shortened(code()[*symbol], 40)},
                                          {"length", amount(sent_.starts[step])}});
        }
        if (sent_.fault) {
            return say_(with_symbol_named(sent_.fault->notice, say_));
        }
        if (step == last_step()) {
            return say_(conclusion(),
                        {{"length", amount(sent_.digits.size())}, {"fixed", count_text(fixed_.digits.size())}});
        }
        const std::size_t padding = padded_.size() - sent_.digits.size();
        return say_(padding == 0 ? "encode.packed_exactly" : "encode.packed",
                    {{"length", amount(sent_.digits.size())},
                     {"bytes", count_text(padded_.size() / byte_bits)},
                     {"padding", padding}});
    }

    [[nodiscard]] Scene scene(std::size_t step, const View& view) const override {
        Scene scene{.size = view.size};
        Rect area = view.area().inset(28, 10);
        const bool packs = step > count() && !padded_.empty();
        Rect rows = cut_rows(scene, area, rows_height((is_fixed() ? 1U : 2U) + (packs ? 1U : 0U), view), view);
        const std::optional<SymbolIndex> symbol = symbol_at(step);
        draw_tree(scene, code_figure(symbol ? leaf_of(*symbol) : NodeId::none, view.theme.x), area, view);
        draw_message(scene, rows, step, view);
        const std::optional<Rect> fixed =
            is_fixed() ? std::nullopt
                       : draw_stream(scene, rows, "fixed stream", say_("compare.fixed"), fixed_, step, view);
        const std::optional<Rect> sent = draw_stream(scene, rows, "stream", code_name(), sent_, step, view);
        if (packs) {
            draw_bytes(scene, rows, view);
        }
        if (step == last_step() && !sent_.fault && sent && fixed && sent_.digits.size() < fixed_.digits.size()) {
            draw_saving(scene, {sent->right(), sent->y, fixed->right() - sent->right(), sent->h}, view);
        }
        return scene;
    }

    [[nodiscard]] Actions click(std::size_t /*step*/, Target target) const override {
        return target.kind == Target::Kind::item ? flip(sent_.digits, target.index) : Actions{};
    }

private:
    [[nodiscard]] std::size_t count() const { return sent_.message.size(); }
    [[nodiscard]] bool is_fixed() const { return state_.code == EncodeState::Using::fixed; }
    [[nodiscard]] const char* conclusion() const {
        if (state_.code != EncodeState::Using::huffman) {
            return is_fixed() ? "encode.done_fixed" : "encode.done_mine";
        }
        const std::size_t length = sent_.digits.size();
        return length < fixed_.digits.size()   ? "encode.shorter"
               : length > fixed_.digits.size() ? "encode.longer"
                                               : "encode.as_long";
    }
    [[nodiscard]] std::size_t longest() const {
        return std::max({sent_.digits.size(), fixed_.digits.size(), padded_.size()});
    }

    [[nodiscard]] std::optional<SymbolIndex> symbol_at(std::size_t step) const override {
        return step >= 1 && step <= count() ? std::optional(sent_.message[step - 1]) : std::nullopt;
    }

    [[nodiscard]] std::vector<Control> editors() const override {
        const std::string text =
            typed_message_ ? *typed_message_ : valid_utf8(join_message(sent_.message, table(), problem_->counted));
        return {Control::field("message", say_("encode.message"), text, [](const std::string& typed) {
            return Actions{SetMessage{typed, std::nullopt}, seek_end};
        })};
    }

    void draw_message(Scene& scene, Rect& rows, std::size_t step, const View& view) const {
        const auto chip = [&](std::size_t i) {
            const bool current = i + 1 == step;
            return Chip{symbol_name(symbols_[i], say_),
                        current ? std::optional(i < count() ? view.theme.x : view.theme.bad) : std::nullopt,
                        i < count() ? std::optional(sent_.message[i]) : std::nullopt, i >= step};
        };
        const Rect row = cut_row(scene, rows, chips_height(view), "message", say_("encode.message"), "", view);
        draw_chips(scene, "message", symbols_.size(), chip, step - std::min<std::size_t>(step, 1), row, view);
    }

    std::optional<Rect> draw_stream(Scene& scene, Rect& rows, ShapeId id, const std::string& name, const Coded& coded,
                                    std::size_t step, const View& view) const {
        const std::size_t done = std::min(step, count());
        const std::size_t length = coded.starts[done];
        const auto group = [&](std::size_t i) {
            return chip_of(coded.message[i], i + 1 == step ? std::optional(view.theme.x) : std::nullopt);
        };
        return draw_ribbon(scene,
                           {.id = id,
                            .digits = std::string_view(coded.digits).substr(0, length),
                            .starts = std::span(coded.starts).first(done + 1),
                            .group = group,
                            .cursor = length,
                            .longest = longest(),
                            .clickable = &coded == &sent_},
                           cut_row(scene, rows, ribbon_height(view), id, name,
                                   step == 0 ? amount_text("?", arity(), say_) : amount(length), view),
                           view);
    }

    /// Outlines the place of the digits that the fixed length needs and this code does not.
    void draw_saving(Scene& scene, Rect place, const View& view) const {
        place = place.inset(1.5F, 0);
        scene.box("saving", place, view.theme.z, 5, 2).dashed = true;
        const std::string saved = count_text(fixed_.digits.size() - sent_.digits.size());
        const Font font{place.h * 0.55F, Face::bold};
        const std::string words = say_("encode.saved", {{"n", saved}});
        scene.text_in("saving label", place.inset(2, 0), text_width(words, font) < place.w ? words : "−" + saved,
                      {font, view.theme.z.ink, Align::centre});
    }

    void draw_bytes(Scene& scene, Rect& rows, const View& view) const {
        const auto group = [&](std::size_t i) {
            const std::string value =
                fmt::format("0x{:02X}", std::stoi(padded_.substr(i * byte_bits, byte_bits), nullptr, 2));
            return Chip{byte_starts_[i + 1] > sent_.digits.size() ? say_("encode.padded", {{"byte", value}}) : value};
        };
        const auto accent = [&](std::size_t i) {
            return i >= sent_.digits.size() ? std::optional(view.theme.y.ink) : std::nullopt;
        };
        const std::string bytes = say_("encode.bytes", {{"n", count_text(padded_.size() / byte_bits)}});
        draw_ribbon(scene,
                    {.id = "bytes",
                     .digits = padded_,
                     .starts = byte_starts_,
                     .group = group,
                     .accent = accent,
                     .cursor = padded_.size(),
                     .longest = longest()},
                    cut_row(scene, rows, ribbon_height(view), "bytes", say_("encode.packed_row"), bytes, view), view);
    }

    Coded fixed_;
    std::string padded_; ///< Empty where there is nothing to pack.
    std::vector<std::size_t> byte_starts_;
};

} // namespace

LessonKind encode_lesson() {
    constexpr auto make = [](const Model& model) -> std::unique_ptr<Chapter> {
        const EncodeState state = model.states.get<EncodeState>();
        if (state.decoding || state.rebuilding) {
            return state.decoding ? make_decode_lesson(model) : make_trie_lesson(model);
        }
        return std::make_unique<EncodeLesson>(model);
    };
    const auto needs = [](const Work& work) {
        return Needs{.text = !work.document.message, .my_code = true, .message = true};
    };
    return {"encode", "window.encode", one_chapter<+make>, kept<EncodeState>, needs};
}

Place old_encode_place(Model& /*model*/, const OldPlace& old) {
    return {.offset = old.step};
}

} // namespace huffviz::ui
